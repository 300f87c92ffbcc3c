package components

import "github.com/bound-engine/bound/ecs"

// Camera frames a scene. Each scene has one such entity, whose position is the middle of the view.
type Camera struct {
	// Follow moves the camera after its target. Switch it off to place the camera yourself.
	Follow bool `default:"true"`
	// Target is the entity to follow. With none, it is the players.
	Target ecs.Entity
	// DeadZoneWidth is how far the target can wander across before the camera moves.
	DeadZoneWidth float64 `default:"16" range:"0,100000" unit:"px"`
	// DeadZoneHeight is the same, vertically. The camera levels out when the target lands.
	DeadZoneHeight float64 `default:"64" range:"0,100000" unit:"px"`
	// LookAhead is how far in front of a running target the camera looks.
	LookAhead float64 `default:"32" range:"0,100000" unit:"px"`
	// OffsetX moves the view right of the target.
	OffsetX float64 `range:"-100000,100000" unit:"px"`
	// OffsetY moves the view below the target.
	OffsetY float64 `default:"-16" range:"-100000,100000" unit:"px"`
	// Lag is how long the camera takes to close most of a gap; 0 is rigid.
	Lag float64 `default:"0.14" range:"0,60" unit:"s"`
	// Bounded keeps a following camera's view inside the level, or the room that the target is in.
	Bounded bool `default:"true"`
	// Zoom above 1 magnifies.
	Zoom float64 `default:"1" range:"0.05,64"`
	// Shake is how far the picture trembles. It dies away by itself.
	Shake float64 `bound:"cosmetic" range:"0,1000" unit:"px"`
	// ShakeTime is how long that takes, roughly.
	ShakeTime float64 `bound:"cosmetic" default:"0.3" range:"0.01,60" unit:"s"`
}
