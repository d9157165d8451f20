package target

import (
	"errors"
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// Counts is the work done, by name.
type Counts map[string]int64

// The names of the counts.
const (
	Executions  = "executions" // those that ended in a verdict
	Accepted    = "inputs accepted"
	Repairs     = "repairs"
	Colored     = "graphs through impl.Color"
	WideColored = "graphs with Δ > 64 through impl.Color"
	WideFans    = "fans with a color above 64"
	WidePaths   = "paths with a color above 64"
	MarkPrefix  = "mark "
)

// Add adds other to c.
func (c Counts) Add(other Counts) {
	for name, n := range other {
		c[name] += n
	}
}

// A Failure is a violated claim, as claim/cause, or a wrong result of impl.Color, as color/kind.
type Failure struct{ Name, Detail string }

// A Judge runs one input after another.
type Judge struct {
	Reading spec.Amendments
	Known   map[string]bool

	runner audit.Runner
}

// A Verdict is what one input showed.
type Verdict struct {
	New      []Failure
	Counts   Counts
	Findings *invariants.Findings // of a case, until the next; nil if it is too large to run
	Score    int                  // for go-fuzz: 1 favors the input, and -1 keeps it out of the corpus
}

// largeCase is the size past which a case is checked but not kept. go-fuzz tries
// thousands of variants of each input that it keeps, which would take many minutes.
const largeCase = 300

// Case audits c, and has impl.Color color its graph.
func (j *Judge) Case(c *casefile.Case) Verdict {
	v := Verdict{Counts: Counts{}, Score: -1}
	j.runner.Tap = counter(c, v.Counts)
	result, err := j.runner.Run(c)
	if errors.Is(err, impl.ErrTooLarge) {
		return Verdict{Score: -1}
	} else if err != nil {
		panic(err)
	}
	for _, f := range audit.Failures(result.Findings) {
		v.New = append(v.New, Failure{f.String(), f.In(result.Findings).Detail})
	}
	v.New = slices.DeleteFunc(append(v.New, ColorFailures(c.G)...), func(f Failure) bool { return j.Known[f.Name] })
	v.Findings, v.Counts[Executions], v.Counts[Colored] = result.Findings, 1, 1
	if c.G.MaxDegree() > casegen.WordColors {
		v.Counts[WideColored]++
	}
	for m, count := range result.Findings.Marks {
		if count > 0 {
			v.Counts[markNames[m]] = count
		}
	}
	if c.G.M() <= largeCase {
		v.Score = 0
	}
	return v
}

var markNames = func() (names []string) {
	var f invariants.Findings
	f.Reset()
	for m := range f.Marks {
		names = append(names, MarkPrefix+invariants.Mark(m).String())
	}
	return names
}()

// Marks lists the names of the counts of marks.
func Marks() []string { return slices.Sorted(slices.Values(markNames)) }

// counter counts the repairs of a run, and the fans and paths that need the index's high colors.
func counter(c *casefile.Case, counts Counts) func(spec.Event) bool {
	high := func(x spec.Leaf) bool { return x.M > casegen.WordColors }
	return func(e spec.Event) bool {
		switch e := e.(type) {
		case *spec.Grow:
			for _, F := range e.Fans {
				// Each m(x_i) but the last is the color of the next edge.
				if len(F.Leaves) > 1 && slices.ContainsFunc(F.Leaves[:len(F.Leaves)-1], high) {
					counts[WideFans]++
				}
			}
		case *spec.Step:
			for _, r := range e.Repairs {
				counts[Repairs]++
				// The first edge of a path belongs to the fan too, so it is the second that tells.
				if c.G.MaxDegree() > casegen.WordColors && r.Path.Len() > 1 &&
					slices.ContainsFunc(r.Writes, func(w spec.Write) bool {
						return w.Edge == r.Path.Arcs[1].Edge && w.Color > casegen.WordColors
					}) {
					counts[WidePaths]++
				}
			}
		}
		return true
	}
}

// ColorFailures is empty if impl.Color gives g a proper coloring with the colors 1..Δ+1.
func ColorFailures(g *spec.Graph) []Failure { return wrongColors(g, impl.Color(g)) }

func wrongColors(g *spec.Graph, colors []spec.Color) []Failure {
	if _, fault := verify.CheckColors(g, colors, -1); fault != nil {
		return []Failure{{"color/" + string(fault.Kind), "impl.Color: " + fault.Describe(nil)}}
	}
	if len(colors) > 0 && int(slices.Max(colors)) > g.MaxDegree()+1 {
		return []Failure{{"color/" + string(verify.TooManyColors), "impl.Color: a color is above Δ+1"}}
	}
	return nil
}

// Read gives data to the readers of graphs, cases and traces, whose checks panic.
func Read(data []byte) Verdict {
	score := max(graphio.Exercise(data), trace.Exercise(data))
	if score < 0 { // too long, and so not read
		return Verdict{Score: score}
	}
	return Verdict{Score: score, Counts: Counts{Executions: 1, Accepted: int64(score)}}
}
