package physics_test

import (
	"math"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

type settings = physics.JointSettings

func TestMotorsAndLimits(t *testing.T) {
	for _, kind := range []physics.JointKind{physics.Revolute, physics.Prismatic} {
		for _, sign := range []float64{1, -1} {
			l := newLab(t, kind, sign)
			base, arm := l.add(0, 0, ball(2), static, turned(30)), l.add(20, 0, box(40, 4), turned(10))
			drive := settings{Motor: true, MotorSpeed: 40 * sign, MaxForce: 1e6, Limit: true, Lower: -60, Upper: 60}
			j := l.join(physics.JointDef{Kind: kind, A: base, B: arm, Axis: geom.V(3, 4), JointSettings: drive})
			l.run(60)
			l.near("the travel", l.joint(j).Travel, 40*sign, 0.3)
			l.run(90)
			l.near("the travel at the limit", l.joint(j).Travel, 60*sign, 1)
			if kind == physics.Prismatic {
				l.near("the drift", l.at(arm).Sub(geom.V(20, 0)).Cross(geom.V(0.6, 0.8)), 0, 0.05)
				l.near("the angle", l.State(arm).Angle, 10, 0.05)
			}
			// Too weak to lift the arm, it lets it fall to the lower end.
			drive.MotorSpeed, drive.MaxForce = -40, 10
			l.expect(l.SetJoint(j, drive) == nil, "it was refused")
			l.run(240)
			l.near("the travel with a weak motor", l.joint(j).Travel, 60, 0.5)
		}
	}
}

func TestAWeldedBeamIsStiffUnlessItIsSprung(t *testing.T) {
	sag := func(hertz float64) (*lab, float64) {
		l := newLab(t, hertz)
		var last physics.Body
		for i := range 8 {
			next := l.add(float64(8+16*i), 0, box(16, 4))
			l.join(physics.JointDef{Kind: physics.Weld, A: last, B: next, Anchor: geom.V(float64(16*i), 0), JointSettings: settings{Hertz: hertz, DampingRatio: 1}})
			last = next
		}
		l.run(200)
		return l, l.at(last).Y
	}
	l, rigid := sag(0)
	l.near("the sag", rigid, 0, 0.5)
	l, sprung := sag(30)
	l.expect(sprung > 5 && sprung < 120, "it sags by %v", sprung)
}

func TestACarDrivesOnItsWheels(t *testing.T) {
	l := newLab(t)
	l.floor()
	chassis := l.add(0, -16, box(40, 10))
	for _, x := range []float64{-14, 14} {
		wheel := l.add(x, -6, ball(6), friction(1.5))
		l.join(physics.JointDef{Kind: physics.Wheel, A: chassis, B: wheel, Anchor: l.at(wheel), Axis: geom.V(0, 1),
			JointSettings: settings{DampingRatio: 0.7, Motor: true, MotorSpeed: 1500, MaxForce: 2000}})
	}
	l.run(180)
	l.near("the speed", l.State(chassis).Velocity.X, 1500*math.Pi/180*6, 2)
	l.expect(l.at(chassis).Y > -15.5 && l.at(chassis).Y < -12, "the springs hold it at %v", l.at(chassis).Y)
}

func TestARopeIsSlackUntilItIsTaut(t *testing.T) {
	l := newLab(t)
	b := l.add(0, 10, ball(3))
	j := l.join(physics.JointDef{Kind: physics.Rope, B: b, Anchor: l.at(b), JointSettings: settings{Length: 100}})
	l.run(20)
	l.near("the speed", l.State(b).Velocity.Y, gravity/3, 1e-6)
	for range 60 {
		l.run(1)
		l.expect(l.joint(j).Travel < 100.1, "it reaches %v", l.joint(j).Travel)
	}
	l.near("the length", l.joint(j).Travel, 100, 0.1)
	l.SetVelocity(b, geom.V(0, -300), 0)
	l.run(10)
	l.near("the speed upward", l.State(b).Velocity.Y, -150, 0.5)
}

func TestALoopOfJointsHolds(t *testing.T) {
	l := newLab(t)
	l.floor()
	corners := []geom.Vec{{X: -30, Y: -40}, {X: 30, Y: -40}, {Y: -90}}
	var balls []physics.Body
	for _, p := range corners {
		balls = append(balls, l.add(p.X, p.Y, ball(5)))
	}
	for i := range balls {
		l.join(physics.JointDef{Kind: physics.Distance, A: balls[i], B: balls[(i+1)%3], AnchorA: corners[i], Anchor: corners[(i+1)%3]})
	}
	l.run(120)
	l.near("the apex", l.at(balls[2]).Y, -55, 0.2)
	l.expect(!l.State(balls[2]).Awake, "it is awake")
}

func TestAMouseJointDragsButNotThroughWalls(t *testing.T) {
	l := newLab(t)
	l.add(100, 0, box(2, 400), static)
	b := l.add(0, 0, box(16, 16))
	j := l.join(physics.JointDef{Kind: physics.Mouse, B: b, JointSettings: settings{Target: geom.V(50, -40), DampingRatio: 1}})
	l.run(90)
	l.near("the lag", l.at(b).Sub(geom.V(50, -40)).Length(), 0, 1)
	l.expect(l.SetJoint(j, settings{Target: geom.V(900, -40), DampingRatio: 1}) == nil, "it was refused")
	l.run(90)
	l.near("the place at the wall", l.at(b).X, 91, 0.3)
}

func TestJointsBreakAboveTheirStrength(t *testing.T) {
	for _, share := range []float64{0.9, 1.1} {
		for _, def := range []physics.JointDef{
			{Kind: physics.Revolute, Anchor: geom.V(20, 0), JointSettings: settings{BreakForce: share * 2 * gravity}},
			{Kind: physics.Distance, Anchor: geom.V(20, 0), AnchorA: geom.V(20, -30), JointSettings: settings{BreakForce: share * 2 * gravity}},
			{Kind: physics.Weld, JointSettings: settings{BreakTorque: share * 2 * gravity * 20}},
		} {
			l := newLab(t, def.Kind, share)
			def.B = l.add(20, 0, box(8, 8), mass(2))
			j := l.join(def)
			l.run(60)
			_, holds := l.JointState(j)
			l.expect(holds == (share > 1) && holds == (l.at(def.B).Y < 1) && holds == (len(l.events) == 0), "it holds: %v, at %v, with %+v", holds, l.at(def.B), l.events)
			l.expect(holds || l.events[0].Kind == physics.Broke && l.events[0].Joint == j, "the event is %+v", l.events)
		}
	}
}

func TestJoinedBodiesCollideOnlyOnceParted(t *testing.T) {
	l := newLab(t)
	a, b := l.add(0, 0, box(16, 16), weightless), l.add(10, 0, box(16, 16), weightless)
	j := l.join(physics.JointDef{Kind: physics.Rope, A: a, B: b, JointSettings: settings{Length: 99}})
	l.run(60)
	l.near("the distance", l.at(b).X-l.at(a).X, 10, 0)
	l.RemoveJoint(j)
	l.run(60)
	l.expect(l.at(b).X-l.at(a).X > 15.9, "they still overlap")
	j = l.join(physics.JointDef{A: a, B: b})
	l.RemoveBody(a)
	_, holds := l.JointState(j)
	l.expect(!holds, "a joint outlived its body")
}
