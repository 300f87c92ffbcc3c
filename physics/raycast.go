package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// CastRay reports the first thing on the line from a point along motion. Shapes
// that the point starts inside are passed through, and one-way shapes stop only
// a ray from above.
func (w *World) CastRay(from, motion geom.Vec, filter Filter) (Hit, bool) {
	// A hair of thickness keeps a ray from slipping down the seam between two tiles.
	hair := geom.Rect{Min: from, Max: from}.Grow(slop + slop)
	// Short pieces keep a long diagonal from visiting every cell of its bounds.
	pieces := math.Ceil(geom.Clamp(motion.Length()/128, 1, 1024))
	piece := motion.Scale(1 / pieces)
	for done := 0.0; done < pieces; done++ {
		if hit, ok := w.CastBox(hair.Move(piece.Scale(done)), piece, filter); ok {
			thickness := float64((slop + slop) * (math.Abs(hit.Normal.X) + math.Abs(hit.Normal.Y)))
			hit.Fraction = min(1, (done+hit.Fraction)/pieces-thickness/hit.Normal.Dot(motion))
			return hit, true
		}
	}
	return Hit{Fraction: 1}, false
}
