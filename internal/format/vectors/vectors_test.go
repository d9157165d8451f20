package vectors

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// The twin below is what a user would write from the manual: it reads the JSON into
// types of its own, keeps a map of colors, and does each operation one edge at a time.

type twinFan struct {
	Kind                string
	Center, Alpha, Beta int
	Leaves, M           []int
}

type twinOutput struct {
	Fan  *twinFan
	Path []int
}

type twinVector struct {
	Operation, Form string
	Before, After   [][3]int
	Input           struct {
		Center, Alpha, Beta, First, I, T, Blocked int
		M                                         [][2]int
		Fan                                       twinFan
		Active                                    []twinFan
		SemiDestroyed                             bool `json:"semi_destroyed"`
	}
	Output twinOutput
}

type twin map[[2]int]int

func (φ twin) set(u, v, color int) { φ[[2]int{u, v}], φ[[2]int{v, u}] = color, color }

// along is the neighbor across v's edge of that color, or -1.
func (φ twin) along(v, color int) int {
	for e, c := range φ {
		if e[0] == v && c == color {
			return e[1]
		}
	}
	return -1
}

func (φ twin) proper() bool {
	seen := map[[2]int]bool{}
	for e, c := range φ {
		if c > 0 && seen[[2]int{e[0], c}] {
			return false
		}
		seen[[2]int{e[0], c}] = true
	}
	return true
}

func (φ twin) grow(v, α, x int, m [][2]int) (*twinFan, string) {
	F := &twinFan{Kind: "normal", Center: v, Alpha: α}
	for {
		F.Beta = m[slices.IndexFunc(m, func(p [2]int) bool { return p[0] == x })][1]
		repeats := slices.Contains(F.M, F.Beta)
		F.Leaves, F.M = append(F.Leaves, x), append(F.M, F.Beta)
		if x = φ.along(v, F.Beta); x < 0 {
			return F, "center-misses"
		} else if repeats {
			return F, "color-repeats"
		}
	}
}

func (φ twin) shift(F twinFan, i int) {
	for j := range i - 1 {
		φ.set(F.Center, F.Leaves[j], F.M[j])
	}
}

func (φ twin) path(v, α, β int) []int {
	P := []int{v}
	for {
		next := slices.DeleteFunc([]int{φ.along(v, α), φ.along(v, β)}, func(x int) bool { return x < 0 || slices.Contains(P, x) })
		if len(next) == 0 {
			return P
		}
		v, P = next[0], append(P, next[0])
	}
}

func (φ twin) augment(P []int, α, β int) {
	for i := 1; i < len(P); i++ {
		φ.set(P[i-1], P[i], map[int]int{α: β, β: α}[φ[[2]int{P[i-1], P[i]}]])
	}
}

// repair works along P, which is the fan's path or, if cut, the part before the blocking edge.
func (φ twin) repair(F twinFan, P []int, cut bool) string {
	v, end, k, j := F.Center, P[len(P)-1], len(F.Leaves), slices.Index(F.M, F.Beta)+1
	switch {
	case F.Kind != "normal":
		φ.augment(P, F.Alpha, F.Beta)
		if φ.along(F.Leaves[0], F.Alpha) >= 0 {
			φ.set(v, F.Leaves[1], F.Alpha)
			return "second-leaf"
		}
		φ.set(v, F.Leaves[0], F.Alpha)
		return map[string]string{"sub-reverse": "first-leaf", "alpha-edge": "alpha-edge"}[F.Kind]
	case j == k:
		φ.shift(F, k)
		φ.set(v, F.Leaves[k-1], F.Beta)
		return "shift-only"
	case cut || end != F.Leaves[j-1]:
		φ.shift(F, j+1)
		φ.augment(P, F.Alpha, F.Beta)
		return "case-1"
	}
	φ.augment(P, F.Alpha, F.Beta)
	F.M = slices.Clone(F.M)
	F.M[j-1] = F.Alpha
	φ.shift(F, k)
	φ.set(v, F.Leaves[k-1], F.Beta)
	return "case-2"
}

func (φ twin) merge(F twinFan, active []twinFan) (*twinFan, string) {
	leave := func(F twinFan, x int) {
		φ.shift(F, slices.Index(F.Leaves, x)+1)
		φ.set(F.Center, x, 0)
	}
	for _, x := range F.Leaves {
		for _, W := range active {
			R := &twinFan{Kind: "reverse", Center: x, Alpha: F.Alpha}
			if W.Kind == "reverse" && W.Center == x {
				R.Leaves = append(W.Leaves, F.Center)
			} else if slices.Contains(W.Leaves, x) {
				leave(W, x)
				R.Leaves = []int{W.Center, F.Center}
			} else {
				continue
			}
			leave(F, x)
			return R, W.Kind
		}
	}
	return nil, ""
}

func (φ twin) perform(v twinVector) (out twinOutput, form string) {
	in, F := v.Input, v.Input.Fan
	switch v.Operation {
	case "grow":
		out.Fan, form = φ.grow(in.Center, in.Alpha, in.First, in.M)
	case "shift":
		φ.shift(F, in.I)
		form = F.Kind
	case "augment":
		out.Path, form = φ.path(in.Center, in.Alpha, in.Beta), "maximal"
		φ.augment(out.Path, in.Alpha, in.Beta)
	case "repair":
		if in.SemiDestroyed {
			φ.set(F.Center, F.Leaves[0], F.Alpha)
			return twinOutput{Path: []int{F.Center}}, "semi-destroyed"
		}
		out.Path = φ.path(F.Center, F.Alpha, F.Beta)
		form = φ.repair(F, out.Path, false)
	case "truncate":
		if P := φ.path(F.Center, F.Alpha, F.Beta); len(P)-1 > in.T {
			out.Path, form = P[:in.T+1], F.Kind
			φ.set(P[in.Blocked-1], P[in.Blocked], -1)
			φ.repair(F, P[:in.Blocked], true)
		}
	case "merge":
		out.Fan, form = φ.merge(F, in.Active)
	}
	return out, form
}

func take(t *testing.T, seed uint64, count int) (lines []string) {
	for v, err := range Generate(t.Context(), seed) {
		if err != nil {
			t.Fatal(err)
		}
		line, _ := json.Marshal(v)
		if lines = append(lines, string(line)); len(lines) == count {
			break
		}
	}
	return lines
}

func TestNaiveTwinAgrees(t *testing.T) {
	const each = 25
	count, changed := map[Kind]int{}, map[Kind]bool{}
	for _, line := range take(t, 1, each*len(Kinds)) {
		var v twinVector
		if err := json.Unmarshal([]byte(line), &v); err != nil {
			t.Fatal(err)
		}
		φ, want := twin{}, twin{}
		for i, e := range v.Before {
			φ.set(e[0], e[1], e[2])
			want.set(v.After[i][0], v.After[i][1], v.After[i][2])
		}
		// A shift alone leaves e_i with the color of e_{i−1}.
		if !φ.proper() || want.proper() == (v.Operation == "shift") {
			t.Fatalf("the states do not suit the operation: %s", line)
		}
		changed[Kind{v.Operation, v.Form}] = changed[Kind{v.Operation, v.Form}] || !cmp.Equal(φ, want)
		out, form := φ.perform(v)
		if diff := cmp.Diff(want, φ) + cmp.Diff(v.Output, out) + cmp.Diff(v.Form, form); diff != "" {
			t.Fatalf("%s\n(-vector +twin)\n%s", line, diff)
		}
		count[Kind{v.Operation, form}]++
	}
	for _, k := range Kinds {
		if count[k] != each || changed[k] == (k.Operation == "grow") {
			t.Errorf("%v came %d times, want %d; changed a color: %t", k, count[k], each, changed[k])
		}
	}
}

func TestVectorsDependOnTheSeedAlone(t *testing.T) {
	first := take(t, 7, 20)
	if diff := cmp.Diff(first, take(t, 7, 30)[:20]); diff != "" {
		t.Error(diff)
	}
	if slices.Equal(first, take(t, 8, 20)) {
		t.Error("another seed gives the same vectors")
	}
}

func TestCancelEndsTheVectors(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, err := range Generate(ctx, 0) {
		if !errors.Is(err, context.Canceled) {
			t.Fatal(err)
		}
	}
}
