package main

import (
	"context"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/internal/support/ordered"
)

// A slip is a bug of one token, drawn at random: the text right at a position becomes wrong.
type slip struct {
	at           token.Position
	right, wrong string
}

var swaps = map[string]string{
	"==": "!=", "!=": "==", "<": "<=", "<=": "<", ">": ">=", ">=": ">", "&&": "||", "||": "&&", "!": "",
	"+": "-", "-": "+", "*": "+", "/": "*", "%": "/", "<<": ">>", ">>": "<<", "&": "|", "|": "&", "&^": "&",
	"++": "--", "--": "++", "+=": "-=", "-=": "+=", "true": "false", "false": "true", "min": "max", "max": "min",
	"break": "continue", "continue": "break",
}

// slips lists every slip in the source below dir, tests aside.
func slips(root fs.FS, dir string) (all []slip, err error) {
	positions := token.NewFileSet()
	add := func(at token.Pos, right string) {
		if wrong, ok := swaps[right]; ok {
			all = append(all, slip{positions.Position(at), right, wrong})
		} else if n, err := strconv.Atoi(right); err == nil {
			all = append(all, slip{positions.Position(at), right, strconv.Itoa(n + 1)})
		}
	}
	err = fs.WalkDir(root, dir, func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(positions, name, source, parser.SkipObjectResolution)
		ast.Inspect(file, func(node ast.Node) bool {
			switch n := node.(type) {
			case *ast.BinaryExpr:
				add(n.OpPos, n.Op.String())
			case *ast.UnaryExpr:
				if n.Op != token.AND {
					add(n.OpPos, n.Op.String())
				}
			case *ast.IncDecStmt:
				add(n.TokPos, n.Tok.String())
			case *ast.AssignStmt:
				add(n.TokPos, n.Tok.String())
			case *ast.BranchStmt:
				add(n.TokPos, n.Tok.String())
			case *ast.BasicLit:
				add(n.Pos(), n.Value)
			case *ast.Ident:
				add(n.Pos(), n.Name)
			}
			return true
		})
		return err
	})
	return all, err
}

// A sample measures the tests of one folder: they must notice 9 in 10 of its slips.
type sample struct {
	root, dir string
	size      int
	seed      uint64
	limit     time.Duration // for the tests of one package
}

const (
	noticed  = "noticed"
	survived = "SURVIVED"
	redrawn  = "redrawn" // it does not compile
)

func (s sample) run(ctx context.Context, stdout, stderr io.Writer) int {
	all, err := slips(os.DirFS(s.root), s.dir)
	if err == nil {
		err = s.test(ctx, os.TempDir()) // or every slip would count as noticed
	}
	rand.New(rand.NewPCG(s.seed, 0)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	type trial struct {
		slip
		word string
		err  error
	}
	count := map[string]int{}
	for next := 0; err == nil && count[noticed]+count[survived] < s.size; {
		end := next + s.size - count[noticed] - count[survived]
		if end > len(all) {
			err = fmt.Errorf("%s has fewer than %d bugs to draw", s.dir, s.size)
			break
		}
		for t := range ordered.Map(slices.Values(all[next:end]), func(_ *struct{}, x slip) trial {
			word, err := s.try(ctx, x)
			return trial{x, word, err}
		}) {
			if err = t.err; err != nil {
				break
			}
			if count[t.word]++; t.word != redrawn {
				fmt.Fprintf(stdout, "%-8s %s: %q becomes %q\n", t.word, t.at, t.right, t.wrong)
			}
		}
		next = end
	}
	switch {
	case ctx.Err() != nil:
		return 3
	case err != nil:
		fmt.Fprintln(stderr, "mutants:", err)
		return 2
	}
	fmt.Fprintf(stdout, "\nThe tests noticed %d of %d bugs in %s, drawn from %d with seed %d. They must notice 9 in 10.\n",
		count[noticed], s.size, s.dir, len(all), s.seed)
	if 10*count[noticed] < 9*s.size {
		return 1
	}
	return 0
}

func (s sample) try(ctx context.Context, x slip) (word string, err error) {
	source, err := fs.ReadFile(os.DirFS(s.root), x.at.Filename)
	if err != nil {
		return "", err
	}
	temp, err := os.MkdirTemp("", "vizing-slip")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(temp)
	source = slices.Replace(source, x.at.Offset, x.at.Offset+len(x.right), []byte(x.wrong)...)
	overlay, err := writeOverlay(s.root, temp, x.at.Filename, source)
	if err != nil {
		return "", err
	}
	switch err := s.test(ctx, temp, "-overlay", overlay); {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case err == nil:
		return survived, nil
	case strings.Contains(err.Error(), "[build failed]"):
		return redrawn, nil
	case strings.Contains(err.Error(), "\nFAIL\t"):
		return noticed, nil
	default:
		return "", err
	}
}

// test runs the folder's own tests, and then those of the checkers, which every definition and algorithm meets.
func (s sample) test(ctx context.Context, temp string, flags ...string) error {
	args := append([]string{"test", "-short", "-failfast", "-vet=off", "-timeout", s.limit.String()}, flags...)
	for _, dir := range slices.Compact([]string{s.dir, "invariants"}) {
		if err := goCommand(ctx, s.root, temp, append(args, "./"+dir+"/...")...); err != nil {
			return err
		}
	}
	return nil
}
