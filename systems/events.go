package systems

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Landed is emitted when a character comes down on the ground.
type Landed struct {
	Entity ecs.Entity
	Speed  float64 // of the fall, in pixels a second
}

// Jumped is emitted when a character jumps.
type Jumped struct {
	Entity ecs.Entity
	From   string // "ground", "air", "wall", "ladder" or "tether"
}

// Dashed is emitted when a character starts a dash.
type Dashed struct{ Entity ecs.Entity }

// Bumped is emitted when a rising character hits its head.
type Bumped struct {
	Entity ecs.Entity
	Solid  ecs.Entity // zero for a tile
}

// Crushed is emitted when a solid closes on a character that has nowhere to go.
type Crushed struct{ Entity, By ecs.Entity }

// Touched is emitted when a character meets a trigger, checkpoint or exit, or a player meets
// another character: once for each of the two.
type Touched struct{ Entity, Other ecs.Entity }

// Parted is emitted, for each of the two, when what Touched reported is over.
type Parted struct{ Entity, Other ecs.Entity }

// Collided is emitted, for each of the two, when a dynamic body meets anything, or something enters a
// sensor. Other is zero for tiles, which all count as one.
type Collided struct{ Entity, Other ecs.Entity }

// Separated is emitted when what Collided reported is over, also because Other has been despawned.
type Separated struct{ Entity, Other ecs.Entity }

// Impacted is emitted, for each of the two, when a dynamic body and anything else hit at 30 pixels a
// second or more.
type Impacted struct {
	Entity, Other ecs.Entity
	Speed         float64  // at which they closed
	Point, Normal geom.Vec // the normal points out of Other
}

// JointBroke is emitted when a joint gives way under its load: for its entity, and for the rope or
// bridge that it is part of.
type JointBroke struct{ Entity ecs.Entity }

// Splashed is emitted when a character's feet or a body's middle come into water.
type Splashed struct {
	Entity, Water ecs.Entity
	Speed         float64
}

// Exploded is emitted when an entity's explosion goes off. The entity despawns a tick later.
type Exploded struct{ Entity ecs.Entity }

// Hurt is emitted when an entity loses health.
type Hurt struct {
	Entity ecs.Entity
	Damage
}

// Died is emitted when an entity's health runs out, before it is despawned.
type Died struct{ Entity ecs.Entity }

// Respawned is emitted when an entity comes back at its checkpoint.
type Respawned struct{ Entity ecs.Entity }

// CheckpointReached is emitted when a player touches a checkpoint that is not the active one.
type CheckpointReached struct{ Entity, Player ecs.Entity }

// ExitReached is emitted when a player touches an exit.
type ExitReached struct{ Entity, Player ecs.Entity }

// FrameReached is emitted when an animation shows a frame that has an event.
type FrameReached struct {
	Entity ecs.Entity
	Name   string
}

// ClipEnded is emitted when a clip that plays once has ended.
type ClipEnded struct {
	Entity ecs.Entity
	Clip   string
}

// Signal is an event that a game names for itself. Emitted from Go, it reaches Lua's hooks of that
// name. Lua's bound.emit and entity:emit emit one in turn.
type Signal struct {
	Name    string
	Entity  ecs.Entity // whom it is for; zero for the game
	Value   float64    // the first argument, if that is a number
	FromLua bool
}
