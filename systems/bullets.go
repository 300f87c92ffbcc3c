package systems

import (
	"cmp"
	"fmt"
	"math"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/particles"
	"github.com/bound-engine/bound/physics"
)

const playerTeam = "player"

// BulletHit is emitted when a bullet hits a target, or dies on terrain.
type BulletHit struct {
	Bullet       string // its kind
	At           geom.Vec
	Target, From ecs.Entity // the target is zero for terrain
}

// Grazed is emitted, once for a bullet, when it passes within the graze of a hurt circle.
type Grazed struct {
	Entity ecs.Entity
	Bullet string
}

// Collected is emitted when an entity meets a bullet that is a pickup.
type Collected struct {
	Entity ecs.Entity
	Bullet string
}

// shots is a scene's bullets.
type shots struct {
	*bullets.Field
	listed       int // the tick in which its targets were last listed
	warnedOfTeam bool
}

// Bullets returns the scene's bullets. It is no part of the API.
func (d Driver) Bullets() *bullets.Field { return d.scene.shots.Field }

func (s *Scene) openField() {
	s.shots.Field = bullets.NewField(engine.Key{}, s.library.Bullets, bullets.Outside{
		Random: s.Random.Float, Locate: s.aimPoint, Meet: s.meetBullet, Full: s.warnFull,
		Cast: func(from, motion geom.Vec, owner ecs.Entity) (float64, geom.Vec, bool) {
			hit, found := s.Physics.CastRay(from, motion, physics.Filter{IgnoreOwner: owner})
			return hit.Fraction, hit.Normal, found
		},
	})
}

// resetField empties the pools for a new level, and makes them now rather than at the first shot.
func (s *Scene) resetField() {
	if s.shots.Clear(); s.library.Bullets.Used() {
		s.shots.Prepare()
	}
}

// Shot is one bullet to be fired.
type Shot struct {
	Bullet string // its kind
	At     geom.Vec
	Angle  float64
	Speed  float64    // in pixels a second; 0 is the kind's
	From   ecs.Entity // is never hit by it, and is named to those who are
}

// Fire fires one bullet, and reports whether its pool had room.
func (s *Scene) Fire(shot Shot) bool {
	kind, err := s.library.Bullets.Kind(shot.Bullet)
	if sum := shot.At.X + shot.At.Y + shot.Angle + shot.Speed; err == nil && (math.IsNaN(sum) || math.IsInf(sum, 0)) {
		err = fmt.Errorf("a shot of %q has a place, angle or speed that is not a number", shot.Bullet)
	}
	if err != nil {
		s.World.Fail(err)
		return false
	}
	return s.shots.Fire(kind, shot.At, shot.Angle, cmp.Or(shot.Speed, s.shots.SpeedOf(kind)), shot.From)
}

// Cancel says which bullets to remove. Pickups are always left.
type Cancel struct {
	At     geom.Vec
	Radius float64 // 0 is everywhere
	Spare  string  // a team whose bullets are left
	Into   string  // the kind that each becomes, if any
}

// CancelBullets removes bullets, and returns how many.
func (s *Scene) CancelBullets(c Cancel) int {
	into, known := s.kindOrAll(c.Into)
	if !known {
		return 0
	}
	return s.shots.Cancel(c.At, cmp.Or(c.Radius, math.Inf(1)), c.Spare, into)
}

// CountBullets returns how many bullets of a kind, or for "" of all, are in flight, and how many shots
// have been dropped because their pool was full.
func (s *Scene) CountBullets(bullet string) (flying, dropped int) {
	if kind, known := s.kindOrAll(bullet); known {
		return s.shots.Count(kind)
	}
	return 0, 0
}

func (s *Scene) kindOrAll(bullet string) (kind int, known bool) {
	if bullet == "" {
		return -1, true
	}
	kind, err := s.library.Bullets.Kind(bullet)
	if err != nil {
		s.World.Fail(err)
	}
	return kind, err == nil
}

// Rank returns the game's difficulty, from 0 to 1, which patterns read as $rank. It starts at 0.5.
func (s *Scene) Rank() float64 { return s.library.Bullets.Rank }

// SetRank sets the difficulty, for every scene. It is kept from 0 to 1.
func (s *Scene) SetRank(rank float64) {
	if !math.IsNaN(rank) {
		s.library.Bullets.Rank = geom.Clamp(rank, 0, 1)
	}
}

func runBullets(s *Scene) {
	s.shots.Begin()
	if flying, _ := s.shots.Count(-1); flying > 0 {
		s.listShotTargets()
	}
	fireGuns(s)
	if err := s.shots.Step(s.View(), s.Bounds); err != nil {
		s.World.Fail(err)
	}
	runBombs(s)
	hurtOnContact(s)
}

// listShotTargets tells the field what can be hit. A tick in which nothing shoots does not need it.
func (s *Scene) listShotTargets() {
	if s.shots.listed == s.Ticks {
		return
	}
	s.shots.listed = s.Ticks
	s.shots.ClearTargets()
	view := s.View()
	ecs.Each2(s.World, func(e ecs.Entity, health *components.Health, t *components.Transform) {
		if target, exposed := s.shapeOf(e, t); exposed && !health.Dead {
			team := s.TeamOf(e)
			target.Hidden = team != playerTeam && (health.Invincible || !view.Contains(target.Center))
			s.shots.AddTarget(team, target)
		}
	})
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		if c.Player != 0 && ecs.Get[components.Health](s.World, e) == nil {
			if target, exposed := s.shapeOf(e, t); exposed {
				s.shots.AddTarget(s.TeamOf(e), target)
			}
		}
	})
}

func (s *Scene) shapeOf(e ecs.Entity, t *components.Transform) (target bullets.Target, exposed bool) {
	before, _ := t.Between(0)
	target = bullets.Target{Entity: e, Moved: t.Position().Sub(before)}
	if circle := ecs.Get[components.HurtCircle](s.World, e); circle != nil {
		target.Center, target.Radius, target.Graze = t.Position().Add(geom.V(circle.OffsetX, circle.OffsetY)), circle.Radius, circle.Graze
		return target, !circle.Disabled
	}
	reach, slice := components.Reach{}, "hurtbox"
	if hurtbox := ecs.Get[components.Hurtbox](s.World, e); hurtbox != nil {
		reach, slice = hurtbox.Reach, hurtbox.Slice
	}
	reach = Driver{s}.Sliced(e, reach, slice)
	box := s.ReachBox(e, reach)
	target.Center, target.Half = box.Center(), box.Size().Scale(0.5)
	return target, !reach.Disabled
}

// circleReach returns the square round an entity's hurt circle, which is what hit boxes and hazards meet.
func (s *Scene) circleReach(e ecs.Entity, otherwise components.Reach) components.Reach {
	c := ecs.Get[components.HurtCircle](s.World, e)
	if c == nil {
		return otherwise
	}
	side := max(2*c.Radius, 0.01)
	return components.Reach{Width: side, Height: side, OffsetX: float64(c.OffsetX * s.Facing(e)), OffsetY: c.OffsetY + c.Radius, Disabled: c.Disabled}
}

func (s *Scene) aimPoint(e ecs.Entity) (geom.Vec, bool) {
	if target := s.shots.Target(e); target != nil {
		return target.Center, true
	}
	if t := ecs.Get[components.Transform](s.World, e); t != nil {
		return t.Position(), true
	}
	return geom.Vec{}, false
}

func (s *Scene) meetBullet(m bullets.Meeting) {
	switch {
	case m.Graze:
		if health := ecs.Get[components.Health](s.World, m.Target); health == nil || health.Mercy == 0 {
			ecs.Emit(s.World, Grazed{m.Target, m.Name})
		}
		return
	case m.Kind.Pickup && !m.Target.IsZero():
		ecs.Emit(s.World, Collected{m.Target, m.Name})
	default:
		if m.Kind.Damage > 0 {
			s.Hurt(m.Target, Damage{Amount: m.Kind.Damage, From: m.Owner, Cause: "bullet"})
		}
		ecs.Emit(s.World, BulletHit{m.Name, m.At, m.Target, m.Owner})
	}
	if m.Kind.Effect != "" {
		s.Burst(m.Kind.Effect, m.At, particles.Options{Layer: m.Kind.Layer, Z: effectZ})
	}
}

// effectZ puts a bullet's effect over the entity that it has hit.
const effectZ = 1e6

func (s *Scene) warnFull(kind string, capacity int, scripts bool) {
	if scripts {
		s.library.Warn(fmt.Errorf("shots of bullet %q are being dropped: too many bullets are running steps of their own", kind))
		return
	}
	s.library.Warn(fmt.Errorf("shots of bullet %q are being dropped: all %d are in flight; raise its capacity", kind, capacity))
}

// burn hurts for one tick at a rate. Mercy would leave next to nothing of that, so a target that has
// any loses a second's worth.
func (s *Scene) burn(e ecs.Entity, damage Damage) {
	if health := ecs.Get[components.Health](s.World, e); health != nil && damage.Amount > 0 {
		if health.MercyTime == 0 {
			damage.Amount = perTick(damage.Amount)
		}
		s.Hurt(e, damage)
	}
}

func runBombs(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, bomb *components.Bomb, t *components.Transform) {
		if bomb.Radius += perTick(bomb.Growth); bomb.Radius > 0 {
			s.CancelBullets(Cancel{At: t.Position(), Radius: bomb.Radius, Spare: bomb.Team, Into: bomb.Into})
		}
		s.listShotTargets()
		for _, target := range s.shots.Within(t.Position(), bomb.Radius, bomb.Team) {
			s.burn(target.Entity, Damage{Amount: bomb.Damage, From: e, Cause: "bomb"})
		}
		if bomb.Time = max(bomb.Time-TickTime, 0); bomb.Time < 1e-9 {
			s.World.Despawn(e)
		}
	})
}

func hurtOnContact(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, c *components.HurtCircle, t *components.Transform) {
		if c.Contact == 0 || c.Disabled || s.isDead(e) {
			return
		}
		s.listShotTargets()
		for _, target := range s.shots.Within(t.Position().Add(geom.V(c.OffsetX, c.OffsetY)), c.Radius, s.TeamOf(e)) {
			s.Hurt(target.Entity, Damage{Amount: c.Contact, From: e, Cause: "contact"})
		}
	})
}
