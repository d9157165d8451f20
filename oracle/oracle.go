// Package oracle tests an edge coloring function from a Go test.
//
// It calls the function on small dense graphs, on every small graph, then on hard
// families and random graphs of growing size, and checks each answer. When one is
// wrong, it removes edges for as long as the failure stays. The command
// `vizing oracle` does the same for a program in any language.
//
// A function passes only after the least search: 300 dense graphs of 10 to 40 edges,
// every graph of up to 7 edges, and the hard families up to about 300 edges.
//
//	func TestColor(t *testing.T) {
//		oracle.Test(t, Color, oracle.Options{})
//	}
//
// [TestTraces] does as much for an implementation of the paper's algorithms, whose every step is checked.
package oracle

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	engine "github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A Colorer colors the edges of a simple graph: it returns the color of edges[i]
// at position i. Vertices are numbers from 0, perhaps with gaps. Colors are
// numbers from 0 or from 1; the distinct ones are counted.
//
// Calls never overlap, and each gets its own copy of the edges.
type Colorer func(edges [][2]int) []int

// Options adjust a search. The zero value asks for Δ+1 colors on any graph.
type Options struct {
	// Colors bounds the number of colors, as in "delta", "delta+2", "2delta-1"
	// or "1.25delta". The default is "delta+1".
	Colors string
	// Bipartite keeps to bipartite graphs.
	Bipartite bool
	// Seed picks the random graphs and orders. The same seed gives the same graphs.
	Seed uint64
	// Graphs are tried as well as the generated ones, however long that takes.
	Graphs [][][2]int
	// Time ends the search early, at the end of a call. If that is before the end
	// of the least search, there is no verdict. The default is 30 seconds, or as
	// long as the least search takes. Shrinking may take a minute more.
	Time time.Duration
	// Timeout is how long one call may take. The default is 5 seconds, and more
	// for a colorer that was slow on smaller graphs. A call that overruns it
	// cannot be stopped: it goes on in its goroutine, and its graph is not shrunk.
	Timeout time.Duration
}

// A Failure is a graph that the colorer gets wrong.
type Failure struct {
	// Reason is "improper", "too-many-colors", "missing-edge", "extra-edge",
	// "bad-color", "crash" or "hang".
	Reason string
	// Edges is the graph, exactly as the colorer got it.
	Edges [][2]int
	// Minimal reports that the colorer passed each graph with one edge fewer.
	Minimal bool

	text string
}

// Error gives the fault, the seed and the graph as a Go literal.
func (f *Failure) Error() string { return f.text }

// Test fails t if [Check] would return an error. Otherwise it logs what was tried.
func Test(t testing.TB, color Colorer, options Options) {
	t.Helper()
	if account, err := search(t.Context(), color, options); err != nil {
		t.Error(err)
	} else {
		t.Log(account)
	}
}

// Check returns a [*Failure] if it finds a graph that color gets wrong, and nil if
// it finds none. Any other error means bad options, or a search with no verdict.
func Check(color Colorer, options Options) error {
	_, err := search(context.Background(), color, options)
	return err
}

func search(ctx context.Context, color Colorer, options Options) (account string, err error) {
	if color == nil {
		return "", errors.New("oracle: the colorer is nil")
	}
	config, err := options.config()
	if err != nil {
		return "", fmt.Errorf("oracle: %w", err)
	}
	result, err := engine.Search(ctx, color.run, config)
	switch {
	case err != nil:
		return "", fmt.Errorf("oracle: %w", err)
	case result.Verdict() == engine.Violated:
		return "", newFailure(result)
	case result.Verdict() == engine.Undecided:
		return "", errors.New(result.Account())
	}
	return result.Account(), nil
}

func (o Options) config() (engine.Config, error) {
	bound, err := verify.ParseBound(cmp.Or(o.Colors, "delta+1"))
	if err != nil {
		return engine.Config{}, err
	}
	if o.Time < 0 || o.Timeout < 0 {
		return engine.Config{}, errors.New("a Time or Timeout cannot be negative")
	}
	config := engine.Config{
		Bound: bound, Seed: o.Seed, Rounds: 1,
		Time: o.Time, Timeout: o.Timeout, Unkillable: true,
		Advice: "raise Options.Time, or leave it at 0",
	}
	if o.Bipartite {
		config.Family = engine.Bipartite
	}
	for i, pairs := range o.Graphs {
		input := engine.Input{Name: fmt.Sprintf("Graphs[%d]", i)}
		if input.Edges, err = toEdges(pairs, o.Bipartite); err != nil {
			return engine.Config{}, fmt.Errorf("%s: %w", input.Name, err)
		}
		config.Inputs = append(config.Inputs, input)
	}
	return config, nil
}

func toEdges(pairs [][2]int, bipartite bool) (engine.Edges, error) {
	edges := make(engine.Edges, len(pairs))
	for i, e := range pairs {
		if min(e[0], e[1]) < 0 || max(e[0], e[1]) > engine.MaxID {
			return nil, fmt.Errorf("edge %d–%d has an end outside 0..%d", e[0], e[1], engine.MaxID)
		}
		edges[i] = [2]spec.Vertex{spec.Vertex(e[0]), spec.Vertex(e[1])}
	}
	g, err := edges.Graph()
	if err == nil && bipartite && spec.OddCycle(g) != nil {
		err = errors.New("the graph is not bipartite")
	}
	return edges, err
}

func newFailure(result *engine.Result) *Failure {
	found := result.Failure
	f := &Failure{Reason: string(found.Reason), Edges: toPairs(found.Graph.Edges()), Minimal: found.Shrunk == engine.Minimal}
	literal := strings.ReplaceAll(fmt.Sprintf("%#v", f.Edges), "[2]int{", "{")
	f.text = fmt.Sprintf("%s\n%s\nedges: [][2]int%s", found.Detail, result.Provenance(), strings.TrimPrefix(literal, "[]"))
	if found.Stderr != "" {
		f.text += "\n" + found.Stderr
	}
	return f
}
