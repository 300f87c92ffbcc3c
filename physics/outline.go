package physics

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
)

const (
	maxOutlinePoints = 1024
	maxCoordinate    = 1e7
)

// Outline splits a closed outline, wound either way and concave or not, into
// convex shapes. It refuses one that has no area, crosses itself, has more than
// 1,024 points or has a coordinate that is not a number.
func Outline(points []geom.Vec) ([]Shape, error) {
	if err := checkPoints("outline", points); err != nil {
		return nil, err
	}
	ring := withoutFlatCorners(slices.Clone(points))
	if len(ring) < 3 {
		return nil, errors.New("the outline has no area: it needs three points that are not in a line")
	}
	if crossesItself(ring) {
		return nil, errors.New("the outline crosses itself")
	}
	if signedArea(ring) < 0 {
		slices.Reverse(ring)
	}
	var shapes []Shape
	for len(ring) >= 3 {
		piece, rest := cutConvexPiece(ring)
		if piece == nil {
			return nil, errors.New("the outline touches itself")
		}
		shapes = append(shapes, convex(piece))
		ring = withoutFlatCorners(rest)
	}
	return shapes, nil
}

func checkPoints(of string, points []geom.Vec) error {
	if len(points) > maxOutlinePoints {
		return fmt.Errorf("the %s has %d points; the limit is %d", of, len(points), maxOutlinePoints)
	}
	for _, p := range points {
		if !inRange(p) {
			return fmt.Errorf("the %s's point (%v, %v) is not a number within ten million pixels", of, p.X, p.Y)
		}
	}
	return nil
}

func inRange(p geom.Vec) bool {
	return math.Abs(p.X) <= maxCoordinate && math.Abs(p.Y) <= maxCoordinate
}

func segmentsCross(a, b, c, d geom.Vec) bool {
	return turn(a, b, c)*turn(a, b, d) < 0 && turn(c, d, a)*turn(c, d, b) < 0
}

// turn is positive where the path a, b, c bends clockwise.
func turn(a, b, c geom.Vec) float64 { return b.Sub(a).Cross(c.Sub(b)) }

func withoutFlatCorners(ring []geom.Vec) []geom.Vec {
	for i, kept := 0, 0; kept < len(ring) && len(ring) >= 3; {
		n := len(ring)
		i %= n
		if math.Abs(turn(ring[(i+n-1)%n], ring[i], ring[(i+1)%n])) < 1e-9 {
			ring, kept = slices.Delete(ring, i, i+1), 0
		} else {
			i, kept = i+1, kept+1
		}
	}
	return ring
}

func signedArea(ring []geom.Vec) float64 {
	sum := 0.0
	for i, p := range ring {
		sum += p.Cross(ring[(i+1)%len(ring)])
	}
	return float64(sum * 0.5)
}

func crossesItself(ring []geom.Vec) bool {
	n := len(ring)
	for i := range n {
		a, b := ring[i], ring[(i+1)%n]
		for j := i + 2; j < n; j++ {
			if segmentsCross(a, b, ring[j], ring[(j+1)%n]) {
				return true
			}
		}
	}
	return false
}

// cutConvexPiece clips the largest ear it can: a run of corners that is convex
// and holds no other corner.
func cutConvexPiece(ring []geom.Vec) (piece, rest []geom.Vec) {
	n := len(ring)
	twice := slices.Concat(ring, ring)
	for size := min(n, maxCorners); size >= 3; size-- {
		for start := range n {
			run, others := twice[start:start+size], twice[start+size:start+n]
			if isConvex(run) && !slices.ContainsFunc(others, func(p geom.Vec) bool { return holds(run, p) }) {
				return run, slices.Concat(run[size-1:], others, run[:1])
			}
		}
	}
	return nil, nil
}

func isConvex(ring []geom.Vec) bool {
	for i, a := range ring {
		if turn(a, ring[(i+1)%len(ring)], ring[(i+2)%len(ring)]) < 1e-9 {
			return false
		}
	}
	// A spiral bends one way throughout, too.
	return !crossesItself(ring)
}

func holds(convexRing []geom.Vec, p geom.Vec) bool {
	for i, a := range convexRing {
		if turn(a, convexRing[(i+1)%len(convexRing)], p) < -1e-9 {
			return false
		}
	}
	return true
}
