package physics_test

import (
	"math"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// The tolerances here are the ones that docs/physics.md states.

func TestFreeFall(t *testing.T) {
	for _, scale := range []float64{1, 0.25, -2} {
		l := newLab(t, scale)
		b := l.add(0, 0, ball(4), func(d *physics.BodyDef) { d.GravityScale = scale })
		l.run(60)
		l.near("the speed", l.State(b).Velocity.Y, gravity*scale, 1e-9)
		l.near("the drop", l.at(b).Y, gravity*scale/2, 0.005*math.Abs(gravity*scale/2))
	}
}

func TestDamping(t *testing.T) {
	l := newLab(t)
	b := l.add(0, 0, box(8, 8), weightless, func(d *physics.BodyDef) { d.Damping, d.SpinDamping = 1, 2 })
	l.SetVelocity(b, geom.V(100, 0), 100)
	l.run(60)
	l.near("the speed", l.State(b).Velocity.X, 100/math.E, 0.01*100/math.E)
	l.near("the spin", l.State(b).Spin, 100/math.E/math.E, 0.01*100/math.E/math.E)
}

func TestProjectileRange(t *testing.T) {
	for _, angle := range []float64{30, 45, 70} {
		for _, speed := range []float64{400, 1500} {
			l := newLab(t, angle, speed)
			b, before := l.add(0, 0, ball(2)), geom.Vec{}
			for l.SetVelocity(b, geom.Direction(-angle).Scale(speed), 0); l.at(b).Y <= 0; l.run(1) {
				before = l.at(b)
			}
			want := speed * speed * geom.Direction(2*angle).Y / gravity
			l.near("the range", before.Lerp(l.at(b), before.Y/(before.Y-l.at(b).Y)).X, want, 0.011*want)
		}
	}
}

func TestPendulumPeriod(t *testing.T) {
	const swing = 10 * math.Pi / 180
	for _, kind := range []physics.JointKind{physics.Revolute, physics.Distance, physics.Rope} {
		for _, length := range []float64{30, 100, 400} {
			l := newLab(t, kind, length)
			at := geom.Direction(80).Scale(length)
			bob, def, inertia := l.add(at.X, at.Y, ball(4)), physics.JointDef{Kind: kind, Anchor: at}, length*length
			if def.B = bob; kind == physics.Revolute {
				def.Anchor, inertia = geom.Vec{}, inertia+4*4/2
			}
			l.join(def)
			var crossings []float64
			for len(crossings) < 5 && l.steps < 2000 {
				x := l.at(bob).X
				if l.run(1); x > 0 && l.at(bob).X <= 0 {
					crossings = append(crossings, float64(l.steps)+x/(x-l.at(bob).X))
				}
			}
			want := 2 * math.Pi * math.Sqrt(inertia/(gravity*length)) * (1 + swing*swing/16)
			l.near("the period", (crossings[4]-crossings[0])/4*tick, want, 0.002*want)
		}
	}
}

func TestSlidingAndRollingOnAnIncline(t *testing.T) {
	for _, angle := range []float64{10, 25, 40} {
		for _, mu := range []float64{0, 0.1, 0.4, 1} {
			down := geom.Direction(angle)
			travel := func(shape physics.Shape) (*lab, float64) {
				l := newLab(t, angle, mu)
				l.add(0, 0, physics.Box(geom.R(-2000, 0, 4000, 50)), static, turned(angle), friction(mu))
				b := l.add(4*down.Y, -4*down.X, shape, turned(angle), friction(mu))
				l.run(60)
				return l, l.State(b).Velocity.Dot(down)
			}
			l, speed := travel(box(24, 8))
			want := gravity * max(down.Y-mu*down.X, 0)
			l.near("a box's speed", speed, want, 0.005*want+0.01)
			if mu*down.X > down.Y/3 {
				want = gravity * down.Y * 2 / 3
			}
			l, speed = travel(ball(4))
			l.near("a disc's speed", speed, want, 0.01*want)
		}
	}
}

func TestBounceHeight(t *testing.T) {
	for _, shape := range []physics.Shape{ball(8), box(16, 16)} {
		for _, e := range []float64{0, 0.5, 0.8, 1} {
			for height := 50.0; height < 600; height *= 1.37 {
				l := newLab(t, e, height, shape.Radius())
				l.floor()
				b := l.add(0, -8-height, shape, bounce(e))
				for l.count(physics.Impact) == 0 {
					l.run(1)
				}
				l.near("the speed of impact", l.events[1].Speed, math.Sqrt(2*gravity*height), 0.01*math.Sqrt(2*gravity*height))
				peak := 0.0
				for ; l.State(b).Velocity.Y < -1; l.run(1) {
					peak = -8 - l.at(b).Y
				}
				l.near("the height", max(peak, -8-l.at(b).Y), e*e*height, 0.03*height)
				l.near("the spin", l.State(b).Spin, 0, 1)
			}
		}
	}
}

func TestCollisionsKeepMomentum(t *testing.T) {
	for _, e := range []float64{0, 0.5, 1} {
		for _, m := range []float64{0.1, 1, 20} {
			for _, speed := range []float64{60, 500, 8000} {
				l := newLab(t, e, m, speed)
				a, b := l.add(-41, 0, ball(4), weightless, bounce(e), mass(1)), l.add(0, 0, ball(6), weightless, mass(m))
				l.SetVelocity(a, geom.V(speed, 0), 0)
				l.run(60)
				l.near("the momentum", l.State(a).Velocity.X+m*l.State(b).Velocity.X, speed, 1e-9*speed)
				l.near("the struck one's speed", l.State(b).Velocity.X, speed*(1+e)/(1+m), 0.001*speed)
			}
		}
	}
	for seed := range 50 {
		l, random := newLab(t, "seed", seed), geom.Random(seed)
		a := l.add(-60, random.Between(-9, 9), capsule(10, 4), weightless, bounce(random.Float()), turned(random.Between(0, 360)))
		b := l.add(0, 0, box(12, 30), weightless, turned(random.Between(0, 360)))
		l.SetVelocity(a, geom.V(300, 0), random.Between(-500, 500))
		l.run(30)
		sa, sb := l.State(a), l.State(b)
		l.expect(sb.Velocity.X > 0, "it missed")
		l.near("the change of momentum", sa.Velocity.Scale(sa.Mass).Add(sb.Velocity.Scale(sb.Mass)).Sub(geom.V(300*sa.Mass, 0)).Length(), 0, 1e-9)
	}
}

func TestABlowPassesAlongARowOfBalls(t *testing.T) {
	for _, speed := range []float64{60, 130, 250} {
		for start := 20.0; start < 24; start += 0.7 {
			l := newLab(t, speed, start)
			var row []physics.Body
			for _, x := range []float64{-start, 0, 12.9, 25.8, 38.7} {
				row = append(row, l.add(x, 0, ball(6), weightless, bounce(1)))
			}
			l.SetVelocity(row[0], geom.V(speed, 0), 0)
			l.run(30)
			l.near("the last one's speed", l.State(row[4]).Velocity.X, speed, 0.01*speed)
		}
	}
}

func TestMassAndInertiaOfEveryShape(t *testing.T) {
	ell := must(physics.Outline([]geom.Vec{{}, {X: 20}, {X: 20, Y: 6}, {X: 6, Y: 6}, {X: 6, Y: 20}, {Y: 20}}))
	for i, shapes := range [][]physics.Shape{{box(16, 16)}, {physics.Circle(geom.V(3, 1), 7)}, {capsule(14, 5)}, ell} {
		l := newLab(t, i)
		b := l.compound(0, 0, shapes, weightless)
		// The sums are taken over a fine grid of points.
		var area, moment float64
		var center geom.Vec
		for x := -20.05; x < 21; x += 0.1 {
			for y := -20.05; y < 21; y += 0.1 {
				if p := geom.V(x, y); l.OverlapsBox(geom.Rect{Min: p, Max: p}.Grow(1e-3), physics.Filter{}) {
					area, center, moment = area+0.01, center.Add(p.Scale(0.01)), moment+0.01*p.Dot(p)
				}
			}
		}
		center = center.Scale(1 / area)
		l.near("the mass", l.State(b).Mass, area/256, 0.005*area/256)
		l.near("the centre's error", l.State(b).Center.Sub(center).Length(), 0, 0.02)
		l.ApplyTorque(b, 60)
		l.run(1)
		want := 180 / math.Pi / ((moment - area*center.Dot(center)) / 256)
		l.near("the spin", l.State(b).Spin, want, 0.01*want)
	}
}

func TestSpringFrequency(t *testing.T) {
	for _, hertz := range []float64{0.5, 2} {
		l := newLab(t, hertz)
		b := l.add(0, 100, ball(4))
		l.join(physics.JointDef{Kind: physics.Spring, B: b, Anchor: l.at(b), JointSettings: physics.JointSettings{Hertz: hertz, DampingRatio: 1}})
		l.run(400)
		want := gravity / (4 * math.Pi * math.Pi * hertz * hertz)
		l.near("the stretch", l.at(b).Y-100, want, 0.02*want)
	}
}

func TestBuoyancyFloatsABodyAtItsDensity(t *testing.T) {
	for _, density := range []float64{0.05, 0.3, 0.7} {
		l := newLab(t, density)
		b := l.add(0, -30, box(48, 10), turned(20), func(d *physics.BodyDef) { d.Density = density })
		for range 900 {
			l.Immerse(physics.Fluid{Area: geom.R(-500, 0, 1000, 500), Density: 1, Drag: 3}, tick)
			l.run(1)
		}
		l.near("the draught", l.at(b).Y+5, 10*density, 0.1)
		l.near("the tilt", math.Remainder(l.State(b).Angle, 180), 0, 1)
		l.expect(!l.State(b).Awake, "it is awake")
	}
}
