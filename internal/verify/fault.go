package verify

import (
	"fmt"
	"strconv"

	"github.com/vizing-audit/vizing/spec"
)

// A Kind is a way for a coloring to be wrong. Reports print it as it is.
type Kind string

const (
	Improper      Kind = "improper"        // two edges of one color meet
	TooManyColors Kind = "too-many-colors" // more distinct colors than the limit
	MissingEdge   Kind = "missing-edge"    // an edge of the graph has no color
	ExtraEdge     Kind = "extra-edge"      // a colored pair is no edge of the graph
	RepeatedEdge  Kind = "repeated-edge"   // an edge is listed twice
	BadColor      Kind = "bad-color"       // a negative color, or ⋆
)

// A Fault is the first thing found wrong with a coloring.
type Fault struct {
	Kind Kind
	// Vertices has, for Improper, the shared vertex and then the two far ends;
	// for TooManyColors, nothing; otherwise the two ends. Those of an ExtraEdge
	// need not be vertices of the graph.
	Vertices []spec.Vertex
	// Edges has the edges of the graph that are at fault.
	Edges []spec.Edge
	// Color is the color that clashes or is bad.
	Color int64
	// Entry is the position of the entry that Check stopped at, or -1 if no
	// single entry is to blame.
	Entry int
	// Colors and Limit are set for TooManyColors.
	Colors, Limit int
}

// Describe says what is wrong in a line. A nil name prints vertices as numbers.
func (f *Fault) Describe(name func(spec.Vertex) string) string {
	if name == nil {
		name = func(v spec.Vertex) string { return strconv.Itoa(int(v)) }
	}
	edge := func(far int) string { return name(f.Vertices[0]) + "–" + name(f.Vertices[far]) }
	switch f.Kind {
	case Improper:
		return fmt.Sprintf("improper coloring: edges %s and %s meet at vertex %s and both have color %d",
			edge(1), edge(2), name(f.Vertices[0]), f.Color)
	case TooManyColors:
		return fmt.Sprintf("too many colors: %d used, at most %d allowed", f.Colors, f.Limit)
	case MissingEdge:
		return fmt.Sprintf("missing edge: %s has no color", edge(1))
	case ExtraEdge:
		return fmt.Sprintf("extra edge: %s is not in the graph", edge(1))
	case RepeatedEdge:
		return fmt.Sprintf("repeated edge: %s is listed twice", edge(1))
	default:
		return fmt.Sprintf("bad color: edge %s has color %d, and a color cannot be negative", edge(1), f.Color)
	}
}

func edgeFault(kind Kind, g *spec.Graph, e spec.Edge, color int64, entry int) *Fault {
	u, v := g.Ends(e)
	return &Fault{Kind: kind, Vertices: []spec.Vertex{u, v}, Edges: []spec.Edge{e}, Color: color, Entry: entry}
}
