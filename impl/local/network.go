package local

import "github.com/vizing-audit/vizing/spec"

// A numbering gives the vertices that a call touches the numbers 0, 1, …, so
// that its cost does not depend on the size of the graph.
type numbering struct {
	vertices []spec.Vertex // by number
	plusOne  []int32       // by vertex; 0 if it has no number
}

// reset forgets all numbers, and makes room for a graph of n vertices.
func (x *numbering) reset(n int) {
	for _, v := range x.vertices {
		x.plusOne[v] = 0
	}
	x.vertices = x.vertices[:0]
	if len(x.plusOne) < n {
		x.plusOne = make([]int32, max(n, 2*len(x.plusOne)))
	}
}

func (x *numbering) number(v spec.Vertex) int32 {
	if x.plusOne[v] == 0 {
		x.vertices = append(x.vertices, v)
		x.plusOne[v] = int32(len(x.vertices))
	}
	return x.plusOne[v] - 1
}

// A network is the subgraph that a list of edges forms. Its nodes are their
// ends, and a node's ports are numbered from 0 in the order of the list.
type network struct {
	numbering
	first []int32 // the ports of node v are at first[v]:first[v+1] in wires and turns
	wires []wire
	turns []int32 // when the node speaks first on this port, or noTurn
	ends  [][2]end
}

const noTurn = -1

// An end is a port of a node.
type end struct{ node, port int32 }

// A wire leads from a port to the far end of an edge.
type wire struct {
	end
	edge int32 // a position in the list
}

// build lays out the network and leaves the turns to the caller.
func (net *network) build(g *spec.Graph, edges []spec.Edge) {
	net.reset(g.N())
	first := resize(net.first, min(2*len(edges), g.N())+1)
	clear(first)
	ends := resize(net.ends, len(edges))
	for i, e := range edges {
		u, v := g.Ends(e)
		a, b := net.number(u), net.number(v)
		ends[i] = [2]end{{a, first[a+1]}, {b, first[b+1]}}
		first[a+1]++
		first[b+1]++
	}
	first = first[:len(net.vertices)+1]
	sum := int32(0)
	for v, degree := range first {
		sum += degree
		first[v] = sum
	}
	wires := resize(net.wires, 2*len(edges))
	for i := range ends {
		a, b := ends[i][0], ends[i][1]
		wires[first[a.node]+a.port] = wire{b, int32(i)}
		wires[first[b.node]+b.port] = wire{a, int32(i)}
	}
	net.first, net.ends, net.wires, net.turns = first, ends, wires, resize(net.turns, len(wires))
}

// An agenda is a node's place in its turns, which rise with the ports. Turn t
// takes two rounds: a request is sent in round 2t, and its answer in round 2t+1.
type agenda struct{ port int32 }

// step gives the port whose turn starts in this round, or -1, and the alarm for
// the turn after that.
func (a *agenda) step(turns []int32, round alarm) (port int32, next alarm) {
	for port = -1; int(a.port) < len(turns); a.port++ {
		start := 2 * alarm(turns[a.port])
		if start > round {
			return port, start
		}
		if start == round {
			port = a.port
		}
	}
	return port, listen
}
