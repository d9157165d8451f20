// Package scratch is a map from small integers that is emptied in constant time,
// so that a step costs what it touches and not the size of the graph.
package scratch

// A Map holds an int32 for some of the keys 0..n-1. Call Reset before use.
type Map[K ~int32] struct {
	cells []cell
	now   uint32
}

type cell struct {
	when  uint32
	value int32
}

// Reset empties the map and makes room for n keys.
func (m *Map[K]) Reset(n int) {
	if n > len(m.cells) {
		m.cells, m.now = make([]cell, n), 0
	}
	m.Clear()
}

// Clear empties the map.
func (m *Map[K]) Clear() {
	if m.now++; m.now == 0 {
		clear(m.cells)
		m.now = 1
	}
}

// Set gives k a value.
func (m *Map[K]) Set(k K, value int) { m.cells[k] = cell{m.now, int32(value)} }

// Add puts k in, where the map serves as a set.
func (m *Map[K]) Add(k K) { m.Set(k, 0) }

// Delete takes k out.
func (m *Map[K]) Delete(k K) { m.cells[k].when = 0 }

// Get returns the value of k, or 0 and false.
func (m *Map[K]) Get(k K) (int, bool) {
	if c := m.cells[k]; c.when == m.now {
		return int(c.value), true
	}
	return 0, false
}

// Has reports whether k has a value.
func (m *Map[K]) Has(k K) bool { return m.cells[k].when == m.now }
