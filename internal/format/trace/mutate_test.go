package trace

import (
	"bytes"
	"fmt"
	"iter"
	"math"
	"regexp"
	"slices"
	"strconv"
)

// A mutant is a trace as a buggy or lazy program might have written it.
type mutant struct {
	text []byte
	line int    // from 1
	kind string // what was done, to which field of which event
}

var (
	eventName   = regexp.MustCompile(`"event":"(\w+)"`)
	keyOrNumber = regexp.MustCompile(`"\w+":|-?\d+`)
)

func linesOf(text []byte) [][]byte { return slices.Collect(bytes.Lines(text)) }

func nameOf(line []byte) string { return string(eventName.FindSubmatch(line)[1]) }

func replaced(lines [][]byte, from, to int, with ...[]byte) []byte {
	return bytes.Join(slices.Concat(lines[:from], with, lines[to:]), nil)
}

// mutants yields every change of one kind at one place after the first line.
func mutants(text []byte) iter.Seq[mutant] {
	return func(yield func(mutant) bool) {
		lines := linesOf(text)
		for i := 1; i < len(lines); i++ {
			line, name := lines[i], nameOf(lines[i])
			all := []mutant{
				{replaced(lines, i, i+1), i + 1, "drop " + name},
				{replaced(lines, i, i, line), i + 1, "repeat " + name},
			}
			if i+1 < len(lines) && !bytes.Equal(line, lines[i+1]) {
				all = append(all,
					mutant{replaced(lines, i, i+2, lines[i+1], line), i + 1, "swap " + name + " " + nameOf(lines[i+1])})
			}
			for _, edit := range slices.Concat(numberEdits(line), listEdits(line)) {
				changed := slices.Concat(line[:edit.from], []byte(edit.with), line[edit.to:])
				all = append(all, mutant{replaced(lines, i, i+1, changed), i + 1,
					fmt.Sprintf("%s %s.%s", edit.verb, name, keyAt(line, edit.from))})
			}
			for _, m := range all {
				if !yield(m) {
					return
				}
			}
		}
	}
}

type edit struct {
	from, to   int
	with, verb string
}

func keyAt(line []byte, at int) string {
	end := bytes.LastIndex(line[:at], []byte(`":`))
	return string(line[bytes.LastIndexByte(line[:end], '"')+1 : end])
}

func numberEdits(line []byte) (edits []edit) {
	for _, at := range keyOrNumber.FindAllIndex(line, -1) {
		if line[at[0]] == '"' {
			continue
		}
		x, _ := strconv.ParseInt(string(line[at[0]:at[1]]), 10, 32) // a big number counts as the greatest
		values := []int64{x - 1, x + 1, x + 2, 0, -1, math.MaxInt32, math.MinInt32}
		slices.Sort(values)
		for _, y := range slices.Compact(values) {
			if y != x {
				edits = append(edits, edit{at[0], at[1], strconv.FormatInt(y, 10), "change"})
			}
		}
	}
	return edits
}

// listEdits empties each list, and drops and repeats each of its items.
func listEdits(line []byte) (edits []edit) {
	for from := range line {
		if line[from] != '[' || line[from+1] == ']' {
			continue
		}
		to := from + 1
		for depth := 1; depth > 0; to++ {
			depth += map[byte]int{'[': 1, ']': -1}[line[to]]
		}
		var items [][]byte
		for item := range (value{text: line[from:to]}).pieces {
			items = append(items, item.text)
		}
		set := func(verb string, items [][]byte) {
			edits = append(edits, edit{from + 1, to - 1, string(bytes.Join(items, []byte(","))), verb})
		}
		set("empty", nil)
		for i := range items {
			set("shorten", slices.Concat(items[:i], items[i+1:]))
			set("lengthen", slices.Concat(items[:i+1], items[i:]))
		}
	}
	return edits
}
