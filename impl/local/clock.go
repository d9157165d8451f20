package local

import "fmt"

// An alarm is a node's answer to "when do you next run?": a later round, halt
// or listen. Round 0 is the computation before anything is sent, and what is
// sent in round t is read in round t+1, so a schedule of r rounds ends with round r.
type alarm int64

const (
	halt   alarm = -1 // the output is final, and mail is dropped
	listen alarm = -2 // run only on mail, and halt when the schedule ends
)

// A clock steps through the rounds in which some node runs, and skips the rest.
type clock struct {
	round, last alarm
	alarms      []alarm   // by node
	due, soon   []int32   // candidates for this round and the next
	later       []booking // a min-heap; entries that differ from alarms are stale
}

type booking struct {
	round alarm
	node  int32
}

// start makes every node due in round 0 of a schedule of the given length.
func (c *clock) start(nodes int, rounds int64) {
	c.round, c.last = 0, alarm(rounds)
	c.alarms, c.due = resize(c.alarms, nodes), resize(c.due, nodes)
	c.soon, c.later = c.soon[:0], c.later[:0]
	clear(c.alarms)
	for v := range c.due {
		c.due[v] = int32(v)
	}
}

// rings tells whether a candidate really runs in this round.
func (c *clock) rings(v int32) bool { return c.alarms[v] == c.round }

// set replaces the alarm of v.
func (c *clock) set(v int32, a alarm) {
	c.alarms[v] = a
	if a >= 0 {
		c.book(v, a)
	}
}

func (c *clock) book(v int32, a alarm) {
	switch {
	case a <= c.round:
		panic(fmt.Sprintf("local: in round %d, node %d set an alarm for round %d", c.round, v, a))
	case a == c.round+1:
		c.soon = append(c.soon, v)
	default:
		c.push(booking{a, v})
	}
}

// advance moves to the next round that has a candidate, if the schedule has one.
func (c *clock) advance() bool {
	c.due, c.soon = c.soon, c.due[:0]
	switch {
	case len(c.due) > 0:
		c.round++
	case len(c.later) > 0:
		c.round = c.later[0].round
	default:
		return false
	}
	for len(c.later) > 0 && c.later[0].round == c.round {
		c.due = append(c.due, c.pop())
	}
	return c.round <= c.last
}

// overdue reports a node that still has something to do after the schedule.
func (c *clock) overdue() error {
	if c.round <= c.last {
		return nil // advance ran out of bookings
	}
	for v, a := range c.alarms {
		if a >= 0 {
			return fmt.Errorf("node %d has not halted after the %d rounds of its schedule", v, c.last)
		}
	}
	return nil
}

// push and pop are written out because container/heap allocates for each entry.
func (c *clock) push(b booking) {
	c.later = append(c.later, b)
	h, i := c.later, len(c.later)-1
	for ; i > 0 && h[(i-1)/2].round > b.round; i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i] = b
}

func (c *clock) pop() int32 {
	h, n := c.later, len(c.later)-1
	top, b, i := h[0], h[n], 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && h[child+1].round < h[child].round {
			child++
		}
		if h[child].round >= b.round {
			break
		}
		h[i], i = h[child], child
	}
	h[i], c.later = b, h[:n]
	return top.node
}
