//go:build !unix

package process

import (
	"os"
	"os/exec"
)

// With no process groups, only the child itself is killed.

func isolate(*exec.Cmd) {}

func killGroup(leader *os.Process) { leader.Kill() }
