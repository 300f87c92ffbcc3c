package physics

// promptSpeed is the fastest bounce that is made within a step. What follows it was not foreseen, so
// a faster one waits for the step's end.
const promptSpeed = 600

// bouncer is a constraint that bounces in the substep in which it is met, which is what lets a blow
// pass along a row of balls.
type bouncer struct {
	constraint int32
	bounce     float64
	closing    [2]float64
}

// watchBounces notes how fast each bouncer closes, before the substep stops it.
func (s *solver) watchBounces() {
	for i := range s.bouncers {
		each := &s.bouncers[i]
		k := &s.constraints[each.constraint]
		a, b := &s.states[k.a], &s.states[k.b]
		opening := b.velocity.Sub(a.velocity).Dot(k.normal)
		each.closing = [2]float64{-opening - k.points[0].of(a.spin, b.spin), -opening - k.points[1].of(a.spin, b.spin)}
	}
}

func (s *solver) bounce() {
	for i := range s.bouncers {
		each := &s.bouncers[i]
		k, from := &s.constraints[each.constraint], &s.sources[each.constraint]
		if k.points[0].impulse+k.points[1].impulse == 0 {
			continue
		}
		a, b := &s.states[k.a], &s.states[k.b]
		for p, gap := range k.gaps(a, b) {
			if gap > partGap {
				each.closing[p] = 0
			}
		}
		if max(each.closing[0], each.closing[1]) >= impactSpeed {
			k.rebound(a, b, each.closing, each.bounce)
			from.closing, from.bounced = [2]float32{float32(each.closing[0]), float32(each.closing[1])}, true
		}
	}
}

// gaps returns how far apart a constraint's points are by now.
func (k *constraint) gaps(a, b *state) [2]float64 {
	p, q, opened := &k.points[0], &k.points[1], b.moved.Sub(a.moved).Dot(k.normal)
	return [2]float64{p.gap + opened + p.of(a.turned, b.turned), q.gap + opened + q.of(a.turned, b.turned)}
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
