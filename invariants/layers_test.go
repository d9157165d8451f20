package invariants_test

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// These files run the checkers, and are none. The import rules of the module keep the follower from importing them.
var harness = []string{"auditor.go", "checker.go", "checkers.go", "findings.go", "recorder.go"}

const trespasser = `package invariants
import "github.com/vizing-audit/vizing/invariants/internal/follow"
var common int
func (c *loadOne) trespass(other *blame, r *follow.Repair) {
	other.made = 0
	c.Raced = true
	c.V[0]++
	r.Fan.State = follow.Destroyed
	c.φ.Apply(nil)
	c.found.Reset()
	_ = &c.Waiting
	new(follow.Follower).Follow(nil)
	clear(c.Nodes)
}`

func TestCheckersKeepToThemselves(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads the source, and runs nothing")
	}
	files, info := typeCheck(t)
	var planted []int
	for _, file := range files {
		for _, at := range trespasses(file, info) {
			if p := positions.Position(at); p.Filename == "trespasser.go" {
				planted = append(planted, p.Line)
			} else if !slices.Contains(harness, p.Filename) {
				t.Errorf("%s: a checker touches what is not its own", p)
			}
		}
	}
	if got := fmt.Sprint(slices.Compact(planted)); got != "[3 4 5 6 7 8 9 10 11 12 13]" {
		t.Errorf("of the planted trespasses, only those of lines %s are found", got)
	}
}

// trespasses finds where a file has a global variable, names another file's checker or a part of it, goes around its
// own tally, or writes to what the follower has given it.
func trespasses(file *ast.File, info *types.Info) (at []token.Pos) {
	flag := func(n ast.Node, bad bool) {
		if bad {
			at = append(at, n.Pos())
		}
	}
	elsewhere := func(o types.Object) bool { return positions.File(o.Pos()) != positions.File(file.Pos()) }
	for _, d := range file.Decls {
		g, ok := d.(*ast.GenDecl)
		flag(d, ok && g.Tok == token.VAR)
	}
	ast.Inspect(file, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			name, ok := info.Uses[n].(*types.TypeName)
			flag(n, ok && (name.Name() == "Follower" || isChecker(name.Type()) && elsewhere(name)))
		case *ast.SelectorExpr:
			if s := info.Selections[n]; s != nil {
				o := s.Obj()
				flag(n, isChecker(s.Recv()) && len(s.Index()) == 1 && elsewhere(o))
				flag(n, slices.Contains([]string{"view", "tally", "bind"}, o.Name()) || o.Name() == "found" && elsewhere(o))
				flag(n, o.Name() == "Apply" && borrowed(n.X, info))
			}
		case *ast.AssignStmt:
			flag(n, slices.ContainsFunc(n.Lhs, func(x ast.Expr) bool { return borrowed(x, info) }))
		case *ast.IncDecStmt:
			flag(n, borrowed(n.X, info))
		case *ast.UnaryExpr: // it may point at an element, whose fields it then cannot write
			_, element := n.X.(*ast.IndexExpr)
			flag(n, n.Op == token.AND && !element && borrowed(n.X, info) && !isStruct(info.TypeOf(n.X)))
		case *ast.CallExpr:
			writes := slices.Contains([]string{"append", "clear", "copy", "slices.Sort", "slices.SortFunc",
				"slices.DeleteFunc", "slices.Reverse"}, types.ExprString(n.Fun))
			flag(n, writes && borrowed(n.Args[0], info))
		}
		return true
	})
	return at
}

func isStruct(t types.Type) bool {
	_, ok := t.Underlying().(*types.Struct)
	return ok
}

// isChecker reports whether t, or what it points to, embeds a checker.
func isChecker(t types.Type) bool {
	if p, ok := t.(*types.Pointer); ok {
		t = p.Elem()
	}
	s, ok := t.Underlying().(*types.Struct)
	return ok && s.NumFields() > 0 && s.Field(0).Name() == "checker"
}

// borrowed reports whether x is reached through a field of the view, the follower or package spec.
func borrowed(x ast.Expr, info *types.Info) bool {
	switch x := ast.Unparen(x).(type) {
	case *ast.SelectorExpr:
		s := info.Selections[x]
		return s != nil && (s.Obj().Exported() || isChecker(s.Recv()) && len(s.Index()) > 1 || borrowed(x.X, info))
	case *ast.IndexExpr:
		return borrowed(x.X, info)
	case *ast.SliceExpr:
		return borrowed(x.X, info)
	case *ast.StarExpr:
		return true
	case *ast.CallExpr:
		return borrowed(x.Fun, info)
	}
	return false
}

var positions = token.NewFileSet()

// typeCheck loads the package with the trespasser in it.
func typeCheck(t *testing.T) (files []*ast.File, info *types.Info) {
	names, _ := filepath.Glob("*.go")
	for _, name := range append(names, "trespasser.go") {
		source := []byte(trespasser)
		if strings.HasSuffix(name, "_test.go") {
			continue
		} else if name != "trespasser.go" {
			source, _ = os.ReadFile(name) // if it is empty, it does not parse
		}
		file, err := parser.ParseFile(positions, name, source, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	out, err := exec.Command("go", "list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}").Output()
	if err != nil {
		t.Fatal(err)
	}
	archives := map[string]string{}
	for line := range strings.Lines(string(out)) {
		path, archive, _ := strings.Cut(strings.TrimSpace(line), " ")
		archives[path] = archive
	}
	open := func(path string) (io.ReadCloser, error) { return os.Open(archives[path]) }
	info = &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{},
		Selections: map[*ast.SelectorExpr]*types.Selection{}}
	config := types.Config{Importer: importer.ForCompiler(positions, "gc", open)}
	if _, err := config.Check("invariants", positions, files, info); err != nil {
		t.Fatal(err)
	}
	return files, info
}
