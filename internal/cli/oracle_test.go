//go:build unix

package cli

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func runOracle(ctx context.Context, stdin string, args ...string) (code int, stdout, stderr string) {
	var out, errs strings.Builder
	code = run(ctx, append([]string{"oracle"}, args...), strings.NewReader(stdin), &out, &errs)
	return code, out.String(), errs.String()
}

func TestOracleFindsSavesAndReplays(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	oneColor := []string{"--", "sh", "-c", `printf 'it\033s me\n' >&2; sed 's/$/ 1/'`}
	code, out, _ := runOracle(t.Context(), "", append([]string{"--json", "--out", dir}, oneColor...)...)
	var report struct {
		Verdict, Reason, File string
		Counterexample        [][2]int
		Minimal               bool
	}
	if err := json.Unmarshal([]byte(out), &report); err != nil || code != 1 ||
		report.Verdict != "violated" || report.Reason != "improper" || len(report.Counterexample) != 2 || !report.Minimal {
		t.Fatalf("exit %d, %v: %s", code, err, out)
	}
	if saved, _ := os.ReadFile(report.File); string(saved) != "0 1\n2 1\n" {
		t.Errorf("%s holds %q", report.File, saved)
	}
	code, out, _ = runOracle(t.Context(), "", append([]string{"--replay", report.File}, oneColor...)...)
	if code != 1 || !strings.Contains(out, "meet at vertex 1") || !strings.Contains(out, "it\uFFFDs me") {
		t.Errorf("the replay gave exit %d: %s", code, out)
	}
	if code, out, _ = runOracle(t.Context(), "7 90\n", append([]string{"--replay", "-"}, oneColor...)...); code != 0 {
		t.Errorf("one edge gave exit %d: %s", code, out)
	}
}

func TestOracleNamesTheEmptyCounterexample(t *testing.T) {
	if code, out, _ := runOracle(t.Context(), "", "--json", "--", "false"); code != 1 ||
		!strings.Contains(out, `"counterexample":[]`) {
		t.Errorf("exit %d: %s", code, out)
	}
}

func TestOracleTriesFilesWhateverTheTime(t *testing.T) {
	code, out, _ := runOracle(t.Context(), "a b\nb c\n", "--time", "1ns", "-", "--", "awk", "{print $1, $2, NR}")
	if code != 3 || !strings.Contains(out, "no fault in 1 run,") || !strings.Contains(out, "leave out --time") {
		t.Errorf("exit %d: %s", code, out)
	}
}

func TestOracleInterrupted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if code, out, _ := runOracle(ctx, "", "--json", "--", "true"); code != 3 || !strings.Contains(out, `"verdict":"undecided"`) {
		t.Errorf("exit %d: %s", code, out)
	}
}

func TestOracleUsage(t *testing.T) {
	for args, want := range map[string]string{
		"true":                         "after --",
		"--":                           "after --",
		"-- ./no-such-colorer":         "cannot start",
		"--colors few -- true":         "--colors",
		"--family odd -- true":         "--family",
		"--timeout 0s -- true":         "more than 0",
		"--time 0s -- true":            "more than 0",
		"--batch -- true":              `never printed a line "end"`,
		"--rounds 0 -- true":           "--rounds",
		"no-such-file -- true":         "no-such-file",
		"--out /dev/null/x -- true":    "--out",
		"--family bipartite - -- true": "odd cycle",
		"--replay - -- true":           "line 1",
	} {
		code, out, errs := runOracle(t.Context(), "a b\nb c\nc a\n", strings.Fields(args)...)
		if code != 2 || out != "" || !strings.Contains(errs, want) {
			t.Errorf("%s: exit %d, %q, %q; want %q", args, code, out, errs, want)
		}
	}
}

func TestOracleReplayLineSurvivesAShell(t *testing.T) {
	argv := []string{"it's", "", "a b", "$HOME", "*", "x;y"}
	line := new(oracleFlags).replayCommand("0 1\n", "file", argv)
	_, words, _ := strings.Cut(line, " -- ")
	if out, err := exec.Command("sh", "-c", `printf '%s|' `+words).Output(); err != nil ||
		string(out) != strings.Join(argv, "|")+"|" {
		t.Errorf("%s gave %q, %v", line, out, err)
	}
}

func TestOracleKeepsFilesToTheFamily(t *testing.T) {
	code, _, errs := runOracle(t.Context(), "a b\nc d\n", "--family", "connected", "-", "--", "true")
	if code != 2 || !strings.Contains(errs, "not connected") {
		t.Errorf("exit %d: %s", code, errs)
	}
}

func TestOracleReplaysTheEarlierInputs(t *testing.T) {
	// It never forgets the edges that it has read.
	forgetful := []string{"--batch", "--colors", "1000", "--", "sh", "-c", `n=0; while read u v; do
		if [ $u = end ]; then echo kept >&2; printf "${all}end\n"; else n=$((n+1)); all="$all$u $v $n\n"; fi; done`}
	code, out, _ := runOracle(t.Context(), "", append([]string{"--json", "--out", t.TempDir()}, forgetful...)...)
	var report struct {
		File, Replay, Hint, Stderr string
		Earlier                    [][][2]int
	}
	if err := json.Unmarshal([]byte(out), &report); err != nil || code != 1 || len(report.Earlier) != 1 ||
		!strings.Contains(report.Replay, "--batch") || !strings.Contains(report.Hint, "state") ||
		!strings.Contains(report.Stderr, "kept") {
		t.Fatalf("exit %d, %v: %s", code, err, out)
	}
	code, out, _ = runOracle(t.Context(), "", append([]string{"--replay", report.File}, forgetful...)...)
	if code != 1 || !strings.Contains(out, "after 1 earlier input") {
		t.Errorf("the replay gave exit %d: %s", code, out)
	}
	if code, _, errs := runOracle(t.Context(), "", "--replay", report.File, "--", "true"); code != 2 ||
		!strings.Contains(errs, "needs --batch") {
		t.Errorf("without --batch the replay gave exit %d: %s", code, errs)
	}
}

func TestOracleSuggestsTheOtherProtocol(t *testing.T) {
	for args, want := range map[string]string{
		"-- echo end":                         "needs --batch",
		"-- true":                             "needs --batch",
		"--batch -- false":                    `only the line "end"`,
		"--batch --family connected -- false": "must expect it",
	} {
		if code, out, _ := runOracle(t.Context(), "", strings.Fields(args)...); code != 1 || !strings.Contains(out, want) {
			t.Errorf("%s: exit %d: %s", args, code, out)
		}
	}
}
