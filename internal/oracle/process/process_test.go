//go:build unix

package process

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/oracle"
)

func oneShot(argv []string) oracle.Colorer { return (&Program{Argv: argv}).Color }

func TestAnswers(t *testing.T) {
	for _, c := range []struct {
		script  string
		reason  oracle.Reason
		detail  string
		entries int
	}{
		{`sed 's/$/ 1/'`, "", "", 50_000},
		{`printf '\357\273\277 1\t0 7\r\n\n2 1 0'`, "", "", 2}, // and it reads no input
		{`cat`, oracle.Unreadable, `line 1, "0 1": want 3 numbers, found 2`, 0},
		{`echo 0 1 1; echo 1 2 red`, oracle.Unreadable, `line 2, "1 2 red": "red" is not an integer`, 1},
		{`echo 0 1 18446744073709551615`, oracle.Unreadable, "does not fit", 0},
		{`echo 4294967296 1 1`, oracle.Unreadable, "so large an id", 0},
		{`echo 0 1 1; exit 3`, oracle.Crash, "exit status 3", 0},
		{`kill -KILL $$`, oracle.Crash, "signal: killed", 0},
		{`yes 0 1 1`, oracle.Endless, "stopped after", 0},
	} {
		a, err := oneShot([]string{"sh", "-c", c.script})(t.Context(), graphgen.Star(50_000).Edges())
		if err != nil || a.Reason != c.reason || !strings.Contains(a.Detail, c.detail) || len(a.Entries) != c.entries {
			t.Errorf("%s: got %q, %q, %d entries, %v", c.script, a.Reason, a.Detail, len(a.Entries), err)
		}
	}
}

func TestStderrKeepsBothEnds(t *testing.T) {
	a, err := oneShot([]string{"sh", "-c", "exec >&2; echo first; yes | head -n 500000; echo last"})(t.Context(), nil)
	if err != nil || !strings.HasPrefix(a.Stderr, "first\n") || !strings.HasSuffix(a.Stderr, "last\n") || len(a.Stderr) > 4000 {
		t.Errorf("got %.5000q, %v", a.Stderr, err)
	}
}

func TestCannotStartIsNoFinding(t *testing.T) {
	for _, argv := range [][]string{{"./no-such-colorer"}, {t.TempDir()}, {"true; true"}, {"sh", "-c", "./no-such-colorer"}} {
		if _, err := oneShot(argv)(t.Context(), nil); err == nil || !strings.Contains(err.Error(), "cannot start") {
			t.Errorf("%q: got %v", argv, err)
		}
	}
}

func TestNoProcessIsLeft(t *testing.T) {
	if _, err := exec.LookPath("setsid"); err != nil || runtime.GOOS != "linux" {
		t.Skip("needs Linux and setsid")
	}
	const sleeper = `sh -c 'echo $$ >"$0"; exec sleep 60' "$0" & until [ -s "$0" ]; do sleep 0.01; done; `
	for _, script := range []string{sleeper, sleeper + "wait", "setsid " + sleeper, "setsid " + sleeper + "wait"} {
		file := filepath.Join(t.TempDir(), "pid")
		pid := func() int {
			text, _ := os.ReadFile(file)
			pid, _ := strconv.Atoi(strings.TrimSpace(string(text)))
			return pid
		}
		ctx, cancel := context.WithCancel(t.Context())
		var want error
		if strings.HasSuffix(script, "wait") {
			want = context.Canceled
			go func() {
				for pid() == 0 && ctx.Err() == nil {
					time.Sleep(5 * time.Millisecond)
				}
				cancel()
			}()
		}
		_, err := oneShot([]string{"sh", "-c", script, file})(ctx, nil)
		cancel()
		if !errors.Is(err, want) || pid() == 0 || syscall.Kill(pid(), 0) != syscall.ESRCH {
			t.Errorf("%s: got %v, and process %d may be alive", script, err, pid())
		}
	}
}

func TestParseGraph(t *testing.T) {
	const text = "70 3\n3 9\n"
	if edges, err := ParseGraph([]byte(text)); err != nil || string(edges.Text()) != text {
		t.Errorf("got %v, %v", edges, err)
	}
	for _, bad := range []string{"0 0", "0 1\n1 0", "-1 2", "0 2000000000", "a b", "0 1 2"} {
		if _, err := ParseGraph([]byte(bad)); err == nil {
			t.Errorf("%q was taken for a graph", bad)
		}
	}
}

func TestParseGraphs(t *testing.T) {
	for text, want := range map[string]string{
		"":                       "[[]] <nil>",
		"end\n":                  "[[]] <nil>",
		"end\nend\n\n":           "[[] []] <nil>",
		"0 1\r\nend\r\n0 1\n":    "[[[0 1]] [[0 1]]] <nil>",
		"0 1\nend\n\n0 x\nend\n": `[] line 4, "0 x": "x" is not an integer`,
	} {
		if got := fmt.Sprint(ParseGraphs([]byte(text))); got != want {
			t.Errorf("%q: got %s", text, got)
		}
	}
}
