package systems_test

import (
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

const hills = `
#........................................#
#........................................#
#........................................#
#........................................#
#........./\............/###\............#
#......../##\......../\/#####\...........#
#......./####\/\..../#########\..........#
##########################################`

// ridges adds two crests and a valley, all at one angle, from x = 100 to 420.
func ridges(r *rig, degrees float64) {
	top := 112 - 80*tan(degrees)
	r.terrain(geom.V(-2000, 112), geom.V(100, 112), geom.V(180, top), geom.V(260, 112), geom.V(340, top), geom.V(420, 112), geom.V(3000, 112))
}

// eachLandscape visits hills of tiles, and of polygons at many angles, with the max_slope that walks them.
func eachLandscape(t *testing.T, visit func(build func(label ...any) *rig, maxSlope float64)) {
	visit(func(label ...any) *rig { return newRig(t, hills, "tiles", label) }, 50)
	for _, degrees := range []float64{1, 7, 18.5, 26.565, 33, 45, 50, 61, 75, 84} {
		visit(func(label ...any) *rig {
			r := newRig(t, "", degrees, label)
			ridges(r, degrees)
			return r
		}, max(degrees, 50))
	}
}

func TestStandingOnASlopeDoesNotMove(t *testing.T) {
	eachLandscape(t, func(build func(...any) *rig, maxSlope float64) {
		r := build()
		var all []actor
		for i := range 20 {
			a := r.npc(101+float64(i)*15.87, -700, sizes()[i%5])
			a.c().MaxSlope = maxSlope
			all = append(all, a)
		}
		r.run(200)
		var rested []geom.Vec
		for i, a := range all {
			r.near("x after landing", a.at().X, 101+float64(i)*15.87, 0)
			rested = append(rested, a.at().Position())
		}
		for range 600 {
			r.run(1)
			for i, a := range all {
				r.expect(a.grounded() && a.at().Position() == rested[i], "moved from %v to %v", rested[i], a.at().Position())
			}
		}
	})
}

func TestRunningOverHillsStaysGroundedAtFullSpeed(t *testing.T) {
	eachLandscape(t, func(build func(...any) *rig, maxSlope float64) {
		for _, s := range sizes() {
			for _, speed := range []float64{47, 110, 333, 2000} {
				r := build(s, speed)
				a := r.player(60.3, 112, s)
				c := a.c()
				c.RunSpeed, c.MaxSlope, c.AccelerationTime, c.BrakeTime = speed, maxSlope, 0, 0
				for _, side := range []float64{1, -1} {
					for x := a.at().X; side > 0 && x < 520 || side < 0 && x > 70; x = a.at().X {
						r.run(1, toward(side))
						r.expect(a.grounded() && !a.c().WallAhead, "at %v: grounded %v, wall %v", a.box(), a.grounded(), a.c().WallAhead)
						r.near("the step", a.at().X-x, side*speed/60, 1e-4)
					}
					r.near("y on the flat", a.at().Y, 112, 1e-4)
				}
			}
		}
	})
}

func TestTooSteepASlopeIsAWallAndASlide(t *testing.T) {
	for _, degrees := range []float64{51, 60, 75, 88} {
		for _, s := range sizes() {
			r := newRig(t, "", degrees, s)
			ridges(r, degrees)
			walker, dropped, wedged := r.player(50, 112, s), r.npc(150, 110-80*tan(degrees), s), r.npc(240, 110-80*tan(degrees), s)
			r.run(120+int(30*tan(degrees)), right)
			r.expect(walker.grounded() && walker.c().WallAhead, "the walker is at %v, with no wall ahead", walker.box())
			r.near("the walker's front", walker.box().Max.X, 100, 1e-3)
			r.near("the slider's feet", dropped.at().Y, 112, 1e-3)
			r.expect(dropped.grounded() && wedged.grounded(), "grounded: below the slope %v, in the notch %v", dropped.grounded(), wedged.grounded())
			r.near("x in the notch", wedged.at().X, 260, 1e-2)
		}
	}
}

func TestJumpingDoesNotScaleASteepSlope(t *testing.T) {
	for _, degrees := range []float64{55, 65, 80} {
		r := newRig(t, "", degrees)
		r.terrain(geom.V(-100, 0), geom.V(100, 0), geom.V(500, -400*tan(degrees)))
		a := r.hero(60, 0)
		for range 20 {
			r.run(25, right, jump)
			r.run(1, right)
			r.expect(a.at().Y > -54, "climbed to %v", a.at().Y)
		}
	}
}

func TestTileSeamsCannotBeFelt(t *testing.T) {
	for _, origin := range []geom.Vec{{}, {X: 0.1, Y: 0.7}, {X: -100003.3, Y: 900001.9}} {
		for _, s := range sizes() {
			for _, speed := range []float64{30, 110, 960} {
				r := newRig(t, "", origin, s, speed)
				r.lay([]string{strings.Repeat("#", 70) + strings.Repeat("-", 70)}, origin)
				a := r.player(origin.X+1100-speed, origin.Y, s)
				a.c().RunSpeed, a.c().VX = speed, speed
				for range 120 {
					r.run(1, right)
					c := a.c()
					r.expect(c.Grounded && !c.WallAhead && !c.LedgeAhead && c.VX == speed, "on the floor: %+v", *c)
					r.near("y", a.at().Y, origin.Y, 1e-6)
				}
				r.near("x", a.at().X, origin.X+1100+speed, 1e-4)

				r = newRig(t, "", "wall", origin, s, speed)
				r.lay(strings.Fields(strings.Repeat("# ", 200)), origin)
				pressed, loose := r.player(origin.X-s.w/2, origin.Y+200, s), r.npc(origin.X-100, origin.Y+200, s)
				for _, a := range []actor{pressed, loose} {
					a.c().MaxFallSpeed, a.c().VY = speed, -400
				}
				for range 120 {
					r.run(1, right)
					r.expect(!pressed.grounded() && pressed.c().WallAhead, "on the wall: %+v", *pressed.c())
					r.near("y beside the wall", pressed.at().Y, loose.at().Y, 1e-4)
				}
			}
		}
	}
}

func TestNoSpeedPassesAThinWall(t *testing.T) {
	for _, speed := range []float64{100, 777, 3000, 10000, 100000} {
		for i, s := range sizes() {
			for _, way := range []geom.Vec{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {X: 1, Y: 1}, {X: -1, Y: -0.3}} {
				r := newRig(t, "", speed, s, way)
				r.block(-101, -101, 202, 1)
				r.block(-101, 100, 202, 1)
				r.block(-101, -101, 1, 202)
				r.block(100, -101, 1, 202)
				a := r.npc(float64(i)*0.37, float64(i)*1.3, s)
				a.c().MaxFallSpeed, a.c().AirControl, a.c().FallGravity = 1e5, 0, 0
				for range int(100*60/speed) + 20 {
					r.Launch(a.Entity, way.Scale(speed))
					r.run(1)
					r.expect(a.box().Union(geom.R(-100, -100, 200, 200)).Size().Length() < 200*math.Sqrt2+1e-4, "escaped to %v", a.box())
				}
				b := a.box()
				r.near("the leading edge", max(b.Max.X*way.X, b.Min.X*way.X, b.Max.Y*way.Y, b.Min.Y*way.Y), 100, 1e-4)
			}
		}
	}
}

func TestStepsAreWalkedUpAndDownToTheirLimit(t *testing.T) {
	for _, limit := range []float64{2, 4.5, 8} {
		for _, height := range []float64{0.25, limit - 0.1, limit, limit + 0.1} {
			for _, speed := range []float64{5, 110, 600} {
				r := newRig(t, "", limit, height, speed)
				r.block(-500, 0, 3000, 16)
				r.block(10, -height, 10, height)
				a := r.hero(0, 0)
				a.c().StepHeight, a.c().RunSpeed = limit, speed
				for range int(40*60/speed) + 10 {
					r.run(1, right)
					r.expect(a.grounded() && (height > limit || !a.c().WallAhead), "at %v: %+v", a.box(), *a.c())
				}
				r.expect(a.at().X > 30 == (height <= limit), "ended at %v", a.at().X)
			}
		}
	}
}

func TestRunningStartsAndStopsOnTime(t *testing.T) {
	for _, speed := range []float64{20, 110, 500} {
		for _, ticks := range []int{1, 6, 30} {
			r := newRig(t, "", speed, ticks)
			r.block(-5000, 0, 10000, 16)
			a := r.hero(0, 0)
			a.c().RunSpeed, a.c().AccelerationTime, a.c().BrakeTime = speed, float64(ticks)/60, float64(2*ticks)/60
			r.near("ticks to full speed", float64(r.until("full speed", func() bool { return a.c().VX > speed-1e-6 }, right)), float64(ticks), 0)
			r.expect(a.c().Motion == components.Running, "motion is %s", a.c().Motion)
			r.near("ticks to rest", float64(r.until("rest", func() bool { return a.c().VX < 1e-6 })), float64(2*ticks), 0)
		}
	}
}

func TestIceSlidesAndConveyorsCarry(t *testing.T) {
	last := -1.0
	for _, slip := range []float64{0, 0.5, 0.9, 0.97} {
		r := newRig(t, "", slip)
		part[components.Solid](r.block(-5000, 0, 10000, 16)).Slip = slip
		a := r.hero(0, 0)
		a.c().VX = 110
		r.until("rest", func() bool { return a.c().VX == 0 })
		r.expect(a.at().X > 1.8*last, "slid %v, and %v on less slippery ground", a.at().X, last)
		last = a.at().X
	}
	for _, belt := range []float64{-200, -30, 45} {
		r := newRig(t, "", belt)
		part[components.Solid](r.block(-5000, 0, 10000, 16)).Conveyor = belt
		a := r.hero(0, 0)
		r.run(60)
		r.near("x after a second", a.at().X, belt, 1e-6)
		r.expect(a.c().Motion == components.Idle, "motion is %s", a.c().Motion)
		r.run(90, jump)
		r.near("x after a jump", a.at().X, belt*2.5, 1e-6)
		r.run(30, right)
		x := a.at().X
		r.run(60, right)
		r.near("a second's run", a.at().X-x, belt+110, 1e-6)
	}
}

func TestSpawningInASolidMovesToTheNearestFreeSpot(t *testing.T) {
	for _, s := range sizes() {
		for _, depth := range []float64{0.01, 0.9, 7, 30} {
			for _, c := range []struct{ inside, free geom.Vec }{
				{geom.V(80, depth), geom.V(80, 0)},
				{geom.V(depth-s.w/2, 100), geom.V(-s.w/2, 100)},
				{geom.V(160-depth+s.w/2, 100), geom.V(160+s.w/2, 100)},
				{geom.V(80, 160+s.h-depth), geom.V(80, 160+s.h)},
			} {
				r := newRig(t, strings.Repeat("########## ", 10), s, c)
				a := r.npc(c.inside.X, c.inside.Y, s)
				a.c().FallGravity = 0
				r.run(1)
				r.near("the distance from the nearest free spot", a.at().Position().Sub(c.free).Length(), 0, 1e-4)
				r.expect(len(r.warnings) == 0, "warned: %v", r.warnings)
			}
		}
	}
}

func TestSpawningDeepInASolidWarnsOnceByName(t *testing.T) {
	r := newRig(t, "")
	r.block(-1000, -1000, 2000, 2000)
	a := r.hero(0, 0)
	part[components.Identity](a).Name = "mole"
	r.run(30, right, jump)
	r.expect(len(r.warnings) == 1 && strings.Contains(r.warnings[0].Error(), `"mole"`), "warnings: %v", r.warnings)
}

func TestASpeedThatIsNotANumberIsAnError(t *testing.T) {
	r := newRig(t, "")
	r.hero(0, 0).c().VX = math.NaN()
	err := r.step()
	r.expect(err != nil && strings.Contains(err.Error(), "not a number"), "error: %v", err)
}

func TestPatrolTurnsOnlyAtLedgesAndWalls(t *testing.T) {
	patrol := func(r *rig, s size, speed, maxSlope, from, to float64) {
		a := r.npc(80, 112, s)
		a.c().RunSpeed, a.c().MaxSlope, a.c().MoveX = speed, maxSlope, 1
		landings := record[systems.Landed](r)
		for turns := 0; turns < 3; {
			r.run(1)
			c, b := a.c(), a.box()
			r.expect(c.Grounded && len(*landings) == 0 && r.Ticks < 5000, "fell or stuck at %v", b)
			if c.WallAhead || c.LedgeAhead {
				early := 1.01 + max(0, speed*0.064-s.w) // time to brake
				r.expect(c.MoveX > 0 && b.Max.X > to-early || c.MoveX < 0 && b.Min.X < from+early, "turned at %v: wall %v, ledge %v", b, c.WallAhead, c.LedgeAhead)
				c.MoveX, turns = -c.MoveX, turns+1
			}
		}
	}
	for _, s := range sizes() {
		for _, speed := range []float64{40, 110, 250} {
			patrol(newRig(t, hills, "tiles", s, speed), s, speed, 50, 16, 656)
			for _, degrees := range []float64{0.5, 12, 30, 45, 50, 70} {
				r, top := newRig(t, "", degrees, s, speed), 112-40*tan(degrees)
				r.terrain(geom.V(50, 112), geom.V(100, 112), geom.V(140, top), geom.V(180, 112), geom.V(220, top), geom.V(260, top))
				patrol(r, s, speed, max(degrees, 50), 50, 260)
			}
		}
	}
}

func TestSlopeAndSinkDescribeTheGround(t *testing.T) {
	for _, degrees := range []float64{-45, -20, 0, 10, 50} {
		for _, s := range sizes() {
			r := newRig(t, "", degrees, s)
			ground := r.terrain(geom.V(-100, -100*tan(degrees)), geom.V(100, 100*tan(degrees)))
			a := r.npc(0, -20, s)
			r.run(40)
			r.near("slope", a.c().Slope, degrees, 1e-6)
			r.near("the drawn feet", a.at().Y+a.c().Sink, 0, 1e-3)
			r.expect(a.c().Ground == ground.Entity, "ground is %v", a.c().Ground)
		}
	}
}

func TestASmoothHillOfManyPointsIsRunWithoutASnag(t *testing.T) {
	for _, spacing := range []float64{1, 3, 10} {
		r := newRig(t, "", spacing)
		var surface []geom.Vec
		for x := -50.0; x < 500; x += spacing {
			surface = append(surface, geom.V(x, 30*math.Cos(x/30)))
		}
		r.terrain(surface...)
		a := r.hero(0, 0)
		a.c().StepHeight, a.c().AccelerationTime = 0, 0
		r.until("landing", a.grounded)
		for x := a.at().X; x < 450; x = a.at().X {
			r.run(1, right)
			r.expect(a.grounded() && !a.c().WallAhead && !a.c().LedgeAhead, "stumbled at %v", a.box())
			r.near("the step", a.at().X-x, 110.0/60, 1e-4)
		}
	}
}
