package graphio

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"
)

// endless repeats a block for ever.
type endless struct {
	block []byte
	at    int
}

func repeating(text []byte) *endless { return &endless{block: bytes.Repeat(text, 1+4096/len(text))} }

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.block[e.at:])
	e.at = (e.at + n) % len(e.block)
	return n, nil
}

func TestEndlessInputIsRefused(t *testing.T) {
	for want, r := range map[string]io.Reader{
		"in:2: the line is longer": io.MultiReader(strings.NewReader("1 2\n"), repeating([]byte("a"))),
		"unpacks past the limit":   repeating(gzipped(strings.Repeat("# "+strings.Repeat(" ", 1<<12)+"\n", 1<<10))),
		"in:1: an XML tag or text": io.MultiReader(strings.NewReader("<graphml>"), repeating([]byte("a"))),
	} {
		if _, _, err := readAll(r, "in", Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestMemoryFollowsTheData(t *testing.T) {
	var nodes strings.Builder
	for v := range 3000 {
		fmt.Fprint(&nodes, v, " ")
	}
	for _, x := range []example{
		{text: "p edge 4000000000 1\n", err: "limit"},
		{text: "p edge 99999999 300000000\ne 1 2\n", edges: "1~2", warning: "left out & may be cut"},
		{text: "1 999999999\n", edges: "1~999999999"},
		{text: ":~~?B~~~~\n", warning: "left out"},
		{text: "~~?B~~~~\n", err: "too short"},
		{text: banner + "array real general\n9000000 9000001\n1\n", edges: "r1~c1", warning: "left out & may be cut"},
		{text: "graph { {" + nodes.String() + "} -- {" + nodes.String() + "} }", err: "imply more edges"},
		{text: "a " + strings.Repeat("b", maxName+1), err: "longer than the limit"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		x.check(t, strings.NewReader(x.text))
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; used > 8<<20 {
			t.Errorf("%.40q took %d bytes", x.text, used)
		}
	}
}

func TestAFailedReadIsNeverTheEnd(t *testing.T) {
	broken := errors.New("broken")
	for _, text := range []string{"1 2\n2 3\n", "p edge 2 1\ne 1 2\n", "Bw\nBw\n",
		"graph {}\n", graphMLFile("<graph/>"), "3 2\n2\n1 3\n2\n"} {
		if _, _, err := readAll(io.MultiReader(strings.NewReader(text), iotest.ErrReader(broken)),
			"in", Options{}); !errors.Is(err, broken) {
			t.Errorf("%q: got %v", text, err)
		}
		packed := gzipped(text)
		if _, _, err := readAll(bytes.NewReader(packed[:len(packed)-4]), "in", Options{}); err == nil ||
			!strings.Contains(err.Error(), "cut short") {
			t.Errorf("%q cut: got %v", text, err)
		}
	}
}

func TestCancelEndsABlockedRead(t *testing.T) {
	for _, text := range []string{"", "1 2\n2 3\n", "graph { a", "<graphml>", `{"version"`} {
		ctx, cancel := context.WithCancel(t.Context())
		pipe, w := io.Pipe()
		go func() {
			io.WriteString(w, text)
			cancel()
		}()
		r, err := NewReader(pipe, "stdin", Options{Context: ctx})
		if err == nil && r.Kind() == KindGraph {
			_, err = r.Next()
		} else if err == nil {
			_, err = io.ReadAll(r.Text())
		}
		if w.Close(); !errors.Is(err, context.Canceled) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestGraph6IsStreamed(t *testing.T) {
	pipe, w := io.Pipe()
	defer w.Close()
	go io.WriteString(w, "Bw\nBw\nBw\nBw\n")
	r, err := NewReader(pipe, "stdin", Options{})
	for i := 0; err == nil && i < 4; i++ {
		_, err = r.Next() // blocks for ever if it waits for more
	}
	if err != nil {
		t.Fatal(err)
	}
}
