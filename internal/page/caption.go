package page

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// caption says in a sentence what the step does.
func (s *step) caption() string {
	switch e := s.event.(type) {
	case *spec.Schedule:
		return fmt.Sprintf("A %d-hop coloring puts the vertices in classes.", e.Hops)
	case *spec.Phase:
		return fmt.Sprintf("A phase begins, for class %d and α = %d.", e.Class, e.Alpha)
	case *spec.Matching:
		return fmt.Sprintf("A maximal matching of %s gets the color α = %d.", prose.Count(len(s.changes), "edge"), s.α)
	case *spec.Grow:
		return fmt.Sprintf("Growing %s, with α = %d.", prose.Count(len(e.Fans), "fan"), s.α)
	case *spec.Merge:
		return fmt.Sprintf("Merging %s, with α = %d.", prose.Count(len(e.Joins), "new fan"), s.α)
	case *spec.Items:
		return fmt.Sprintf("The reverse fans are divided into %s, with α = %d.", prose.Count(len(e.Fans), "piece"), s.α)
	case *spec.Conflicts:
		edges := len(slices.DeleteFunc(slices.Clone(e.Next), func(j int32) bool { return j < 0 }))
		return fmt.Sprintf("The conflict graph for α = %d and β = %d has %s and %s.",
			s.α, s.β, prose.Count(len(e.Centers), "fan"), prose.Count(edges, "edge"))
	case *spec.Step:
		return s.repairCaption(e)
	case *spec.Freeze:
		return fmt.Sprintf("The run freezes: |E0| < T/15 on the path of %s.", prose.Count(len(e.Centers), "fan"))
	case *spec.Iteration:
		return "An iteration ends."
	case *spec.Recolor:
		return fmt.Sprintf("Recoloring %s above the palette.", prose.Count(len(s.changes), "⋆ edge"))
	case *spec.Split:
		return fmt.Sprintf("Part %d of the edges is split into parts %d and %d.", e.Part, 2*e.Part, 2*e.Part+1)
	case *spec.Part:
		return fmt.Sprintf("The run on part %d begins.", e.Part)
	case *spec.Fix:
		return fmt.Sprintf("The random draws of vertex %d are fixed.", e.Vertex)
	case *spec.End:
		if s.ended > 0 {
			return fmt.Sprintf("The run on part %d ends: %s.", s.ended, e.Outcome)
		}
		return fmt.Sprintf("The run ends: %s.", e.Outcome)
	}
	return "The start."
}

func (s *step) repairCaption(e *spec.Step) string {
	switch {
	case e.Line == spec.SemiDestroyedLine:
		return fmt.Sprintf("Repairing %s, with α = %d.", prose.Count(len(e.Repairs), "semi-destroyed fan"), s.α)
	case s.β == 0: // Section 2 has no conflict graph
		return fmt.Sprintf("Repairing %s, with α = %d.", prose.Count(len(e.Repairs), "fan"), s.α)
	}
	return fmt.Sprintf("Turn %d repairs %s, with α = %d and β = %d.", e.Line, prose.Count(len(e.Repairs), "fan"), s.α, s.β)
}

// lines describes the first few fans in sight that the step is about.
func (sc *scene) lines() (lines []string) {
	const few = 6
	for _, F := range sc.fans {
		if !F.acting || len(F.Leaves) == 0 {
			continue
		}
		if len(lines) == few {
			return append(lines, "…")
		}
		line := F.describe()
		repairs := sc.repairs()
		if i := slices.IndexFunc(repairs, func(r spec.Repair) bool { return r.Path.Start == F.Center }); i >= 0 {
			line += " " + describeRepair(&F.Fan, &repairs[i])
		}
		lines = append(lines, line)
	}
	return lines
}

func (F *shownFan) describe() string {
	leaves := list(len(F.Leaves), ", ", func(i int) spec.Vertex { return F.Leaves[i].To })
	if F.merged {
		return fmt.Sprintf("The reverse fan at %d gains the leaves (%s).", F.Center, leaves)
	}
	kind := "fan"
	switch F.Kind {
	case spec.SubReverse:
		kind = "sub-reverse fan"
	case spec.AlphaEdge:
		kind = "αβ-edge"
	}
	return fmt.Sprintf("The %s at %d has leaves (%s) and β = %d.", kind, F.Center, leaves, F.Beta)
}

func describeRepair(F *spec.Fan, r *spec.Repair) string {
	P := r.Path
	if P.Len() == 0 {
		return "Its path is empty."
	}
	text := "Its path is " + list(P.Len()+1, "–", P.Vertex)
	if i := r.Blocked; 0 < i && i <= P.Len() {
		return text + fmt.Sprintf(", cut off at T edges; %d–%d gets ⋆.", P.Vertex(i-1), P.Vertex(i))
	}
	if F.J() > 0 && spec.FormOf(F, r) == spec.Case2 {
		return text + ", and ends at the fan (Case 2)."
	}
	return text + "."
}

// list writes n vertices, less the middle if they are many.
func list(n int, separator string, vertex func(int) spec.Vertex) string {
	const ends = 7
	var words []string
	for i := 0; i < n; i++ {
		if i == ends && n > 2*ends+1 {
			words, i = append(words, "…"), n-ends
		}
		words = append(words, fmt.Sprint(vertex(i)))
	}
	return strings.Join(words, separator)
}
