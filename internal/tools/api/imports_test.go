package api

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const module = "github.com/vizing-audit/vizing"

// importRules lists what each tree may import besides the standard library. The
// checkers must not be able to take anything from the algorithms on trust.
var importRules = map[string][]string{
	"spec":                       {},
	"impl":                       {"spec", "impl", "internal/support/scratch"},
	"invariants":                 {"spec", "internal/support/scratch", "invariants/internal/follow"},
	"invariants/internal/follow": {"spec", "internal/support/scratch"}, // and so no checker
	"internal/support/scratch":   {},                                   // or it would be a way around the other rules
}

func mayImport(tree, path string) bool {
	if host, _, _ := strings.Cut(path, "/"); !strings.Contains(host, ".") {
		return path != "C"
	}
	return slices.ContainsFunc(importRules[tree], func(allowed string) bool {
		return strings.HasPrefix(path+"/", module+"/"+allowed+"/")
	})
}

// TestImportRules reads the files themselves, so that no build tag hides one.
func TestImportRules(t *testing.T) {
	t.Chdir("../../..")
	for tree := range importRules {
		files := 0
		err := filepath.WalkDir(tree, func(name string, _ fs.DirEntry, err error) error {
			if err != nil || filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
			if err != nil {
				return err
			}
			files++
			for _, i := range file.Imports {
				if path, _ := strconv.Unquote(i.Path.Value); !mayImport(tree, path) {
					t.Errorf("%s must not import %s", name, path)
				}
			}
			return nil
		})
		if err != nil || files == 0 {
			t.Errorf("%s: read %d files: %v", tree, files, err)
		}
	}
}

func TestImportRulesRefuse(t *testing.T) {
	for _, x := range [][2]string{
		{"spec", module + "/internal/support/scratch"},
		{"spec", "github.com/google/go-cmp/cmp"},
		{"impl", module + "/invariants"},
		{"impl", module + "/implementation"},
		{"invariants", module + "/impl"},
		{"invariants", module + "/impl/block"},
		{"invariants", module},
		{"invariants/internal/follow", module + "/invariants"},
	} {
		if mayImport(x[0], x[1]) {
			t.Errorf("%s may import %s", x[0], x[1])
		}
	}
}
