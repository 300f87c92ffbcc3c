package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// runUp is how far before its start a ray begins, so that it meets a surface that it starts on.
const runUp = 1e-3

// CastRay reports the first thing on the line from a point along motion. Shapes
// that the point starts inside are passed through, and one-way shapes stop only
// a ray from above. A ray that runs along the top of a floor does not hit it.
// It costs in proportion to how far it gets.
func (w *World) CastRay(from, motion geom.Vec, filter Filter) (Hit, bool) {
	// A hair of thickness keeps a ray from slipping down the seam between two tiles.
	const half, tall = 2 * slop, 4 * slop
	length := motion.Length()
	if length == 0 {
		return Hit{Fraction: 1}, false
	}
	early := runUp / length
	hair := geom.Standing(from.Sub(motion.Scale(early)), half+half, tall)
	hit, found := w.castBox(hair, motion.Scale(1+early), filter, false)
	if found {
		thickness := mul(half, math.Abs(hit.Normal.X)) + mul(tall, max(hit.Normal.Y, 0))
		hit.Fraction = geom.Clamp(mul(hit.Fraction, 1+early)-early-thickness/hit.Normal.Dot(motion), 0, 1)
		hit.Point = from.Add(motion.Scale(hit.Fraction))
	}
	return hit, found
}
