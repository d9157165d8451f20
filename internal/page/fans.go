package page

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A shownFan is a fan of the phase, at some step.
type shownFan struct {
	spec.Fan
	acting bool // the step is about it
	gone   bool // the step repairs it, or merges it away
	merged bool // a reverse fan that is not yet divided
	fresh  bool // the step's merge makes it, so it is not there before
}

// fans replays the phase up to s, for the fans that have a vertex where near holds.
// Events do not say which fans are destroyed, so those stay until the phase ends.
func (s *step) fans(near func(spec.Vertex) bool) (fans []shownFan) {
	var phase []*step
	for t := s; t != nil; t = t.earlier {
		phase = append(phase, t)
	}
	for _, t := range slices.Backward(phase) {
		fans = slices.DeleteFunc(fans, func(F shownFan) bool { return F.gone })
		for i := range fans {
			fans[i].acting, fans[i].fresh = false, false
		}
		switch e := t.event.(type) {
		case *spec.Grow:
			fans = addFans(fans, e.Fans, near)
		case *spec.Items:
			fans = addFans(slices.DeleteFunc(fans, func(F shownFan) bool { return F.merged }), e.Fans, near)
		case *spec.Merge:
			for _, join := range e.Joins {
				fans = t.merge(fans, join, near)
			}
		case *spec.Conflicts:
			t.act(fans, e.Centers, false)
		case *spec.Freeze:
			t.act(fans, e.Centers, false)
		case *spec.Step:
			t.act(fans, t.actors(), true)
		}
	}
	return fans
}

// mostFans bounds the fans of one frame. Only a hub that many fans share reaches it.
const mostFans = 400

func addFans(shown []shownFan, fans []spec.Fan, near func(spec.Vertex) bool) []shownFan {
	for _, F := range fans {
		if len(shown) < mostFans && touches(&F, near) {
			shown = append(shown, shownFan{Fan: F, acting: true})
		}
	}
	return shown
}

func touches(F *spec.Fan, near func(spec.Vertex) bool) bool {
	return near(F.Center) || slices.ContainsFunc(F.Leaves, func(x spec.Leaf) bool { return near(x.To) })
}

// act marks the fans of the current β at these centers.
func (s *step) act(fans []shownFan, centers []spec.Vertex, repaired bool) {
	at := map[spec.Vertex]*shownFan{}
	for i := range fans {
		if F := &fans[i]; s.β == 0 || F.Beta == s.β {
			at[F.Center] = F
		}
	}
	for _, v := range centers {
		if F := at[v]; F != nil {
			F.acting, F.gone = true, repaired
		}
	}
}

// merge ends the normal fans that meet, and hangs the edges that they leave uncolored
// on the meeting point.
func (s *step) merge(fans []shownFan, join spec.Join, near func(spec.Vertex) bool) []shownFan {
	for i := range fans {
		if F := &fans[i]; !F.merged && (F.Center == join.Center || F.IndexOf(join.At) > 0) {
			F.acting, F.gone = true, true
		}
	}
	R := spec.Fan{Kind: spec.SubReverse, Center: join.At}
	for _, w := range join.Writes {
		if w.Color == spec.Uncolored && 0 <= w.Edge && int(w.Edge) < s.on.g.M() {
			if u, v := s.on.g.Ends(w.Edge); u == join.At || v == join.At {
				R.Leaves = append(R.Leaves, spec.Leaf{Arc: spec.Arc{To: u + v - join.At}})
			}
		}
	}
	if len(fans) < mostFans && touches(&R, near) {
		fans = append(fans, shownFan{Fan: R, acting: true, merged: true, fresh: true})
	}
	return fans
}

// actors lists the vertices that the step is about.
func (s *step) actors() (centers []spec.Vertex) {
	var fans []spec.Fan
	switch e := s.event.(type) {
	case *spec.Grow:
		fans = e.Fans
	case *spec.Items:
		fans = e.Fans
	case *spec.Merge:
		for _, join := range e.Joins {
			centers = append(centers, join.At)
		}
	case *spec.Conflicts:
		return e.Centers
	case *spec.Freeze:
		return e.Centers
	case *spec.Step:
		for _, r := range e.Repairs {
			centers = append(centers, r.Path.Start)
		}
	case *spec.Fix:
		return []spec.Vertex{e.Vertex}
	default:
		if len(s.changes) > 0 {
			return s.on.g.Edges()[s.changes[0].edge][:]
		}
	}
	for _, F := range fans {
		centers = append(centers, F.Center)
	}
	return centers
}

// repairs lists those of a repair line.
func (s *step) repairs() []spec.Repair {
	if e, ok := s.event.(*spec.Step); ok {
		return e.Repairs
	}
	return nil
}
