package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/spec"
)

// envEnd makes a job of the tests begin a case and then end in that way.
const envEnd = "VIZING_TEST_END"

func TestMain(m *testing.M) {
	if end := os.Getenv(envEnd); end != "" && os.Getenv(envJob) != "" {
		fmt.Println(`{"Begin": {"Name": "a seed", "Case": "e30="}}`)
		switch end {
		case "panic":
			panic("boom")
		case "sleep":
			time.Sleep(time.Hour)
		}
		os.Exit(0)
	}
	workIfAsked()
	os.Exit(m.Run())
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestOnlyAWholeCleanSearchIsOK(t *testing.T) {
	short := undecided{errors.New("too little")}
	for _, x := range []struct {
		failures    int
		c           config
		err         error
		interrupted bool
		code        int
		says        string
	}{
		{code: 0, says: "ok"},
		{c: config{worker: "w"}, code: 0, says: "this worker"},
		{c: config{replay: true}, code: 0, says: "the corpus replays"},
		{failures: 1, code: 1, says: "FAIL"},
		{failures: 1, err: errBroken, interrupted: true, code: 1, says: "FAIL"},
		{err: errors.Join(short, nil), code: 2, says: "undecided: too little"},
		{err: errors.New("no go"), code: 2, says: "fuzz: no go"},
		{err: short, interrupted: true, code: 3, says: "interrupted"},
	} {
		var out strings.Builder
		tr := newTriage(x.c, &out)
		tr.failures = x.failures
		if code := conclude(tr, x.c, x.err, x.interrupted, &out); code != x.code ||
			!strings.HasPrefix(out.String(), x.says) || strings.Count(out.String(), "\n") != 1 {
			t.Errorf("%+v: exit %d with %q", x, code, &out)
		}
	}
}

func TestBadSettingsAreRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, args := range []string{
		"-time=0s", "-wait=0s", "-procs=0", "-coordinator=a -worker=b", "-corpus=", "-reading=other", "-without=nothing",
		"-seed=x", "-work=~no-such-user/x", "stray", "-replay",
	} {
		if code := run(t.Context(), strings.Fields(args), io.Discard, io.Discard); code != exitCouldNot {
			t.Errorf("%s: exit %d", args, code)
		}
	}
}

func TestATildeIsTheHomeFolder(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	c, err := parseConfig([]string{"-work=~/fz", "-corpus=~"}, io.Discard)
	if err != nil || c.work != filepath.Join(home, "fz") || c.corpus != home {
		t.Errorf("%+v: %v", c, err)
	}
}

func TestTheSeedIsFreshUnlessGiven(t *testing.T) {
	seed := func(args ...string) int64 {
		c, err := parseConfig(args, io.Discard)
		must(t, err)
		return c.seed
	}
	if a, b := seed(), seed(); a == b || seed("-seed=7") != 7 {
		t.Error("the seed repeats, or the flag is not used")
	}
}

func TestEveryPropertyOwesItsPasses(t *testing.T) {
	var results []propertyResult
	for _, claim := range spec.AllClaims() {
		results = append(results, propertyResult{Claim: claim.String(), Enough: true})
	}
	tr := newTriage(config{}, io.Discard)
	must(t, tr.judgeProperties(results))
	missing := tr.judgeProperties(results[1:])
	results[0].Enough = false
	for _, err := range []error{missing, tr.judgeProperties(results)} {
		if !errors.As(err, new(undecided)) || !strings.Contains(err.Error(), results[0].Claim) {
			t.Errorf("error %v", err)
		}
	}
}
