package trace

import (
	"bytes"
	"encoding/json"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// encoding/json checks a line's syntax, but its decoding is too forgiving for
// evidence: it ignores the case of a key, keeps the last of two, reads null as 0 and
// pads or cuts a tuple. So this file takes the valid text apart.

const (
	maxFields = 32     // of an object; no event has half as many
	maxDigits = 10_000 // of a big number, whose conversion takes quadratic time
)

// A value is valid JSON text with no space around it, and the field that it belongs to.
type value struct {
	key  string
	text []byte
}

// String is the start of the text, fit for a message.
func (v value) String() string {
	const most = 40
	s := strings.Map(func(r rune) rune {
		if !strconv.IsPrint(r) {
			return ' '
		}
		return r
	}, string(v.text[:min(len(v.text), most)]))
	if len(v.text) > most {
		s += "…"
	}
	return s
}

// pieces yields the items of a list, or the keys and values of an object in turn.
func (v value) pieces(yield func(value) bool) {
	depth, from, text := 0, 1, v.text
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			for i++; text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case c == '[' || c == '{':
			depth++
		case depth > 0 && (c == ']' || c == '}'):
			depth--
		case depth == 0 && (c == ',' || c == ':' || c == ']' || c == '}'):
			if piece := bytes.TrimSpace(text[from:i]); len(piece) > 0 && !yield(value{v.key, piece}) {
				return
			}
			from = i + 1
		}
	}
}

func (v value) starts(c byte) bool { return len(v.text) > 0 && v.text[0] == c }

// A decoder keeps the first fault of a line. After one, its lists are empty and its
// results mean nothing.
type decoder struct{ err error }

func (d *decoder) check(err error) {
	if d.err == nil {
		d.err = err
	}
}

func (d *decoder) failf(format string, args ...any) {
	if d.err == nil {
		d.err = fmt.Errorf(format, args...)
	}
}

func (d *decoder) want(v value, what string) {
	d.failf("%q has %v where %s belongs", v.key, v, what)
}

func (d *decoder) list(v value) iter.Seq[value] {
	return func(yield func(value) bool) {
		if !v.starts('[') {
			d.want(v, "a list")
			return
		}
		for item := range v.pieces {
			if d.err != nil || !yield(item) {
				return
			}
		}
	}
}

// tuple reads a list that must have exactly that many items, at most three.
func (d *decoder) tuple(v value, size int, what string) (items [3]value) {
	count := 0
	if v.starts('[') {
		for item := range v.pieces {
			if count++; count > size {
				break
			}
			items[count-1] = item
		}
	}
	if count != size {
		d.want(v, what)
	}
	return items
}

func (d *decoder) int32(v value) int32 {
	x, err := strconv.ParseInt(string(v.text), 10, 32)
	if err != nil {
		d.want(v, "a whole number of 32 bits")
	}
	return int32(x)
}

func (d *decoder) string(v value) (s string) {
	switch {
	case !v.starts('"'):
		d.want(v, "a string")
	case bytes.IndexByte(v.text, '\\') < 0:
		s = string(v.text[1 : len(v.text)-1])
	default:
		d.check(json.Unmarshal(v.text, &s))
	}
	return s
}

// numeral is the text of a number that may be in a string, as a big one must be in many languages.
func (d *decoder) numeral(v value) string {
	if v.starts('"') {
		return d.string(v)
	}
	return string(v.text)
}

func parseNatural(s string) (*big.Int, bool) {
	if len(s) > maxDigits || strings.Trim(s, "0123456789") != "" {
		return nil, false
	}
	return new(big.Int).SetString(s, 10)
}

func (d *decoder) natural(v value) *big.Int {
	x, ok := parseNatural(d.numeral(v))
	if !ok {
		d.want(v, `a count such as "120"`)
		return new(big.Int)
	}
	return x
}

func (d *decoder) fraction(v value) *big.Rat {
	above, below, cut := strings.Cut(d.numeral(v), "/")
	if !cut {
		below = "1"
	}
	p, okP := parseNatural(above)
	q, okQ := parseNatural(below)
	if !okP || !okQ || q.Sign() == 0 {
		d.want(v, `a fraction such as "3/8"`)
		return new(big.Rat)
	}
	return new(big.Rat).SetFrac(p, q)
}

// An object holds the fields that have not been taken yet.
type object struct {
	d      *decoder
	what   string // its name in a message
	fields []value
}

func (d *decoder) object(v value, what string) *object {
	o := &object{d: d, what: what, fields: make([]value, 0, 6)}
	if !v.starts('{') {
		d.want(v, "an object")
		return o
	}
	key, isKey := "", false
	for piece := range v.pieces {
		if isKey = !isKey; isKey {
			key = d.string(piece)
			continue
		}
		if o.index(key) >= 0 {
			d.failf("%s has the field %.40q twice", what, key)
		} else if len(o.fields) == maxFields {
			d.failf("%s has too many fields", what)
			break
		}
		o.fields = append(o.fields, value{key, piece.text})
	}
	return o
}

func (o *object) index(key string) int {
	return slices.IndexFunc(o.fields, func(v value) bool { return v.key == key })
}

// optional takes a field out. Null stands for none.
func (o *object) optional(key string) (v value, ok bool) {
	i := o.index(key)
	if i < 0 {
		return value{key: key}, false
	}
	v = o.fields[i]
	o.fields = slices.Delete(o.fields, i, i+1)
	return v, !v.starts('n')
}

// get takes a required field out.
func (o *object) get(key string) value {
	v, ok := o.optional(key)
	if !ok {
		o.d.failf("%s needs the field %q", o.what, key)
	}
	return v
}

// close refuses what is left.
func (o *object) close() {
	if len(o.fields) > 0 {
		o.d.failf("%s has the unknown field %.40q", o.what, o.fields[0].key)
	}
}
