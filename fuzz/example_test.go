package fuzz_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"

	"github.com/vizing-audit/vizing"
	"github.com/vizing-audit/vizing/corpus"
	"github.com/vizing-audit/vizing/fuzz"
	"github.com/vizing-audit/vizing/spec"
)

// A false property: every graph is bipartite. It shrinks to a triangle.
func ExampleGraphs() {
	result := prop.ForAll(func(g fuzz.Graph) bool {
		return spec.OddCycle(g.Graph) == nil
	}, fuzz.Graphs()).Check(gopter.DefaultTestParametersWithSeed(1))

	g := result.Args[0].Arg.(fuzz.Graph)
	fmt.Println(result.Status, "on", g.M(), "edges")
	// Output: FAILED on 3 edges
}

// A true property: from a stuck coloring, the algorithm of Section 2 has to change the color of some edge.
func ExampleStuckColorings() {
	result := prop.ForAll(func(c fuzz.Case) (bool, error) {
		report, err := c.Run(nil)
		if err != nil {
			return false, err
		}
		for e, color := range c.Start {
			if color != spec.Uncolored && color != report.Coloring[e] {
				return true, nil
			}
		}
		return false, nil
	}, fuzz.StuckColorings()).Check(gopter.DefaultTestParametersWithSeed(1))

	fmt.Println(result.Status, result.Succeeded)
	// Output: PASSED 100
}

// Algorithm 1 as printed, without the amendment shared-path, lets two repairs of one step share a path.
func ExampleCases() {
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MinSuccessfulTests = 5000
	result := prop.ForAll(func(c fuzz.Case) (bool, error) {
		c.Amendments = c.Amendments.Without(spec.SharedPath)
		report, err := c.Run(nil)
		return err == nil && report.Findings.Claims[spec.StepIndependent].Verdict() != spec.Violated, err
	}, fuzz.Cases(spec.Basic)).Check(parameters)

	c := result.Args[0].Arg.(fuzz.Case)
	fmt.Println(result.Status, "on at most 12 edges:", c.G.M() <= 12)
	// Output: FAILED on at most 12 edges: true
}

func ExampleReadCase() {
	file, err := corpus.Cases().Open("shared-path.json")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	c, err := fuzz.ReadCase(file, "shared-path.json")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(c.Algorithm, "on", c.G.M(), "edges, with T =", c.T)
	// Output: basic on 11 edges, with T = 4
}

func ExampleCase_String() {
	g, err := spec.NewGraph(3, [][2]spec.Vertex{{0, 1}, {1, 2}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(fuzz.Case{Setup: vizing.NewSetup(g), Seed: 7})
	// Output:
	// {
	//   "version": 1,
	//   "algorithm": "basic",
	//   "reading": "repaired",
	//   "blocking": "random",
	//   "seed": 7,
	//   "edges": [[0,1,0], [1,2,0]]
	// }
}

func ExampleCase_Run() {
	c, err := fuzz.ReadCase(strings.NewReader(`{"version": 1, "edges": [[0,1,0], [1,2,0], [2,0,0]]}`), "triangle")
	if err != nil {
		log.Fatal(err)
	}
	repairs := 0
	report, err := c.Run(func(e spec.Event) {
		if step, ok := e.(*spec.Step); ok {
			repairs += len(step.Repairs)
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Findings.Outcome, "by", repairs, "repairs; violated:", report.Findings.Violated())
	// Output: colored by 3 repairs; violated: false
}

func ExampleReport() {
	file, err := corpus.Cases().Open("shared-path.json")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	c, err := fuzz.ReadCase(file, "shared-path.json")
	if err != nil {
		log.Fatal(err)
	}
	report, err := c.Run(nil)
	if err != nil {
		log.Fatal(err)
	}
	headline, _, _ := strings.Cut(report.String(), "\n") // a table of the claims follows
	fmt.Println(headline)
	// Output: basic: 10 vertices, 11 edges, Δ = 3; 4 colors; VIOLATED: step-independent
}
