//go:build unix

package process

import (
	"os"
	"os/exec"
	"syscall"
)

// isolate starts a session, not just a group. Where Linux shares the CPU by session,
// that also keeps go-fuzz's nice 19 from starving it beside the user's other work.
func isolate(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	dieWithParent(cmd.SysProcAttr)
}

// Signal reaches a started Command and all that it has started.
func Signal(cmd *exec.Cmd, signal syscall.Signal) error {
	if err := syscall.Kill(-cmd.Process.Pid, signal); err != syscall.ESRCH {
		return err
	}
	return os.ErrProcessDone
}
