package verify

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strings"
)

// A Bound is a number of colors as a function of Δ: slope·Δ + offset. The zero
// Bound bounds nothing.
type Bound struct {
	text          string
	slope, offset *big.Rat
}

// ParseBound reads a bound such as delta, delta+1, 2delta-1, 1.25delta,
// 3delta/2 or 7. Δ may stand for delta.
func ParseBound(s string) (Bound, error) {
	const number = `(\d+(?:\.\d+)?)`
	form := regexp.MustCompile(`^(?:(\d+)|(?:` + number + ` *\*? *)?delta(?: */ *([1-9]\d*))?(?: *([+-]) *` + number + `)?)$`)
	text := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(s)), "δ", "delta")
	m := form.FindStringSubmatch(text)
	if m == nil {
		return Bound{}, fmt.Errorf("%q is no bound on colors; write it like delta+1, delta, 2delta-1, 1.25delta or 7", s)
	}
	b := Bound{text: strings.ReplaceAll(text, " ", "")}
	if m[1] != "" {
		b.slope, b.offset = new(big.Rat), decimal(m[1], 0)
		return b, nil
	}
	b.slope = new(big.Rat).Quo(decimal(m[2], 1), decimal(m[3], 1))
	b.offset = decimal(m[4]+m[5], 0)
	return b, nil
}

// decimal reads a number that the pattern has matched, or left empty.
func decimal(s string, ifEmpty int64) *big.Rat {
	if r, ok := new(big.Rat).SetString(s); ok {
		return r
	}
	return big.NewRat(ifEmpty, 1)
}

// Limit is the most colors that b allows at maximum degree Δ: its exact value
// rounded down, and at least 0. For the zero Bound it is -1, no limit.
func (b Bound) Limit(Δ int) int {
	if b.slope == nil {
		return -1
	}
	value := b.at(Δ)
	switch floor := new(big.Int).Div(value.Num(), value.Denom()); {
	case floor.Sign() < 0:
		return 0
	case floor.Cmp(big.NewInt(math.MaxInt)) > 0:
		return math.MaxInt
	default:
		return int(floor.Int64())
	}
}

// AboveDelta reports whether the exact value of b at Δ is more than Δ.
func (b Bound) AboveDelta(Δ int) bool {
	return b.slope == nil || b.at(Δ).Cmp(big.NewRat(int64(Δ), 1)) > 0
}

func (b Bound) at(Δ int) *big.Rat {
	value := big.NewRat(int64(Δ), 1)
	return value.Add(value.Mul(value, b.slope), b.offset)
}

// String gives the bound in a form that ParseBound reads; for the zero Bound, "".
func (b Bound) String() string { return b.text }
