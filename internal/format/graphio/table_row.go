package graphio

import (
	"bytes"
	"unicode/utf8"
)

// blanks is the delimiter that stands for any run of spaces and tabs.
const blanks = ' '

// A splitter cuts the lines of an edge list into fields. Quoting is that of
// RFC 4180, with any delimiter, so a field may run over several lines.
type splitter struct {
	in        *input
	delimiter byte
	fields    [][]byte // valid until the next split
	text      []byte
	stray     bool // the row has a quote that looks misplaced
	loose     bool // the row was split at another delimiter
}

func (s *splitter) isComment(line []byte) bool {
	if len(line) == 0 || s.in.Comments == "none" {
		return false
	}
	if s.in.Comments != "" {
		_, size := utf8.DecodeRune(line)
		return bytes.Contains([]byte(s.in.Comments), line[:size])
	}
	return line[0] == '#' || line[0] == '%' || bytes.HasPrefix(line, []byte("//"))
}

// trim skips the blanks before a field. A tab that is the delimiter is no blank.
func (s *splitter) trim(text []byte) []byte {
	for len(text) > 0 && (text[0] != s.delimiter || s.delimiter == blanks) {
		width := spaceWidth(text)
		if width == 0 {
			break
		}
		text = text[width:]
	}
	return text
}

func (s *splitter) split(line []byte) error {
	at := s.in.line
	err := s.cut(line)
	if err != nil || len(s.fields) != 1 || s.in.line != at || s.in.Delimiter != "" {
		return err
	}
	// Numbers leave no doubt, even in a row with a delimiter of its own.
	line = bytes.TrimSpace(line)
	if i := bytes.IndexAny(line, " \t,;"); i > 0 && len(line) < 100 {
		parts := bytes.FieldsFunc(line, func(r rune) bool { return r == rune(line[i]) || isBlank(r) })
		if len(parts) > 1 && isNumber(parts[0]) && isNumber(parts[1]) {
			s.fields, s.loose = parts, true
		}
	}
	return nil
}

func (s *splitter) cut(line []byte) error {
	s.fields, s.text, s.stray, s.loose = s.fields[:0], s.text[:0], false, false
	for len(s.fields) < maxColumns {
		line = s.trim(line)
		if s.delimiter == blanks && (len(line) == 0 || len(s.fields) >= 2 && s.isComment(line)) {
			break
		}
		from := len(s.text)
		rest, err := s.field(line)
		if err != nil {
			return err
		}
		s.fields = append(s.fields, s.text[from:len(s.text):len(s.text)])
		if len(rest) == 0 {
			break
		}
		if line = rest; s.delimiter != blanks {
			line = rest[1:]
		}
	}
	return nil
}

// field appends a field to s.text, and returns the line from its delimiter on.
func (s *splitter) field(line []byte) (rest []byte, err error) {
	if len(line) > 0 && line[0] == '"' {
		if rest, ok, err := s.quoted(line); ok || err != nil {
			return rest, err
		}
	}
	if len(line) > 0 && line[0] == '\'' {
		if name, after, closed := bytes.Cut(line[1:], []byte("'")); closed && len(name) > 0 {
			if rest, ok := s.endsField(after); ok {
				s.text = append(s.text, name...)
				return rest, nil
			}
		}
	}
	var name []byte
	if s.delimiter == blanks {
		name, rest = word(line)
		name = bytes.TrimRight(name, ",;")
	} else {
		end := bytes.IndexByte(line, s.delimiter)
		if end < 0 {
			end = len(line)
		}
		name, rest = line[:end], line[end:]
		if i := s.remark(name); i >= 0 {
			name, rest = name[:i], nil
		}
		name = bytes.TrimRightFunc(name, isBlank)
	}
	s.stray = s.stray || len(name) > 0 && name[0] == '"' || bytes.Contains(name, []byte(` "`))
	s.text = append(s.text, name...)
	return rest, nil
}

// remark finds a comment that ends a row, as in "a,b # new" but not "a,Room # 5".
func (s *splitter) remark(field []byte) int {
	i := bytes.Index(field, []byte(" #"))
	if i < 0 || len(s.fields) == 0 || !s.isComment(field[i+1:]) {
		return -1
	}
	after := field[i+2:]
	if isNumber(bytes.TrimSpace(field[:i])) || len(after) > 1 && after[0] == ' ' && after[1]-'0' > 9 {
		return i
	}
	return -1
}

// endsField reports whether a quote that text follows closes its field.
func (s *splitter) endsField(text []byte) (rest []byte, ok bool) {
	if s.delimiter == blanks {
		text = bytes.TrimLeft(text, ",;")
		return text, len(text) == 0 || spaceWidth(text) > 0
	}
	if text = s.trim(text); len(text) > 0 && text[0] == '#' && s.isComment(text) {
		return nil, true
	}
	return text, len(text) == 0 || text[0] == s.delimiter
}

// quoted reads a field in double quotes. It is not ok if the quotes are only
// part of a name, as in: "Big" Joe.
func (s *splitter) quoted(line []byte) (rest []byte, ok bool, err error) {
	from, opened := len(s.text), s.in.line
	for line = line[1:]; len(s.text) <= maxLine; {
		part, after, found := bytes.Cut(line, []byte(`"`))
		s.text = append(s.text, part...)
		if !found {
			s.text = append(s.text, s.in.ending...)
			if line, ok = s.in.nextLine(); !ok {
				break
			}
			continue
		}
		if len(after) > 0 && after[0] == '"' {
			s.text, line = append(s.text, '"'), after[1:]
			continue
		}
		if rest, ok := s.endsField(after); ok {
			return rest, true, nil
		}
		if bytes.HasSuffix(part, []byte(`\`)) { // as R and C escape a quote
			s.text[len(s.text)-1], line = '"', after
			continue
		}
		if s.in.line > opened {
			break
		}
		s.text = s.text[:from]
		return nil, false, nil
	}
	return nil, false, s.in.errorf(opened, "a quote opens on this line and does not close at the end of a field")
}

// filled counts the fields that are not empty.
func filled[T string | []byte](fields []T) (n int) {
	for _, f := range fields {
		if len(f) > 0 {
			n++
		}
	}
	return n
}

// isNumber reports whether a field is a number in some locale's spelling.
func isNumber[T string | []byte](field T) bool {
	digits := false
	for i := range len(field) {
		switch c := field[i]; {
		case c-'0' <= 9:
			digits = true
		case c == '.' || c == ',' || c == '-' || c == '+' || c|0x20 == 'e' && digits:
		default:
			return false
		}
	}
	return digits
}
