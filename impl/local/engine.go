package local

import (
	"cmp"
	"slices"
)

// A broadcastProgram is one round at one node, for algorithms in which a node
// tells all its neighbors the same number. The node repeats post in every round
// until it next runs, and after it halts. heard has what its neighbors posted in
// the round before, in no order and perhaps with repeats; the node may overwrite it.
type broadcastProgram[Params, State any] func(p Params, s *State, round alarm, heard []int64) (post int64, next alarm)

// An audience says who hears whom.
type audience interface {
	// hear appends the posts of the neighbors of v.
	hear(heard []int64, v int32, posts []int64) []int64
}

// A broadcastEngine runs a broadcastProgram at one node for each of its states.
type broadcastEngine[Params, State any] struct {
	clock
	states       []State
	posts, heard []int64
	fresh        []freshPost // held back until the round ends
}

type freshPost struct {
	node int32
	post int64
}

func (e *broadcastEngine[Params, State]) run(net audience, program broadcastProgram[Params, State], p Params, rounds int64) error {
	e.posts, e.heard = resize(e.posts, len(e.states)), e.heard[:0]
	e.start(len(e.states), rounds)
	for running := true; running; running = e.advance() {
		e.fresh = e.fresh[:0]
		for _, v := range e.due {
			if e.round > 0 {
				e.heard = net.hear(e.heard[:0], v, e.posts)
			}
			post, next := program(p, &e.states[v], e.round, e.heard)
			e.fresh = append(e.fresh, freshPost{v, post})
			e.set(v, next)
		}
		for _, f := range e.fresh {
			e.posts[f.node] = f.post
		}
	}
	return e.overdue()
}

// A mailProgram is one round at one node, for algorithms in which a node writes
// to single neighbors, at most once a port and round. Mail wakes its receiver.
type mailProgram[State, Body any] func(s *State, round alarm, m *mailbox[Body]) (next alarm)

// A mailbox is all that a node sees of the network.
type mailbox[Body any] struct {
	turns []int32        // the node's input: a turn for each of its ports
	in    []letter[Body] // by rising port
	out   []letter[Body]
}

type letter[Body any] struct {
	body Body
	port int32
}

func (m *mailbox[Body]) send(port int32, body Body) {
	m.out = append(m.out, letter[Body]{body, port})
}

// A mailEngine runs a mailProgram at each node of a network.
type mailEngine[State, Body any] struct {
	clock
	states  []State
	box     mailbox[Body]
	transit []letter[Body] // held back until the round ends; port indexes the network's wires
	inboxes []letter[Body] // laid out like the wires
	unread  []int32        // by node
}

func (e *mailEngine[State, Body]) run(net *network, program mailProgram[State, Body], rounds int64) error {
	e.inboxes, e.unread = resize(e.inboxes, len(net.wires)), resize(e.unread, len(e.states))
	clear(e.unread)
	e.start(len(e.states), rounds)
	for running := true; running; running = e.advance() {
		e.transit = e.transit[:0]
		for _, v := range e.due {
			if !e.rings(v) {
				continue
			}
			lo, hi := net.first[v], net.first[v+1]
			e.box.turns = net.turns[lo:hi:hi]
			e.box.in = e.inboxes[lo : lo+e.unread[v] : hi]
			if e.unread[v] > 1 {
				// The order of arrival would tell the node about far parts of the graph.
				slices.SortFunc(e.box.in, func(a, b letter[Body]) int { return cmp.Compare(a.port, b.port) })
			}
			e.unread[v], e.box.out = 0, e.box.out[:0]
			e.set(v, program(&e.states[v], e.round, &e.box))
			for _, l := range e.box.out {
				if l.port < 0 || l.port >= hi-lo {
					panic("local: a node wrote to a port that it does not have")
				}
				e.transit = append(e.transit, letter[Body]{l.body, lo + l.port})
			}
		}
		e.deliver(net)
	}
	return e.overdue()
}

func (e *mailEngine[State, Body]) deliver(net *network) {
	for _, l := range e.transit {
		w := net.wires[l.port]
		if e.alarms[w.node] == halt {
			continue
		}
		e.inboxes[net.first[w.node]+e.unread[w.node]] = letter[Body]{l.body, w.port}
		e.unread[w.node]++
		if e.alarms[w.node] != e.round+1 {
			e.set(w.node, e.round+1)
		}
	}
}
