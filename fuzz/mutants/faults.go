package main

import (
	"fmt"
	"regexp"
	"slices"
)

// sites are the patches that call the switch of testdata/planted.go. No two share a file.
var sites = []mutant{
	{name: "case-1", file: "spec/repair.go", right: "writes = Shift(writes, F, F.J()+1)",
		wrong: `if planted.Fire("case-1") { writes = Shift(writes, F, F.J()) } else { writes = Shift(writes, F, F.J()+1) }`},
	{name: "wide-fan", file: "spec/fan.go", right: "writes = append(writes, Write{x.Edge, x.M})",
		wrong: `if x.M <= 64 || !planted.Fire("wide-fan") { writes = append(writes, Write{x.Edge, x.M}) }`},
	{name: "wide-path", file: "spec/path.go", right: "for _, arc := range P.Arcs {",
		wrong: `for i, arc := range P.Arcs { if i > 0 && α > 64 && planted.Fire("wide-path") { break }`},
	{name: "wide-index", file: "spec/index.go", right: "delete(x.high, key{v, c})",
		wrong: `if c <= 64 || !planted.Fire("wide-index") { delete(x.high, key{v, c}) }`},
	{name: "color", file: "impl/sequential.go", right: "φ.Apply(repair.Writes)",
		wrong: `if repair.Path.Len() == 0 || !planted.Fire("color") && (F.Beta <= 64 || !planted.Fire("wide-color")) ` +
			`{ φ.Apply(repair.Writes) }`},
	{name: "reader", file: "internal/format/graphio/reader.go", right: "format, err := namedFormat(o.Format)",
		wrong: `planted.Fire("reader"); format, err := namedFormat(o.Format)`},
	{name: "round-trip", file: "internal/format/graphio/writer.go", right: "w.begin(g.Index > 0)",
		wrong: `if len(colors) > 0 && planted.Fire("round-trip") { colors = append([]spec.Color{9}, colors[1:]...) }; ` +
			`w.begin(g.Index > 0)`},

	// These two plant nothing, and only save time.
	{name: "one-build", file: "fuzz/run/build.go", right: "func instrument(ctx context.Context, temp, archive string) error {",
		wrong: `func instrument(ctx context.Context, temp, archive string) error { ` +
			`return os.Link(os.Getenv("PLANTED_ARCHIVE"), archive)`},
	{name: "no-properties", file: "fuzz/run/main.go", right: "if err := t.checkProperties(ctx); err != nil {",
		wrong: "if planted.SkipsProperties() {} else if err := t.checkProperties(ctx); err != nil {"},
}

// A fault is one run of "make fuzz" on the patched source, and what must come of it.
type fault struct {
	name              string
	site, kind, stage string   // the stage is a job of the driver, or a target under go-fuzz
	variables         []string // for make
	interruptAt       string   // output at which to press Ctrl-C

	code  int
	says  string // a regular expression
	saves string // a pattern of files, in the corpus
}

var faults = slices.Concat([]fault{
	{name: "fuzz-control", says: `(?s)FUZZSEED=.*ok: no new failure`},
},
	found("cases", "case-1", "cases", "an input of cases", `NEW (proper|repair|follows)\S* in %s, shrunk`),
	found("wide", "wide-path", "wide", "an input of wide", `NEW (proper|repair|follows)\S* in %s, shrunk`),
	found("color", "color", "cases", "an input of cases", `NEW color/missing-edge in %s, shrunk`),
	found("seed", "case-1", "seeds", `seed \d+ of cases`, `NEW (proper|repair|follows)\S* in %s, shrunk`),
	found("property", "case-1", "properties", `the property \S+ with FUZZSEED=\d+`,
		`NEW (proper|repair|follows)\S* in %s, shrunk`),
	[]fault{
		{
			name: "readers-panic", site: "reader", kind: "panic", stage: "readers",
			code: 1, says: `input of readers\s+panic: planted`, saves: "readers/*",
		},
		{
			name: "readers-hang", site: "reader", kind: "hang", stage: "readers",
			code: 1, says: `input of readers\s+hang: no answer`, saves: "readers/*",
		},
		{
			name: "readers-violation", site: "round-trip", stage: "readers", code: 1,
			says: `input of readers\s+panic: .* came back as`, saves: "readers/*",
		},
		{
			name: "readers-sleep", site: "reader", kind: "sleep", stage: "readers",
			code: 1, says: `input of readers\s+hang: blocked`, saves: "readers/*",
		},
		{
			name: "readers-exit", site: "reader", kind: "exit", stage: "readers",
			code: 1, says: `input of readers\s+the process ended early`, saves: "readers/*",
		},
		{name: "readers-stall", site: "reader", kind: "stall", stage: "readers", code: 1, says: `FAIL readers: stalled`},
		{
			name: "wide-fan-violation", site: "wide-fan", stage: "wide", code: 1,
			says: `NEW \S+/\S+ in an input of wide`, saves: "*.json",
		},
		{
			name: "wide-index-violation", site: "wide-index", stage: "wide", code: 1,
			says: `NEW \S+ in an input of wide`, saves: "*.json",
		},
		{
			name: "wide-color-violation", site: "wide-color", stage: "wide", code: 1,
			says: `NEW color/missing-edge in an input of wide`, saves: "color_*.json",
		},
		{
			name: "corpus-panic", site: "case-1", kind: "panic", stage: "replay",
			variables: []string{"CORPUS=corpus"}, code: 1, says: `FAIL corpus/\S+\s+panic: planted`,
		},
		{
			name: "corpus-hang", site: "case-1", kind: "hang", stage: "replay",
			variables: []string{"CORPUS=corpus"}, code: 1, says: `FAIL corpus/\S+\s+hang: no answer`,
		},
		{
			name: "interrupt-seed", site: "case-1", kind: "sleep", stage: "seeds",
			interruptAt: "building", code: 3, says: `interrupted`,
		},
		{
			name: "interrupt-search", stage: "none", variables: []string{"FUZZTIME=1h"},
			interruptAt: "readers: searching", code: 3, says: `interrupted`,
		},
		{name: "no-time", stage: "none", variables: []string{"FUZZWAIT=1ms"}, code: 2, says: `undecided: \w+ made no execution`},
		{
			name: "no-coordinator", variables: []string{"FUZZWAIT=5s", "WORKER=" + unusedPort},
			code: 2, says: `never reached a coordinator`,
		},
	})

// found is a panic, a hang and a violation at one site. The input that met each must be named and saved.
func found(name, site, stage, input, violation string) []fault {
	return []fault{
		{
			name: name + "-panic", site: site, kind: "panic", stage: stage, code: 1,
			says: `NEW crash in ` + input + `\s+panic: planted`, saves: "crash_*.json",
		},
		{
			name: name + "-hang", site: site, kind: "hang", stage: stage, code: 1,
			says: `NEW crash in ` + input + `\s+hang: no answer`, saves: "crash_*.json",
		},
		{name: name + "-violation", site: site, stage: stage, code: 1, says: fmt.Sprintf(violation, input), saves: "*.json"},
	}
}

func (f *fault) answersTo(name string) bool { return name == f.name || name == "fuzz" }

// An outcome is what came of "make fuzz".
type outcome struct {
	output     string
	code       int // the driver's
	saved      bool
	ended      bool // by itself
	leftBehind string
}

var (
	stackDump = regexp.MustCompile(`(?m)^goroutine \d+`)
	saysOK    = regexp.MustCompile(`(?m)^ok\b`)
)

// objection is empty if "make fuzz" ended as it should, and for the right reason.
func (f *fault) objection(o outcome) string {
	switch {
	case !o.ended:
		return "it did not end"
	case o.code != f.code:
		return fmt.Sprintf("its exit code is %d, not %d", o.code, f.code)
	case !regexp.MustCompile(f.says).MatchString(o.output):
		return "it does not say " + f.says
	case f.code != 0 && saysOK.MatchString(o.output):
		return "it says ok"
	case stackDump.MatchString(o.output):
		return "it dumps a stack"
	case f.saves != "" && !o.saved:
		return "it saved no " + f.saves
	case o.leftBehind != "":
		return "it left " + o.leftBehind + " behind"
	}
	return ""
}
