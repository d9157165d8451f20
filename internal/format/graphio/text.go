package graphio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

const bom = "\uFEFF"

// plainText unpacks r and decodes it to UTF-8.
func plainText(r io.Reader, in *input) (io.Reader, error) {
	packed := &countingReader{r: r}
	raw := bufio.NewReader(packed)
	head, err := firstBytes(raw)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(head, []byte("\x1f\x8b")) {
		z, err := gzip.NewReader(raw)
		if err != nil {
			return nil, gzipError(err)
		}
		raw = bufio.NewReader(&unpacker{z: z, packed: packed})
		if head, err = firstBytes(raw); err != nil {
			return nil, err
		}
	}
	if kind := archiveKind(head); kind != "" {
		return nil, fmt.Errorf("this is %s; unpack it, or export the edges as text", kind)
	}
	flag := in.Encoding
	if in.coloring && flag != "" {
		raw = bufio.NewReaderSize(raw, 1<<20)
		if head, _ = raw.Peek(1 << 20); utf8.Valid(head[:bytes.LastIndexByte(head, '\n')+1]) && !bytes.Contains(head, []byte{0}) {
			flag = ""
		}
	}
	enc, err := chooseEncoding(head, flag)
	if err != nil {
		return nil, err
	}
	if enc != nil && enc != unicode.UTF8 {
		return transform.NewReader(raw, enc.NewDecoder()), nil
	}
	return &utf8Reader{r: raw, in: in, declared: enc != nil && flag != ""}, nil
}

// firstBytes waits for no more of a pipe than the choice of an encoding needs.
func firstBytes(r *bufio.Reader) ([]byte, error) {
	head, err := r.Peek(4)
	if string(head) == "<?xm" {
		_, err = r.Peek(200)
	}
	if err != nil && err != io.EOF {
		return nil, err
	}
	return r.Peek(r.Buffered())
}

func archiveKind(head []byte) string {
	for _, k := range [...]struct{ magic, kind string }{
		{"PK\x03\x04", "a zip archive or a spreadsheet"}, {"\xd0\xcf\x11\xe0", "a spreadsheet"},
		{"BZh91AY", "bzip2 data"}, {"\xfd7zXZ", "xz data"}, {"\x28\xb5\x2f\xfd", "zstd data"},
		{"\x1f\x8b", "gzip data inside gzip data"},
	} {
		if bytes.HasPrefix(head, []byte(k.magic)) {
			return k.kind
		}
	}
	if len(head) > 263 && head[99] == 0 && string(head[257:262]) == "ustar" {
		return "a tar archive"
	}
	return ""
}

var xmlEncoding = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^<\?xml[^>]*encoding\s*=\s*["']([^"']+)`)
})

// chooseEncoding trusts a byte-order mark, then the flag, then an XML
// declaration. It returns nil if nothing tells.
func chooseEncoding(head []byte, flag string) (encoding.Encoding, error) {
	starts := func(s string) bool { return bytes.HasPrefix(head, []byte(s)) }
	switch {
	case starts(bom):
		return unicode.UTF8, nil
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM), nil
	case starts("\xff\xfe"), starts("\xfe\xff"):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), nil
	case flag != "":
		return namedEncoding(flag)
	case starts("<?xml"):
		// A declaration that can be read as ASCII is wrong to say UTF-16.
		if m := xmlEncoding().FindSubmatch(head); m != nil && !strings.HasPrefix(strings.ToLower(string(m[1])), "utf") {
			return namedEncoding(string(m[1]))
		}
	}
	return unmarkedUTF16(head), nil
}

// unmarkedUTF16 goes by the zero bytes, which fall on one side of each pair.
func unmarkedUTF16(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[0]+zeros[1] <= len(head)/32:
	case zeros[1] > 4*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > 4*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

func namedEncoding(name string) (encoding.Encoding, error) {
	if enc, err := htmlindex.Get(name); err == nil && enc != encoding.Replacement {
		return enc, nil
	}
	if enc, err := ianaindex.IANA.Encoding(name); err == nil && enc != nil {
		return enc, nil
	}
	return nil, fmt.Errorf(
		"unknown encoding %q; --encoding takes names such as utf-8, utf-16le, windows-1251 and shift_jis", name)
}

// A utf8Reader passes UTF-8 through, and reads each stray byte as Windows-1252.
type utf8Reader struct {
	r        *bufio.Reader
	in       *input
	declared bool // the user said UTF-8, so a stray byte is an error
	guessed  bool
	lines    int
	mended   []byte
}

func (u *utf8Reader) Read(p []byte) (int, error) {
	if len(u.mended) == 0 {
		n, err := u.r.Read(p)
		if utf8.Valid(p[:n]) {
			u.lines += bytes.Count(p[:n], []byte{'\n'})
			return n, err
		}
		if err := u.mend(p[:n]); err != nil {
			return 0, err
		}
	}
	n := copy(p, u.mended)
	u.mended = u.mended[n:]
	return n, nil
}

func (u *utf8Reader) mend(chunk []byte) error {
	chunk = bytes.Clone(chunk)
	for len(chunk) > 0 {
		for !utf8.FullRune(chunk) {
			c, err := u.r.ReadByte()
			if err == io.EOF {
				break
			} else if err != nil {
				return err
			}
			chunk = append(chunk, c)
		}
		r, size := utf8.DecodeRune(chunk)
		if r == '\n' {
			u.lines++
		}
		if r == utf8.RuneError && size == 1 {
			if u.declared {
				return fmt.Errorf("byte 0x%X on line %d is not UTF-8; give the right --encoding", chunk[0], u.lines+1)
			}
			r = u.guess(chunk[0])
		}
		u.mended, chunk = utf8.AppendRune(u.mended, r), chunk[size:]
	}
	return nil
}

func (u *utf8Reader) guess(c byte) rune {
	r := charmap.Windows1252.DecodeByte(c)
	if r == utf8.RuneError {
		r = rune(c) // unassigned bytes stay distinct, and so do the names that hold them
	}
	if !u.guessed {
		u.guessed = true
		u.in.warnf(u.lines+1, "byte 0x%X is not UTF-8, and was read as Windows-1252 %q; --encoding names another code page", c, r)
	}
	return r
}

type countingReader struct {
	r io.Reader
	n int64
}

func (c *countingReader) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.n += int64(n)
	return n, err
}

// An unpacker stops gzip data that swells as no real graph does.
type unpacker struct {
	z      *gzip.Reader
	packed *countingReader
	n      int64
}

func (u *unpacker) Read(p []byte) (int, error) {
	n, err := u.z.Read(p)
	if u.n += int64(n); u.n > unpackedFloor+unpackedRatio*u.packed.n {
		return 0, fmt.Errorf("the gzip data unpacks past the limit of %d MiB plus %d times its size",
			unpackedFloor>>20, unpackedRatio)
	}
	return n, gzipError(err)
}

func gzipError(err error) error {
	switch {
	case err == nil, err == io.EOF:
		return err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errors.New("the gzip data is cut short")
	}
	return fmt.Errorf("cannot unpack: %w", err)
}
