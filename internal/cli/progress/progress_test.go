package progress

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

func TestSilentOffATerminal(t *testing.T) {
	f, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	for _, b := range []*Bar{New(f, "work", 3), New(new(bytes.Buffer), "work", -1)} {
		b.Add(1)
		if b.Done(); b != nil {
			t.Error("a bar was started")
		}
	}
}

func TestShortWorkShowsNothing(t *testing.T) {
	var out bytes.Buffer
	b := start(&out, "work", 3, time.Hour)
	b.Add(3)
	b.Done()
	if b.Done(); out.Len() > 0 {
		t.Errorf("got %q", &out)
	}
}

// A screen signals once it has shown the wanted text.
type screen struct {
	text, want string
	shown      chan struct{}
}

func (s *screen) Write(p []byte) (int, error) {
	if !strings.Contains(s.text, s.want) && strings.Contains(string(p), s.want) {
		close(s.shown)
	}
	s.text += string(p)
	return len(p), nil
}

func TestLongWorkIsShownAndErased(t *testing.T) {
	for total, want := range map[int64]string{1000: "400/1000", -1: "400/-"} {
		s := &screen{want: want, shown: make(chan struct{})}
		b := start(s, "work", total, 0)
		var workers sync.WaitGroup
		for range 400 {
			workers.Go(func() { b.Add(1) })
		}
		workers.Wait()
		<-s.shown
		b.Done()
		lines := strings.FieldsFunc(s.text, func(r rune) bool { return r == '\r' })
		if !strings.Contains(s.text, "work") || strings.TrimSpace(lines[len(lines)-1]) != "" {
			t.Errorf("got %q", s.text)
		}
	}
}
