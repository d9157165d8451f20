//go:build gofuzz

package target

import dep "github.com/dvyukov/go-fuzz/go-fuzz-dep"

// cover lights a counter of go-fuzz's coverage map.
func cover(signal int) { dep.CoverTab[signal*40503%len(dep.CoverTab)] = 1 }
