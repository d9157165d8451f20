// Notes writes what is generated in proofs-notes/: the index, the list of misprints, and on the other pages the status
// of each claim and the blocks of Coq. Its tests hold the notes to the code and the theorems that they name.
package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/spec"
)

//go:generate go run . ../../..

const folder = "proofs-notes/"

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: notes REPOSITORY")
		os.Exit(2)
	}
	if err := write(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, "notes:", err)
		os.Exit(1)
	}
}

func write(repository string) error {
	pages, err := freshPages(os.DirFS(repository))
	if err != nil {
		return err
	}
	for name, text := range pages {
		if err := atomicfile.WriteBytes(filepath.Join(repository, folder, name), []byte(text)); err != nil {
			return err
		}
	}
	return nil
}

// freshPages has, by name, the text that each page should have.
func freshPages(root fs.FS) (map[string]string, error) {
	lib, err := readLibrary(root)
	if err != nil {
		return nil, err
	}
	names := []string{"trusted.md"}
	for _, c := range spec.AllClaims() {
		names = append(names, claimPage(c))
	}
	for _, a := range spec.AllAmendments() {
		names = append(names, amendmentPage(a))
	}
	pages := map[string]string{"README.md": index(), "misprints.md": misprints()}
	for _, name := range names {
		text, err := readText(root, folder+name)
		if err != nil {
			return nil, err
		}
		if pages[name], err = lib.requote(text); err != nil {
			return nil, fmt.Errorf("%s%s: %w", folder, name, err)
		}
	}
	for _, c := range spec.AllClaims() {
		pages[claimPage(c)] = withStatus(pages[claimPage(c)], c)
	}
	return pages, nil
}
