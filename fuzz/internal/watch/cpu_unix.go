//go:build unix

package watch

import (
	"syscall"
	"time"
)

// cpuTime is the processor time that this process has used.
func cpuTime() time.Duration {
	var u syscall.Rusage
	syscall.Getrusage(syscall.RUSAGE_SELF, &u) // it fails only on a bad argument
	return time.Duration(u.Utime.Nano() + u.Stime.Nano())
}
