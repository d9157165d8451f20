package invariants

import "github.com/vizing-audit/vizing/spec"

// progressClaims gives the algorithm's progress lemma and the inequality of its
// proof, which is weight·made ≥ owed for each class.
func (a *Auditor) progressClaims() (blame, lemma spec.Claim, weight int) {
	switch a.Algorithm {
	case spec.Faster:
		return spec.Lemma44Blame, spec.Lemma44, 8
	case spec.Bipartite:
		return spec.Lemma46Blame, spec.Lemma46, 8
	}
	return spec.Lemma31Blame, spec.Lemma31, 2
}

// orientUncolored finds outdeg(v) with each uncolored edge leaving its lower
// class. In Lemma 4.6 there is one class, and both ends count: that is d(v).
func (a *Auditor) orientUncolored() {
	a.outgoing = append(a.outgoing[:0], make([]int32, a.G.N())...)
	for e, c := range a.φ.Colors() {
		if c != spec.Uncolored {
			continue
		}
		u, v := a.G.Ends(spec.Edge(e))
		if a.classOf[u] <= a.classOf[v] {
			a.outgoing[u]++
		}
		if a.classOf[v] <= a.classOf[u] {
			a.outgoing[v]++
		}
	}
}

// checkBlame is lemma-3.1-blame, lemma-4.4-blame and lemma-4.6-blame.
func (a *Auditor) checkBlame() {
	if blame, _, weight := a.progressClaims(); a.owed > 0 && !a.resumed() && !a.slack(blame, weight*a.made-a.owed) {
		a.violate(blame, "too-few-fans", nil, "class %d made %d fans and matched edges, fewer than %d/%d", a.class, a.made, a.owed, weight)
	}
}

// checkProgress is lemma-3.1, lemma-4.4 and lemma-4.6.
func (a *Auditor) checkProgress() {
	_, lemma, _ := a.progressClaims()
	colored, f := a.uncolored-a.φ.Uncolored(), a.ProgressDivisor()
	a.found.Progress = append(a.found.Progress, Progress{a.uncolored, colored})
	if !a.resumed() && !a.slack(lemma, colored-(a.uncolored+f-1)/f) {
		a.violate(lemma, "too-slow", nil, "iteration %d colored %d of %d edges, less than 1/%d", a.iterations, colored, a.uncolored, f)
	}
}
