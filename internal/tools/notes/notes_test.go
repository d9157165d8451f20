package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"unicode"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/spec"
)

var repository = os.DirFS("../../..")

// This holds each block of Coq equal to its source.
func TestPagesAreCurrent(t *testing.T) {
	pages, err := freshPages(repository)
	if err != nil {
		t.Fatal(err)
	}
	for name, fresh := range pages {
		stored, err := readText(repository, folder+name)
		if diff := cmp.Diff(fresh, stored); err != nil || diff != "" {
			t.Errorf("%s: run \"go generate ./internal/tools/notes\" (%v; -want +stored):\n%s", name, err, diff)
		}
	}
}

func TestEveryClaimAndAmendmentHasItsPage(t *testing.T) {
	for _, a := range spec.AllAmendments() {
		if _, err := fs.Stat(repository, path.Join(folder, amendmentPage(a))); err != nil {
			t.Error(err)
		}
	}
	for _, c := range spec.AllClaims() {
		text, err := fs.ReadFile(repository, path.Join(folder, claimPage(c)))
		if err != nil {
			t.Error(err)
			continue
		}
		for _, a := range c.Statement().Amendments {
			if !strings.Contains(string(text), "("+amendmentPage(a)+")") {
				t.Errorf("%s does not link to its amendment %s", claimPage(c), a)
			}
		}
	}
}

func TestPagesNameWhatExists(t *testing.T) {
	err := fs.WalkDir(repository, path.Clean(folder), func(page string, _ fs.DirEntry, err error) error {
		if path.Ext(page) == ".md" {
			for _, name := range dangling(repository, page) {
				t.Errorf("%s: cannot find %s", page, name)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestDanglingFindsEachKind(t *testing.T) {
	root := fstest.MapFS{
		"spec/fan.go": {Data: []byte("package spec\nconst K = 1\ntype Fan int\nfunc (Fan) Shift() { Grow() }\n")},
		"notes/b.md":  {Data: []byte("# The least K, for Δ ≥ 2\n")},
		"notes/a.md": {Data: []byte(
			"[`Shift`](../spec/fan.go) [`K`](../spec/fan.go) [`Fan`](../spec/fan.go) `spec/fan.go` `spec/*.go`\n" +
				"[b](b.md#the-least-k-for-δ--2) [web](https://example.org/x)\n" +
				"[`Grow`](../spec/fan.go) [c](c.md) [b](b.md#the-most) [a](#top) `impl/fan.go`\n")},
	}
	want := []string{"Grow in ../spec/fan.go", "c.md", "b.md#the-most", "#top", "impl/fan.go"}
	if diff := cmp.Diff(want, dangling(root, "notes/a.md")); diff != "" {
		t.Error(diff)
	}
}

var (
	linkPattern = regexp.MustCompile("(?:\\[`([\\pL\\d]+)`)?\\]\\(([^)\\s:]+)\\)")
	pathPattern = regexp.MustCompile(
		"`((?:cmd|corpus|docs|fuzz|impl|internal|invariants|oracle|proofs|proofs-notes|spec)/[\\w./-]*)`")
	headingPattern = regexp.MustCompile(`(?m)^#+ (.*?)\r?$`)
)

// dangling lists what a page names in vain: a linked file or heading, a Go name
// that labels a link to a file which does not declare it, or a path in backquotes.
func dangling(root fs.FS, page string) (names []string) {
	text, err := fs.ReadFile(root, page)
	if err != nil {
		return []string{page}
	}
	for _, m := range linkPattern.FindAllStringSubmatch(string(text), -1) {
		name, target := m[1], m[2]
		relative, anchor, _ := strings.Cut(target, "#")
		file := page
		if relative != "" {
			file = path.Join(path.Dir(page), relative)
		}
		_, err := fs.Stat(root, file)
		content, _ := fs.ReadFile(root, file) // empty for a folder
		switch {
		case err != nil, anchor != "" && path.Ext(file) == ".md" && !slices.Contains(anchors(content), anchor):
			names = append(names, target)
		case name != "" && path.Ext(file) == ".go" && !declares(content, name):
			names = append(names, fmt.Sprintf("%s in %s", name, target))
		}
	}
	for _, m := range pathPattern.FindAllStringSubmatch(string(text), -1) {
		if _, err := fs.Stat(root, path.Clean(m[1])); err != nil {
			names = append(names, m[1])
		}
	}
	return names
}

// anchors names the headings of a page as GitHub does.
func anchors(page []byte) (all []string) {
	for _, m := range headingPattern.FindAllSubmatch(page, -1) {
		all = append(all, strings.Map(func(r rune) rune {
			switch {
			case r == ' ' || r == '-':
				return '-'
			case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_':
				return unicode.ToLower(r)
			}
			return -1
		}, string(m[1])))
	}
	return all
}

func declares(source []byte, name string) (found bool) {
	file, err := parser.ParseFile(token.NewFileSet(), "", source, parser.SkipObjectResolution)
	if err != nil {
		return false
	}
	is := func(id *ast.Ident) bool { return id.Name == name }
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			found = found || is(node.Name)
			return false
		case *ast.TypeSpec:
			found = found || is(node.Name)
		case *ast.ValueSpec:
			found = found || slices.ContainsFunc(node.Names, is)
		}
		return true
	})
	return found
}
