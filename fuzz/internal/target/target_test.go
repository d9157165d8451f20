package target

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func TestSeedsReachWhatIsRequired(t *testing.T) {
	j := Judge{Reading: spec.Repaired()}
	for _, target := range All {
		counts, seeds := Counts{}, target.Seeds()
		for _, data := range seeds[:min(len(seeds), 64)] {
			if target.Decode == nil {
				counts.Add(Read(data).Counts)
			} else {
				counts.Add(j.Case(target.Decode(data)).Counts)
			}
		}
		for _, name := range target.Required {
			if t.Logf("%s: %d %s", target.Name, counts[name], name); counts[name] < 10 {
				t.Errorf("that is too few")
			}
		}
		if target == Cases && counts[WideFans]+counts[WidePaths] > 0 {
			t.Errorf("small cases count as wide: %v", counts)
		}
	}
}

func TestATargetPanicsOnlyOnANewFailure(t *testing.T) {
	j := &Judge{Reading: spec.Literal(), Known: map[string]bool{}}
	defer func(old func() *Judge) { judge = old }(judge)
	judge = func() *Judge { return j }
	panics := func(data []byte) (p any) {
		defer func() { p = recover() }()
		FuzzCase(data)
		return nil
	}
	for _, data := range Cases.Seeds()[:100] {
		found := j.Case(Cases.Decode(data).With(j.Reading)).New
		if p := panics(data); (p != nil) != (len(found) > 0) {
			t.Fatalf("it finds %v, and panics with %v", found, p)
		}
		for _, f := range found {
			j.Known[f.Name] = true
		}
		if p := panics(data); p != nil {
			t.Fatalf("all is known, and it panics with %v", p)
		}
	}
	if len(j.Known) == 0 {
		t.Error("no seed fails")
	}
}

func TestAnInputThatIsNotReadIsNoWork(t *testing.T) {
	if v := Read(make([]byte, 1<<15)); v.Counts[Executions] != 0 {
		t.Errorf("%+v", v)
	}
}

func TestWrongColorsAreNamed(t *testing.T) {
	for want, colors := range map[string][]spec.Color{
		"": {1, 3}, "color/improper": {1, 1}, "color/missing-edge": {1, 0}, "color/too-many-colors": {1, 4},
	} {
		if got := append(wrongColors(graphgen.Path(3), colors), Failure{})[0].Name; got != want {
			t.Errorf("%v: %q, want %q", colors, got, want)
		}
	}
}

func TestNotesReachTheDriverOnce(t *testing.T) {
	s := &spooler{dir: t.TempDir(), counts: Counts{}}
	if err := os.WriteFile(filepath.Join(s.dir, "half.part"), []byte("count x"), 0o600); err != nil {
		t.Fatal(err)
	}
	s.write(Note{}, false) // idle
	s.counts[WideFans] = 7
	s.write(Note{Overdue: true}, true)
	s.crashed(nil, errors.New("two words\nand more"))
	for _, want := range [][]Note{{
		{Counts: Counts{WideFans: 7}, Overdue: true},
		{Counts: Counts{}, Suspect: []byte{}, Crash: "panic: two words"},
	}, nil} {
		if got, err := TakeNotes(s.dir); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, %v; want %+v", got, err, want)
		}
	}
}
