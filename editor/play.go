package editor

import (
	"image"
	"os"

	"github.com/bound-engine/bound/editor/internal/preview"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/play"
	"github.com/bound-engine/bound/internal/window"
)

// playing is the game, running in the editor's window.
type playing struct {
	*preview.Run
	inset    window.Inset
	area     image.Rectangle
	fraction float64
}

// lastRun is what is kept from playing.
type lastRun struct{ trail [][]geom.Vec }

func (e *editor) play(start preview.Start) {
	start.Output = os.Stdout
	if run, err := preview.Play(e.level, start); err != nil {
		e.showFailure("The game could not start", err)
	} else {
		e.playing, e.notice = &playing{Run: run}, notice{}
	}
}

func (e *editor) stop() {
	e.run.trail, e.playing = e.playing.Trail, nil
	e.Refresh()
}

func (e *editor) showFailure(title string, err error) {
	words := []rune(play.Describe(err))
	e.Dialog(title, string(words[:min(len(words), 800)]), nil, ui.Answer{Label: "OK"})
}

func (e *editor) advancePlay() {
	p := e.playing
	if e.Modal() {
		return
	}
	var err error
	p.fraction = p.inset.Advance(p.Stage, e.elapsed, func(frame input.Frame) bool {
		err = p.Tick(frame)
		return err == nil && !p.Stage.Quit
	})
	if e.Touch(p.area); err != nil || p.Stage.Quit {
		e.stop()
	}
	if err != nil {
		e.showFailure("The game stopped at an error", err)
	}
}

func (e *editor) playView() ui.Node {
	p, c := e.playing, e.Control("game", 1, 1)
	c.Paint = func(r image.Rectangle, _ bool) {
		p.area = r
		own := p.Stage.Assets
		if len(own.DefinedImages()) == 0 { // then the editor's are the same pictures, and already on the GPU
			p.Stage.Assets = e.project.Game.Stage.Assets
		}
		e.sideCanvas.draw(image.Pt(p.Stage.Config.Width, p.Stage.Config.Height), p.Stage, p.fraction)
		p.Stage.Assets = own
		e.Fill(r, ui.Black)
		p.inset.Show(e.Target, e.sideCanvas.image, r)
	}
	return c
}
