package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"time"

	"gotest.tools/v3/assert"
)

// browser drives Chromium by its DevTools protocol, over a pair of pipes.
type browser struct {
	t        *testing.T
	commands *os.File
	answers  *bufio.Reader
	id       int
	session  string
	events   []string // the methods of those received so far
}

type object = map[string]any

func newBrowser(t *testing.T) *browser {
	need(t, "chromium", "chromium", "--version")
	theirInput, commands, err := os.Pipe()
	assert.NilError(t, err)
	answers, theirOutput, err := os.Pipe()
	assert.NilError(t, err)
	home := t.TempDir()
	cmd := exec.Command("chromium", "--headless", "--no-sandbox", "--disable-gpu", "--remote-debugging-pipe", "--user-data-dir="+home,
		"--disable-background-networking", "--disable-component-update", "--disable-breakpad", "--no-first-run",
		"--host-resolver-rules=MAP * ~NOTFOUND", "--window-size=1300,900")
	cmd.Env = append(os.Environ(), "HOME="+home, "XDG_CONFIG_HOME="+home, "XDG_CACHE_HOME="+home)
	cmd.ExtraFiles, cmd.SysProcAttr = []*os.File{theirInput, theirOutput}, &syscall.SysProcAttr{Setpgid: true}
	// With a pipe for this, Wait waits for the helpers too, which also write in home.
	cmd.Stderr, cmd.WaitDelay = io.Discard, time.Minute
	assert.NilError(t, cmd.Start())
	theirInput.Close()
	theirOutput.Close()
	t.Cleanup(func() {
		commands.Close() // on which it shuts down
		stuck := time.AfterFunc(30*time.Second, func() { _ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) })
		_ = cmd.Wait()
		stuck.Stop()
		answers.Close()
	})
	assert.NilError(t, answers.SetReadDeadline(time.Now().Add(3*time.Minute)))

	b := &browser{t: t, commands: commands, answers: bufio.NewReader(answers)}
	target := b.call("Target.createTarget", object{"url": "about:blank"})["targetId"]
	b.session = b.call("Target.attachToTarget", object{"targetId": target, "flatten": true})["sessionId"].(string)
	for _, domain := range []string{"Page", "Runtime", "Log", "Network"} {
		b.call(domain+".enable", object{})
	}
	return b
}

func (b *browser) receive() (id int, result object) {
	b.t.Helper()
	line, err := b.answers.ReadBytes(0)
	assert.NilError(b.t, err)
	var message struct {
		ID                    int
		Method                string
		Params, Result, Error object
	}
	assert.NilError(b.t, json.Unmarshal(line[:len(line)-1], &message))
	assert.Assert(b.t, message.Error == nil, "%s", line)
	// A broken script, a breach of the page's policy, or an alert.
	assert.Check(b.t, message.Method != "Runtime.exceptionThrown" && message.Method != "Log.entryAdded" && message.Method != "Page.javascriptDialogOpening", "%s", line)
	if message.Method == "Browser.downloadProgress" {
		message.Method += " " + fmt.Sprint(message.Params["state"])
	}
	b.events = append(b.events, message.Method)
	return message.ID, message.Result
}

func (b *browser) call(method string, params object) object {
	b.t.Helper()
	b.id++
	message := object{"id": b.id, "method": method, "params": params}
	if b.session != "" {
		message["sessionId"] = b.session
	}
	text, err := json.Marshal(message)
	assert.NilError(b.t, err)
	_, err = b.commands.Write(append(text, 0))
	assert.NilError(b.t, err)
	for {
		if id, result := b.receive(); id == b.id {
			return result
		}
	}
}

// await returns once an event has come since the last open.
func (b *browser) await(event string) {
	b.t.Helper()
	for b.count(event) == 0 {
		b.receive()
	}
}

func (b *browser) count(event string) (n int) {
	for _, method := range b.events {
		if method == event {
			n++
		}
	}
	return n
}

func (b *browser) open(r Report) {
	b.t.Helper()
	b.events = nil
	b.call("Page.navigate", object{"url": "file://" + saved(b.t, "report.html", render(b.t, HTML, r))})
	b.await("Page.loadEventFired")
}

func (b *browser) eval(format string, args ...any) any {
	b.t.Helper()
	answer := b.call("Runtime.evaluate", object{"expression": fmt.Sprintf(format, args...), "returnByValue": true, "awaitPromise": true})
	assert.Assert(b.t, answer["exceptionDetails"] == nil, "%v", answer)
	return answer["result"].(object)["value"]
}

// text returns that of each visible element that a selector matches, with | between them.
func (b *browser) text(selector string) string {
	b.t.Helper()
	return b.eval(`[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.textContent).join("|")`, selector).(string)
}

// click clicks with the mouse, and so only what a user could.
func (b *browser) click(selector string) {
	b.t.Helper()
	at := b.eval(`{const e = document.querySelector(%q); e.scrollIntoView({block: "center"}); const r = e.getBoundingClientRect(); [r.x + r.width/2, r.y + r.height/2]}`, selector).([]any)
	for _, kind := range []string{"mousePressed", "mouseReleased"} {
		b.call("Input.dispatchMouseEvent", object{"type": kind, "x": at[0], "y": at[1], "button": "left", "clickCount": 1})
	}
}

func (b *browser) press(key string, code int) {
	b.t.Helper()
	b.call("Input.dispatchKeyEvent", object{"type": "rawKeyDown", "key": key, "windowsVirtualKeyCode": code})
}

func (b *browser) choose(id, value string) {
	b.t.Helper()
	b.eval(`{const e = document.getElementById(%q); e.value = %q; e.dispatchEvent(new Event("input")); e.dispatchEvent(new Event("change"))}`, id, value)
}
