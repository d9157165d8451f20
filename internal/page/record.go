// Package page writes the self-contained HTML pages of --html, and the drawings of
// proofs-notes. A Recorder turns the events of a run into frames; package figure
// draws them. A page shows verdicts and never makes one.
package page

import (
	"slices"

	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// What a page keeps of a long run.
const (
	firstOfWhole  = 1000 // steps from the start, if the graph is drawn whole
	firstOfMedium = 300  // if it is not, but has at most mediumEdges
	firstOfLarge  = 40   // and if it has more
	mediumEdges   = 2000
	leadUp        = 12 // steps up to a failure, and up to the end
	followUp      = 3  // steps after a failure
)

// A Recorder follows one run. Besides a coloring, it holds the events of the last few
// phases and a bounded number of frames.
type Recorder struct {
	setup   spec.Setup
	name    func(spec.Vertex) string
	auditor *invariants.Auditor

	tracker
	whole    *view // nil if the graph is too large
	view     *view // of the last frame
	held     []*step
	drawTo   int // the steps up to this one are drawn as they come
	frames   []frame
	parts    pool
	reported []int  // by claim, how many of its violations have a frame
	excused  []bool // and whether its failure outside the hypothesis has
}

// NewRecorder starts on a run that the auditor checks. The vertices are
// known by number, and also by name unless that is nil.
func NewRecorder(s spec.Setup, name func(spec.Vertex) string, auditor *invariants.Auditor) *Recorder {
	claims := len(spec.AllClaims())
	r := &Recorder{setup: s, name: name, auditor: auditor, tracker: newTracker(s), drawTo: firstOfLarge,
		reported: make([]int, claims), excused: make([]bool, claims)}
	if r.whole = wholeView(s.G); r.whole != nil {
		r.drawTo = firstOfWhole
	} else if s.G.M() <= mediumEdges {
		r.drawTo = firstOfMedium
	}
	r.held = append(r.held, r.last)
	r.flush(nil)
	return r
}

// Observe takes the next event, once the checkers have seen it. It never stops a run.
func (r *Recorder) Observe(e spec.Event) bool {
	if len(r.held) == leadUp {
		r.held = slices.Delete(r.held, 0, 1)
	}
	s := r.advance(e)
	r.held = append(r.held, s)
	if failures := r.newFailures(); failures != nil {
		r.drawTo = max(r.drawTo, s.number+followUp)
		r.flush(failures)
	} else if s.number <= r.drawTo {
		r.flush(nil)
	}
	return true
}

// finish draws the last steps, with whatever was found after the last event.
func (r *Recorder) finish() []frame {
	failures := r.newFailures()
	if len(r.held) == 0 && failures != nil {
		last := &r.frames[len(r.frames)-1]
		last.Failures = append(last.Failures, failures...)
	}
	r.flush(failures)
	return r.frames
}

// A failure is a failed check of a claim.
type failure struct {
	invariants.Violation
	Claim   spec.Claim
	Verdict spec.Verdict
}

func (r *Recorder) newFailures() (found []failure) {
	claims := r.auditor.Findings().Claims
	for c := range claims {
		t := &claims[c]
		for ; r.reported[c] < len(t.Violations); r.reported[c]++ {
			found = append(found, failure{t.Violations[r.reported[c]], spec.Claim(c), spec.Violated})
		}
		if t.Outside != nil && !r.excused[c] {
			found, r.excused[c] = append(found, failure{*t.Outside, spec.Claim(c), spec.OutsideHypothesis}), true
		}
	}
	return found
}

// flush draws the held steps, the last of which has these failures. It takes their
// writes back, and makes them again one step at a time.
func (r *Recorder) flush(failures []failure) {
	for _, s := range slices.Backward(r.held) {
		s.undo()
	}
	// The steps that lead to a failure are all seen from its place.
	var scene *view
	if named := namedBy(failures); r.whole == nil && len(named) > 0 && len(r.held) > 0 {
		scene = r.last.neighborhood(named)
	}
	for _, s := range r.held {
		switch {
		case r.whole != nil:
			r.view = r.whole
		case scene != nil:
			r.view = scene
		default:
			r.view = s.viewAfter(r.view)
		}
		if s == r.last {
			r.frames = append(r.frames, r.draw(s, failures))
		} else {
			r.frames = append(r.frames, r.draw(s, nil))
		}
	}
	clear(r.held)
	r.held = r.held[:0]
}

func namedBy(failures []failure) (named []spec.Vertex) {
	for _, f := range failures {
		named = append(named, f.Vertices...)
	}
	return named
}
