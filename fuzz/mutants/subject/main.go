// Subject is the program in which a mutant is planted: the algorithms and the
// checkers, and nothing more, so that it builds quickly.
//
// It reads cases, each ended by a zero byte, and answers each with a line: the
// violations as claim/cause, the earliest first; or "!" and why there is no verdict.
package main

import (
	"bufio"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func main() {
	in, auditor := bufio.NewReader(os.Stdin), &invariants.Auditor{Act: impl.Act}
	for {
		data, err := in.ReadBytes(0)
		if err != nil {
			return
		}
		if err := audit(auditor, data[:len(data)-1]); err != nil {
			fmt.Printf("!%q\n", err)
		} else {
			fmt.Println(violations(auditor.Findings()))
		}
	}
}

func audit(a *invariants.Auditor, data []byte) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("panic: %v", p)
		}
	}()
	c, err := casefile.Parse(data, "case")
	if err != nil {
		return err
	}
	if err := a.Begin(c.Setup); err != nil {
		return err
	}
	o := impl.Options{Seed: c.Seed, Classes: c.Classes, Observe: a.Observe}
	if !c.Choices.IsZero() {
		o.Chooser = &casefile.Player{Tape: &c.Choices}
	}
	_, err = impl.Run(c.Setup, o)
	return err
}

func violations(f *invariants.Findings) string {
	var names []string
	step := map[string]int{}
	for c := range f.Claims {
		for _, v := range f.Claims[c].Violations {
			name := spec.Claim(c).String() + "/" + v.Cause
			names, step[name] = append(names, name), v.Step
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return step[a] - step[b] })
	return strings.Join(names, " ")
}
