package main

import (
	"bufio"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
)

//go:embed testdata/planted.go
var plantedSource []byte

// faultTime is how long "make fuzz" may take to end. It is above the driver's own FUZZWAIT.
const faultTime = 10 * time.Minute

// unusedPort stands for a loopback address at which nothing listens.
const unusedPort = "UNUSED"

// planted is the site's file with the patch, and with the import that it needs.
func (m *mutant) planted(root string) ([]byte, error) {
	source, err := m.patched(root)
	if strings.Contains(m.wrong, "planted.") {
		source = regexp.MustCompile(`(?m)^package \w+$`).ReplaceAll(source, []byte(`$0; import "`+module+`/internal/planted"`))
	}
	return source, err
}

// plant copies the source to dir/src, patches every site there, and builds the targets once.
// go-fuzz-build reads the files itself, and so would not see an overlay.
func plant(ctx context.Context, root, dir string) error {
	files := map[string][]byte{"internal/planted/planted.go": plantedSource}
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, d fs.DirEntry, err error) error {
		if err == nil && d.IsDir() && path != "." && (d.Name()[0] == '.' || path == "bin" || path == "dist") {
			return fs.SkipDir
		}
		if err == nil && d.Type().IsRegular() && d.Name()[0] != '.' {
			files[path], err = os.ReadFile(filepath.Join(root, path))
		}
		return err
	})
	for _, site := range sites {
		if err == nil {
			files[site.file], err = site.planted(root)
		}
	}
	for path, data := range files {
		if path = filepath.Join(dir, "src", path); err == nil {
			err = errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, data, 0o600))
		}
	}
	if err != nil {
		return err
	}
	return goCommand(ctx, filepath.Join(dir, "src"), dir, "tool", "go-fuzz-build",
		"-o", filepath.Join(dir, "targets.zip"), "./fuzz/internal/target")
}

// tryFaults runs one at a time, since "make fuzz" takes every core.
func tryFaults(ctx context.Context, w io.Writer, root string, chosen []*fault) (code int) {
	dir, err := os.MkdirTemp("", "vizing-faults")
	if err == nil {
		defer os.RemoveAll(dir)
		fmt.Fprintln(w, "building a copy of the source with faults for \"make fuzz\" to find")
		err = plant(ctx, root, dir)
	}
	right := 0
	for _, f := range chosen {
		var o outcome
		began := time.Now()
		if err == nil {
			o, err = f.try(ctx, dir)
		}
		if ctx.Err() != nil {
			return 3
		} else if err != nil {
			fmt.Fprintf(w, "%-8s %s: %v\n", "ERROR", f.name, err)
			return 1
		}
		if objection := f.objection(o); objection != "" {
			fmt.Fprintf(w, "%-8s %s: %s\n%s\n", "WRONG", f.name, objection, o.output)
			code = 1
			continue
		}
		right++
		fmt.Fprintf(w, "%-8s %s: exit %d, %.0f s\n", "right", f.name, o.code, time.Since(began).Seconds())
	}
	fmt.Fprintf(w, "\n%d of %d runs of \"make fuzz\" ended as they should\n", right, len(chosen))
	return code
}

// make has one exit code for all failures, but prints the driver's.
var makeError = regexp.MustCompile(`\*\*\* .* Error (\d+)`)

func (f *fault) try(ctx context.Context, dir string) (o outcome, err error) {
	corpus, temp := filepath.Join(dir, f.name, "corpus"), filepath.Join(dir, f.name, "tmp")
	address, errPort := closedPort()
	if err := errors.Join(errPort, os.MkdirAll(temp, 0o700)); err != nil {
		return o, err
	}
	// A second is too short to find anything, so a fault is found only if the least work is done.
	args := []string{"--no-print-directory", "fuzz", "FUZZTIME=1s", "READING=repaired",
		"CORPUS=" + corpus, "FUZZWAIT=", "FUZZSEED=", "WITHOUT=", "FUZZDIR=", "COORDINATOR=", "WORKER="}
	for _, v := range f.variables {
		args = append(args, strings.Replace(v, unusedPort, address, 1))
	}
	ctx, cancel := context.WithTimeout(ctx, faultTime)
	defer cancel()
	cmd := process.Command(ctx, "make", args...)
	cmd.Cancel = func() error { return process.Signal(cmd, syscall.SIGINT) } // which lets the driver clean up
	cmd.Dir = filepath.Join(dir, "src")
	cmd.Env = append(os.Environ(), "LC_ALL=C", "MAKEFLAGS=", "TMPDIR="+temp, "PLANTED_ARCHIVE="+filepath.Join(dir, "targets.zip"),
		"PLANTED_SITE="+f.site, "PLANTED_KIND="+f.kind, "PLANTED_STAGE="+f.stage)
	if o, err = f.watch(ctx, cmd); err != nil {
		return o, err
	}
	if m := makeError.FindStringSubmatch(o.output); m != nil && o.code != 0 {
		o.code, _ = strconv.Atoi(m[1])
	}
	saved, _ := filepath.Glob(filepath.Join(corpus, f.saves)) // the patterns are well formed
	if left, _ := os.ReadDir(temp); len(left) > 0 {
		o.leftBehind = "the file " + left[0].Name()
	}
	o.saved = saved != nil
	return o, nil
}

// watch runs make. Every process below it inherits one end of a pipe, so the other end
// tells when they have all ended.
func (f *fault) watch(ctx context.Context, cmd *exec.Cmd) (o outcome, err error) {
	alive, inherited, err := os.Pipe()
	if err != nil {
		return o, err
	}
	defer alive.Close()
	cmd.ExtraFiles = append(make([]*os.File, 6), inherited) // above those that go-fuzz replaces
	output, sink := io.Pipe()
	cmd.Stdout, cmd.Stderr = sink, sink
	err = cmd.Start()
	if inherited.Close(); err != nil {
		return o, err
	}
	go func() {
		cmd.Wait() // its state is read below
		sink.Close()
	}()
	for lines := bufio.NewReader(output); err == nil; {
		var line string
		line, err = lines.ReadString('\n')
		if o.output += line; f.interruptAt != "" && strings.HasPrefix(line, f.interruptAt) {
			time.Sleep(2 * time.Second)
			process.Signal(cmd, syscall.SIGINT)
		}
	}
	o.ended, o.code = ctx.Err() == nil, cmd.ProcessState.ExitCode()
	alive.SetReadDeadline(time.Now().Add(30 * time.Second))
	if _, err := alive.Read(make([]byte, 1)); err != io.EOF {
		o.leftBehind = "a process"
	}
	return o, nil
}

func closedPort() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return listener.Addr().String(), listener.Close()
}
