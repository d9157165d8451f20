package main

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
	"time"
)

// Of the three slips that compile, the test misses the two at the boundary. Strings cannot be subtracted.
func TestSampleCountsWhatTheTestsNotice(t *testing.T) {
	root := t.TempDir()
	if err := os.CopyFS(root, fstest.MapFS{
		"go.mod":          {Data: []byte("module toy\n")},
		"invariants/a.go": {Data: []byte("package a\nfunc F(x int, s string) (bool, string) { return !(x < 4), s + s }\n")},
		"invariants/a_test.go": {Data: []byte("package a\nimport \"testing\"\n" +
			"func TestF(t *testing.T) { if ok, _ := F(5, \"\"); !ok { t.Fail() } }\n")},
	}); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	code := sample{root, "invariants", 3, 1, time.Minute}.run(t.Context(), &out, &out)
	for _, want := range []string{
		`noticed  invariants/a.go:2:49: "!" becomes ""`,
		`SURVIVED invariants/a.go:2:53: "<" becomes "<="`,
		`SURVIVED invariants/a.go:2:55: "4" becomes "5"`,
		"noticed 1 of 3 bugs in invariants, drawn from 4 with seed 1",
	} {
		if code != 1 || !strings.Contains(out.String(), want) {
			t.Errorf("want exit code 1 and %q, got %d and:\n%s", want, code, &out)
		}
	}
}
