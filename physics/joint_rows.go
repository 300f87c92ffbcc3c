package physics

import (
	"cmp"
	"math"

	"github.com/bound-engine/bound/geom"
)

const (
	// jointHertz is a rigid joint's stiffness, as a share of the rate of substeps.
	jointHertz   = 0.25
	jointDamping = 2
	// maxMend is the fastest that a joint which has come apart is pulled together, in pixels a second.
	maxMend = 1000
)

// row is one direction in which a joint holds.
type row struct {
	linear geom.Vec
	lever
	error float64
}

func (r *row) speed(a, b *state) float64 {
	return b.velocity.Sub(a.velocity).Dot(r.linear) + r.of(a.spin, b.spin)
}

func (r *row) apply(a, b *state, impulse float64) {
	shove(a, b, r.linear.Scale(impulse), mul(r.a, impulse), mul(r.b, impulse))
}

// give returns how much speed a unit of impulse makes, between two bodies that nothing else holds.
func (r *row) give(a, b *state) float64 {
	return mul(a.perMass+b.perMass, r.linear.Dot(r.linear)) + mul(a.perInertia*r.a, r.a) + mul(b.perInertia*r.b, r.b)
}

// jointImpulses are a substep's, and are kept from step to step.
type jointImpulses struct {
	held                        [3]float64
	spring, motor, lower, upper float64
}

// jointLink is a joint as the substeps solve it.
type jointLink struct {
	joint *joint
	index int32
	a, b  int32 // slots
	arms  [2]geom.Vec

	rows  [3]row // in which it is rigid
	count int
	slack bool // a rope that is not pulling
	free  row  // along its travel, which is the error
	motor row

	spring        softness
	force, torque float64 // summed over the substeps
	branch
}

// poseJoints works out every joint's rows for where the substeps have taken its bodies.
func (w *World) poseJoints() {
	s := &w.solver
	for i := range s.links {
		l := &s.links[i]
		j := l.joint
		var ends [2]geom.Vec
		var angles [2]float64
		var frames [2]rotation
		for side, slot := range [2]int32{l.a, l.b} {
			b, st := &w.bodies.all[j.body[side]], &s.states[slot]
			if angles[side], frames[side] = b.angle+mul(st.turned, degrees), b.rotation; st.turned != 0 {
				frames[side] = rotationOf(angles[side])
			}
			l.arms[side] = frames[side].apply(j.local[side].Sub(b.localCenter))
			ends[side] = b.center.Add(st.moved).Add(l.arms[side])
		}
		if j.Kind == Mouse {
			ends[0] = j.Target
		}
		l.pose(ends[1].Sub(ends[0]), frames[0].apply(j.axis), mul(angles[1]-angles[0]-j.startAngle, radians))
	}
	s.factor()
}

func (l *jointLink) pose(between, axis geom.Vec, angle float64) {
	j, armA := l.joint, l.arms[0]
	if j.Kind == Prismatic || j.Kind == Wheel {
		armA = armA.Add(between)
	}
	along := func(way geom.Vec) row {
		return row{way, lever{armA.Cross(way), l.arms[1].Cross(way)}, between.Dot(way)}
	}
	turning := row{lever: lever{1, 1}, error: angle}
	switch j.Kind {
	case Revolute, Weld, Mouse:
		l.rows, l.count, l.free = [3]row{along(geom.V(1, 0)), along(geom.V(0, 1)), turning}, 2, turning
		if j.Kind == Weld && j.Hertz == 0 {
			l.count = 3
		}
	case Prismatic:
		l.rows[0], l.rows[1], l.count, l.free = along(quarter(axis)), turning, 2, along(axis)
	case Wheel:
		l.rows[0], l.count, l.free = along(quarter(axis)), 1, along(axis)
	default:
		l.free = along(cmp.Or(between.Unit(), geom.V(0, 1)))
		l.rows[0], l.count = l.free, 1
		if l.rows[0].error -= j.length(); j.Kind == Spring {
			l.count = 0
		}
	}
	if l.motor = l.free; j.Kind == Wheel {
		l.motor = turning
	}
}

func (j *joint) length() float64 { return cmp.Or(j.Length, j.startLength) }

func (j *joint) hertz() float64 {
	switch j.Kind {
	case Spring:
		return cmp.Or(j.Hertz, 2)
	case Wheel, Mouse:
		return cmp.Or(j.Hertz, 6)
	case Distance, Rope:
		return 0
	}
	return j.Hertz
}

func (j *joint) motored() bool {
	return j.Motor && (j.Kind == Revolute || j.Kind == Prismatic || j.Kind == Wheel)
}

func (j *joint) limited() bool {
	return j.Limit && (j.Kind <= Wheel && j.Kind != Weld || j.Kind == Spring)
}

func (s *solver) warmJoints() {
	for i := range s.links {
		l := &s.links[i]
		a, b, kept := &s.states[l.a], &s.states[l.b], &l.joint.impulses
		for r := range l.count {
			l.rows[r].apply(a, b, kept.held[r])
		}
		l.free.apply(a, b, kept.spring+kept.lower-kept.upper)
		l.motor.apply(a, b, kept.motor)
	}
}

// solveJoints mends the joints' errors if pushing, and otherwise only keeps them from growing.
func (s *solver) solveJoints(pushing bool) {
	if len(s.links) == 0 {
		return
	}
	rigid := softness{share: 1}
	if pushing {
		rigid = newSoftness(jointHertz*s.perH, jointDamping, s.h)
	}
	for i := range s.links {
		s.solveTravel(&s.links[i], rigid, pushing)
	}
	for i := s.treeEnd; i < len(s.links); i++ {
		s.solveAlone(&s.links[i], rigid, pushing)
	}
	s.solveTrees(rigid)
	if !pushing {
		for i := range s.links {
			s.links[i].addLoad()
		}
	}
}

// solveTravel applies a joint's spring, motor and limits.
func (s *solver) solveTravel(l *jointLink, rigid softness, pushing bool) {
	j, a, b := l.joint, &s.states[l.a], &s.states[l.b]
	kept, unit := &j.impulses, 1.0
	if j.Kind == Revolute {
		unit = radians
	}
	set := func(r *row, impulse *float64, to, sign float64) {
		r.apply(a, b, mul(to-*impulse, sign))
		*impulse = to
	}
	mass := func(r *row) float64 { return reciprocal(r.give(a, b)) }
	if l.spring.share > 0 && j.Kind != Mouse && pushing {
		stretch := l.free.error
		if j.Kind == Spring {
			stretch -= j.length()
		}
		set(&l.free, &kept.spring, mul(l.spring.share, kept.spring-mul(mass(&l.free), l.free.speed(a, b)+mul(l.spring.rate, stretch))), 1)
	}
	if j.motored() {
		wanted, most := j.MotorSpeed, mul(j.MaxForce, s.h)
		if j.Kind != Prismatic {
			wanted = mul(wanted, radians)
		}
		if j.Limit && j.Kind != Wheel {
			// A strong motor would otherwise press on into the limit.
			wanted = geom.Clamp(wanted, mul(mul(j.Lower, unit)-l.free.error, s.perH), mul(mul(j.Upper, unit)-l.free.error, s.perH))
		}
		set(&l.motor, &kept.motor, geom.Clamp(kept.motor+mul(mass(&l.motor), wanted-l.motor.speed(a, b)), -most, most), 1)
	}
	if !j.limited() {
		return
	}
	stop := func(impulse *float64, room, sign float64) {
		soft := rigid
		if room > 0 {
			soft = softness{s.perH, 1}
		}
		speed := mul(l.free.speed(a, b), sign) + mul(room, soft.rate)
		set(&l.free, impulse, max(mul(soft.share, *impulse-mul(mass(&l.free), speed)), 0), sign)
	}
	stop(&kept.lower, l.free.error-mul(j.Lower, unit), 1)
	stop(&kept.upper, mul(j.Upper, unit)-l.free.error, -1)
}

// wanted returns how much faster one of a joint's rigid rows should be going.
func (s *solver) wanted(l *jointLink, r int, soft softness) float64 {
	if l.joint.Kind == Rope && l.rows[0].error < 0 {
		return -l.rows[0].speed(&s.states[l.a], &s.states[l.b]) - mul(l.rows[0].error, s.perH)
	}
	return -l.rows[r].speed(&s.states[l.a], &s.states[l.b]) - geom.Clamp(mul(l.rows[r].error, soft.rate), -maxMend, maxMend)
}

// solveAlone solves a joint that is in no tree, as if nothing else held its bodies.
func (s *solver) solveAlone(l *jointLink, soft softness, pushing bool) {
	j := l.joint
	if j.Kind == Mouse {
		if soft = l.spring; !pushing {
			return
		}
	}
	var wanted triple
	for r := range l.count {
		wanted[r] = s.wanted(l, r, soft)
	}
	held := l.inverse.times(wanted).plus(j.impulses.held).scaled(soft.share)
	switch j.Kind {
	case Rope:
		held[0] = min(held[0], 0)
	case Mouse:
		const weights = 40 * DefaultGravity
		most := mul(cmp.Or(j.MaxForce, mul(weights, reciprocal(s.states[l.b].perMass))), s.h)
		if size := math.Sqrt(held.dot(held)); size > most {
			held = held.scaled(most / size)
		}
	}
	s.hold(l, held)
}

// hold changes the impulses of a joint's rigid rows.
func (s *solver) hold(l *jointLink, held triple) {
	for r := range l.count {
		l.rows[r].apply(&s.states[l.a], &s.states[l.b], held[r]-l.joint.impulses.held[r])
	}
	l.joint.impulses.held = held
}

// load returns the impulses that a joint passes on in a substep.
func (l *jointLink) load() (linear geom.Vec, angular float64) {
	add := func(r *row, impulse float64) {
		if linear = linear.Add(r.linear.Scale(impulse)); r.linear == (geom.Vec{}) {
			angular += impulse
		}
	}
	kept := &l.joint.impulses
	for r := range l.count {
		add(&l.rows[r], kept.held[r])
	}
	add(&l.free, kept.spring+kept.lower-kept.upper)
	add(&l.motor, kept.motor)
	return linear, angular
}

func (l *jointLink) addLoad() {
	linear, angular := l.load()
	l.force, l.torque = l.force+linear.Length(), l.torque+math.Abs(angular)
}

// storeJoints notes what each joint bore, and breaks those that bore too much.
func (w *World) storeJoints() {
	s := &w.solver
	rate := s.perH / float64(w.substeps)
	for i := range s.links {
		l := &s.links[i]
		j := l.joint
		if j.loaded, j.force, j.torque = false, mul(l.force, rate), mul(l.torque, rate); !finite(j.force, j.torque) {
			j.impulses, j.force, j.torque = jointImpulses{}, 0, 0
		}
		if j.BreakForce > 0 && j.force > j.BreakForce || j.BreakTorque > 0 && j.torque > j.BreakTorque {
			e := w.report(Broke, j.body[0], j.body[1])
			e.Joint, e.JointOwner = Joint{l.index, j.generation}, j.Owner
			w.removeJoint(l.index)
		}
	}
}
