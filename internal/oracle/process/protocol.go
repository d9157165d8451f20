package process

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// ParseGraph reads the text that a colorer gets. Unlike the readers of graph files it keeps
// the ids as they are, since a failure may depend on them.
func ParseGraph(text []byte) (oracle.Edges, error) { return parseGraph(text, 1) }

func parseGraph(text []byte, firstLine int) (oracle.Edges, error) {
	var edges oracle.Edges
	err := eachLine(text, firstLine, 2, func(n [3]int64) error {
		if min(n[0], n[1]) < 0 || max(n[0], n[1]) > oracle.MaxID {
			return fmt.Errorf("a vertex must be from 0 to %d", oracle.MaxID)
		}
		edges = append(edges, [2]spec.Vertex{spec.Vertex(n[0]), spec.Vertex(n[1])})
		return nil
	})
	if err == nil {
		_, err = edges.Graph()
	}
	return edges, err
}

// ParseGraphs reads the text that a colorer gets under Batch. The last line "end" may be left out.
func ParseGraphs(text []byte) (graphs []oracle.Edges, err error) {
	parts, firstLines, number := [][]byte{nil}, []int{1}, 0
	for line := range bytes.Lines(text) {
		if number++; isEnd(line) {
			parts, firstLines = append(parts, nil), append(firstLines, number+1)
		} else {
			parts[len(parts)-1] = append(parts[len(parts)-1], line...)
		}
	}
	if last := len(parts) - 1; last > 0 && len(bytes.TrimSpace(parts[last])) == 0 {
		parts = parts[:last]
	}
	graphs = make([]oracle.Edges, len(parts))
	for i, part := range parts {
		if graphs[i], err = parseGraph(part, firstLines[i]); err != nil {
			return nil, err
		}
	}
	return graphs, nil
}

// Parse reads a colorer's output.
func Parse(text []byte) oracle.Answer {
	var answer oracle.Answer
	err := eachLine(text, 1, 3, func(n [3]int64) error {
		entry := verify.Entry{U: spec.Vertex(n[0]), V: spec.Vertex(n[1]), Color: n[2]}
		if int64(entry.U) != n[0] || int64(entry.V) != n[1] {
			return errors.New("no vertex has so large an id")
		}
		answer.Entries = append(answer.Entries, entry)
		return nil
	})
	if err != nil {
		answer.Reason = oracle.Unreadable
		answer.Detail = fmt.Sprintf(`unreadable output: %v; print only "u v color" lines, and all else to standard error`, err)
	}
	return answer
}

// eachLine hands over the numbers of each line that is not blank.
func eachLine(text []byte, firstLine, count int, use func([3]int64) error) error {
	number := firstLine - 1
	for line := range strings.Lines(string(bytes.TrimPrefix(text, []byte("\uFEFF")))) {
		number++
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		n, err := integers(line, count)
		if err == nil {
			err = use(n)
		}
		if err != nil {
			return fmt.Errorf("line %d, %.60q: %w", number, line, err)
		}
	}
	return nil
}

func integers(line string, count int) (n [3]int64, err error) {
	i := 0
	for field := range strings.FieldsSeq(line) {
		if i < count {
			if n[i], err = strconv.ParseInt(field, 10, 64); errors.Is(err, strconv.ErrRange) {
				return n, fmt.Errorf("%.30s does not fit a signed 64-bit integer", field)
			} else if err != nil {
				return n, fmt.Errorf("%.30q is not an integer", field)
			}
		}
		i++
	}
	if i != count {
		return n, fmt.Errorf("want %d numbers, found %d", count, i)
	}
	return n, nil
}
