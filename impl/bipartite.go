package impl

// bipartite is Algorithm 4, on a palette of Δ colors; so its β loop, printed as
// running to Δ+1, stops at Δ. The numbers are its lines.
func (r *run) bipartite() {
	for range r.iterations() { // 1
		for α, V := range r.phases(1, r.all) { // 2
			V = r.colorMatching(V, α) // 3–5
			if len(V) == 0 || !r.running() {
				continue
			}
			for _, v := range V {
				vu := r.uncoloredEdge(v)     // 6
				r.addLeaf(vu.To, v, vu.Edge) // 7
			}
			r.divideReverseFans(α)
			r.repairItems() // 8–13
		}
	}
}
