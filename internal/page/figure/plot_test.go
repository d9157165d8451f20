package figure

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestAxes(t *testing.T) {
	for _, x := range []struct {
		axis                   Axis
		low, high, value, want float64
		ticks                  []float64
	}{
		{Axis{}, 0, 1, 0.1, 0.1, []float64{0, 0.25, 0.5, 0.75, 1}},
		{Axis{}, 1, 3, 3, 1, []float64{0, 1, 2, 3}},
		{Axis{Base: 2}, 0.25, 1, 0.25, 1.0 / 3, []float64{0.125, 0.25, 0.5, 1}},
		{Axis{Base: 4, Break: 16}, 1, 1e9, 2, 1.0 / 6, []float64{1, 4, 16, 1e9}},
	} {
		x.axis.span(x.low, x.high)
		if got := x.axis.share(x.value); !slices.Equal(x.axis.ticks, x.ticks) || math.Abs(got-x.want) > 1e-9 {
			t.Errorf("%v to %v has ticks %v, with %v at %v; want %v and %v",
				x.low, x.high, x.axis.ticks, x.value, got, x.ticks, x.want)
		}
	}
}

func TestLogAxisPassesOverZero(t *testing.T) {
	p := Plot{Y: Axis{Base: 2}, Series: []Series{{Points: [][2]float64{{0, 0}}}}}
	if _, ok := p.Draw(); ok {
		t.Error("a plot with no point was drawn")
	}
	p.Series[0].Points = append(p.Series[0].Points, [2]float64{1, 2})
	if image, _ := p.Draw(); !strings.Contains(strings.Join(image.Parts, ""), `points="440 12"`) {
		t.Errorf("the one point is not in the top right corner: %s", image.Parts)
	}
}
