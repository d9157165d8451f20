//go:build unix

package process

import (
	"os"
	"os/exec"
	"syscall"
)

// isolate gives the child a process group of its own.
func isolate(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	adoptStrays(cmd)
}

func killGroup(leader *os.Process) {
	// Both fail only if there is nothing left to kill.
	syscall.Kill(-leader.Pid, syscall.SIGKILL)
	leader.Kill()
}
