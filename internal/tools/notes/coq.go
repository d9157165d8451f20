package main

import (
	"fmt"
	"io/fs"
	"regexp"
	"strings"
)

const theoremsFile = "proofs/Theorems.v"

// A sentence is a statement or a definition of Coq, from its keyword to its full stop.
type sentence struct{ keyword, name, text string }

var (
	sentencePattern = regexp.MustCompile(
		`(?ms)^(Theorem|Definition|Fixpoint|Inductive|Record) ([\pL\d_']+)(?:\(\*.*?\*\)|.)*?\.(?:\s|\z)`)
	coqBlockPattern = regexp.MustCompile("(?ms)^```coq\n.*?^```$")
)

func sentencesOf(text string) (all []sentence) {
	for _, m := range sentencePattern.FindAllStringSubmatch(text, -1) {
		all = append(all, sentence{m[1], m[2], strings.TrimSpace(m[0])})
	}
	return all
}

// A library has, by name, what a page may quote: the theorems, and the definitions that they are stated in.
type library map[string]sentence

func readLibrary(root fs.FS) (library, error) {
	files, err := fs.Glob(root, "proofs/Model/*.v")
	if err != nil {
		return nil, err
	}
	lib := library{}
	for _, file := range append(files, "proofs/Refutations/Statements.v", theoremsFile) {
		text, err := readText(root, file)
		if err != nil {
			return nil, err
		}
		for _, s := range sentencesOf(text) {
			if s.keyword != "Theorem" || file == theoremsFile {
				lib[s.name] = s
			}
		}
	}
	return lib, nil
}

func (lib library) hasTheorem(name string) bool { return lib[name].keyword == "Theorem" }

// requote fills each Coq block of a page with the source of the sentences that it names.
// So "Theorem proper." is enough to start one.
func (lib library) requote(page string) (fresh string, err error) {
	fresh = coqBlockPattern.ReplaceAllStringFunc(page, func(block string) string {
		var texts []string
		for _, s := range sentencesOf(block) {
			if _, ok := lib[s.name]; !ok {
				err = fmt.Errorf("it quotes %s, which proofs/ does not state", s.name)
			}
			texts = append(texts, lib[s.name].text)
		}
		if texts == nil {
			err = fmt.Errorf("this block quotes nothing of proofs/:\n%s", block)
		}
		return "```coq\n" + strings.Join(texts, "\n\n") + "\n```"
	})
	return fresh, err
}

// readText undoes a Windows checkout.
func readText(root fs.FS, file string) (string, error) {
	data, err := fs.ReadFile(root, file)
	return strings.ReplaceAll(string(data), "\r\n", "\n"), err
}
