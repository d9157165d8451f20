// Greedy gives each edge the least color that is free at both ends. That can take
// 2Δ-1 colors, so the oracle refutes it for Δ+1:
//
//	go build -o bin/greedy ./examples/greedy
//	vizing oracle -- bin/greedy
//	vizing oracle --colors 2delta-1 -- bin/greedy
package main

import (
	"bufio"
	"fmt"
	"io"
	"log"
	"os"
)

func main() {
	in, out := bufio.NewReader(os.Stdin), bufio.NewWriter(os.Stdout)
	type slot struct{ vertex, color int }
	taken := map[slot]bool{}
	for {
		var u, v int
		if _, err := fmt.Fscan(in, &u, &v); err == io.EOF {
			break
		} else if err != nil {
			log.Fatal(err)
		}
		c := 1
		for taken[slot{u, c}] || taken[slot{v, c}] {
			c++
		}
		taken[slot{u, c}], taken[slot{v, c}] = true, true
		fmt.Fprintln(out, u, v, c)
	}
	if err := out.Flush(); err != nil {
		log.Fatal(err)
	}
}
