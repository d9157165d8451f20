package api

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/support/atomicfile"
)

var update = flag.Bool("update", false, "rewrite "+apiFile)

const apiFile = "internal/tools/api/testdata/api.txt"

// TestAPI holds the exported names, which users rely on, to a list.
func TestAPI(t *testing.T) {
	t.Chdir("../../..")
	var now []string
	for _, p := range publicPackages(t) {
		now = append(now, exported(p)...)
	}
	slices.Sort(now)
	if *update {
		if err := atomicfile.WriteBytes(apiFile, []byte(strings.Join(now, "\n")+"\n")); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(apiFile)
	if err != nil {
		t.Fatal(err)
	}
	pinned := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range pinned {
		if !slices.Contains(now, line) {
			t.Errorf("removed or changed, which breaks users: %s", line)
		}
	}
	for _, line := range now {
		if !slices.Contains(pinned, line) {
			t.Errorf("new: %s", line)
		}
	}
	if t.Failed() {
		t.Log("if that is meant, run: go test ./internal/tools/api -run TestAPI -update")
	}
}

func goList(t *testing.T, args ...string) (lines []string) {
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), "go", append([]string{"list"}, args...)...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("go list: %v\n%s", err, &stderr)
	}
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == '\n' })
}

// publicPackages loads the packages that another module can import.
func publicPackages(t *testing.T) (packages []*types.Package) {
	var paths []string
	for _, line := range goList(t, "-find", "-f",
		`{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}} {{.Dir}}{{end}}`, "./...") {
		if path, dir, _ := strings.Cut(line, " "); !strings.Contains(path, "/internal/") {
			paths = append(paths, path)
			if _, err := os.ReadDir(dir); err != nil { // it tells go test's cache what the result depends on
				t.Fatal(err)
			}
		}
	}
	archives := map[string]string{}
	for _, line := range goList(t, append([]string{"-export", "-f", "{{.ImportPath}} {{.Export}}"}, paths...)...) {
		path, archive, _ := strings.Cut(line, " ")
		archives[path] = archive
	}
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(archives[path])
	})
	for _, path := range paths {
		p, err := compiled.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		packages = append(packages, p)
	}
	return packages
}

// exported has a line for each exported name, field and method of the package.
func exported(p *types.Package) (lines []string) {
	add := func(kind, name string, t types.Type) {
		lines = append(lines, fmt.Sprintf("%s %s %s %s", strings.TrimPrefix(p.Path(), module+"/"), kind, name, typeText(t)))
	}
	for _, name := range p.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		switch o := p.Scope().Lookup(name).(type) {
		case *types.Const:
			add("const", name, o.Type())
		case *types.Var:
			add("var", name, o.Type())
		case *types.Func:
			add("func", name, o.Type())
		case *types.TypeName:
			add("type", name, o.Type().Underlying())
			if s, ok := o.Type().Underlying().(*types.Struct); ok {
				for field := range s.Fields() {
					if field.Exported() {
						add("field", name+"."+field.Name(), field.Type())
					}
				}
			}
			receiver := o.Type()
			if !types.IsInterface(receiver) {
				receiver = types.NewPointer(receiver)
			}
			for method := range types.NewMethodSet(receiver).Methods() {
				if method.Obj().Exported() {
					add("method", name+"."+method.Obj().Name(), method.Type())
				}
			}
		}
	}
	return lines
}

// typeText leaves out what no user depends on: private fields and the names of parameters.
func typeText(t types.Type) string {
	unnamed := func(list *types.Tuple) *types.Tuple {
		var vars []*types.Var
		for v := range list.Variables() {
			vars = append(vars, types.NewParam(token.NoPos, nil, "", v.Type()))
		}
		return types.NewTuple(vars...)
	}
	switch u := t.(type) {
	case *types.Struct:
		return "struct"
	case *types.Interface:
		return "interface"
	case *types.Signature:
		t = types.NewSignatureType(nil, nil, nil, unnamed(u.Params()), unnamed(u.Results()), u.Variadic())
	}
	return types.TypeString(t, (*types.Package).Name)
}
