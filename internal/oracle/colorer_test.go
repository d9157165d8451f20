package oracle_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/spec"
)

// A colorer is a textbook Δ+1 colorer, by fans and alternating paths, in which
// one named bug can be switched on. With no bug it is right.
type colorer struct {
	bug     string
	eager   bool            // builds a fan even if a color is free at both ends
	ctx     context.Context // lets a test end a loop that never would
	out     io.Writer
	palette int
	slots   [][]spec.Vertex // slots[v][c] is 1 + the neighbor of v by color c, or 0
}

const none = -1

func color(ctx context.Context, bug string, edges oracle.Edges, out io.Writer) {
	c := &colorer{ctx: ctx, out: out}
	bug, c.eager = strings.CutPrefix(bug, "eager-")
	c.bug = bug
	g, err := c.read(edges).Graph()
	if err != nil {
		panic(err)
	}
	c.palette, c.slots = g.MaxDegree()+1, make([][]spec.Vertex, g.N())
	switch bug {
	case "assumes-an-edge":
		_ = edges[0] // the start of a running maximum
	case "counts-distinct-ids":
		distinct := map[spec.Vertex]bool{}
		for _, e := range edges {
			distinct[e[0]], distinct[e[1]] = true, true
		}
		c.slots = c.slots[:len(distinct)]
	case "greedy":
		c.palette *= 2
	}
	for _, e := range g.Edges() {
		c.add(e[0], e[1])
	}
	c.print(g)
}

func (c *colorer) read(edges oracle.Edges) oracle.Edges {
	var kept oracle.Edges
	for _, e := range edges {
		if c.bug == "16-bit-ids" {
			e = [2]spec.Vertex{e[0] & 0xffff, e[1] & 0xffff}
		}
		if c.bug != "assumes-u-below-v" || e[0] < e[1] {
			kept = append(kept, e)
		}
	}
	return kept
}

func (c *colorer) at(v spec.Vertex, color int) spec.Vertex {
	if color >= len(c.slots[v]) {
		return none
	}
	return c.slots[v][color] - 1
}

// free is the least color that is missing at both u and v, or none.
func (c *colorer) free(u, v spec.Vertex) int {
	for color := 0; color < c.palette; color++ {
		if color == 64 && c.bug == "bit-scan-wraps" {
			<-c.ctx.Done() // stands for a scan that starts over for ever
			panic("killed")
		}
		if c.at(u, color) == none && c.at(v, color) == none {
			return color
		}
	}
	return none
}

func (c *colorer) put(v spec.Vertex, color int, neighbor spec.Vertex) {
	if grow := color + 1 - len(c.slots[v]); grow > 0 {
		c.slots[v] = append(c.slots[v], make([]spec.Vertex, grow)...)
	}
	c.slots[v][color] = neighbor + 1
}

func (c *colorer) set(u, v spec.Vertex, color int)   { c.put(u, color, v); c.put(v, color, u) }
func (c *colorer) unset(u, v spec.Vertex, color int) { c.put(u, color, none); c.put(v, color, none) }

func (c *colorer) add(u, v spec.Vertex) {
	if color := c.free(u, v); color != none && !c.eager {
		c.set(u, v, color)
		return
	}
	if c.bug == "gives-up" {
		return
	}
	fan, β := []spec.Vertex{v}, c.free(v, v)
	for next := c.at(u, β); next != none; next = c.at(u, β) {
		if slices.Contains(fan, next) {
			if c.bug == "fan-revisits-leaves" {
				<-c.ctx.Done() // stands for a fan that goes round for ever
				panic("killed")
			}
			break
		}
		if len(fan) == 6 && c.bug == "fan-array-of-6" {
			panic("the fan overflows its array")
		}
		fan, β = append(fan, next), c.free(next, next)
	}
	if c.at(u, β) != none && c.bug != "never-swaps" {
		c.swap(u, β, c.free(u, u))
	}
	if i := slices.IndexFunc(fan, func(x spec.Vertex) bool { return c.at(x, β) == none }); c.bug != "shifts-whole-fan" {
		fan = fan[:i+1]
	}
	for i, x := range fan[1:] {
		color := slices.Index(c.slots[u], x+1)
		c.unset(u, x, color)
		c.set(u, fan[i], color)
	}
	c.set(u, fan[len(fan)-1], β)
}

// swap exchanges the colors on the alternating path that leaves u by colors[0].
func (c *colorer) swap(u spec.Vertex, colors ...int) {
	if c.bug == "debug-print" {
		fmt.Fprintln(c.out, "swapping from", u)
	}
	path := []spec.Vertex{u}
	for i := 0; c.at(path[i], colors[i%2]) != none; i++ {
		if i == 1024 && c.bug == "path-buffer-of-1024" {
			break
		}
		if i == 1000 && c.bug == "recursion-limit-of-1000" {
			panic("recursion is too deep")
		}
		path = append(path, c.at(path[i], colors[i%2]))
	}
	for i := range path[1:] {
		c.unset(path[i], path[i+1], colors[i%2])
	}
	for i := range path[1:] {
		c.set(path[i], path[i+1], colors[1-i%2])
	}
}

// colorOf takes an edge's color from whichever end still knows it.
func (c *colorer) colorOf(u, v spec.Vertex) int {
	color := max(slices.Index(c.slots[u], v+1), slices.Index(c.slots[v], u+1))
	switch c.bug {
	case "64-bit-mask":
		return min(color, 64) // the count of trailing ones in a full word
	case "8-bit-colors":
		return int(uint8(color))
	}
	return color
}

func (c *colorer) print(g *spec.Graph) {
	var buffer bytes.Buffer
	line := func(u, v spec.Vertex) {
		text := buffer.AvailableBuffer()
		for i, n := range [...]int{int(u), int(v), c.colorOf(u, v)} {
			text = append(strconv.AppendInt(text, int64(n), 10), "  \n"[i])
		}
		buffer.Write(text)
	}
	reached := map[spec.Vertex]bool{}
	if c.bug == "one-component" && g.M() > 0 {
		reach(g, g.Edges()[0][0], reached)
	}
	for _, e := range g.Edges() {
		if c.bug == "one-component" && !reached[e[0]] {
			continue
		}
		line(e[0], e[1])
		if c.bug == "prints-both-directions" {
			line(e[1], e[0])
		}
		if c.bug == "prints-ids-from-1" {
			buffer.Reset()
			fmt.Fprintln(c.out, e[0]+1, e[1]+1, c.colorOf(e[0], e[1]))
		}
	}
	for buffer.Len() > 4096 && c.bug == "never-resets-buffer" {
		if _, err := c.out.Write(buffer.Bytes()); err != nil {
			return
		}
	}
	if c.bug == "ignores-short-write" {
		buffer.Truncate(min(buffer.Len(), 4096))
	}
	c.out.Write(buffer.Bytes())
}

func reach(g *spec.Graph, v spec.Vertex, reached map[spec.Vertex]bool) {
	reached[v] = true
	for _, arc := range g.Arcs(v) {
		if !reached[arc.To] {
			reach(g, arc.To, reached)
		}
	}
}
