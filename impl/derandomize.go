package impl

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// Local work is exponential, as in the result that Corollary 1.2 cites.
const (
	maxDerandomizedEdges = 500
	maxDerandomizedRuns  = 20_000
)

// ErrTooLarge is wrapped by the error of a run that is past those limits.
var ErrTooLarge = errors.New("too large for derandomized blocking")

// A coin is the k-th blocking draw of a vertex: a uniform u in [0, 1), which picks
// option ⌊u·n⌋ of n. Coins are independent, so they can be fixed in any order.
type coin struct {
	v spec.Vertex
	k int
}

type toss struct {
	coin
	picked, of int
}

// A branch is one leaf of the tree of all runs.
type branch struct {
	tosses   []toss
	failures int64 // the fans that froze
}

// runDerandomized is Corollary 1.2: it fixes the coins, vertex by vertex, by the
// method of conditional expectations, and then runs with them.
func runDerandomized(s spec.Setup, o Options) (Result, error) {
	tree, err := allBranches(s, o)
	if err != nil {
		return Result{}, err
	}
	fixed := map[coin]*big.Rat{}
	_, T := s.Truncation()
	for _, v := range decompositionOrder(s.G, T+1) {
		var fix *spec.Fix
		for c := (coin{v, 0}); ; c.k++ {
			values := valuesOf(tree, c)
			if values == nil {
				break
			}
			if fix == nil {
				fix = &spec.Fix{Vertex: v, Before: expectedFailures(tree, fixed)}
			}
			fixed[c], fix.After = bestValue(tree, fixed, c, values)
		}
		if fix != nil && o.Observe != nil && !o.Observe(fix) {
			return Result{Outcome: spec.Aborted, Colors: make([]spec.Color, s.G.M()), Rounds: new(big.Int)}, nil
		}
	}
	o.Chooser = &tosser{rest: o.Chooser, pick: func(c coin, _, n int) int { return option(fixed[c], n) }}
	return runPlain(s, o)
}

// allBranches runs the algorithm under every outcome of the blocking draws. Each
// run needs the other choices afresh, so a Chooser must be a Rewinder.
func allBranches(s spec.Setup, o Options) ([]branch, error) {
	if s.G.M() > maxDerandomizedEdges {
		return nil, fmt.Errorf("%w: %d edges, and the limit is %d", ErrTooLarge, s.G.M(), maxDerandomizedEdges)
	}
	rewinder, ok := o.Chooser.(Rewinder)
	if !ok && o.Chooser != nil {
		return nil, errors.New("derandomized blocking needs choices that can be replayed")
	}
	var tree []branch
	for prefix := []toss{}; prefix != nil; prefix = nextPrefix(tree[len(tree)-1].tosses) {
		if len(tree) == maxDerandomizedRuns {
			return nil, fmt.Errorf("%w: the blocking draws have more than %d outcomes", ErrTooLarge, maxDerandomizedRuns)
		}
		var b branch
		t := &tosser{rest: o.Chooser, pick: func(_ coin, turn, _ int) int {
			if turn < len(prefix) {
				return prefix[turn].picked
			}
			return 0
		}}
		_, err := runPlain(s, Options{Classes: o.Classes, Chooser: t, Observe: func(e spec.Event) bool {
			if freeze, ok := e.(*spec.Freeze); ok {
				b.failures = int64(len(freeze.Centers))
			}
			return true
		}})
		if err != nil {
			return nil, err
		}
		b.tosses = t.tosses
		tree = append(tree, b)
		if rewinder != nil {
			rewinder.Rewind()
		}
	}
	return tree, nil
}

// nextPrefix is the odometer over the tree: nil after its last leaf.
func nextPrefix(tosses []toss) []toss {
	for i, t := range slices.Backward(tosses) {
		if t.picked+1 < t.of {
			prefix := slices.Clone(tosses[:i+1])
			prefix[i].picked++
			return prefix
		}
	}
	return nil
}

// valuesOf lists one value of the coin for each way in which it can act.
func valuesOf(tree []branch, c coin) []*big.Rat {
	var values []*big.Rat
	seen := map[int]bool{}
	for _, b := range tree {
		for _, t := range b.tosses {
			if t.coin == c && !seen[t.of] {
				seen[t.of] = true
				for i := range t.of {
					values = append(values, big.NewRat(int64(i), int64(t.of)))
				}
			}
		}
	}
	slices.SortFunc(values, (*big.Rat).Cmp)
	return values
}

// bestValue is the first value of c with the fewest expected failures.
func bestValue(tree []branch, fixed map[coin]*big.Rat, c coin, values []*big.Rat) (best, least *big.Rat) {
	for _, u := range values {
		fixed[c] = u
		if e := expectedFailures(tree, fixed); least == nil || e.Cmp(least) < 0 {
			best, least = u, e
		}
	}
	return best, least
}

// expectedFailures is exact, given the coins that are fixed.
func expectedFailures(tree []branch, fixed map[coin]*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, b := range tree {
		if b.failures == 0 {
			continue
		}
		failures, odds := b.failures, big.NewInt(1)
		for _, t := range b.tosses {
			if u := fixed[t.coin]; u == nil {
				odds.Mul(odds, big.NewInt(int64(t.of)))
			} else if option(u, t.of) != t.picked {
				failures = 0
				break
			}
		}
		if failures > 0 {
			sum.Add(sum, new(big.Rat).SetFrac(big.NewInt(failures), odds))
		}
	}
	return sum
}

func option(u *big.Rat, n int) int { return int(u.Num().Int64() * int64(n) / u.Denom().Int64()) }

// A tosser takes over the blocking draws, and records them.
type tosser struct {
	rest   Chooser
	pick   func(c coin, turn, n int) int
	tosses []toss
}

func (t *tosser) Decides(kind Choice) bool {
	return kind == ChooseBlocking || t.rest != nil && t.rest.Decides(kind)
}

func (t *tosser) Choose(kind Choice, at spec.Vertex, n int) int {
	if kind != ChooseBlocking {
		return t.rest.Choose(kind, at, n)
	}
	c := coin{v: at}
	for _, earlier := range t.tosses {
		if earlier.v == at {
			c.k++
		}
	}
	picked := t.pick(c, len(t.tosses), n)
	t.tosses = append(t.tosses, toss{c, picked, n})
	return picked
}
