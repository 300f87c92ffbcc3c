// Package window puts a game on the screen: the frame loop, scaling, input devices, and the tools
// drawn over the picture.
package window

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/display"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/render"
)

// Game is what a window runs. Its methods are all called from one goroutine.
type Game interface {
	// Stage is nil while the game cannot start. Any Poll may replace it or change its Config.
	Stage() *stage.Stage
	// Poll is called once a frame, before any tick.
	Poll()
	Tick(input.Frame)
	// Done closes the window.
	Done() bool
	// Problem is nil when all is well.
	Problem() *Problem
	// Eval runs a line typed in the console. Its result shows up in Log.
	Eval(line string)
	// Restart starts the game afresh.
	Restart()
	// Log is the latest printed lines and console results, oldest first.
	Log() []string
}

// Options says how a game is run.
type Options struct {
	// Tools switches on the overlay, the console and the keys that pause, step and slow the game.
	Tools bool
}

// debugSpeed is how fast the game runs after F8.
const debugSpeed = 0.25

type window struct {
	game     Game
	options  Options
	renderer *render.Renderer
	size     image.Point   // of the window, in the display's own pixels
	cursor   ebiten.GeoM   // from where Ebitengine says the pointer is to those pixels
	settings config.Config // as last applied

	clock     clock
	governor  governor
	busy      float64 // seconds of the last frame that went on ticks
	lastFrame time.Time
	fraction  float64
	devices   devices
	latch     latch

	pen          pen
	overlay      overlay
	console      console
	paused, slow bool
	view         render.View
}

// Run opens the window and returns when it closes. Call it from the main goroutine, once in a
// process.
func Run(g Game, o Options) error {
	if !display.Available() {
		return errors.New("there is no display to open a window on; set DISPLAY, or use `bound sim` or `bound shot`, which need none")
	}
	w := &window{game: g, options: o, renderer: render.New()}
	w.settings = config.Config{Width: 320, Height: 180}
	ebiten.SetWindowTitle("Bound")
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowSizeLimits(160, 90, -1, -1)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	if s := g.Stage(); s != nil {
		w.follow(s.Config)
	}
	w.resize()
	if err := ebiten.RunGameWithOptions(w, &ebiten.RunGameOptions{X11ClassName: "Bound", X11InstanceName: "bound"}); err != nil {
		return fmt.Errorf("the window failed: %w", err)
	}
	return nil
}

// follow applies the settings that have changed, and so leaves alone what the player has.
func (w *window) follow(next *config.Config) {
	last := w.settings
	w.settings = *next
	if next.Title != last.Title {
		ebiten.SetWindowTitle(cmp.Or(next.Title, "Bound"))
	}
	if next.Fullscreen != last.Fullscreen {
		ebiten.SetFullscreen(next.Fullscreen)
	}
	if (next.Width != last.Width || next.Height != last.Height) && w.size != (image.Point{}) && !ebiten.IsFullscreen() {
		w.resize()
	}
	w.devices.bind(&next.Bindings)
}

func (w *window) resolution() image.Point { return image.Pt(w.settings.Width, w.settings.Height) }

func (w *window) resize() {
	var desktop image.Point
	if monitor := ebiten.Monitor(); monitor != nil {
		desktop.X, desktop.Y = monitor.Size()
	}
	size := startSize(w.resolution(), desktop, density())
	ebiten.SetWindowSize(size.X, size.Y)
}

// density returns how many of the display's pixels make one of the desktop's.
func density() float64 {
	if monitor := ebiten.Monitor(); monitor != nil && monitor.DeviceScaleFactor() > 0 {
		return monitor.DeviceScaleFactor()
	}
	return 1
}

// Layout gives Draw an image at the game's resolution.
func (w *window) Layout(int, int) (width, height int) { return w.settings.Width, w.settings.Height }

// Update runs once a frame.
func (w *window) Update() error {
	w.game.Poll()
	now := time.Now()
	elapsed := now.Sub(w.lastFrame).Seconds()
	w.lastFrame = now
	typing := w.console.open
	step := w.readKeys(elapsed)
	if s := w.game.Stage(); s != nil {
		w.follow(s.Config)
		w.overlay.watch(s, elapsed)
	}

	w.govern(elapsed)
	held, halted := w.devices.read(), w.halted()
	held.PointerX, held.PointerY = w.viewport().pointer(geom.V(w.cursor.Apply(ebiten.CursorPositionF())))
	if halted || typing || w.console.open {
		w.latch.ignore(held)
	} else {
		w.latch.record(held)
	}
	if w.fraction = 1; !halted {
		w.advance(elapsed, step)
	}
	if w.busy = time.Since(now).Seconds(); w.game.Done() {
		return ebiten.Termination
	}
	return nil
}

func (w *window) govern(elapsed float64) {
	profile, adapts := w.renderer.Profile()
	if !adapts {
		profile = ""
	}
	w.renderer.Limit(w.governor.watch(elapsed, w.busy, profile))
}

// readKeys handles the window's own keys, and reports whether one asks for a single tick.
func (w *window) readKeys(elapsed float64) (step bool) {
	pressed := inpututil.IsKeyJustPressed
	if pressed(ebiten.KeyF11) || pressed(ebiten.KeyEnter) && ebiten.IsKeyPressed(ebiten.KeyAlt) {
		ebiten.SetFullscreen(!ebiten.IsFullscreen())
	}
	if !w.options.Tools {
		return false
	}
	w.console.update(w.game, elapsed)
	if pressed(ebiten.KeyF5) {
		w.game.Restart()
	}
	step = pressed(ebiten.KeyF7)
	w.overlay.shown = w.overlay.shown != pressed(ebiten.KeyF3)
	w.paused = w.paused != pressed(ebiten.KeyF6) || step
	if pressed(ebiten.KeyF4) {
		count, by := render.View(len(render.ViewNames())), render.View(1)
		if ebiten.IsKeyPressed(ebiten.KeyShift) {
			by = count - 1
		}
		w.view = (w.view + by) % count
		w.renderer.Show(w.view)
	}
	w.slow = w.slow != pressed(ebiten.KeyF8)
	return step
}

func (w *window) halted() bool {
	s, problem := w.game.Stage(), w.game.Problem()
	_, loading := w.loading()
	return loading || s == nil || len(s.Scenes) == 0 || problem != nil && problem.Halted
}

func (w *window) advance(elapsed float64, step bool) {
	ticks := 0
	if step {
		ticks = 1
	} else if !w.paused {
		speed := w.game.Stage().Top().Speed
		if w.slow {
			speed *= debugSpeed
		}
		ticks, w.fraction = w.clock.advance(elapsed, speed)
	}
	for ; ticks > 0 && !w.halted() && !w.game.Done(); ticks-- {
		w.overlay.measure(&w.overlay.sum.tick, func() { w.game.Tick(w.latch.next()) })
	}
}

func (w *window) viewport() viewport {
	return fit(w.resolution(), w.size, w.settings.Scaling == "smooth")
}

// Draw draws the game at its own resolution.
func (w *window) Draw(picture *ebiten.Image) {
	if _, loading := w.loading(); loading {
		return
	}
	if s := w.game.Stage(); s != nil {
		w.overlay.measure(&w.overlay.sum.build, func() { w.renderer.Build(picture.Bounds(), s, w.fraction) })
		w.renderer.Submit(picture)
	}
}

// DrawFinalScreen scales the picture to the window, then draws the tools. Here alone are the pixels
// the display's own, whatever its density.
func (w *window) DrawFinalScreen(screen ebiten.FinalScreen, picture *ebiten.Image, placed ebiten.GeoM) {
	w.size, w.cursor = screen.Bounds().Size(), placed
	s, view := w.game.Stage(), w.viewport()
	view.draw(screen, picture)

	problem := w.game.Problem()
	share, loading := w.loading()
	if problem == nil && !loading && !w.overlay.shown && !w.paused && !w.slow && w.view == render.ViewFinal && !w.console.visible() {
		return
	}
	w.pen.begin(w.size, letterSize(w.size, density()))
	if loading {
		drawLoading(&w.pen, w.settings.Title, share)
	} else if w.overlay.shown && s != nil && len(s.Scenes) > 0 {
		w.overlay.draw(&w.pen, s, w.renderer, view, w.fraction)
	}
	w.drawPace()
	if w.view != render.ViewFinal {
		w.pen.label(w.pen.size.X/2, 4*w.pen.line, "Buffer: "+render.ViewNames()[w.view]+" · F4 shows the next", amber)
	}
	if problem != nil {
		drawProblem(&w.pen, problem, w.console.bottom)
	}
	w.console.draw(&w.pen, w.game)
	w.pen.end(screen)
}

// drawPace says why the game is not running at full speed.
func (w *window) drawPace() {
	words := ""
	switch {
	case w.paused:
		words = "Paused · F6 resumes · F7 steps"
	case w.slow:
		words = "Quarter speed · F8 ends it"
	default:
		return
	}
	p := &w.pen
	p.label(p.size.X/2, 2*p.line, words, amber)
}
