package figure

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A Plot is some series on two axes. It is written here because linking gonum/plot
// would add its start-up to every process; docs/pages.md has the figure.
type Plot struct {
	X, Y   Axis
	Series []Series
}

// An Axis spans its data. With a Base it is logarithmic, and passes over values that
// are not positive; with none it starts at 0.
type Axis struct {
	Label string
	Base  float64
	Break float64 // if set, the values above this power of Base share the last interval
	ticks []float64
}

// A Series is a line through measured points, or a dashed one that they are held to.
type Series struct {
	Name   string
	Points [][2]float64
	Hue    int64
	Bound  bool
	Ring   int // widens the points, so that those of several series show at one place
}

// The frame of a plot, in pixels. The key goes below it.
const (
	plotLeft, plotRight = 58, 440
	plotTop, plotBottom = 12, 252
)

// span chooses ticks from below low to above high.
func (a *Axis) span(low, high float64) {
	if a.Base == 0 {
		step := math.Ceil(high / 8)
		if high <= 1 {
			step = 0.25
		}
		for a.ticks = []float64{0, step}; a.last() < high; {
			a.ticks = append(a.ticks, a.last()+step)
		}
		return
	}
	first := 1.0
	for first >= low && low < 1 {
		first /= a.Base
	}
	for a.ticks = []float64{first, first * a.Base}; a.last() < high; {
		if a.last() == a.Break {
			a.ticks = append(a.ticks, high)
		} else {
			a.ticks = append(a.ticks, a.last()*a.Base)
		}
	}
}

func (a *Axis) last() float64 { return a.ticks[len(a.ticks)-1] }

// share is how far along the axis x is. The ticks are evenly spaced.
func (a *Axis) share(x float64) float64 {
	i, _ := slices.BinarySearch(a.ticks, x)
	i = min(max(i, 1), len(a.ticks)-1)
	low, high := a.ticks[i-1], a.ticks[i]
	within := (x - low) / (high - low)
	if a.Base != 0 {
		within = math.Log(x/low) / math.Log(high/low)
	}
	return (float64(i-1) + within) / float64(len(a.ticks)-1)
}

func (a *Axis) text(tick float64) string {
	if a.Base != 0 && tick < 1 {
		return fmt.Sprint("1/", 1/tick)
	}
	if tick >= 1e5 {
		return strconv.FormatFloat(tick, 'e', 0, 64)
	}
	return fmt.Sprint(tick)
}

func (p *Plot) shows(xy [2]float64) bool {
	return (xy[0] > 0 || p.X.Base == 0) && (xy[1] > 0 || p.Y.Base == 0)
}

func (p *Plot) place(x, y float64) point {
	return point{X: plotLeft + p.X.share(x)*(plotRight-plotLeft), Y: plotBottom - p.Y.share(y)*(plotBottom-plotTop)}
}

// Draw draws the plot. It reports false if there is no point to show.
func (p *Plot) Draw() (Image, bool) {
	low, high := [2]float64{math.Inf(1), math.Inf(1)}, [2]float64{}
	for _, s := range p.Series {
		for _, xy := range s.Points {
			if p.shows(xy) {
				low = [2]float64{min(low[0], xy[0]), min(low[1], xy[1])}
				high = [2]float64{max(high[0], xy[0]), max(high[1], xy[1])}
			}
		}
	}
	if math.IsInf(low[0], 1) {
		return Image{}, false
	}
	p.X.span(low[0], high[0])
	p.Y.span(low[1], high[1])
	parts, y := p.axes(), plotBottom+56
	for _, s := range p.Series {
		parts, y = append(parts, p.series(s, y)), y+17
	}
	return Image{plotRight + 24, y, parts}, true
}

func (p *Plot) axes() (parts []string) {
	for _, x := range p.X.ticks {
		at := round(p.place(x, p.Y.ticks[0]).X)
		parts = append(parts,
			fmt.Sprintf(`<path class="grid" d="M%d %dV%d"/><text text-anchor="middle" x="%[1]d" y="%[4]d">%s</text>`,
				at, plotTop, plotBottom, plotBottom+16, p.X.text(x)))
	}
	for _, y := range p.Y.ticks {
		at := round(p.place(p.X.ticks[0], y).Y)
		parts = append(parts,
			fmt.Sprintf(`<path class="grid" d="M%d %dH%d"/><text text-anchor="end" x="%d" y="%d">%s</text>`,
				plotLeft, at, plotRight, plotLeft-6, at+4, p.Y.text(y)))
	}
	if p.X.Break > 0 && p.X.last() > p.X.Break {
		at := p.place(math.Sqrt(p.X.Break*p.X.last()), p.Y.ticks[0])
		parts = append(parts, `<path class="break" d="M`+xy(at)+`m-6 5l6-10m0 10l6-10"/>`)
	}
	return append(parts,
		fmt.Sprintf(`<text text-anchor="middle" x="%d" y="%d">%s</text>`,
			(plotLeft+plotRight)/2, plotBottom+34, html.EscapeString(p.X.Label)),
		fmt.Sprintf(`<text text-anchor="middle" transform="translate(14 %d) rotate(-90)">%s</text>`,
			(plotTop+plotBottom)/2, html.EscapeString(p.Y.Label)))
}

// series draws s, and its line of the key at the height y.
func (p *Plot) series(s Series, y int) string {
	var line []string
	var dots strings.Builder
	for _, data := range s.Points {
		if !p.shows(data) {
			continue
		}
		at := p.place(data[0], data[1])
		if line = append(line, xy(at)); !s.Bound {
			fmt.Fprintf(&dots, `<circle cx="%d" cy="%d" r="%d"><title>%.4g, %.4g</title></circle>`,
				round(at.X), round(at.Y), 2+2*s.Ring, data[0], data[1])
		}
	}
	class := "series"
	if s.Bound {
		class += " bound"
	}
	return fmt.Sprintf(`<g class="%s" color="%s"><polyline points="%s"/>%s<path d="M%d %dh26"/><text x="%d" y="%d">%s</text></g>`,
		class, Hue(s.Hue), strings.Join(line, " "), dots.String(), plotLeft, y-4, plotLeft+34, y, html.EscapeString(s.Name))
}
