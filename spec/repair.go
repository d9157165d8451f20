package spec

// A Form is the way in which a fan is repaired.
type Form uint8

const (
	ShiftOnly Form = iota // a normal fan with m(x_k) ∈ M(v)
	Case1                 // a normal fan whose path does not end at x_j, or is truncated
	Case2                 // a normal fan whose path ends at x_j
	Reverse               // a sub-reverse fan or an αβ-edge
)

// A Repair is what one fan does in a step.
type Repair struct {
	// Path is P(T) for the fan's path P, and starts at the center.
	Path Path
	// Blocked is the i of the blocking edge (v_{i−1}, v_i), or 0 if |P| ≤ T.
	Blocked int
	// Writes names each edge once.
	Writes []Write
}

// FormOf tells which form repairs F along r's path.
func FormOf(F *Fan, r *Repair) Form {
	switch {
	case F.Kind != Normal:
		return Reverse
	case F.J() == len(F.Leaves):
		return ShiftOnly
	case r.Blocked == 0 && r.Path.End() == F.Leaves[F.J()-1].To:
		return Case2
	}
	return Case1
}

// RepairWrites appends the writes that repair F along r's path (Sections 2.1,
// 3.1, 4.2 and 4.3). It reads φ and does not change it.
func RepairWrites(writes []Write, φ *Coloring, F *Fan, r *Repair) []Write {
	α, β, k, P := F.Alpha, F.Beta, len(F.Leaves), r.Path
	if i := r.Blocked; i > 0 {
		writes = append(writes, Write{P.Arcs[i-1].Edge, Star})
		P = P.Truncate(i - 1) // Section 4.2 misprints this as P(i)
	}
	switch FormOf(F, r) {
	case ShiftOnly:
		writes = Shift(writes, F, k)
		writes = append(writes, Write{F.Leaves[k-1].Edge, β})
	case Case1:
		writes = Shift(writes, F, F.J()+1)
		writes = Augment(writes, φ, P, α, β)
	case Case2:
		// The shift recolors P's first edge e_{j+1}, so augment leaves that one out.
		writes = Augment(writes, φ, Path{P.Vertex(1), P.Arcs[1:]}, α, β)
		e1 := len(writes)
		writes = Shift(writes, F, k)
		writes[e1+F.J()-1].Color = α // m(x_j) is now α
		writes = append(writes, Write{F.Leaves[k-1].Edge, β})
	case Reverse:
		writes = Augment(writes, φ, P, α, β)
		x := F.Leaves[0]
		if P.End() == x.To && k > 1 {
			x = F.Leaves[1]
		}
		writes = append(writes, Write{x.Edge, α})
	}
	return writes
}
