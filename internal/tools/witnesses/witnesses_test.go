package main

import (
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vizing-audit/vizing/corpus"
)

func TestWitnessesAreTheCorpus(t *testing.T) {
	want, err := witnesses(corpus.Cases())
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../../../proofs/Refutations/Witnesses.v"); err != nil || string(got) != want {
		t.Errorf("proofs/Refutations/Witnesses.v is not what the corpus gives; run make generate and make proofs (%v)", err)
	}
}

func TestAChangedCaseIsNoticed(t *testing.T) {
	want, _ := witnesses(corpus.Cases())
	for old, new := range map[string]string{`[4,5,2]`: `[4,5,3]`, `"T": 2`: `"T": 3`,
		`"blocking":[1]`: `"blocking":[0]`, `"random"`: `"greedy"`} {
		cases := fstest.MapFS{}
		for _, name := range used {
			data, err := fs.ReadFile(corpus.Cases(), name+".json")
			if err != nil {
				t.Fatal(err)
			}
			if name == "blocking-footprint" {
				data = []byte(strings.Replace(string(data), old, new, 1))
			}
			cases[name+".json"] = &fstest.MapFile{Data: data}
		}
		if got, _ := witnesses(cases); got == want {
			t.Errorf("%s for %s changes nothing", new, old)
		}
	}
}
