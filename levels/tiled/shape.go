package tiled

import (
	"math"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
)

const ellipseCorners = 16

// outline returns a tile's collision shape as a polygon, or nil when it cannot be one.
func (im *importer) outline(shape *element) []geom.Vec {
	size := im.vector(shape, "width", "height")
	var points []geom.Vec
	switch {
	case shape.child("polygon") != nil:
		points = im.points(shape.child("polygon"))
	case shape.child("polyline") != nil:
		im.warn(shape, "polylines are not supported as a tile's collision; one of three or more points is closed into a polygon")
		points = im.points(shape.child("polyline"))
	case size.X == 0 || size.Y == 0:
	case shape.child("ellipse") != nil:
		for corner := range ellipseCorners {
			unit := geom.Direction(float64(corner*360) / ellipseCorners).Add(geom.V(1, 1)).Scale(0.5)
			points = append(points, stretch(unit, size))
		}
	default:
		if shape.child("capsule") != nil {
			im.warn(shape, "capsules are not supported as a tile's collision; the rectangle around one is used")
		}
		points = []geom.Vec{{}, {X: size.X}, size, {Y: size.Y}}
	}
	if n := len(points); n > 1 && points[0] == points[n-1] {
		points = points[:n-1]
	}
	if len(points) < 3 {
		im.warn(shape, "a tile's collision shape has no area, and is left out")
		return nil
	}
	origin, rotation := im.vector(shape, "x", "y"), im.distance(shape, "rotation")
	for i, point := range points {
		points[i] = origin.Add(point.Rotate(rotation))
	}
	return points
}

func stretch(fraction, size geom.Vec) geom.Vec {
	return geom.V(float64(fraction.X*size.X), float64(fraction.Y*size.Y))
}

// points reads those of a polygon or a polyline.
func (im *importer) points(e *element) []geom.Vec {
	var points []geom.Vec
	for pair := range strings.FieldsSeq(e.attribute("points")) {
		first, second, _ := strings.Cut(pair, ",")
		x, xErr := strconv.ParseFloat(first, 64)
		y, yErr := strconv.ParseFloat(second, 64)
		if xErr != nil || yErr != nil || !(math.Abs(x) <= farthest && math.Abs(y) <= farthest) {
			im.fail(e, "%.40q is not a point; write one as 4,12.5", pair)
			return nil
		}
		points = append(points, geom.V(x, y))
	}
	return points
}
