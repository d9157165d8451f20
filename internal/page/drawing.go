package page

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/page/figure"
	"github.com/vizing-audit/vizing/internal/page/layout"
	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

//go:generate go test -run TestDrawingsAreCurrent -update

// A plate is an image of a drawing, with its heading.
type plate struct {
	heading string
	figure.Image
}

// gap finds how the witness fails with only its amendment off. It gives the frames of the
// case's own reading, which is the run that a reader replays, if that fails in the same way.
func gap(c *casefile.Case) (frames []frame, at int, found *failure, err error) {
	a, err := casefile.AmendmentByName(c.Shows.Amendment)
	if err != nil {
		return nil, 0, nil, err
	}
	cause := ""
	for _, reading := range []spec.Amendments{spec.Repaired().Without(a), c.Amendments} {
		r, err := record(c.With(reading))
		if err != nil {
			return nil, 0, nil, err
		}
		if i, x := violation(r.finish(), c.Shows.Claim, cause); x != nil {
			frames, at, found, cause = r.frames, i, x, x.Cause
		} else if found == nil {
			return nil, 0, nil, fmt.Errorf("without %s, the case does not violate %s", a, c.Shows.Claim)
		}
	}
	return frames, at, found, nil
}

// Drawing is the SVG file of a witness, which must have a Shows: its start, and the
// step at which that claim fails.
func Drawing(c *casefile.Case) ([]byte, error) {
	frames, at, found, err := gap(c)
	if err != nil {
		return nil, err
	}
	f := frames[at]
	plates := []plate{{"start", frames[0].Images[0]}, {fmt.Sprint("at step ", f.Step), f.Images[0]}}
	if len(f.Images) == 2 {
		plates[1].heading = fmt.Sprint("before step ", f.Step)
		plates = append(plates, plate{fmt.Sprint("after step ", f.Step), f.Images[1]})
		if !writesAny(frames[:at]) {
			plates = plates[1:]
			plates[0].heading = "start, with the fans of step " + fmt.Sprint(f.Step)
		}
	}
	return svgFile(plates, fmt.Sprintf("Step %d: %s", f.Step, f.Caption), c.Shows.Claim+" fails: "+found.Detail+"."), nil
}

// writesAny goes by this: a step that writes is drawn before and after.
func writesAny(frames []frame) bool {
	return slices.ContainsFunc(frames, func(f frame) bool { return len(f.Images) == 2 })
}

const chordCaption = "The ⋆ chord u1–u3 loads both its ends, so none of the four edges of the path u0 … u4 is in E0."

// ChordDrawing is the SVG file of the amendment chord-occupies-four, which needs no run.
func ChordDrawing() []byte {
	return svgFile([]plate{{"a path with a blocking chord", chordImage()}}, chordCaption)
}

func chordImage() figure.Image {
	at := []layout.Point{{X: 0, Y: 0}, {X: 1.2, Y: 0}, {X: 2, Y: 0.9}, {X: 2.8, Y: 0}, {X: 4, Y: 0}}
	edges := [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {1, 3}}
	f := new(figure.Figure)
	for i := range at {
		f.Vertices = append(f.Vertices,
			figure.Vertex{Label: fmt.Sprint("u", i), Hover: fmt.Sprint("load ", i%2), Marked: i%2 == 1})
	}
	for i := range int64(4) {
		f.Edges = append(f.Edges, figure.Edge{State: figure.Colored, Color: 1 + i%2, Marked: true})
	}
	f.Edges = append(f.Edges, figure.Edge{State: figure.Star})
	return figure.SheetAt(at, layout.Point{X: 4, Y: 0.9}, edges).Draw(f)
}

// svgFile sets the plates side by side, or one under another where that would make them
// too small to read. The white ground keeps them legible on a dark page.
func svgFile(plates []plate, sentences ...string) []byte {
	const widest, heading, line = 1450, 28, 18
	w, h := plates[0].Width, plates[len(plates)-1].Height+heading+6
	columns := len(plates)
	if columns*w > widest {
		columns = 1
	}
	var body strings.Builder
	for i, p := range plates {
		fmt.Fprintf(&body, "<g transform=\"translate(%d %d)\">\n<text class=\"heading\" x=\"16\" y=\"24\">%s</text>\n",
			i%columns*w, i/columns*h, html.EscapeString(p.heading))
		fmt.Fprintf(&body, "<g transform=\"translate(0 %d)\">\n%s\n</g></g>\n", heading, strings.Join(p.Parts, "\n"))
	}
	width, height := max(columns*w, 480), len(plates)/columns*h
	for _, sentence := range sentences {
		for _, text := range prose.Wrap(strings.Fields(sentence), " ", (width-32)*2/15) {
			fmt.Fprintf(&body, "<text class=\"says\" x=\"16\" y=\"%d\">%s</text>\n", height+4, html.EscapeString(text))
			height += line
		}
	}
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d">
<style>
%[3]ssvg .heading { font-size: 14px; font-weight: 700; }
svg .says { font-size: 13px; }
</style>
<rect width="%[1]d" height="%[2]d" rx="8" fill="#fff"/>
%[4]s</svg>
`, width, height+4, unixLines(figure.Style), body.String())
}
