package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/property"
	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/fuzz/internal/watch"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/shrink"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// These are processor time, or time blocked.
const (
	hangTime    = 5 * time.Second        // for one input; a generated one takes milliseconds
	hangPerByte = 100 * time.Microsecond // a user's case may be of any size
	gameTime    = 2 * time.Minute        // for the load game, which takes seconds
)

// shrinkTime bounds the shrinking of one failure; most take a fraction of a second.
const shrinkTime = 10 * time.Second

// A hand does one job, in a process of its own, under a watchdog.
type hand struct {
	job
	judge  *target.Judge
	dog    *watch.Dog
	events *json.Encoder
	limit  time.Duration
	counts target.Counts
	failed bool
}

// workIfAsked does not return in a process that spawn has started.
func workIfAsked() {
	if os.Getenv(envJob) == "" {
		return
	}
	runtime.GOMAXPROCS(1) // or the collector's idle work would count toward a hang
	h := &hand{dog: watch.Start(nil), events: json.NewEncoder(os.Stdout), limit: hangTime, counts: target.Counts{}}
	if err := h.work(); err != nil {
		h.emit(event{Error: err.Error()})
	}
	h.emit(event{Counts: h.counts})
	h.emit(event{Done: true})
	os.Exit(0)
}

func (h *hand) work() (err error) {
	if err := json.NewDecoder(os.Stdin).Decode(&h.job); err != nil {
		return err
	}
	if h.judge, err = target.NewJudge(); err != nil {
		return err
	}
	switch h.Kind {
	case replayJob:
		return h.replay()
	case seedsJob:
		h.seeds()
	case propertiesJob:
		h.properties()
	case rerunJob:
		h.run(h.target(), "an input of "+h.Target, h.Data)
	case shrinkJob:
		return h.shrink()
	}
	return nil
}

func (h *hand) target() *target.Target {
	return target.All[slices.IndexFunc(target.All, func(g *target.Target) bool { return g.Name == h.Target })]
}

// emit is not watched, since the driver may be slow to read.
func (h *hand) emit(e event) {
	h.dog.End()
	if h.events.Encode(e) != nil {
		os.Exit(2) // the driver is gone
	}
	h.dog.Begin(nil, h.limit)
}

func (h *hand) begin(in input, limit time.Duration) {
	h.limit = limit + hangPerByte*time.Duration(len(in.Data)+len(in.Case))
	h.emit(event{Begin: &in})
}

// run gives data to a target, as go-fuzz would.
func (h *hand) run(g *target.Target, name string, data []byte) {
	h.begin(input{Name: name, Target: g.Name, Data: data}, hangTime)
	if g.Decode == nil {
		h.counts.Add(target.Read(data).Counts)
	} else {
		h.runCase(name, g.Decode(data).With(h.judge.Reading))
	}
}

func (h *hand) runCase(name string, c *casefile.Case) *invariants.Findings {
	h.begin(caseInput(name, c), hangTime)
	v := h.judge.Case(c)
	h.counts.Add(v.Counts)
	for _, f := range v.New {
		h.judge.Known[f.Name], h.failed = true, true
		h.emit(event{Failure: &f})
	}
	return v.Findings
}

// replay reruns the corpus, and learns from it which failures are not new.
func (h *hand) replay() error {
	h.begin(input{Name: "reading " + h.Corpus}, hangTime+hangPerByte*time.Duration(sizeOf(h.Corpus)))
	entries, err := replay.Load(h.Corpus)
	if _, missing := os.Lstat(h.Corpus); err != nil && !errors.Is(missing, fs.ErrNotExist) {
		return err
	}
	if h.judge.Reading != spec.Repaired() {
		h.judge.Known = replay.Known(entries)
	}
	for _, e := range entries {
		h.begin(caseInput(e.Name, e.Case), 4*hangTime) // it runs in three readings, and through impl.Color
		result, err := replay.Check(e.Case)
		if err != nil {
			return fmt.Errorf("%s: %w", e.Name, err)
		}
		for _, f := range target.ColorFailures(e.G) {
			result.Problems, h.judge.Known[f.Name] = append(result.Problems, f.Detail), true
		}
		for _, p := range result.Problems {
			h.emit(event{Problem: e.Name + ": " + p})
		}
		for id, causes := range result.Got.Violated {
			for _, cause := range causes {
				if e.Amendments == spec.Repaired() { // it has failed the run already
					h.judge.Known[id+"/"+cause] = true
				}
			}
		}
	}
	h.emit(event{Known: slices.Collect(maps.Keys(h.judge.Known))})
	replayed := len(entries)
	for _, g := range target.All {
		for _, path := range inputs(filepath.Join(h.Corpus, g.Name)) {
			data, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			h.run(g, path, data)
			replayed++
		}
	}
	h.emit(event{Replayed: &replayed})
	return nil
}

// sizeOf adds up the files in or below a path. Those that it cannot see, Load will name.
func sizeOf(path string) (size int64) {
	filepath.Walk(path+string(filepath.Separator), func(_ string, info fs.FileInfo, err error) error {
		if err == nil {
			size += info.Size()
		}
		return nil
	})
	return size
}

func (h *hand) seeds() {
	h.begin(input{Name: "making the seeds of " + h.Target}, 4*hangTime)
	for i, data := range h.target().Seeds() {
		h.run(h.target(), fmt.Sprintf("seed %d of %s", i, h.Target), data)
		h.emit(event{Seed: &data})
	}
}

// properties ends with the first that fails. Under a bug, the rest could discard for minutes.
func (h *hand) properties() {
	for _, claim := range spec.AllClaims() {
		name, limit := fmt.Sprintf("the property %s with FUZZSEED=%d", claim, h.Seed), hangTime
		if audit.NeedsTheGame(claim) {
			limit = gameTime
		}
		h.begin(input{Name: name}, limit)
		r := property.Check(claim, property.Options{
			Seed: h.Seed, Reading: h.judge.Reading, Known: maps.Clone(h.judge.Known),
			Run: func(c *casefile.Case) *invariants.Findings {
				found := h.runCase(name, c)
				h.begin(input{Name: name}, limit) // that case is not to blame for the generator
				return found
			},
		})
		if r.Failure != "" && r.Case == nil {
			h.emit(event{Failure: &target.Failure{Name: claim.String() + "/game", Detail: r.Failure}})
		}
		h.emit(event{Property: &propertyResult{claim.String(), r.Passes, r.Discarded, r.Enough, r.Unpromised}})
		if h.failed || r.Failure != "" {
			return
		}
	}
}

// shrink saves a small case with the failure.
func (h *hand) shrink() error {
	h.begin(input{Name: "shrinking", Data: h.Data}, shrinkTime+hangTime)
	c, err := casefile.Parse(h.Data, "the failing case")
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.Background(), shrinkTime)
	defer cancel()
	w := witness{From: c.G.M()}
	id, cause, _ := strings.Cut(h.Failure, "/")
	if claim, ok := spec.ClaimByID(id); ok {
		f := audit.Failure{Claim: claim, Cause: cause}
		c, w.Gap = replay.Witness(ctx, c, f), "with these choices, no one amendment accounts for it"
		if c.Shows != nil {
			w.Gap = "the amendment " + c.Shows.Amendment + " closes it"
		}
		w.Path, err = replay.Save(h.Corpus, f, c)
	} else {
		detail := func(c *casefile.Case) string {
			if found := target.ColorFailures(c.G); found != nil && found[0].Name == h.Failure {
				return found[0].Detail
			}
			return ""
		}
		// impl.Color sees only the graph.
		c = shrink.Case(ctx, casefile.New(c.G), func(c *casefile.Case) bool { return detail(c) != "" })
		c.Algorithm, c.Note = spec.Sequential, detail(c)
		w.Path, err = save(h.Corpus, id+"_"+cause+"_", c.Format(), ".json")
	}
	if w.To, w.Note = c.G.M(), c.Note; err == nil {
		h.emit(event{Witness: &w})
	}
	return err
}
