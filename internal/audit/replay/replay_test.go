package replay

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func TestSaveNeverReplacesAnotherCase(t *testing.T) {
	root, f := t.TempDir(), audit.Failure{Claim: spec.Proper, Cause: "clash"}
	for _, x := range []struct {
		leaves int
		want   string
	}{{1, "proper_clash.json"}, {2, "proper_clash_2.json"}, {1, "proper_clash.json"}, {2, "proper_clash_2.json"}} {
		if path, err := Save(filepath.Join(root, "new"), f, casefile.New(graphgen.Star(x.leaves))); err != nil ||
			filepath.Base(path) != x.want {
			t.Errorf("saved as %s, want %s: %v", path, x.want, err)
		}
	}
	if entries, err := Load(root); err != nil || len(entries) != 2 || entries[0].G.M() != 1 || entries[1].G.M() != 2 {
		t.Errorf("loaded %v: %v", entries, err)
	}
}

func TestLoadNamesABadFileAndPassesOverOthers(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, x := range []struct{ name, want string }{{"notes.txt", ""}, {"bad.json", "bad.json:2"}} {
		if err := os.WriteFile(x.name, []byte("{\n\"version\": 9}"), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := Load("."); (err == nil) != (x.want == "") || err != nil && !strings.Contains(err.Error(), x.want) {
			t.Errorf("with %s: error %v, want %q", x.name, err, x.want)
		}
	}
}

func TestAFailureOfTheRepairedReadingIsNeverKnown(t *testing.T) {
	entry := func(reading spec.Amendments, cause string) Entry {
		c := casefile.New(nil).With(reading)
		c.Expect = &casefile.Expectation{Violated: map[string][]string{"proper": {cause}}}
		return Entry{Case: c}
	}
	known := Known([]Entry{entry(spec.Literal(), "old"), entry(spec.Repaired(), "new"), {Case: casefile.New(nil)}})
	if got := slices.Sorted(maps.Keys(known)); !slices.Equal(got, []string{"proper/old"}) {
		t.Errorf("known: %v", got)
	}
}
