package physics_test

import (
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

func TestNothingSnagsOnSeams(t *testing.T) {
	floors := map[string]func(*lab){
		"tiles":   func(l *lab) { l.lay(strings.Repeat("#", 100) + " " + strings.Repeat("#", 100)) },
		"one-way": func(l *lab) { l.lay(strings.Repeat("-", 100)) },
		"two layers": func(l *lab) {
			l.lay(strings.Repeat("#.", 50))
			l.lay(strings.Repeat(".#", 50))
		},
		"chain": func(l *lab) {
			var points []geom.Vec
			for x := range 160 {
				points = append(points, geom.V(float64(1590-10*x), 0))
			}
			l.compound(0, 0, must(physics.Chain(points)), static)
		},
		"solids": func(l *lab) {
			for x := range 100 {
				l.add(float64(16*x+8), 8, box(16, 16), kinematic)
			}
		},
	}
	for name, build := range floors {
		for i, shape := range []physics.Shape{box(16, 16), box(40, 16), ball(8), capsule(10, 8)} {
			for _, speed := range []float64{13, -97, 350, -3000} {
				l := newLab(t, name, i, speed)
				loss := 0.001 * math.Abs(speed)
				if name == "solids" {
					loss += 1.5 // separate bodies are not merged, so their corners are felt a little
				}
				build(l)
				b := l.add(780, -8, shape, friction(0))
				l.run(5)
				l.SetVelocity(b, geom.V(speed, 0), 0)
				for l.steps < 200 && math.Abs(l.at(b).X-780) < 700 {
					l.run(1)
					l.near("the speed", l.State(b).Velocity.X, speed, loss)
					l.near("the height", l.at(b).Y, -8, 0.15)
					l.near("the tilt", l.State(b).Angle, 0, 1)
				}
				if name != "solids" {
					l.expect(l.count(physics.Began) == 1 && l.count(physics.Ended)+l.count(physics.Impact) == 0, "events: %+v", l.events)
				}
			}
		}
	}
}

func TestSlidingDownTiledSlopesAndWalls(t *testing.T) {
	var rows []string
	for y := range 40 {
		rows = append(rows, strings.Repeat("#", y)+`\`+strings.Repeat(".", 39-y))
	}
	for _, shape := range []physics.Shape{box(12, 12), ball(6)} {
		l := newLab(t, "slope")
		l.lay(strings.Join(rows, " "))
		b := l.add(20+6*math.Sqrt2, 20, shape, friction(0), turned(45))
		l.run(90)
		l.near("the speed", l.State(b).Velocity.Length(), gravity*1.5/math.Sqrt2, 2)

		l = newLab(t, "wall")
		l.lay(strings.Repeat("# ", 60))
		l.SetGravity(geom.V(-gravity, gravity))
		b = l.add(22, 10, shape, friction(0))
		l.run(80)
		l.near("the speed", l.State(b).Velocity.Y, gravity*80/60, 2)
	}
}

func TestBodiesFollowTilesThatChange(t *testing.T) {
	l := newLab(t)
	grid := l.lay(strings.Repeat(".", 40) + " " + strings.Repeat("#", 40) + " " + strings.Repeat("#", 40))
	// The hole is at the edge of a chunk, and exactly as wide as the crate.
	crate, other := l.add(16*16+8, 8, box(16, 16)), l.add(100, 8, box(16, 16))
	l.run(60)
	l.expect(!l.State(crate).Awake, "it is awake")
	l.events = nil
	grid.Set(16, 1, nil)
	l.run(60)
	l.near("the height", l.at(crate).Y, 24, 0.1)
	for _, e := range l.events {
		l.expect(e.B != other, "a crate that stayed put had %+v", e)
	}
	grid.Set(16, 1, solidTile())
	l.run(60)
	l.near("the height once buried", l.at(crate).Y, 8, 0.1)
	l.ClearGrids()
	l.run(10)
	l.expect(l.at(other).Y > 15, "it hangs in the air")
	l.lay(strings.Repeat("........ ", 5) + "########")
	l.run(60)
	l.near("the height on a new level", l.at(other).Y, 72, 0.1)
}

func TestOneWayPlatformsHoldOnlyFromAbove(t *testing.T) {
	for _, tiles := range []bool{true, false} {
		for _, shape := range []physics.Shape{box(12, 12), ball(6)} {
			for _, speed := range []float64{150, 300, 700} {
				l := newLab(t, tiles, speed)
				if tiles {
					l.lay("----")
				} else {
					l.add(32, 2, box(64, 4), kinematic, oneWay)
				}
				b := l.add(30, 20, shape)
				l.SetVelocity(b, geom.V(0, -speed), 0)
				l.run(5)
				l.near("the speed on the way through", l.State(b).Velocity.Y, 75-speed, 1e-6)
				if l.run(120); speed > 200 {
					l.near("the height", l.at(b).Y, -6, 0.1)
				} else {
					l.expect(l.at(b).Y > 100, "it was caught halfway, at %v", l.at(b))
				}
			}
		}
	}
}

func TestALooseOneWayBodyRestsOnTheGround(t *testing.T) {
	l := newLab(t)
	l.lay("####")
	table, b := l.add(32, -20, box(30, 10), oneWay), l.add(32, -60, ball(4))
	l.run(90)
	l.near("the table", l.at(table).Y, -5, 0.1)
	l.near("the ball on it", l.at(b).Y, -14, 0.1)
}

func TestPlatformsAndConveyorsCarryBodies(t *testing.T) {
	for _, velocity := range []geom.Vec{{X: 50}, {Y: -200}, {X: -30, Y: 40}} {
		l := newLab(t, velocity)
		lift, crate := l.add(0, 4, box(100, 8), kinematic), l.add(0, -8, box(16, 16))
		l.run(60)
		for range 120 {
			l.Place(lift, l.at(lift).Add(velocity.Scale(tick)), 0)
			l.run(1)
		}
		l.near("the lift's error", l.at(lift).Sub(geom.V(0, 4)).Sub(velocity.Scale(2)).Length(), 0, 1e-9)
		l.near("the lag", l.State(crate).Velocity.Sub(velocity).Length(), 0, 0.01)
		l.near("the height", l.at(lift).Y-l.at(crate).Y, 12, 0.1)
		at := l.at(crate)
		l.Teleport(lift, geom.V(5000, 0), 0)
		l.run(1)
		l.near("the drag of a teleport", l.at(crate).X-at.X, velocity.X*tick, 0.01)
	}
	l := newLab(t)
	l.lay(">>>>>>>>")
	crate := l.add(20, -8, box(16, 16))
	l.run(60)
	l.near("the speed on a conveyor", l.State(crate).Velocity.X, 40, 0.01)
}

func TestALandingIsOneImpact(t *testing.T) {
	for height := 30.0; height < 300; height += 7 {
		l := newLab(t, height)
		l.floor()
		l.add(0, -8, box(16, 16))
		top := l.add(0, -24-height, box(16, 16))
		for range 120 {
			l.run(1)
			l.expect(l.State(top).Velocity.Y > -30, "it bounces, at %v", l.State(top).Velocity)
		}
		hard := 0
		for _, e := range l.events {
			if e.Kind == physics.Impact && e.Speed > 60 {
				hard++
			}
		}
		l.expect(hard == 1, "events: %+v", l.events)
	}
}

func TestABodySqueezedIntoTilesComesBackOut(t *testing.T) {
	for _, shape := range []physics.Shape{ball(6), box(12, 12), capsule(8, 3)} {
		for _, speed := range []float64{20, 200} {
			l := newLab(t, speed)
			l.lay(strings.Repeat("######## ", 6))
			b, press := l.add(64, -6, shape), l.add(64, -33, box(40, 40), kinematic)
			l.SetVelocity(press, geom.V(0, speed), 0)
			l.run(int(30 / speed * 60))
			l.RemoveBody(press)
			l.run(200)
			l.expect(l.at(b).Y < 0 || l.at(b).X < 0 || l.at(b).X > 128, "it is at %v", l.at(b))
		}
	}
}

func TestAConcaveBodyHoldsABall(t *testing.T) {
	l := newLab(t)
	l.floor()
	cup := must(physics.Outline([]geom.Vec{{X: -20, Y: -20}, {X: -16, Y: -20}, {X: -16, Y: -4}, {X: 16, Y: -4}, {X: 16, Y: -20}, {X: 20, Y: -20}, {X: 20}, {X: -20}}))
	l.compound(0, 0, cup)
	b := l.add(3, -60, ball(5))
	l.run(120)
	l.near("the height", l.at(b).Y, -9, 0.1)
}

func TestLayersAndSensors(t *testing.T) {
	l := newLab(t)
	l.floor()
	ghosts := must(l.Layers("ghost"))
	l.add(0, -8, box(100, 16), func(d *physics.BodyDef) { d.Ignores = ghosts })
	ghost, plain := l.add(-20, -60, ball(4), func(d *physics.BodyDef) { d.Layer = ghosts }), l.add(20, -60, ball(4))
	l.run(90)
	l.near("the ghost", l.at(ghost).Y, -4, 0.1)
	l.near("the other", l.at(plain).Y, -20, 0.1)

	sensor := l.add(20, -20, box(1, 4), static, func(d *physics.BodyDef) { d.Sensor = true })
	l.events = nil
	l.run(1)
	l.expect(len(l.events) == 1 && l.events[0].A == plain && l.events[0].B == sensor, "a sensor put round a sleeper gave %+v", l.events)
	_, seen := l.CastRay(geom.V(20, -23), geom.V(0, 2), physics.Filter{})
	_, sought := l.CastRay(geom.V(20, -23), geom.V(0, 2), physics.Filter{Sensors: true})
	l.expect(!seen && sought, "a ray sees a sensor: %v, and when asked to: %v", seen, sought)
	l.Teleport(sensor, geom.V(0, -300), 0)
	shot := l.add(-250, -300, ball(1), weightless)
	l.run(1)
	l.SetVelocity(shot, geom.V(10_000, 0), 0)
	l.events = nil
	l.run(5)
	l.expect(l.count(physics.Began) == 1 && l.count(physics.Ended) == 1 && l.State(shot).Velocity.X == 10_000, "a shot through a sensor gave %+v", l.events)

	var err error
	for i := 0; i < 61 && err == nil; i++ {
		_, err = l.Layers(strings.Repeat("x", i+1))
	}
	l.expect(err != nil, "there are 65 layers")
}

func TestWindAndExplosions(t *testing.T) {
	l := newLab(t)
	light, heavy := l.add(0, 0, box(16, 16)), l.add(0, 100, box(16, 16), mass(10))
	for range 30 {
		l.Immerse(physics.Fluid{Area: geom.R(-1000, -1000, 2000, 2000), Flow: geom.V(100, 0), Drag: 2, Wind: true}, tick)
		l.run(1)
	}
	l.near("a light one's speed", l.State(light).Velocity.X, 100*(1-1/math.E), 1)
	l.near("a heavy one's", l.State(heavy).Velocity.X, 100*(1-math.Exp(-0.1)), 1)
	l.near("the fall", l.State(light).Velocity.Y, gravity/2, 1e-6)

	l = newLab(t)
	l.add(0, -20, box(40, 2), static)
	for at, want := range map[geom.Vec]geom.Vec{{X: 58}: {X: 100}, {X: -33}: {X: -150}, {Y: 120}: {}, {Y: -40}: {}} {
		b := l.add(at.X, at.Y, box(16, 16))
		l.Explode(geom.Vec{}, 100, 200)
		l.near("the error of the throw", l.State(b).Velocity.Sub(want).Length(), 0, 1e-6)
		l.RemoveBody(b)
	}
}

func TestBadValuesNeverEnterAWorld(t *testing.T) {
	nan := math.NaN()
	l := newLab(t)
	l.floor()
	b := l.add(0, -8, box(16, 16))
	for i, shape := range []physics.Shape{{}, box(0, 5), box(-4, 5), box(nan, 5), box(math.Inf(1), 1), ball(0), ball(-1), ball(nan), capsule(nan, 2), capsule(4, 0), must(physics.Chain([]geom.Vec{{}, {X: 1}}))[0]} {
		def := physics.DefaultBody(physics.Dynamic, geom.Vec{}, shape)
		_, err := l.AddBody(def)
		l.expect(err != nil && l.Redefine(b, def) != nil, "shape %d was taken", i)
	}
	for i, change := range []tweak{mass(nan), mass(-1), friction(nan), bounce(math.Inf(1)), turned(nan), func(d *physics.BodyDef) { d.Density = 0 }, func(d *physics.BodyDef) { d.Position.X = nan }} {
		def := physics.DefaultBody(physics.Dynamic, geom.Vec{}, ball(1))
		change(&def)
		_, err := l.AddBody(def)
		l.expect(err != nil, "setting %d was taken", i)
	}
	for _, points := range [][]geom.Vec{{}, {{}, {}}, {{}, {X: nan}}, {{}, {X: 9, Y: 9}, {X: 9}, {Y: 9}}} {
		_, err := physics.Chain(points)
		l.expect(err != nil, "the chain %v was taken", points)
	}
	for i, def := range []physics.JointDef{
		{}, {A: b, B: b}, {B: b, Anchor: geom.V(nan, 0)}, {B: b, Kind: physics.Wheel}, {B: b, Kind: 99},
		{B: b, JointSettings: physics.JointSettings{Hertz: nan}}, {B: b, JointSettings: physics.JointSettings{Limit: true, Lower: 1}},
	} {
		_, err := l.AddJoint(def)
		l.expect(err != nil, "joint %d was taken", i)
	}
	for _, x := range []float64{nan, math.Inf(-1)} {
		bad := geom.V(x, 1)
		l.SetGravity(bad)
		l.Place(b, bad, 0)
		l.Teleport(b, geom.Vec{}, x)
		l.SetVelocity(b, bad, 0)
		l.ApplyImpulse(b, bad, geom.Vec{})
		l.ApplyForce(b, geom.V(1, 0), bad)
		l.ApplyTorque(b, x)
		l.Explode(geom.Vec{}, 50, x)
		l.Immerse(physics.Fluid{Area: geom.R(-50, -50, 100, 100), Density: x}, tick)
		l.Step(x)
		l.CastRay(geom.Vec{}, bad, physics.Filter{})
	}
	l.run(30)
	l.near("the disturbance", l.at(b).Sub(geom.V(0, -8)).Length(), 0, 0.1)
}

func TestRoundShapesInQueries(t *testing.T) {
	for seed := range 300 {
		l, random := newLab(t, "seed", seed), geom.Random(seed)
		radius, half := random.Between(1, 30), geom.Direction(random.Between(0, 360)).Scale(float64(seed%2)*20)
		l.add(0, 0, physics.Capsule(half.Scale(-1), half, radius), static)
		distance := func(p geom.Vec) float64 {
			return p.Sub(half.Scale(geom.Clamp(p.Dot(half)/400, -1, 1))).Length() - radius
		}
		from := geom.Direction(random.Between(0, 360)).Scale(100)
		motion := geom.V(random.Between(-40, 40), random.Between(-40, 40)).Sub(from).Scale(2)
		// first marches along the motion until a point comes within some distance.
		first := func(within float64) float64 {
			fraction := 0.0
			for gap := 1.0; fraction < 1 && gap > 1e-7; fraction += gap / motion.Length() {
				gap = distance(from.Add(motion.Scale(fraction))) - within
			}
			return min(fraction, 1)
		}
		ray, _ := l.CastRay(from, motion, physics.Filter{})
		l.near("a ray", ray.Fraction, first(0), 1e-5)
		disc, found := l.CastShape(ball(5), from, motion, physics.Filter{})
		if l.near("a disc", disc.Fraction, first(5), 1e-5); found {
			l.near("the distance of its point", distance(disc.Point), 0, 1e-5)
		}
		square, found := l.CastShape(box(6, 6), from, motion, physics.Filter{})
		upright, _ := l.CastBox(geom.R(-3, -3, 6, 6).Move(from), motion, physics.Filter{})
		l.near("a box", upright.Fraction, square.Fraction, 1e-6)
		l.expect(square.Fraction <= first(3)+1e-6 && square.Fraction >= first(3*math.Sqrt2)-1e-6, "a box stops at %v", square.Fraction)
		for _, beyond := range []float64{-0.01, 0.01} {
			at, overlaps := from.Add(motion.Scale(square.Fraction)).Sub(square.Normal.Scale(beyond)), false
			l.EachOverlap(box(6, 6), at, physics.Filter{}, func(physics.Collider) { overlaps = true })
			l.expect(!found || overlaps == (beyond > 0) && overlaps == l.OverlapsBox(geom.R(-3, -3, 6, 6).Move(at), physics.Filter{}), "%v beyond the touch, overlap is %v", beyond, overlaps)
		}
		nearest, _ := l.Nearest(from, 200, physics.Filter{})
		l.near("the nearest", nearest.Fraction*200, distance(from), 1e-9)
	}
}

func TestTheTreeFindsWhatAListWould(t *testing.T) {
	l, random := newLab(t), geom.Random(5)
	spot := func() geom.Vec { return geom.V(random.Between(0, 900), random.Between(0, 900)) }
	bodies := make([]physics.Body, 300)
	for range 5000 {
		i, at := random.Int(len(bodies)), spot()
		if random.Int(2) == 0 {
			l.RemoveBody(bodies[i])
			bodies[i] = l.add(at.X, at.Y, box(random.Between(1, 90), 9), static)
		}
		l.Place(bodies[random.Int(len(bodies))], at, random.Between(0, 90))
		area, missing := geom.Standing(spot(), 100, 100), 0
		for _, b := range bodies {
			if b != (physics.Body{}) && l.Bounds(b).Overlaps(area) {
				missing++
			}
		}
		l.EachCollider(area, physics.Filter{}, func(physics.Collider) { missing-- })
		l.expect(missing == 0, "%d are missing", missing)
	}
}
