package systems

import (
	"cmp"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

func burnFuses(s *Scene) {
	ecs.Each(s.World, func(e ecs.Entity, explosion *components.Explosion) {
		if explosion.Spent {
			s.World.Despawn(e)
			return
		}
		if explosion.Fuse = max(explosion.Fuse-TickTime, 0); explosion.Fuse < 1e-9 {
			explosion.Spent = true
			s.Explode(s.middleOf(e).Center(), *explosion, e)
			ecs.Emit(s.World, Exploded{e})
		}
	})
}

// middleOf returns an entity's box, or the point where it is.
func (s *Scene) middleOf(e ecs.Entity) geom.Rect {
	box, has := s.Box(e)
	if !has {
		at := ecs.Add[components.Transform](s.World, e).Position()
		box = geom.Rect{Min: at, Max: at}
	}
	return box
}

// Explode sets off an explosion at a point, at once, whatever its fuse. From, which may be the zero
// Entity, is who did the damage.
func (s *Scene) Explode(at geom.Vec, explosion components.Explosion, from ecs.Entity) {
	blast := geom.Rect{Min: at, Max: at}.Grow(explosion.Radius)
	s.syncBodies()
	s.Physics.Explode(at, explosion.Radius, explosion.Speed)
	s.Physics.EachCollider(blast, physics.Filter{OnlyDynamic: true}, func(c physics.Collider) {
		if placed := ecs.Get[placedBody](s.World, c.Owner); placed != nil && placed.body == c.Body {
			placed.readVelocity(ecs.Get[components.Body](s.World, c.Owner), s.Physics.State(c.Body))
		}
	})
	// strength is how much of the explosion reaches an entity, and from which way.
	strength := func(e ecs.Entity) (float64, geom.Vec) {
		box := s.middleOf(e)
		nearest := geom.V(geom.Clamp(at.X, box.Min.X, box.Max.X), geom.Clamp(at.Y, box.Min.Y, box.Max.Y))
		share := 1 - nearest.Sub(at).Length()/explosion.Radius
		if !(share > 0) || e == from || s.isDead(e) {
			return 0, geom.Vec{}
		}
		hit, sheltered := s.Physics.CastRay(at, box.Center().Sub(at), physics.Filter{SkipOneWay: true, SkipDynamic: true})
		if sheltered && hit.Owner != e {
			return 0, geom.Vec{}
		}
		return share, box.Center().Sub(at).Unit()
	}
	ecs.Each(s.World, func(e ecs.Entity, c *components.Character) {
		if share, way := strength(e); share > 0 && explosion.Speed != 0 {
			// A little lift keeps the ground from swallowing the throw.
			way = cmp.Or(way.Add(geom.V(0, -0.5)).Unit(), geom.V(0, -1))
			s.Knock(e, way.Scale(explosion.Speed*share/max(c.Mass, 1)))
		}
	})
	if explosion.Damage > 0 {
		ecs.Each(s.World, func(e ecs.Entity, _ *components.Health) {
			if share, _ := strength(e); share > 0 {
				s.Hurt(e, Damage{Amount: explosion.Damage, From: from, Cause: "explosion"})
			}
		})
	}
}
