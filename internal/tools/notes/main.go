// Notes writes proofs-notes/README.md, the index of the notes, from package spec's
// lists of claims and amendments. Its tests hold the notes to the code that they name.
package main

import (
	"fmt"
	"os"

	"github.com/vizing-audit/vizing/internal/support/atomicfile"
)

//go:generate go run . ../../../proofs-notes/README.md

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: notes FILE")
		os.Exit(2)
	}
	if err := atomicfile.WriteBytes(os.Args[1], []byte(index())); err != nil {
		fmt.Fprintln(os.Stderr, "notes:", err)
		os.Exit(1)
	}
}
