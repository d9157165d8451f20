package cli

import (
	"runtime"
	"sync"
	"syscall"
)

var advised sync.Once

// hugePages marks a stretch of the heap for huge pages, and frees it for what is
// allocated next. Only the part that is then used takes memory.
func hugePages(size int) {
	advised.Do(func() {
		_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
		runtime.GC()
	})
}
