//go:build !linux

package process

import "os/exec"

// Only Linux can find a process that has left the child's group.

func adoptStrays(*exec.Cmd) {}

func killStrays() {}
