package follow

import "github.com/vizing-audit/vizing/spec"

// Hooks are the moments of a run, in their order. Each fires once the pseudocode has been found to have a place for
// its event and, unless it says otherwise, before the event changes the Run.
type Hooks struct {
	Begin Signal // a run, or that of one part
	Fix   Hook[*spec.Fix]

	Schedule       Hook[Schedule]
	IterationBegin Signal
	ClassBegin     Signal
	Matching       Hook[*spec.Matching]
	Matched        Hook[*spec.Matching] // it has landed, and V is what it left
	Grow           Hook[*spec.Grow]
	Fan            Hook[*spec.Fan] // each of those grown; the ones before it are active
	Join           Hook[Join]
	Unmerged       Hook[Meeting] // a merge is left out, which halts the run
	Items          Hook[*spec.Items]
	Complete       Signal // the fans of the phase are all known, and wait
	Conflicts      Signal
	Node           Hook[*Fan] // each of the conflict graph, with its color
	Arc            Hook[*Arc] // each again, unless the graph is one node with no edge
	Step           Hook[*spec.Step]
	Repair         Hook[*Repair] // each of the step
	Blocking       Hook[*Repair] // each that is truncated
	Landing        Hook[Landing] // the writes of a matching, a merge or a step have been tried
	Stepped        Signal        // the step has landed
	Repaired       Hook[*Repair] // each again, with its changes, which have yet to harm a fan
	Harm           Hook[Harm]
	Freeze         Hook[*Fan] // each that freezes
	Froze          Signal
	ClassEnd       Signal
	IterationEnd   Signal
	Recolor        Hook[*spec.Recolor]
	End            Hook[End] // of a run that is not split, or of one part's

	Split    Hook[Split]
	Part     Hook[*spec.Part]
	SplitEnd Hook[End]

	Compared Signal // an event has been compared with what the pseudocode does
	Stray    Hook[Departure]
	Key      Hook[*Key] // a search asks for the state
}

// A Hook lists the functions to call at one moment. They must not change or keep what they are given.
type Hook[T any] []func(T)

// Add subscribes f.
func (h *Hook[T]) Add(f func(T)) { *h = append(*h, f) }

func (h Hook[T]) fire(x T) {
	for _, f := range h {
		f(x)
	}
}

// A Signal is a Hook with nothing to tell but the Run.
type Signal []func()

// Add subscribes f.
func (s *Signal) Add(f func()) { *s = append(*s, f) }

func (s Signal) fire() {
	for _, f := range s {
		f()
	}
}
