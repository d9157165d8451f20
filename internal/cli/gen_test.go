package cli

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
)

func TestCountWritesTheCaseOfEachSeed(t *testing.T) {
	for _, family := range []string{"any", "fan-cycle --algorithm faster -T 2", "regular 10 3 --start stuck", "petersen"} {
		lines := slices.Collect(strings.Lines(wantExit(t, 0, "", "gen --count 5 --seed 7 "+family).stdout))
		if len(lines) != 5 {
			t.Fatalf("%s: %d lines", family, len(lines))
		}
		for k, line := range lines {
			c, err := casefile.Parse([]byte(line), family)
			if err != nil {
				t.Fatal(err)
			}
			if alone := wantExit(t, 0, "", fmt.Sprintf("gen --json --seed %d %s", 7+k, family)).stdout; string(c.Format()) != alone {
				t.Errorf("%s: line %d is %s, and that seed gives %s", family, k+1, line, alone)
			}
		}
	}
	wantExit(t, 2, "", "gen any --count 0", "at least 1")
}

func TestCommandsReadAStreamOfCases(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, file := range []string{"cases.jsonl", "cases.json", "cases"} {
		wantExit(t, 0, "", "gen fan-chain --blocking greedy --count 12 -o "+file)
		wantExit(t, 0, "", "audit "+file, file+":1: ", file+":12: ", "12 runs")
	}
	stream := fileText(t, "cases")
	wantExit(t, 0, strings.ReplaceAll(stream, "\n", "\r\n\n"), "audit -", "stdin:23: ", "12 runs")
	wantExit(t, 0, stream, "replay -", "12 passed")
	wantExit(t, 2, stream, "audit - --trace run.jsonl", "the input has more")
	wantExit(t, 0, wantExit(t, 0, stream, "color -").stdout, "verify cases - --colors 2delta")
	wantExit(t, 0, "", "gen petersen --count 1 -o one.jsonl")
	wantExit(t, 0, "", "audit one.jsonl", "one.jsonl: 10 vertices")
}

func TestABadCaseInAStreamIsNamedByItsLine(t *testing.T) {
	const good = `{"version":1,"edges":[[0,1,0]]}` + "\n"
	for _, bad := range []string{`{"version":1,"edges":[[0,0,0]]}`, `{"version":1,"edges":[[0,1`, `{"edges":[]}`, `{"version":1}`} {
		for before := range 4 {
			stream := strings.Repeat(good, before) + bad + "\n" + good
			if p := wantExit(t, 2, stream, "audit -", fmt.Sprintf("stdin:%d: ", before+1)); p.stdout != "" {
				t.Errorf("it printed %q", p.stdout)
			}
		}
	}
}
