package systems_test

import (
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

func TestHitsRespectMercyAndEndInDeath(t *testing.T) {
	for _, mercy := range []int{1, 7, 48} {
		r := newRig(t, "", mercy)
		target, blade := r.thing(0, 0), r.thing(4, 0)
		target.health().MercyTime = float64(mercy) / 60
		part[components.Hitbox](blade)
		part[components.Team](blade).Name = "player"
		hurts, deaths := record[systems.Hurt](r), record[systems.Died](r)
		ecs.On(r.World, func(systems.Died) { r.expect(target.alive(), "gone before Died") })
		r.near("ticks to die", float64(r.until("death", func() bool { return len(*deaths) > 0 })), float64(1+2*mercy), 0)
		r.run(1)
		r.expect(!target.alive() && len(*hurts) == 3 && (*hurts)[0].From == blade.Entity && (*hurts)[0].Cause == "hit", "hurts: %v", *hurts)
	}
}

func TestWhoHurtsWhom(t *testing.T) {
	for _, c := range []struct {
		name  string
		set   func(r *rig, target, blade actor)
		hurts bool
	}{
		{"enemy hits player", func(*rig, actor, actor) {}, true},
		{"enemy hits enemy", func(_ *rig, target, _ actor) { target.c().Player = 0 }, false},
		{"same team", func(_ *rig, _, blade actor) { part[components.Team](blade).Name = "player" }, false},
		{"own weapon", func(r *rig, target, blade actor) { r.Attach(blade.Entity, target.Entity) }, false},
		{"invincible", func(_ *rig, target, _ actor) { target.health().Invincible = true }, false},
		{"hit box off", func(_ *rig, _, blade actor) { part[components.Hitbox](blade).Disabled = true }, false},
		{"hurt box off", func(_ *rig, target, _ actor) { part[components.Hurtbox](target).Disabled = true }, false},
		{"hurt box elsewhere", func(_ *rig, target, _ actor) { part[components.Hurtbox](target).OffsetY = -30 }, false},
		{"only edges meet", func(_ *rig, _, blade actor) { blade.at().X = 12 }, false},
	} {
		r, target := flat(t, c.name)
		blade := r.thing(3, 0)
		part[components.Hitbox](blade)
		target.health()
		c.set(r, target, blade)
		r.run(3)
		r.expect(target.health().Current == 2 == c.hurts && target.at().X < 0 == c.hurts, "health %v at %v", target.health().Current, target.box())
	}
}

func TestAHitBoxTurnsWithItsCharacter(t *testing.T) {
	for _, side := range []int{-1, 1} {
		r, a := flat(t, side)
		a.c().Facing, part[components.Hitbox](a).OffsetX = side, 20
		ahead, behind := r.thing(float64(20*side), 0), r.thing(float64(-20*side), 0)
		ahead.health()
		behind.health()
		r.run(1)
		r.expect(ahead.health().Current == 2 && behind.health().Current == 3, "ahead %v, behind %v", ahead.health().Current, behind.health().Current)
	}
}

func TestHealthTakenBelowZeroKills(t *testing.T) {
	for _, left := range []float64{0, -0.5, -1, -7} {
		r, a := flat(t, left)
		a.health()
		r.run(1)
		a.health().Current = left
		r.run(1)
		r.expect(a.health().Dead && a.health().Current == 0, "health: %+v", *a.health())
	}
}

func TestHazardsSendAPlayerToTheLastCheckpointAtAnySpeed(t *testing.T) {
	for _, mortal := range []bool{false, true} {
		for _, tile := range []bool{false, true} {
			for _, speed := range []float64{110, 1700, 9000} {
				r := newRig(t, "", mortal, tile, speed)
				if r.block(-100, 0, 5000, 16); tile {
					r.lay([]string{"^^"}, geom.V(400, -16))
				} else {
					part[components.Hazard](r.thing(400, 0)).Width = 1
				}
				a, first, second := r.hero(0, 0), r.thing(50, 0), r.thing(220, 0)
				part[components.Checkpoint](first)
				part[components.Checkpoint](second)
				if a.c().RunSpeed = speed; mortal {
					a.health()
				}
				hurts, back := record[systems.Hurt](r), record[systems.Respawned](r)
				r.until("respawning", func() bool { return len(*back) > 0 }, right)
				r.run(30)
				r.expect(len(*hurts) == 1 && (*hurts)[0].Cause == "hazard" && len(*back) == 1, "hurts %v, respawns %v", *hurts, *back)
				r.expect(a.at().Position() == geom.V(220, 0) && a.grounded() && !a.c().Frozen, "came back at %v", a.box())
				r.expect(!part[components.Checkpoint](first).Active && part[components.Checkpoint](second).Active, "the wrong checkpoint is active")
				r.expect(!mortal || a.health().Current == 3, "health was not restored")
			}
		}
	}
}

func TestKindsOfDeath(t *testing.T) {
	for _, player := range []int{0, 1} {
		for _, death := range []components.Death{"auto", "despawn", "respawn", "stay"} {
			r, a := flat(t, player, death)
			a.c().Player, a.health().Death = player, death
			r.run(1)
			a.at().X = 70
			r.expect(r.Hurt(a.Entity, systems.Damage{Amount: 9}) && !r.Hurt(a.Entity, systems.Damage{Amount: 1}), "only the first blow should land")
			r.run(36)
			if death == "despawn" || death == "auto" && player == 0 {
				r.expect(!a.alive(), "still there")
				continue
			}
			r.expect(a.health().Dead, "back too soon")
			r.run(1)
			r.expect(a.health().Dead == (death == "stay") && a.at().X == 70 == (death == "stay"), "dead %v at %v", a.health().Dead, a.at().X)
		}
	}
}

func TestAPitKillsWhateverProtects(t *testing.T) {
	for _, protect := range []func(actor){
		func(actor) {}, func(a actor) { a.health().Invincible = true }, func(a actor) { part[components.Hurtbox](a).Disabled = true },
	} {
		r := newRig(t, "")
		r.driver.EnterLevel(r.Spawn("", geom.Vec{}), geom.R(0, 0, 100, 100))
		a, hurts := r.hero(50, 50), record[systems.Hurt](r)
		protect(a)
		r.until("death", func() bool { return a.health().Dead })
		r.expect(len(*hurts) == 1 && (*hurts)[0].Cause == "pit" && a.box().Min.Y > 100, "hurts %v at %v", *hurts, a.box())
	}
}
