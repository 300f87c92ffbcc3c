package bullets

import (
	"cmp"
	"math"
	"slices"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// reach is how far a bullet's shape extends from its middle, along either axis.
func (k *Kind) reach() float64 { return k.Radius + float64(max(k.Length, k.Width, k.Height)*0.5) }

// danger returns a box outside which no bullet of a pool can have met anything in this tick.
func (f *Field) danger(p *pool) geom.Rect {
	if p.Terrain != Pass {
		return geom.Rect{}.Grow(math.Inf(1))
	}
	box, found := geom.Rect{}, false
	for i := range f.teams {
		if t := &f.teams[i]; t.name != p.Team && len(t.members) > 0 {
			if !found {
				box = t.bounds
			}
			box, found = box.Union(t.bounds), true
		}
	}
	if !found {
		return box
	}
	// The extra share covers the rounding of the box to float32.
	far := max(-box.Min.X, -box.Min.Y, box.Max.X, box.Max.Y, 1)
	return box.Grow(p.reach() + p.topSpeed + float64(far*1e-6))
}

// collide follows a bullet along the move that it has just made, and reports whether it lives on.
func (f *Field) collide(p *pool, i int) bool {
	d, motion := &p.details[i], p.velocity(i)
	from := p.position(i).Sub(motion)
	free, normal, blocked := 1.0, geom.Vec{}, false
	if p.Terrain != Pass {
		if free, normal, blocked = f.outside.Cast(from, motion, d.owner); !blocked {
			free = 1
		}
	}
	if !f.strike(p, d, from, motion, free) {
		return false
	}
	if !blocked {
		return true
	}
	at := from.Add(motion.Scale(free))
	if d.bounces++; p.Terrain == Die || int(d.bounces) > p.Bounces {
		f.outside.Meet(Meeting{Kind: p.Kind, Name: p.name, At: at, Owner: d.owner})
		return false
	}
	at = offSurface(at, normal)
	p.x[i], p.y[i] = float32(at.X), float32(at.Y)
	p.setVelocity(i, motion.Sub(normal.Scale(float64((1+p.Bounciness)*motion.Dot(normal)))))
	return true
}

// offSurface returns a point far enough off a surface that float32 cannot round it back inside.
func offSurface(at, normal geom.Vec) geom.Vec {
	return at.Add(normal.Scale(0.01 + float64(max(math.Abs(at.X), math.Abs(at.Y))*2e-7)))
}

// Muzzle returns where a shot that terrain stops must start: at the end of its barrel, or short of
// the terrain that the barrel pokes into.
func (f *Field) Muzzle(end, barrel geom.Vec, owner ecs.Entity) geom.Vec {
	if barrel == (geom.Vec{}) {
		return end
	}
	from := end.Sub(barrel)
	if free, normal, blocked := f.outside.Cast(from, barrel, owner); blocked {
		return offSurface(from.Add(barrel.Scale(free)), normal)
	}
	return end
}

// strike meets the targets along the free share of a motion, nearest first, and reports whether the
// bullet gets past them all.
func (f *Field) strike(p *pool, d *detail, from, motion geom.Vec, free float64) bool {
	to := from.Add(motion.Scale(free))
	near := f.near(spanned(from, to).Grow(p.reach()), p.Team)
	if len(near) == 0 {
		return true
	}
	var nose geom.Vec
	if p.Length > 0 {
		nose = motion.Unit().Scale(p.Length / 2)
	}
	f.crossings = f.crossings[:0]
	var grazed *Target
	for _, t := range near {
		if t.Entity == d.owner && !d.owner.IsZero() {
			continue
		}
		// Measured from the target, so that its own move is swept too.
		start, end := from.Sub(t.Center).Add(t.Moved), to.Sub(t.Center).Add(t.Moved.Scale(1-free))
		half, radius := t.Half.Add(geom.V(p.Width, p.Height).Scale(0.5)), t.Radius+p.Radius
		if p.Pickup {
			radius += t.Graze
		}
		if when, hit := sweepCapsule(start, end, nose, half, radius); hit {
			if !d.hasStruck(t.Entity, when) {
				f.crossings = append(f.crossings, Crossing{t, when})
			}
		} else if t.Graze > 0 && !d.grazed && !p.Pickup && grazed == nil {
			if _, close := sweepCapsule(start, end, nose, half, radius+t.Graze); close {
				grazed = t
			}
		}
	}
	if grazed != nil {
		d.grazed = true
		f.outside.Meet(Meeting{p.Kind, p.name, to, d.owner, grazed.Entity, true})
	}
	sortCrossings(f.crossings)
	for _, c := range f.crossings {
		f.outside.Meet(Meeting{p.Kind, p.name, from.Sub(nose).Lerp(to.Add(nose), c.When), d.owner, c.Target.Entity, false})
		d.struck[int(d.hits)%len(d.struck)], d.grazed = uint32(c.Target.Entity.Index()), true
		if d.hits++; int(d.hits) > p.Pierce || p.Pickup {
			return false
		}
	}
	return true
}

// hasStruck reports whether a piercing bullet has hit a target already. Once it has hit more than it
// remembers, that includes any that it began the tick in.
func (d *detail) hasStruck(e ecs.Entity, when float64) bool {
	return int(d.hits) > len(d.struck) && when < 0.001 || slices.Contains(d.struck[:], uint32(e.Index()))
}

// Crossing is a target on a path, and how far along that it is met. It is no part of the API.
type Crossing struct {
	Target *Target
	When   float64
}

func sortCrossings(all []Crossing) {
	if len(all) > 1 {
		slices.SortFunc(all, func(a, b Crossing) int {
			return cmp.Or(cmp.Compare(a.When, b.When), a.Target.Entity.Index()-b.Target.Entity.Index())
		})
	}
}

func spanned(a, b geom.Vec) geom.Rect {
	return geom.Rect{Min: a, Max: a}.Union(geom.Rect{Min: b, Max: b})
}

// sweepCapsule is sweep for a shape that reaches from -nose to nose about the moving point.
func sweepCapsule(start, end, nose, half geom.Vec, radius float64) (when float64, hit bool) {
	if when, hit = sweep(start.Sub(nose), end.Add(nose), half, radius); hit || nose == (geom.Vec{}) {
		return when, hit
	}
	// A target that moves sideways can end on the capsule without crossing that line.
	_, hit = sweep(end.Sub(nose), end.Add(nose), half, radius)
	return 1, hit
}

// sweep returns how far from start to end a point first touches a box about the origin, grown and
// rounded by a radius.
func sweep(start, end, half geom.Vec, radius float64) (when float64, hit bool) {
	motion := end.Sub(start)
	if half == (geom.Vec{}) {
		when = enterCircle(start, motion, radius)
		return when, when <= 1
	}
	if when = enterBox(start, motion, half.Add(geom.V(radius, radius))); when > 1 {
		return when, false
	}
	if at := start.Add(motion.Scale(when)); math.Abs(at.X) <= half.X || math.Abs(at.Y) <= half.Y || radius == 0 {
		return when, true
	}
	when = min(enterBox(start, motion, half.Add(geom.V(radius, 0))), enterBox(start, motion, half.Add(geom.V(0, radius))))
	for _, corner := range [...]geom.Vec{half, {X: -half.X, Y: half.Y}, {X: half.X, Y: -half.Y}, half.Scale(-1)} {
		when = min(when, enterCircle(start.Sub(corner), motion, radius))
	}
	return when, when <= 1
}

// never is a time of entry past the end of every motion.
const never = 2

func enterCircle(start, motion geom.Vec, radius float64) float64 {
	gap, closing := start.Dot(start)-float64(radius*radius), -start.Dot(motion)
	if gap <= 0 {
		return 0
	}
	square := float64(closing*closing) - float64(motion.Dot(motion)*gap)
	if closing <= 0 || square < 0 {
		return never
	}
	return gap / (closing + math.Sqrt(square))
}

func enterBox(start, motion, half geom.Vec) float64 {
	enter, leave := 0.0, 1.0
	for _, axis := range [...][3]float64{{start.X, motion.X, half.X}, {start.Y, motion.Y, half.Y}} {
		if at, moved, reach := axis[0], axis[1], axis[2]; moved != 0 {
			a, b := (-reach-at)/moved, (reach-at)/moved
			enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
		} else if math.Abs(at) > reach {
			return never
		}
	}
	if enter > leave {
		return never
	}
	return enter
}
