package page

import (
	"fmt"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

const shown = `document.querySelector(".slide:not([hidden])")`

func counted(selector string) string {
	return fmt.Sprintf("%s.querySelectorAll(%q).length", shown, selector)
}

func TestPagesInChromium(t *testing.T) {
	b := startBrowser(t)
	for _, test := range []struct {
		name string
		run  func(*testing.T, *browser)
	}{
		{"stepping", stepping}, {"hovering", hovering}, {"conflicts", conflicts}, {"names", names},
		{"survey", links}, {"errata", errataInBrowser},
	} {
		t.Run(test.name, func(t *testing.T) {
			b.t, b.complaints = t, nil
			if test.run(t, b); b.complaints != nil {
				t.Errorf("the browser complains: %s", b.complaints)
			}
		})
	}
	t.Run("the policy stops any other script", func(t *testing.T) {
		b.t, b.complaints = t, nil
		b.open(strings.Replace(pageOf(t, sharedPath(t), nil), "<h1>", "<script>document.title = 'ran'</script><h1>", 1))
		if b.expect("document.title", "case · vizing"); b.complaints == nil {
			t.Error("the browser does not complain")
		}
	})
}

func stepping(t *testing.T, b *browser) {
	b.open(pageOf(t, sharedPath(t), nil))
	b.expect(shown+".id", "run-1-step-5")
	b.expect(shown+`.querySelector(".detail").innerText`,
		"violated step-independent: the paths from 0 and 4 both contain vertex 6.")
	for selector, want := range map[string]string{
		"figure": "2", "figure:first-child .blocking": "0", "figure:last-child .blocking": "2",
		"figure:first-child .path": "8", "figure:first-child .halo.acting": "6", "figure:first-child .ring": "3",
	} {
		b.expect(counted(selector), want)
	}
	for _, move := range []string{"ArrowLeft 4", "ArrowRight 5", "ArrowRight 6",
		"Home 0", "ArrowLeft 0", "f 5", "End 8", "ArrowRight 8"} {
		key, step, _ := strings.Cut(move, " ")
		b.press(key)
		b.expect(shown+".id", "run-1-step-"+step)
		b.expect(counted("figure:first-child .vertex"), "10")
	}
	for _, move := range []string{"back 7", "start 0", "next 1", "failure 5", "end 8"} {
		button, step, _ := strings.Cut(move, " ")
		b.click("[data-go=" + button + "]")
		b.expect(shown+".id", "run-1-step-"+step)
	}
}

const tooltip = `(e => e.checkVisibility() && e.innerText)(document.getElementById("hover"))`

func vertexIn(panel, v int) string {
	return fmt.Sprintf(`%s.querySelectorAll("figure")[%d].querySelectorAll(".vertex")[%d]`, shown, panel, v)
}

func hovering(t *testing.T, b *browser) {
	b.open(pageOf(t, sharedPath(t), nil))
	b.point(vertexIn(0, 2))
	b.expect(tooltip, "vertex 2\nM(2) = {3, 4}")
	b.point(vertexIn(1, 2))
	b.expect(tooltip, "vertex 2\nM(2) = {2, 3, 4}\nload 1")
	b.point(`document.querySelector("h1")`)
	b.expect(tooltip, "false")
}

func conflicts(t *testing.T, b *browser) {
	b.open(pageOf(t, sharedPath(t).With(spec.Repaired()), nil))
	b.expect(shown+".id", "run-1-step-0")
	for range 4 {
		b.press("ArrowRight")
	}
	b.expect(counted(".conflict"), "2")
}

func names(t *testing.T, b *browser) {
	hostile := []string{"<script>alert(1)</script>", `a"b`, "=1+1", "</desc></svg><img src=x onerror=alert(1)>", "<b>", "&lt;"}
	name := func(v spec.Vertex) string { return hostile[int(v)%len(hostile)] }
	const injected = `document.querySelectorAll("script, img, b").length - 1`
	c := sharedPath(t)
	c.Note = hostile[0]
	b.open(pageOf(t, c, name))
	b.expect(`document.querySelector(".stepper p").innerText`, hostile[0])
	for _, key := range []string{"f", "Home"} { // one slide is in the page as it is, and the other comes from the pool
		b.press(key)
		for v, want := range hostile {
			b.point(vertexIn(0, v))
			b.expect(tooltip+`.split("\n")[0]`, fmt.Sprintf("vertex %d: %s", v, want))
		}
	}
	b.expect(injected, "0")

	entries := []verify.Entry{{U: 0, V: 1, Color: 1}}
	_, fault := verify.Check(c.G, entries, -1)
	var page strings.Builder
	check(t, (&Verdict{Title: hostile[0], Text: fault.Describe(name), Details: hostile,
		G: c.G, Name: name, Entries: entries, Fault: fault}).Write(&page))
	b.open(page.String())
	b.expect(`document.querySelector(".detail").innerText`, "missing edge: <script>alert(1)</script>–=1+1 has no color")
	b.point(`document.querySelector("figure .vertex")`)
	b.expect(tooltip, hostile[0]+"\ndegree 3")
	b.expect(injected, "0")
}

func links(t *testing.T, b *browser) {
	b.open(surveyPage(t))
	b.expect(`document.querySelectorAll(".plots svg").length`, "3")
	b.expect(`Array.from(document.querySelectorAll("tr")).every(row => `+
		`!row.querySelector(".violated") === !row.querySelector("a"))`, "true")
	b.expect(`Array.from(document.querySelectorAll("td a")).every(a =>
		document.querySelector(a.hash).textContent.includes(
			a.closest("tr").querySelector("code").textContent + ": " + a.title))`, "true")
	b.expect(`Array.from(document.querySelectorAll("tr")).find(row => row.innerText.startsWith("claim-4.3"))
		.querySelector(".theorems").innerText`,
		"proved, as repaired, by\nclaim_4_3\nrefuted, as printed, by\nsibling_leaf_refutes_claim_4_3")
	const link = `tr:has(a[title^="the paths from"]) a`
	target := fmt.Sprintf("document.querySelector(document.querySelector(%q).hash)", link)
	for range 2 { // the second time, the address stays the same
		b.click(link)
		b.expect(fmt.Sprintf("(r => r.height > 0 && r.top < innerHeight && r.bottom > 0)(%s.getBoundingClientRect())",
			target), "true")
		b.press("ArrowLeft")
		b.expect(target+".previousElementSibling.hidden", "false")
	}
}

func TestPagesAreDeterministic(t *testing.T) {
	for name, page := range map[string]func() string{
		"survey": func() string { return surveyPage(t) },
		"errata": func() string { return errataPage(t) },
		"large":  func() string { return pageOf(t, caseOf(t, "grid", 12, 12), nil) },
	} {
		if first := page(); page() != first {
			t.Errorf("two %s pages differ", name)
		}
	}
}
