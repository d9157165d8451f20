package main

import (
	"errors"
	"io/fs"

	"github.com/vizing-audit/vizing/corpus"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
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
var shapes = func() (all []*casegen.Shape) {
	for i := range casegen.Shapes {
		if casegen.Shapes[i].Name != "split" {
			all = append(all, &casegen.Shapes[i])
		}
	}
	return all
}()

// generated is case i of a seed. The shapes take turns. Half of the cases have one of the two named readings.
func generated(seed uint64, i int) subject {
	source := casegen.Seeded(seed*0x9e3779b97f4a7c15 + uint64(i))
	shape, r := shapes[i%len(shapes)], readings[source.IntN(2)]
	if source.IntN(2) == 0 {
		r = readings[2+source.IntN(len(readings)-2)]
	}
	c := casegen.Case(source, casegen.Options{Shape: shape}).With(r.set)
	if c.Algorithm != spec.Sequential && source.IntN(16) == 0 {
		c.FirstAlpha = spec.Color(2 + source.IntN(c.Palette()+1))
	}
	return subject{Case: c, shape: shape.Name, reading: r.name, changeSeed: uint64(source.IntN(1 << 30))}
}

const storedShape = "stored"

// rare has what neither the corpus nor a thousand generated cases are sure to: a path that ends at the first
// leaf of its fan, and two repairs that write one edge.
var rare = []string{
	`{"version":2,"algorithm":"faster","edges":[[0,1,0],[0,2,0],[0,3,1],[3,1,2]],"classes":[2,1,1,3]}`,
	`{"version":2,"algorithm":"bipartite","T":4,"choices":{"blocking":[3,3]},
	  "edges":[[0,1,0],[1,2,1],[2,3,2],[3,4,1],[4,5,2],[5,6,1],[6,7,0]]}`,
}

// stored is each case of the corpus, and each rare one, under each reading.
func stored(seed uint64) ([]subject, error) {
	names, err := fs.Glob(corpus.Cases(), "*.json")
	if err != nil {
		return nil, err
	}
	var all []subject
	add := func(data []byte, name string) error {
		c, err := casefile.Parse(data, name)
		for i := 0; err == nil && i < len(readings); i++ {
			all = append(all, subject{c.With(readings[i].set), storedShape, readings[i].name, i < 2, seed + uint64(len(all))})
		}
		return err
	}
	for _, name := range names {
		data, readErr := fs.ReadFile(corpus.Cases(), name)
		err = errors.Join(err, readErr, add(data, name))
	}
	for _, text := range rare {
		err = errors.Join(err, add([]byte(text), "a rare case"))
	}
	return all, err
}
