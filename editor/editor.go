// Package editor is the level editor that `bound edit` opens. It is in a program only if that imports it.
package editor

import (
	"fmt"
	"image"
	"math"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/render"
)

// Main is a game's own Main with one more command: "edit" opens the editor on the current folder, with
// the game's components, prefabs and systems. Call it from the main goroutine.
func Main(game *bound.Game) {
	program := game.Program(engine.Key{})
	Install(engine.Key{}, &program)
	cli.LimitMemory()
	os.Exit(program.Run(os.Args[1:]))
}

// Install gives a command line its edit command. It is no part of the API.
func Install(_ engine.Key, program *cli.Program) { program.Edit = run }

const (
	pollPeriod = time.Second
	// idleRest keeps a display that does not pace frames from costing a whole core.
	idleRest = 6 * time.Millisecond
)

// editor is the window, and all that is open in it.
type editor struct {
	*ui.Kit
	form     *form.Form
	request  cli.Editing
	commands []command

	project *document.Project // nil until there is a game
	level   *document.Level   // nil until there is one
	layer   *document.Layer   // nil in a level with none

	tool      tool
	brush     brush
	palette   palette
	selection []document.ID
	block     image.Rectangle // the selected cells
	copied    copied
	picking   func(name string) // waits for a click on an entity
	pickedAt  int               // the level's revision when that began
	band      image.Rectangle   // the box being dragged round entities

	view     view
	pictures pictures
	// sideCanvas is for playing and for the studio, so that the level's picture is kept meanwhile.
	sideCanvas canvas
	tab        tab
	studio     studio
	playing    *playing
	run        lastRun
	checks     checks
	notice     notice
	outside    outside

	gesture    *document.History // of the drag under way
	title      string
	lastFrame  time.Time
	elapsed    float64
	interrupts chan os.Signal
	done       bool
}

func run(request cli.Editing) error {
	e, err := start(request)
	if err != nil {
		return err
	}
	signal.Notify(e.interrupts, os.Interrupt, syscall.SIGTERM)
	defer signal.Stop(e.interrupts)
	defer e.close() // on a panic too
	prepareWindow()
	if err := ebiten.RunGameWithOptions(e, &ebiten.RunGameOptions{X11ClassName: "Bound", X11InstanceName: "bound"}); err != nil {
		return fmt.Errorf("the window failed: %w", err)
	}
	return nil
}

func start(request cli.Editing) (*editor, error) {
	e := &editor{Kit: ui.New(), request: request, view: newView(), brush: newBrush(), interrupts: make(chan os.Signal, 1)}
	renderer := render.New() // shared, so that playing compiles no shader again
	e.pictures.canvas.renderer, e.sideCanvas.renderer = renderer, renderer
	e.form = &form.Form{Kit: e.Kit, Names: e.names, Pick: e.beginPicking}
	e.Build, e.Shortcut, e.Began, e.Ended, e.commands = e.shell, e.press, e.beginGesture, e.endGesture, e.allCommands()
	e.Resize(image.Pt(1280, 720), 1)
	return e, e.openProject()
}

func prepareWindow() {
	width, height := 1280, 720
	if monitor := ebiten.Monitor(); monitor != nil {
		across, down := monitor.Size()
		width, height = min(max(across*85/100, width), across), min(max(down*85/100, height), down)
	}
	ebiten.SetWindowSize(width, height)
	ebiten.SetWindowSizeLimits(960, 540, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowClosingHandled(true)
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
}

// Layout asks for a screen in the display's own pixels, so that text is sharp at any density.
func (e *editor) Layout(width, height int) (int, int) {
	density := 1.0
	if monitor := ebiten.Monitor(); monitor != nil && monitor.DeviceScaleFactor() > 0 {
		density = monitor.DeviceScaleFactor()
	}
	size := image.Pt(int(math.Ceil(float64(width)*density)), int(math.Ceil(float64(height)*density)))
	e.Resize(size, density)
	return size.X, size.Y
}

// Update runs once a frame.
func (e *editor) Update() error {
	now := time.Now()
	e.elapsed, e.lastFrame = now.Sub(e.lastFrame).Seconds(), now
	e.Kit.Update()
	if ebiten.IsWindowBeingClosed() {
		e.quit()
	}
	if e.project != nil {
		e.watchFiles(now)
		e.watchProblems(now)
		e.keepInStep()
		e.animate()
	}
	e.expireNotice(now)
	if e.done || len(e.interrupts) > 0 {
		return ebiten.Termination
	}
	if e.Settled() {
		time.Sleep(idleRest)
	}
	return nil
}

// Draw paints what has changed.
func (e *editor) Draw(screen *ebiten.Image) { e.Kit.Draw(screen) }

// close leaves unsaved work where the next run finds it.
func (e *editor) close() {
	if e.outside.watcher != nil {
		e.outside.watcher.Close()
	}
	if e.project != nil {
		e.endGesture(true)
		_ = e.project.Poll() // the window has gone, so there is nowhere to say
	}
}

// history returns that of the file that is being edited, or nil.
func (e *editor) history() *document.History {
	switch {
	case e.tab == effectsTab && e.studio.effect != nil:
		return &e.studio.effect.History
	case e.level != nil:
		return &e.level.History
	}
	return nil
}

func (e *editor) beginGesture() {
	if e.gesture = e.history(); e.gesture != nil {
		e.gesture.Begin(ui.If(e.Hot(viewportID), tools()[e.tool].step, "Adjust"))
	}
}

func (e *editor) endGesture(cancelled bool) {
	if e.band = (image.Rectangle{}); e.gesture == nil {
		return
	}
	if cancelled {
		e.gesture.Cancel()
	}
	e.gesture.End()
	e.gesture = nil
}
