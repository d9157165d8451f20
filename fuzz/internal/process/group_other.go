//go:build !unix

package process

import (
	"os/exec"
	"syscall"
)

func isolate(*exec.Cmd) {}

// Signal can only kill here, and only the command itself.
func Signal(cmd *exec.Cmd, _ syscall.Signal) error { return cmd.Process.Kill() }
