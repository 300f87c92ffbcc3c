package systems_test

import (
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/systems"
)

func TestADashGoesAsFarInEveryDirection(t *testing.T) {
	for aim, held := range map[geom.Vec][]input.Action{
		{X: 1}: nil, {X: -1}: {left}, {Y: -1}: {up}, {Y: 1}: {down},
		{X: 1, Y: 1}: {right, down}, {X: -1, Y: 1}: {left, down}, {X: 1, Y: -1}: {right, up}, {X: -1, Y: -1}: {left, up},
	} {
		for _, speed := range []float64{100, 300, 5000} {
			r := newRig(t, "", aim, speed)
			a := r.hero(0, 0)
			a.c().Dash, a.c().DashSpeed = true, speed
			r.run(1, append(held, dash)...)
			r.run(8)
			r.near("the miss", a.at().Position().Sub(aim.Unit().Scale(speed*0.15)).Length(), 0, 1e-6)
		}
	}
}

func TestDashesAreOptInCountedAndCooledDown(t *testing.T) {
	mash := func(r *rig, ticks int) {
		for range ticks / 2 {
			r.run(1, dash)
			r.run(1)
		}
	}
	for allowed := range 4 {
		r, a := flat(t, allowed)
		dashes := record[systems.Dashed](r)
		mash(r, 20)
		r.run(10)
		r.expect(len(*dashes) == 0, "dashed without the ability")
		a.at().Y, a.c().Dash, a.c().AirDashes = -2000, true, allowed
		mash(r, 200)
		r.expect(len(*dashes) == allowed, "%d dashes in the air", len(*dashes))
		r.until("landing", a.grounded)
		mash(r, 180)
		r.expect(len(*dashes) == allowed+10, "%d dashes in three seconds on the ground", len(*dashes)-allowed)
	}
}

func TestADashSlipsPastCorners(t *testing.T) {
	for _, clip := range []float64{0.5, 4, 4.2} {
		for name, top := range map[string]float64{"ledge": -clip, "overhang": -14 + clip - 50} {
			r := newRig(t, "", name, clip)
			r.block(20, top, 100, 50)
			a := r.hero(0, 0)
			a.c().Dash = true
			r.run(9, dash)
			r.expect(a.at().X > 40 == (clip <= 4), "ended at %v", a.box())
			r.expectFree(a)
		}
	}
}

func TestADashFollowsHillsAndLendsItsSpeedToAJump(t *testing.T) {
	r := newRig(t, hills)
	a := r.hero(110, 112)
	a.c().Dash, a.c().DashTime = true, 1
	for range 50 {
		r.run(1, dash)
		r.expect(a.grounded(), "left the ground at %v", a.box())
	}
	r, a = flat(t)
	a.c().Dash = true
	r.run(4, right, dash)
	r.run(5, right, jump)
	r.expect(a.c().VX > 200 && a.c().VY < 0, "speed after the jump: %v, %v", a.c().VX, a.c().VY)
}
