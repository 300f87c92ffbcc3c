package systems

import (
	"cmp"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// pitDepth is how far below a level a falling entity dies.
const pitDepth = 32

func dealHits(s *Scene) {
	s.listTargets()
	ecs.Each(s.World, func(e ecs.Entity, hitbox *components.Hitbox) {
		reach := Driver{s}.Sliced(e, hitbox.Reach, hitbox.Slice)
		if reach.Disabled || s.isDead(e) {
			return
		}
		box, team := s.ReachBox(e, reach), s.TeamOf(e)
		s.bodies.each(box, func(b *movingBox) {
			if b.team != team && b.entity != e {
				s.Hurt(b.entity, Damage{Amount: hitbox.Damage, From: e, Cause: "hit", Knockback: awayFrom(box, b.box, hitbox.Knockback)})
			}
		})
	})
	ecs.Each2(s.World, func(e ecs.Entity, hazard *components.Hazard, t *components.Transform) {
		if box := hazard.At(t.Position()); !hazard.Disabled {
			s.bodies.each(box, func(b *movingBox) {
				if b.entity != e {
					s.meetHazard(b.entity, Damage{Amount: hazard.Damage, From: e, Knockback: awayFrom(box, b.box, hazard.Knockback)})
				}
			})
		}
	})
	for i := range s.bodies.boxes {
		b := &s.bodies.boxes[i]
		s.Physics.EachTile(b.swept, func(tile *physics.Tile, cell geom.Rect) {
			if area := tile.Hazard.Move(cell.Min); tile.Hazard != (geom.Rect{}) && b.met(area) {
				s.meetHazard(b.entity, Damage{})
			}
		})
	}
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		if !c.Grounded && !s.Level.IsZero() && t.Y-c.Height > s.Bounds.Max.Y+pitDepth {
			if s.kill(e, Damage{Cause: "pit"}); c.Player != 0 && ecs.Get[components.Health](s.World, e) == nil {
				s.sendBack(e, Damage{Cause: "pit"})
			}
		}
	})
}

// listTargets indexes whatever can be hurt.
func (s *Scene) listTargets() {
	s.bodies.reset()
	add := func(e ecs.Entity) {
		reach, slice := components.Reach{}, "hurtbox"
		if hurtbox := ecs.Get[components.Hurtbox](s.World, e); hurtbox != nil {
			reach, slice = hurtbox.Reach, hurtbox.Slice
		}
		if reach = (Driver{s}).Sliced(e, s.circleReach(e, reach), slice); !reach.Disabled {
			s.bodies.add(movingBox{entity: e, box: s.ReachBox(e, reach), moved: s.sweep(e), team: s.TeamOf(e)})
		}
	}
	ecs.Each(s.World, func(e ecs.Entity, health *components.Health) {
		if !health.Dead {
			add(e)
		}
	})
	ecs.Each(s.World, func(e ecs.Entity, c *components.Character) {
		if c.Player != 0 && ecs.Get[components.Health](s.World, e) == nil {
			add(e)
		}
	})
}

func (s *Scene) meetHazard(e ecs.Entity, damage Damage) {
	damage.Cause = "hazard"
	switch health := ecs.Get[components.Health](s.World, e); {
	case health == nil:
		s.sendBack(e, damage)
	case damage.Amount > 0:
		s.Hurt(e, damage)
	case !health.Invincible:
		s.kill(e, damage)
	}
}

// sendBack respawns a player that has no health, unless a neighbouring tile has just done so.
func (s *Scene) sendBack(e ecs.Entity, damage Damage) {
	if memory := ecs.Get[characterMemory](s.World, e); memory != nil && memory.left == ecs.Get[components.Transform](s.World, e).Position() {
		ecs.Emit(s.World, Hurt{e, damage})
		s.Respawn(e)
	}
}

func awayFrom(source, target geom.Rect, speed float64) geom.Vec {
	side := cmp.Or(geom.Sign(target.Center().X-source.Center().X), 1)
	return geom.V(float64(side*0.6), -0.8).Scale(speed)
}

// ReachBox returns where a hit box or hurt box of an entity is.
func (s *Scene) ReachBox(e ecs.Entity, reach components.Reach) geom.Rect {
	width, height := 16.0, 16.0
	if c := ecs.Get[components.Character](s.World, e); c != nil {
		width, height = c.Width, c.Height
	} else if body := ecs.Get[components.Body](s.World, e); body != nil && body.Size() != (geom.Vec{}) {
		width, height = body.Size().X, body.Size().Y
	}
	at := geom.V(0, reach.OffsetY)
	if reach.OffsetX != 0 {
		at.X = float64(reach.OffsetX * s.Facing(e))
	}
	if t := ecs.Get[components.Transform](s.World, e); t != nil {
		at = at.Add(t.Position())
	}
	return geom.Standing(at, cmp.Or(reach.Width, width), cmp.Or(reach.Height, height))
}

// TeamOf returns the name of the team that an entity is on.
func (s *Scene) TeamOf(e ecs.Entity) string {
	for range maxAncestors {
		if team := ecs.Get[components.Team](s.World, e); team != nil && team.Name != "" {
			return team.Name
		}
		if c := ecs.Get[components.Character](s.World, e); c != nil && c.Player != 0 || ecs.Get[components.Ship](s.World, e) != nil {
			return playerTeam
		}
		attach := ecs.Get[components.Attach](s.World, e)
		if attach == nil {
			break
		}
		e = attach.Parent
	}
	return "enemy"
}
