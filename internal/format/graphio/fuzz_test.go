package graphio

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func FuzzReaders(f *testing.F) {
	for _, x := range slices.Concat(numberLists, nameLists, doubtfulLists, dimacsFiles,
		graph6Files, matrixFiles, metisFiles, graphMLFiles, dotFiles) {
		f.Add([]byte(x.text))
	}
	f.Fuzz(func(_ *testing.T, data []byte) { Exercise(data) })
}

// randomList has m edges of average degree 20. Few are loops or repeats, but some are.
func randomList(m int, prefix string) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	var text []byte
	for range m {
		text = fmt.Appendf(text, "%s%d %s%d\n", prefix, random.IntN(m/10), prefix, random.IntN(m/10))
	}
	return text
}

func mustRead(b *testing.B, text []byte) *Graph {
	graphs, _, err := readAll(bytes.NewReader(text), "in", Options{})
	if err != nil {
		b.Fatal(err)
	}
	return graphs[0]
}

func BenchmarkRead(b *testing.B) {
	repeats := randomList(1_000_000, "")
	var simple []byte
	for _, e := range mustRead(b, repeats).Edges() {
		simple = fmt.Appendf(simple, "%d %d\n", e[0], e[1])
	}
	for _, x := range []struct {
		name string
		text []byte
	}{{"1M", simple}, {"1M-repeats", repeats}, {"1M-names", randomList(1_000_000, "v")}, {"45k", randomList(45_000, "")}} {
		b.Run(x.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustRead(b, x.text)
			}
		})
	}
}

func BenchmarkWrite1M(b *testing.B) {
	g := mustRead(b, randomList(1_000_000, ""))
	colors := slices.Repeat([]spec.Color{17}, g.M())
	for b.Loop() {
		if err := WriteColoring(io.Discard, g, colors, "edges"); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkGraph6Stream(b *testing.B) {
	r, err := NewReader(repeating([]byte(strings.Repeat("GCZJd_\n", 4))), "in", Options{})
	b.ReportAllocs()
	for b.Loop() {
		if err == nil {
			_, err = r.Next()
		}
	}
	if err != nil {
		b.Fatal(err)
	}
}
