package vizing_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/vizing-audit/vizing"
	"github.com/vizing-audit/vizing/spec"
)

func Example() {
	g, err := vizing.ReadGraph(strings.NewReader("ash birch\nbirch cedar\ncedar ash\n"), "trees.txt")
	if err != nil {
		log.Fatal(err)
	}
	for e, color := range vizing.Color(g.Graph) {
		u, v := g.Ends(spec.Edge(e))
		fmt.Println(g.Names[u], g.Names[v], color)
	}
	// Output:
	// ash birch 1
	// birch cedar 2
	// cedar ash 3
}

func ExampleReadGraph() {
	g, err := vizing.ReadGraph(strings.NewReader("IheA@GUAo\n"), "petersen.g6")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.N(), "vertices,", g.M(), "edges, Δ =", g.MaxDegree())
	// Output: 10 vertices, 15 edges, Δ = 3
}

func ExampleVerify() {
	path, err := spec.NewGraph(3, [][2]spec.Vertex{{0, 1}, {1, 2}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(vizing.Verify(path, []spec.Color{1, 7}))
	_, err = vizing.Verify(path, []spec.Color{1, 1})
	fmt.Println(err != nil)
	// Output:
	// 2 <nil>
	// true
}

// As printed, Section 4 calls a set independent that a colored edge can lie in.
func ExampleAudit() {
	path, err := spec.NewGraph(6, [][2]spec.Vertex{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}})
	if err != nil {
		log.Fatal(err)
	}
	s := vizing.NewSetup(path)
	s.Algorithm, s.Start = spec.Bipartite, []spec.Color{1, spec.Uncolored, 2, spec.Uncolored, 1}
	for _, s.Amendments = range []spec.Amendments{spec.Literal(), spec.Repaired()} {
		_, findings, err := vizing.Audit(s, 0)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(spec.VAlphaIndependent, findings.Claims[spec.VAlphaIndependent].Verdict())
	}
	// Output:
	// v-alpha-independent violated
	// v-alpha-independent held
}
