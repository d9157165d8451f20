package invariants

import "github.com/vizing-audit/vizing/spec"

// finalLoad checks the load ℓ at the end of a run: lemma-3.5 for greedy blocking, and
// uniform-load for uniform blocking.
type finalLoad struct{ blocked int } // the blocking edges so far

func (l *finalLoad) check(found *Findings, s *spec.Setup, ℓ int, promised bool) {
	if l.blocked == 0 || s.LoadOne() {
		return
	}
	claim, loadBound := spec.Lemma35, spec.GreedyLoadBound
	if s.Blocking == spec.Uniform {
		claim, loadBound = spec.UniformLoad, spec.UniformLoadBound
	}
	bound := loadBound(s.G.N(), s.GreedyLambda())
	// With no more blocking edges than the bound, no choice of them could break it.
	if !found.slackIf(promised && l.blocked > bound, claim, bound-ℓ) {
		found.fail(promised, claim, "load-too-high", nil, "the load is %d, and the bound for %s blocking is %d", ℓ, s.Blocking, bound)
	}
}
