package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"
)

// A model gives a verdict on each of some traces.
type model func(traces [][]byte) ([]verdict, error)

type answer int

// The first three are the exit codes of bin/vizing-model.
const (
	accepted answer = iota
	refused
	badInput
	silent // the model stopped before it gave a verdict
)

type verdict struct {
	answer  answer
	line    int    // of a refusal or of bad input
	outcome string // of an accepted run
	writes  int    // that the model compared in it
	text    string
}

// patience is for one call of the model, which takes about a second.
const patience = 5 * time.Minute

// command is the model that a program like bin/vizing-model implements.
func command(binary string) model {
	return func(traces [][]byte) ([]verdict, error) {
		if len(traces) == 0 {
			return nil, nil
		}
		binary, err := filepath.Abs(binary)
		if err != nil {
			return nil, err
		}
		dir, err := os.MkdirTemp("", "vizing-conform-")
		if err != nil {
			return nil, err
		}
		defer os.RemoveAll(dir)
		names := make([]string, len(traces))
		for i, trace := range traces {
			names[i] = strconv.Itoa(i)
			if err := os.WriteFile(filepath.Join(dir, names[i]), trace, 0o600); err != nil {
				return nil, err
			}
		}
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		defer cancel()
		cmd := exec.CommandContext(ctx, binary, names...)
		cmd.Dir = dir
		output, err := cmd.CombinedOutput()
		if exit := new(exec.ExitError); err != nil && !errors.As(err, &exit) {
			return nil, fmt.Errorf("%w; \"make model\" builds the model", err)
		}
		return readVerdicts(string(output), cmd.ProcessState.ExitCode(), len(traces))
	}
}

var verdictLine = regexp.MustCompile(`(?m)^(\d+):(?: accepted: (\w+).*; writes compared: (\d+)|(\d+): (refused: )?).*$`)

// readVerdicts reads what the model printed about the files 0, …, n−1.
func readVerdicts(output string, exitCode, n int) ([]verdict, error) {
	verdicts, worst := make([]verdict, 0, n), accepted
	for _, m := range verdictLine.FindAllStringSubmatch(output, -1) {
		if len(verdicts) == n || m[1] != strconv.Itoa(len(verdicts)) {
			return nil, fmt.Errorf("the model answers out of turn: %s", m[0])
		}
		v := verdict{outcome: m[2], text: m[0][len(m[1])+1:]}
		v.writes, _ = strconv.Atoi(m[3]) // these two are digits, or absent
		v.line, _ = strconv.Atoi(m[4])
		if m[5] != "" {
			v.answer = refused
		} else if m[4] != "" {
			v.answer = badInput
		}
		verdicts, worst = append(verdicts, v), max(worst, v.answer)
	}
	if len(verdicts) == n && exitCode != int(worst) {
		return nil, fmt.Errorf("the model's verdicts call for exit code %d, and it exited with %d", worst, exitCode)
	}
	for len(verdicts) < n {
		verdicts = append(verdicts, verdict{answer: silent, text: fmt.Sprintf("no verdict, and exit code %d", exitCode)})
	}
	return verdicts, nil
}
