package target

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/watch"
)

// A Note is what a fuzzing process tells the driver. go-fuzz's own account is seconds late, counts
// crashes as work, and times a hang by the wall clock, so the driver goes by these.
type Note struct {
	Counts  Counts // since the last note
	Overdue bool   // the execution under way has used so much time that it may hang
	Suspect []byte // an input that is slow or has crashed, for the driver to run again; or nil
	Crash   string // the first line of its panic
}

const (
	slowLooks = 4 // an execution that the watchdog has seen this often is a suspect
	overdue   = time.Second
	// lastResort ends a hang that the driver cannot repeat. Instrumented code is many times slower.
	lastResort = time.Minute
)

// A spooler leaves notes in a folder, a file for each.
type spooler struct {
	dir string
	dog *watch.Dog

	mu     sync.Mutex
	counts Counts
	notes  int
}

// spool is nil unless the driver runs this process.
var spool = sync.OnceValue(func() *spooler {
	s := &spooler{dir: os.Getenv(EnvSpool), counts: Counts{}}
	if s.dir == "" {
		return nil
	}
	s.dog = watch.Start(func(look watch.Look) {
		n := Note{Overdue: look.Used >= overdue}
		if look.Looks == slowLooks {
			n.Suspect = look.Input
		}
		s.write(n, look.Looks > 0)
	})
	return s
})

func (s *spooler) begin(data []byte) { s.dog.Begin(data, lastResort) }

func (s *spooler) end(counts Counts) {
	s.dog.End()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.counts.Add(counts)
}

func (s *spooler) crashed(data []byte, panicked any) {
	first, _, _ := strings.Cut(fmt.Sprint(panicked), "\n")
	s.write(Note{Suspect: append([]byte{}, data...), Crash: "panic: " + first}, true)
}

// write keeps quiet about an idle process, so that silence means a stall. A note that
// cannot be written is lost, which can only make the search count for less.
func (s *spooler) write(n Note, busy bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !busy && len(s.counts) == 0 {
		return
	}
	n.Counts, s.counts = s.counts, Counts{}
	s.notes++
	path := filepath.Join(s.dir, fmt.Sprint(os.Getpid(), "-", s.notes))
	if os.WriteFile(path+".part", n.Format(), 0o600) == nil {
		os.Rename(path+".part", path)
	}
}

// Format uses no JSON, since go-fuzz would take that for coverage of the readers.
func (n Note) Format() []byte {
	var b bytes.Buffer
	for name, count := range n.Counts {
		fmt.Fprintf(&b, "count %d %s\n", count, name)
	}
	if n.Overdue {
		b.WriteString("overdue\n")
	}
	if n.Suspect != nil {
		fmt.Fprintf(&b, "suspect %x %s\n", n.Suspect, n.Crash)
	}
	return b.Bytes()
}

// TakeNotes reads the notes in a folder, and removes them.
func TakeNotes(dir string) (notes []Note, err error) {
	entries, err := os.ReadDir(dir)
	for _, e := range entries {
		path := filepath.Join(dir, e.Name())
		if filepath.Ext(path) == ".part" {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		n, err := parseNote(string(text))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if err := os.Remove(path); err != nil {
			return nil, err
		}
		notes = append(notes, n)
	}
	return notes, err
}

func parseNote(text string) (n Note, err error) {
	n.Counts = Counts{}
	for line := range strings.Lines(text) {
		kind, rest, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		value, words, _ := strings.Cut(rest, " ")
		switch kind {
		case "count":
			n.Counts[words], err = strconv.ParseInt(value, 10, 64)
		case "overdue":
			n.Overdue = true
		case "suspect":
			n.Crash = words
			n.Suspect, err = hex.AppendDecode([]byte{}, []byte(value))
		}
		if err != nil {
			break
		}
	}
	return n, err
}
