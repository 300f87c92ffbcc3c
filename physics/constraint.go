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
	warmed    float64 // the impulse that the last substep started from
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
	closing [2]float32 // each point's speed as the step began, or as it bounced
	bounced bool
}

type coloured struct{ contact, colour int32 }

// loadContacts sorts contacts into colours, within which no two share a body, so that a processor
// can work on several at once. Those with what cannot move come last, and so have the last word.
func (w *World) loadContacts() {
	const colours, firm = 16, 15
	s, bodies := &w.solver, w.bodies.all
	s.colours, s.unsorted, s.bouncers = resized(s.colours, len(s.states)), s.unsorted[:0], s.bouncers[:0]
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
		from := &s.sources[at]
		from.contact, from.bounced = each.contact, false
		s.load(&s.constraints[at], from, c, &bodies[c.body[0]], &bodies[c.body[1]])
		if c.bounce > 0 && float64(max(from.closing[0], from.closing[1]))*c.bounce < promptSpeed {
			s.bouncers = append(s.bouncers, bouncer{constraint: at, bounce: c.bounce})
		}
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
	k.normal, k.pressed, k.warmed = c.normal, 0, c.warmed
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
		c.warmed = k.warmed
		pressing := [2]bool{c.points[0].impulse > 0, c.points[1].impulse > 0}
		c.points[0].impulse, c.points[1].impulse, c.gripImpulse = k.points[0].impulse, k.points[1].impulse, k.gripped
		if !(k.pressed < 1e30) {
			c.points[0].impulse, c.points[1].impulse, c.gripImpulse = 0, 0, 0
			continue
		}
		if k.pressed > 0 && c.touching && c.reusable && from.closing[0] < impactSpeed && from.closing[1] < impactSpeed {
			continue
		}
		a, b := &s.states[k.a], &s.states[k.b]
		gaps, speeds := k.gaps(a, b), [2]float64{}
		for p := range k.points {
			if closing := float64(from.closing[p]); from.bounced {
				speeds[p] = closing
			} else if k.pressed > 0 && gaps[p] < partGap && closing > 0 {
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
			if w.reportImpact(c, speeds, pressing); !from.bounced {
				k.rebound(a, b, speeds, c.bounce)
			}
		}
	}
}

// reportImpact leaves out a point that was pressing already, which is only finishing the last impact.
func (w *World) reportImpact(c *contact, speeds [2]float64, pressing [2]bool) {
	for i := range speeds {
		if pressing[i] {
			speeds[i] = 0
		}
	}
	if !w.reported(c) || max(speeds[0], speeds[1]) < impactSpeed {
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
