package main

import (
	"math"
	"testing"

	"github.com/ByteArena/box2d"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// twins is one scene built in both engines. Box2d takes short steps at a fine scale, so that its own
// error is small beside the tolerances.
type twins struct {
	t      *testing.T
	ours   *physics.World
	theirs box2d.B2World
	bodies []twin
}

type twin struct {
	ours   physics.Body
	theirs *box2d.B2Body
}

const (
	twinMetre  = 16
	twinSteps  = 10
	twinRadian = math.Pi / 180
)

func metres(v geom.Vec) box2d.B2Vec2 { return box2d.MakeB2Vec2(v.X/twinMetre, v.Y/twinMetre) }

// thing is a box, or with no height a ball of that width.
type thing struct {
	at, size, velocity            geom.Vec
	angle, spin, friction, bounce float64
	fixed                         bool
}

func (s *twins) add(th thing) twin {
	half, fixture := th.size.Scale(0.5), box2d.MakeB2FixtureDef()
	shape := physics.Circle(geom.Vec{}, half.X)
	if half.Y == 0 {
		circle := box2d.MakeB2CircleShape()
		circle.M_radius = half.X / twinMetre
		fixture.Shape = &circle
	} else {
		polygon := box2d.MakeB2PolygonShape()
		polygon.SetAsBox(half.X/twinMetre, half.Y/twinMetre)
		shape, fixture.Shape = physics.Box(geom.Rect{Min: half.Scale(-1), Max: half}), &polygon
	}
	ours, theirs := physics.DefaultBody(physics.Static, th.at, shape), box2d.MakeB2BodyDef()
	if !th.fixed {
		ours.Kind, theirs.Type = physics.Dynamic, box2d.B2BodyType.B2_dynamicBody
	}
	ours.Angle, ours.Friction, ours.Bounce = th.angle, th.friction, th.bounce
	theirs.Position, theirs.Angle, theirs.LinearVelocity, theirs.AngularVelocity = metres(th.at), th.angle*twinRadian, metres(th.velocity), th.spin*twinRadian
	fixture.Density, fixture.Friction, fixture.Restitution = 1, th.friction, th.bounce
	body, err := s.ours.AddBody(ours)
	if err != nil {
		s.t.Fatal(err)
	}
	s.ours.SetVelocity(body, th.velocity, th.spin)
	both := twin{body, s.theirs.CreateBody(&theirs)}
	both.theirs.CreateFixtureFromDef(&fixture)
	s.bodies = append(s.bodies, both)
	return both
}

func (s *twins) floor() twin {
	return s.add(thing{at: geom.V(0, 50), size: geom.V(4000, 100), friction: 0.6, fixed: true})
}

func (s *twins) post() twin {
	return s.add(thing{at: geom.V(0, -900), size: geom.V(2, 0), fixed: true})
}

func (s *twins) join(ours physics.JointDef, theirs box2d.B2JointDefInterface) {
	if _, err := s.ours.AddJoint(ours); err != nil {
		s.t.Fatal(err)
	}
	s.theirs.CreateJoint(theirs)
}

func (s *twins) hinge(a, b twin, at geom.Vec, set physics.JointSettings) {
	def := box2d.MakeB2RevoluteJointDef()
	def.Initialize(a.theirs, b.theirs, metres(at))
	def.EnableLimit, def.LowerAngle, def.UpperAngle = set.Limit, set.Lower*twinRadian, set.Upper*twinRadian
	def.EnableMotor, def.MotorSpeed, def.MaxMotorTorque = set.Motor, set.MotorSpeed*twinRadian, set.MaxForce/twinMetre/twinMetre
	s.join(physics.JointDef{A: a.ours, B: b.ours, Anchor: at, JointSettings: set}, &def)
}

func TestScenesAgreeWithBox2D(t *testing.T) {
	crate, ball := geom.V(16, 16), geom.V(16, 0)
	for _, scene := range []struct {
		name            string
		ticks           int
		pixels, degrees float64 // the most that any body may differ by, on any tick
		build           func(s *twins)
	}{
		{"a throw", 60, 1, 0.01, func(s *twins) { s.add(thing{size: crate, velocity: geom.V(200, -400), spin: 300}) }},
		{"a skid", 90, 1, 0.5, func(s *twins) {
			s.floor()
			s.add(thing{at: geom.V(0, -8), size: crate, velocity: geom.V(400, 0), friction: 0.3})
		}},
		{"a slide and a roll", 60, 1, 1, func(s *twins) {
			s.add(thing{at: geom.V(0, 50).Rotate(25), size: geom.V(2000, 100), angle: 25, friction: 0.3, fixed: true})
			s.add(thing{at: geom.V(0, -8).Rotate(25), size: crate, angle: 25, friction: 0.3})
			s.add(thing{at: geom.V(100, -8).Rotate(25), size: ball, friction: 0.3})
		}},
		{"a bounce", 90, 1, 0.01, func(s *twins) {
			s.floor()
			s.add(thing{at: geom.V(0, -100), size: ball, bounce: 0.6})
		}},
		{"billiards", 40, 2, 0.01, func(s *twins) {
			s.add(thing{at: geom.V(-60, 5), size: ball, velocity: geom.V(150, 0), bounce: 0.9})
			s.add(thing{size: geom.V(24, 0)})
		}},
		{"a topple", 120, 2, 5, func(s *twins) {
			s.floor()
			s.add(thing{at: geom.V(-4, -24).Rotate(25), size: geom.V(8, 48), angle: 25, friction: 0.6})
		}},
		{"a stack", 180, 1.5, 0.5, func(s *twins) {
			s.floor()
			for i := range 5 {
				s.add(thing{at: geom.V(float64(i%2*3), -8-16.3*float64(i)), size: crate, friction: 0.6})
			}
		}},
		{"a double pendulum", 120, 0.5, 0.5, func(s *twins) {
			way := geom.Direction(60)
			upper, lower := s.add(thing{at: way.Scale(30), size: geom.V(60, 4), angle: 60}), s.add(thing{at: way.Scale(90), size: geom.V(60, 4), angle: 60})
			s.hinge(s.post(), upper, geom.Vec{}, physics.JointSettings{})
			s.hinge(upper, lower, way.Scale(60), physics.JointSettings{})
		}},
		{"a weak motor lifting an arm to its limit", 120, 1, 1.5, func(s *twins) {
			s.hinge(s.post(), s.add(thing{at: geom.V(20, 0), size: geom.V(40, 4)}), geom.Vec{},
				physics.JointSettings{Motor: true, MotorSpeed: -90, MaxForce: 12000, Limit: true, Lower: -70, Upper: 10})
		}},
		{"a slider", 90, 1, 0.1, func(s *twins) {
			post, car, axis, def := s.post(), s.add(thing{size: crate}), geom.Direction(20), box2d.MakeB2PrismaticJointDef()
			def.Initialize(post.theirs, car.theirs, metres(geom.Vec{}), box2d.MakeB2Vec2(axis.X, axis.Y))
			def.EnableLimit, def.UpperTranslation = true, 100.0/twinMetre
			s.join(physics.JointDef{Kind: physics.Prismatic, A: post.ours, B: car.ours, Axis: axis, JointSettings: physics.JointSettings{Limit: true, Upper: 100}}, &def)
		}},
		{"a spring", 120, 1, 0.01, func(s *twins) {
			at := geom.V(30, 40)
			post, bob, def := s.post(), s.add(thing{at: at, size: ball}), box2d.MakeB2DistanceJointDef()
			def.Initialize(post.theirs, bob.theirs, metres(geom.Vec{}), metres(at))
			def.FrequencyHz, def.DampingRatio = 1, 0.2
			s.join(physics.JointDef{Kind: physics.Spring, A: post.ours, B: bob.ours, Anchor: at, JointSettings: physics.JointSettings{Hertz: 1, DampingRatio: 0.2}}, &def)
		}},
		{"a welded pair", 60, 1, 1, func(s *twins) {
			a, b, def := s.add(thing{size: crate, velocity: geom.V(0, -90)}), s.add(thing{at: geom.V(20, 0), size: ball}), box2d.MakeB2WeldJointDef()
			def.Initialize(a.theirs, b.theirs, metres(geom.V(10, 0)))
			s.join(physics.JointDef{Kind: physics.Weld, A: a.ours, B: b.ours, Anchor: geom.V(10, 0)}, &def)
		}},
		{"a car", 120, 1, 5, func(s *twins) {
			s.floor()
			chassis := s.add(thing{at: geom.V(0, -22), size: geom.V(48, 8)})
			for _, at := range []geom.Vec{{X: -18, Y: -8}, {X: 18, Y: -8}} {
				wheel, def := s.add(thing{at: at, size: ball, friction: 1}), box2d.MakeB2WheelJointDef()
				def.Initialize(chassis.theirs, wheel.theirs, metres(at), box2d.MakeB2Vec2(0, 1))
				def.FrequencyHz, def.DampingRatio, def.EnableMotor, def.MotorSpeed, def.MaxMotorTorque = 4, 0.7, true, 900*twinRadian, 2000.0/twinMetre/twinMetre
				s.join(physics.JointDef{Kind: physics.Wheel, A: chassis.ours, B: wheel.ours, Anchor: at, Axis: geom.V(0, 1),
					JointSettings: physics.JointSettings{Hertz: 4, DampingRatio: 0.7, Motor: true, MotorSpeed: 900, MaxForce: 2000}}, &def)
			}
		}},
	} {
		t.Run(scene.name, func(t *testing.T) {
			s := &twins{t: t, ours: physics.NewWorld(), theirs: box2d.MakeB2World(metres(geom.V(0, physics.DefaultGravity)))}
			scene.build(s)
			var apart, turned float64
			for range scene.ticks {
				s.ours.Step(1.0 / 60)
				for range twinSteps {
					s.theirs.Step(1.0/60/twinSteps, 8, 3)
				}
				for _, b := range s.bodies {
					ours, theirs := s.ours.State(b.ours), b.theirs.GetPosition()
					apart = max(apart, ours.Position.Sub(geom.V(theirs.X, theirs.Y).Scale(twinMetre)).Length())
					turned = max(turned, math.Abs(ours.Angle-b.theirs.GetAngle()/twinRadian))
				}
			}
			t.Logf("at most %.2f px and %.2f° apart", apart, turned)
			if !(apart <= scene.pixels && turned <= scene.degrees) {
				t.Errorf("they may be %v px and %v° apart", scene.pixels, scene.degrees)
			}
		})
	}
}
