package physics

import (
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Filter narrows a query. The zero Filter sees everything but sensors.
type Filter struct {
	Only        Body // when set, nothing else is seen, tiles included
	Ignore      Body
	IgnoreOwner ecs.Entity // its bodies are not seen
	SkipOneWay  bool
	SkipDynamic bool
	OnlyDynamic bool
	Sensors     bool   // they are seen too
	Skip        Layers // nothing on these is seen
	As          Layers // nothing that ignores one of these is seen

	onlyTiles bool
}

// Collider is one shape of a tile or a body, as a query finds it.
type Collider struct {
	Shape   *Shape
	Origin  geom.Vec // where the shape's (0, 0) lies in the world
	Surface Surface
	Body    Body       // zero for a tile
	Owner   ecs.Entity // zero for a tile
	Dynamic bool
	Sensor  bool
}

// Hit is where a cast first meets something.
type Hit struct {
	Fraction float64  // how much of the motion is free, from 0 to 1
	Normal   geom.Vec // points out of what was hit
	Point    geom.Vec // where they meet; CastBox leaves it zero
	Surface  Surface
	Body     Body       // zero for a tile
	Owner    ecs.Entity // zero for a tile
	Dynamic  bool
}

func (c *Collider) hit(normal geom.Vec) Hit {
	return Hit{Normal: normal, Surface: c.Surface, Body: c.Body, Owner: c.Owner, Dynamic: c.Dynamic}
}

func (f *Filter) seesTiles() bool { return f.Skip&TerrainLayer == 0 && !f.OnlyDynamic }

func (f *Filter) seesTree(t int) bool {
	return !f.onlyTiles && (t == fixedTree && !f.OnlyDynamic || t == looseTree && !f.SkipDynamic || t == sensorTree && f.Sensors)
}

func (f *Filter) sees(handle Body, b *body) bool {
	switch dynamic := b.kind == Dynamic; {
	case handle == f.Ignore, b.owner == f.IgnoreOwner && !b.owner.IsZero(), b.layer&f.Skip != 0, b.ignores&f.As != 0:
	case f.SkipOneWay && b.surface.OneWay, f.SkipDynamic && dynamic, f.OnlyDynamic && !dynamic, b.sensor && !f.Sensors:
	default:
		return true
	}
	return false
}

// EachCollider calls visit, in a repeatable order, with every shape whose bounds
// meet area. Visit must not change the world.
func (w *World) EachCollider(area geom.Rect, filter Filter, visit func(Collider)) {
	w.eachIn(area, &filter, visit)
}

func (w *World) eachIn(area geom.Rect, filter *Filter, visit func(Collider)) {
	area = area.Grow(slop)
	if filter.Only != (Body{}) {
		if b := w.body(filter.Only); b != nil {
			for f := b.fixtures; f != 0; f = w.fixtures.all[f].next {
				w.offerFixture(f, &area, filter, visit)
			}
		}
		return
	}
	if filter.seesTiles() {
		for _, g := range w.grids {
			g.offer(area, filter, visit)
		}
	}
	for t := range w.trees {
		if w.trees[t].root != 0 && filter.seesTree(t) {
			w.trees[t].each(area, func(f int32) { w.offerFixture(f, &area, filter, visit) })
		}
	}
}

func (g *Grid) offer(area geom.Rect, filter *Filter, visit func(Collider)) {
	g.each(area, func(tile *Tile, cell geom.Rect) {
		if filter.SkipOneWay && tile.Surface.OneWay {
			return
		}
		for i := range tile.Shapes {
			if shape := &tile.Shapes[i]; shape.bounds.Move(cell.Min).Overlaps(area) {
				visit(Collider{Shape: shape, Origin: cell.Min, Surface: tile.Surface})
			}
		}
	})
}

func (w *World) offerFixture(f int32, area *geom.Rect, filter *Filter, visit func(Collider)) {
	index := w.fixtures.all[f].body
	b, handle := &w.bodies.all[index], w.handle(index)
	if !filter.sees(handle, b) {
		return
	}
	if shape := w.turned(f); shape.bounds.Move(b.position).Overlaps(*area) {
		visit(Collider{shape, b.position, b.surface, handle, b.owner, b.kind == Dynamic, b.sensor})
	}
}

// eachAlong visits, perhaps more than once, every shape that a box may meet before a fraction of its
// motion, which visit may lower. A long diagonal does not pay for the whole of its bounds.
func (w *World) eachAlong(box geom.Rect, motion geom.Vec, filter *Filter, limit *float64, visit func(Collider)) {
	const short, cellsInPiece = 64, 3
	whole := swept(box, motion)
	if !(stride(motion) > short) || filter.Only != (Body{}) {
		w.eachIn(whole, filter, visit)
		return
	}
	box, whole = box.Grow(slop+slop), whole.Grow(slop)
	for _, g := range w.grids {
		if !filter.seesTiles() {
			break
		}
		bounds := g.bounds()
		from, to := crossing(&box, &bounds, motion)
		cells := max(math.Abs(motion.X)/g.cell.X, math.Abs(motion.Y)/g.cell.Y)
		pieces := math.Ceil(geom.Clamp(mul(to-from, cells)/cellsInPiece, 1, float64(g.columns+g.rows)))
		share := (to - from) / pieces
		for done := 0.0; done < pieces && from <= to && from+mul(done, share) <= *limit; done++ {
			g.offer(swept(box.Move(motion.Scale(from+mul(done, share))), motion.Scale(share)), filter, visit)
		}
	}
	for t := range w.trees {
		if filter.seesTree(t) {
			w.trees[t].along(w.trees[t].root, &box, motion, limit, func(f int32) { w.offerFixture(f, &whole, filter, visit) })
		}
	}
}

// CastShape slides a shape, whose (0, 0) is at a point, along motion, and reports the first thing that
// stops it. Shapes that it only grazes, or starts inside, do not stop it.
func (w *World) CastShape(shape Shape, from, motion geom.Vec, filter Filter) (Hit, bool) {
	best, found := Hit{Fraction: 1}, false
	if shape.check() != nil || motion == (geom.Vec{}) {
		return best, false
	}
	w.eachAlong(shape.bounds.Move(from), motion, &filter, &best.Fraction, func(c Collider) {
		offset := from.Sub(c.Origin)
		fraction, normal, on, ok := sweep(c.Shape, &shape, offset, motion, 0)
		if !ok || fraction >= best.Fraction || c.Surface.OneWay && normal.Y > oneWayNormal {
			return
		}
		// A corner that lies flush with the path is met, but never entered.
		if _, _, _, enters := sweep(c.Shape, &shape, offset, motion.Add(motion.Unit()), -slop); enters {
			best, found = c.hit(normal), true
			best.Fraction, best.Point = fraction, on.Add(c.Origin)
		}
	})
	return best, found
}

// EachOverlap calls visit with every shape that overlaps one whose (0, 0) is at a point. Touching is
// not overlapping. Visit must not change the world.
func (w *World) EachOverlap(shape Shape, at geom.Vec, filter Filter, visit func(Collider)) {
	if shape.check() != nil {
		return
	}
	w.eachIn(shape.bounds.Move(at), &filter, func(c Collider) {
		if gap, _, _ := apart(c.Shape, &shape, at.Sub(c.Origin)); gap < -slop {
			visit(c)
		}
	})
}

// Nearest finds the surface nearest to a point, within reach. The Fraction is its distance over reach,
// and 0 for a point that is inside.
func (w *World) Nearest(point geom.Vec, reach float64, filter Filter) (Hit, bool) {
	best, least, dot := Hit{Fraction: 1}, reach, Shape{count: 1}
	w.eachIn(geom.Rect{Min: point, Max: point}.Grow(reach), &filter, func(c Collider) {
		if gap, normal, on := apart(c.Shape, &dot, point.Sub(c.Origin)); gap < least {
			best, least = c.hit(normal), gap
			best.Fraction, best.Point = mul(max(gap, 0), reciprocal(reach)), on.Add(c.Origin)
		}
	})
	return best, least < reach
}
