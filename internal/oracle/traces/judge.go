package traces

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// The reasons that only a trace has. The others are oracle.Crash, Hang, Endless and Unreadable.
const (
	BrokenClaim oracle.Reason = "broken-claim"
	WrongStart  oracle.Reason = "wrong-start"
	Aborted     oracle.Reason = "aborted"
)

// A Kind is a way to fail. Shrinking keeps to it, so that the small case shows the fault that was found.
type Kind struct {
	Reason oracle.Reason `json:"reason"`
	Claim  string        `json:"claim,omitempty"`
	Cause  string        `json:"cause,omitempty"`
}

// A run is a case with the program's answer, judged.
type run struct {
	Case *casefile.Case
	Answer
	Kind     Kind
	Line     int // of the trace, where it fails; 0 if no line is to blame
	findings *invariants.Findings
	noRounds bool
}

func (r *run) failed() bool { return r.Kind.Reason != "" }

// judge checks a trace, or the part of one that came before a crash or hang. A broken claim explains those, since
// a program may well stop at an improper coloring.
func judge(c *casefile.Case, a Answer) *run {
	r := &run{Case: c, Answer: a, Kind: Kind{Reason: a.Reason}}
	blame := func(kind Kind, line int, detail string) { r.Kind, r.Line, r.Detail = kind, line, detail }
	t, err := trace.NewReader(bytes.NewReader(a.Trace), "trace")
	if err == nil {
		if field, detail := difference(&c.Setup, &t.Setup); field != "" {
			blame(Kind{Reason: WrongStart, Cause: field}, 1, "the trace does not start from the case: "+detail)
			return r
		}
		var result audit.Result
		result, err = t.Check(new(invariants.Auditor), nil)
		r.findings, r.noRounds = result.Findings, result.Rounds == nil
	}
	if r.findings != nil && r.findings.Violated() {
		first, _ := trace.FirstFailure(r.findings)
		v := first.In(r.findings)
		blame(Kind{BrokenClaim, first.Claim.String(), first.Cause}, trace.Line(v.Step),
			fmt.Sprintf("%s, on line %d of the trace: %s", first.Claim, trace.Line(v.Step), v.Detail))
		return r
	}
	switch {
	case r.failed():
	case err != nil:
		line := 0
		if e, ok := errors.AsType[*casefile.Error](err); ok {
			line, err = e.Line, fmt.Errorf("line %d: %w", e.Line, e.Err)
		}
		blame(Kind{Reason: oracle.Unreadable}, line, "unreadable trace: "+err.Error())
	case r.findings.Outcome == spec.Aborted:
		blame(Kind{Reason: Aborted}, trace.Line(r.findings.Steps),
			`the trace ends as "aborted", though it broke no claim; the run must go on until it is "colored" or "frozen"`)
	}
	return r
}

// difference names the first field in which a trace's setup is not the case's. The edges may come in any order.
func difference(want, got *spec.Setup) (field, detail string) {
	wantT, _ := want.Truncation()
	gotT, _ := got.Truncation()
	for _, f := range [][3]string{
		{"algorithm", string(want.Algorithm), string(got.Algorithm)},
		{"reading", reading(want), reading(got)},
		{"blocking", string(want.Blocking), string(got.Blocking)},
		{"vertices", fmt.Sprint(want.G.N()), fmt.Sprint(got.G.N())},
		{"lambda", want.GreedyLambda().RatString(), got.GreedyLambda().RatString()},
		{"epsilon", orAbsent(want.Epsilon), orAbsent(got.Epsilon)},
		{"first_alpha", fmt.Sprint(max(want.FirstAlpha, 1)), fmt.Sprint(max(got.FirstAlpha, 1))},
	} {
		if f[1] != f[2] {
			return f[0], fmt.Sprintf("%q is %s in the trace, and %s in the case", f[0], f[2], f[1])
		}
	}
	given, taken := casefile.Case{Setup: *want}, casefile.Case{Setup: *got}
	for e, ends := range want.G.Edges() {
		twin, ok := got.G.Between(ends[0], ends[1])
		if !ok {
			return "edges", fmt.Sprintf("it lacks the case's edge %d–%d", ends[0], ends[1])
		}
		if color := given.Color(spec.Edge(e)); taken.Color(twin) != color {
			return "edges", fmt.Sprintf("edge %d–%d starts with color %d in the trace, and %d in the case",
				ends[0], ends[1], taken.Color(twin), color)
		}
	}
	if got.G.M() != want.G.M() {
		return "edges", fmt.Sprintf("it has %d edges, and the case %d", got.G.M(), want.G.M())
	}
	if gotT.Cmp(wantT) != 0 { // last, since the paper's T follows from the graph
		return "T", fmt.Sprintf(`"T" is %s in the trace, and %s in the case`, describeT(got), describeT(want))
	}
	return "", ""
}

func reading(s *spec.Setup) string {
	name, without := casefile.ReadingOf(s.Amendments)
	if without != nil {
		name += " without " + strings.Join(without, ", ")
	}
	if s.Amendments != spec.Repaired() {
		name += fmt.Sprintf(" (version %d)", casefile.VersionFor(s.Amendments))
	}
	return name
}

func describeT(s *spec.Setup) string {
	if s.T == 0 {
		return "absent, for the paper's"
	}
	return fmt.Sprint(s.T)
}

func orAbsent(x *big.Rat) string {
	if x == nil {
		return "absent"
	}
	return x.RatString()
}

// MostBytes is far more than the trace of a case needs.
func MostBytes(c *casefile.Case) int { return 4<<20 + 4096*(c.G.N()+c.G.M()) }

// LastLine returns a test, for one answer of --batch, of whether a line ends it. That is the trace's last event,
// or a line that is no event, since the trace is wrong by then.
func LastLine() func(line []byte) bool {
	inPart := false
	return func(line []byte) bool {
		if len(bytes.TrimSpace(line)) == 0 {
			return false
		}
		event := eventOf(line)
		last := event == "" || event == "end" && !inPart
		inPart = event == "part" || inPart && event != "end"
		return last
	}
}

// endsWhole reports whether a process that gave this answer has no more of it to print.
func endsWhole(answer []byte) bool {
	answer = bytes.TrimSpace(answer)
	return eventOf(answer[bytes.LastIndexByte(answer, '\n')+1:]) == "end"
}

// eventOf is empty for a line that is no event.
func eventOf(line []byte) string {
	var e struct{ Event string }
	if json.Unmarshal(line, &e) != nil {
		return ""
	}
	return e.Event
}
