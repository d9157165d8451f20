package block

import "sort"

// A Set is a set of edge numbers, kept as runs of consecutive ones.
type Set struct {
	runs []run
	size int64
}

// A run starts at edge first, which is the set's member number rank.
type run struct{ first, rank int64 }

// add appends the edges first..last, if there are any.
func (s *Set) add(first, last int64) {
	if first <= last {
		s.runs = append(s.runs, run{first, s.size})
		s.size += last - first + 1
	}
}

// Len is the number of edges.
func (s Set) Len() int64 { return s.size }

// At is the k-th edge in rising order, for 0 ≤ k < Len.
func (s Set) At(k int64) int64 {
	r := s.runs[sort.Search(len(s.runs), func(i int) bool { return s.runs[i].rank > k })-1]
	return r.first + k - r.rank
}
