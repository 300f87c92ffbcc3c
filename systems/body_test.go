package systems_test

import (
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/alloctest"
	"github.com/bound-engine/bound/systems"
)

func (a actor) body() *components.Body     { return part[components.Body](a) }
func (a actor) joint() *components.Joint   { return part[components.Joint](a) }
func (a actor) tether() *components.Tether { return part[components.Tether](a) }

// crate adds a body standing at a point.
func (r *rig) crate(x, y, width, height float64) actor {
	a := r.thing(x, y)
	a.body().Width, a.body().Height = width, height
	return a
}

// yard is a long floor of tiles, whose top is at y = 160.
func yard(t testing.TB, label ...any) *rig {
	return newRig(t, strings.Repeat(strings.Repeat(".", 60)+" ", 10)+strings.Repeat("#", 60), label...)
}

func TestEveryShapeStandsOnItsPositionHoweverItIsTurned(t *testing.T) {
	for _, shape := range []components.BodyShape{components.ShapeBox, components.ShapeCircle, components.ShapeCapsule} {
		for _, rotation := range []float64{0, 90, 180} {
			r := yard(t, shape, rotation)
			a := r.crate(100, 100, 16, 16)
			a.body().Shape, a.at().Rotation = shape, rotation
			child := r.thing(100, 92)
			r.Attach(child.Entity, a.Entity)
			r.run(90)
			r.near("the miss", a.at().Position().Sub(geom.V(100, 160)).Length(), 0, 0.05)
			r.expect(a.body().Asleep, "it is awake")
			a.body().VY, a.body().Spin = -200, 500
			r.run(10)
			r.expect(a.at().Y < 145 && a.at().Rotation > rotation+80, "it was not thrown: %+v", *a.at())
			r.near("a child at its middle", child.at().Position().Sub(a.at().Position()).Sub(geom.V(0, -8)).Length(), 0, 1e-9)
		}
	}
}

func TestABodyFollowsChangesToItsEntity(t *testing.T) {
	r := yard(t)
	a, above := r.crate(100, 160, 16, 16), r.crate(100, 144, 16, 16)
	r.run(90)
	a.body().Height = 8
	r.run(60)
	r.near("the one above", above.at().Y, 152, 0.1)
	a.at().X = 300
	r.run(60)
	r.near("the one above", above.at().Y, 160, 0.1)
	a.body().Disabled, a.at().Y = true, 50
	r.run(30)
	r.near("a disabled one", a.at().Y, 50, 0)
	a.body().Disabled, a.body().Kind, a.body().VX = false, components.Kinematic, 60
	r.run(31)
	r.near("a kinematic one", a.at().Position().Sub(geom.V(330, 50)).Length(), 0, 1e-9)
	a.body().Kind, a.body().VX = components.Dynamic, 0
	r.run(60)
	r.near("a dynamic one", a.at().Y, 160, 0.1)
	settings := r.thing(0, 0)
	part[components.Physics](settings).GravityY = -100
	r.run(30)
	r.near("its speed under other gravity", a.body().VY, -50, 0.5)
	r.World.Despawn(settings.Entity)
	r.run(60)
	r.near("its height once that is gone", a.at().Y, 160, 0.1)
}

func TestMistakesNameTheEntity(t *testing.T) {
	bowTie := []geom.Vec{{}, {X: 9, Y: 9}, {X: 9}, {Y: 9}}
	for want, spoil := range map[string]func(r *rig, a actor){
		"no area":          func(_ *rig, a actor) { a.body().Width = 0 },
		"not a number":     func(_ *rig, a actor) { a.body().Radius = math.NaN() },
		"speed":            func(_ *rig, a actor) { a.body().VX = math.NaN() },
		"crosses itself":   func(_ *rig, a actor) { a.body().Points = bowTie },
		"chain":            func(_ *rig, a actor) { a.body().Shape, a.body().Points = components.ShapeChain, bowTie[:2] },
		"also be":          func(_ *rig, a actor) { a.c(); a.body().Width++ },
		"to itself":        func(_ *rig, a actor) { a.joint().To = a.Entity },
		"no body or solid": func(r *rig, a actor) { a.joint().To = r.thing(0, 0).Entity },
		"must name":        func(_ *rig, a actor) { a.joint().Kind = components.JointMouse },
		"unknown prefab":   func(_ *rig, a actor) { part[components.Rope](a).Link = "lonk" },
		"less than a":      func(_ *rig, a actor) { part[components.Bridge](a).ToX = 0 },
	} {
		r := yard(t, want)
		a, other := r.crate(100, 160, 16, 16), r.crate(116, 160, 16, 16)
		part[components.Identity](a).Name = "suspect"
		r.run(2)
		spoil(r, a)
		err := r.step()
		r.expect(err != nil && strings.Contains(err.Error(), `"suspect"`) && strings.Contains(err.Error(), want), "the error is %v", err)
		r.World.Despawn(a.Entity)
		r.run(30)
		r.near("its neighbour's move", other.at().Position().Sub(geom.V(116, 160)).Length(), 0, 0.1)
	}
}

func TestSolidsCarryAndPushBodiesHoweverTheyAreMoved(t *testing.T) {
	for _, how := range movers() {
		r := yard(t, how)
		lift, rider, pushed := r.block(100, 140, 60, 19), r.crate(130, 140, 16, 16), r.crate(200, 160, 16, 16)
		r.run(60)
		r.drive(lift, how, geom.V(40, 0))
		r.run(180)
		r.near("the rider", rider.at().X-lift.at().X, 0, 2.5)
		r.near("the one in front", pushed.at().X-lift.at().X, 38, 1)
	}
}

func TestAHandlerMayDespawnAnything(t *testing.T) {
	for victim := range 3 {
		r := yard(t, victim)
		for i := range 30 {
			a := r.crate(float64(100+i%3*12), float64(150-i/3*20), 14, 14)
			if i%4 == 0 {
				part[components.Rope](a).Length = 20
			}
		}
		r.hero(112, -60)
		ecs.On(r.World, func(e systems.Impacted) {
			r.World.Despawn([]ecs.Entity{e.Entity, e.Other, {}}[victim])
			if victim == 2 {
				ecs.Each(r.World, func(each ecs.Entity, _ *components.Body) { r.World.Despawn(each) })
			}
		})
		impacts := record[systems.Impacted](r)
		r.run(200)
		r.expect(len(*impacts) > 0, "nothing hit")
	}
}

func TestASensorCountsBodiesAndCharacters(t *testing.T) {
	r := yard(t)
	plate := r.crate(200, 160, 30, 4)
	plate.body().Kind, plate.body().Sensor = components.Static, true
	inside := 0
	count := func(e ecs.Entity, by int) {
		if e == plate.Entity {
			inside += by
		}
	}
	ecs.On(r.World, func(e systems.Collided) { count(e.Entity, 1) })
	ecs.On(r.World, func(e systems.Separated) { count(e.Entity, -1) })
	crate, hero := r.crate(210, 100, 8, 8), r.hero(100, 160)
	r.until("arriving", func() bool { return hero.at().X > 186 }, right)
	r.run(120)
	r.expect(inside == 2, "%d are inside", inside)
	r.World.Despawn(crate.Entity)
	r.run(60, right)
	r.expect(inside == 0 && hero.at().X > 250, "%d are inside, with the hero at %v", inside, hero.at().X)
}

func TestARopePrefabHoldsFiftyTimesALinksMass(t *testing.T) {
	for _, side := range []float64{0, 170} {
		r := newRig(t, "", side)
		load := r.crate(side, math.Sqrt(240*240-side*side)+16, 16, 16)
		rope := actor{r.Spawn("rope", geom.Vec{}), r}
		part[components.Rope](rope).To, part[components.Rope](rope).Links = load.Entity, 30
		load.body().Mass = 50 * part[components.Rope](rope).Mass
		links := r.PartsOf(rope.Entity)
		r.expect(len(links) == 30, "it has %d links", len(links))
		farthest := 0.0
		for range 400 {
			r.run(1)
			farthest = max(farthest, load.at().Position().Sub(geom.V(0, 8)).Length())
		}
		r.near("the reach", farthest, 248, 5)
		r.World.Despawn(links[10])
		r.run(60)
		r.expect(load.at().Y > 500 && (actor{links[5], r}).at().Y < 60, "cutting it left the load at %v", load.at().Y)
		r.World.Despawn(rope.Entity)
		r.expect(!r.World.Alive(links[0]) && load.alive(), "the links outlived the rope")
	}
}

func TestRopesAndBridgesComeToRestAndSnap(t *testing.T) {
	r := newRig(t, "######## ........ ........ ........ ........ ........ ........ ##....## ##....##")
	rope, slack, bridge := r.Spawn("rope", geom.V(8, 16)), actor{r.Spawn("rope", geom.V(30, 16)), r}, actor{r.Spawn("bridge", geom.V(32, 112)), r}
	part[components.Rope](slack).ToX, part[components.Rope](slack).Length = 60, 100
	part[components.Bridge](bridge).ToX, part[components.Bridge](bridge).BreakForce = 64, 20_000
	snaps := record[systems.JointBroke](r)
	r.run(400)
	for _, e := range []ecs.Entity{rope, slack.Entity, bridge.Entity} {
		r.expect(actor{r.PartsOf(e)[2], r}.body().Asleep, "one is awake")
	}
	r.near("the slack rope's middle", actor{r.PartsOf(slack.Entity)[6], r}.at().Y, 16+36, 3)
	anvil := r.crate(64, 100, 12, 12)
	r.run(90)
	r.expect(len(*snaps) == 0 && anvil.at().Y < 122, "it did not hold a small crate, which is at %v", anvil.at().Y)
	anvil.body().Mass = 40
	r.run(90)
	r.expect(len(*snaps) >= 2 && (*snaps)[1].Entity == bridge.Entity && anvil.at().Y > 200, "it held an anvil: %v", *snaps)
}

func TestJointComponents(t *testing.T) {
	r := yard(t)
	mill, piston, bob, dragged := r.crate(100, 60, 60, 4), r.crate(200, 60, 8, 8), r.crate(300, 60, 8, 8), r.crate(400, 160, 16, 16)
	mill.joint().MotorSpeed = 90
	piston.joint().Kind, piston.joint().Axis, piston.joint().MotorSpeed, piston.joint().Upper = components.JointPrismatic, -90, 50, 20
	bob.joint().Kind, bob.joint().ToY, bob.joint().Length = components.JointRope, -20, 50
	hand := r.thing(400, 152)
	hand.joint().Kind, hand.joint().Body = components.JointMouse, dragged.Entity
	r.run(1)
	hand.at().SetPosition(geom.V(450, 50))
	r.run(59)
	r.near("the mill's turn", mill.joint().Travel, 90, 1)
	r.near("the piston", piston.at().Y, 40, 0.1)
	r.near("the bob", bob.at().Y, 90, 0.1)
	r.near("the rope's pull", bob.joint().Force, 900.0/4, 1)
	r.near("the lag behind the hand", dragged.at().Position().Sub(geom.V(450, 58)).Length(), 0, 1)
	bob.joint().Broken = true
	r.World.Despawn(hand.Entity)
	r.run(60)
	r.expect(bob.at().Y > 159 && dragged.at().Y > 159, "they are still held, at %v and %v", bob.at().Y, dragged.at().Y)
}

func TestWaterWindAndExplosionsMoveBodiesAndCharacters(t *testing.T) {
	r := yard(t, "water")
	pool := r.thing(200, 160)
	part[components.Water](pool).Area = components.Area{Width: 300, Height: 80}
	splashes := record[systems.Splashed](r)
	raft, stone, hero := r.crate(150, 40, 40, 9), r.crate(100, 40, 8, 8), r.hero(250, 40)
	stone.body().Density = 3
	r.run(500)
	r.near("the raft", raft.at().Y, 86, 0.2)
	r.near("the stone", stone.at().Y, 160, 0.1)
	r.near("the swimmer", hero.at().Y, 80+14/1.5, 1)
	r.expect(len(*splashes) == 3 && hero.c().InWater && raft.body().Asleep, "%d splashes", len(*splashes))
	r.until("diving", func() bool { return hero.at().Y > 130 }, down)
	r.run(300)
	r.run(1, jump)
	r.until("leaping out", func() bool { return hero.at().Y < 60 }, jump)
	r.World.Despawn(pool.Entity)
	r.run(60)
	r.near("the raft once drained", raft.at().Y, 160, 0.1)

	r = yard(t, "wind")
	wind := part[components.Wind](r.thing(200, 160))
	wind.Area, wind.X, wind.Y = components.Area{Width: 900, Height: 100}, 40, -450
	crate, hero := r.crate(100, 160, 16, 16), r.hero(200, 160)
	r.run(120)
	r.expect(crate.at().Y < 90 && hero.at().Y < 90 && crate.at().X > 120 && hero.at().X > 220, "they are at %v and %v", crate.at().Position(), hero.at().Position())

	r = yard(t, "explosion")
	bomb, crate, hero, hidden := r.thing(200, 152), r.crate(225, 160, 16, 16), r.hero(190, 160), r.npc(160, 160, size{8, 14})
	r.block(168, 100, 2, 60)
	hero.health()
	hidden.health()
	part[components.Explosion](bomb).Fuse, part[components.Explosion](bomb).Damage = 1, 1
	hurts, blasts := record[systems.Hurt](r), record[systems.Exploded](r)
	r.run(59)
	r.expect(len(*blasts) == 0, "it went off early")
	r.run(3)
	r.expect(len(*blasts) == 1 && !bomb.alive() && crate.body().VX > 200 && !hero.grounded() && hidden.grounded(), "the crate goes at %v", crate.body().VX)
	r.expect(len(*hurts) == 1 && (*hurts)[0].Entity == hero.Entity && (*hurts)[0].Cause == "explosion", "hurts: %+v", *hurts)
}

// heap is a yard of bodies that a character is stirring.
func heap(t testing.TB, count int) *rig {
	r := yard(t)
	r.block(-20, 0, 20, 160)
	r.block(960, 0, 20, 160)
	for i := range count {
		r.crate(float64(20+i%50*18), float64(160-i/50*8), 16, 8)
	}
	return r
}

func TestATickOfBodiesAllocatesNothing(t *testing.T) {
	r := heap(t, 100)
	hero, events := r.hero(400, 100), 0
	hero.c().Crawl = true
	r.Spawn("rope", geom.V(380, 60))
	r.Spawn("bridge", geom.V(300, 90))
	part[components.Water](r.thing(450, 160)).Area = components.Area{Width: 100, Height: 40}
	ecs.On(r.World, func(systems.Collided) { events++ })
	churn := func() {
		for i := range 4 {
			r.Explode(hero.at().Position(), components.Explosion{Radius: 90, Speed: 300}, hero.Entity)
			r.Tether(hero.Entity, geom.V(400, 20), ecs.Entity{})
			r.run(40, toward(float64(i%2)-0.5), up)
			r.LetGo(hero.Entity)
			r.run(40, toward(float64(i%2)-0.5))
		}
	}
	for range 6 {
		churn()
	}
	events = 0
	r.near("allocations", alloctest.Count(churn), 0, 0)
	r.expect(events > 100, "only %d collisions", events)
}

func BenchmarkSleepingBodies(b *testing.B) {
	for name, asleep := range map[string]bool{"asleep": true, "awake": false} {
		b.Run(name, func(b *testing.B) {
			r := heap(b, 1000)
			r.run(1)
			ecs.Each(r.World, func(_ ecs.Entity, body *components.Body) { body.CanSleep = asleep })
			r.run(300)
			for b.Loop() {
				r.run(1)
			}
		})
	}
}
