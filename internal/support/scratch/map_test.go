package scratch

import (
	"math"
	"testing"
)

func TestClearSurvivesTheClockWrapping(t *testing.T) {
	var m Map[int32]
	m.Reset(2)
	m.Set(0, 7)
	if v, ok := m.Get(0); v != 7 || !ok || m.Has(1) {
		t.Fatalf("Get(0) = %d, %v; Has(1) = %v", v, ok, m.Has(1))
	}
	m.now = math.MaxUint32
	m.Clear()
	if m.Has(0) || m.Has(1) {
		t.Error("a key outlived Clear")
	}
}
