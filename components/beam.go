package components

import (
	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
)

// Beam is a laser from its entity, which hurts those of other teams for as long as it touches them.
type Beam struct {
	// On starts it, from its warning, and stops it.
	On bool `default:"true"`
	// Warning is how long it is a harmless thin line first.
	Warning float64 `range:"0,3600" unit:"s"`
	// Duration is how long it then fires before it switches itself off; 0 is for ever.
	Duration float64 `range:"0,3600" unit:"s"`
	// Angle is the way that it leaves the muzzle: 0 is right and 90 down. It turns with the entity, and
	// is mirrored while a character faces left.
	Angle float64 `default:"90" range:"-1000000,1000000" unit:"degrees"`
	// OffsetX moves the muzzle right.
	OffsetX float64 `range:"-100000,100000" unit:"px"`
	// OffsetY moves it down.
	OffsetY float64 `range:"-100000,100000" unit:"px"`
	// Length is how far it reaches.
	Length float64 `default:"400" range:"0,10000" unit:"px"`
	// Width is that of the part that hurts. Its glow is wider.
	Width float64 `default:"6" range:"0,1000" unit:"px"`
	// Damage is the health taken each second. A target with a mercy time loses it all at once.
	Damage float64 `default:"1" range:"0,"`
	// Pierce is false to stop it at the first target.
	Pierce bool `default:"true"`
	// Terrain is false to let it through tiles and solids.
	Terrain bool `default:"true"`
	// LockOn bends it to end on a target.
	LockOn bool
	// Target is what it is locked on to. With none that it can reach, it takes the nearest in view.
	Target ecs.Entity `bound:"state"`
	// Agility is how fast the end of a lock-on beam can move.
	Agility float64 `default:"900" range:"0,1000000" unit:"px/s"`
	// Color is that of its glow.
	Color geom.Color `default:"#50d8ff"`
	// Glow is how brightly it shines and blooms in a lit scene.
	Glow float64 `default:"1" range:"1,2"`
	// Light is how far it lights what is round it; 0 gives no light.
	Light float64 `default:"48" range:"0,256" unit:"px"`
	// Scroll is how fast its ripples run from the muzzle.
	Scroll float64 `default:"320" range:"-100000,100000" unit:"px/s"`
	// Phase is what it is doing.
	Phase BeamPhase `default:"off" bound:"readonly"`
	// Time is how long it has been on.
	Time float64 `bound:"readonly" unit:"s"`
	// EndX is where it ends.
	EndX float64 `bound:"readonly" unit:"px"`
	// EndY is the same, vertically.
	EndY float64 `bound:"readonly" unit:"px"`
	// Touching is true while it burns a target or ends on terrain.
	Touching bool `bound:"readonly"`

	now, before bullets.Curve
}

// BeamPhase is what a beam is doing.
type BeamPhase string

// The phases. The empty BeamPhase is BeamOff.
const (
	BeamOff     BeamPhase = "off"
	BeamWarning BeamPhase = "warning"
	BeamFiring  BeamPhase = "firing"
)

// Choices lists the phases by name.
func (BeamPhase) Choices() []string { return []string{"off", "warning", "firing"} }

// Curve returns the beam's shape a fraction of the way through the last tick.
func (b *Beam) Curve(fraction float64) bullets.Curve {
	return bullets.Curve{
		From: b.before.From.Lerp(b.now.From, fraction),
		Bend: b.before.Bend.Lerp(b.now.Bend, fraction),
		To:   b.before.To.Lerp(b.now.To, fraction),
	}
}

// SetCurve gives the beam its shape for a tick. It is no part of the API.
func (b *Beam) SetCurve(_ engine.Key, c bullets.Curve, first bool) {
	if b.before, b.now, b.EndX, b.EndY = b.now, c, c.To.X, c.To.Y; first {
		b.before = c
	}
}
