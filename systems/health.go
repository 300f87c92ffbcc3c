package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Damage is a blow.
type Damage struct {
	Amount    float64
	From      ecs.Entity // zero for a tile or a pit
	Knockback geom.Vec   // the velocity that a character is thrown at, unless zero
	Cause     string     // "hit", "hazard", "crush", "pit", "impact" or "explosion", or a game's own word
}

// corpse counts an entity's ticks since it died.
type corpse struct{ ticks int }

// fill starts an entity at full health. It does so only once, because a script that takes 2 from 1 gets -1 too.
func fill(health *components.Health) {
	if health.Current == -1 && !health.Filled {
		health.Current = health.Max
	}
	health.Current, health.Filled = withoutDust(health.Current, health.Max), true
}

// withoutDust returns what is left of some health, or 0 if that is only the rounding of many small losses.
func withoutDust(left, full float64) float64 {
	if left < min(full*1e-9, 1e-3) {
		return 0
	}
	return max(left, 0)
}

func (s *Scene) isDead(e ecs.Entity) bool {
	health := ecs.Get[components.Health](s.World, e)
	return health != nil && health.Dead
}

// Hurt takes health from an entity, and reports whether it did: not if the entity has no health, is
// invincible or dead, or was hit a moment ago.
func (s *Scene) Hurt(e ecs.Entity, damage Damage) bool {
	health := ecs.Get[components.Health](s.World, e)
	if health == nil {
		return false
	}
	if fill(health); health.Dead || health.Current == 0 || health.Invincible || health.Mercy > 0 {
		return false
	}
	health.Current, health.Mercy = withoutDust(health.Current-damage.Amount, health.Max), health.MercyTime
	if damage.Knockback != (geom.Vec{}) {
		s.Knock(e, damage.Knockback)
	}
	ecs.Emit(s.World, Hurt{e, damage})
	return true
}

// kill takes all of an entity's health, whatever protects it.
func (s *Scene) kill(e ecs.Entity, damage Damage) {
	health := ecs.Get[components.Health](s.World, e)
	if health == nil {
		return
	}
	if fill(health); health.Current > 0 {
		damage.Amount, health.Current = health.Current, 0
		ecs.Emit(s.World, Hurt{e, damage})
	}
}

func runHealth(s *Scene) {
	ecs.Each(s.World, func(e ecs.Entity, health *components.Health) {
		fill(health)
		if health.Mercy -= TickTime; health.Mercy < 1e-9 {
			health.Mercy = 0
		}
		switch {
		case health.Current > 0 && health.Dead:
			s.revive(e, health)
		case health.Current > 0:
		case !health.Dead:
			health.Dead, health.Mercy = true, 0
			ecs.Emit(s.World, Died{e})
			if c := ecs.Get[components.Character](s.World, e); c != nil && health.Death != components.DeathStay {
				c.Frozen = true
			}
		default:
			s.afterDeath(e, health)
		}
	})
}

// afterDeath runs from the tick after Died, so that its handlers saw the entity whole.
func (s *Scene) afterDeath(e ecs.Entity, health *components.Health) {
	c := ecs.Get[components.Character](s.World, e)
	switch {
	case health.Death == components.DeathStay:
	case health.Death == components.DeathRespawn || health.Death != components.DeathDespawn && c != nil && c.Player != 0:
		body := ecs.Add[corpse](s.World, e)
		if body.ticks++; body.ticks >= ticksIn(health.RespawnTime) {
			s.Respawn(e)
		}
	default:
		s.World.Despawn(e)
	}
}

func (s *Scene) revive(e ecs.Entity, health *components.Health) {
	if c := ecs.Get[components.Character](s.World, e); c != nil && health.Dead {
		c.Frozen = false
	}
	health.Dead = false
	ecs.Remove[corpse](s.World, e)
}

// Respawn restores an entity's health. It puts a player at the last checkpoint, and any other
// character, or a player who has reached none, where it started.
func (s *Scene) Respawn(e ecs.Entity) {
	if health := ecs.Get[components.Health](s.World, e); health != nil {
		s.revive(e, health)
		health.Current, health.Mercy = health.Max, health.MercyTime
	}
	if c, t := ecs.Get[components.Character](s.World, e), ecs.Get[components.Transform](s.World, e); c != nil && t != nil {
		home := s.memoryOf(e, t).home
		at := home
		if checkpoint := ecs.Get[components.Transform](s.World, s.checkpoint); checkpoint != nil && c.Player != 0 {
			at = checkpoint.Position()
		}
		Driver{s}.Arrive(e, at)
		s.memoryOf(e, t).home = home
	}
	ecs.Emit(s.World, Respawned{e})
}

// Arrive puts a character at rest somewhere, as if it had been spawned there.
func (d Driver) Arrive(e ecs.Entity, at geom.Vec) {
	s := d.scene
	s.Teleport(e, at)
	if c := ecs.Get[components.Character](s.World, e); c != nil {
		c.VX, c.VY, c.Momentum, c.Grounded = 0, 0, 0, false
		*ecs.Add[characterMemory](s.World, e) = characterMemory{}
		s.memoryOf(e, ecs.Get[components.Transform](s.World, e))
	}
}
