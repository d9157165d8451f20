package invariants

import (
	"errors"
	"fmt"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// An Auditor checks one trace after another. Call Begin, then Observe with each event, then read Findings. It reuses
// its memory from run to run.
type Auditor struct {
	// Act, if set, repeats one vertex's part of a step on any coloring; impl.Act is such a function. Without it,
	// locality is not put to the test.
	Act func(spec.Setup, *spec.Coloring, spec.Fan) spec.Step

	setup
	own      Findings
	view     *view
	follower *follow.Follower
	checkers []entry
	hooks    map[runs]*follow.Hooks // for each kind of run that has come up
}

// setup lends the Auditor the fields and methods of the run's Setup.
type setup struct {
	spec.Setup
	T int // capped at n
}

// Begin starts on a new run. It fails if the setup is not valid, or its start improper.
func (a *Auditor) Begin(s spec.Setup) error {
	a.own.Reset()
	if err := s.Validate(); err != nil {
		return err
	}
	if a.follower == nil {
		a.follower, a.checkers, a.hooks = new(follow.Follower), newCheckers(), map[runs]*follow.Hooks{}
		a.view = &view{Run: &a.follower.Run}
	}
	a.view.found = &a.own
	err := a.follower.Begin(s, a.hooksFor(traits(&s)))
	a.setup = setup{s, a.follower.T}
	return err
}

// hooksFor subscribes the checkers that such a run concerns.
func (a *Auditor) hooksFor(run runs) *follow.Hooks {
	if on := a.hooks[run]; on != nil {
		return on
	}
	on, v := new(follow.Hooks), a.view
	on.Begin.Add(func() { v.φ = v.Coloring() })
	recorder{v}.listen(on)
	for _, e := range a.checkers {
		if e.takes(run) {
			e.checker.bind(v, e.claim)
			e.checker.listen(on)
		}
	}
	a.hooks[run] = on
	return on
}

// Findings is valid until the next Begin.
func (a *Auditor) Findings() *Findings { return &a.own }

// Observe checks the next event, whose vertices and edges must be the graph's. It returns false once the rest of the
// trace would mean nothing: after an improper coloring, or an event that the algorithm has no place for.
func (a *Auditor) Observe(event spec.Event) bool {
	if !a.follower.Halted {
		a.own.Steps++
		a.view.act = a.Act
		a.follower.Follow(event)
	}
	a.own.Outcome = a.follower.Outcome
	return !a.follower.Halted
}

// AppendState appends all that the rest of the current class depends on, so that a search can merge equal states.
// With wholeIteration it adds what the later classes depend on too. It is meaningful right after a Phase or Merge
// event, when the merging of a phase is over, and in Section 2 after a Step.
//
// It leaves out the counts of iterations and of paths through each vertex. Their bounds are logarithmic, and far
// above the length of any run that can be searched.
func (a *Auditor) AppendState(b []byte, wholeIteration bool) []byte {
	return a.follower.AppendKey(b, wholeIteration)
}

// CheckClasses tells why the classes, one for each vertex, are not a legal schedule for the outer loop of the
// algorithm.
func (a *Auditor) CheckClasses(s spec.Setup, classes []int32) error {
	if s.ScheduleHops() == 0 {
		return fmt.Errorf("the %s algorithm has no classes", s.Algorithm)
	}
	if len(classes) != s.G.N() {
		return fmt.Errorf("there are %d classes for %d vertices", len(classes), s.G.N())
	}
	e := spec.Schedule{Vertices: make([]spec.Vertex, len(classes)), Classes: classes}
	for v := range e.Vertices {
		e.Vertices[v] = spec.Vertex(v)
	}
	a.own.Reset()
	run, c := new(follow.Run), new(scheduleColoring)
	a.setup, run.Setup = setup{Setup: s}, s
	c.bind(&view{Run: run, found: &a.own}, spec.ScheduleColoring)
	c.check(follow.Schedule{Hops: s.ScheduleHops(), Members: follow.ByClass(nil, &e)})
	if v := c.tally().Violations; len(v) > 0 {
		return errors.New(v[0].Detail)
	}
	return nil
}
