package page

import (
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"html/template"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/page/figure"
	"github.com/vizing-audit/vizing/spec"
)

//go:embed assets/errata.css
var errataStyle string

// errata is the page that a reader would send to the paper's authors. It has no script.
type errata struct {
	Ranks     []rankSection
	Results   []result
	Misprints []findings.Misprint
}

type rankSection struct {
	Heading  string
	Findings []findingSection
}

type findingSection struct {
	findings.Finding
	Number int
	Parts  []erratum // one for each amendment
}

type erratum struct {
	findings.Erratum
	Name      string
	RefutedBy []string
	Panels    []*panel
}

// Across is how many of the panels fit side by side on a sheet, and can still be read.
func (e erratum) Across() int { return max(1, min(1300/e.Panels[0].Width, len(e.Panels))) }

// A result is a row of the table of what is proved.
type result struct {
	findings.Proof
	Title string
}

// WriteErrata writes the errata of the paper: every finding with its witness and its repair, and what is proved.
func WriteErrata(w io.Writer) error {
	corpus, err := replay.Embedded()
	if err != nil {
		return err
	}
	page, number := errata{Results: results(), Misprints: findings.Misprints}, 0
	for _, rank := range findings.Ranks {
		section := rankSection{Heading: rank.Heading()}
		for _, f := range findings.OfRank(rank) {
			number++
			finding := findingSection{Finding: f, Number: number}
			for _, a := range f.Amendments {
				panels, err := witnessPanels(corpus, a)
				if err != nil {
					return fmt.Errorf("the witness of %s: %w", a, err)
				}
				finding.Parts = append(finding.Parts,
					erratum{findings.ErratumOf(a), a.String(), findings.RefutationsOf(a), panels})
			}
			section.Findings = append(section.Findings, finding)
		}
		page.Ranks = append(page.Ranks, section)
	}
	return render(w, "errata.html", page)
}

// witnessPanels has the drawings of the notes, under headings that do not count the steps of a trace.
func witnessPanels(corpus []replay.Entry, a spec.Amendment) ([]*panel, error) {
	if a == spec.ChordOccupiesFour {
		return []*panel{inline("", chordImage())}, nil
	}
	name := cmp.Or(findings.ErratumOf(a).Case, a.String()) + ".json"
	k := slices.IndexFunc(corpus, func(e replay.Entry) bool { return filepath.Base(e.Name) == name })
	if k < 0 {
		return nil, fmt.Errorf("the corpus has no %s", name)
	}
	frames, at, _, err := gap(corpus[k].Case)
	if err != nil {
		return nil, err
	}
	start, fault := inline("The start", frames[0].Images[0]), frames[at].Images
	if len(fault) == 1 {
		return []*panel{start, inline("At the fault", fault[0])}, nil
	}
	if !writesAny(frames[:at]) {
		return []*panel{inline("The start, with its fans", fault[0]), inline("After the step", fault[1])}, nil
	}
	return []*panel{start, inline("Before the step in question", fault[0]), inline("After it", fault[1])}, nil
}

var numbered = regexp.MustCompile(`^(theorem|corollary|lemma|claim)-(\d+\.\d+)$`)

// results lists the paper's numbered statements in its order, after two that it gives no number.
func results() []result {
	claims := slices.DeleteFunc(spec.AllClaims(), func(c spec.Claim) bool { return !numbered.MatchString(c.String()) })
	number := func(c spec.Claim) string { return numbered.FindStringSubmatch(c.String())[2] }
	slices.SortFunc(claims, func(c, d spec.Claim) int { return strings.Compare(number(c), number(d)) })
	rows := []result{
		{findings.ProofOf(spec.Proper), "The coloring stays proper"},
		{findings.ProofOf(spec.LoadOne), "Random blocking keeps ℓ(G) ≤ 1"},
	}
	for _, c := range claims {
		id := strings.Replace(c.String(), "-", " ", 1)
		rows = append(rows, result{findings.ProofOf(c), strings.ToUpper(id[:1]) + id[1:]})
	}
	return rows
}

var subscript = regexp.MustCompile(`_(?:\{([^}]*)\}|(\pL))`)

// typeset writes x_i and V_{γ,α} with subscripts, and keeps α = 1 on one line. All else stays text.
func typeset(text string) template.HTML {
	text = strings.ReplaceAll(text, " = ", "\u00a0=\u00a0")
	return template.HTML(subscript.ReplaceAllString(html.EscapeString(text), "<sub>$1$2</sub>"))
}

// Style and Policy are for the template.
func (errata) Style() template.CSS { return template.CSS(unixLines(errataStyle + figure.Style)) }

func (e errata) Policy() string { return loadNothing + "; style-src " + hash(string(e.Style())) }
