// Witnesses writes proofs/Refutations/Witnesses.v: the cases of the corpus that the
// refutations use, each with the open choices of its run, in the terms of the Coq model.
package main

import (
	"fmt"
	"os"

	"github.com/vizing-audit/vizing/corpus"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
)

//go:generate go run . ../../../proofs/Refutations/Witnesses.v

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: witnesses FILE")
		os.Exit(2)
	}
	text, err := witnesses(corpus.Cases())
	if err == nil {
		err = atomicfile.WriteBytes(os.Args[1], []byte(text))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "witnesses:", err)
		os.Exit(1)
	}
}
