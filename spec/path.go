package spec

// A Path is (v_0, v_1, …, v_k). Arcs[i-1] is its edge i, from v_{i−1} to v_i.
type Path struct {
	Start Vertex
	Arcs  []Arc
}

// Len is |P|, the number of edges.
func (P Path) Len() int { return len(P.Arcs) }

// Vertex is v_i.
func (P Path) Vertex(i int) Vertex {
	if i == 0 {
		return P.Start
	}
	return P.Arcs[i-1].To
}

// End is the last vertex.
func (P Path) End() Vertex { return P.Vertex(P.Len()) }

// Truncate is the P(i) of Section 3: the first i edges, or all if there are fewer.
func (P Path) Truncate(i int) Path { return Path{P.Start, P.Arcs[:min(i, P.Len())]} }

// AlternatingPath is P(limit) for the maximal αβ-alternating path P from v, which
// must miss α or β. P is empty if v misses both. Its arcs go into the empty slice buf.
func AlternatingPath(φ *Coloring, v Vertex, α, β Color, limit int, buf []Arc) Path {
	P := Path{v, buf}
	if φ.Misses(v, α) {
		α, β = β, α
	}
	for P.Len() < limit {
		arc, ok := φ.At(v, α)
		if !ok {
			break
		}
		P.Arcs = append(P.Arcs, arc)
		v, α, β = arc.To, β, α
	}
	return P
}

// Augment appends the writes of augment(P), which swaps α and β along P.
func Augment(writes []Write, φ *Coloring, P Path, α, β Color) []Write {
	for _, arc := range P.Arcs {
		writes = append(writes, Write{arc.Edge, α + β - φ.Of(arc.Edge)})
	}
	return writes
}

// InE0 reports whether edge i of P is in E0(P): both its ends have load zero.
func InE0(φ *Coloring, P Path, i int) bool {
	return φ.Load(P.Vertex(i-1)) == 0 && φ.Load(P.Vertex(i)) == 0
}

// E0 is |E0(P)| (Section 3.2).
func E0(φ *Coloring, P Path) int {
	count := 0
	for i := 1; i <= P.Len(); i++ {
		if InE0(φ, P, i) {
			count++
		}
	}
	return count
}

// LeastE0 is ⌈T/15⌉, the least |E0(P)| that Lemma 3.2 allows. A long path with
// fewer freezes the run.
func LeastE0(T int) int { return (T + 14) / 15 }
