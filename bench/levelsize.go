package main

import (
	"fmt"
	"strings"
	"testing/fstest"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/display"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/window"
	"github.com/bound-engine/bound/render"
)

const block = `
....................
......---...........
.............--.....
..--............H...
......../##\....H...
......./####\...H^..
####################
####################
####.....####....###
####################`

func onDisplay(run func() error) error {
	stop, err := display.Ensure()
	if err != nil {
		return err
	}
	defer stop()
	var result error
	if err := window.Offscreen(func() { result = run() }); err != nil {
		return err
	}
	return result
}

// frames returns one tick and the drawing of it, in a level that is a square of blocks.
func frames(blocks int) (func() error, error) {
	var rows strings.Builder
	for row := range strings.Lines(block[1:] + "\n") {
		rows.WriteString(strings.Repeat(strings.TrimSpace(row), blocks) + "\n")
	}
	script := fmt.Sprintf(`
bound.load_level(bound.text_level([[%s]]))
bound.spawn({ x = 400, y = 256, character = { player = 1 }, sprite = {} })`, strings.Repeat(rows.String(), blocks))
	g, err := game.Start(game.Setup{Files: fstest.MapFS{"main.lua": {Data: []byte(script)}}})
	if err != nil {
		return nil, err
	}
	renderer, screen := render.New(), ebiten.NewImage(g.Stage.Config.Width, g.Stage.Config.Height)
	return func() error {
		var frame input.Frame
		frame.Hold(1, input.Action(g.Stage.Ticks/60%2)) // left, then right
		err := g.Tick(frame)
		renderer.Draw(screen, g.Stage, 0.5)
		return err
	}, nil
}

func prepareLevelSize() (ours, reference func() error, err error) {
	if reference, err = frames(5); err == nil {
		ours, err = frames(50)
	}
	return ours, reference, err
}
