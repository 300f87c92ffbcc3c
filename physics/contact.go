package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

const (
	// near is the gap, in pixels, within which two shapes are watched in case they close it.
	near = 1
	// Shapes touch once they come within meetGap, and until they are partGap apart.
	meetGap, partGap = 0.05, 0.5
	// stale is how far two shapes can shift before their manifold is worked out afresh.
	stale = 0.1
	// oneWayDepth is how far into a one-way surface something can start and still be held.
	oneWayDepth = 1
)

// contact is two fixtures that are near each other. It is on a list of each one's body, where an
// entry is twice the contact's number, plus the side.
type contact struct {
	body           [2]int32
	fixture        [2]int32
	next, previous [2]int32
	count          uint8
	alive, listed  bool
	sensor         bool
	touching       bool
	reusable       bool

	// How the bodies lay when the manifold was made.
	offset geom.Vec
	angle  [2]float64

	normal           geom.Vec
	points           [2]contactPoint
	grip             lever // for friction, which one row does for both points as they lie along it
	warmed           float64
	gripImpulse      float64
	friction, bounce float64
	conveyor         float64
}

// lever is how much each body's spin adds to a speed along some direction.
type lever struct{ a, b float64 }

type contactPoint struct {
	lever
	gap     float64
	impulse float64 // in a substep
}

// pair makes a contact between two fixtures, if they should have one and do not.
func (w *World) pair(first, second int32) {
	if w.shapes[second].local.link.linked {
		first, second = second, first
	}
	fixtures, bodies := [2]int32{first, second}, [2]int32{w.fixtures.all[first].body, w.fixtures.all[second].body}
	if !w.collides(bodies[0], bodies[1]) {
		return
	}
	a, b := &w.bodies.all[bodies[0]], &w.bodies.all[bodies[1]]
	entry := a.contacts
	if b.contactCount < a.contactCount {
		entry = b.contacts
	}
	for ; entry != 0; entry = w.nextContact(entry) {
		if known := w.contacts.all[entry>>1].fixture; known == fixtures || known == [2]int32{second, first} {
			return
		}
	}
	index := w.contacts.take()
	c := &w.contacts.all[index]
	*c = contact{body: bodies, fixture: fixtures, alive: true, sensor: a.sensor || b.sensor}
	for side, owner := range [...]*body{a, b} {
		entry := index<<1 | int32(side)
		if c.next[side] = owner.contacts; owner.contacts != 0 {
			w.contacts.all[owner.contacts>>1].previous[owner.contacts&1] = entry
		}
		owner.contacts = entry
		owner.contactCount++
	}
	w.list(index)
}

func (w *World) nextContact(entry int32) int32 { return w.contacts.all[entry>>1].next[entry&1] }

func (w *World) list(index int32) {
	if c := &w.contacts.all[index]; !c.listed {
		c.listed, w.active = true, append(w.active, index)
	}
}

func (w *World) collides(first, second int32) bool {
	a, b := &w.bodies.all[first], &w.bodies.all[second]
	switch {
	case first == second, a.kind != Dynamic && b.kind != Dynamic, a.sensor && b.sensor, a.walker && b.walker:
		return false
	case a.layer&b.ignores != 0, b.layer&a.ignores != 0, (a.walker || b.walker) && a.owner == b.owner:
		return false
	case first == ground || second == ground || a.joints == 0 || b.joints == 0:
		return true
	}
	if a.kind != Dynamic {
		a, second = b, first
	}
	for entry := a.joints; entry != 0; entry = w.nextJoint(entry) {
		if j := &w.joints.all[entry>>1]; j.body[1-entry&1] == second && !j.Collide {
			return false
		}
	}
	return true
}

func (w *World) removeContact(index int32) {
	c := &w.contacts.all[index]
	w.setTouching(c, false)
	for side, owner := range c.body {
		next, previous, b := c.next[side], c.previous[side], &w.bodies.all[owner]
		if b.contactCount--; previous == 0 {
			b.contacts = next
		} else {
			w.contacts.all[previous>>1].next[previous&1] = next
		}
		if next != 0 {
			w.contacts.all[next>>1].previous[next&1] = previous
		}
	}
	if c.alive, c.count = false, 0; !c.listed {
		w.contacts.give(index)
	}
}

// updateContacts brings every manifold that may have changed up to date, and wakes what is met.
func (w *World) updateContacts(seconds float64) {
	bodies, kept := w.bodies.all, 0
	// Waking a body lists its contacts, so the list grows meanwhile.
	for i := 0; i < len(w.active); i++ {
		index := w.active[i]
		c := &w.contacts.all[index]
		a, b := &bodies[c.body[0]], &bodies[c.body[1]]
		if c.alive && !c.stillHolds(a, b, seconds) {
			if meets(&w.fixtures.all[c.fixture[0]].padded, &w.fixtures.all[c.fixture[1]].padded) {
				w.collideAgain(c, a, b, seconds)
			} else {
				w.removeContact(index)
			}
		}
		if c.count > 0 && (a.kind != Dynamic || b.kind != Dynamic || a.slot == 0 || b.slot == 0) {
			w.rouse(c.body[0], a, b, c)
			w.rouse(c.body[1], b, a, c)
		}
		if c.listed = c.alive && a.slot|b.slot != 0; c.listed {
			w.active[kept] = index
			kept++
		} else if !c.alive {
			w.contacts.give(index)
		}
	}
	w.active = w.active[:kept]
}

// rouse wakes a sleeper that something has come up against, and keeps awake what a kinematic body moves.
func (w *World) rouse(index int32, b, other *body, c *contact) {
	if b.kind == Dynamic && (other.slot != 0 && (b.slot == 0 || other.kind == Kinematic) || b.slot == 0 && !c.touching && c.points[0].gap < 0) {
		w.wake(index)
	}
}

// stillHolds reports whether the bodies have hardly shifted since the manifold was made, nor will.
func (c *contact) stillHolds(a, b *body, seconds float64) bool {
	turned := mul(math.Abs(a.angle-c.angle[0]), a.reach) + mul(math.Abs(b.angle-c.angle[1]), b.reach)
	speed := stride(b.velocity.Sub(a.velocity)) + mul(math.Abs(a.spin), a.reach) + mul(math.Abs(b.spin), b.reach)
	return c.reusable && stride(b.center.Sub(a.center).Sub(c.offset))+mul(turned, radians) < stale && speed*seconds < near/2.0
}

// collideAgain makes a contact's manifold. For shapes that will meet later in the step, it is the one
// that they will have then, so that nothing fast passes through, and nothing hits what it only passes.
func (w *World) collideAgain(c *contact, a, b *body, seconds float64) {
	shapeA, shapeB := w.turned(c.fixture[0]), w.turned(c.fixture[1])
	offset, motion := b.position.Sub(a.position), b.velocity.Sub(a.velocity).Scale(seconds)
	if c.sensor {
		gap, _, _ := apart(shapeA, shapeB, offset)
		_, _, _, crosses := sweep(shapeA, shapeB, offset, motion, -slop)
		w.setTouching(c, gap < -slop || crosses && !a.walker && !b.walker)
		return
	}
	swing := mul(mul(math.Abs(a.spin), w.fixtures.all[c.fixture[0]].reach)+mul(math.Abs(b.spin), w.fixtures.all[c.fixture[1]].reach), seconds)
	m, early := collide(shapeA, shapeB, offset, near+swing), geom.Vec{}
	if m.doubtful(motion, swing) {
		m.count = 0
		if fraction, _, _, ok := sweep(shapeA, shapeB, offset, motion, swing-meetGap/2); ok {
			early = motion.Scale(fraction)
			m = collide(shapeA, shapeB, offset.Add(early), near+swing)
		}
	}
	surfaceA, surfaceB := w.shapes[c.fixture[0]].surface, w.shapes[c.fixture[1]].surface
	// A one-way body lets through only what can move: it still rests on the ground.
	held, oneWayA, oneWayB := c.count > 0, surfaceA.OneWay && b.kind == Dynamic, surfaceB.OneWay && a.kind == Dynamic
	if m.count > 0 && (oneWayA && !holdsUp(m.normal.Y, &m, held) || oneWayB && !holdsUp(-m.normal.Y, &m, held) ||
		a.walker && a.stepsPast(b, w.handle(c.body[1]), &m, a.position, -1) || b.walker && b.stepsPast(a, w.handle(c.body[0]), &m, a.position.Sub(early), 1)) {
		m.count = 0
	}
	c.offset, c.angle = b.center.Sub(a.center), [2]float64{a.angle, b.angle}
	c.reusable = early == (geom.Vec{}) && !a.walker && !b.walker
	c.adopt(&m, a.center.Sub(a.position), b.center.Sub(a.position).Add(early), early)
	if m.count == 0 {
		w.setTouching(c, false)
		return
	}
	c.friction = mul(math.Sqrt(a.friction*b.friction), max(1-surfaceA.Slip, 0)*max(1-surfaceB.Slip, 0))
	if c.bounce, c.conveyor = max(a.bounce, b.bounce), 0; (a.walker || b.walker) && a.kind != b.kind {
		c.bounce = 0
	}
	if m.normal.Y < oneWayNormal {
		c.conveyor = surfaceA.Conveyor
	} else if -m.normal.Y < oneWayNormal {
		c.conveyor = surfaceB.Conveyor
	}
}

// doubtful reports whether a motion must be tried against the shapes themselves. A manifold stands for a
// whole plane, which would stop what only passes a corner.
func (m *manifold) doubtful(motion geom.Vec, swing float64) bool {
	switch gap := m.least(); {
	case m.count == 0:
		return stride(motion) > near/2.0
	case gap > swing+2*meetGap:
		return stride(motion) > near/2.0 && gap+m.normal.Dot(motion) < meetGap
	default:
		return gap > swing && gap+m.normal.Dot(motion) < -meetGap
	}
}

// holdsUp reports whether a one-way surface stops something. It does not catch what is on its way through.
func holdsUp(normalY float64, m *manifold, held bool) bool {
	return normalY < oneWayNormal && (held || m.least() > -oneWayDepth)
}

// adopt takes on a manifold that was made with the second body moved early, keeping the impulses that
// still apply.
func (c *contact) adopt(m *manifold, centerA, centerB, early geom.Vec) {
	old, oldCount := c.points, int(c.count)
	if oldCount == 0 || m.normal.Dot(c.normal) < 0.9 {
		old, c.gripImpulse, c.warmed = [2]contactPoint{}, 0, 0
	}
	c.normal, c.count, c.points = m.normal, uint8(m.count), [2]contactPoint{}
	for i := range m.count {
		armA, armB := m.at[i].Sub(centerA), m.at[i].Sub(centerB)
		c.points[i] = contactPoint{lever{armA.Cross(m.normal), armB.Cross(m.normal)}, m.gap[i] - early.Dot(m.normal), old[i].impulse}
		if m.gap[i] == m.least() {
			c.grip = lever{armA.Dot(m.normal), armB.Dot(m.normal)}
		}
	}
	switch {
	case m.count == 1:
		c.points[0].impulse += old[1].impulse
	case m.count == 2 && oldCount == 1 && m.gap[1] < m.gap[0]:
		c.points[0].impulse, c.points[1].impulse = 0, old[0].impulse
	}
}

// point returns where in the world a contact's point is.
func (c *contact) point(i int, a *body) geom.Vec {
	return a.center.Add(c.normal.Scale(c.grip.a)).Sub(quarter(c.normal).Scale(c.points[i].a))
}

// EachContact calls visit with every point at which two shapes touch, and the normal there.
func (w *World) EachContact(visit func(point, normal geom.Vec)) {
	for i := range w.contacts.all {
		c := &w.contacts.all[i]
		for p := range int(c.count) {
			if c.touching && c.points[p].gap < partGap {
				visit(c.point(p, &w.bodies.all[c.body[0]]), c.normal)
			}
		}
	}
}
