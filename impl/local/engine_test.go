package local

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func networkOf(n int, edges ...[2]spec.Vertex) *network {
	net := new(network)
	net.build(graphOf(n, edges), upTo[spec.Edge](len(edges)))
	return net
}

func wantOverdue(t *testing.T, err error) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), "has not halted") {
		t.Errorf("got %v, want a report of a node that has not halted", err)
	}
}

func TestPostsTravelOneHopARound(t *testing.T) {
	chain := &forestBuffers{next: []int32{-1, 0, 1, 2, 3}}
	flood := func(stop alarm, s *int64, round alarm, heard []int64) (int64, alarm) {
		*s = slices.Max(append(heard, *s))
		if round == stop {
			return *s, halt
		}
		return *s, round + 1
	}
	e := broadcastEngine[alarm, int64]{states: []int64{7, 0, 0, 0, 0}}
	if err := e.run(chain, flood, 2, 2); err != nil || !slices.Equal(e.states, []int64{7, 7, 7, 0, 0}) {
		t.Errorf("after 2 rounds: %v, %v", e.states, err)
	}
	wantOverdue(t, e.run(chain, flood, 3, 2))
}

func TestMailTravelsOneHopARound(t *testing.T) {
	path := networkOf(4, [2]spec.Vertex{0, 1}, [2]spec.Vertex{1, 2}, [2]spec.Vertex{2, 3})
	const start = math.MaxInt64 / 2 // reached only if idle rounds are free
	relay := func(s *alarm, round alarm, m *mailbox[bool]) alarm {
		if round == 0 {
			return *s
		}
		*s = round
		m.send(int32(len(m.turns)-1), true)
		return halt
	}
	e := mailEngine[alarm, bool]{states: []alarm{start, listen, start + 9, listen}}
	if err := e.run(path, relay, start+3); err != nil || !slices.Equal(e.states, []alarm{start, start + 1, start + 2, start + 3}) {
		t.Errorf("rounds of arrival: %v, %v", e.states, err)
	}
	e.states = []alarm{start, listen, listen, listen}
	wantOverdue(t, e.run(path, relay, start+2))
	e.states = []alarm{halt, listen, 6, listen}
	wantOverdue(t, e.run(path, relay, 5))
}

func TestInboxIsSortedByPort(t *testing.T) {
	// Node 1 runs before node 2, but is on the later port of node 3.
	net := networkOf(4, [2]spec.Vertex{0, 1}, [2]spec.Vertex{2, 3}, [2]spec.Vertex{1, 3})
	greet := func(s *[]int32, round alarm, m *mailbox[bool]) alarm {
		for _, l := range m.in {
			*s = append(*s, l.port)
		}
		for port := 0; round == 0 && port < len(m.turns); port++ {
			m.send(int32(port), true)
		}
		return listen
	}
	e := mailEngine[[]int32, bool]{states: make([][]int32, 4)}
	if err := e.run(net, greet, 1); err != nil || !slices.Equal(e.states[3], []int32{0, 1}) {
		t.Errorf("ports read: %v, %v", e.states, err)
	}
}

func TestBrokenPreconditionsPanic(t *testing.T) {
	g, both := starOf(9, 0, 2), []spec.Edge{0, 1}
	mail := func(program mailProgram[bool, bool]) {
		e := mailEngine[bool, bool]{states: make([]bool, 2)}
		must(e.run(networkOf(2, [2]spec.Vertex{0, 1}), program, 5))
	}
	for _, c := range []namedCall{
		{"more colors", func() { new(Runner).ColorPower(g, nil, 1, 2) }},
		{"out of range", func() { new(Runner).ColorPseudoforest([]int64{4}, []int32{-1}, 4) }},
		{"same at both ends", func() { new(Runner).ColorPseudoforest([]int64{1}, []int32{0}, 4) }},
		{"one side", func() { new(Runner).MaximalMatchingFrom(g, both, odd) }},
		{"more than ℓ", func() { new(Runner).ColorEdges(g, both, 1) }},
		{"set an alarm", func() { mail(func(*bool, alarm, *mailbox[bool]) alarm { return 0 }) }},
		{"port", func() { mail(func(_ *bool, _ alarm, m *mailbox[bool]) alarm { m.send(1, true); return halt }) }},
	} {
		t.Run(c.name, func(t *testing.T) {
			defer func() {
				if message, _ := recover().(string); !strings.Contains(message, c.name) {
					t.Errorf("panicked with %q", message)
				}
			}()
			c.call()
		})
	}
}

func TestWarmRunnerDoesNotAllocate(t *testing.T) {
	for _, c := range smallCalls() {
		c.call()
		if n := testing.AllocsPerRun(5, c.call); n != 0 {
			t.Errorf("%s allocates %v times", c.name, n)
		}
	}
}
