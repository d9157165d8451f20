package oracle_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/oracle"
)

// These time the command `vizing oracle` as a user runs it.

func build(b *testing.B) string {
	vizing := filepath.Join(b.TempDir(), "vizing")
	if out, err := exec.Command("go", "build", "-o", vizing, "../../cmd/vizing").CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, out)
	}
	return vizing
}

// command returns the last report, and the processor time of the oracle and the colorer in seconds.
func command(b *testing.B, vizing string, args ...string) (report oracle.Report, cpu float64) {
	for b.Loop() {
		cmd := exec.Command(vizing, append([]string{"oracle", "--json", "--out", b.TempDir()}, args...)...)
		out, err := cmd.Output()
		if json.Unmarshal(out, &report) != nil {
			b.Fatalf("%v: %.2000s", err, out)
		}
		cpu = (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds()
	}
	b.ReportMetric(cpu, "cpu-s")
	return report, cpu
}

// catch times the search and the shrinking, with the default flags.
func catch(b *testing.B, vizing, bug string) oracle.Reason {
	report, _ := command(b, vizing, "--", os.Args[0], "color", bug)
	if report.Finding == nil || !report.Minimal {
		b.Fatalf("%+v", report)
	}
	b.ReportMetric(float64(len(report.Counterexample)), "edges")
	b.ReportMetric(float64(report.Runs), "runs")
	b.ReportMetric(float64(report.ShrinkRuns), "shrink-runs")
	return report.Reason
}

func BenchmarkCommand(b *testing.B) {
	vizing := build(b)
	for _, bug := range bugs {
		b.Run(bug.name, func(b *testing.B) {
			if reason := catch(b, vizing, bug.name); reason != bug.reason {
				b.Fatalf("want %s, got %s", bug.reason, reason)
			}
		})
	}
}

func BenchmarkSlowStart(b *testing.B) {
	vizing := build(b)
	b.Setenv("COLORER_START", "0.5s")
	for _, bug := range []string{"greedy", "never-swaps", "shifts-whole-fan"} {
		b.Run(bug, func(b *testing.B) { catch(b, vizing, bug) })
	}
	b.Run("no bug in 2s", func(b *testing.B) {
		if report, _ := command(b, vizing, "--time", "2s", "--", os.Args[0], "color", ""); report.Verdict != oracle.Undecided {
			b.Fatalf("%+v", report)
		}
	})
}

// BenchmarkPythonBatch has the example color 10,000 graphs of 10 to 40 edges, and the oracle check each answer.
func BenchmarkPythonBatch(b *testing.B) {
	if _, err := exec.LookPath("python3"); err != nil {
		b.Skip("needs python3")
	}
	const graphs = 10_000
	var text []byte
	for i := range graphs {
		text = fmt.Appendf(text, "%send\n", oracle.Edges(graphgen.Random(10, 10+i%31, uint64(i)).Edges()).Text())
	}
	file := filepath.Join(b.TempDir(), "graphs")
	if err := os.WriteFile(file, text, 0o666); err != nil {
		b.Fatal(err)
	}
	report, cpu := command(b, build(b), "--batch", "--replay", file, "--", "python3", "-B", "../../examples/python/batch.py")
	if report.Verdict != oracle.Held || report.Runs != graphs {
		b.Fatalf("%+v", report)
	}
	b.ReportMetric(graphs*float64(b.N)/b.Elapsed().Seconds(), "graphs/s")
	b.ReportMetric(graphs/cpu, "graphs/cpu-s")
}
