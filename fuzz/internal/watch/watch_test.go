package watch

import (
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

func TestOnlyTimeUsedOrBlockedMakesAHang(t *testing.T) {
	for _, x := range []struct {
		name, state string
		cpuPerLook  time.Duration
		renewed     bool
		want        string
	}{
		{"a loop", "runnable", Period, false, "processor time"},
		{"a loop on a busy machine", "runnable", Period / 50, false, "processor time"},
		{"a deadlock", "chan receive", 0, false, "blocked"},
		{"a sleep", "sleep", 0, false, "blocked"},
		{"starved", "runnable", time.Microsecond, false, ""},
		{"many short executions", "runnable", Period, true, ""},
	} {
		var d Dog
		var look Look
		for i := 0; i < 10_000 && look.Hang == ""; i++ {
			if i == 0 || x.renewed {
				d.Begin([]byte("input"), time.Second)
			}
			look = d.look(time.Hour+time.Duration(i)*x.cpuPerLook, func() string { return "goroutine 1 [" + x.state + "]:" })
		}
		if !strings.Contains(look.Hang, x.want) || (look.Hang == "") != (x.want == "") || string(look.Input) != "input" {
			t.Errorf("%s: %+v", x.name, look)
		}
		if d.End(); d.look(2*time.Hour, nil).Looks != 0 {
			t.Errorf("%s: still watched after its end", x.name)
		}
	}
}

// The dog reads the runtime's own words, which a new Go might change.
func TestARealLoopCanRunAndUsesTime(t *testing.T) {
	var stop atomic.Bool
	done, before := make(chan bool), cpuTime()
	go func() {
		for !stop.Load() {
		}
		close(done)
	}()
	if s := stacks(); !canRun(s) {
		t.Errorf("nothing can run in\n%s", s)
	}
	for cpuTime()-before < 20*time.Millisecond {
	}
	stop.Store(true)
	<-done
	for tries := 0; canRun(stacks()); tries++ {
		if time.Sleep(10 * time.Millisecond); tries == 1000 {
			t.Fatalf("something can run in\n%s", stacks())
		}
	}
}
