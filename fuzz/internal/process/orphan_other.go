//go:build unix && !linux

package process

import "syscall"

// Only Linux tells a process that its parent was killed.
func dieWithParent(*syscall.SysProcAttr) {}
