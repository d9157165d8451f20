package graphio

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/vizing-audit/vizing/internal/support/prose"
)

// graphML reads each top-level graph element. A nested graph is part of the one around it.
type graphML struct {
	in      *input
	decoder *xml.Decoder
	taken   int // bytes of the current token
	line    int // on which it starts
	depth   int
	rooted  bool

	colorKey, defaultColor string
	prefix                 string // of every node id; see Writer.graphML
	nodes                  int
}

func graphMLParser(in *input) parser {
	p := &graphML{in: in}
	p.decoder = xml.NewDecoder(p)
	p.decoder.Entity = xml.HTMLEntity
	// The text is UTF-8 by now, whatever it declares.
	p.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	return p.next
}

func (p *graphML) Read(b []byte) (int, error) { return p.in.Read(b) }

// ReadByte bounds a token, which the decoder would let grow without end.
func (p *graphML) ReadByte() (byte, error) {
	if p.taken++; p.taken > maxLine {
		return 0, fmt.Errorf("an XML tag or text is longer than the limit of %d MiB", maxLine>>20)
	}
	if c, ok := p.in.nextByte(); ok {
		return c, nil
	}
	return 0, p.in.err
}

func (p *graphML) token() (xml.Token, error) {
	p.taken = 0
	p.line, _ = p.decoder.InputPos()
	t, err := p.decoder.Token()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return nil, p.in.errorf(syntax.Line, "bad XML: %s", syntax.Msg)
	} else if err != nil && err != io.EOF {
		return nil, p.in.errorf(p.line, "%w", cause(err))
	}
	switch t.(type) {
	case xml.StartElement:
		if p.depth++; p.depth > maxNesting {
			return nil, p.in.errorf(p.line, "elements are nested deeper than the limit of %d", maxNesting)
		}
	case xml.EndElement:
		p.depth--
	}
	return t, err
}

// children calls visit on each child of the open element, and skips whatever
// visit leaves unread. It returns the element's own text, if that is short.
func (p *graphML) children(visit func(xml.StartElement) error) (string, error) {
	var text []byte
	for depth := p.depth; p.depth >= depth; {
		t, err := p.token()
		if e, ok := t.(xml.StartElement); ok && p.depth == depth+1 && visit != nil {
			err = visit(e)
		} else if data, ok := t.(xml.CharData); ok && visit == nil && len(text) < maxName {
			text = append(text, data...)
		}
		if err != nil {
			return "", err
		}
	}
	return strings.TrimSpace(string(text)), nil
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

func (p *graphML) next() (*builder, error) {
	for {
		t, err := p.token()
		if err == io.EOF && !p.rooted {
			err = p.in.errorf(p.line, "the GraphML file has no graph element")
		}
		e, ok := t.(xml.StartElement)
		switch name := e.Name.Local; {
		case err != nil, !ok:
		case p.depth == 1 && name != "graphml":
			err = p.in.errorf(p.line, "this XML is not GraphML: its root is %s", excerpt(name))
		case p.depth == 2 && name == "key":
			err = p.key(e)
		case p.depth == 2 && name == "graph":
			return p.graph(e)
		}
		if err != nil {
			return nil, err
		}
	}
}

func (p *graphML) key(e xml.StartElement) error {
	name, owner := key(attribute(e, "attr.name")), attribute(e, "for")
	if name == "" {
		name = key(attribute(e, "id"))
	}
	if name != "color" && name != "colour" || owner != "edge" && owner != "all" && owner != "" {
		return nil
	}
	p.colorKey = attribute(e, "id")
	_, err := p.children(func(child xml.StartElement) (err error) {
		if child.Name.Local == "default" {
			p.defaultColor, err = p.children(nil)
		}
		return err
	})
	return err
}

func (p *graphML) graph(e xml.StartElement) (*builder, error) {
	b := &builder{in: p.in, start: p.line}
	p.rooted, p.prefix, p.nodes = true, "", 0
	if id := attribute(e, "id"); strings.HasPrefix(id, graphMLPrefix) {
		p.prefix = id + ":"
	}
	err := p.members(b)
	nodes := p.nodes
	b.check = func(tally) {
		if b.n > nodes {
			p.in.warnf(b.start, "the edges name %s that no node element declares", prose.Count(b.n-nodes, "id"))
		}
	}
	return b, err
}

func (p *graphML) members(b *builder) error {
	_, err := p.children(func(e xml.StartElement) error {
		switch e.Name.Local {
		case "node":
			p.nodes++
			if err := b.addVertex(p.id(e, "id"), p.line); err != nil {
				return err
			}
			return p.members(b)
		case "graph":
			return p.members(b)
		case "edge":
			return p.edge(b, e)
		case "hyperedge", "locator":
			return p.in.errorf(p.line, "a GraphML %s is not supported; only nodes and edges are", e.Name.Local)
		}
		return nil
	})
	return err
}

func (p *graphML) id(e xml.StartElement, name string) []byte {
	return []byte(strings.TrimPrefix(attribute(e, name), p.prefix))
}

func (p *graphML) edge(b *builder, e xml.StartElement) error {
	line, color := p.line, p.defaultColor
	u, v := p.id(e, "source"), p.id(e, "target")
	if len(u) == 0 || len(v) == 0 {
		return p.in.errorf(line, "an edge element needs a source and a target")
	}
	_, err := p.children(func(child xml.StartElement) (err error) {
		if child.Name.Local == "graph" {
			err = p.members(b)
		} else if child.Name.Local == "data" && p.in.coloring && p.colorKey != "" && attribute(child, "key") == p.colorKey {
			color, err = p.children(nil)
		}
		return err
	})
	if err != nil {
		return err
	}
	return b.addColored(u, v, []byte(color), line)
}
