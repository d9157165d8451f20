package page

import (
	"encoding/xml"
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/spec"
)

var update = flag.Bool("update", false, "write the drawings of proofs-notes/findings")

func drawingOf(t *testing.T, a spec.Amendment) []byte {
	if a == spec.ChordOccupiesFour {
		return ChordDrawing()
	}
	entries, err := replay.Load(filepath.Join("..", "..", "corpus", a.String()+".json"))
	check(t, err)
	if shows := entries[0].Shows; shows == nil || shows.Amendment != a.String() {
		t.Fatalf("%s does not show %s", entries[0].Name, a)
	}
	svg, err := Drawing(entries[0].Case)
	check(t, err)
	return svg
}

func TestDrawingsAreCurrent(t *testing.T) {
	for _, a := range spec.AllAmendments() {
		t.Run(a.String(), func(t *testing.T) {
			svg, path := drawingOf(t, a), filepath.Join("..", "..", "proofs-notes", "findings", a.String()+".svg")
			check(t, xml.Unmarshal(svg, new(struct{})))
			if *update {
				check(t, atomicfile.WriteBytes(path, svg))
			}
			if stored, err := os.ReadFile(path); err != nil || unixLines(string(stored)) != string(svg) {
				t.Errorf("%s is out of date; run go generate ./internal/page", path)
			}
		})
	}
}

func TestDrawingNeedsAViolation(t *testing.T) {
	c := sharedPath(t)
	c.Shows = &casefile.Gap{Amendment: spec.SiblingLeaf.String(), Claim: spec.StepIndependent.String()}
	if _, err := Drawing(c); err == nil {
		t.Error("a case that shows nothing was drawn")
	}
}
