package systems_test

import (
	"flag"
	"math"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

var (
	seeds     = flag.Int("seeds", 40, "how many random levels to play")
	firstSeed = flag.Int("first-seed", 0, "the seed of the first random level")
)

// chaos is a walled room of random tiles and solids, with characters who mash their buttons.
type chaos struct {
	*rig
	random     geom.Random
	characters []actor
	bodies     []actor
}

const chaosColumns, chaosRows = 20, 14

func newChaos(t *testing.T, seed int) *chaos {
	c := &chaos{rig: newRig(t, "", "seed", seed), random: geom.Random(seed)}
	rows, density := make([]string, chaosRows), c.random.Between(0.02, 0.3)
	for y := range rows {
		for x := range chaosColumns {
			switch {
			case x == 0 || y == 0 || x == chaosColumns-1 || y == chaosRows-1:
				rows[y] += "#"
			case c.chance(density):
				rows[y] += string(`###//\\--HH`[c.random.Int(11)])
			default:
				rows[y] += "."
			}
		}
	}
	c.lay(rows, geom.Vec{})
	var inside, after []func()
	for range c.random.Int(9) {
		a := c.addSolid()
		velocity, spin, home := c.spot().Sub(c.spot()).Scale(c.random.Float()/20), c.random.Between(-6, 6), a.at().Position()
		sway := func() {
			a.at().SetPosition(home.Add(velocity.Scale(20 * math.Sin(float64(c.Ticks)/20))))
		}
		switch c.random.Int(6) {
		case 0, 1:
			path := part[components.Path](a)
			path.Points, path.Speed = []geom.Vec{c.spot().Sub(home), c.spot().Sub(home)}, c.speed()
		case 2:
			inside = append(inside, sway)
		case 3:
			after = append(after, sway)
		}
		if c.chance(0.3) {
			part[components.Velocity](a).Spin = spin * 60
		}
	}
	all := func(moves []func()) func() {
		return func() {
			for _, move := range moves {
				move()
			}
		}
	}
	c.inside, c.after = all(inside), all(after)
	// Solids take their first pose before anyone is put among them.
	c.run(1)
	for range 6 {
		c.addCharacter()
	}
	return c
}

func (c *chaos) chance(p float64) bool { return c.random.Float() < p }

func (c *chaos) speed() float64 { return 20 * math.Pow(100, c.random.Float()*c.random.Float()) }

func (c *chaos) spot() geom.Vec {
	p := geom.V(c.random.Between(32, 16*chaosColumns-32), c.random.Between(48, 16*chaosRows-16))
	if c.chance(0.5) {
		p = geom.V(math.Round(p.X/8)*8, math.Round(p.Y/8)*8)
	}
	return p
}

func (c *chaos) addSolid() actor {
	at := c.spot()
	a := c.block(at.X, at.Y, float64(1+c.random.Int(64)), float64(1+c.random.Int(24)))
	solid := part[components.Solid](a)
	if corners := 3 + c.random.Int(7); c.chance(0.5) {
		for i := range corners {
			solid.Points = append(solid.Points, geom.Direction((float64(i)+c.random.Float()*0.4)*360/float64(corners)).Scale(c.random.Between(4, 40)))
		}
	}
	if solid.OneWay = c.chance(0.2); c.chance(0.2) {
		solid.Conveyor, solid.Slip = c.random.Between(-200, 200), c.random.Float()
	}
	return a
}

func (c *chaos) addCharacter() {
	s := size{float64(2 + c.random.Int(15)), float64(2 + c.random.Int(23))}
	if c.chance(0.3) {
		s = size{c.random.Between(1, 24), c.random.Between(1, 30)}
	}
	at := c.spot()
	for c.buried(geom.Standing(at, s.w, s.h)) > 0 {
		at, s = c.spot(), size{max(1, s.w*0.95), max(1, s.h*0.95)}
	}
	a := c.npc(at.X, at.Y, s)
	t := a.c()
	t.RunSpeed, t.DashSpeed, t.ClimbSpeed, t.MaxFallSpeed = 2*c.speed(), 5*c.speed(), c.speed(), 5*c.speed()
	t.JumpHeight, t.MaxSlope, t.StepHeight = c.random.Between(10, 150), c.random.Between(0, 85), float64(c.random.Int(9))
	t.WallJump, t.WallSlide, t.Dash, t.Climb, t.AirJumps = c.chance(0.7), c.chance(0.7), c.chance(0.7), c.chance(0.7), c.random.Int(3)
	c.characters = append(c.characters, a)
}

// addBodies scatters loose bodies and a bridge, and lets some characters crawl.
func (c *chaos) addBodies() {
	for range 4 + c.random.Int(16) {
		at := c.spot()
		a := c.crate(at.X, at.Y, c.random.Between(3, 24), c.random.Between(3, 16))
		body := a.body()
		body.Shape = components.BodyShape(body.Shape.Choices()[1+c.random.Int(3)])
		body.Density, body.Bounce, body.OneWay = 0.2*math.Pow(50, c.random.Float()), c.random.Float()*c.random.Float(), c.chance(0.1)
		c.bodies = append(c.bodies, a)
	}
	c.Spawn("bridge", geom.V(c.random.Between(16, 200), c.spot().Y))
	for _, a := range c.characters {
		a.c().Crawl = c.chance(0.5)
	}
}

func (c *chaos) mash() {
	for _, a := range c.characters {
		if len(c.bodies) > 0 && c.chance(0.01) {
			c.ShootTether(a.Entity, geom.Direction(c.random.Between(0, 360)))
		}
	}
	if len(c.bodies) > 0 && c.chance(0.01) {
		c.Explode(c.spot(), components.Explosion{Radius: 80, Speed: c.speed() * 5}, ecs.Entity{})
	}
	for _, a := range c.characters {
		t := a.c()
		if c.chance(0.08) {
			t.MoveX, t.MoveY = float64(c.random.Int(3)-1), float64(c.random.Int(3)-1)
		}
		t.HoldJump, t.HoldDash = t.HoldJump != c.chance(0.08), c.chance(0.02)
		if c.chance(0.003) {
			c.Knock(a.Entity, geom.Direction(c.random.Between(0, 360)).Scale(5*c.speed()))
		}
	}
	c.run(1)
}

func TestNobodyEverEndsATickInsideASolid(t *testing.T) {
	room := geom.R(16, 16, 16*(chaosColumns-2), 16*(chaosRows-2))
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		c := newChaos(t, seed)
		if seed%2 == 1 {
			c.addBodies()
		}
		check := func(*systems.Scene) {
			for _, a := range c.characters {
				c.expectFree(a)
				c.expect(room.Contains(a.box().Center()), "left the room, for %v", a.box())
			}
		}
		// The controller frees whoever is inside a solid, which would hide a platform's mistakes.
		c.must(c.library.Schedule.AddBefore("characters", "check", check))
		for range 400 {
			c.mash()
			check(c.Scene)
		}
	}
}

func TestTheSameSeedPlaysTheSame(t *testing.T) {
	for seed := range 5 {
		a, b := newChaos(t, seed), newChaos(t, seed)
		a.addBodies()
		b.addBodies()
		jumps := record[systems.Jumped](a.rig)
		for range 300 {
			a.mash()
			b.mash()
		}
		for i, one := range a.characters {
			other := b.characters[i]
			a.expect(*one.at() == *other.at() && *one.c() == *other.c(), "%+v and %+v differ", *one.c(), *other.c())
		}
		a.expect(len(*jumps) > 0, "nobody jumped")
	}
}

// Where no solid crushes, bodies and characters keep out of each other but for moments, and none gets away.
func TestCharactersAndBodiesKeepOutOfEachOther(t *testing.T) {
	room, deep, samples := geom.R(16, 16, 16*(chaosColumns-2), 16*(chaosRows-2)), 0, 0
	for seed := *firstSeed; seed < *firstSeed+*seeds/2; seed++ {
		c := newChaos(t, seed)
		c.freeze()
		c.addBodies()
		for tick := range 300 {
			c.mash()
			for _, a := range c.characters {
				if samples++; tick > 30 && c.depthInBodies(a) > 1 {
					deep++
				}
			}
		}
		for _, a := range c.bodies {
			c.expect(room.Contains(a.at().Position().Add(a.body().Pivot())), "a body left the room, for %v", a.at().Position())
		}
	}
	t.Logf("a character was over a pixel inside a body in %d of %d samples", deep, samples)
	if deep > samples/100 {
		t.Error("that is more than 1%")
	}
}

// freeze stops every solid, and takes away its conveyor and ice.
func (c *chaos) freeze() {
	c.inside, c.after = nil, nil
	ecs.Each(c.World, func(e ecs.Entity, solid *components.Solid) {
		solid.Conveyor, solid.Slip = 0, 0
		ecs.Remove[components.Path](c.World, e)
		ecs.Remove[components.Velocity](c.World, e)
	})
}

func TestEveryoneComesToRestOnSomething(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		c := newChaos(t, seed)
		c.freeze()
		for range 100 {
			c.mash()
		}
		for _, a := range c.characters {
			t := a.c()
			t.MoveX, t.MoveY, t.HoldJump, t.HoldDash, t.Climb, t.MaxFallSpeed, t.MaxSlope = 0, 0, false, false, false, 300, max(t.MaxSlope, 30)
		}
		c.run(400)
		for _, a := range c.characters {
			for range 3 {
				at := a.at().Position()
				c.run(1)
				c.expect(a.grounded() && a.at().Position() == at, "restless at %v: %+v", a.box(), *a.c())
			}
		}
	}
}

func TestRunningOverRandomGroundNeverStumbles(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		r, random := newRig(t, "", "seed", seed), geom.Random(seed)
		surface, steepest := []geom.Vec{{X: -300}, {X: 30}}, random.Between(5, 80)
		for at := surface[1]; at.X < 300; {
			run := 0.5 + 40*random.Float()*random.Float()
			at = at.Add(geom.V(run, run*tan(random.Between(-steepest, steepest))))
			surface = append(surface, at)
		}
		surface = append(surface, surface[len(surface)-1].Add(geom.V(300, 0)))
		r.terrain(surface...)
		a, speed := r.player(0, 0, sizes()[seed%5]), random.Between(40, 600)
		c := a.c()
		c.RunSpeed, c.MaxSlope, c.StepHeight, c.AccelerationTime = speed, steepest, float64(seed%3), 0
		for _, side := range []float64{1, -1} {
			for x := a.at().X; side > 0 && x < 360 || side < 0 && x > 0; x = a.at().X {
				r.run(1, toward(side))
				r.expect(a.grounded() && !a.c().WallAhead && !a.c().LedgeAhead, "at %v: %s, wall %v, ledge %v", a.box(), a.c().Motion, a.c().WallAhead, a.c().LedgeAhead)
				r.near("the step", a.at().X-x, side*speed/60, 1e-4)
			}
		}
	}
}
