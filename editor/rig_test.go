package editor

import (
	"fmt"
	"image"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/internal/display"
)

// host is the one window of the test process. It shows each test's editor in turn, and runs the test's
// questions between frames.
type host struct {
	editor *editor
	jobs   chan func()
	over   bool
	keys   int // how many have gone down, other than modifiers
}

// shown is nil where the tests cannot have a display of their own.
var shown *host

func (h *host) Update() error {
	select {
	case job := <-h.jobs:
		job()
	default:
	}
	for _, key := range inpututil.AppendJustPressedKeys(nil) {
		if name := key.String(); !strings.HasPrefix(name, "Control") && !strings.HasPrefix(name, "Shift") {
			h.keys++
		}
	}
	if h.editor != nil {
		_ = h.editor.Update() // it asks to end by setting done, which tests read
	}
	return ui.If(h.over, ebiten.Termination, nil)
}

func (h *host) Draw(screen *ebiten.Image) {
	if h.editor != nil {
		h.editor.Draw(screen)
	}
}

func (h *host) Layout(width, height int) (int, int) {
	if h.editor != nil {
		return h.editor.Layout(width, height)
	}
	return width, height
}

func TestMain(m *testing.M) { os.Exit(runTests(m)) }

func runTests(m *testing.M) int {
	if _, err := exec.LookPath("xdotool"); err != nil || runtime.GOOS != "linux" {
		return m.Run()
	}
	// A display of their own, or the tests would move the developer's pointer.
	_, _ = os.Unsetenv("DISPLAY"), os.Unsetenv("WAYLAND_DISPLAY")
	stop, err := display.Ensure()
	defer stop()
	if err != nil {
		return m.Run()
	}
	status := 1
	shown = &host{jobs: make(chan func())}
	go func() {
		status = m.Run()
		shown.jobs <- func() { shown.over = true }
	}()
	prepareWindow()
	ebiten.SetWindowSize(1280, 720)
	ebiten.SetWindowPosition(0, 0)
	if err := ebiten.RunGameWithOptions(shown, &ebiten.RunGameOptions{X11ClassName: "Bound"}); err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	return status
}

// designer works an editor with real mouse and key events. Each step waits until it has been taken in.
type designer struct {
	*testing.T
	e *editor
}

func open(t *testing.T, request cli.Editing) designer {
	t.Helper()
	if shown == nil {
		ui.If(os.Getenv("CI") == "true" && runtime.GOOS == "linux", t.Fatal, t.Skip)("this test needs Xvfb and xdotool; scripts/test installs them")
	}
	e, err := start(request)
	if err != nil {
		t.Fatal(err)
	}
	d := designer{t, e}
	d.do(func() { shown.editor = e })
	t.Cleanup(func() { d.do(func() { e.close(); shown.editor = nil }) })
	d.settle()
	d.send("search", "--sync", "--onlyvisible", "--class", "Bound", "windowfocus", "--sync")
	d.until("the window has the keyboard", ebiten.IsFocused)
	return d
}

func (d designer) do(job func()) {
	done := make(chan struct{})
	shown.jobs <- func() { job(); close(done) }
	<-done
}

func (d designer) until(what string, holds func() bool) {
	d.Helper()
	for met, limit := false, time.Now().Add(2*time.Minute); !met; {
		if d.do(func() { met = holds() }); !met && time.Now().After(limit) {
			d.Fatalf("gave up waiting until %s; the last notice was %q", what, d.e.notice.words)
		}
	}
}

// expect checks something that should be so already.
func (d designer) expect(what string, holds func() bool) {
	d.Helper()
	met, notice := false, ""
	if d.do(func() { met, notice = holds(), d.e.notice.words }); !met {
		d.Fatalf("it is not so that %s; the last notice was %q", what, notice)
	}
}

func (d designer) settle() { d.Helper(); d.until("the screen is drawn", d.e.Settled) }

func (d designer) send(args ...string) {
	d.Helper()
	if out, err := exec.Command("xdotool", args...).CombinedOutput(); err != nil {
		d.Fatalf("xdotool %v: %v: %s", args, err, out)
	}
}

func (d designer) move(to image.Point) {
	d.Helper()
	var corner image.Point
	d.do(func() { corner = image.Pt(ebiten.WindowPosition()) })
	d.send("mousemove", strconv.Itoa(corner.X+to.X), strconv.Itoa(corner.Y+to.Y))
	d.until(fmt.Sprint("the pointer is at ", to), func() bool { return d.e.Pointer == to })
}

func (d designer) button(button ebiten.MouseButton, down bool) {
	d.Helper()
	d.send(ui.If(down, "mousedown", "mouseup"), strconv.Itoa(int(button)+1))
	d.until("the button has moved", func() bool { return ebiten.IsMouseButtonPressed(button) == down })
	d.settle()
}

// drag presses a button at the first point, and lets go at the last.
func (d designer) drag(button ebiten.MouseButton, points ...image.Point) {
	d.Helper()
	d.move(points[0])
	d.button(button, true)
	for _, p := range points[1:] {
		d.move(p)
	}
	d.button(button, false)
}

func (d designer) find(id string) (middle image.Point) {
	d.Helper()
	d.until(id+" is on the screen", func() bool {
		r := d.e.Find(id)
		middle = r.Min.Add(r.Max).Div(2)
		return d.e.Settled() && !r.Empty()
	})
	return middle
}

func (d designer) click(ids ...string) {
	d.Helper()
	for _, id := range ids {
		d.drag(ebiten.MouseButtonLeft, d.find(id))
	}
}

// at returns where a point of the level is on the screen.
func (d designer) at(x, y float64) (p image.Point) {
	d.Helper()
	d.expect(fmt.Sprint(x, ", ", y, " is in view"), func() bool {
		on := d.e.view.toScreen(geom.V(x, y))
		p = image.Pt(int(on.X), int(on.Y))
		return p.In(d.e.view.area)
	})
	return p
}

func (d designer) keys(chords ...string) {
	d.Helper()
	for _, chord := range chords {
		before := 0
		d.do(func() { before = shown.keys })
		d.send("key", "--delay", "0", chord)
		d.until(chord+" has been read", func() bool { return shown.keys > before && !ui.Ctrl() && !ui.Shift() })
		d.settle()
	}
}

// enter replaces the text of the field that has the keyboard.
func (d designer) enter(words string) {
	d.Helper()
	d.send("type", "--delay", "0", "--", words)
	d.until(words+" has been typed", func() bool { typed, _ := d.e.Typing(); return typed == words })
	d.settle()
	d.keys("Return")
}

func (d designer) levelText() (text string) {
	d.do(func() { text = string(d.e.level.Bytes()) })
	return text
}
