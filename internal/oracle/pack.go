package oracle

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A start costs more than an edge, so small graphs go side by side into one input: a pack. They have one Δ, so
// the pack has the bound of each, and no part gets a color to spare from another. A pack is judged as the one
// graph that it is. What it tells about a part is only a suspicion, until that part has failed alone.

// packEdges is about the most in a pack. A quadratic colorer is still quick on that.
const packEdges = 400

// packs is false where a start costs nothing, or where a pack is not in the family.
func (c *Config) packs() bool { return !c.batch() && !c.Unkillable && c.Family != Connected }

// A packer sorts graphs by Δ. Its room doubles up to packEdges, so a slow colorer shows its pace as on a ladder.
type packer struct {
	room int
	open map[int][]Edges
}

// add returns the parts of a pack, if g fills one.
func (p *packer) add(g Edges) []Edges {
	Δ, edges := graphOf(g).MaxDegree(), 0
	parts := append(p.open[Δ], g)
	for _, part := range parts {
		edges += len(part)
	}
	if p.open[Δ] = parts; edges < p.room {
		return nil
	}
	delete(p.open, Δ)
	p.room = min(2*p.room, packEdges)
	return parts
}

// rest returns the packs that are not full, largest Δ first.
func (p *packer) rest() (packs [][]Edges) {
	for _, Δ := range slices.Backward(slices.Sorted(maps.Keys(p.open))) {
		packs = append(packs, p.open[Δ])
	}
	return packs
}

func union(parts []Edges) (all Edges) {
	for _, part := range parts {
		all = beside(all, part)
	}
	return all
}

// pack puts the trials of a series into packs. A pack can hide a bug, so one trial in every stays alone; none if 0.
func (p *plan) pack(trials []trial, every int) (packed []trial) {
	if !p.packs() {
		return trials
	}
	emit := func(parts []Edges) {
		if parts != nil {
			packed = append(packed, trial{series: trials[0].series, parts: parts, edges: func() Edges { return union(parts) }})
		}
	}
	packer := packer{room: packEdges / 8, open: map[int][]Edges{}}
	var alone []trial
	for i, t := range trials {
		if every > 0 && i%every == every-1 {
			alone = append(alone, t)
		} else {
			emit(packer.add(t.edges()))
		}
	}
	for _, parts := range packer.rest() {
		emit(parts)
	}
	return append(packed, alone...)
}

// unpacked has a trial for each part of t.
func (t trial) unpacked() (trials []trial) {
	for _, part := range t.parts {
		trials = append(trials, trial{series: t.series, least: t.least, edges: func() Edges { return part }})
	}
	return trials
}

// giveUpPacks follows a pack that overran. That is no hang, since a search by backtracking can be quick on each
// part and endless on all together. Nor is it a pass, unless a hard Timeout explains it.
func (h *hunter) giveUpPacks(t trial, limit time.Duration) {
	h.unpack = true
	text := fmt.Sprintf("no answer within %v for %s in one input, so each was then given alone",
		round(limit), prose.Count(len(t.parts), "graph"))
	if h.explainedBySize(t, limit) {
		h.result.Notes = append(h.result.Notes, text)
	} else {
		h.result.doubt(text + "; --batch and --family connected never put graphs together")
	}
}

// blame returns the part to suspect for the failure of a pack, or nil. It takes the smallest that is colored
// wrongly. If there is no coloring to look at, it bisects for the first that fails.
func (h *hunter) blame(ctx context.Context, parts []Edges, failure *Failure, limit time.Duration) Edges {
	for failure.Fault == nil && len(parts) > 1 {
		half := parts[:len(parts)/2]
		h.result.ShrinkRuns++
		switch run, err := h.run(ctx, union(half), limit); {
		case err != nil || run.hung():
			return nil
		case run.failure != nil:
			parts, failure = half, run.failure
		default:
			parts = parts[len(half):]
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	var suspect Edges
	var first spec.Vertex
	for _, part := range parts {
		g, n := graphOf(part), spec.Vertex(part.Order())
		_, fault := verify.Check(g, within(failure.Entries, first, n), h.allowed(g.MaxDegree()))
		if first += n; fault != nil && (suspect == nil || len(part) < len(suspect)) {
			suspect = part
		}
	}
	return suspect
}

// within gives the entries at the n vertices from first on, with their ids counted from there.
func within(entries []verify.Entry, first, n spec.Vertex) (own []verify.Entry) {
	for _, e := range entries {
		if first <= e.U && e.U < first+n {
			own = append(own, verify.Entry{U: e.U - first, V: e.V - first, Color: e.Color})
		}
	}
	return own
}

// narrow returns the failure of one part alone, if it finds one. Otherwise the pack itself is the counterexample.
func (h *hunter) narrow(ctx context.Context, parts []Edges, failure *Failure, limit time.Duration) *Failure {
	if suspect := h.blame(ctx, parts, failure, limit); suspect != nil {
		h.result.ShrinkRuns++
		if run, err := h.run(ctx, suspect, limit); err == nil && run.failure != nil && !run.hung() {
			return run.failure
		}
	}
	return failure
}
