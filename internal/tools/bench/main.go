// Bench is "make bench". It times whole processes of bin/vizing beside Boost.Graph's
// edge_coloring, on the same files in one run, and prints a Markdown table. Any
// arguments are more graphs to color.
package main

import (
	"fmt"
	"log"
	"os"
	"runtime"
	"time"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
)

func main() {
	log.SetFlags(0)
	dir, err := os.MkdirTemp("", "vizing-bench")
	if err != nil {
		log.Fatal(err)
	}
	b := &bench{dir: dir}
	b.all(os.Args[1:])
	os.RemoveAll(dir)
	if b.err != nil {
		log.Fatal(b.err)
	}
}

func (b *bench) all(files []string) {
	fmt.Println("| work | measured | beside | ratio |\n|---|---|---|---|")
	large := b.generate("regular", "250000", "8")
	boost := b.colorBeside("8-regular, 1M edges", large)
	b.colorBeside("K301", b.generate("complete", "301"))
	for _, path := range files {
		b.colorBeside(b.copyGraph(path))
	}
	star, longer := b.vizing("color", b.generate("star", "100000")), b.vizing("color", b.generate("star", "800000"))
	b.row("`color`, star of 100,000 leaves", star, "800,000 leaves: "+longer.String(),
		"%.1f× the time for 8× the leaves", longer.over(star))

	for _, algorithm := range []string{"basic", "faster", "sequential", "bipartite"} {
		small, big := b.generate("regular", "25000", "8"), large
		if algorithm == "bipartite" {
			small, big = b.doubleCover(12_500), b.doubleCover(125_000)
		}
		name := "`audit`, `" + algorithm + "`, 1M edges"
		checked := b.vizing("audit", "--algorithm", algorithm, big)
		if algorithm == "basic" || algorithm == "faster" {
			b.row(name, checked, "Boost: "+boost.String(), "%.1f× Boost's time", checked.over(boost))
			unchecked := b.vizing("color", "--algorithm", algorithm, big)
			b.row(name, checked, "unchecked: "+unchecked.String(), "%.1f× the unchecked time", checked.over(unchecked))
		}
		tenth := b.vizing("audit", "--algorithm", algorithm, small)
		b.row(name, checked, "100,000 edges: "+tenth.String(), "%.1f× the time, %.1f× the memory",
			checked.over(tenth), checked.megabytes/tenth.megabytes)
	}

	tenth := b.best(b.generate("regular", "25000", "8"), nil, "bin/boost-color")
	b.row("Boost, 1M edges", boost, "100,000 edges: "+tenth.String(), "%.1f× the time, %.1f× the memory",
		boost.over(tenth), boost.megabytes/tenth.megabytes)

	b.smallCases()
	b.twoCores("`audit`, a stream of 20,000 graphs", "audit", b.stream(20_000, func(seed uint64) graph {
		return graphgen.Random(16, 40, seed)
	}))
	b.twoCores("`explore --max-edges 5`", "explore", "--max-edges", "5")
}

func (b *bench) colorBeside(name, path string) (boost cost) {
	ours, boost := b.vizing("color", path), b.best(path, nil, "bin/boost-color")
	b.row("`color`, "+name, ours, "Boost: "+boost.String(), "%.1f× faster", boost.over(ours))
	return boost
}

func (b *bench) twoCores(name string, args ...string) {
	args = append([]string{"bin/vizing"}, args...)
	one, two := b.best("", []string{"GOMAXPROCS=1"}, args...), b.best("", []string{"GOMAXPROCS=2"}, args...)
	same := "the same output"
	if one.digest != two.digest {
		same = "DIFFERENT OUTPUT"
	}
	b.row(name+", two cores", two, "one core: "+one.String(), "%.2f× faster, %s", one.over(two), same)
}

// smallCases is the one measurement in this process: a search starts no process for a case.
func (b *bench) smallCases() {
	var cases []*casefile.Case
	for seed := uint64(0); len(cases) < 20_000; seed++ {
		if c := casegen.Case(casegen.Seeded(seed), casegen.Options{}); c.G.M() >= 15 && c.G.M() <= 25 {
			cases = append(cases, c)
		}
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	var r audit.Runner
	began := time.Now()
	for _, c := range cases {
		if _, err := r.Run(c); err != nil && b.err == nil {
			b.err = err
		}
	}
	if b.err == nil {
		fmt.Printf("| checked runs of generated cases, 15 to 25 edges | %.0f a second on one core | | |\n",
			float64(len(cases))/time.Since(began).Seconds())
	}
}
