package cli

import (
	"os"
	"runtime"
)

// spaceOutCollections holds a block that is never touched, until release is called.
// A search of small cases has almost no live heap, so the collector would otherwise
// run every few megabytes and stop all the workers each time.
func spaceOutCollections() (release func()) {
	ballast := make([]byte, 16<<20)
	return func() { runtime.KeepAlive(ballast) }
}

// prepareHeapFor asks for huge pages if the file is large. Following paths through a
// large graph is random access, and a third of that time goes to page tables.
func prepareHeapFor(path string) {
	if info, err := os.Stat(path); err == nil && info.Size() >= 1<<20 {
		hugePages(int(min(32*info.Size(), 512<<20)))
	}
}
