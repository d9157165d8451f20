// Instances writes proofs/Chance/Instances.v: the values that package spec gives to the constants of the
// theorems, each as a lemma about the Coq model. So "make proofs" fails if the two disagree.
package main

import (
	"fmt"
	"os"

	"github.com/vizing-audit/vizing/internal/support/atomicfile"
)

//go:generate go run . ../../../proofs/Chance/Instances.v

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: instances FILE")
		os.Exit(2)
	}
	text, err := instances()
	if err == nil {
		err = atomicfile.WriteBytes(os.Args[1], []byte(text))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "instances:", err)
		os.Exit(1)
	}
}
