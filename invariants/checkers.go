package invariants

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// An entry gives a claim its checker. The claim applies to a run that is in both sets.
type entry struct {
	claim        spec.Claim
	runs, blocks runs
	checker      listener
}

// newCheckers lists the claims that a run can test. Twin claims share a type, and never a value.
func newCheckers() []entry {
	return []entry{
		// The five that most readers come for.
		{spec.FanWellFormed, sequential | basic | faster, all, new(fanWellFormed)},

		{spec.FansDisjoint, basic | faster, all, new(fansDisjoint)},
		{spec.Claim42, faster, all, new(maximalDisjoint)},
		{spec.ItemsMaximalDisjoint, bipartite, all, new(maximalDisjoint)},

		{spec.ConflictOutDegree, distributed, all, new(conflictOutDegree)},

		{spec.Lemma31, basic, all, new(progress)},
		{spec.Lemma44, faster, all, new(progress)},
		{spec.Lemma46, bipartite, all, new(progress)},

		{spec.Lemma32, truncating, random | derandomized, new(lemma32)},

		// Sections 1 and 2.
		{spec.Theorem11, distributed, random, new(theorem)},
		{spec.Corollary12, truncating, derandomized, new(corollary12)},
		{spec.Theorem13, distributed, greedy, new(theorem)},
		{spec.Locality, distributed, all, new(locality)},
		{spec.FollowsAlgorithm, all, all, new(followsAlgorithm)},
		{spec.Proper, all, all, new(proper)},
		{spec.PathMaximal, all, all, new(pathMaximal)},
		{spec.RepairColorsOneEdge, all, all, new(repairColorsOneEdge)},
		{spec.VizingBound, sequential, all, new(theorem)},

		// Section 3.
		{spec.ScheduleColoring, basic | faster, all, new(scheduleColoring)},
		{spec.ConflictColoring, distributed, all, new(conflictColoring)},
		{spec.StepIndependent, distributed, all, new(stepIndependent)},
		{spec.RepairFootprint, all, all, new(repairFootprint)},
		{spec.RepairDestroysAtMostOne, distributed, all, new(repairDestroysAtMostOne)},
		{spec.Lemma31Blame, basic, all, &blame{weight: 2}},
		{spec.PathsPerVertex, distributed, all, new(pathsPerVertex)},
		{spec.Lemma32Chances, truncating, random, new(lemma32Chances)},
		{spec.LoadOne, truncating, random | derandomized, new(loadOne)},
		{spec.StarRecoloring, truncating | withStars, all, new(starRecoloring)},
		{spec.Lemma34, withEpsilon, all, new(lemma34)},
		{spec.Lemma35Potential, truncating, greedy, new(lemma35Potential)},
		{spec.Lemma35, truncating, greedy | faultyWithNoRule, &finalLoad{bound: spec.GreedyLoadBound}},
		{spec.UniformLoad, truncating, uniform, &finalLoad{bound: spec.UniformLoadBound}},

		// Section 4.
		{spec.MatchingMaximal, section4, all, new(matchingMaximal)},
		{spec.VAlphaIndependent, section4, all, new(vAlphaIndependent)},
		{spec.ReverseFanWellFormed, section4, all, new(reverseFanWellFormed)},
		{spec.Claim41, faster, all, new(claim41)},
		{spec.MergeCenterHasAlpha, faster, all, new(mergeCenterHasAlpha)},
		{spec.MergeKeepsUncoloredCount, faster, all, new(mergeKeepsUncoloredCount)},
		{spec.Claim43, section4, all, new(claim43)},
		{spec.SemiDestroyedRepair, section4 | faultySequential, all, new(semiDestroyedRepair)},
		{spec.TruncatedPathAvoidsItems, section4, all, new(truncatedPathAvoidsItems)},
		{spec.BlamedAtMostTwice, section4, all, new(blamedAtMostTwice)},
		{spec.Lemma44Blame, faster, all, &blame{weight: 8}},
		{spec.Theorem45, faster, random | greedy, new(theorem)},
		{spec.BipartitePathAvoidsEdge, bipartite, all, new(bipartitePathAvoidsEdge)},
		{spec.Lemma46Blame, bipartite, all, &blame{weight: 8}},
		{spec.Theorem47, bipartite, random | greedy, new(theorem)},
	}
}

// runs is a set of runs: those that have any of its traits.
type runs uint16

const (
	sequential runs = 1 << iota
	basic
	faster
	bipartite
	random
	greedy
	uniform
	derandomized
	withEpsilon
	withStars // at the start

	// These runs truncate nothing unless they are faulty. So the claim does not apply, but its checker listens.
	faultySequential
	faultyWithNoRule

	section4    = faster | bipartite
	distributed = basic | section4
	truncating  = distributed | faultySequential
	all         = distributed | sequential
)

func traits(s *spec.Setup) runs {
	when := func(has bool, trait runs) runs {
		if has {
			return trait
		}
		return 0
	}
	return when(s.Algorithm == spec.Sequential, sequential|faultySequential) | when(s.Algorithm == spec.Basic, basic) |
		when(s.Algorithm == spec.Faster, faster) | when(s.Algorithm == spec.Bipartite, bipartite) |
		when(s.Blocking == spec.Random, random) | when(s.Blocking == spec.Greedy, greedy) |
		when(s.Blocking == spec.Uniform, uniform) | when(s.Blocking == spec.Derandomized, derandomized) |
		when(s.Blocking == "", faultyWithNoRule) | when(s.Epsilon != nil, withEpsilon)
}

func (e entry) takes(run runs) bool { return run&e.runs != 0 && run&e.blocks != 0 }

// entries is the list, for Applies alone. An Auditor has checkers of its own.
var entries = newCheckers()

// Applies reports whether a run with this setup could test the claim at all.
func Applies(c spec.Claim, s *spec.Setup) bool {
	i := slices.IndexFunc(entries, func(e entry) bool { return e.claim == c })
	run := traits(s) &^ (faultySequential | faultyWithNoRule)
	return i >= 0 && (entries[i].takes(run) || entries[i].takes(run|withStars) && slices.Contains(s.Start, spec.Star))
}
