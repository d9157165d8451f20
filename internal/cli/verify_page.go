package cli

import (
	"fmt"

	"github.com/vizing-audit/vizing/internal/graphio"
	"github.com/vizing-audit/vizing/internal/page"
	"github.com/vizing-audit/vizing/internal/verify"
)

// keepForPage holds on to the first wrong coloring, or to the first if none is wrong.
func (v *verifier) keepForPage(g *graphio.Graph, coloring *graphio.Coloring, fault *verify.Fault, r *verifyReport) {
	if v.html == "" || v.shown != nil && (v.shown.Violated || fault == nil) {
		return
	}
	v.shown = &page.Verdict{Title: g.Source, Violated: fault != nil, Text: r.pageText(), G: g.Graph, Name: coloring.Name, Entries: coloring.Entries, Fault: fault}
}

func (r *verifyReport) pageText() string {
	switch {
	case r.Fault == "":
		return fmt.Sprintf("ok: a proper coloring; colors %d", r.Colors)
	case r.Place == "":
		return r.Reason
	}
	return r.Reason + " (" + r.Place + ")"
}

func (v *verifier) writePage(source string, complete bool) error {
	if v.shown == nil {
		v.shown = &page.Verdict{Title: source, Text: "no graph was checked"}
	}
	if v.surplus && !v.shown.Violated {
		v.shown.Violated, v.shown.Text = true, surplusReason
	}
	if v.graphs > 1 {
		v.shown.Details = append(v.shown.Details, fmt.Sprintf("%d graphs: %d ok, %d wrong; this page shows one", v.graphs, v.graphs-v.wrong, v.wrong))
	}
	if !complete {
		v.shown.Details = append(v.shown.Details, "interrupted; the run is incomplete")
	}
	return writePage(v.html, v.shown.Write)
}
