package main

import (
	"go/parser"
	"go/token"
	"regexp"
	"strings"
	"testing"
)

func TestEveryFaultHasItsSite(t *testing.T) {
	patches, files := "", map[string]bool{}
	for _, site := range sites {
		source, err := site.planted("../..")
		if err == nil {
			_, err = parser.ParseFile(token.NewFileSet(), site.file, source, 0)
		}
		if err != nil || files[site.file] {
			t.Errorf("%s shares its file, or: %v", site.name, err)
		}
		patches, files[site.file] = patches+site.wrong, true
	}
	for _, f := range faults {
		if _, err := regexp.Compile(f.says); err != nil || f.says == "" ||
			f.site != "" && !strings.Contains(patches, `Fire("`+f.site+`")`) {
			t.Errorf("%s has no site or no reason: %v", f.name, err)
		}
	}
}

func TestMakeFuzzMustFailForTheRightReason(t *testing.T) {
	f := fault{code: 1, says: "hang", saves: "*"}
	for want, spoil := range map[string]func(*outcome){
		"":             func(*outcome) {},
		"did not end":  func(o *outcome) { o.ended = false },
		"exit code":    func(o *outcome) { o.code = 2 },
		"does not say": func(o *outcome) { o.output = "panic" },
		"says ok":      func(o *outcome) { o.output += "ok: no new failure" },
		"stack":        func(o *outcome) { o.output += "goroutine 1 [running]:" },
		"saved no":     func(o *outcome) { o.saved = false },
		"behind":       func(o *outcome) { o.leftBehind = "a process" },
	} {
		o := outcome{output: "hang\n", code: 1, saved: true, ended: true}
		spoil(&o)
		if got := f.objection(o); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAPanicWithNoMutantIsAnError(t *testing.T) {
	if err := guarded(t.Context(), func() error { panic("boom") }); err == nil || !strings.Contains(err.Error(), "boom") {
		t.Errorf("error %v", err)
	}
}
