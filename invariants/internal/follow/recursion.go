package follow

import (
	"fmt"
	"math"

	"github.com/vizing-audit/vizing/spec"
)

// recursion is the place of a run in the recursion of Lemma 3.4. While a part runs, the Run is that part's.
type recursion struct {
	whole   facts
	parts   [][]spec.Edge // by part number, from 1
	next    int           // the part that is to be split or run
	running *spec.Part
	load    int
	outcome spec.Outcome // of the first part that was not colored, if any
	colors  []spec.Color
}

// A Split is the event, with the edges of the part and of its two halves.
type Split struct {
	*spec.Split
	Edges  []spec.Edge
	Halves [][]spec.Edge
}

func (f *Follower) beginRecursion() {
	if h := f.Splitting().Levels; h > 0 {
		f.split = &recursion{parts: make([][]spec.Edge, 2<<h), next: 1, colors: make([]spec.Color, f.G.M())}
		for e := range spec.Edge(f.G.M()) {
			f.split.parts[1] = append(f.split.parts[1], e)
		}
	}
}

func (f *Follower) followRecursion(event spec.Event) {
	s := f.split
	if s.running != nil {
		if f.follow(event); f.stage == ended {
			f.endPart()
		}
		return
	}
	leaves := len(s.parts) / 2
	switch e := event.(type) {
	case *spec.Split:
		if e.Part == s.next && e.Part < leaves && f.φ.Uncolored() == f.G.M() {
			f.onSplit(e)
			return
		}
	case *spec.Part:
		if e.Part == s.next && leaves <= e.Part && e.Part < 2*leaves {
			f.beginPart(*e)
			return
		}
	case *spec.End:
		due := e.Outcome == s.outcome && (s.next == 2*leaves || e.Outcome == spec.Frozen)
		if f.stage != ended && (due || e.Outcome == spec.Aborted) {
			f.stage, f.Outcome = ended, e.Outcome
			f.on.SplitEnd.fire(End{e, s.load, distinct(s.colors)})
			return
		}
	}
	next := fmt.Sprintf(`"split" of part %d, from the empty start`, s.next)
	if s.next == 2*leaves {
		next = fmt.Sprintf(`"end", once and as %s`, s.outcome)
	} else if s.next >= leaves {
		next = fmt.Sprintf(`"part" %d`, s.next)
	}
	f.lost("the event has no place in the recursion of Lemma 3.4; expected %s", next)
}

func (f *Follower) onSplit(e *spec.Split) {
	edges, halves := f.split.parts[e.Part], f.split.parts[2*e.Part:][:2]
	f.seenEdge.Reset(f.G.M())
	for _, edge := range e.Half {
		f.seenEdge.Add(edge)
	}
	for _, edge := range edges {
		if f.seenEdge.Has(edge) {
			halves[0] = append(halves[0], edge)
		} else {
			halves[1] = append(halves[1], edge)
		}
	}
	f.on.Split.fire(Split{e, edges, halves})
	f.split.next++
}

func (f *Follower) beginPart(e spec.Part) {
	if int64(e.Offset)+3*int64(f.Palette()) > math.MaxInt32 { // the palette, and 2ℓ−1 more
		f.lost("the colors of part %d, raised by %d, do not fit in 32 bits", e.Part, e.Offset)
	}
	f.on.Part.fire(&e)
	f.split.whole, f.split.running = f.facts, &e
	part, err := f.Part(f.split.parts[e.Part])
	if err == nil {
		err = f.begin(part)
	}
	if err != nil {
		f.lost("part %d cannot be run: %v", e.Part, err)
	}
}

func (f *Follower) endPart() {
	s := f.split
	for i, c := range f.Colors() {
		if c > 0 {
			s.colors[s.parts[s.next][i]] = c + s.running.Offset
		}
	}
	if s.outcome == "" || s.outcome == spec.Colored {
		s.outcome = f.Outcome
	}
	s.running, s.next, s.load = nil, s.next+1, max(s.load, f.MaxLoad())
	f.facts, f.Outcome = s.whole, ""
}
