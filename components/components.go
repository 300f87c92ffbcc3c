// Package components is the plain data that Bound's entities are made of. Package systems gives it
// behaviour. Make a component with ecs.Add, which fills in its defaults.
//
// Entities of one prefab share its slices and maps: replace one rather than change it in place.
package components

import (
	"errors"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
)

// Register adds the built-in components to a registry.
func Register(r *ecs.Registry) error {
	defer r.Kinds(engine.Key{}).SealBuiltIn()
	return errors.Join(
		ecs.Register[Transform](r, "transform"),
		ecs.Register[Identity](r, "identity"),
		ecs.Register[Animation](r, "animation"),
		ecs.Register[Attach](r, "attach"),
		ecs.Register[Camera](r, "camera"),
		ecs.Register[Character](r, "character"),
		ecs.Register[Checkpoint](r, "checkpoint"),
		ecs.Register[Emitter](r, "emitter"),
		ecs.Register[Exit](r, "exit"),
		ecs.Register[Hazard](r, "hazard"),
		ecs.Register[Health](r, "health"),
		ecs.Register[Hitbox](r, "hitbox"),
		ecs.Register[Hurtbox](r, "hurtbox"),
		ecs.Register[LayerStyle](r, "layer_style"),
		ecs.Register[Path](r, "path"),
		ecs.Register[Room](r, "room"),
		ecs.Register[Solid](r, "solid"),
		ecs.Register[Sprite](r, "sprite"),
		ecs.Register[States](r, "states"),
		ecs.Register[Team](r, "team"),
		ecs.Register[Text](r, "text"),
		ecs.Register[Trigger](r, "trigger"),
		ecs.Register[Velocity](r, "velocity"),
	)
}
