package window

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/stage"
)

// Inset is the clock, controls and scaling of a game that is played in part of someone else's window.
type Inset struct {
	clock   clock
	devices devices
	latch   latch
	view    viewport
}

// Advance reads the devices and calls tick as often as some seconds call for, or until it returns
// false. It returns how far between the last two ticks to draw.
func (in *Inset) Advance(s *stage.Stage, elapsed float64, tick func(input.Frame) bool) (fraction float64) {
	in.devices.bind(&s.Config.Bindings)
	held := in.devices.read()
	held.PointerX, held.PointerY = in.view.pointer(geom.V(ebiten.CursorPositionF()))
	in.latch.record(held)
	ticks, fraction := in.clock.advance(elapsed, s.Top().Speed)
	for ticks > 0 && tick(in.latch.next()) {
		ticks--
	}
	return fraction
}

// Show scales the game's picture into an area of the screen.
func (in *Inset) Show(screen, picture *ebiten.Image, area image.Rectangle) {
	in.view = fit(picture.Bounds().Size(), area.Size(), true)
	in.view.origin = in.view.origin.Add(geom.V(float64(area.Min.X), float64(area.Min.Y)))
	in.view.draw(screen, picture)
}
