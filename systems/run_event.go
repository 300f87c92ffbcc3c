package systems

import "github.com/bound-engine/bound/ecs"

// RunEvent is emitted to start an entity's components.Event, unless it is running. By, which may be left
// out, is who set it off.
type RunEvent struct{ Entity, By ecs.Entity }

// Sound is emitted by the sound step of an entity's event. Bound plays nothing for it.
type Sound struct {
	Name   string
	Entity ecs.Entity
}
