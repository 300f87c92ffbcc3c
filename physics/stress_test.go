package physics_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/alloctest"
	"github.com/bound-engine/bound/physics"
)

func TestThePyramidStandsAndSleeps(t *testing.T) {
	l := newLab(t)
	l.floor()
	top := l.pyramid(0, 40)
	for l.run(1); l.State(top).Awake; l.run(1) {
		l.expect(l.steps < 600, "it is still awake")
	}
	t.Logf("asleep after %d steps, the top at %v", l.steps, l.at(top))
	l.near("the height", 8-l.at(top).Y, 640, 6.4)
	l.near("the lean", l.at(top).X, 0, 1)
	// One blow at the foot wakes the whole of it.
	l.SetVelocity(l.add(-340, -8, ball(6)), geom.V(300, 0), 0)
	l.run(6)
	l.expect(l.State(top).Awake, "it slept through a blow")
}

func TestATowerStands(t *testing.T) {
	l, random := newLab(t), geom.Random(1)
	l.floor()
	var top physics.Body
	for i := range 12 {
		top = l.add(random.Between(-0.5, 0.5), -8-16.2*float64(i), box(16, 16))
	}
	l.run(600)
	l.near("the height", 8-l.at(top).Y, 192, 1)
	l.expect(!l.State(top).Awake, "it is awake")
}

// rope hangs 30 links of 8 pixels from the origin, in a direction, with a load on the end.
func (l *lab) rope(kind physics.JointKind, way geom.Vec, load float64) (joints []physics.Joint) {
	apart := func(d *physics.BodyDef) { d.Ignores = physics.BodyLayer }
	var last physics.Body
	for i := range 31 {
		end := way.Scale(8 * float64(i))
		middle, def := end.Add(way.Scale(4)), physics.JointDef{Kind: kind, A: last, Anchor: end}
		if kind != physics.Revolute {
			def.Anchor, def.AnchorA = middle, middle.Sub(way.Scale(8))
		}
		if i < 30 {
			last = l.add(middle.X, middle.Y, capsule(8, 1), turned(way.Angle()), mass(1), apart)
		} else {
			last = l.add(middle.X, middle.Y, ball(8), mass(load), apart)
		}
		def.B = last
		joints = append(joints, l.join(def))
	}
	return joints
}

func TestARopeHoldsAHeavyLoad(t *testing.T) {
	for _, kind := range []physics.JointKind{physics.Revolute, physics.Distance, physics.Rope} {
		for _, angle := range []float64{90, 45, 0} {
			l := newLab(t, kind, angle)
			joints, worst := l.rope(kind, geom.Direction(angle), 50), 0.0
			for range 600 {
				l.run(1)
				stretch := 0.0
				for _, j := range joints {
					if s := l.joint(j); kind == physics.Revolute {
						stretch += s.AnchorB.Sub(s.AnchorA).Length()
					} else {
						stretch += max(s.Travel-8, 0)
					}
				}
				worst = max(worst, stretch/240)
			}
			t.Logf("%s: stretched by at most %.2f%%", l.label, 100*worst)
			l.near("the stretch", worst, 0, 0.05)
			if angle == 90 {
				l.near("the pull at the top", l.joint(joints[0]).Force, 80*gravity, gravity)
			}
		}
	}
}

func TestARopePulledPastItsLengthStaysCalm(t *testing.T) {
	l := newLab(t)
	joints := l.rope(physics.Revolute, geom.V(1, 0), 1)
	hand := l.add(248, 0, ball(1), kinematic)
	hit, _ := l.Nearest(geom.V(250, 0), 3, physics.Filter{OnlyDynamic: true})
	l.join(physics.JointDef{A: hand, B: hit.Body, Anchor: geom.V(248, 0)})
	l.SetVelocity(hand, geom.V(30, 0), 0)
	l.run(60)
	l.SetVelocity(hand, geom.Vec{}, 0)
	for range 240 {
		l.run(1)
		for _, j := range joints {
			l.near("a link's sag", l.joint(j).AnchorA.Y, 0, 8)
		}
	}
}

func TestAFastBodyNeverLeavesAThinBox(t *testing.T) {
	ring := []geom.Vec{{X: 16, Y: 16}, {X: 112, Y: 16}, {X: 112, Y: 80}, {X: 16, Y: 80}, {X: 16, Y: 16}}
	walls := map[string]func(*lab){
		"boxes": func(l *lab) {
			for _, wall := range []geom.Rect{geom.R(15, 15, 98, 1), geom.R(15, 80, 98, 1), geom.R(15, 15, 1, 66), geom.R(112, 15, 1, 66)} {
				l.add(0, 0, physics.Box(wall), static)
			}
		},
		"chain": func(l *lab) { l.compound(0, 0, must(physics.Chain(ring)), kinematic) },
		"tiles": func(l *lab) { l.lay("######## #......# #......# #......# #/....\\# ########") },
	}
	for name, build := range walls {
		for seed := range 36 {
			l, random := newLab(t, name, seed), geom.Random(seed)
			build(l)
			shape := []physics.Shape{ball(0.5), ball(3), ball(8), box(6, 6), box(14, 2), capsule(8, 2)}[seed%6]
			b := l.add(64, 40, shape, bounce([]float64{1, 0, 0.6}[seed/6%3]))
			l.add(40, 40, ball(4), bounce(1))
			for step := range 300 {
				if step%20 == 0 {
					l.SetVelocity(b, geom.Direction(random.Between(0, 360)).Scale(10_000), random.Between(-2000, 2000))
				}
				l.run(1)
				l.EachCollider(geom.R(-1e6, -1e6, 2e6, 2e6), physics.Filter{OnlyDynamic: true}, func(c physics.Collider) {
					l.expect(geom.R(16, 16, 96, 64).Contains(c.Origin), "one is out, at %v", c.Origin)
				})
			}
		}
	}
}

func TestAFastBodyHitsAThinLooseOneButNotWhatItOnlyPasses(t *testing.T) {
	for x := -400.0; x < -230; x += 13 {
		for y, hits := range map[float64]bool{0: true, 21.5: true, 22.5: false} {
			l := newLab(t, x, y)
			shot, pane := l.add(x, y, ball(2), weightless), l.add(0, 0, box(1, 40), weightless)
			l.SetVelocity(shot, geom.V(10_000, 0), 0)
			l.run(5)
			l.expect(l.State(pane).Velocity.X > 0 == hits, "the pane moves at %v", l.State(pane).Velocity)
		}
	}
}

// jumble fills a room with every kind of body, stirred by a paddle.
func jumble(t testing.TB, seed int) (*lab, []physics.Body) {
	l, random := newLab(t, "seed", seed), geom.Random(seed)
	l.lay("############## #............# #............# #............# #...--.......# #............# #\\......#.../# ##>>#/\\####### ##############")
	l.SetVelocity(l.add(150, 60, box(50, 4), kinematic), geom.Vec{}, 200)
	l.add(60, 80, ball(20), static, func(d *physics.BodyDef) { d.Sensor = true })
	var bodies []physics.Body
	for i := range 40 {
		size := random.Between(3, 7)
		shapes := [][]physics.Shape{{ball(size)}, {box(2*size, size)}, {capsule(size, size/2)}, {box(2*size, 3), box(3, 2*size)}}[i%4]
		b := l.compound(float64(30+i%10*17), float64(24+i/10*15), shapes, bounce(random.Float()*0.6), turned(random.Between(0, 360)))
		if i%5 == 1 {
			l.join(physics.JointDef{Kind: physics.JointKind(i / 5 % 7), A: bodies[i-1], B: b, Anchor: l.at(b), AnchorA: l.at(bodies[i-1]), Axis: geom.V(1, 0)})
		}
		bodies = append(bodies, b)
	}
	return l, bodies
}

func TestAJumbleStaysInItsRoomAndItsEventsPairUp(t *testing.T) {
	for seed := range 12 {
		l, bodies := jumble(t, seed)
		for step := range 500 {
			if step%100 == 50 {
				l.Explode(geom.V(float64(40+step/4), 80), 90, 900)
				l.RemoveBody(bodies[0])
				bodies = bodies[1:]
			}
			l.run(1)
			for _, b := range bodies {
				l.expect(geom.R(16, 16, 192, 112).Contains(l.at(b)), "one is out, at %v", l.at(b))
			}
		}
		for _, b := range bodies {
			l.RemoveBody(b)
		}
		l.run(1)
		touching := map[[2]physics.Body]bool{}
		for _, e := range l.events {
			if pair := [2]physics.Body{e.A, e.B}; e.Kind == physics.Began || e.Kind == physics.Ended {
				l.expect(touching[pair] == (e.Kind == physics.Ended), "%+v is out of turn", e)
				touching[pair] = !touching[pair]
			}
		}
		l.expect(l.count(physics.Began) > 100 && l.count(physics.Began) == l.count(physics.Ended), "%d began and %d ended", l.count(physics.Began), l.count(physics.Ended))
	}
}

// TestTheSameBitsEverywhere guards the whole solver. A change to it must change this number, on purpose.
func TestTheSameBitsEverywhere(t *testing.T) {
	l := newLab(t)
	l.lay("########## #........# #........# #...--...# #........# #\\....../# ##########")
	var bodies []physics.Body
	for i := range 24 {
		b := l.add(float64(30+i%8*13), float64(24+i/8*14), []physics.Shape{ball(5), box(10, 8), capsule(5, 3)}[i%3], bounce(0.25), turned(float64(i*40)))
		if i%3 == 1 {
			l.join(physics.JointDef{Kind: physics.JointKind(i / 3), A: bodies[i-1], B: b, Anchor: l.at(b), AnchorA: l.at(bodies[i-1]), Axis: geom.V(1, 0)})
		}
		bodies = append(bodies, b)
	}
	for step := range 240 {
		if l.Immerse(physics.Fluid{Area: geom.R(0, 70, 90, 40), Density: 2, Drag: 2}, tick); step == 100 {
			l.Explode(geom.V(80, 80), 80, 500)
		}
		l.run(1)
	}
	var sum uint64
	for _, b := range bodies {
		s := l.State(b)
		sum = ((sum*31+math.Float64bits(s.Position.X))*31+math.Float64bits(s.Position.Y))*31 + math.Float64bits(s.Angle)
	}
	if want := uint64(0x240b5dcb54722b7c); sum != want {
		t.Errorf("the state is %#x, want %#x", sum, want)
	}
}

func TestAWarmStepAllocatesNothing(t *testing.T) {
	l, bodies := jumble(t, 1)
	l.join(physics.JointDef{Kind: physics.Mouse, B: bodies[3], Anchor: l.at(bodies[3]), JointSettings: physics.JointSettings{Target: geom.V(50, 50)}})
	events, shapes := 0, []physics.Shape{box(5, 5)}
	churn := func() {
		for step := range 600 {
			if step%60 == 0 {
				l.Explode(geom.V(float64(40+step/4), 80), 90, 600)
				l.RemoveBody(bodies[39])
				bodies[39] = must(l.AddBody(physics.DefaultBody(physics.Dynamic, geom.V(100, 30), shapes...)))
			}
			l.Immerse(physics.Fluid{Area: geom.R(0, 80, 90, 40), Density: 2, Drag: 2}, tick)
			l.Step(tick)
			l.CastRay(geom.V(20, 20), geom.V(300, 200), physics.Filter{})
			l.CastShape(shapes[0], geom.V(20, 20), geom.V(300, 200), physics.Filter{})
			events += len(l.Events())
		}
	}
	for range 4 {
		churn()
	}
	events = 0
	l.near("allocations", alloctest.Count(churn), 0, 0)
	l.expect(events > 1000, "only %d events", events)
}

func BenchmarkPyramid(b *testing.B) {
	for b.Loop() {
		l := newLab(b)
		l.floor()
		l.pyramid(0, 40, neverSleeps)
		for range 300 {
			l.Step(tick)
		}
	}
}

// BenchmarkScale reports the cost of each body in a step, which should hardly grow with their number.
func BenchmarkScale(b *testing.B) {
	for _, scene := range []string{"stacked", "tumbling", "asleep"} {
		for _, heaps := range []int{2, 20, 200} {
			b.Run(fmt.Sprint(scene, "/", heaps*55), func(b *testing.B) {
				l := newLab(b)
				l.floor()
				for i := range heaps {
					x := float64(i-heaps/2) * 400
					l.pyramid(x, 10, func(d *physics.BodyDef) { d.NeverSleeps = scene != "asleep" })
					if scene == "tumbling" {
						l.SetVelocity(l.compound(x, -110, must(physics.Chain([]geom.Vec{{X: -130, Y: -130}, {X: 130, Y: -130}, {X: 130, Y: 110}, {X: -130, Y: 110}, {X: -130, Y: -130}})), kinematic), geom.Vec{}, 40)
					}
				}
				if scene == "tumbling" {
					hit, _ := l.Nearest(geom.V(200, 50), 1, physics.Filter{})
					l.RemoveBody(hit.Body)
				}
				l.run(200)
				for b.Loop() {
					l.Step(tick)
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*heaps*55), "ns/body")
			})
		}
	}
}

// BenchmarkRay reports the cost of each pixel of a diagonal ray through a sparse level.
func BenchmarkRay(b *testing.B) {
	l := newLab(b)
	grid, tile := l.AddGrid(geom.Vec{}, geom.V(16, 16), 1000, 1000), solidTile()
	for i := range 990 {
		grid.Set(i+5, i, tile)
		l.add(float64(16*i), float64(16*i+200), box(8, 8), static)
	}
	for _, length := range []float64{100, 1000, 10000} {
		b.Run(fmt.Sprint(length), func(b *testing.B) {
			for b.Loop() {
				l.CastRay(geom.Vec{}, geom.V(length, length), physics.Filter{})
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/length, "ns/px")
		})
	}
}
