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
func (w *World) CastRay(from, motion geom.Vec, filter Filter) (Hit, bool) {
	// A hair of thickness keeps a ray from slipping down the seam between two tiles.
	const half, tall = 2 * slop, 4 * slop
	length := motion.Length()
	if length == 0 {
		return Hit{Fraction: 1}, false
	}
	early := runUp / length
	hair := geom.Standing(from.Sub(motion.Scale(early)), half+half, tall)
	// Short pieces keep a long diagonal from visiting every cell of its bounds.
	pieces := math.Ceil(geom.Clamp(length/128, 1, 1024))
	share := (1 + early) / pieces
	piece := motion.Scale(share)
	for done := 0.0; done < pieces; done++ {
		if hit, ok := w.CastBox(hair.Move(piece.Scale(done)), piece, filter); ok {
			thickness := float64(half*math.Abs(hit.Normal.X)) + float64(tall*max(hit.Normal.Y, 0))
			hit.Fraction = geom.Clamp(float64((done+hit.Fraction)*share)-early-thickness/hit.Normal.Dot(motion), 0, 1)
			return hit, true
		}
	}
	return Hit{Fraction: 1}, false
}
