package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
)

// buildTime ends a build that hangs. With an empty cache, it takes a minute or two.
const buildTime = 20 * time.Minute

// A build makes go-fuzz and the instrumented targets, beside the jobs that need neither.
type build struct {
	tool, archive string
	err           error

	toolReady, done chan struct{} // each is closed once its fields are set
	cancel          context.CancelFunc
}

func startBuild(ctx context.Context, t *triage) *build {
	t.printf("building the targets with go-fuzz-build\n")
	b := &build{archive: filepath.Join(t.temp, "targets.zip"), toolReady: make(chan struct{}), done: make(chan struct{})}
	ctx, b.cancel = context.WithTimeout(ctx, buildTime)
	go func() {
		defer close(b.done)
		if b.tool, b.err = goTool(ctx, t.temp, "-n", "go-fuzz"); b.err == nil {
			close(b.toolReady)
			b.err = instrument(ctx, t.temp, b.archive)
		}
	}()
	return b
}

func (b *build) stop() {
	b.cancel()
	<-b.done
}

func instrument(ctx context.Context, temp, archive string) error {
	_, err := goTool(ctx, temp, "go-fuzz-build", "-o", archive, "./fuzz/internal/target")
	return err
}

func goTool(ctx context.Context, temp string, args ...string) (string, error) {
	var stderr strings.Builder
	cmd := process.Command(ctx, "go", append([]string{"tool"}, args...)...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "TMPDIR="+temp), &stderr // a killed build leaves its files there
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go tool %s: %w\n%s%s", strings.Join(args, " "), err, out, stderr.String())
	}
	return strings.TrimSpace(string(out)), nil
}

func closed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}
