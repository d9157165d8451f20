package main

import (
	"context"
	"io"
	"os"
	"os/exec"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
)

const envHog = "VIZING_MUTANTS_HOG"

// hogIfAsked keeps a core busy until its input ends, which it does with the process that started it.
func hogIfAsked() {
	if os.Getenv(envHog) == "" {
		return
	}
	go func() {
		for n := 0; ; n++ {
		}
	}()
	io.Copy(io.Discard, os.Stdin)
	os.Exit(0)
}

// startHogs starts n busy processes. Call stop even after an error.
func startHogs(ctx context.Context, n int) (stop func(), err error) {
	ctx, cancel := context.WithCancel(ctx)
	var hogs []*exec.Cmd
	self, err := os.Executable()
	for len(hogs) < n && err == nil {
		cmd := process.Command(ctx, self)
		cmd.Env = append(os.Environ(), envHog+"=1")
		if _, err = cmd.StdinPipe(); err == nil {
			hogs, err = append(hogs, cmd), cmd.Start()
		}
	}
	return func() {
		cancel()
		for _, cmd := range hogs {
			cmd.Wait()
		}
	}, err
}
