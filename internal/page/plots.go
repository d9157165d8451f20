package page

import (
	"fmt"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit/loadgame"
	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/internal/page/figure"
	"github.com/vizing-audit/vizing/internal/support/prose"
)

type plotSection struct {
	Title string
	Panel *panel
}

// plots leaves out those for which an interrupted survey has no data.
func plots(r *paper.Report) (sections []plotSection) {
	add := func(title, caption string, p *figure.Plot) {
		if image, ok := p.Draw(); ok {
			sections = append(sections, plotSection{title, inline(caption, image)})
		}
	}
	add("Progress per iteration", "Large graphs from a stuck start, in the "+r.Reading+" reading. "+
		"Each iteration must stay on or above its lemma's line.", progressPlot(r.Large))
	if r.Game != nil {
		add("Least E0/T", "The worst trial of random blocking against each adversary. "+
			"Lemma 3.2 promises 1/15 only at the paper's T, on the right.", emptyPlot(r.Game.Sweeps))
		add("Load", "The greatest load against any adversary. Lemma 3.5's bound is the greatest of theirs too, "+
			"and needs T/t > 2.", loadPlot(r.Game.Sweeps))
	}
	return sections
}

func progressPlot(runs []paper.LargeRun) *figure.Plot {
	p := &figure.Plot{X: figure.Axis{Label: "iteration"}, Y: figure.Axis{Label: "share of the uncolored edges colored", Base: 2}}
	var divisors []int
	longest := 1.0
	for i, run := range runs {
		s := figure.Series{Name: run.Name + ": " + prose.Count(len(run.Progress), "iteration"), Hue: int64(i + 1), Ring: i}
		for k, step := range run.Progress {
			if step.Uncolored > 0 {
				s.Points = append(s.Points, [2]float64{float64(k + 1), float64(step.Colored) / float64(step.Uncolored)})
			}
		}
		p.Series, divisors, longest = append(p.Series, s), append(divisors, run.Divisor), max(longest, float64(len(run.Progress)))
	}
	slices.Sort(divisors)
	lemma := map[int]string{4: "Lemma 3.1, basic", 8: "Lemma 4.6, bipartite", 16: "Lemma 4.4, faster"}
	for _, d := range slices.Compact(divisors) {
		hue := slices.IndexFunc(runs, func(run paper.LargeRun) bool { return run.Divisor == d }) + 1
		p.Series = append(p.Series, level(fmt.Sprintf("1/%d (%s)", d, lemma[d]), 1/float64(d), 0, longest, int64(hue)))
	}
	return p
}

func level(name string, y, from, to float64, hue int64) figure.Series {
	return figure.Series{Name: name, Points: [][2]float64{{from, y}, {to, y}}, Hue: hue, Bound: true}
}

// ratioAxis is broken, since the paper's T/t is far beyond any at which something happens.
func ratioAxis() figure.Axis { return figure.Axis{Label: "T/t", Base: 4, Break: 4096} }

func emptyPlot(sweeps []loadgame.Sweep) *figure.Plot {
	p := &figure.Plot{X: ratioAxis(), Y: figure.Axis{Label: "least |E0|/T"}}
	widest := 1.0
	for i, sweep := range sweeps {
		s := figure.Series{Name: fmt.Sprintf("%s adversary, Δ = %d", sweep.Adversary, sweep.Δ), Hue: int64(i + 1)}
		for _, point := range sweep.Points {
			s.Points, widest = append(s.Points, [2]float64{point.Ratio, point.LeastE0}), max(widest, point.Ratio)
		}
		p.Series = append(p.Series, s)
	}
	p.Series = append(p.Series, level("1/15 (Lemma 3.2)", 1.0/15, 1, widest, 9))
	return p
}

func loadPlot(sweeps []loadgame.Sweep) *figure.Plot {
	byRatio := map[float64][]loadgame.Point{}
	var ratios []float64
	for _, sweep := range sweeps {
		for _, point := range sweep.Points {
			byRatio[point.Ratio], ratios = append(byRatio[point.Ratio], point), append(ratios, point.Ratio)
		}
	}
	slices.Sort(ratios)
	series := []figure.Series{
		{Name: "uniform blocking", Hue: 3}, {Name: "greedy blocking", Hue: 2, Ring: 1},
		{Name: "random blocking", Hue: 1}, {Name: "the bound on greedy (Lemma 3.5)", Hue: 2, Bound: true},
	}
	for _, ratio := range slices.Compact(ratios) {
		var loads [4]int
		for _, p := range byRatio[ratio] {
			loads = [...]int{max(loads[0], p.UniformLoad), max(loads[1], p.GreedyLoad),
				max(loads[2], p.RandomLoad), max(loads[3], p.GreedyBound)}
		}
		for i, load := range loads {
			series[i].Points = append(series[i].Points, [2]float64{ratio, float64(load)})
		}
	}
	return &figure.Plot{X: ratioAxis(), Y: figure.Axis{Label: "greatest load", Base: 2}, Series: series}
}
