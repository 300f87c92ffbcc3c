package components

import "github.com/bound-engine/bound/ecs"

// Gun fires a pattern of bullets from its entity. It holds fire while that, or a parent, is dead.
type Gun struct {
	// Pattern is a name from `bound.pattern`, or the path of a BulletML file. A change starts the new one.
	Pattern string `asset:"pattern"`
	// Bullet is the kind fired where the pattern names none; by default "player_shot" or "enemy_shot".
	Bullet string `asset:"bullet"`
	// Firing is false to hold the pattern where it is. A wait goes on running out.
	Firing bool `default:"true"`
	// Loop starts the pattern again when it ends.
	Loop bool `default:"true"`
	// Delay is the wait before the first shot. It counts down.
	Delay float64 `range:"0,3600" unit:"s"`
	// Angle is the way that the gun faces: 0 is right and 90 down. It turns with the entity, and is
	// mirrored while a character faces left.
	Angle float64 `default:"90" range:"-1000000,1000000" unit:"degrees"`
	// OffsetX moves the muzzle right.
	OffsetX float64 `range:"-100000,100000" unit:"px"`
	// OffsetY moves it down.
	OffsetY float64 `range:"-100000,100000" unit:"px"`
	// Target is what the pattern aims at. With none, it is the nearest that its bullets can hit.
	Target ecs.Entity
	// Finished is true once a pattern that does not loop has ended. Clear it to fire that again.
	Finished bool `bound:"state"`
}
