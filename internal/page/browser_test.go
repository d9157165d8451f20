package page

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// A browser is a headless Chromium, driven over the pipes of its DevTools protocol.
type browser struct {
	t          *testing.T
	to         *os.File
	from       *bufio.Reader
	session    string
	sent       int
	loaded     bool
	complaints []string // errors, breaches of the policy, dialogs and requests
}

func findBrowser(t *testing.T) string {
	if testing.Short() || runtime.GOOS == "windows" {
		t.Skip("the browser is not run with -short, or where it cannot inherit pipes")
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("no chromium on PATH")
	return ""
}

func startBrowser(t *testing.T) *browser {
	path := findBrowser(t)
	profile, err := os.MkdirTemp("", "vizing-browser-") // t.TempDir fails if a child still writes there
	check(t, err)
	args := strings.Fields("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking " +
		"--disable-component-update --disable-sync --remote-debugging-pipe --window-size=1400,900")
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	commands, to, err := os.Pipe()
	check(t, err)
	from, answers, err := os.Pipe()
	check(t, err)
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	cmd := exec.CommandContext(ctx, path, append(args, "--user-data-dir="+profile)...)
	cmd.ExtraFiles = []*os.File{commands, answers}
	check(t, cmd.Start())
	commands.Close()
	answers.Close()
	t.Cleanup(func() {
		to.Close() // upon which the browser exits
		cmd.Wait()
		cancel()
		from.Close()
		os.RemoveAll(profile)
	})
	b := &browser{t: t, to: to, from: bufio.NewReader(from)}
	target := b.call("Target.createTarget", `{"url":"about:blank"}`).TargetID
	b.session = b.call("Target.attachToTarget", fmt.Sprintf(`{"targetId":%q,"flatten":true}`, target)).SessionID
	for _, domain := range []string{"Page", "Runtime", "Log", "Network"} {
		b.call(domain+".enable", "{}")
	}
	return b
}

type answer struct {
	TargetID, SessionID string
	Result              struct{ Value string }
	ExceptionDetails    json.RawMessage
}

type message struct {
	ID            int
	Method        string
	Params, Error json.RawMessage
	Result        answer
}

func (b *browser) send(method, params string) {
	b.sent++
	session := ""
	if b.session != "" {
		session = fmt.Sprintf(`,"sessionId":%q`, b.session)
	}
	_, err := fmt.Fprintf(b.to, `{"id":%d,"method":%q,"params":%s%s}`+"\x00", b.sent, method, params, session)
	check(b.t, err)
}

func (b *browser) receive() (m message) {
	data, err := b.from.ReadBytes(0)
	check(b.t, err)
	check(b.t, json.Unmarshal(data[:len(data)-1], &m))
	switch m.Method {
	case "Page.loadEventFired":
		b.loaded = true
	case "Page.javascriptDialogOpening":
		b.t.Fatalf("the page opened a dialog: %s", m.Params)
	case "Network.requestWillBeSent":
		if !strings.Contains(string(m.Params), `"type":"Document"`) {
			b.complaints = append(b.complaints, string(m.Params))
		}
	case "Log.entryAdded", "Runtime.exceptionThrown":
		b.complaints = append(b.complaints, string(m.Params))
	}
	return m
}

func (b *browser) call(method, params string) answer {
	b.t.Helper()
	b.send(method, params)
	for {
		if m := b.receive(); m.ID == b.sent {
			if m.Error != nil || m.Result.ExceptionDetails != nil {
				b.t.Fatalf("%s %s: %s%s", method, params, m.Error, m.Result.ExceptionDetails)
			}
			return m.Result
		}
	}
}

func (b *browser) open(page string) {
	path := filepath.Join(b.t.TempDir(), "page.html")
	check(b.t, os.WriteFile(path, []byte(page), 0o644))
	b.loaded = false
	b.call("Page.navigate", fmt.Sprintf(`{"url":%q}`, &url.URL{Scheme: "file", Path: path}))
	for !b.loaded {
		b.receive()
	}
}

// eval gives the value of an expression as text, once the page has been painted.
func (b *browser) eval(expression string) string {
	b.t.Helper()
	quoted, err := json.Marshal("new Promise(requestAnimationFrame).then(() => String(" + expression + "))")
	check(b.t, err)
	return b.call("Runtime.evaluate", fmt.Sprintf(`{"expression":%s,"awaitPromise":true}`, quoted)).Result.Value
}

func (b *browser) expect(expression, want string) {
	b.t.Helper()
	if got := b.eval(expression); got != want {
		b.t.Errorf("%s is %q, want %q", expression, got, want)
	}
}

func (b *browser) press(key string) {
	for _, kind := range []string{"keyDown", "keyUp"} {
		b.call("Input.dispatchKeyEvent", fmt.Sprintf(`{"type":%q,"key":%q}`, kind, key))
	}
}

// point moves the mouse to the middle of an element, and gives that place.
func (b *browser) point(element string) string {
	b.t.Helper()
	place := b.eval(`(e => { e.scrollIntoView({block: "nearest"}); const r = e.getBoundingClientRect();
		return '"x":' + (r.x + r.width/2) + ',"y":' + (r.y + r.height/2) })(` + element + `)`)
	b.call("Input.dispatchMouseEvent", `{"type":"mouseMoved",`+place+`}`)
	return place
}

func (b *browser) click(selector string) {
	b.t.Helper()
	place := b.point(fmt.Sprintf("document.querySelector(%q)", selector))
	for _, kind := range []string{"mousePressed", "mouseReleased"} {
		b.call("Input.dispatchMouseEvent", fmt.Sprintf(`{"type":%q,"button":"left","clickCount":1,%s}`, kind, place))
	}
}
