//go:build !gofuzz

package target

// cover does nothing under "go test -fuzz", whose coverage map is private. It sees
// the marks as the branches that count them.
func cover(int) {}
