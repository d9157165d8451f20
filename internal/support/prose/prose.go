// Package prose writes numbers and breaks lines, as messages and pages show them.
package prose

import (
	"strconv"
	"unicode/utf8"
)

// Count writes "1 edge" or "2 edges".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// Grouped writes 1234567 as 1,234,567.
func Grouped(n int64) string {
	s := strconv.FormatInt(n, 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Wrap joins phrases into lines of at most so many characters, where it can.
func Wrap(phrases []string, space string, columns int) (lines []string) {
	for _, phrase := range phrases {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+space+phrase) <= columns {
			lines[last] += space + phrase
		} else {
			lines = append(lines, phrase)
		}
	}
	return lines
}
