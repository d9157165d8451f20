package traces

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A Result is the account of a search.
type Result struct {
	Runs       int // judged runs of the search, the failing one included
	ShrinkRuns int
	Frozen     int
	NoRounds   int // traces that state none
	MaxEdges   int
	Needs      []Need   // the least search, and how far it got; a replay has none
	Doubts     []string // why a search with no failure is still no pass
	Failure    *Failure

	config         Config
	replay, gaveUp bool
}

// A Failure is a case with the program's wrong answer to it.
type Failure struct {
	*run
	Origin      string // the shape or file of the case that failed first
	OriginEdges int
	Shrunk      oracle.Shrunk
}

// Verdict is Held only if there is neither a failure nor a doubt.
func (r *Result) Verdict() oracle.Verdict {
	switch {
	case r.Failure != nil:
		return oracle.Violated
	case len(r.Doubts) > 0:
		return oracle.Undecided
	}
	return oracle.Held
}

func (r *Result) doubtOnce(text string) {
	if !slices.Contains(r.Doubts, text) {
		r.Doubts = append(r.Doubts, text)
	}
}

func (r *Result) lacking() (needs []*Need) {
	for i := range r.Needs {
		if !r.Needs[i].met() {
			needs = append(needs, &r.Needs[i])
		}
	}
	return needs
}

func (r *Result) advice(lacking []*Need) string {
	var names []string
	for _, n := range lacking {
		names = append(names, n.Name)
	}
	text := "Too few traces had: " + strings.Join(names, ", ") + ". "
	if r.gaveUp {
		return text + "The program's own choices may keep it from these. The cases suit one that takes its classes by " +
			"first fit in the order of the vertices, and the least missing color; try those choices, or a longer --time."
	}
	return text + r.config.Advice
}

// Account says what a search with no failure tried.
func (r *Result) Account() string {
	var b strings.Builder
	traces := fmt.Sprintf("%s of the %s algorithm", prose.Count(r.Runs, "trace"), r.config.Algorithm)
	switch {
	case r.Verdict() != oracle.Held:
		fmt.Fprintf(&b, "undecided: no fault in %s, but the search is incomplete (seed %d)\n", traces, r.config.Seed)
	case r.replay:
		b.WriteString("held: the trace starts from this case, and breaks no claim\n")
	default:
		fmt.Fprintf(&b, "held: %s, each from its case, and none breaks a claim (seed %d)\n", traces, r.config.Seed)
	}
	for _, doubt := range r.Doubts {
		fmt.Fprintln(&b, "  "+strings.Join(prose.Wrap(strings.Fields(doubt), " ", 100), "\n  "))
	}
	if r.replay {
		return b.String()
	}
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprint(table, "\ntraces\tneeded\t  in which\n")
	for _, n := range r.Needs {
		fmt.Fprintf(table, "%d\t%d\t  %s (%s)\n", n.Traces, n.Least, n.About, n.Name)
	}
	table.Flush()
	fmt.Fprintf(&b, "\nThe largest case had %s.\n", prose.Count(r.MaxEdges, "edge"))
	for _, note := range r.notes() {
		fmt.Fprintln(&b, note)
	}
	return b.String()
}

// notes says what a pass leaves untested.
func (r *Result) notes() (notes []string) {
	if r.Frozen > 0 {
		notes = append(notes, fmt.Sprintf("%s froze, as the rule demands; only colored runs count above.", prose.Count(r.Frozen, "run")))
	}
	if r.NoRounds > 0 {
		notes = append(notes, fmt.Sprintf("%s stated no rounds, and so tested no bound on them.", prose.Count(r.NoRounds, "trace")))
	}
	for _, n := range r.Needs {
		if n.Least == 0 && n.Traces == 0 && r.Failure == nil {
			notes = append(notes, fmt.Sprintf("No trace had %s, so that part of the program is untested.", n.Name))
		}
	}
	return notes
}

// Provenance says where the failing case came from and how small it is.
func (r *Result) Provenance() string {
	f := r.Failure
	size := fmt.Sprintf("case: %s, Δ = %d; %s", prose.Count(f.Case.G.M(), "edge"), f.Case.G.MaxDegree(), f.Shrunk)
	if r.replay {
		return size
	}
	return fmt.Sprintf("found: in run %d with seed %d, on %s (%s)\n%s",
		r.Runs, r.config.Seed, prose.Count(f.OriginEdges, "edge"), f.Origin, size)
}

// ShownEdges is the most edges of a case that a Finding prints.
const ShownEdges = 60

// Finding describes the Failure: the fault, the case, and the line of the trace that is to blame.
func (r *Result) Finding() string {
	f := r.Failure
	var b strings.Builder
	fmt.Fprintf(&b, "violated: %s\n%s\n", printable(f.Detail), r.Provenance())
	if f.Case.G.M() <= ShownEdges {
		fmt.Fprintf(&b, "    %s", f.Case.Line())
	}
	if lines := strings.Split(string(f.Trace), "\n"); f.Line > 0 && f.Line <= len(lines) && lines[f.Line-1] != "" {
		text := []rune(printable(strings.TrimSpace(lines[f.Line-1])))
		if len(text) > 600 {
			text = append(text[:600], '…')
		}
		fmt.Fprintf(&b, "line %d of its trace:\n    %s\n", f.Line, string(text))
	}
	if f.Stderr != "" {
		b.WriteString("its standard error:\n")
	}
	for line := range strings.Lines(f.Stderr) {
		fmt.Fprintln(&b, "    "+printable(strings.TrimRight(line, "\r\n")))
	}
	if hint := f.hint(); hint != "" {
		fmt.Fprintln(&b, "note:", hint)
	}
	return b.String()
}

// printable keeps a program's text from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func (f *Failure) hint() string {
	switch {
	case f.Case.Amendments != spec.Repaired() && f.Kind.Reason == BrokenClaim:
		return "this case is not in the repaired reading, so the fault may be the paper's"
	case f.Kind == Kind{Reason: WrongStart, Cause: "algorithm"}:
		return "--algorithm names the program's algorithm"
	case f.Kind == Kind{Reason: WrongStart, Cause: "blocking"}:
		return "--blocking names the rules that the program has"
	}
	return ""
}

// Start lists the colored edges of the case's start.
func (f *Failure) Start() (entries []verify.Entry) {
	for e, ends := range f.Case.G.Edges() {
		if color := f.Case.Color(spec.Edge(e)); color != spec.Uncolored {
			entries = append(entries, verify.Entry{U: ends[0], V: ends[1], Color: int64(color)})
		}
	}
	return entries
}
