package main

import (
	"io/fs"

	"github.com/vizing-audit/vizing/corpus"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/gen"
	"github.com/vizing-audit/vizing/spec"
)

// A subject is a case to compare the two on.
type subject struct {
	*casefile.Case
	shape, reading string
	sampled        bool   // its writes are also changed
	changeSeed     uint64 // decides how
}

type reading struct {
	name string
	set  spec.Amendments
}

var readings = func() []reading {
	all := []reading{{"repaired", spec.Repaired()}, {"literal", spec.Literal()}, {"literal of version 1", spec.Literal().AsVersion1()}}
	for _, a := range spec.AllAmendments() {
		all = append(all, reading{"without " + a.String(), spec.Repaired().Without(a)})
	}
	return all
}()

// shapes lists the generators, but for that of splitting, which the model lacks.
var shapes = func() (all []*gen.Shape) {
	for i := range gen.Shapes {
		if gen.Shapes[i].Name != "split" {
			all = append(all, &gen.Shapes[i])
		}
	}
	return all
}()

// generated is case i of a seed. The shapes take turns. Half of the cases have one of the two named readings.
func generated(seed uint64, i int) subject {
	source := gen.Seeded(seed*0x9e3779b97f4a7c15 + uint64(i))
	shape, r := shapes[i%len(shapes)], readings[source.IntN(2)]
	if source.IntN(2) == 0 {
		r = readings[2+source.IntN(len(readings)-2)]
	}
	c := gen.Case(source, gen.Options{Shape: shape}).With(r.set)
	if c.Algorithm != spec.Sequential && source.IntN(16) == 0 {
		c.FirstAlpha = spec.Color(2 + source.IntN(c.Palette()+1))
	}
	return subject{Case: c, shape: shape.Name, reading: r.name, changeSeed: uint64(source.IntN(1 << 30))}
}

const fromCorpus = "corpus"

// stored is each case of the corpus under each reading. These reach what a short campaign would not.
func stored(seed uint64) ([]subject, error) {
	names, err := fs.Glob(corpus.Cases(), "*.json")
	if err != nil {
		return nil, err
	}
	var all []subject
	for _, name := range names {
		data, err := fs.ReadFile(corpus.Cases(), name)
		if err != nil {
			return nil, err
		}
		c, err := casefile.Parse(data, name)
		if err != nil {
			return nil, err
		}
		for i, r := range readings {
			all = append(all, subject{c.With(r.set), fromCorpus, r.name, i < 2, seed + uint64(len(all))})
		}
	}
	return all, nil
}
