package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/vizing-audit/vizing"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

type graph = *spec.Graph

func (b *bench) write(name string, data []byte) string {
	path := filepath.Join(b.dir, name)
	if b.err == nil {
		b.err = os.WriteFile(path, data, 0o644)
	}
	return path
}

// generate writes a graph with "vizing gen".
func (b *bench) generate(args ...string) string {
	data, err := exec.Command("bin/vizing", append([]string{"gen"}, args...)...).Output()
	if err != nil && b.err == nil {
		b.err = fmt.Errorf("vizing gen %v: %w", args, err)
	}
	return b.write(strings.Join(args, "-")+".txt", data)
}

// copyGraph rewrites a graph as the plain edge list that the peer can read.
func (b *bench) copyGraph(path string) (name, copied string) {
	name = filepath.Base(path)
	data, err := os.ReadFile(path)
	var g *vizing.Graph
	if err == nil {
		g, err = vizing.ReadGraph(strings.NewReader(string(data)), path)
	}
	if err != nil {
		b.err = err
		return name, ""
	}
	return name, b.write("copy.txt", graphgen.Edges(g.Edges()).Text())
}

// doubleCover writes a bipartite 8-regular graph on 2n vertices.
func (b *bench) doubleCover(n spec.Vertex) string {
	var data []byte
	for _, e := range graphgen.RandomRegular(int(n), 8, 0).Edges() {
		data = fmt.Appendln(fmt.Appendln(data, e[0], n+e[1]), e[1], n+e[0])
	}
	return b.write(fmt.Sprint("cover-", n, ".txt"), data)
}

// stream writes graphs of up to 62 vertices in graph6.
func (b *bench) stream(count uint64, build func(seed uint64) graph) string {
	var data []byte
	for seed := range count {
		g := build(seed)
		bits := make([]byte, (g.N()*(g.N()-1)/2+5)/6)
		for _, e := range g.Edges() {
			u, v := int(min(e[0], e[1])), int(max(e[0], e[1]))
			place := v*(v-1)/2 + u
			bits[place/6] |= 32 >> (place % 6)
		}
		for _, six := range append([]byte{byte(g.N())}, bits...) {
			data = append(data, six+63)
		}
		data = append(data, '\n')
	}
	return b.write("stream.g6", data)
}
