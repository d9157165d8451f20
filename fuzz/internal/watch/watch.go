// Package watch tells a hang from a busy machine. An execution hangs if it uses too much
// processor time, or if it is blocked at look after look. Waiting for a core counts as neither.
package watch

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"sync"
	"time"
)

// Period is the least time between two looks.
const Period = 250 * time.Millisecond

// A Dog watches one execution at a time.
type Dog struct {
	mu      sync.Mutex
	current execution
}

type execution struct {
	input   []byte
	limit   time.Duration // 0 between executions
	looks   int
	cpu     time.Duration // of the process, at the first look
	blocked int           // looks in a row at which no goroutine could run
}

// A Look is what the dog knows of the execution under way.
type Look struct {
	Input []byte
	Looks int           // at this execution; 0 if there is none
	Used  time.Duration // processor time, or time blocked if that is more
	Hang  string        // why it hangs, if it does
}

// Start looks until the process ends, and passes each look to seen unless that is nil.
// At a hang it prints the reason and the stacks, as a panic does, and exits.
func Start(seen func(Look)) *Dog {
	d := new(Dog)
	go func() {
		for {
			time.Sleep(Period)
			look := d.look(cpuTime(), stacks)
			if look.Hang != "" {
				fmt.Fprintf(os.Stderr, "%s\n\n%s\n", look.Hang, stacks())
				os.Exit(2)
			}
			if seen != nil {
				seen(look)
			}
		}
	}()
	return d
}

// Begin starts an execution that may use so much time.
func (d *Dog) Begin(input []byte, limit time.Duration) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.current = execution{input: input, limit: limit}
}

// End stops watching until the next Begin.
func (d *Dog) End() { d.Begin(nil, 0) }

func (d *Dog) look(cpu time.Duration, stacks func() string) Look {
	d.mu.Lock()
	defer d.mu.Unlock()
	e := &d.current
	if e.limit == 0 {
		return Look{}
	}
	switch e.looks++; {
	case e.looks == 1:
		e.cpu = cpu
	case canRun(stacks()):
		e.blocked = 0
	default:
		e.blocked++
	}
	busy, blocked := cpu-e.cpu, time.Duration(e.blocked)*Period
	look := Look{Input: append([]byte{}, e.input...), Looks: e.looks, Used: max(busy, blocked)}
	if limit := e.limit.Round(time.Second); busy > e.limit {
		look.Hang = fmt.Sprintf("hang: no answer after %v of processor time", limit)
	} else if blocked > e.limit {
		look.Hang = fmt.Sprintf("hang: blocked for %v", limit)
	}
	return look
}

// stacks has those of all goroutines but the caller.
func stacks() string {
	buf := make([]byte, 1<<16)
	_, others, _ := strings.Cut(string(buf[:runtime.Stack(buf, true)]), "\n\n")
	return others
}

// canRun reports whether some goroutine lacks only a core.
func canRun(stacks string) bool {
	return strings.Contains(stacks, " [runn") || strings.Contains(stacks, " [preempted") || strings.Contains(stacks, " [GC ")
}
