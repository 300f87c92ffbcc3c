package systems_test

import (
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/systems"
)

func flat(t *testing.T, label ...any) (*rig, actor) {
	r := newRig(t, "", label...)
	r.block(-50000, 0, 100000, 16)
	return r, r.hero(0, 0)
}

// leap holds jump for some ticks, and returns the height reached, when, and the ticks in the air.
func leap(r *rig, a actor, hold int) (height float64, peakTick, ticks int) {
	for start := a.at().Y; ticks == 0 || !a.grounded(); {
		if ticks++; ticks <= hold {
			r.run(1, jump)
		} else {
			r.run(1)
		}
		if start-a.at().Y > height {
			height, peakTick = start-a.at().Y, ticks
		}
		r.expect(ticks < 5000, "never came down")
	}
	r.run(1)
	return height, peakTick, ticks
}

func TestAHeldJumpPeaksAtJumpHeightAndJumpTime(t *testing.T) {
	random := geom.Random(1)
	for range 300 {
		r, a := flat(t)
		c := a.c()
		c.JumpHeight, c.JumpTime = 1+random.Float()*random.Float()*2000, random.Between(0.05, 1.5)
		c.ApexHang, c.FallGravity, c.ShortHop = random.Between(0, 0.9), random.Between(0.5, 4), random.Between(0.05, 1)
		c.MaxFallSpeed = random.Between(100, 2000)
		height, peakTick, _ := leap(r, a, 1e6)
		r.near("the height", height, a.c().JumpHeight, 0.01)
		r.near("the time", float64(peakTick), a.c().JumpTime*60, 0.5)
	}
}

func TestALongerPressJumpsHigher(t *testing.T) {
	for _, share := range []float64{0.1, 0.25, 0.6, 1} {
		r, a := flat(t, share)
		a.c().ShortHop = share
		last, _, _ := leap(r, a, 1)
		r.near("a tap's height", last, 52*share, 5)
		for hold := 2; hold < 30; hold++ {
			height, _, _ := leap(r, a, hold)
			r.expect(height >= last-0.2 && height <= 52.01, "holding %d ticks reaches %v, after %v", hold, height, last)
			last = height
		}
	}
}

func TestApexHangLingersAtTheTop(t *testing.T) {
	last := 0
	for _, hang := range []float64{0, 0.5, 0.8} {
		r, a := flat(t, hang)
		a.c().ApexHang = hang
		high := 0
		for range 80 {
			if r.run(1, jump); a.at().Y < -48 {
				high++
			}
		}
		r.expect(high > last, "%d ticks near the top, and %d with less hang", high, last)
		last = high
	}
}

func TestAJumpJustAfterALedgeHappens(t *testing.T) {
	for _, allowed := range []int{0, 3, 6, 12} {
		for _, speed := range []float64{40, 110, 700} {
			for late := range 15 {
				r := newRig(t, "###", allowed, speed, late)
				a, jumps := r.player(30.5, 0, sizes()[late%5]), record[systems.Jumped](r)
				a.c().CoyoteTime, a.c().RunSpeed = float64(allowed)/60, speed
				r.until("leaving the ledge", func() bool { return !a.grounded() }, right)
				r.run(late, right)
				r.run(1, right, jump)
				r.expect(len(*jumps) == 1 == (late < allowed), "jumps: %v", *jumps)
				r.run(1)
				r.run(1, jump)
				r.expect(len(*jumps) <= 1, "jumped twice")
			}
		}
	}
}

func TestAJumpJustBeforeLandingHappens(t *testing.T) {
	for _, allowed := range []int{0, 5, 6, 10} {
		for _, drop := range []float64{30, 77.7, 400} {
			r, a := flat(t)
			a.at().Y = -drop
			fall := r.until("landing", a.grounded)
			for early := range 13 {
				r, a = flat(t, allowed, drop, early)
				jumps := record[systems.Jumped](r)
				a.at().Y, a.c().JumpBuffer = -drop, float64(allowed)/60
				r.run(fall - early)
				r.run(early+200, jump)
				r.expect(len(*jumps) == 1 == (early <= allowed) && len(*jumps) < 2, "jumps: %v", *jumps)
			}
		}
	}
}

func TestARisingJumpIsNudgedRoundACorner(t *testing.T) {
	for _, s := range sizes()[2:] {
		for _, side := range []float64{-1, 1} {
			for _, clip := range []float64{0.01, 1, 2.5, 4, 4.1} {
				for _, height := range []float64{30, 52, 400} {
					r := newRig(t, "", s, side, clip, height)
					r.block(-500, 0, 1000, 16)
					r.block(side*(s.w/2-clip+50)-50, -s.h-36, 100, 16)
					a, bumps := r.player(0, 0, s), record[systems.Bumped](r)
					a.c().JumpHeight = height
					reached, _, _ := leap(r, a, 22)
					if clip <= 4 {
						r.near("the height", reached, height, 0.01)
						r.near("the nudge", a.at().X, -side*clip, 1e-4)
					} else {
						r.near("the height", reached, 20, 3)
						r.near("x", a.at().X, 0, 0)
					}
					r.expect(len(*bumps) == 1 == (clip > 4), "bumps: %v", *bumps)
				}
			}
		}
	}
}

func TestARunningJumpIsNudgedOnToALedge(t *testing.T) {
	for _, speed := range []float64{30, 90, 110} {
		r, a := flat(t, speed)
		r.block(14, -36, 100, 16)
		a.at().X, a.c().VX, a.c().RunSpeed = 9.5, speed, speed
		r.until("landing", a.grounded, right, jump)
		r.near("y", a.at().Y, -36, 0)
	}
}

func TestOneWayFloorsHoldOnlyFromAbove(t *testing.T) {
	for _, tiles := range []bool{true, false} {
		for _, s := range sizes() {
			for _, height := range []float64{31.9, 32.1, 52, 900} {
				r := newRig(t, "", tiles, s, height)
				if r.block(-500, 32, 1000, 16); tiles {
					r.lay([]string{"----"}, geom.Vec{})
				} else {
					part[components.Solid](r.block(0, 0, 64, 12)).OneWay = true
				}
				a, jumps := r.player(30.2, 32, s), record[systems.Jumped](r)
				a.c().JumpHeight, a.c().MaxFallSpeed = height, 10000
				reached, _, _ := leap(r, a, 1000)
				r.near("the height", reached, height, 0.01)
				if height < 32 {
					r.near("y after falling short", a.at().Y, 32, 0)
					continue
				}
				r.run(10, down)
				r.near("y on top", a.at().Y, 0, 0)
				r.run(60, down, jump)
				r.expect(a.at().Y == 32 && len(*jumps) == 1, "after dropping, y is %v and the jumps %v", a.at().Y, *jumps)
				r.run(60, left)
				r.run(150, right)
				r.expect(a.at().X > 100, "was stopped from the side at %v", a.at().X)
			}
		}
	}
}

func TestDroppingStopsAtTheNextOneWayAndNotThroughSolid(t *testing.T) {
	r := newRig(t, "--#  ---  ---")
	a, jumps := r.hero(10, 0), record[systems.Jumped](r)
	r.run(60, down, jump)
	r.near("y", a.at().Y, 16, 0)
	r.Teleport(a.Entity, geom.V(30, 0))
	r.run(2)
	r.run(90, down, jump)
	r.expect(a.at().Y == 0 && len(*jumps) == 1, "half on solid ground, y is %v and the jumps %v", a.at().Y, *jumps)
}

func TestOneWaySlopesAreWalkedAndDroppedThrough(t *testing.T) {
	for _, degrees := range []float64{10, 30, 45} {
		r, a := flat(t, degrees)
		rise := -100 * tan(degrees)
		part[components.Solid](r.polygon(20, 0, geom.V(0, 0), geom.V(100, rise), geom.V(100, rise+4), geom.V(0, 4))).OneWay = true
		r.until("the ramp", func() bool { return a.at().X > 100 }, right)
		r.run(10)
		r.expect(a.grounded() && a.at().Y < rise/2, "is at %v", a.box())
		r.run(60, down, jump)
		r.near("y after dropping", a.at().Y, 0, 0)
	}
}

func TestAirJumpsAreCountedAndComeBack(t *testing.T) {
	for allowed := range 4 {
		r, a := flat(t, allowed)
		a.c().AirJumps = allowed
		jumps := record[systems.Jumped](r)
		for round := 1; round <= 2; round++ {
			for i := range allowed + 1 {
				r.run(22, jump)
				r.near("the height", -a.at().Y, 52*float64(i+1), 1)
				r.run(1)
			}
			r.run(1, jump)
			r.until("landing", a.grounded)
			r.expect(len(*jumps) == round*(allowed+1), "jumps: %v", *jumps)
		}
	}
}

func TestWallSlideAndWallJumpAreOptIn(t *testing.T) {
	for _, on := range []bool{false, true} {
		for _, side := range []float64{-1, 1} {
			for _, s := range sizes() {
				r := newRig(t, "", on, side, s)
				r.block(side*(s.w/2+8)-8, -5000, 16, 10000)
				a, jumps := r.player(0, 0, s), record[systems.Jumped](r)
				a.c().WallSlide, a.c().WallJump = on, on
				r.run(60)
				r.near("a free fall", a.c().VY, 300, 0)
				r.run(20, toward(side))
				r.expect(a.c().VY == 55 == on && a.c().Motion == components.WallSliding == on, "sliding: %+v", *a.c())
				y := a.at().Y
				if r.run(22, toward(side), jump); on {
					r.expect(len(*jumps) == 1 && (*jumps)[0].From == "wall" && a.at().X*side < -10, "jumps %v, x %v", *jumps, a.at().X)
					r.near("the height", y-a.at().Y, 52, 0.01)
				} else {
					r.expect(len(*jumps) == 0, "jumps: %v", *jumps)
				}
			}
		}
	}
}

func TestAWallJumpReachesThreePixels(t *testing.T) {
	for _, gap := range []float64{0, 1, 2.9, 3.1} {
		r := newRig(t, "", gap)
		r.block(-20-gap, -500, 16, 1000)
		a := r.hero(0, 0)
		a.c().WallJump = true
		r.run(5)
		r.run(1, jump)
		r.expect(a.c().VY < 0 == (gap < 3), "vy is %v", a.c().VY)
	}
}

func TestAScriptedJumpIsWholeAndLandingIsReportedOnce(t *testing.T) {
	r, a := flat(t)
	landings := record[systems.Landed](r)
	r.run(3)
	r.Jump(a.Entity)
	height, _, _ := leap(r, a, 0)
	r.near("the height", height, 52, 0.01)
	r.expect(len(*landings) == 1 && (*landings)[0].Speed > 200, "landings: %v", *landings)
	height, _, _ = leap(r, a, 1)
	r.expect(height < 20, "the next tap reached %v", height)
}

func TestALaunchIsTheSameWhateverIsHeld(t *testing.T) {
	var heights []float64
	for _, held := range [][]input.Action{nil, {jump}} {
		for _, launch := range []func(*rig, actor){
			func(r *rig, a actor) { r.Launch(a.Entity, geom.V(0, -400)) }, func(_ *rig, a actor) { a.c().VY = -400 },
		} {
			r, a := flat(t, held)
			r.run(100, held...)
			launch(r, a)
			r.until("the top", func() bool { return a.c().VY >= 0 }, held...)
			heights = append(heights, -a.at().Y)
			r.expect(-a.at().Y > 60 && -a.at().Y == heights[0], "heights: %v", heights)
		}
	}
}

func TestKnockbackTakesSteeringForAMoment(t *testing.T) {
	for _, runSpeed := range []float64{0, 20, 110} {
		r, a := flat(t, runSpeed)
		a.c().RunSpeed = runSpeed
		r.run(2)
		r.Knock(a.Entity, geom.V(-150, -120))
		r.run(10, right, jump)
		r.expect(a.c().Motion == components.Stunned && a.at().X < -15, "%s at %v", a.c().Motion, a.at().X)
		r.run(60)
		r.expect(a.c().VX == 0 && a.c().Motion == components.Idle, "still %s at %v px/s", a.c().Motion, a.c().VX)
	}
}

func TestASingleWallCanBeScaled(t *testing.T) {
	r, a := flat(t)
	r.block(4, -1000, 16, 1000)
	a.c().WallJump = true
	for range 5 {
		r.run(5, right, jump)
		r.until("the wall", func() bool { return a.c().WallAhead }, right, jump)
		r.run(1, right)
	}
	r.expect(a.at().Y < -100, "reached %v", a.at().Y)
}
