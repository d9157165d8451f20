// Package ordered spreads jobs over all cores and hands back their results in the
// order of the jobs, so that no output depends on the number of threads.
package ordered

import (
	"iter"
	"runtime"
	"sync"
)

// Map yields work(state, job) for each job in turn. Each worker has a state of its
// own, which starts as the zero value. The jobs are drawn on another goroutine, a
// few ahead of the results. Once the loop over Map is left, no work is under way.
func Map[State, Job, Result any](jobs iter.Seq[Job], work func(*State, Job) Result) iter.Seq[Result] {
	type task struct {
		job  Job
		done chan Result
	}
	return func(yield func(Result) bool) {
		workers := runtime.GOMAXPROCS(0)
		tasks, results, quit := make(chan task), make(chan chan Result, 64*workers), make(chan struct{})
		var running sync.WaitGroup
		defer running.Wait()
		defer close(quit)
		// The feeder is not waited for: it may be blocked in a read.
		go func() {
			defer close(results)
			for job := range jobs {
				t := task{job, make(chan Result, 1)}
				if !send(results, t.done, quit) || !send(tasks, t, quit) {
					return
				}
			}
		}()
		for range workers {
			running.Go(func() {
				var state State
				for {
					select {
					case t := <-tasks:
						t.done <- work(&state, t.job)
					case <-quit:
						return
					}
				}
			})
		}
		for done := range results {
			if !yield(<-done) {
				return
			}
		}
	}
}

func send[T any](to chan<- T, value T, quit <-chan struct{}) bool {
	select {
	case to <- value:
		return true
	case <-quit:
		return false
	}
}
