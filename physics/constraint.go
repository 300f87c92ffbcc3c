package physics

import (
	"math"
	"math/bits"

	"github.com/bound-engine/bound/geom"
)

const (
	// contactHertz is a contact's stiffness, as a share of the rate of substeps.
	contactHertz   = 0.2
	contactDamping = 10
	// maxPush is the fastest that overlapping bodies are moved apart, in pixels a second.
	maxPush = 120
	// impactSpeed is the least that bounces, or is reported.
	impactSpeed = 30
	// absent is the gap of the point that a manifold of one does not have.
	absent = 1e9
)

// constraint is a contact as the substeps solve it. Its gaps follow the bodies to first order, so no
// substep needs a rotation.
type constraint struct {
	a, b      int32 // slots
	normal    geom.Vec
	points    [2]constraintPoint
	crossMass float64
	grip      lever
	gripMass  float64
	gripped   float64 // the impulse of friction
	friction  float64
	conveyor  float64
	pressed   float64 // the sum of the substeps' impulses
}

type constraintPoint struct {
	lever
	gap, impulse float64
	jointMass    float64 // with crossMass, the inverse of how the two points' impulses change their speeds
	share        float64 // how much of the other point's impulse this one takes on when that lets go
}

// source is what a constraint needs again only when the substeps are over.
type source struct {
	contact int32
	closing [2]float32 // each point's speed as the step began
}

type coloured struct{ contact, colour int32 }

// loadContacts sorts contacts into colours, within which no two share a body, so that a processor
// can work on several at once. Those with what cannot move come last, and so have the last word.
func (w *World) loadContacts() {
	const colours, firm = 16, 15
	s, bodies := &w.solver, w.bodies.all
	s.colours, s.unsorted = resized(s.colours, len(s.states)), s.unsorted[:0]
	clear(s.colours)
	var starts [colours + 1]int32
	for _, index := range w.active {
		c := &w.contacts.all[index]
		if c.count == 0 {
			continue
		}
		a, b, colour := bodies[c.body[0]].slot, bodies[c.body[1]].slot, firm
		if s.states[a].perMass != 0 && s.states[b].perMass != 0 {
			colour = min(bits.TrailingZeros32(^(s.colours[a] | s.colours[b])), firm-1)
			s.colours[a] |= 1 << colour
			s.colours[b] |= 1 << colour
		}
		starts[colour+1]++
		s.unsorted = append(s.unsorted, coloured{index, int32(colour)})
	}
	for colour := range colours {
		starts[colour+1] += starts[colour]
	}
	s.firmFrom = int(starts[firm])
	s.constraints, s.sources = resized(s.constraints, len(s.unsorted)), resized(s.sources, len(s.unsorted))
	for _, each := range s.unsorted {
		at, c := starts[each.colour], &w.contacts.all[each.contact]
		starts[each.colour]++
		s.sources[at].contact = each.contact
		s.load(&s.constraints[at], &s.sources[at], c, &bodies[c.body[0]], &bodies[c.body[1]])
	}
}

func (s *solver) load(k *constraint, from *source, c *contact, bodyA, bodyB *body) {
	if k.a, k.b = bodyA.slot, bodyB.slot; (bodyA.walker || bodyB.walker) && bodyA.kind == bodyB.kind {
		k.a, k.b = s.slotFor(bodyA, -c.normal.Y), s.slotFor(bodyB, c.normal.Y)
	}
	a, b := &s.states[k.a], &s.states[k.b]
	give := func(l, m lever) float64 {
		return a.perMass + b.perMass + mul(a.perInertia*l.a, m.a) + mul(b.perInertia*l.b, m.b)
	}
	k.normal, k.pressed = c.normal, 0
	k.grip, k.gripMass, k.gripped, k.friction, k.conveyor = c.grip, 1/give(c.grip, c.grip), c.gripImpulse, c.friction, c.conveyor
	shifted := bodyB.center.Sub(bodyA.center).Sub(c.offset).Dot(c.normal)
	turnedA, turnedB := mul(bodyA.angle-c.angle[0], radians), mul(bodyB.angle-c.angle[1], radians)
	opening := b.velocity.Sub(a.velocity).Dot(c.normal)
	for i := range c.points {
		p, q := &c.points[i], &k.points[i]
		q.lever, q.impulse = p.lever, p.impulse
		q.gap = p.gap + shifted + p.of(turnedA, turnedB)
		from.closing[i] = float32(-opening - p.of(a.spin, b.spin))
	}
	p, q := &k.points[0], &k.points[1]
	if c.count == 1 {
		p.jointMass, p.share, k.crossMass = 1/give(p.lever, p.lever), 0, 0
		*q, from.closing[1] = constraintPoint{gap: absent}, 0
		return
	}
	pp, qq, pq := give(p.lever, p.lever), give(q.lever, q.lever), give(p.lever, q.lever)
	// Two points that move as one, as on a body that cannot turn, would have no inverse.
	if both := mul(pp, qq); mul(pq, pq) > mul(both, 0.999) {
		pq = mul(pq, 0.999)
	}
	scale := 1 / (mul(pp, qq) - mul(pq, pq))
	p.jointMass, q.jointMass, k.crossMass = mul(qq, scale), mul(pp, scale), mul(pq, scale)
	p.share, q.share = pq/pp, pq/qq
}

// of returns what two bodies' spins, or turns, add up to.
func (l lever) of(a, b float64) float64 { return mul(l.b, b) - mul(l.a, a) }

// shove applies an impulse to b, and its opposite to a.
func shove(a, b *state, impulse geom.Vec, turnA, turnB float64) {
	a.velocity, a.spin = a.velocity.Sub(impulse.Scale(a.perMass)), a.spin-mul(turnA, a.perInertia)
	b.velocity, b.spin = b.velocity.Add(impulse.Scale(b.perMass)), b.spin+mul(turnB, b.perInertia)
}

// storeContacts keeps the impulses for the next step, makes the bounces and notes what touched.
func (w *World) storeContacts() {
	s := &w.solver
	for i := range s.constraints {
		k, from := &s.constraints[i], &s.sources[i]
		c := &w.contacts.all[from.contact]
		c.points[0].impulse, c.points[1].impulse, c.gripImpulse = k.points[0].impulse, k.points[1].impulse, k.gripped
		if !(k.pressed < 1e30) {
			c.points[0].impulse, c.points[1].impulse, c.gripImpulse = 0, 0, 0
			continue
		}
		if k.pressed > 0 && c.touching && c.reusable && from.closing[0] < impactSpeed && from.closing[1] < impactSpeed {
			continue
		}
		a, b := &s.states[k.a], &s.states[k.b]
		opened := b.moved.Sub(a.moved).Dot(k.normal)
		var gaps, speeds [2]float64
		for p := range k.points {
			gaps[p] = k.points[p].gap + opened + k.points[p].of(a.turned, b.turned)
			if closing := float64(from.closing[p]); k.pressed > 0 && gaps[p] < partGap && closing > 0 {
				// It went on gaining speed while it closed the gap.
				gaining := mul(s.drives[k.a].gain.Sub(s.drives[k.b].gain).Dot(k.normal), s.perH)
				speeds[p] = math.Sqrt(max(mul(closing, closing)+mul(2*gaining, max(k.points[p].gap, 0)), 0))
			}
		}
		if gap := lesser(gaps[0], gaps[1]); k.pressed > 0 || gap < meetGap || gap > partGap {
			w.setTouching(c, k.pressed > 0 || gap < meetGap)
		}
		w.feel(c, k)
		if max(speeds[0], speeds[1]) >= impactSpeed {
			w.reportImpact(c, speeds)
			k.rebound(a, b, speeds, c.bounce)
		}
	}
}

func (w *World) reportImpact(c *contact, speeds [2]float64) {
	if !w.reported(c) {
		return
	}
	first, hardest := &w.bodies.all[c.body[0]], 0
	if speeds[1] > speeds[0] {
		hardest = 1
	}
	e := w.report(Impact, c.body[0], c.body[1])
	e.Point, e.Normal, e.Speed = c.point(hardest, first), c.normal, speeds[hardest]
	if math.Abs(speeds[0]-speeds[1]) < 1 {
		e.Point = c.point(0, first).Lerp(c.point(1, first), 0.5)
	}
	if e.A.index != c.body[0] {
		e.Normal = e.Normal.Scale(-1)
	}
	e.SpeedA = w.bodies.all[e.A.index].velocityAt(e.Point).Dot(e.Normal)
}

// rebound gives back a share of the speeds at which the points were stopped. The impulse is not kept,
// as it would make a poor start for the next step.
func (k *constraint) rebound(a, b *state, speeds [2]float64, bounce float64) {
	if bounce == 0 {
		return
	}
	p, q, opening := &k.points[0], &k.points[1], b.velocity.Sub(a.velocity).Dot(k.normal)
	var spare [2]float64
	for i := range spare {
		// A point that was not stopped is left free.
		if spare[i] = 2 * maxSpeed; speeds[i] >= impactSpeed {
			spare[i] = opening + k.points[i].of(a.spin, b.spin) - mul(bounce, speeds[i])
		}
	}
	p.impulse, q.impulse = 0, 0
	first, second := k.solve(spare[0], spare[1])
	shove(a, b, k.normal.Scale(first+second), mul(p.a, first)+mul(q.a, second), mul(p.b, first)+mul(q.b, second))
}
