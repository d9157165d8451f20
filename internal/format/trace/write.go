package trace

import (
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"strconv"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// A Writer writes one trace, with one call of Write for each line.
type Writer struct {
	parts
	to   io.Writer
	line []byte
	err  error
}

// NewWriter writes the first line, for a run of s. The vertices have no names if name is nil.
func NewWriter(to io.Writer, name func(spec.Vertex) string, s spec.Setup) *Writer {
	w := &Writer{parts: newParts(s.G), to: to}
	w.start(s)
	if name != nil {
		w.names(s.G, name)
	}
	w.endLine()
	return w
}

// Observe writes an event. It returns false once writing has failed.
func (w *Writer) Observe(e spec.Event) bool {
	w.event(e)
	w.endLine()
	w.follow(e)
	return w.err == nil
}

// Err is the first failure to write.
func (w *Writer) Err() error { return w.err }

func (w *Writer) endLine() {
	if w.put("}\n"); w.err == nil {
		_, w.err = w.to.Write(w.line)
	}
	w.line = w.line[:0]
}

func (w *Writer) start(s spec.Setup) {
	reading, without := casefile.ReadingOf(s.Amendments)
	w.line = fmt.Appendf(w.line, `{"event":"start","version":%d,"algorithm":%q,"reading":%q`,
		casefile.VersionFor(s.Amendments), s.Algorithm, reading)
	if without != nil {
		w.list(`,"without":`, len(without), func(i int) { w.text("", without[i]) })
	}
	w.text(`,"blocking":`, string(s.Blocking))
	if s.T > 0 {
		w.text(`,"T":`, strconv.FormatInt(s.T, 10))
	}
	if s.Lambda != nil {
		w.text(`,"lambda":`, s.Lambda.RatString())
	}
	if s.Epsilon != nil {
		w.text(`,"epsilon":`, s.Epsilon.RatString())
	}
	if s.FirstAlpha > 1 {
		number(w, `,"first_alpha":`, int(s.FirstAlpha))
	}
	number(w, `,"vertices":`, s.G.N())
	c := casefile.Case{Setup: s}
	w.list(`,"edges":`, s.G.M(), func(e int) { w.write(spec.Write{Edge: spec.Edge(e), Color: c.Color(spec.Edge(e))}) })
}

// names lists the vertices' names, unless they are their numbers.
func (w *Writer) names(g *spec.Graph, name func(spec.Vertex) string) {
	for v := range g.N() {
		if name(spec.Vertex(v)) != strconv.Itoa(v) {
			w.list(`,"names":`, g.N(), func(v int) { w.text("", name(spec.Vertex(v))) })
			return
		}
	}
}

func (w *Writer) event(event spec.Event) {
	switch e := event.(type) {
	case *spec.Schedule:
		number(w, `{"event":"schedule","hops":`, e.Hops)
		w.list(`,"classes":`, len(e.Vertices), func(i int) { w.tuple(int32(e.Vertices[i]), e.Classes[i]) })
	case *spec.Phase:
		number(w, `{"event":"phase","class":`, e.Class)
		number(w, `,"alpha":`, e.Alpha)
	case *spec.Matching:
		w.pairs(`{"event":"matching","edges":`, e.Edges)
	case *spec.Grow:
		w.list(`{"event":"grow","fans":`, len(e.Fans), func(i int) { w.fan(&e.Fans[i]) })
	case *spec.Merge:
		w.list(`{"event":"merge","joins":`, len(e.Joins), func(i int) { w.join(&e.Joins[i]) })
	case *spec.Items:
		w.list(`{"event":"items","items":`, len(e.Fans), func(i int) { w.fan(&e.Fans[i]) })
	case *spec.Conflicts:
		number(w, `{"event":"conflicts","beta":`, e.Beta)
		w.list(`,"nodes":`, len(e.Centers), func(i int) { w.node(e, i) })
	case *spec.Step:
		number(w, `{"event":"step","line":`, e.Line)
		if e.Radius != 0 || e.Rounds != nil {
			number(w, `,"radius":`, e.Radius)
		}
		w.rounds(e.Rounds)
		w.list(`,"repairs":`, len(e.Repairs), func(i int) { w.repair(&e.Repairs[i]) })
	case *spec.Freeze:
		w.list(`{"event":"freeze","centers":`, len(e.Centers), func(i int) { number(w, "", e.Centers[i]) })
	case *spec.Iteration:
		w.put(`{"event":"iteration"`)
	case *spec.Recolor:
		w.writes(`{"event":"recolor","writes":`, e.Writes)
	case *spec.Split:
		number(w, `{"event":"split","part":`, e.Part)
		w.pairs(`,"half":`, e.Half)
	case *spec.Part:
		number(w, `{"event":"part","part":`, e.Part)
		number(w, `,"offset":`, e.Offset)
	case *spec.Fix:
		number(w, `{"event":"fix","vertex":`, e.Vertex)
		w.text(`,"before":`, e.Before.RatString())
		w.text(`,"after":`, e.After.RatString())
	case *spec.End:
		w.text(`{"event":"end","outcome":`, string(e.Outcome))
		w.rounds(e.Rounds)
	}
}

func (w *Writer) rounds(rounds *big.Int) {
	if rounds != nil {
		w.text(`,"rounds":`, rounds.String())
	}
}

func (w *Writer) fan(F *spec.Fan) {
	if w.put("{"); F.Kind != spec.Normal {
		w.text(`"kind":`, kindNames[F.Kind])
		w.put(",")
	}
	number(w, `"center":`, F.Center)
	number(w, `,"alpha":`, F.Alpha)
	number(w, `,"beta":`, F.Beta)
	w.list(`,"leaves":`, len(F.Leaves), func(i int) { number(w, "", F.Leaves[i].To) })
	if F.Kind == spec.Normal {
		w.list(`,"m":`, len(F.Leaves), func(i int) { number(w, "", F.Leaves[i].M) })
	}
	w.put("}")
}

func (w *Writer) join(j *spec.Join) {
	number(w, `{"center":`, j.Center)
	number(w, `,"at":`, j.At)
	w.writes(`,"writes":`, j.Writes)
	w.put("}")
}

func (w *Writer) node(e *spec.Conflicts, i int) {
	number(w, `{"center":`, e.Centers[i])
	if next := e.Next[i]; next >= 0 {
		number(w, `,"next":`, e.Centers[next])
	}
	number(w, `,"color":`, e.Colors[i])
	w.put("}")
}

func (w *Writer) repair(r *spec.Repair) {
	w.list(`{"path":`, r.Path.Len()+1, func(i int) { number(w, "", r.Path.Vertex(i)) })
	if r.Blocked > 0 {
		number(w, `,"blocked":`, r.Blocked)
	}
	w.writes(`,"writes":`, r.Writes)
	w.put("}")
}

func (w *Writer) pairs(before string, edges []spec.Edge) {
	w.list(before, len(edges), func(i int) {
		u, v := w.g.Ends(edges[i])
		w.tuple(int32(u), int32(v))
	})
}

func (w *Writer) writes(before string, writes []spec.Write) {
	w.list(before, len(writes), func(i int) { w.write(writes[i]) })
}

func (w *Writer) write(x spec.Write) {
	u, v := w.g.Ends(x.Edge)
	w.tuple(int32(u), int32(v), int32(x.Color))
}

func (w *Writer) tuple(numbers ...int32) {
	w.list("", len(numbers), func(i int) { number(w, "", numbers[i]) })
}

func (w *Writer) put(s string) { w.line = append(w.line, s...) }

func (w *Writer) text(before, s string) {
	quoted, _ := json.Marshal(s) // a string always encodes
	w.line = append(append(w.line, before...), quoted...)
}

func number[T ~int | ~int32](w *Writer, before string, x T) {
	w.line = strconv.AppendInt(append(w.line, before...), int64(x), 10)
}

func (w *Writer) list(before string, n int, item func(i int)) {
	w.put(before)
	w.put("[")
	for i := range n {
		if i > 0 {
			w.put(",")
		}
		item(i)
	}
	w.put("]")
}
