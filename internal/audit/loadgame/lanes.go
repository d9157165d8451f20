package loadgame

// lanes is the adversary whose graph has T+1 columns of that many vertices,
// with every edge between neighboring columns, so Δ is twice the width.
//
// Each round it sorts every column by load, and presents the path through the
// heaviest vertices, the one through the second heaviest, and so on. The first
// is its target: no path across the columns has fewer empty edges. With one
// lane, this presents the same path again and again.
type lanes int

func (w lanes) degree() int { return 2 * int(w) }

func (w lanes) vertices(T int64) int { return int(w) * int(T+1) }

func (w lanes) play(r referee, T int64, t int) (target path, load int) {
	type vertex struct {
		column int64
		load   int
	}
	lane := make([]path, w)
	for j := range lane {
		lane[j].T = T
	}
	var hit []vertex
	for range t {
		hit = hit[:0]
		for _, p := range lane {
			i, ok := r.draw(p)
			if !ok {
				return lane[0], lane[0].maxLoad()
			}
			hit = append(hit, vertex{i - 1, p.load(i - 1)}, vertex{i, p.load(i)})
		}
		// Raising the first vertex of equal load keeps the column sorted.
		for _, v := range hit {
			j := 0
			for lane[j].load(v.column) != v.load {
				j++
			}
			lane[j].raise(v.column)
		}
	}
	return lane[0], lane[0].maxLoad()
}
