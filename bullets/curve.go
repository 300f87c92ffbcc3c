package bullets

import (
	"slices"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

const (
	// tolerance is how far a curve can be from the capsules that stand for it.
	tolerance = 0.5
	// Each halving quarters that distance, so this many are enough for a curve 60,000 pixels across.
	mostHalvings = 8
)

// Curve is a quadratic Bézier curve: it leaves From toward Bend, and ends at To.
type Curve struct{ From, Bend, To geom.Vec }

// At returns the point for a t from 0 to 1.
func (c Curve) At(t float64) geom.Vec { return c.From.Lerp(c.Bend, t).Lerp(c.Bend.Lerp(c.To, t), t) }

// Until returns the part of the curve before t.
func (c Curve) Until(t float64) Curve { return Curve{c.From, c.From.Lerp(c.Bend, t), c.At(t)} }

// piece is a straight stand-in for a curve between two values of t.
type piece struct {
	from, to    geom.Vec
	first, last float64
}

// cut visits the pieces in order, for as long as visit returns true. It halves only where it must.
func (c Curve) cut(first, last float64, halvings int, visit func(piece) bool) bool {
	chord, arm := c.To.Sub(c.From), c.Bend.Sub(c.From)
	if square := chord.Dot(chord); square > 0 {
		arm = arm.Sub(chord.Scale(geom.Clamp(arm.Dot(chord)/square, 0, 1)))
	}
	// The curve strays from its chord by at most half of what the bend does.
	if arm.Length() <= 2*tolerance || halvings == mostHalvings {
		return visit(piece{c.From, c.To, first, last})
	}
	head, middle := c.Until(0.5), geom.Lerp(first, last, 0.5)
	return head.cut(first, middle, halvings+1, visit) &&
		Curve{head.To, c.Bend.Lerp(c.To, 0.5), c.To}.cut(middle, last, halvings+1, visit)
}

// tAt returns the t, within a piece, of the point that lies a fraction of the way along it. The two
// are not in proportion, as a curve does not move at an even pace.
func (c Curve) tAt(p piece, fraction float64) float64 {
	chord := p.to.Sub(p.from)
	wanted, low, high := float64(fraction*chord.Dot(chord)), p.first, p.last
	for range 24 {
		if middle := geom.Lerp(low, high, 0.5); c.At(middle).Sub(p.from).Dot(chord) < wanted {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

// Blocked returns the t at which a curve first meets terrain, or 1.
func (f *Field) Blocked(c Curve, owner ecs.Entity) float64 {
	t := 1.0
	c.cut(0, 1, 0, func(p piece) bool {
		fraction, _, hit := f.outside.Cast(p.from, p.to.Sub(p.from), owner)
		if hit {
			t = c.tAt(p, fraction)
		}
		return !hit
	})
	return t
}

// Crossed returns the targets of all teams but one that lie within a radius of a curve, each with the
// t at which it is first met, in that order. The field reuses the slice.
func (f *Field) Crossed(c Curve, radius float64, spared string) []Crossing {
	f.crossings = f.crossings[:0]
	c.cut(0, 1, 0, func(p piece) bool {
		for _, t := range f.near(spanned(p.from, p.to).Grow(radius), spared) {
			when, hit := sweep(p.from.Sub(t.Center), p.to.Sub(t.Center), t.Half, t.Radius+radius)
			if hit && !slices.ContainsFunc(f.crossings, func(c Crossing) bool { return c.Target == t }) {
				f.crossings = append(f.crossings, Crossing{t, c.tAt(p, when)})
			}
		}
		return true
	})
	sortCrossings(f.crossings)
	return f.crossings
}
