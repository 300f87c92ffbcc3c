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
		ecs.Register[Beam](r, "beam"),
		ecs.Register[Bomb](r, "bomb"),
		ecs.Register[Body](r, "body"),
		ecs.Register[Bridge](r, "bridge"),
		ecs.Register[Camera](r, "camera"),
		ecs.Register[Character](r, "character"),
		ecs.Register[Checkpoint](r, "checkpoint"),
		ecs.Register[Cloud](r, "cloud"),
		ecs.Register[Emitter](r, "emitter"),
		ecs.Register[Event](r, "event"),
		ecs.Register[Exit](r, "exit"),
		ecs.Register[Gun](r, "gun"),
		ecs.Register[Explosion](r, "explosion"),
		ecs.Register[Hazard](r, "hazard"),
		ecs.Register[Health](r, "health"),
		ecs.Register[Hitbox](r, "hitbox"),
		ecs.Register[Hurtbox](r, "hurtbox"),
		ecs.Register[HurtCircle](r, "hurt_circle"),
		ecs.Register[Joint](r, "joint"),
		ecs.Register[LayerStyle](r, "layer_style"),
		ecs.Register[Light](r, "light"),
		ecs.Register[Lighting](r, "lighting"),
		ecs.Register[Material](r, "material"),
		ecs.Register[Pass](r, "pass"),
		ecs.Register[Path](r, "path"),
		ecs.Register[Physics](r, "physics"),
		ecs.Register[Room](r, "room"),
		ecs.Register[Ship](r, "ship"),
		ecs.Register[Rope](r, "rope"),
		ecs.Register[Solid](r, "solid"),
		ecs.Register[Spline](r, "spline"),
		ecs.Register[Sprite](r, "sprite"),
		ecs.Register[States](r, "states"),
		ecs.Register[Team](r, "team"),
		ecs.Register[Tether](r, "tether"),
		ecs.Register[Text](r, "text"),
		ecs.Register[Trigger](r, "trigger"),
		ecs.Register[Velocity](r, "velocity"),
		ecs.Register[Water](r, "water"),
		ecs.Register[Wind](r, "wind"),
	)
}
