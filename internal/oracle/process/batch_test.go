//go:build unix

package process

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/oracle"
)

func batch(t *testing.T, script string) *Program {
	p := &Program{Argv: []string{"sh", "-c", script}, Batch: true}
	t.Cleanup(p.Close)
	return p
}

func TestBatchKeepsOneProcessUntilItFails(t *testing.T) {
	// The color is the number of answers so far.
	p := batch(t, `n=0; while read u v; do
		case $u in end) echo end; n=$((n+1));; 7) echo why >&2; exit 3;; 8) exit;; 9) yes;; *) echo $u $v $n;; esac
	done`)
	edge := oracle.Edges{{0, 1}}
	for i, c := range []struct {
		edges  oracle.Edges
		reason oracle.Reason
		color  int64
	}{
		{edge, "", 0}, {graphgen.Star(15_000).Edges(), "", 1}, {nil, "", 0}, {edge, "", 3},
		{oracle.Edges{{7, 1}}, oracle.Crash, 0}, {edge, "", 0},
		{oracle.Edges{{8, 1}}, oracle.Crash, 0}, {edge, "", 0},
		{oracle.Edges{{9, 1}}, oracle.Endless, 0}, {edge, "", 0},
	} {
		a, err := p.Color(t.Context(), c.edges)
		if err != nil || a.Reason != c.reason || (a.Stderr == "why\n") != (i == 4) ||
			c.reason == "" && len(a.Entries) != len(c.edges) || len(a.Entries) > 0 && a.Entries[0].Color != c.color {
			t.Errorf("input %d: got %q, %q, %d entries, %v", i, a.Detail, a.Stderr, len(a.Entries), err)
		}
	}
}

func TestBatchMistakesAreExplained(t *testing.T) {
	for script, want := range map[string]string{
		`sed '/end/!s/$/ 1/'`:                            "must flush",
		`cat >/dev/null; echo 0 1 1`:                     "must not read to the end",
		`read e; echo $e 1; cat >/dev/null`:              `must end each answer with a line "end"`,
		`read e; echo $e 1; printf end; cat >/dev/null;`: "line break",
		`read e; echo $e 1`:                              "it exited",
		`exec sleep 60`:                                  "deadline exceeded",
	} {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			ctx, cancel := context.WithTimeout(t.Context(), 400*time.Millisecond)
			defer cancel()
			_, err := batch(t, script).Color(ctx, oracle.Edges{{0, 1}})
			if err == nil || !strings.Contains(err.Error(), want) ||
				errors.Is(err, context.DeadlineExceeded) != strings.Contains(script, "sleep") {
				t.Errorf("%s: got %v", script, err)
			}
		})
	}
}
