package impl

import "github.com/vizing-audit/vizing/spec"

// basic is Algorithm 1, Distributed Fan Repair. The numbers are its lines.
func (r *run) basic() {
	classes := r.colorVertices() // 1
	for range r.iterations() {   // 2
		for i, members := range classes { // 3
			for α, V := range r.phases(i, members) { // 4–5
				r.activate(r.grow(V, α))         // 6
				for β, fans := range r.betas() { // 7–8
					colors := r.colorConflicts(β, fans)                // 9–10
					for j := int32(1); j <= spec.ConflictColors; j++ { // 11
						r.repair(fans, colors, j) // 12
					}
				}
			}
		}
	}
}
