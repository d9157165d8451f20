package invariants_test

import (
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// A trace is a run as the auditor gets it.
type trace struct {
	spec.Setup
	act    func(spec.Setup, *spec.Coloring, spec.Fan) spec.Step
	events []spec.Event
}

// A line of a transcript is a keyword, and then words of three kinds.
// testdata/README.md has the grammar.
type line struct {
	values   map[string]string // key=value
	vertices []spec.Vertex     // v, or v/number
	numbers  []int32
	ends     [][2]spec.Vertex // u-v, or u-v:color
	colors   []spec.Color
}

// A reader turns a transcript into a trace. Vertices are numbered as they come.
type reader struct {
	trace
	line
	t     *testing.T
	names []string
	α     spec.Color
	to    []spec.Vertex // for each node of the last conflict graph, or -1
}

var repetition = regexp.MustCompile(`\{([^}]*)\}×(\d+)`)

func readTranscript(t *testing.T, text string) trace {
	r := &reader{t: t}
	text = repetition.ReplaceAllStringFunc(text, func(s string) string {
		parts := repetition.FindStringSubmatch(s)
		return strings.Repeat(parts[1]+" ", int(r.number(parts[2])))
	})
	for text := range strings.FieldsFuncSeq(text, func(c rune) bool { return c == '\n' || c == ';' }) {
		if words := strings.Fields(text); len(words) > 0 {
			r.split(words[1:])
			r.read(words[0])
		}
	}
	return r.trace
}

func (r *reader) split(words []string) {
	r.line = line{values: map[string]string{}}
	for _, word := range words {
		edge, color, _ := strings.Cut(word, ":")
		if key, value, ok := strings.Cut(word, "="); ok {
			r.values[key] = value
		} else if u, v, ok := strings.Cut(edge, "-"); ok {
			r.ends = append(r.ends, [2]spec.Vertex{r.vertex(u), r.vertex(v)})
			r.colors = append(r.colors, spec.Color(r.number(color)))
		} else {
			v, number, _ := strings.Cut(word, "/")
			r.vertices, r.numbers = append(r.vertices, r.vertex(v)), append(r.numbers, r.number(number))
		}
	}
}

func (r *reader) read(keyword string) {
	switch keyword {
	case "setup":
		r.readSetup()
	case "edges":
		r.readEdges()
	case "fan", "item", "join", "node", "repair":
		r.extend(r.events[len(r.events)-1])
	default:
		r.events = append(r.events, r.event(keyword))
	}
}

func (r *reader) readSetup() {
	r.Algorithm, r.Blocking = spec.Algorithm(r.values["algorithm"]), spec.Blocking(r.values["blocking"])
	r.T, r.Lambda, r.Epsilon, r.act = int64(r.value("T")), r.rational("λ"), r.rational("ε"), actors[r.values["act"]]
	var err error
	if r.Amendments, err = casefile.ParseReading("repaired", strings.Fields(r.values["without"])); err != nil {
		r.t.Fatal(err)
	}
}

func (r *reader) readEdges() {
	if r.G != nil {
		r.ends = slices.Concat(r.G.Edges(), r.ends)
	}
	var err error
	if r.G, err = spec.NewGraph(len(r.names), r.ends); err != nil {
		r.t.Fatal(err)
	}
	r.Start = append(r.Start, r.colors...)
}

func (r *reader) event(keyword string) spec.Event {
	switch keyword {
	case "fix":
		return &spec.Fix{Vertex: r.vertices[0], Before: r.rational("before"), After: r.rational("after")}
	case "schedule":
		e := &spec.Schedule{Hops: int(r.value("hops")), Vertices: slices.Sorted(slices.Values(r.vertices))}
		for _, v := range e.Vertices {
			e.Classes = append(e.Classes, r.numbers[slices.Index(r.vertices, v)])
		}
		return e
	case "phase":
		r.α = spec.Color(r.value("α"))
		return &spec.Phase{Class: r.value("class"), Alpha: r.α}
	case "matching":
		e := new(spec.Matching)
		for _, w := range r.writes() {
			e.Edges = append(e.Edges, w.Edge)
		}
		return e
	case "grow":
		return new(spec.Grow)
	case "merge":
		return new(spec.Merge)
	case "items":
		return new(spec.Items)
	case "conflicts":
		r.to = nil
		return &spec.Conflicts{Beta: spec.Color(r.value("β"))}
	case "step":
		return &spec.Step{Line: r.value("line"), Radius: int(r.value("radius")), Rounds: r.rational("rounds").Num()}
	case "freeze":
		return &spec.Freeze{Centers: r.vertices}
	case "iteration":
		return new(spec.Iteration)
	case "recolor":
		return &spec.Recolor{Writes: r.writes()}
	case "end":
		return &spec.End{Outcome: spec.Outcome(r.values["outcome"]), Rounds: r.rational("rounds").Num()}
	}
	r.t.Fatalf("unknown keyword %q", keyword)
	return nil
}

// extend adds the line to the event above it.
func (r *reader) extend(event spec.Event) {
	v := r.vertices[0]
	switch e := event.(type) {
	case *spec.Grow:
		e.Fans = append(e.Fans, r.fan(spec.Normal))
	case *spec.Items:
		if len(r.vertices) == 2 {
			e.Fans = append(e.Fans, r.fan(spec.AlphaEdge))
		} else {
			e.Fans = append(e.Fans, r.fan(spec.SubReverse))
		}
	case *spec.Merge:
		e.Joins = append(e.Joins, spec.Join{Center: v, At: r.vertex(r.values["at"]), Writes: r.writes()})
	case *spec.Conflicts:
		e.Centers, e.Colors, e.Next = append(e.Centers, v), append(e.Colors, r.value("color")), nil
		r.to = append(r.to, spec.Vertex(slices.Index(r.names, r.values["to"])))
		for _, w := range r.to {
			e.Next = append(e.Next, int32(slices.Index(e.Centers, w)))
		}
	case *spec.Step:
		P := spec.Path{Start: v}
		for _, x := range r.vertices[1:] {
			P.Arcs = append(P.Arcs, r.arc(P.End(), x))
		}
		e.Repairs = append(e.Repairs, spec.Repair{Path: P, Blocked: int(r.value("blocked")), Writes: r.writes()})
	default:
		r.t.Fatalf("a %T has no parts", event)
	}
}

func (r *reader) fan(kind spec.Kind) spec.Fan {
	F := spec.Fan{Kind: kind, Center: r.vertices[0], Alpha: r.α}
	for i, x := range r.vertices[1:] {
		F.Beta = spec.Color(r.numbers[i+1])
		F.Leaves = append(F.Leaves, spec.Leaf{Arc: r.arc(F.Center, x), M: F.Beta})
	}
	if β := r.value("β"); β > 0 {
		F.Beta = spec.Color(β)
	}
	return F
}

func (r *reader) writes() (writes []spec.Write) {
	for i, ends := range r.ends {
		writes = append(writes, spec.Write{Edge: r.arc(ends[0], ends[1]).Edge, Color: r.colors[i]})
	}
	return writes
}

func (r *reader) arc(u, v spec.Vertex) spec.Arc {
	e, ok := r.G.Between(u, v)
	if !ok {
		r.t.Fatalf("%s-%s is no edge", r.names[u], r.names[v])
	}
	return spec.Arc{To: v, Edge: e}
}

func (r *reader) vertex(name string) spec.Vertex {
	if !slices.Contains(r.names, name) {
		if len(r.events) > 0 {
			r.t.Fatalf("%q is no vertex", name)
		}
		r.names = append(r.names, name)
	}
	return spec.Vertex(slices.Index(r.names, name))
}

func (r *reader) value(key string) int32 { return r.number(r.values[key]) }

func (r *reader) number(s string) int32 {
	switch s {
	case "", "⊥":
		return int32(spec.Uncolored)
	case "⋆":
		return int32(spec.Star)
	}
	n, err := strconv.ParseInt(s, 10, 32)
	if err != nil {
		r.t.Fatal(err)
	}
	return int32(n)
}

// rational is nil for a key that is left out.
func (r *reader) rational(key string) *big.Rat {
	x, _ := new(big.Rat).SetString(r.values[key])
	return x
}
