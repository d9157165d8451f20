package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/shrink"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/internal/support/ordered"
)

// A campaign compares the Go code with a model, up to their first difference.
type campaign struct {
	model       model
	runs, every int
	seed        uint64
	out         string
}

const (
	batchSize  = 50 // the cases for one call of the model
	minRuns    = 1000
	shrinkTime = time.Minute
)

type batch struct {
	comparisons []comparison
	err         error
}

// run returns the exit code.
func (c *campaign) run(w io.Writer) (int, error) {
	fmt.Fprintf(w, "seed %d; to repeat: make conform SEED=%[1]d RUNS=%d EVERY=%d\n", c.seed, c.runs, c.every)
	corpus, err := stored(c.seed)
	if err != nil {
		return 0, err
	}
	// Cases that are left out are made up for, so the starts go on past c.runs.
	starts := func(yield func(int) bool) {
		for start := -batchSize; start < 2*c.runs && yield(start); start += batchSize {
		}
	}
	t := newTally()
	for b := range ordered.Map(starts, func(_ *struct{}, start int) (b batch) {
		subjects := corpus
		if start >= 0 {
			subjects = c.subjects(start)
		}
		b.comparisons, b.err = compare(c.model, subjects)
		return b
	}) {
		if b.err != nil {
			return 0, b.err
		}
		for i := 0; i < len(b.comparisons) && t.generated < c.runs; i++ {
			if b.comparisons[i].difference != "" {
				return 1, c.report(w, b.comparisons[i])
			}
			t.add(&b.comparisons[i])
		}
		if t.generated == c.runs {
			break
		}
	}
	t.print(w)
	if need := max(c.runs, minRuns); t.generated < need {
		fmt.Fprintf(w, "undecided: %d generated runs, and a verdict needs %d\n", t.generated, need)
		return 3, nil
	}
	if unseen := t.unseen(); len(unseen) > 0 {
		fmt.Fprintf(w, "undecided: never seen: %s\n", strings.Join(unseen, ", "))
		return 3, nil
	}
	fmt.Fprintln(w, "ok: the model and the Go code agree")
	return 0, nil
}

func (c *campaign) subjects(start int) []subject {
	subjects := make([]subject, batchSize)
	for i := range subjects {
		subjects[i] = generated(c.seed, start+i)
		// A draw, since a stride could keep to some of the shapes.
		subjects[i].sampled = casegen.Seeded(subjects[i].changeSeed).IntN(c.every) == 0
	}
	return subjects
}

// report shrinks a case on which the two differ, and saves it with its trace.
func (c *campaign) report(w io.Writer, found comparison) error {
	fmt.Fprintf(w, "DIFFERENT on a case of %d edges (%s, %s, %s)\n", found.G.M(), found.shape, found.Algorithm, found.reading)
	ctx, cancel := context.WithTimeout(context.Background(), shrinkTime)
	defer cancel()
	s := found.subject
	s.sampled = !bytes.Equal(found.evidence, found.trace) // changes cost time, so only where they matter
	shrink.Case(ctx, s.Case, func(smaller *casefile.Case) bool {
		s.Case = smaller
		all, err := compare(c.model, []subject{s})
		differs := err == nil && all[0].difference != ""
		if differs {
			found = all[0]
		}
		return differs
	})
	small := *found.Case
	small.Note, small.Expect, small.Shows = found.difference, nil, nil
	name := filepath.Join(c.out, fmt.Sprintf("difference-%d", c.seed))
	fmt.Fprintf(w, "shrunk to %d edges. %s\n", small.G.M(), found.difference)
	if err := os.MkdirAll(c.out, 0o777); err != nil {
		return err
	}
	if err := atomicfile.WriteBytes(name+".json", small.Format()); err != nil {
		return err
	}
	if err := atomicfile.WriteBytes(name+".jsonl", found.evidence); err != nil {
		return err
	}
	fmt.Fprintf(w, "saved the case as %s.json, and the trace as %[1]s.jsonl\n", name)
	return nil
}
