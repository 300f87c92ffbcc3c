package components

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Tether is the line that a character swings on. While it is attached, left and right swing, up and down
// reel, and jump in the air lets go.
type Tether struct {
	// MaxLength is how far it can be shot, and paid out.
	MaxLength float64 `default:"128" range:"1,100000" unit:"px"`
	// MinLength is how far it can be reeled in, to the middle of the character.
	MinLength float64 `default:"8" range:"1,100000" unit:"px"`
	// ReelSpeed is how fast it reels.
	ReelSpeed float64 `default:"70" range:"0,100000" unit:"px/s"`
	// Swing is how hard steering pushes across the line.
	Swing float64 `default:"240" range:"0,100000" unit:"px/s²"`
	// Hop is the share of a jump's speed that is added by jumping off.
	Hop float64 `default:"0.5" range:"0,10"`
	// Color is that of the line.
	Color geom.Color `default:"#ffffff"`

	// Length is how much line is out.
	Length float64 `bound:"state" range:"0,100000000" unit:"px"`
	// Attached is true while it holds.
	Attached bool `bound:"readonly"`
	// X is where its far end is in the world.
	X float64 `bound:"readonly" unit:"px"`
	// Y is the same, downward.
	Y float64 `bound:"readonly" unit:"px"`
	// To is the body or solid that it holds, if it is one.
	To ecs.Entity `bound:"readonly"`
}
