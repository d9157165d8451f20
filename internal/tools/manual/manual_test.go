// Package manual_test runs the commands that README.md, docs/ and proofs-notes/ show.
//
// The sh and console blocks of one page run in order, in a folder of their own with a copy of corpus/ and examples/.
// A command must exit 0, or N if its comment says "exits N". In a console block it must also print the lines that
// follow it, where "…" stands for any text. A command whose comment says "takes …" is too long for a test, and make
// and "go test" would run these tests again. Those are only checked for their flags and targets.
package manual_test

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// A command is a line of a page, with what it should print.
type command struct {
	line   int
	text   string
	output []string
}

func commandsOf(page string) (all []command) {
	block := ""
	for i, line := range strings.Split(strings.ReplaceAll(page, "\r\n", "\n"), "\n") {
		switch kind, fence := strings.CutPrefix(line, "```"); {
		case fence:
			block = kind
		case block == "sh" && line != "", block == "console" && strings.HasPrefix(line, "$ "):
			all = append(all, command{line: i + 1, text: strings.TrimPrefix(line, "$ ")})
		case block == "console" && line != "":
			all[len(all)-1].output = append(all[len(all)-1].output, line)
		}
	}
	return all
}

// prelude points make and go at the repository, and keeps what they write in the page's folder.
const prelude = `set -o pipefail
make() {
	for word in "$@"; do
		case $word in *=*) grep -qF "\$(${word%%=*})" "$REPO/Makefile" || { echo "no variable $word"; return 2; } ;; esac
	done
	command make -n -C "$REPO" MAKE=true "$@" >/dev/null # -n would run a recursive make
}
go() {
	case $1 in
	test) shift; command go -C "$REPO" test -n "$@" >/dev/null 2>&1 ;;
	generate) command go -C "$REPO" generate -n "${@:2}" ;;
	*) command go -C "$REPO" "${@/#bin\//$PWD/bin/}" ;;
	esac
}
`

// flagsOnly makes vizing stop at its help, after it has parsed the flags.
const flagsOnly = `vizing() { command vizing "$1" --help "${@:2}" >/dev/null; }
go() { command go -C "$REPO" list "$2" >/dev/null; }
`

var (
	exits    = regexp.MustCompile(`#.*\bexits (\d)`)
	long     = regexp.MustCompile(`#.*\btakes `)
	optional = regexp.MustCompile(`\b(nauty-geng|python3|g\+\+)|bin/(boost-color|vizing-model)`)
)

// A desk is where the commands of one page run.
type desk struct{ dir, repository, tools string }

func (d desk) run(c command) error {
	script, want := prelude, 0
	if long.MatchString(c.text) {
		script += flagsOnly
	} else if m := exits.FindStringSubmatch(c.text); m != nil {
		want, _ = strconv.Atoi(m[1])
	}
	cmd := exec.Command("bash", "-c", script+c.text)
	cmd.Dir = d.dir
	cmd.Env = append(os.Environ(), "REPO="+d.repository, "GOBIN="+d.tools, "MAKEFLAGS=",
		"PATH="+d.tools+string(os.PathListSeparator)+os.Getenv("PATH"))
	out, err := cmd.CombinedOutput()
	if got := cmd.ProcessState.ExitCode(); got != want {
		return fmt.Errorf("exit %d, not %d (%v)\n%.2000s", got, want, err, out)
	}
	rest := squeeze(string(out))
	for _, line := range c.output {
		for part := range strings.SplitSeq(line, "…") {
			var found bool
			if _, rest, found = strings.Cut(rest, squeeze(part)); !found {
				return fmt.Errorf("it does not print %q there\n%.3000s", line, out)
			}
		}
	}
	return nil
}

func squeeze(text string) string { return strings.Join(strings.Fields(text), " ") }

// lacks names a program that the command needs and that "make test" may do without.
func (d desk) lacks(c command) string {
	for _, name := range optional.FindAllString(c.text, -1) {
		built := filepath.Join(d.repository, name)
		if _, err := exec.LookPath(built); err == nil {
			os.Symlink(built, filepath.Join(d.dir, name)) // if this fails, so does the command
		} else if _, err := exec.LookPath(name); err != nil || strings.HasPrefix(name, "bin/") {
			return name
		}
	}
	return ""
}

func newDesk(t *testing.T, tools string) desk {
	t.Helper()
	for _, name := range []string{"bash", "make"} {
		if _, err := exec.LookPath(name); err != nil {
			t.Skipf("the commands need %s", name)
		}
	}
	repository, err := filepath.Abs("../../..")
	d := desk{t.TempDir(), repository, tools}
	for _, folder := range []string{"corpus", "examples"} {
		if err == nil {
			err = os.CopyFS(filepath.Join(d.dir, folder), os.DirFS(filepath.Join(repository, folder)))
		}
	}
	if err != nil || os.Mkdir(filepath.Join(d.dir, "bin"), 0o755) != nil {
		t.Fatalf("no folder for the commands: %v", err)
	}
	return d
}

func TestTheManualsCommandsRun(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs the whole audit")
	}
	tools := t.TempDir()
	home := newDesk(t, tools)
	if err := home.run(command{text: "go install ./cmd/vizing"}); err != nil {
		t.Fatal(err)
	}
	repository, total := os.DirFS(home.repository), 0
	for _, pattern := range []string{"README.md", "docs/*.md", "proofs-notes/*.md", "proofs-notes/*/*.md"} {
		pages, _ := fs.Glob(repository, pattern)
		for _, page := range pages {
			text, err := fs.ReadFile(repository, page)
			if err != nil {
				t.Fatal(err)
			}
			if commands := commandsOf(string(text)); commands != nil {
				total += len(commands)
				t.Run(page, func(t *testing.T) { runPage(t, newDesk(t, tools), page, commands) })
			}
		}
	}
	if total == 0 {
		t.Error("no page has a command")
	}
}

func runPage(t *testing.T, d desk, page string, commands []command) {
	for _, c := range commands {
		if name := d.lacks(c); name != "" {
			t.Logf("%s:%d: not run, for want of %s", page, c.line, name)
		} else if err := d.run(c); err != nil {
			t.Errorf("%s:%d: %s: %v", page, c.line, c.text, err)
		}
	}
}

func TestAWrongPageFails(t *testing.T) {
	d := newDesk(t, t.TempDir())
	for page, right := range map[string]bool{
		"```sh\ntrue\n```":                             true,
		"```sh\nfalse # exits 1\n```":                  true,
		"```console\n$ echo a b c\na … c\n```":         true,
		"```sh\nmake fuzz FUZZTIME=1s\n```":            true,
		"```sh\nfalse | true\n```":                     false,
		"```sh\ntrue # exits 1\n```":                   false,
		"```console\n$ echo a b c\nc\na\n```":          false,
		"```sh\nmake fuzzz\n```":                       false,
		"```sh\nmake fuzz FUZZ_TIME=1s\n```":           false,
		"```sh\ngo test ./no/such/package\n```":        false,
		"```sh\ngo run ./no/such # takes an hour\n```": false,
	} {
		if err := d.run(commandsOf(page)[0]); (err == nil) != right {
			t.Errorf("%q: %v", page, err)
		}
	}
}
