package impl

import (
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"sync"

	"github.com/vizing-audit/vizing/impl/local"
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/spec"
)

// Options settles what the paper leaves open. The zero value takes every default.
type Options struct {
	Seed    uint64  // for the blocking draws
	Classes []int32 // a legal class for each vertex, in place of the 1- or 2-hop coloring
	Chooser Chooser
	// Observe receives each event, and stops the run by returning false.
	Observe func(spec.Event) bool
}

// A Result is the end of a run.
type Result struct {
	Outcome    spec.Outcome
	Colors     []spec.Color // by edge
	Iterations int
	Rounds     *big.Int // 0 if the observer stopped the run
}

// Run colors s.G. It fails if the setup is not valid, if the start is improper, or if
// derandomized blocking is past its size limit. Algorithm 4 must be given a bipartite graph.
func Run(s spec.Setup, o Options) (Result, error) {
	if err := s.Validate(); err != nil {
		return Result{}, err
	}
	if o.Classes != nil && s.ScheduleHops() > 0 && len(o.Classes) != s.G.N() {
		return Result{}, fmt.Errorf("there are %d classes for %d vertices", len(o.Classes), s.G.N())
	}
	if plan := s.Splitting(); plan.Levels > 0 {
		return runSplit(s, o, plan)
	}
	if s.Blocking == spec.Derandomized && s.Algorithm != spec.Sequential {
		return runDerandomized(s, o)
	}
	return runPlain(s, o)
}

func runPlain(s spec.Setup, o Options) (Result, error) {
	φ, err := s.StartColoring()
	if err != nil {
		return Result{}, err
	}
	r := begin(s, o, φ)
	defer r.release()
	switch s.Algorithm {
	case spec.Sequential:
		r.sequential()
	case spec.Basic:
		r.basic()
	case spec.Faster:
		r.faster()
	case spec.Bipartite:
		r.bipartite()
	}
	if r.outcome == spec.Frozen && s.Blocking == "" {
		return Result{}, errors.New("a path must be truncated, and the setup names no blocking rule")
	}
	colors, ℓ := φ.Colors(), 0
	if r.running() {
		colors, ℓ = r.recolorStars()
	}
	if r.running() {
		r.outcome = spec.Colored
	}
	if r.unheard {
		return Result{spec.Aborted, colors, r.iteration, new(big.Int)}, nil
	}
	end := &spec.End{Outcome: r.outcome, Rounds: r.rounds(ℓ)}
	r.emit(end)
	return Result{end.Outcome, colors, r.iteration, end.Rounds}, nil
}

// A run is the state of an algorithm.
type run struct {
	spec.Setup
	Options
	φ          *spec.Coloring
	T          int // capped at n
	exactT     *big.Int
	stepRounds *big.Int
	base       *big.Rat // 1+δ, once greedy blocking needs it

	outcome   spec.Outcome // empty while the run goes on
	unheard   bool         // the observer has asked to stop
	iteration int
	phase     spec.Phase
	β         spec.Color

	buffers
}

// buffers outlive a run, since a search makes millions of small ones.
type buffers struct {
	local local.Runner

	fans    []fan                    // the active fans of the phase
	owner   scratch.Map[spec.Vertex] // the fan that a vertex belongs to
	current scratch.Map[spec.Vertex] // the node of the conflict graph that a vertex is the center of
	seen    scratch.Map[spec.Vertex]
	leaves  []spec.Leaf // holds the leaves of fans
	arcs    []spec.Arc  // holds the paths of a step
	writes  []spec.Write
	reverse []reverseFan

	all, byClass, byGroup, members, V []spec.Vertex
	classOf, byBeta, nodes, free      []int32
	edges                             []spec.Edge
	ids                               []int64

	scheduled spec.Schedule
	matched   spec.Matching
	grown     spec.Grow
	merged    spec.Merge
	items     spec.Items
	conflicts spec.Conflicts
	step      spec.Step
}

var pool = sync.Pool{New: func() any { return new(run) }}

func begin(s spec.Setup, o Options, φ *spec.Coloring) *run {
	r := pool.Get().(*run)
	r.Setup, r.Options, r.φ = s, o, φ
	r.exactT, r.T = s.Truncation()
	r.stepRounds, r.base = stepRounds(r.exactT), nil
	r.outcome, r.unheard, r.iteration, r.phase, r.β = "", false, 0, spec.Phase{}, 0
	r.owner.Reset(s.G.N())
	r.current.Reset(s.G.N())
	r.seen.Reset(s.G.N())
	r.all = count(r.all, s.G.N())
	return r
}

func (r *run) release() {
	r.Setup, r.Options, r.φ = spec.Setup{}, Options{}, nil
	pool.Put(r)
}

func (r *run) running() bool { return r.outcome == "" }

func (r *run) emit(e spec.Event) {
	if r.Observe != nil && !r.unheard && !r.Observe(e) {
		r.outcome, r.unheard = spec.Aborted, true
	}
}

// land applies the writes of a step together. The paper's definitions mean nothing
// on an improper coloring, so the run ends there.
func (r *run) land(writes []spec.Write) {
	if r.φ.Apply(writes) != nil {
		r.outcome = spec.Aborted
	}
}

// iterations is the while loop. It gives up after an iteration that colors
// nothing, which the progress lemmas rule out.
func (r *run) iterations() iter.Seq[int] {
	return func(yield func(int) bool) {
		for r.running() && r.φ.Uncolored() > 0 {
			before, whole := r.φ.Uncolored(), r.FirstAlpha <= 1
			r.iteration++
			if !yield(r.iteration) || !r.running() {
				return
			}
			r.emit(&spec.Iteration{})
			if whole && r.φ.Uncolored() >= before {
				r.outcome = spec.Aborted
			}
		}
	}
}

// phases is the α loop for one class. It skips each α that no incomplete vertex
// of the class misses, and yields the others with those vertices.
func (r *run) phases(class int32, members []spec.Vertex) iter.Seq2[spec.Color, []spec.Vertex] {
	return func(yield func(spec.Color, []spec.Vertex) bool) {
		r.members = append(r.members[:0], members...)
		first := max(r.FirstAlpha, 1)
		r.FirstAlpha = 0
		for α := first; r.running(); α++ {
			r.members = slices.DeleteFunc(r.members, func(v spec.Vertex) bool { return !r.φ.Incomplete(v) })
			if α = r.nextAlpha(α); α > r.φ.Palette() {
				return
			}
			r.V = r.V[:0]
			for _, v := range r.members {
				if r.φ.Misses(v, α) {
					r.V = append(r.V, v)
				}
			}
			r.beginPhase(class, α)
			if !r.running() || !yield(α, r.V) {
				return
			}
		}
	}
}

func (r *run) nextAlpha(from spec.Color) spec.Color {
	α := r.φ.Palette() + 1
	for _, v := range r.members {
		if α = min(α, r.φ.NextMissing(v, from)); α == from {
			break
		}
	}
	return α
}

func (r *run) beginPhase(class int32, α spec.Color) {
	r.fans, r.leaves, r.reverse = r.fans[:0], r.leaves[:0], r.reverse[:0]
	r.owner.Clear()
	r.phase = spec.Phase{Class: class, Alpha: α}
	r.emit(&r.phase)
}
