package process

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strconv"
	"sync"
	"syscall"

	"golang.org/x/sys/unix"
)

// A process can leave the child's group, as timeout(1) and daemons do. So this
// process has Linux hand it every orphan among its descendants, and kills those.

// inherited lists the children that this process had before it ran any colorer.
var inherited = sync.OnceValue(func() []int {
	unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) // if refused, the group is still killed
	return childrenOutsideOurGroup()
})

func adoptStrays(attr *syscall.SysProcAttr) {
	inherited()
	attr.Pdeathsig = syscall.SIGKILL
}

// killStrays repeats, since each death hands over the children of the dead.
func killStrays() {
	for again := true; again; {
		again = false
		for _, pid := range childrenOutsideOurGroup() {
			if !slices.Contains(inherited(), pid) && unix.Kill(pid, unix.SIGKILL) == nil {
				unix.Wait4(pid, nil, 0, nil)
				again = true
			}
		}
	}
}

func childrenOutsideOurGroup() []int {
	// Nearly always there is no child at all, which one call tells.
	if unix.Waitid(unix.P_ALL, 0, new(unix.Siginfo), unix.WEXITED|unix.WNOHANG|unix.WNOWAIT, nil) == unix.ECHILD {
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
