//go:build !linux

package process

import "syscall"

// Only Linux can find a process that has left the child's group.

func adoptStrays(*syscall.SysProcAttr) {}

func killStrays() {}
