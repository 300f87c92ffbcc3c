package components

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/particles"
)

// Emitter gives off particles, in the entity's layer and at its z. It turns with the entity, and is
// mirrored while a character faces left. Its particles live on when it goes.
type Emitter struct {
	// Effect names a file in effects/, one from `bound.effect`, or a preset: dust, sparks, smoke, fire,
	// explosion, rain or fireflies.
	Effect string `default:"sparks" asset:"effect"`
	// Emitting is false to stop new particles. Setting it again starts the effect from its beginning.
	Emitting bool `default:"true"`
	// OffsetX moves the effect right of the entity.
	OffsetX float64 `range:"-100000,100000" unit:"px"`
	// OffsetY moves it down.
	OffsetY float64 `range:"-100000,100000" unit:"px"`
	// Angle turns the effect clockwise.
	Angle float64 `unit:"degrees"`
	// Scale multiplies its sizes, speeds and forces.
	Scale float64 `default:"1" range:"0,1000"`
	// Amount multiplies its number of particles.
	Amount float64 `default:"1" range:"0,1000"`
	// Color tints them.
	Color geom.Color `default:"#ffffff"`
	// Width replaces that of the effect's lines and boxes, which stay as dense; 0 leaves it.
	Width float64 `range:"0,100000" unit:"px"`
	// Height is the same for the height of boxes.
	Height float64 `range:"0,100000" unit:"px"`
	// FillView is for weather: boxes cover the camera's view and lines run along its top, wherever the
	// entity is.
	FillView bool
	// Attached has all the particles move and turn with the entity, rather than stay in the world.
	Attached bool
	// Prewarm starts the effect as if it had already run for this long.
	Prewarm float64 `range:"0,10" unit:"s"`
	// Target is what the effect's attractors are measured from, in place of the emitter.
	Target ecs.Entity

	source *particles.Source
}

// Source is where the emitter's particles are kept. It is no part of the API.
func (e *Emitter) Source(engine.Key) **particles.Source { return &e.source }
