// Conform is "make conform". It puts runs of the Go code through the extracted Coq
// model, and changes writes in a sample of them, which the model must refuse. It exits
// 0 if the two agree, 1 if they differ, 2 if it could not compare them, and 3 if it
// compared too little. docs/model.md describes it.
package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
)

func main() {
	var c campaign
	binary := flag.String("model", "bin/vizing-model", "the extracted model")
	flag.IntVar(&c.runs, "runs", 5000, "the number of generated runs to compare")
	flag.IntVar(&c.every, "every", 25, "change writes in one run of this many")
	flag.Uint64Var(&c.seed, "seed", uint64(rand.Uint32()), "the seed of the cases")
	flag.StringVar(&c.out, "out", ".work/conform", "the folder for a case on which the two differ")
	flag.Parse()
	if c.runs < 1 || c.every < 1 || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "conform: -runs and -every must be positive, and there are no arguments")
		os.Exit(2)
	}
	c.model = command(*binary)
	code, err := c.run(os.Stdout)
	if err != nil {
		fmt.Fprintln(os.Stderr, "conform:", err)
		code = 2
	}
	os.Exit(code)
}
