package process

import (
	"bytes"
	"crypto/rand"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"sync"
	"syscall"

	"golang.org/x/sys/unix"
)

// A process can leave the child's group, as timeout(1) and daemons do. So this process has Linux hand it
// every orphan below it, and kills those that come from a child.
//
// After `job & exec vizing`, the job and its orphans are below this process too, and nothing in /proc tells
// where an orphan came from. So children then carry a mark in their environment, which their descendants
// inherit, and a process without it is spared.

// mark is empty if this process had no child before it started one.
var mark = sync.OnceValue(func() string {
	unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) // if refused, the group is still killed
	if childless() {
		return ""
	}
	return "VIZING_ORACLE_" + rand.Text() + "=1"
})

func adoptStrays(cmd *exec.Cmd) {
	if mark() != "" {
		cmd.Env = append(os.Environ(), mark())
	}
	cmd.SysProcAttr.Pdeathsig = syscall.SIGKILL
}

// killStrays repeats, since each death hands over the children of the dead.
func killStrays() {
	for again := true; again; {
		again = false
		for _, pid := range childrenOutsideOurGroup() {
			if ours(pid) && unix.Kill(pid, unix.SIGKILL) == nil {
				unix.Wait4(pid, nil, 0, nil)
				again = true
			} else if dead, _ := unix.Wait4(pid, nil, unix.WNOHANG, nil); dead == pid { // the dead show no mark
				again = true
			}
		}
	}
}

func ours(pid int) bool {
	if mark() == "" {
		return true
	}
	environment, _ := os.ReadFile(fmt.Sprintf("/proc/%d/environ", pid))
	return bytes.Contains(environment, []byte(mark()))
}

func childless() bool {
	return unix.Waitid(unix.P_ALL, 0, new(unix.Siginfo), unix.WEXITED|unix.WNOHANG|unix.WNOWAIT, nil) == unix.ECHILD
}

func childrenOutsideOurGroup() []int {
	if childless() { // as nearly always
		return nil
	}
	var pids []int
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		// The format is "pid (name) state parent group ...", and the name may hold anything.
		stat, _ := os.ReadFile("/proc/" + entry.Name() + "/stat")
		var state string
		var parent, group int
		fmt.Sscan(string(stat[bytes.LastIndexByte(stat, ')')+1:]), &state, &parent, &group)
		if parent == os.Getpid() && group != unix.Getpgrp() {
			pids = append(pids, pid)
		}
	}
	return pids
}
