package physics

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Filter narrows a query. The zero Filter sees everything.
type Filter struct {
	Only        Body // when set, nothing else is seen, tiles included
	Ignore      Body
	IgnoreOwner ecs.Entity // its bodies are not seen
	SkipOneWay  bool
}

// Collider is one shape of a tile or a body, as a query finds it.
type Collider struct {
	Shape   *Shape
	Origin  geom.Vec // where the shape's (0, 0) lies in the world
	Surface Surface
	Body    Body       // zero for a tile
	Owner   ecs.Entity // zero for a tile
}

// EachCollider calls visit, in a repeatable order, with every shape whose bounds
// meet area. Visit must not change the world.
func (w *World) EachCollider(area geom.Rect, filter Filter, visit func(Collider)) {
	area = area.Grow(slop)
	offer := func(shapes []Shape, found Collider) {
		if filter.SkipOneWay && found.Surface.OneWay {
			return
		}
		for i := range shapes {
			if found.Shape = &shapes[i]; found.Shape.bounds.Move(found.Origin).Overlaps(area) {
				visit(found)
			}
		}
	}
	offerBody := func(handle Body, b *body) {
		if b != nil && b.alive && handle != filter.Ignore && b.bounds.Overlaps(area) && (b.owner != filter.IgnoreOwner || b.owner.IsZero()) {
			offer(b.turned, Collider{Origin: b.position, Surface: b.surface, Body: handle, Owner: b.owner})
		}
	}
	if filter.Only != (Body{}) {
		offerBody(filter.Only, w.body(filter.Only))
		return
	}
	w.EachTile(area, func(tile *Tile, cell geom.Rect) {
		offer(tile.Shapes, Collider{Origin: cell.Min, Surface: tile.Surface})
	})
	for i := range w.bodies {
		if b := &w.bodies[i]; b.bounds.Overlaps(area) {
			offerBody(Body{int32(i), b.generation}, b)
		}
	}
}

// Hit is where a cast first meets something.
type Hit struct {
	Fraction float64  // how much of the motion is free, from 0 to 1
	Normal   geom.Vec // points out of what was hit
	Surface  Surface
	Body     Body       // zero for a tile
	Owner    ecs.Entity // zero for a tile
}
