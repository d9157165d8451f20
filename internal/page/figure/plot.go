package figure

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
)

// A Plot is some series on two axes. It is written here because linking gonum/plot
// would add its start-up to every process; docs/pages.md has the figure.
type Plot struct {
	X, Y   Axis
	Series []Series
}

// An Axis spans its data. A logarithmic one passes over values that are not positive.
type Axis struct {
	Label string
	Log   bool
	ticks []float64
}

// A Series is a line through measured points, or a dashed one that they are held to.
type Series struct {
	Name   string
	Points [][2]float64
	Hue    int64
	Bound  bool
}

// The frame of a plot, in pixels. The key goes below it.
const (
	plotLeft, plotRight = 58, 440
	plotTop, plotBottom = 12, 252
)

// span chooses ticks from below low to above high.
func (a *Axis) span(low, high float64) {
	a.ticks = nil
	if !a.Log {
		step := math.Pow10(int(math.Floor(math.Log10(max(high, 1)/5) + 1e-9)))
		for _, k := range []float64{2, 2.5, 2} {
			if high/step > 6 || step < 1 && high > 1 {
				step *= k
			}
		}
		for i := 0.0; i < 2 || (i-1)*step < high; i++ {
			a.ticks = append(a.ticks, i*step)
		}
		return
	}
	from, to := int(math.Floor(math.Log10(low)+1e-9)), int(math.Ceil(math.Log10(high)-1e-9))
	for e, step := from, (to-from)/8+1; e-step < max(to, from+1); e += step {
		a.ticks = append(a.ticks, math.Pow10(e))
	}
}

// share is how far along the axis x is.
func (a *Axis) share(x float64) float64 {
	low, high := a.ticks[0], a.ticks[len(a.ticks)-1]
	if a.Log {
		return math.Log(x/low) / math.Log(high/low)
	}
	return (x - low) / (high - low)
}

func (p *Plot) shows(xy [2]float64) bool {
	return (xy[0] > 0 || !p.X.Log) && (xy[1] > 0 || !p.Y.Log)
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
				low, high = [2]float64{min(low[0], xy[0]), min(low[1], xy[1])}, [2]float64{max(high[0], xy[0]), max(high[1], xy[1])}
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
	return Image{plotRight + 20, y, parts}, true
}

func (p *Plot) axes() (parts []string) {
	for _, x := range p.X.ticks {
		at := round(p.place(x, p.Y.ticks[0]).X)
		parts = append(parts, fmt.Sprintf(`<path class="grid" d="M%d %dV%d"/><text text-anchor="middle" x="%[1]d" y="%[4]d">%s</text>`, at, plotTop, plotBottom, plotBottom+16, tick(x)))
	}
	for _, y := range p.Y.ticks {
		at := round(p.place(p.X.ticks[0], y).Y)
		parts = append(parts, fmt.Sprintf(`<path class="grid" d="M%d %dH%d"/><text text-anchor="end" x="%d" y="%d">%s</text>`, plotLeft, at, plotRight, plotLeft-6, at+4, tick(y)))
	}
	return append(parts,
		fmt.Sprintf(`<text text-anchor="middle" x="%d" y="%d">%s</text>`, (plotLeft+plotRight)/2, plotBottom+34, html.EscapeString(p.X.Label)),
		fmt.Sprintf(`<text text-anchor="middle" transform="translate(14 %d) rotate(-90)">%s</text>`, (plotTop+plotBottom)/2, html.EscapeString(p.Y.Label)))
}

func tick(x float64) string {
	if exponent := round(math.Log10(x)); x >= 1e4 && math.Pow10(exponent) == x {
		return fmt.Sprintf(`10<tspan dy="-5" font-size="9">%d</tspan>`, exponent)
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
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
			fmt.Fprintf(&dots, `<circle cx="%d" cy="%d" r="2.5"><title>%.4g, %.4g</title></circle>`, round(at.X), round(at.Y), data[0], data[1])
		}
	}
	class := "series"
	if s.Bound {
		class += " bound"
	}
	return fmt.Sprintf(`<g class="%s" color="%s"><polyline points="%s"/>%s<path d="M%d %dh26"/><text x="%d" y="%d">%s</text></g>`,
		class, Hue(s.Hue), strings.Join(line, " "), dots.String(), plotLeft, y-4, plotLeft+34, y, html.EscapeString(s.Name))
}
