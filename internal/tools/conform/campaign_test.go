package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/spec"
)

// standIn is a model that reads a trace, and accepts it unless it dislikes an event.
func standIn(dislikes func(spec.Event) bool) model {
	return func(traces [][]byte) ([]verdict, error) {
		verdicts := make([]verdict, len(traces))
		for i, text := range traces {
			r, err := trace.NewReader(bytes.NewReader(text), "trace")
			for v, line := &verdicts[i], 2; err == nil && v.answer == accepted; line++ {
				var e spec.Event
				if e, err = r.Next(); err == nil && dislikes(e) {
					*v = verdict{answer: refused, line: line, text: "disliked"}
				} else if end, ok := e.(*spec.End); ok {
					v.outcome = string(end.Outcome)
				}
				v.writes += len(trace.Writes(e, 1))
			}
			if err != nil && err != io.EOF {
				return nil, err
			}
		}
		return verdicts, nil
	}
}

var credulous = standIn(func(spec.Event) bool { return false })

// knowing refuses a trace at the first line in which it differs from the last one that it accepted, if the
// two have one start, one length and no other difference. So it refuses the changes, as the real model does.
func knowing(traces [][]byte) ([]verdict, error) {
	verdicts, err := credulous(traces)
	var original []string
	for i := range verdicts {
		lines := strings.Split(string(traces[i]), "\n")
		var differing []int
		for j := 0; j < len(lines) && len(lines) == len(original); j++ {
			if lines[j] != original[j] {
				differing = append(differing, j+1)
			}
		}
		if len(differing) == 1 && differing[0] > 1 {
			verdicts[i] = verdict{answer: refused, line: differing[0]}
		} else {
			original = lines
		}
	}
	return verdicts, err
}

func try(t *testing.T, m model, runs int) (code int, output, out string) {
	t.Helper()
	var w strings.Builder
	c := campaign{model: m, runs: runs, every: 100, seed: 7, out: t.TempDir()}
	code, err := c.run(&w)
	if err != nil {
		t.Fatal(err)
	}
	return code, w.String(), c.out
}

func savedCase(t *testing.T, out string) (*casefile.Case, []byte) {
	t.Helper()
	name := filepath.Join(out, "difference-7.json")
	data, err1 := os.ReadFile(name)
	text, err2 := os.ReadFile(name + "l")
	c, err3 := casefile.Parse(data, name)
	if err := errors.Join(err1, err2, err3); err != nil {
		t.Fatal(err)
	}
	return c, text
}

func TestAgreementPassesOnlyWithEnoughRuns(t *testing.T) {
	if code, output, _ := try(t, knowing, minRuns); code != 0 || !strings.Contains(output, "accepted: 1000 generated runs") || !strings.HasPrefix(output, "seed 7;") {
		t.Errorf("exit %d:\n%s", code, output)
	}
	if code, output, _ := try(t, knowing, 20); code != 3 || !strings.Contains(output, "undecided: 20 generated runs") {
		t.Errorf("exit %d:\n%s", code, output)
	}
}

func TestWhatWasNeverSeenIsListed(t *testing.T) {
	tally := newTally()
	all, err := compare(credulous, []subject{generated(7, 0)})
	if err != nil {
		t.Fatal(err)
	}
	tally.add(&all[0])
	if unseen := tally.unseen(); slices.Contains(unseen, all[0].shape) || !slices.Contains(unseen, "frozen") || !slices.Contains(unseen, dropped) {
		t.Errorf("after one run, unseen: %v", unseen)
	}
}

func TestADifferenceIsShrunkAndSaved(t *testing.T) {
	noMerges := standIn(func(e spec.Event) bool { _, merge := e.(*spec.Merge); return merge })
	strict := func(traces [][]byte) ([]verdict, error) {
		verdicts, err1 := knowing(traces)
		dislikes, err2 := noMerges(traces)
		for i, v := range dislikes {
			if v.answer == refused && verdicts[i].answer == accepted {
				verdicts[i] = v
			}
		}
		return verdicts, errors.Join(err1, err2)
	}
	code, output, out := try(t, strict, minRuns)
	if code != 1 || !strings.Contains(output, "The model says: disliked") {
		t.Fatalf("exit %d:\n%s", code, output)
	}
	c, text := savedCase(t, out)
	if r, err := run(c); err != nil || c.G.M() > 3 || !r.reached.seen[mergedNormal] || !bytes.Equal(r.trace, text) {
		t.Errorf("the saved case is not a small one with a merge and this trace: %v\n%s%s", err, c.Format(), text)
	}
}

func TestAModelThatAcceptsEverythingFails(t *testing.T) {
	code, output, out := try(t, credulous, minRuns)
	if code != 1 || !strings.Contains(output, "The model must refuse a changed write") {
		t.Fatalf("exit %d:\n%s", code, output)
	}
	c, text := savedCase(t, out)
	if r, err := run(c); err != nil || c.G.M() != 1 || bytes.Equal(r.trace, text) {
		t.Errorf("want one edge and a changed trace: %v\n%s%s", err, c.Format(), text)
	}
}

func TestJudge(t *testing.T) {
	r := record{outcome: spec.Colored, writes: make([]place, 2)}
	good, step, recolor := verdict{outcome: "colored", writes: 2}, place{line: 5, event: inStep}, place{line: 5, event: inRecolor}
	for name, x := range map[string]struct {
		run, changed verdict
		at           place
		agree        bool
	}{
		"refused at the line":    {good, verdict{answer: refused, line: 5}, step, true},
		"a choice refused later": {good, verdict{answer: refused, line: 6}, recolor, true},
		"a write refused later":  {good, verdict{answer: refused, line: 6}, step, false},
		"refused too early":      {good, verdict{answer: refused, line: 4}, recolor, false},
		"called bad input":       {good, verdict{answer: badInput, line: 5}, step, false},
		"a bad choice accepted":  {good, good, recolor, false},
		"another outcome":        {verdict{outcome: "frozen", writes: 2}, verdict{answer: refused, line: 5}, step, false},
		"a write not compared":   {verdict{outcome: "colored", writes: 1}, verdict{answer: refused, line: 5}, step, false},
		"no verdict":             {verdict{answer: silent}, verdict{answer: refused, line: 5}, step, false},
	} {
		c := comparison{record: r}
		if c.judge(x.run, []change{{place: x.at}}, []verdict{x.changed}); (c.difference == "") != x.agree {
			t.Errorf("%s: difference %q", name, c.difference)
		}
	}
}

func TestReadVerdicts(t *testing.T) {
	const output = "0: accepted: aborted, at an improper coloring; writes compared: 12\n1:7: refused: why\n2:3: the trace is cut\n"
	got, err := readVerdicts(output, 2, 4)
	for i := range got {
		got[i].text = ""
	}
	if want := []verdict{{outcome: "aborted", writes: 12}, {answer: refused, line: 7}, {answer: badInput, line: 3}, {answer: silent}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := readVerdicts(output, 0, 3); err == nil {
		t.Error("a wrong exit code passed")
	}
	if _, err := readVerdicts("1:7: refused: why\n", 1, 2); err == nil {
		t.Error("a verdict out of turn passed")
	}
	if _, err := command(filepath.Join(t.TempDir(), "absent"))([][]byte{nil}); err == nil {
		t.Error("a model that is not there gave verdicts")
	}
}

// Otherwise a campaign would be undecided for some seeds.
func TestTheStoredCasesReachTheRarestEvents(t *testing.T) {
	subjects, err1 := stored(0)
	all, err2 := compare(knowing, subjects)
	for _, x := range []rarity{secondLeaf, writtenTwice, semiDestroyed, aborted} {
		if !slices.ContainsFunc(all, func(c comparison) bool { return c.reached.seen[x] }) {
			t.Errorf("no stored case has this: %s (%v)", rarities[x], errors.Join(err1, err2))
		}
	}
}
