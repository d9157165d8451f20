package page

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/internal/page/figure"
)

//go:embed assets/*.html
var templates embed.FS

//go:embed assets/page.css
var pageStyle string

//go:embed assets/page.js
var script string

// A document is a page. Its sections are each optional.
type document struct {
	Title    string
	Summary  []string
	Problems []string
	Fault    *faultSection
	Table    *table
	Plots    []plotSection
	Steppers []*stepper
	Chord    *panel

	parts pool
}

// A pool numbers the distinct SVG elements of a page. A frame lists its numbers, and
// the script copies those elements in when the frame is shown.
type pool struct {
	all     []string
	numbers map[string]int
}

func (p *pool) number(part string) int {
	n, ok := p.numbers[part]
	if !ok {
		if p.numbers == nil {
			p.numbers = map[string]int{}
		}
		n, p.numbers[part], p.all = len(p.all), len(p.all), append(p.all, part)
	}
	return n
}

// A panel is an image on a page, with either its elements or their numbers.
type panel struct {
	Caption       string
	Width, Height int
	Inline        template.HTML
	Numbers       string
}

// markup trusts package figure, which escapes all text.
func markup(parts []string) template.HTML { return template.HTML(strings.Join(parts, "\n")) }

func inline(caption string, image figure.Image) *panel {
	return &panel{Caption: caption, Width: image.Width, Height: image.Height, Inline: markup(image.Parts)}
}

func (d *document) pooled(caption string, image figure.Image) *panel {
	numbers := make([]string, len(image.Parts))
	for i, part := range image.Parts {
		numbers[i] = strconv.Itoa(d.parts.number(part))
	}
	return &panel{Caption: caption, Width: image.Width, Height: image.Height, Numbers: strings.Join(numbers, " ")}
}

// Pool, Style, Script and Policy are for the templates.
func (d *document) Pool() template.HTML { return markup(d.parts.all) }

func (d *document) Style() template.CSS { return template.CSS(unixLines(pageStyle + figure.Style)) }

func (d *document) Script() template.JS { return template.JS(unixLines(script)) }

// Policy lets the page load nothing, and run only its own script and style.
func (d *document) Policy() string {
	return loadNothing + "; script-src " + hash(string(d.Script())) + "; style-src " + hash(string(d.Style()))
}

const loadNothing = "default-src 'none'; base-uri 'none'; form-action 'none'"

// hash names a script or a style in a policy.
func hash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// unixLines undoes a Windows checkout, as a browser does before it takes a hash.
func unixLines(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }

func (d *document) write(w io.Writer) error { return render(w, "page.html", d) }

// render parses the templates only now, since most processes write no page.
func render[Page *document | errata](w io.Writer, name string, page Page) error {
	t, err := template.New("").Funcs(template.FuncMap{"typeset": typeset}).ParseFS(templates, "assets/*.html")
	if err != nil {
		return err
	}
	return t.ExecuteTemplate(w, name, page)
}
