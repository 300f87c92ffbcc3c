package systems

import (
	"errors"
	"fmt"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

type gunMemory struct {
	shooter bullets.Shooter
	ended   string // the pattern that has finished
	checked *bullets.Pattern
	used    bool // it has had a pattern, or lent its muzzle to one
	clicks  int  // the ticks in which it was asked to fire before that
}

// sidearm marks the child that Shoot makes.
type sidearm struct{ holder ecs.Entity }

// Shoot has an entity fire a pattern once, beside any others. It faces as the entity's gun does, and
// has its bullet, muzzle and target. Shoot returns a child whose gun does the firing, and which
// despawns when the pattern ends.
func (s *Scene) Shoot(e ecs.Entity, pattern string) ecs.Entity {
	child := s.Spawn("", geom.Vec{})
	ecs.Add[components.Attach](s.World, child).Parent = e
	ecs.Add[parenthood](s.World, e)
	ecs.Add[sidearm](s.World, child).holder = e
	gun := ecs.Add[components.Gun](s.World, child)
	if own := ecs.Get[components.Gun](s.World, e); own != nil {
		ecs.Add[gunMemory](s.World, e).used = true
		gun.Bullet, gun.Angle, gun.OffsetX, gun.OffsetY, gun.Target = own.Bullet, own.Angle, own.OffsetX, own.OffsetY, own.Target
	} else if ecs.Get[components.Ship](s.World, e) != nil {
		gun.Angle = -90
	}
	gun.Pattern, gun.Loop = pattern, false
	return child
}

// muzzle returns where something that an entity holds is, and the way that it points.
func (s *Scene) muzzle(e ecs.Entity, t *components.Transform, offset geom.Vec, angle float64) (geom.Vec, float64) {
	if s.Facing(e) < 0 {
		offset.X, angle = -offset.X, 180-angle
	}
	return t.Position().Add(offset.Rotate(t.Rotation)), angle + t.Rotation
}

// breech returns the point from which an entity's muzzle reaches out: the middle of the character that
// it is, or is held close by, and otherwise its pivot.
func (s *Scene) breech(e ecs.Entity, t *components.Transform) geom.Vec {
	holder := e
	for range maxAncestors {
		if c := ecs.Get[components.Character](s.World, holder); c != nil {
			if box, _ := s.Box(holder); box.Grow(max(c.Width, c.Height)).Contains(t.Position()) {
				return box.Center()
			}
			break
		}
		attach := ecs.Get[components.Attach](s.World, holder)
		if attach == nil {
			break
		}
		holder = attach.Parent
	}
	if side := ecs.Get[sidearm](s.World, e); side != nil {
		e = side.holder
	}
	return t.Position().Add(s.Pivot(e))
}

// isDown reports whether an entity, or one that it is attached to, is dead.
func (s *Scene) isDown(e ecs.Entity) bool {
	for range maxAncestors {
		attach := ecs.Get[components.Attach](s.World, e)
		if dead := s.isDead(e); dead || attach == nil {
			return dead
		}
		e = attach.Parent
	}
	return false
}

func fireGuns(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, gun *components.Gun, t *components.Transform) {
		memory := ecs.Add[gunMemory](s.World, e)
		if memory.ended != "" && (!gun.Finished || gun.Pattern != memory.ended) {
			gun.Finished, memory.ended = false, ""
			memory.shooter.Rewind()
		}
		if memory.used = memory.used || gun.Pattern != ""; gun.Delay > 1e-9 {
			gun.Delay = max(gun.Delay-TickTime, 0)
		} else if gun.Pattern == "" {
			if memory.shooter.Rewind(); gun.Firing && !memory.used {
				s.fireEmpty(e, memory)
			}
		} else if gun.Firing && !gun.Finished && !s.isDown(e) {
			if err := s.fireGun(e, gun, t, memory); err != nil {
				s.World.Fail(err)
			}
		}
	})
}

func (s *Scene) fireGun(e ecs.Entity, gun *components.Gun, t *components.Transform, memory *gunMemory) (err error) {
	book, trigger := s.library.Bullets, bullets.Trigger{Owner: e, Target: gun.Target, Loop: gun.Loop}
	bullet := gun.Bullet
	if bullet == "" {
		if bullet = bullets.EnemyShot; s.TeamOf(e) == playerTeam {
			bullet = bullets.PlayerShot
		}
	}
	if trigger.Kind, err = book.Kind(bullet); err != nil {
		return err
	}
	if trigger.Pattern, err = book.Pattern(gun.Pattern); err != nil {
		return err
	}
	if memory.checked != trigger.Pattern {
		memory.checked = trigger.Pattern
		s.checkTeam(e, trigger)
	}
	side := ecs.Get[sidearm](s.World, e)
	if side != nil {
		trigger.Owner = side.holder
	}
	trigger.At, trigger.Facing = s.muzzle(e, t, geom.V(gun.OffsetX, gun.OffsetY), gun.Angle)
	trigger.Barrel = trigger.At.Sub(s.breech(e, t))
	s.listShotTargets()
	moved, ended := s.shots.Shoot(&memory.shooter, trigger)
	t.SetPosition(t.Position().Add(moved))
	if ended {
		if gun.Finished, memory.ended = true, gun.Pattern; side != nil {
			s.World.Despawn(e)
		}
	}
	return nil
}

// fireEmpty warns of a gun that has never had a pattern. A script has a second to give it one, unless a
// player is pressing fire, and an entity with states may be waiting for a later one.
func (s *Scene) fireEmpty(e ecs.Entity, memory *gunMemory) {
	ship := ecs.Get[components.Ship](s.World, e)
	if memory.clicks++; memory.clicks < TickRate && (ship == nil || ship.Player == 0) || ecs.Get[components.States](s.World, e) != nil {
		return
	}
	if memory.used = true; s.library.isFirst("gun", s.Describe(e)) {
		s.library.Warn(s.blame(e, "gun", errors.New("it is firing with no pattern; set gun.pattern, or firing = false until it has one")))
	}
}

// checkTeam warns of the commonest slip: a player's bullet left on the default team.
func (s *Scene) checkTeam(e ecs.Entity, trigger bullets.Trigger) {
	if s.shots.warnedOfTeam || s.TeamOf(e) != playerTeam {
		return
	}
	if bullet := s.library.Bullets.Stray(trigger, playerTeam); bullet != "" {
		s.shots.warnedOfTeam = true
		s.library.Warn(fmt.Errorf(`a player's gun fires bullet %q, which is on another team and passes through it; give the bullet team = "player"`, bullet))
	}
}
