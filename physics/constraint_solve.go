package physics

import "github.com/bound-engine/bound/geom"

// Most of a step is spent in this file. The two points of a constraint share their linear terms, and
// velocities are written once for both.

// A contact starts a substep from at most warmGrowth times what it last started from, plus what would
// change its speed by warmSpeed. Starting again from the impulse of a blow makes a stack bounce.
const warmGrowth, warmSpeed = 1.5, 20

func (s *solver) warmContacts() {
	states := s.states
	for i := range s.constraints {
		k := &s.constraints[i]
		p, q := &k.points[0], &k.points[1]
		pressed := p.impulse + q.impulse
		if most := mul(k.warmed, warmGrowth) + mul(k.gripMass, warmSpeed); pressed > most {
			share := most / pressed
			p.impulse, q.impulse, k.gripped = mul(p.impulse, share), mul(q.impulse, share), mul(k.gripped, share)
			pressed = p.impulse + q.impulse
		}
		k.warmed = pressed
		shove(&states[k.a], &states[k.b],
			geom.V(mul(k.normal.X, pressed)-mul(k.normal.Y, k.gripped), mul(k.normal.Y, pressed)+mul(k.normal.X, k.gripped)),
			mul(p.a, p.impulse)+mul(q.a, q.impulse)+mul(k.grip.a, k.gripped),
			mul(p.b, p.impulse)+mul(q.b, q.impulse)+mul(k.grip.b, k.gripped))
	}
}

// pushContacts stops bodies closing by more than their gaps, and springs overlapping ones apart.
func (s *solver) pushContacts() {
	s.push(s.constraints[:s.firmFrom], newSoftness(contactHertz*s.perH, contactDamping, s.h))
	s.push(s.constraints[s.firmFrom:], newSoftness(2*contactHertz*s.perH, contactDamping, s.h))
}

func (s *solver) push(constraints []constraint, soft softness) {
	states, perH := s.states, s.perH
	for i := range constraints {
		k := &constraints[i]
		a, b, p, q := &states[k.a], &states[k.b], &k.points[0], &k.points[1]
		opening, opened := b.velocity.Sub(a.velocity).Dot(k.normal), b.moved.Sub(a.moved).Dot(k.normal)
		gapP, gapQ := p.gap+opened+p.of(a.turned, b.turned), q.gap+opened+q.of(a.turned, b.turned)
		first, second := k.solve(
			opening+p.of(a.spin, b.spin)+soft.bias(gapP, perH),
			opening+q.of(a.spin, b.spin)+soft.bias(gapQ, perH))
		if gapP < 0 || gapQ < 0 {
			first, second = mul(first, soft.share), mul(second, soft.share)
		}
		changeP, changeQ := first-p.impulse, second-q.impulse
		p.impulse, q.impulse = first, second
		impulse := k.normal.Scale(changeP + changeQ)
		a.velocity, a.spin = a.velocity.Sub(impulse.Scale(a.perMass)), a.spin-mul(a.perInertia, mul(p.a, changeP)+mul(q.a, changeQ))
		b.velocity, b.spin = b.velocity.Add(impulse.Scale(b.perMass)), b.spin+mul(b.perInertia, mul(p.b, changeP)+mul(q.b, changeQ))
	}
}

// bias is the speed at which a gap may close, or is less than zero for an overlap that must open.
func (soft softness) bias(gap, perH float64) float64 {
	if gap > 0 {
		return mul(gap, perH)
	}
	return greater(mul(gap, soft.rate), -maxPush)
}

// solve returns the impulses, neither pulling, that leave neither point closing, given how fast each opens.
func (k *constraint) solve(openingP, openingQ float64) (first, second float64) {
	p, q := &k.points[0], &k.points[1]
	first = p.impulse - mul(p.jointMass, openingP) + mul(k.crossMass, openingQ)
	second = q.impulse - mul(q.jointMass, openingQ) + mul(k.crossMass, openingP)
	if first >= 0 && second >= 0 {
		return first, second
	}
	if alone := first + mul(second, p.share); second < 0 && alone >= 0 {
		return alone, 0
	}
	return 0, greater(second+mul(first, q.share), 0)
}

// relaxContacts takes back the speed that pushing gave, and applies friction.
func (s *solver) relaxContacts() {
	states, perH := s.states, s.perH
	for i := range s.constraints {
		k := &s.constraints[i]
		a, b, p, q := &states[k.a], &states[k.b], &k.points[0], &k.points[1]
		relative := b.velocity.Sub(a.velocity)
		opening, sliding := relative.Dot(k.normal), k.normal.Cross(relative)-k.conveyor
		opened := b.moved.Sub(a.moved).Dot(k.normal)
		gapP, gapQ := p.gap+opened+p.of(a.turned, b.turned), q.gap+opened+q.of(a.turned, b.turned)
		var first, second float64
		// What has yet to arrive keeps its whole speed, to bounce with.
		if gapP < meetGap || gapQ < meetGap {
			first, second = k.solve(
				opening+p.of(a.spin, b.spin)+mul(greater(gapP, 0), perH),
				opening+q.of(a.spin, b.spin)+mul(greater(gapQ, 0), perH))
		}
		changeP, changeQ := first-p.impulse, second-q.impulse
		p.impulse, q.impulse = first, second
		spinA := a.spin - mul(a.perInertia, mul(p.a, changeP)+mul(q.a, changeQ))
		spinB := b.spin + mul(b.perInertia, mul(p.b, changeP)+mul(q.b, changeQ))
		limit := mul(k.friction, first+second)
		gripped := geom.Clamp(k.gripped-mul(k.gripMass, sliding+k.grip.of(spinA, spinB)), -limit, limit)
		total, change := changeP+changeQ, gripped-k.gripped
		k.gripped, k.pressed = gripped, k.pressed+first+second
		impulse := geom.V(mul(k.normal.X, total)-mul(k.normal.Y, change), mul(k.normal.Y, total)+mul(k.normal.X, change))
		a.velocity, a.spin = a.velocity.Sub(impulse.Scale(a.perMass)), spinA-mul(a.perInertia*k.grip.a, change)
		b.velocity, b.spin = b.velocity.Add(impulse.Scale(b.perMass)), spinB+mul(b.perInertia*k.grip.b, change)
	}
}
