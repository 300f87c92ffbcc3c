package systems_test

import (
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

func TestRidersAreCarriedExactly(t *testing.T) {
	for _, how := range movers() {
		for _, kind := range []string{"solid", "one-way", "sloped"} {
			for _, speed := range []float64{7, 90, 700, 6000} {
				for degrees := 0.0; degrees < 360; degrees += 45 {
					r := newRig(t, "", how, kind, speed, degrees)
					platform := r.block(-40.3, 0.6, 80, 3)
					solid := part[components.Solid](platform)
					if solid.OneWay = kind == "one-way"; kind == "sloped" {
						solid.Points = []geom.Vec{{X: -40, Y: 0}, {X: 40, Y: 30}, {X: -40, Y: 30}}
					}
					var riders []actor
					var offsets []geom.Vec
					for i, s := range sizes() {
						riders = append(riders, r.npc(float64(i)*20.7-43, -1, s))
					}
					r.run(30)
					for _, a := range riders {
						offsets = append(offsets, a.at().Position().Sub(platform.at().Position()))
					}
					landings, start := record[systems.Landed](r), platform.at().Position()
					r.drive(platform, how, geom.Direction(degrees).Scale(speed))
					for tick := range 50 {
						if r.run(1); tick == 39 {
							r.halt(platform)
						}
						for i, a := range riders {
							r.expect(a.grounded() && a.c().Ground == platform.Entity && len(*landings) == 0, "rider %d lost its footing", i)
							r.near("the drift", a.at().Position().Sub(platform.at().Position()).Sub(offsets[i]).Length(), 0, 1e-5)
						}
					}
					r.near("the platform's travel", platform.at().Position().Sub(start).Length(), speed*40/60, 1e-5)
				}
			}
		}
	}
}

func TestARiderWalksAcrossPlatformsThatMoveTogether(t *testing.T) {
	for _, velocity := range []geom.Vec{{X: 50}, {X: -80, Y: 400}, {Y: -300}, {X: 200, Y: -33}, {Y: 60}} {
		for _, side := range []float64{-1, 1} {
			r := newRig(t, "", velocity, side)
			var first actor
			for i := range 12 {
				first = r.block(float64(i)*16-96, 0, 16, 8)
				r.drive(first, "path", velocity)
				part[components.Path](first).Paused = true
			}
			a, crushes := r.hero(0, 0), record[systems.Crushed](r)
			a.c().AccelerationTime = 0
			r.run(2)
			for e := range r.World.All() {
				part[components.Path](actor{e, r}).Paused = false
			}
			for range 40 {
				r.run(1, toward(side))
				r.expect(a.grounded() && len(*crushes) == 0, "grounded %v, crushes %v", a.grounded(), *crushes)
				r.near("y", a.at().Y, first.at().Y-8, 1e-5)
			}
			r.near("x", a.at().X, (velocity.X+side*110)*40/60, 1e-4)
		}
	}
}

func TestAPlatformPicksUpAndSetsDown(t *testing.T) {
	for _, how := range movers() {
		for _, oneWay := range []bool{false, true} {
			for _, speed := range []float64{20, 130, 1500} {
				r := newRig(t, "#.#", how, oneWay, speed)
				lift := r.block(16, 10.5, 16, 4)
				part[components.Solid](lift).OneWay = oneWay
				a := r.hero(15, 0)
				r.run(2)
				for _, way := range []float64{-1, 1} {
					r.drive(lift, map[bool]string{true: how, false: "script"}[way < 0], geom.V(0, way*speed))
					for range 60 {
						r.run(1)
						r.expect(a.grounded(), "not grounded at %v", a.box())
						r.near("y", a.at().Y, min(0, lift.at().Y-4), 1e-5)
					}
					r.halt(lift)
				}
			}
		}
	}
}

func TestAJumpOnARisingOrSinkingPlatformLeavesIt(t *testing.T) {
	for _, how := range movers() {
		for _, velocity := range []geom.Vec{{X: 80}, {X: -300}, {Y: -60}, {Y: -500}, {X: 40, Y: 50}} {
			r := newRig(t, "", how, velocity)
			platform := r.block(-20, 0, 40, 8)
			a := r.hero(0, 0)
			r.run(2)
			r.drive(platform, how, velocity)
			r.run(10)
			r.run(15, jump)
			r.expect(platform.at().Y-8-a.at().Y > 35, "only %v above the platform", platform.at().Y-8-a.at().Y)
			r.until("landing", a.grounded, jump)
			r.run(10)
			r.near("the place on the platform", a.at().X-platform.at().X, 0, math.Abs(velocity.X)/60+1e-6)
		}
	}
}

func TestAPlatformThatHasJustStoppedStillLendsItsSpeed(t *testing.T) {
	for _, wait := range []int{0, 3, 20} {
		r := newRig(t, "", wait)
		platform, a := r.block(-20, 0, 40, 8), r.hero(0, 0)
		r.run(2)
		r.drive(platform, "path", geom.V(200, 0))
		r.run(10)
		r.halt(platform)
		r.run(wait)
		r.run(1, jump)
		r.near("momentum", a.c().Momentum, map[bool]float64{true: 200}[wait < 6], 1e-6)
	}
}

func TestASolidPushesAndNeverPassesThrough(t *testing.T) {
	for _, how := range movers() {
		for _, speed := range []float64{10, 200, 10000} {
			for _, s := range sizes() {
				r := newRig(t, "", how, speed, s)
				r.block(-100, 0, 100000, 16)
				wall, a := r.block(-s.w/2-2, -50, 1, 50), r.npc(0, 0, s)
				r.run(2)
				r.drive(wall, how, geom.V(speed, 0))
				r.run(30)
				r.near("the wall", wall.at().X, -s.w/2-1.5+speed/2, 1e-5)
				r.near("the pushed side", a.box().Min.X, wall.at().X+0.5, 1e-4)
				r.expect(a.grounded(), "not grounded")
			}
		}
	}
}

func TestAClosingSolidCrushesOnceAndStopsShort(t *testing.T) {
	for _, how := range movers() {
		for _, speed := range []float64{30, 250, 10000} {
			for _, s := range sizes() {
				for _, way := range []geom.Vec{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
					r := newRig(t, "##### #...# #...# #...# #####", how, speed, s, way)
					press := r.block(16-48*way.X, 16-48*way.Y, 48, 48)
					a, crushes := r.npc(40.2, 64, s), record[systems.Crushed](r)
					r.run(2)
					r.drive(press, how, way.Scale(speed))
					for range int(48*60/speed) + 10 {
						r.run(1)
						r.expectFree(a)
						r.expect(geom.R(16, 16, 48, 48).Contains(a.box().Center()), "thrown out to %v", a.box())
					}
					r.expect(len(*crushes) == 1 && (*crushes)[0] == systems.Crushed{Entity: a.Entity, By: press.Entity}, "crushes: %v", *crushes)
					r.near("the gap left", press.at().Position().Sub(geom.V(40, 64)).Length(), math.Abs(way.X)*s.w+math.Abs(way.Y)*s.h, 0.01)
				}
			}
		}
	}
}

func TestCrushingKillsAndTheSolidGoesOn(t *testing.T) {
	r, a := flat(t)
	a.at().X, a.health().Invincible, a.health().RespawnTime = 100, true, 10
	press, hurts := r.block(80, -40, 40, 16), record[systems.Hurt](r)
	r.drive(press, "path", geom.V(0, 60))
	r.run(60)
	r.expect(a.health().Dead && len(*hurts) == 1 && (*hurts)[0].Cause == "crush", "hurts: %v", *hurts)
	r.expect(press.at().Y > 20, "the press waits at %v", press.at().Y)
}

func TestARiderIsScrapedOffNotCrushed(t *testing.T) {
	for _, how := range movers() {
		for _, oneWay := range []bool{false, true} {
			r := newRig(t, "", how, oneWay)
			platform, a, crushes := r.block(-20, 0, 40, 8), r.hero(0, 0), record[systems.Crushed](r)
			part[components.Solid](platform).OneWay = oneWay
			r.block(30, -100, 16, 100)
			r.block(-100, -60, 100, 16)
			r.run(2)
			r.drive(platform, how, map[bool]geom.Vec{false: {X: 90}, true: {Y: -90}}[oneWay])
			r.run(90)
			r.expect(len(*crushes) == 0 && !a.grounded() && a.at().Y > 0, "crushes %v, at %v", *crushes, a.box())
		}
	}
}

func TestDroppingThroughAMovingPlatform(t *testing.T) {
	for _, vy := range []float64{-200, -20, 0, 20, 100, 250} {
		r := newRig(t, "", vy)
		platform, a := r.block(-20, 0, 40, 8), r.hero(0, 0)
		part[components.Solid](platform).OneWay = true
		r.run(2)
		r.drive(platform, "script", geom.V(0, vy))
		r.run(5)
		r.run(120, down, jump)
		r.expect(a.at().Y > platform.at().Y, "is at %v, and the platform at %v", a.at().Y, platform.at().Y)
	}
}

func TestARiderStaysOnASeesaw(t *testing.T) {
	for _, oneWay := range []bool{false, true} {
		for _, rate := range []float64{0.02, 0.1} {
			for _, s := range sizes() {
				for _, x := range []float64{-50, 0, 33} {
					r := newRig(t, "", oneWay, rate, s, x)
					plank, a := r.block(-80, 0, 160, 6), r.npc(x, 0, s)
					part[components.Solid](plank).OneWay = oneWay
					r.run(2)
					r.inside = func() { plank.at().Rotation = 35 * math.Sin(float64(r.Ticks-2)*rate) }
					for range 315 {
						r.run(1)
						r.expect(a.grounded(), "not grounded at %v", a.box())
						r.expectFree(a)
					}
					r.inside = func() { plank.at().Rotation = 0 }
					r.run(2)
					r.near("x", a.at().X, x, 3)
				}
			}
		}
	}
}

func TestSolidsThatChangeOrGoAreNoticed(t *testing.T) {
	for name, change := range map[string]func(*rig, actor){
		"despawn":  func(r *rig, a actor) { r.World.Despawn(a.Entity) },
		"disable":  func(_ *rig, a actor) { part[components.Solid](a).Disabled = true },
		"shrink":   func(_ *rig, a actor) { part[components.Solid](a).Width = 4 },
		"teleport": func(r *rig, a actor) { r.Teleport(a.Entity, geom.V(500, 8)) },
	} {
		r := newRig(t, "", name)
		platform, a := r.block(-20, 0, 40, 8), r.hero(12, 0)
		r.run(5)
		change(r, platform)
		r.run(10)
		r.expect(!a.grounded() && a.at().Y > 5 && a.at().X == 12, "is at %v", a.box())
	}
}

func TestASolidThatAppearsLateMovesTheCharacterOut(t *testing.T) {
	r, a := flat(t)
	door := r.block(-2, -40, 16, 40)
	part[components.Solid](door).Disabled = true
	r.run(5)
	r.after = func() { part[components.Solid](door).Disabled = false }
	r.run(2)
	r.near("x", a.at().X, -6, 1e-4)
}

func TestABadOutlineNamesItsEntity(t *testing.T) {
	r := newRig(t, "")
	part[components.Identity](r.polygon(0, 0, geom.V(0, 0), geom.V(9, 9), geom.V(9, 0), geom.V(0, 9))).Name = "bow"
	err := r.step()
	r.expect(err != nil && strings.Contains(err.Error(), `"bow": the outline crosses itself`), "error: %v", err)
}

func TestACharacterThatIsASolidWalksAndCarries(t *testing.T) {
	for _, oneWay := range []bool{false, true} {
		r, rider := flat(t, oneWay)
		turtle := r.npc(0, 0, size{16, 16})
		part[components.Solid](turtle).OneWay = oneWay
		rider.at().Y = -30
		r.run(30)
		r.near("the turtle's drift", turtle.at().Position().Length(), 0, 0)
		turtle.c().MoveX = 1
		for tick := range 90 {
			turtle.c().HoldJump = tick > 10
			r.run(1)
			r.expect(rider.grounded() && !turtle.c().WallAhead, "the rider is at %v and the turtle at %v", rider.box(), turtle.box())
			r.near("the rider's drift", rider.at().Position().Sub(turtle.at().Position().Add(geom.V(0, -16))).Length(), 0, 1e-5)
		}
		r.expect(turtle.at().X > 150, "the turtle reached %v", turtle.at().X)
	}
}

func TestNoShapeCrushesSomeoneWhoHasRoom(t *testing.T) {
	for _, lean := range []float64{-80, -30, -8, 8, 30, 80} {
		for _, speed := range []float64{20, 200, 900} {
			for _, slope := range []float64{-20, 0, 20} {
				for _, s := range sizes() {
					r := newRig(t, "", lean, speed, slope, s)
					r.terrain(geom.V(-300, -300*tan(slope)), geom.V(3000, 3000*tan(slope)))
					plough := r.polygon(-70, -70*tan(slope), geom.V(-200, -50), geom.V(lean, -50), geom.V(-lean/5, 10), geom.V(-200, 10))
					a, crushes := r.npc(40, -40, s), record[systems.Crushed](r)
					r.run(30)
					r.drive(plough, "path", geom.Direction(slope).Scale(speed))
					for range int(140*60/speed) + 10 {
						r.run(1)
						r.expect(len(*crushes) == 0, "crushed at %v", a.box())
					}
					r.expectFree(a)
				}
			}
		}
	}
}

func TestACrushersCornerIsSlippedRound(t *testing.T) {
	for _, lifted := range []bool{false, true} {
		for _, speed := range []float64{20, 300, 3000} {
			for _, clip := range []float64{0.1, 4, 4.1} {
				r := newRig(t, "", lifted, speed, clip)
				floor, ceiling := r.block(-50, 0, 100, 16), r.block(4-clip, -40, 30, 20)
				a, crushes := r.hero(0, 0), record[systems.Crushed](r)
				r.run(2)
				if lifted {
					r.drive(floor, "path", geom.V(0, -speed))
				} else {
					r.drive(ceiling, "path", geom.V(0, speed))
				}
				r.run(40)
				r.expect(len(*crushes) == 0 == (clip <= 4) && a.grounded() && math.Abs(a.at().X) <= 4, "crushes %v, at %v", *crushes, a.box())
			}
		}
	}
}

func TestARiderSpawnedOnAMovingPlatformIsCarriedFromTheFirstTick(t *testing.T) {
	for _, how := range movers() {
		for _, velocity := range []geom.Vec{{X: 90}, {Y: 900}, {X: -40, Y: -900}} {
			r := newRig(t, "", how, velocity)
			platform, a := r.block(-20, 0, 40, 8), r.hero(0, 0)
			r.must(r.driver.CatchUp())
			r.drive(platform, how, velocity)
			for range 5 {
				r.run(1)
				r.expect(a.grounded(), "not grounded")
				r.near("the drift", a.at().Position().Sub(platform.at().Position().Add(geom.V(0, -8))).Length(), 0, 1e-5)
			}
		}
	}
}

func TestATurningArmSweepsACharacterAside(t *testing.T) {
	for _, spin := range []float64{-300, -40, 40, 300} {
		for _, s := range sizes()[2:] {
			r := newRig(t, "", spin, s)
			r.block(-1000, 0, 2000, 16)
			// It hangs from its pivot and reaches into the floor, so that it pushes up and away.
			arm := r.polygon(0, -30, geom.V(-3, 0), geom.V(3, 0), geom.V(3, 60), geom.V(-3, 60))
			a, crushes := r.npc(-geom.Sign(spin)*20, 0, s), record[systems.Crushed](r)
			r.run(2)
			part[components.Velocity](arm).Spin = spin
			for range int(80 * 60 / math.Abs(spin)) {
				r.run(1)
				r.expectFree(a)
			}
			r.expect(len(*crushes) == 0 && math.Abs(a.at().X) > 22, "crushes %v, at %v", *crushes, a.box())
		}
	}
}
