package explore

import (
	"context"
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// A harvest is what a worker brings back from some nodes.
type harvest struct {
	summary        audit.Summary
	witnesses      []Witness
	nodes          []node
	keys           []string
	ends           [][]spec.Color
	cut            bool
	states, starts int64 // that the worker has dealt with itself
	err            error
}

// A walker is the enumerating impl.Chooser. It replays a node's picks, and counts
// like an odometer through the choices from there to the next checkpoint.
type walker struct {
	runner audit.Runner
	tap    func(spec.Event) bool
	done   <-chan struct{}
	budget int
	tree   *tree
	from   node
	out    *harvest
	found  map[string]struct{} // the keys in out
	key    []byte

	picks, options []int32
	kinds          []impl.Choice
	turn           int // picks used in this run
	checkpoints    int
	class          int32
	ordering       bool // the merging of this phase is over
	stopped        bool
	passEnded      bool
	sight
}

func (w *walker) begin(ctx context.Context, t *tree, budget int) {
	w.done, w.tree, w.budget, w.out = ctx.Done(), t, budget, new(harvest)
	if w.found == nil {
		w.found, w.tap = map[string]struct{}{}, w.observe
	}
	clear(w.found)
}

// going reports whether neither an error nor a budget has stopped the walker.
func (w *walker) going() bool {
	select {
	case <-w.done:
		return false
	default:
		w.out.cut = w.out.cut || w.budget > 0 && len(w.out.keys)+len(w.out.ends) > w.budget
		return !w.out.cut && w.out.err == nil
	}
}

// walk makes every run from the node to a next checkpoint.
func (w *walker) walk(from node) {
	w.from, w.picks = from, append(w.picks[:0], from.picks...)
	w.runner.Chooser, w.runner.Tap = w, w.tap
	if from.once {
		w.runner.Chooser, w.runner.Tap = nil, nil
	}
	for more := true; more && w.going(); more = w.advance() {
		w.run()
	}
}

func (w *walker) run() {
	w.turn, w.checkpoints, w.class, w.stopped, w.passEnded = 0, 0, 0, false, false
	w.options, w.kinds = w.options[:0], w.kinds[:0]
	result, err := w.runner.Run(w.from.root)
	if err != nil {
		w.out.err = err
		return
	}
	w.out.summary.Add(result.Findings, func(f audit.Failure) string {
		w.out.witnesses = append(w.out.witnesses, Witness{Failure: f, Case: w.asCase()})
		return ""
	})
	if w.passEnded && w.tree.reached != nil && result.Findings.Claims[spec.Proper].Violations == nil &&
		slices.Contains(result.Colors, spec.Uncolored) {
		w.out.ends = append(w.out.ends, result.Colors)
	}
}

// advance moves to the next combination of picks after the node's own.
func (w *walker) advance() bool {
	for i := w.turn - 1; i >= len(w.from.picks); i-- {
		if w.picks[i]+1 < w.options[i] {
			w.picks[i]++
			w.picks = w.picks[:i+1]
			return true
		}
	}
	return false
}

// asCase is the run as a case whose tape repeats it.
func (w *walker) asCase() *casefile.Case {
	c := *w.from.root
	if w.from.once {
		return &c
	}
	for kind := range c.Choices {
		c.Choices[kind] = []int{}
	}
	for i, kind := range w.kinds {
		c.Choices[kind] = append(c.Choices[kind], int(w.picks[i]))
	}
	return &c
}

func (w *walker) Decides(impl.Choice) bool { return true }

func (w *walker) Choose(kind impl.Choice, _ spec.Vertex, n int) int {
	// Many orders of merging end in the same fans, just before their leaves are ordered.
	if kind == impl.ChooseOrder && !w.ordering && w.from.root.Algorithm == spec.Faster {
		w.ordering = true
		w.checkpoint()
	}
	if w.stopped {
		return 0
	}
	if w.turn == len(w.picks) {
		w.picks = append(w.picks, 0)
	}
	w.options, w.kinds = append(w.options, int32(n)), append(w.kinds, kind)
	w.turn++
	return int(w.picks[w.turn-1])
}

func (w *walker) observe(event spec.Event) bool {
	sequential := w.from.root.Algorithm == spec.Sequential
	w.note(event, w.from.root.G)
	switch e := event.(type) {
	case *spec.Phase:
		first, next := w.class == 0, w.class != 0 && w.class != e.Class
		w.class, w.ordering = e.Class, false
		if next && w.tree.span == onePass || !first && w.tree.span == onePhase {
			w.endPass()
		} else if !first && !sequential {
			w.checkpoint()
		}
	case *spec.Iteration:
		if w.tree.span != wholeRun {
			w.endPass()
		}
	case *spec.Merge:
		w.checkpoint()
	case *spec.Step:
		if sequential && w.tree.span != wholeRun {
			w.endPass()
		} else if sequential {
			w.checkpoint()
		}
	}
	return !w.stopped
}

func (w *walker) endPass() { w.passEnded, w.stopped = !w.stopped, true }

// checkpoint ends the run at the first state past the node's own, and hands it in.
func (w *walker) checkpoint() {
	if w.checkpoints++; w.stopped || w.checkpoints <= w.from.checkpoint {
		return
	}
	w.stopped = true
	w.key = w.runner.Auditor.AppendState(w.key[:0], w.tree.span == wholeRun)
	if w.ordering { // the checkers' state may be that of the last merge, which is already known
		w.key = append(w.key, 1)
	} else {
		w.key = append(w.key, 0)
	}
	if _, seen := w.found[string(w.key)]; !seen {
		key := string(w.key)
		w.found[key] = struct{}{}
		w.out.keys = append(w.out.keys, key)
		w.out.nodes = append(w.out.nodes,
			node{root: w.from.root, picks: slices.Clone(w.picks[:w.turn]), checkpoint: w.checkpoints})
	}
}
