package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
	"github.com/vizing-audit/vizing/spec"
)

const module = "github.com/vizing-audit/vizing"

// A mutant is one bug: the text right, which occurs once in the file, becomes wrong.
type mutant struct {
	name         string
	killer       spec.Claim // the checker that must fire
	bug          string
	file         string // from the module's root
	right, wrong string
}

var mutants = slices.Concat(section2, framework, loads, section4, theorems)

// patched is the mutant's file with the bug in it.
func (m *mutant) patched(root string) ([]byte, error) {
	source, err := os.ReadFile(filepath.Join(root, m.file))
	if err != nil {
		return nil, err
	}
	if n := strings.Count(string(source), m.right); n != 1 {
		return nil, fmt.Errorf("%s has the text %q %d times, and mutant %s needs it once", m.file, m.right, n, m.name)
	}
	return []byte(strings.Replace(string(source), m.right, m.wrong, 1)), nil
}

// build compiles the subject into dir, with the mutant unless that is nil. The
// work tree is only read.
func build(ctx context.Context, root, dir string, m *mutant) (binary string, err error) {
	binary = filepath.Join(dir, "subject.exe")
	args := []string{"build", "-buildvcs=false", "-ldflags=-s -w", "-o", binary}
	if m != nil {
		source, err := m.patched(root)
		if err != nil {
			return "", err
		}
		overlay, err := writeOverlay(root, dir, m.file, source)
		if err != nil {
			return "", err
		}
		args = append(args, "-overlay", overlay)
	}
	return binary, goCommand(ctx, root, dir, append(args, "./fuzz/mutants/subject")...)
}

// goCommand runs go in root. If it is killed, its files are left in temp.
func goCommand(ctx context.Context, root, temp string, args ...string) error {
	cmd := process.Command(ctx, "go", args...)
	cmd.Dir, cmd.Env = root, append(os.Environ(), "TMPDIR="+temp)
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("go %s: %w\n%s", args[0], err, out)
	}
	return nil
}

// writeOverlay writes to dir what makes go read the source in place of the named file.
func writeOverlay(root, dir, name string, source []byte) (string, error) {
	file, overlay := filepath.Join(dir, "mutant.go"), filepath.Join(dir, "overlay.json")
	if err := os.WriteFile(file, source, 0o600); err != nil {
		return "", err
	}
	data, err := json.Marshal(struct{ Replace map[string]string }{map[string]string{filepath.Join(root, name): file}})
	if err != nil {
		return "", err
	}
	return overlay, os.WriteFile(overlay, data, 0o600)
}

// moduleRoot finds the source that is to be mutated.
func moduleRoot() (string, error) {
	out, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", module).Output()
	if err != nil {
		return "", fmt.Errorf("run this inside a clone of %s, with go on the PATH: %w", module, err)
	}
	return strings.TrimSpace(string(out)), nil
}
