package ordered

import (
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
)

func endless(yield func(int) bool) {
	for i := 0; yield(i); i++ {
	}
}

func TestResultsComeInTheOrderOfTheJobs(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	jobs, secondDone := []int{0, 1, 2, 3, 4, 5, 6, 7}, make(chan struct{})
	got := slices.Collect(Map(slices.Values(jobs), func(_ *struct{}, job int) int {
		switch job {
		case 0:
			<-secondDone
		case 1:
			defer close(secondDone)
		}
		return job
	}))
	if !slices.Equal(got, jobs) {
		t.Errorf("got %v", got)
	}
}

func TestEachWorkerKeepsAStateOfItsOwn(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	done := map[*int]int{}
	type result struct {
		state *int
		count int
	}
	for r := range Map(slices.Values(make([]int, 200)), func(state *int, _ int) result {
		*state++
		return result{state, *state}
	}) {
		if done[r.state]++; done[r.state] != r.count || len(done) > 3 {
			t.Fatalf("a worker's job %d came as its job %d, with %d workers", done[r.state], r.count, len(done))
		}
	}
}

func TestNoWorkOutlivesTheLoop(t *testing.T) {
	var busy atomic.Int32
	for result := range Map(endless, func(_ *struct{}, job int) int {
		busy.Add(1)
		defer busy.Add(-1)
		runtime.Gosched()
		return job
	}) {
		if result == 50 {
			break
		}
	}
	if n := busy.Load(); n != 0 {
		t.Errorf("%d jobs are under way", n)
	}
}
