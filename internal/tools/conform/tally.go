package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/format/casefile"
)

// A row counts some things of one kind. A campaign must have seen each.
type row struct {
	title  string
	names  []string
	counts map[string]int
}

func newRow(title string, names ...string) row { return row{title, names, map[string]int{}} }

// A tally counts what the two agreed on.
type tally struct {
	generated, stored, leftOut, writes, refused, alsoLegal int

	shapes, algorithms, blockings, readings, rarities, ways, events row
}

func newTally() *tally {
	t := &tally{
		shapes:     newRow("runs by shape", storedShape),
		algorithms: newRow("runs by algorithm", casefile.Strings(casefile.Algorithms)...),
		blockings:  newRow("runs by blocking rule", casefile.Strings(casefile.Blockings)...),
		readings:   newRow("runs by reading"),
		rarities:   newRow("runs with a rare event", rarities[:]...),
		ways:       newRow("refused changes by kind", ways...),
		events:     newRow("refused changes by event", inStep, inMerge, inMatching, inRecolor),
	}
	for _, s := range shapes {
		t.shapes.names = append(t.shapes.names, s.Name)
	}
	for _, r := range readings {
		t.readings.names = append(t.readings.names, r.name)
	}
	return t
}

func (t *tally) rows() []row {
	return []row{t.shapes, t.algorithms, t.blockings, t.readings, t.rarities, t.ways, t.events}
}

func (t *tally) add(c *comparison) {
	switch {
	case c.leftOut:
		t.leftOut++
		return
	case c.shape == storedShape:
		t.stored++
	default:
		t.generated++
	}
	t.writes, t.refused, t.alsoLegal = t.writes+len(c.writes), t.refused+len(c.refused), t.alsoLegal+c.alsoLegal
	t.shapes.counts[c.shape]++
	t.algorithms.counts[string(c.Algorithm)]++
	t.blockings.counts[string(c.Blocking)]++
	t.readings.counts[c.reading]++
	for i, seen := range c.reached.seen {
		if seen {
			t.rarities.counts[rarities[i]]++
		}
	}
	for _, x := range c.refused {
		t.ways.counts[x.way]++
		t.events.counts[x.event]++
	}
}

// unseen lists what no run had.
func (t *tally) unseen() (names []string) {
	for _, r := range t.rows() {
		names = append(names, slices.DeleteFunc(slices.Clone(r.names), func(name string) bool { return r.counts[name] > 0 })...)
	}
	return names
}

func (t *tally) print(w io.Writer) {
	for _, r := range t.rows() {
		var cells []string
		for _, name := range r.names {
			cells = append(cells, fmt.Sprintf("%s %d", name, r.counts[name]))
		}
		fmt.Fprintf(w, "%s: %s\n", r.title, strings.Join(cells, ", "))
	}
	fmt.Fprintf(w, "accepted: %d generated runs and %d stored ones, with %d writes\n", t.generated, t.stored, t.writes)
	fmt.Fprintf(w, "changed writes: %d refused, and %d accepted as another legal choice\n", t.refused, t.alsoLegal)
	fmt.Fprintf(w, "left out: splitting, and %d cases too large to derandomize\n", t.leftOut)
}
