package tiled

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
)

const (
	ellipseCorners = 16
	lineThickness  = 2
	valuesInPoint  = 3 // a list of two numbers
)

// outline returns an object's shape as a polygon, from its origin and unrotated, or nil when it has
// no area.
func (im *importer) outline(object *element) []geom.Vec {
	size, shape := im.vector(object, "width", "height"), object.shape()
	points := im.points(shape)
	switch n := len(points); {
	case n > 1 && points[0] == points[n-1]:
		points = points[:n-1]
	case n > 1 && shape.name == "polyline":
		points = thicken(points)
	case n > 0 || size.X == 0 || size.Y == 0:
	case shape != nil && shape.name == "ellipse":
		points = rounded(size, size.Scale(0.5))
	case shape != nil && shape.name == "capsule":
		points = rounded(size, geom.V(1, 1).Scale(min(size.X, size.Y)/2))
	default:
		points = rectangle(size)
	}
	if len(points) < 3 {
		return nil
	}
	return points
}

func rectangle(size geom.Vec) []geom.Vec { return []geom.Vec{{}, {X: size.X}, size, {Y: size.Y}} }

// rounded returns a box whose corners are quarters of an ellipse.
func rounded(size, radius geom.Vec) (points []geom.Vec) {
	const steps = ellipseCorners / 4
	for quarter, corner := range []geom.Vec{{X: 1, Y: 1}, {Y: 1}, {}, {X: 1}} {
		middle := radius.Add(stretch(corner, size.Sub(radius.Scale(2))))
		for step := range steps + 1 {
			points = append(points, middle.Add(stretch(geom.Direction(float64((quarter*steps+step)*360)/ellipseCorners), radius)))
		}
	}
	if points = slices.Compact(points); points[0] == points[len(points)-1] {
		points = points[:len(points)-1]
	}
	return points
}

// thicken makes an open line a thin polygon, whose top is the line.
func thicken(line []geom.Vec) []geom.Vec {
	along := line[len(line)-1].Sub(line[0])
	under := geom.V(0, lineThickness)
	if math.Abs(along.X) < math.Abs(along.Y) {
		under = geom.V(lineThickness, 0)
	}
	back := mapPoints(line, under.Add)
	slices.Reverse(back)
	return slices.Concat(line, back)
}

func mapPoints(points []geom.Vec, change func(geom.Vec) geom.Vec) (changed []geom.Vec) {
	for _, point := range points {
		changed = append(changed, change(point))
	}
	return changed
}

func boundsOf(points []geom.Vec) geom.Rect {
	box := geom.Rect{Min: points[0], Max: points[0]}
	for _, point := range points {
		box = box.Union(geom.Rect{Min: point, Max: point})
	}
	return box
}

func stretch(fraction, size geom.Vec) geom.Vec {
	return geom.V(float64(fraction.X*size.X), float64(fraction.Y*size.Y))
}

// points reads those of a polygon or a polyline.
func (im *importer) points(e *element) []geom.Vec {
	var points []geom.Vec
	for pair := range strings.FieldsSeq(e.attribute("points")) {
		if !im.spend(e, valuesInPoint) {
			return nil
		}
		first, second, _ := strings.Cut(pair, ",")
		x, xErr := strconv.ParseFloat(first, 64)
		y, yErr := strconv.ParseFloat(second, 64)
		if xErr != nil || yErr != nil || !(math.Abs(x) <= farthest && math.Abs(y) <= farthest) {
			im.Fail(e, "%.40q is not a point; write one as 4,12.5", pair)
			return nil
		}
		points = append(points, geom.V(x, y))
	}
	return points
}
