package invariants_test

import (
	"encoding/binary"
	"flag"
	"fmt"
	"hash/fnv"
	"io"
	"iter"
	"maps"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

var update = flag.Bool("update", false, "rewrite the records in testdata")

// A recorder notes all that one Auditor says of many traces. testdata/README.md explains the record.
type recorder struct {
	invariants.Auditor
	strings.Builder
	refusals map[string]bool // the details of out-of-order
}

func TestFindingsAreAsRecorded(t *testing.T) {
	r := &recorder{refusals: map[string]bool{}}
	for _, s := range readScenarios(t, "*") {
		r.Reset()
		tr := readTranscript(t, s.transcript)
		r.describe(tr.audit(t), true)
		r.digest("one edit", slices.Values([]trace{tr}), tr.edited())
		r.digest("other parameters", tr.reread())
		for _, w := range s.twins {
			fmt.Fprintf(r, "\ntwin %s\n", w.failure)
			twin := readTranscript(t, w.apply(t, s.transcript))
			r.describe(twin.audit(t), false)
			r.digest("other parameters", twin.reread())
		}
		r.compare(t, s.name)
	}
	r.Reset()
	r.digest("one edit", splitEdits(t))
	r.compare(t, "3.2-split")
	r.requireEveryGuard(t)
}

// Generated cases reach what no short transcript does: races, freezes and many iterations. Some are audited
// under another reading than they are run in.
func TestFindingsOfGeneratedCasesAreAsRecorded(t *testing.T) {
	r := &recorder{refusals: map[string]bool{}}
	r.Act = impl.Act
	for _, shape := range casegen.Shapes {
		hash, size := fnv.New64a(), 0
		for seed := range uint64(240) {
			c := casegen.Case(casegen.Seeded(seed), casegen.Options{Shape: &shape})
			if size += c.G.M(); size > 12_000 {
				break
			}
			readings := []spec.Amendments{spec.Repaired(), spec.Repaired(), spec.Literal(), spec.Literal()}[seed%3:]
			if err := r.Begin(c.With(readings[0]).Setup); err != nil {
				t.Fatal(err)
			}
			runner := audit.Runner{Tap: r.Observe}
			if _, err := runner.Unchecked(c.With(readings[1])); err != nil {
				t.Fatal(err)
			}
			r.write(hash, r.Findings())
		}
		fmt.Fprintf(r, "%s: digest %x\n", shape.Name, hash.Sum64())
	}
	r.compare(t, "generated")
}

func (r *recorder) compare(t *testing.T, name string) {
	file := filepath.Join("testdata", "records", name+".txt")
	if *update {
		if err := os.WriteFile(file, []byte(r.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	stored, _ := os.ReadFile(file)
	want := strings.Split(strings.ReplaceAll(string(stored), "\r\n", "\n"), "\n")
	if got := strings.Split(r.String(), "\n"); !slices.Equal(got, want) {
		t.Fatalf("%s has changed. To see how, run \"go test ./invariants -update\" and \"git diff\".", file)
	}
}

func (r *recorder) describe(f *invariants.Findings, counts bool) {
	for c, tally := range f.Claims {
		if counts && tally.HasMargin {
			fmt.Fprintf(r, "%s: %d checks, margin %d\n", spec.Claim(c), tally.Checks, tally.Margin)
		} else if counts && tally.Checks > 0 {
			fmt.Fprintf(r, "%s: %d checks\n", spec.Claim(c), tally.Checks)
		}
		for _, v := range tally.Violations {
			fmt.Fprintf(r, "%s/%s at step %d, %v: %s\n", spec.Claim(c), v.Cause, v.Step, v.Vertices, v.Detail)
		}
	}
	for m, count := range f.Marks {
		if counts && count > 0 {
			fmt.Fprintf(r, "mark %s: %d\n", invariants.Mark(m), count)
		}
	}
	fmt.Fprintf(r, "%s: load %d, %d colors, progress %v\n", f.Outcome, f.Load, f.Colors, f.Progress)
}

// digest counts the traces that pass, and hashes the findings of all.
func (r *recorder) digest(title string, lists ...iter.Seq[trace]) {
	hash, count, passed := fnv.New64a(), 0, 0
	for _, list := range lists {
		for tr := range list {
			if r.Act = tr.act; r.Begin(tr.Setup) != nil {
				continue
			}
			for _, e := range tr.events {
				if !r.Observe(e) {
					break
				}
			}
			f := r.Findings()
			if count++; !f.Violated() {
				passed++
			}
			r.write(hash, f)
		}
	}
	fmt.Fprintf(r, "%s: %d of %d traces pass, digest %x\n", title, passed, count, hash.Sum64())
}

func (r *recorder) write(hash io.Writer, f *invariants.Findings) {
	numbers := append([]int64{int64(f.Load), int64(f.Colors), int64(f.Steps)}, f.Marks...)
	for c := range f.Claims {
		tally := &f.Claims[c]
		if tally.Verdict() != spec.Vacuous {
			numbers = append(numbers, int64(c), tally.Checks, tally.Margin)
		}
		if tally.Outside != nil {
			fmt.Fprint(hash, c, "outside", *tally.Outside)
		}
		for _, v := range tally.Violations {
			fmt.Fprint(hash, c, v)
			if v.Cause == "out-of-order" {
				r.refusals[v.Detail] = true
			}
		}
	}
	binary.Write(hash, binary.BigEndian, numbers)
	fmt.Fprint(hash, f.Outcome, f.Progress)
}

// requireEveryGuard requires that each of the follower's refusals has met a trace.
func (r *recorder) requireEveryGuard(t *testing.T) {
	files, _ := filepath.Glob("internal/follow/*.go")
	details, guards := slices.Collect(maps.Keys(r.refusals)), 0
	for _, file := range files {
		source, _ := os.ReadFile(file)
		for _, m := range regexp.MustCompile(`f\.lost\("(.*?)"(\+?)`).FindAllStringSubmatch(string(source), -1) {
			pattern := strings.NewReplacer("%d", `-?\d+`, "%s", ".+").Replace(regexp.QuoteMeta(m[1]))
			if m[2] == "" { // the text does not go on in the next line
				pattern += "$"
			}
			detail := regexp.MustCompile("^" + pattern)
			// A part has only edges of a valid graph and no start, so nothing makes it fail with an error.
			if guards++; !slices.ContainsFunc(details, detail.MatchString) && !strings.HasSuffix(m[1], "%v") {
				t.Errorf("%s: no trace is refused with %q", file, m[1])
			}
		}
	}
	teaches := regexp.MustCompile(`expected|palette 1\.\.|classes for|32 bits`)
	for _, detail := range details {
		if !teaches.MatchString(detail) {
			t.Errorf("this refusal does not say what was expected: %s", detail)
		}
	}
	if guards == 0 {
		t.Error("no guard was found")
	}
}

// splitEdits yields a run that splits a star in two, and edits of its Split, Part and End events. A trace ends soon
// after its edit, where the rest would only cost time.
func splitEdits(t *testing.T) iter.Seq[trace] {
	const Δ = 1281
	tr := trace{Setup: spec.Setup{G: graphgen.Star(Δ), Algorithm: spec.Sequential, Epsilon: big.NewRat(1, 8)}}
	split, rounds := &spec.Split{Part: 1}, tr.Splitting().Rounds(tr.G.N())
	for e := range spec.Edge(Δ / 2) {
		split.Half = append(split.Half, e)
	}
	tr.events = []spec.Event{split}
	for i, edges := range [][][2]spec.Vertex{tr.G.Edges()[:Δ/2], tr.G.Edges()[Δ/2:]} {
		tr.events = append(tr.events, &spec.Part{Part: 2 + i, Offset: spec.Color(i * (Δ / 2))})
		for e, ends := range edges { // edge e of a part gets color e+1, which both its ends miss
			c := spec.Color(e + 1)
			leaf := spec.Leaf{Arc: spec.Arc{To: ends[0], Edge: spec.Edge(e)}, M: c}
			repair := spec.Repair{Path: spec.Path{Start: ends[1]}, Writes: []spec.Write{{Edge: leaf.Edge, Color: c}}}
			tr.events = append(tr.events, &spec.Phase{Class: 1, Alpha: c},
				&spec.Grow{Fans: []spec.Fan{{Center: ends[1], Alpha: c, Beta: c, Leaves: []spec.Leaf{leaf}}}},
				&spec.Step{Line: 1, Rounds: new(big.Int), Repairs: []spec.Repair{repair}})
		}
		tr.events = append(tr.events, &spec.End{Outcome: spec.Colored, Rounds: big.NewInt(int64(5 - i))})
	}
	last := &spec.End{Outcome: spec.Colored, Rounds: rounds.Add(rounds, big.NewInt(5))}
	tr.events = append(tr.events, last)
	if f := tr.audit(t); f.Violated() || f.Outcome != spec.Colored || f.Colors != Δ {
		t.Fatalf("the split run ends as %q with %d colors, and violates %v", f.Outcome, f.Colors, audit.Failures(f))
	}
	return func(yield func(trace) bool) {
		put := func(i int, events ...spec.Event) { yield(trace{tr.Setup, nil, slices.Concat(tr.events[:i], events)}) }
		tr.change(reflect.ValueOf(&split.Part).Elem(), func() { put(1) })
		put(0, &spec.Split{Part: 1, Half: split.Half[5:]}, &spec.Part{Part: 2, Offset: math.MaxInt32 - 3*(Δ+1)})
		put(0, &spec.Split{Part: 1, Half: split.Half[3:]}, &spec.Part{Part: 2, Offset: math.MaxInt32 - 3*(Δ+1) + 1})
		put(len(tr.events), last)
		for i, e := range tr.events {
			switch e.(type) {
			case *spec.Part, *spec.End:
				tr.change(reflect.ValueOf(e).Elem(), func() { put(min(i+2, len(tr.events))) })
				put(i, &spec.Split{Part: 2})
				put(i, &spec.Part{Part: 4})
				for _, outcome := range []spec.Outcome{spec.Colored, spec.Frozen, spec.Aborted} {
					end := &spec.End{Outcome: outcome, Rounds: last.Rounds}
					put(i, end, end)
				}
			}
		}
	}
}
