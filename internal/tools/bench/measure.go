package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// A bench keeps its first error, after which it does nothing.
type bench struct {
	dir string
	err error
}

// A cost is that of one process.
type cost struct {
	seconds, megabytes float64
	digest             [sha256.Size]byte // of its output
}

func (c cost) String() string          { return fmt.Sprintf("%.3g s, %.0f MB", c.seconds, c.megabytes) }
func (c cost) over(other cost) float64 { return c.seconds / other.seconds }

func (b *bench) row(work string, c cost, beside, ratio string, args ...any) {
	if b.err == nil {
		fmt.Printf("| %s | %v | %s | %s |\n", work, c, beside, fmt.Sprintf(ratio, args...))
	}
}

func (b *bench) vizing(args ...string) cost {
	return b.best("", nil, append([]string{"bin/vizing"}, args...)...)
}

// best is the fastest of up to five runs; it stops early once they have taken ten seconds.
func (b *bench) best(stdin string, env []string, argv ...string) (best cost) {
	for runs, total := 0, 0.0; runs < 5 && total < 10 && b.err == nil; runs++ {
		var c cost
		if c, b.err = b.once(stdin, env, argv); runs == 0 || c.seconds < best.seconds {
			best = c
		}
		total += c.seconds
	}
	return best
}

// once runs a command under GNU time. A child of this process would begin its peak
// memory at this process's own.
func (b *bench) once(stdin string, env, argv []string) (c cost, err error) {
	output, usage := filepath.Join(b.dir, "output"), filepath.Join(b.dir, "usage")
	out, err := os.Create(output)
	if err != nil {
		return c, err
	}
	defer out.Close()
	var stderr strings.Builder
	cmd := exec.Command("time", append([]string{"-f", "%M", "-o", usage}, argv...)...)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), env...), out, &stderr
	if stdin != "" {
		in, err := os.Open(stdin)
		if err != nil {
			return c, err
		}
		defer in.Close()
		cmd.Stdin = in
	}
	began := time.Now()
	if err := cmd.Run(); err != nil {
		return c, fmt.Errorf("%s, under GNU time: %w\n%s", strings.Join(argv, " "), err, stderr.String())
	}
	c.seconds = time.Since(began).Seconds()
	kilobytes, err := os.ReadFile(usage)
	if err != nil {
		return c, err
	}
	if _, err := fmt.Sscan(string(kilobytes), &c.megabytes); err != nil {
		return c, err
	}
	data, err := os.ReadFile(output)
	c.megabytes, c.digest = c.megabytes*1024/1e6, sha256.Sum256(data)
	return c, err
}
