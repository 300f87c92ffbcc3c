package systems_test

import (
	"math"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
	"github.com/bound-engine/bound/systems"
)

// depthInBodies returns how far a character is inside any dynamic body.
func (r *rig) depthInBodies(a actor) (deepest float64) {
	r.Physics.EachWayOut(a.box(), physics.Filter{OnlyDynamic: true, SkipOneWay: true, As: physics.CharacterLayer},
		func(_ physics.Collider, _ geom.Vec, depth float64) { deepest = max(deepest, depth) })
	return deepest
}

func TestACrateIsPushedAcrossSeamsWithoutSnagOrHop(t *testing.T) {
	for _, s := range []size{{8, 14}, {5.5, 9.25}, {23, 40}} {
		for _, crateSize := range []size{{16, 16}, {8, 8}, {30, 10}} {
			for _, speed := range []float64{-110, 60, 200} {
				r, side := yard(t, s, crateSize, speed), geom.Sign(speed)
				hero, crate := r.player(480-side*40.3, 160, s), r.crate(480, 160, crateSize.w, crateSize.h)
				hero.c().RunSpeed, hero.c().AccelerationTime = math.Abs(speed), math.Abs(speed)/1200
				r.run(40)
				r.until("meeting it", func() bool { return crate.at().X != 480 && crate.body().VX*side > 5 }, toward(side))
				for tick := range 100 {
					x := crate.at().X
					r.run(1, toward(side))
					r.expect(hero.grounded() && hero.at().Y == 160 && hero.c().Motion == components.Running, "the hero is %s at %v", hero.c().Motion, hero.at().Y)
					r.near("the crate's height", crate.at().Y, 160, 0.1)
					r.near("its tilt", crate.at().Rotation, 0, 0.5)
					if r.near("the overlap", r.depthInBodies(hero), 0, 0.01); tick > 60 {
						r.near("its speed", (crate.at().X-x)*60, speed, math.Abs(speed)*0.15)
					}
				}
			}
		}
	}
}

func TestAHeavyCrateAndOneAgainstAWallStayPut(t *testing.T) {
	for _, walled := range []bool{true, false} {
		r := yard(t, walled)
		hero, crate := r.hero(100, 160), r.crate(140, 160, 16, 16)
		if crate.body().Mass = 10; walled {
			crate.body().Mass = 0.1
			r.block(148, 100, 1, 60)
		}
		r.run(180, right)
		r.near("the crate", crate.at().X, 140, 2)
		r.near("the gap", crate.at().X-hero.at().X, 12, 0.1)
		r.expect(hero.c().WallAhead && hero.grounded(), "the hero has %+v", *hero.c())
	}
}

func TestStandingOnACrateIsStillAndLetsItSleep(t *testing.T) {
	for _, mass := range []float64{0.05, 1, 50} {
		r := yard(t, mass)
		r.crate(100, 160, 16, 16).body().Mass = mass
		crate, hero := r.crate(100, 144, 16, 16), r.hero(103, 60)
		crate.body().Mass = mass
		landings := record[systems.Landed](r)
		r.run(200)
		at := hero.at().Position()
		r.run(100)
		r.expect(hero.at().Position() == at && hero.c().Ground == crate.Entity && crate.body().Asleep, "it went from %v to %v; asleep: %v", at, hero.at().Position(), crate.body().Asleep)
		r.expect(len(*landings) == 1 && (*landings)[0].Speed > 250, "landings: %+v", *landings)
		r.run(1, jump)
		r.until("the top", func() bool { return hero.c().VY >= 0 }, jump)
		r.near("the jump", at.Y-hero.at().Y, 52, 1)
	}
}

func TestSlidingDownAnUnevenStackFindsNoLedge(t *testing.T) {
	r := yard(t)
	for i := range 5 {
		r.crate(100+0.1*float64(i), float64(160-16*i), 16, 16).body().Mass = 30
	}
	hero := r.hero(88, 95)
	r.until("landing", hero.grounded, right)
	r.near("the height", hero.at().Y, 160, 0)
}

func TestACharacterWeighsDownASeesaw(t *testing.T) {
	for mass, sinks := range map[float64]bool{0.5: false, 2: true} {
		r := yard(t, mass)
		plank := r.crate(200, 146, 120, 4)
		plank.joint().Lower, plank.joint().Upper = -12, 12
		r.crate(245, 142, 16, 16)
		r.run(90)
		r.near("the tilt under the crate", plank.at().Rotation, 12, 0.5)
		hero := r.hero(155, 130)
		hero.c().Mass = mass
		r.until("landing", hero.grounded)
		for range 150 {
			r.run(1)
			r.expect(hero.c().Ground == plank.Entity, "it lost its footing: %s", hero.c().Motion)
		}
		r.expect(sinks == (plank.at().Rotation < -11.5) && sinks != (plank.at().Rotation > 11.5), "the plank is at %v", plank.at().Rotation)
		r.near("the hero's place", hero.at().X, 155, 3)
	}
}

func TestCrossingABridge(t *testing.T) {
	for _, speed := range []float64{40, 110, 220} {
		for _, mass := range []float64{1, 5} {
			r := newRig(t, "#####..........#####", speed, mass)
			bridge := actor{r.Spawn("bridge", geom.V(80, 0)), r}
			part[components.Bridge](bridge).ToX = 160
			hero := r.hero(40, 0)
			hero.c().RunSpeed, hero.c().Mass = speed, mass
			r.run(60)
			for _, side := range []float64{1, -1} {
				ticks := r.until("crossing", func() bool {
					r.expect(hero.grounded(), "it is in the air at %v", hero.at().Position())
					return (hero.at().X-160)*side > 110
				}, toward(side))
				r.expect(float64(ticks) < 1.1*235/speed*60+8, "it took %d ticks", ticks)
			}
			quarter := actor{r.PartsOf(bridge.Entity)[3], r}
			r.run(300)
			unloaded := quarter.at().Y
			r.Teleport(hero.Entity, geom.V(quarter.at().X, -5))
			r.run(400)
			r.expect(hero.grounded() && quarter.at().Y > unloaded+0.3, "the plank went from %v to %v", unloaded, quarter.at().Y)
			at := hero.at().Position()
			r.run(60)
			r.near("the creep", hero.at().Position().Sub(at).Length(), 0, 0.1)
		}
	}
}

func TestRidingBodies(t *testing.T) {
	for _, kind := range []components.BodyKind{components.Dynamic, components.Kinematic} {
		for _, velocity := range []geom.Vec{{X: 80}, {Y: -120}, {X: -300, Y: 200}} {
			r := newRig(t, "", kind, velocity)
			raft, hero := r.crate(0, 8, 60, 8), r.hero(10, 0)
			raft.body().Kind, raft.body().GravityScale, raft.body().Mass, raft.body().FixedRotation = kind, 0, 1000, true
			r.run(5)
			for tick := range 120 {
				share := min(float64(tick)/30, 1)
				raft.body().VX, raft.body().VY = velocity.X*share, velocity.Y*share
				r.run(1)
				r.expect(hero.c().Ground == raft.Entity, "it is %s", hero.c().Motion)
				r.near("the drift", hero.at().Position().Sub(raft.at().Position()).Sub(geom.V(10, -8)).Length(), 0, 0.01)
			}
			r.run(1, jump)
			r.near("the momentum", hero.c().Momentum, velocity.X, 1)
		}
	}
}

func TestAFallingCrateHitsACharacter(t *testing.T) {
	for _, mass := range []float64{0.2, 1, 20} {
		for _, height := range []float64{20, 300} {
			r := yard(t, mass, height)
			hero, crate := r.hero(100, 160), r.crate(100, 160-height, 16, 16)
			crate.body().Mass, crate.body().Damage = mass, 1
			hero.health()
			impacts := record[systems.Impacted](r)
			for range 120 {
				r.run(1)
				r.near("the hero's move", hero.at().Position().Sub(geom.V(100, 160)).Length(), 0, 0.5)
			}
			r.near("the crate on its head", crate.at().Y, 146, 0.5)
			r.expect(len(*impacts) >= 2 && (hero.health().Current == 2) == (height > 100), "it has %v health after %+v", hero.health().Current, *impacts)
			r.run(120, right)
			r.expect(hero.at().X > 250 && hero.health().Current >= 2, "it is pinned at %v", hero.at().X)
		}
	}
}

func TestAHeavyBallShovesACharacterButNeverIntoAWall(t *testing.T) {
	for _, speed := range []float64{100, 600, 3000} {
		r := yard(t, speed)
		r.block(200, 0, 1, 160)
		hero, ball := r.hero(180, 160), r.crate(120, 160, 24, 24)
		ball.body().Shape, ball.body().Mass, ball.body().VX, ball.body().Friction = components.ShapeCircle, 8, speed, 0
		for range 90 {
			r.run(1)
			r.expectFree(hero)
			r.expect(ball.at().X < hero.at().X && hero.at().X <= 196, "the ball is at %v and the hero at %v", ball.at().Position(), hero.at().Position())
		}
		r.expect(hero.at().X > 190, "it was only moved to %v", hero.at().X)
	}
}

func TestASeesawFlingsACharacter(t *testing.T) {
	r := yard(t)
	plank := r.crate(200, 142, 120, 4)
	plank.joint().Lower, plank.joint().Upper = -15, 15
	hero := r.hero(150, 138)
	r.run(90)
	r.crate(245, 0, 16, 16).body().Mass = 15
	r.until("flying", func() bool { return hero.at().Y < 70 })
}

func TestJumpingIntoALightBodyKnocksItUp(t *testing.T) {
	r := yard(t)
	hero, ball := r.hero(100, 160), r.crate(100, 146, 20, 6)
	ball.body().Mass = 0.2
	bumps := record[systems.Bumped](r)
	r.run(60)
	r.run(15, jump)
	r.expect(hero.at().Y < 135 && ball.at().Y < 122 && len(*bumps) == 1, "they are at %v and %v, after %d bumps", hero.at().Y, ball.at().Y, len(*bumps))
}

func TestATurningSolidLendsItsSpeed(t *testing.T) {
	r := newRig(t, "")
	wheel, hero := r.polygon(0, 0, geom.V(-90, -50), geom.V(90, -50), geom.V(0, 9)), r.hero(0, -50)
	r.run(2)
	part[components.Velocity](wheel).Spin = 30
	r.run(3)
	r.run(1, jump)
	r.near("the momentum", hero.c().Momentum, 50*30*math.Pi/180, 0.5)
}

func TestAPlayerWithNoHealthReturnsFromAPit(t *testing.T) {
	r := newRig(t, "... ##.")
	r.driver.EnterLevel(r.thing(0, 0).Entity, geom.R(0, 0, 48, 32))
	hero, hurts := r.hero(8, 16), record[systems.Hurt](r)
	r.until("falling", func() bool { return len(*hurts) > 0 }, right)
	r.run(30)
	r.expect(len(*hurts) == 1 && (*hurts)[0].Cause == "pit" && hero.at().Position() == geom.V(8, 16), "it is at %v after %+v", hero.at().Position(), *hurts)
}

func TestSwingingIsAPendulumAndLettingGoKeepsItsSpeed(t *testing.T) {
	for _, length := range []float64{40, 120} {
		r := newRig(t, "", length)
		start := geom.Direction(150).Scale(length)
		hero := r.hero(start.X, start.Y+7)
		r.Tether(hero.Entity, geom.Vec{}, ecs.Entity{})
		r.until("the far side", func() bool {
			r.near("the line", hero.box().Center().Length(), length, 0.1)
			r.expect(hero.c().Motion == components.Swinging, "it is %s", hero.c().Motion)
			return hero.at().X > 0 && hero.c().VX <= 0
		})
		r.near("the height regained", hero.box().Center().Y, start.Y, 0.03*length)
		r.until("the bottom", func() bool { return hero.at().X < 0 })
		speed := hero.c().VX
		r.LetGo(hero.Entity)
		r.run(20)
		x := hero.at().X
		r.run(1)
		r.near("the speed across", (hero.at().X-x)*60, speed, 1e-6)
		r.expect(speed < -150 && !hero.tether().Attached, "it went at %v", speed)
	}
}

func TestReelingPumpingAndJumpingOff(t *testing.T) {
	r := yard(t)
	r.block(0, 30, 400, 10)
	hero := r.hero(200, 160)
	r.run(2)
	r.expect(!r.ShootTether(hero.Entity, geom.V(1, -0.2)) && r.ShootTether(hero.Entity, geom.V(0, -1)), "the wrong shot held")
	r.near("the anchor", hero.tether().Y, 40, 1e-6)
	r.run(60, right)
	r.expect(hero.box().Center().Sub(geom.V(200, 40)).Length() < 113.5, "it ran off to %v", hero.at().Position())
	r.until("coming back", hero.grounded)
	r.run(200)
	before := hero.tether().Length
	r.run(30, up)
	r.near("the length", hero.tether().Length, before-35, 2)
	r.expect(!hero.grounded(), "it was not lifted")
	widest := 0.0
	for range 200 {
		r.run(1, toward(hero.c().VX))
		widest = max(widest, math.Abs(hero.at().X-200))
	}
	r.expect(widest > 55, "pumping reached only %v", widest)
	r.run(200, up)
	r.near("the shortest length", hero.tether().Length, 8, 0.01)
	r.until("landing", hero.grounded, down)
	r.run(30, up)
	jumps := record[systems.Jumped](r)
	r.run(1, jump)
	r.expect(!hero.tether().Attached && hero.c().VY < -100 && len(*jumps) == 1 && (*jumps)[0].From == "tether", "jumping gave %+v", *jumps)
}

func TestATetherPullsWhatItHoldsAndGoesWithIt(t *testing.T) {
	r := yard(t, "dragging")
	hero, crate := r.hero(200, 160), r.crate(150, 160, 16, 16)
	r.run(2)
	r.expect(r.ShootTether(hero.Entity, geom.V(-1, 0)) && hero.tether().To == crate.Entity, "it missed")
	r.run(120, right)
	r.expect(crate.at().X > 250 && hero.grounded(), "the crate is at %v", crate.at().X)
	r.near("the distance", hero.at().X-crate.at().X, 50, 3)
	r.World.Despawn(crate.Entity)
	r.run(1)
	r.expect(!hero.tether().Attached, "it holds nothing")

	r = newRig(t, "", "a rope")
	rope, hero := r.Spawn("rope", geom.Vec{}), r.hero(-40, 60)
	r.run(1)
	r.Tether(hero.Entity, geom.V(0, 44), r.PartsOf(rope)[5])
	reach := 44 + hero.tether().Length
	for range 400 {
		r.run(1)
		r.expect(hero.box().Center().Length() < reach+1, "it hangs at %v", hero.box().Center())
	}
	r.near("the reach", hero.box().Center().Length(), reach, 2)

	r = newRig(t, "", "a lift")
	lift, hero := r.block(-10, -10, 20, 10), r.hero(0, 57)
	r.run(1)
	r.ShootTether(hero.Entity, geom.V(0, -1))
	r.drive(lift, "path", geom.V(0, -60))
	r.run(120)
	r.near("the height", hero.at().Y-lift.at().Y, hero.tether().Length+7, 1.1)
}

func TestCrawlingGoesRoundEveryCorner(t *testing.T) {
	levels := map[string]string{
		"a room":    `######## #......# #......# #......# #......# #......# #......# ########`,
		"a cave":    `########## #...##...# #...##...# #........# ###......# #......### #......### #\.../#### ##########`,
		"an island": `.......... .......... .......... .......... .......... .......... .......... ..####.... ..######.. ...##.....`,
	}
	for name, level := range levels {
		for _, s := range []size{{8, 14}, {10, 8}, {1, 1}, {13.5, 13.5}} {
			for _, speed := range []float64{-70, 33, 400} {
				r := newRig(t, level, name, s, speed)
				hero := r.player(56, 110, s)
				hero.c().Crawl, hero.c().CrawlSpeed = true, math.Abs(speed)
				r.until("landing", hero.grounded)
				turned, tilt := 0.0, 0.0
				for ticks := 0; math.Abs(turned) < 715; ticks++ {
					at := hero.at().Position()
					r.run(1, toward(speed))
					r.expectFree(hero)
					motion := hero.c().Motion
					r.expect(motion == components.Running || motion == components.Crawling, "it is %s at %v", motion, hero.box())
					r.expect(ticks < 2000 && hero.at().Position().Sub(at).Length() < max(math.Abs(speed), 110)/60*1.5+2.1, "it went from %v to %v", at, hero.at().Position())
					turned, tilt = turned+math.Remainder(hero.c().Tilt-tilt, 360), hero.c().Tilt
					if speed > 100 && ticks > 400 {
						break // the picture cannot turn so fast
					}
				}
			}
		}
	}
}

func TestACrawlerStopsJumpsAndDrops(t *testing.T) {
	r := newRig(t, `######## #......# #......# #......# #......# #......# #......# ########`)
	hero := r.hero(80, 112)
	hero.c().Crawl = true
	r.until("climbing", func() bool { return hero.at().Y < 70 }, right)
	r.run(20)
	at := hero.at().Position()
	r.run(60)
	r.expect(hero.at().Position() == at && hero.c().Motion == components.Clinging && hero.c().Tilt == -90, "it is %s at %v, tilted by %v", hero.c().Motion, hero.at().Position(), hero.c().Tilt)
	r.near("the miss of its picture's feet", at.Add(geom.V(hero.c().GripX, hero.c().GripY)).Sub(geom.V(112, at.Y-7)).Length(), 0, 1e-6)
	r.run(10, down)
	r.near("the way down", hero.at().Y-at.Y, 70.0/6, 0.01)
	r.run(1, jump)
	r.expect(hero.c().VX < 0 && hero.c().VY < 0, "it did not kick off")
	r.until("the ceiling", func() bool { return hero.c().Motion == components.Clinging }, jump, up)
	r.run(10, left)
	r.expect(hero.box().Min.Y == 16 && hero.c().Facing == 1, "it is at %v, facing %d", hero.box(), hero.c().Facing)
	r.until("dropping", hero.grounded, down)

	ice := r.block(20, 40, 4, 72)
	part[components.Solid](ice).Slip = 0.9
	r.run(90, left)
	r.expect(hero.grounded() && hero.box().Min.X == 24, "it climbed ice, to %v", hero.box())
}

func TestACrawlerIsCarriedByWhatItClingsTo(t *testing.T) {
	for _, spin := range []float64{0, 40} {
		r := newRig(t, "", spin)
		rock, hero := r.polygon(0, 0, geom.V(-30, -30), geom.V(30, -30), geom.V(30, 30), geom.V(-30, 30)), r.hero(0, -30)
		hero.c().Crawl = true
		r.until("the side", func() bool { return hero.at().Y > 5 }, right)
		r.drive(rock, "path", geom.V(-200, 90))
		part[components.Velocity](rock).Spin = spin
		for range 200 {
			r.run(1)
			r.expectFree(hero)
			r.expect(hero.c().Motion == components.Clinging && hero.c().Ground == rock.Entity, "it is %s", hero.c().Motion)
		}
	}
}
