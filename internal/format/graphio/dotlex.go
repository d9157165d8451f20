package graphio

import (
	"bytes"
	"strings"
)

// The kinds of DOT token. Any other is the punctuation mark itself.
const (
	dotEnd    = 0
	dotWord   = 'w' // bare, so perhaps a keyword
	dotString = 's'
	dotEdge   = '-'
)

// A dotLexer holds one token. After an error it holds dotEnd for ever.
type dotLexer struct {
	in      *input
	kind    byte
	text    []byte
	line    int
	err     error
	doubled bool // backslashes were doubled; see spellDOT
}

func (l *dotLexer) fail(err error) {
	if l.err == nil {
		if l.err = l.in.failure(); l.err == nil {
			l.err = err
		}
	}
	l.kind = dotEnd
}

func (l *dotLexer) isID() bool { return l.kind == dotWord || l.kind == dotString }

func (l *dotLexer) is(keyword string) bool {
	return l.kind == dotWord && strings.EqualFold(string(l.text), keyword)
}

func (l *dotLexer) next() {
	if l.err != nil {
		return
	}
	l.skipSpace()
	l.text, l.line = l.text[:0], l.in.line+1
	head := l.in.peek(2)
	switch {
	case l.err != nil || len(head) == 0:
		l.fail(nil)
	case head[0] == '"':
		l.quoted()
	case head[0] == '<':
		l.html()
	case bytes.HasPrefix(head, []byte("--")) || bytes.HasPrefix(head, []byte("->")):
		l.kind, l.text = dotEdge, append(l.text, head[:2]...)
		l.in.pos += 2
	case isDOTLetter(head[0]) || head[0] == '-' && len(head) > 1 && (head[1]-'0' <= 9 || head[1] == '.'):
		for l.kind = dotWord; len(l.text) == 0 || len(head) > 0 && isDOTLetter(head[0]); head = l.in.peek(1) {
			if c, _ := l.in.nextByte(); !l.keep(c) {
				return
			}
		}
	case strings.IndexByte("{}[]=;,:", head[0]) >= 0:
		l.kind, l.text = head[0], append(l.text, head[0])
		l.in.pos++
	default:
		l.fail(l.in.errorf(l.line, "DOT has no %q outside of quotes", head[0]))
	}
}

func isDOTLetter(c byte) bool {
	return c|0x20-'a' < 26 || c-'0' <= 9 || c == '_' || c == '.' || c >= 0x80
}

func (l *dotLexer) keep(c byte) bool {
	if l.text = append(l.text, c); len(l.text) > maxLine {
		l.fail(l.in.errorf(l.line, "a DOT string is longer than the limit of %d MiB", maxLine>>20))
	}
	return l.err == nil
}

func (l *dotLexer) skipSpace() {
	for head := l.in.peek(3); len(head) > 0; head = l.in.peek(3) {
		switch width := spaceWidth(head); {
		case width > 0:
			l.in.pos += width
		case head[0] == '\n' || head[0] == '\r' || head[0] == 0x1a:
			l.in.nextByte()
		case head[0] == '#' || bytes.HasPrefix(head, []byte("//")):
			if _, ok := l.in.nextLine(); !ok {
				l.fail(nil)
				return
			}
		case bytes.HasPrefix(head, []byte("/*")):
			line := l.in.line + 1
			for l.in.pos += 2; !bytes.HasPrefix(l.in.peek(2), []byte("*/")); {
				if _, ok := l.in.nextByte(); !ok {
					l.fail(l.in.errorf(line, "a comment opens on this line and never closes"))
					return
				}
			}
			l.in.pos += 2
		default:
			return
		}
	}
}

// skip takes the given text if it comes next.
func (l *dotLexer) skip(text string) bool {
	if !bytes.HasPrefix(l.in.peek(len(text)), []byte(text)) {
		return false
	}
	for range len(text) {
		l.in.nextByte()
	}
	return true
}

// quoted reads strings joined by +. Only a quote and a line's end can be escaped.
func (l *dotLexer) quoted() {
	l.kind = dotString
	for l.in.pos++; l.err == nil; {
		c, ok := l.in.nextByte()
		switch {
		case !ok:
			l.fail(l.in.errorf(l.line, "a quote opens on this line and never closes"))
		case c == '"':
			if l.skipSpace(); !l.skip("+") {
				return
			}
			if l.skipSpace(); !l.skip(`"`) {
				l.fail(l.in.errorf(l.line, "expected a quoted string after +"))
			}
		case c != '\\':
			l.keep(c)
		case l.skip(`"`):
			l.keep('"')
		case l.skip("\n") || l.skip("\r\n"):
		default:
			if l.keep(c); l.skip(`\`) && !l.doubled {
				l.keep(c)
			}
		}
	}
}

func (l *dotLexer) html() {
	l.kind = dotString
	l.in.pos++
	for depth := 1; l.err == nil; {
		c, ok := l.in.nextByte()
		switch {
		case !ok:
			l.fail(l.in.errorf(l.line, "a < opens on this line and never closes"))
		case c == '<':
			depth++
		case c == '>':
			if depth--; depth == 0 {
				return
			}
		}
		l.keep(c)
	}
}
