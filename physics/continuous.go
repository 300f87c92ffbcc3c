package physics

import "github.com/bound-engine/bound/geom"

// stopShort takes a fast body back along its path to where it first ran into terrain. Contacts catch
// what was foreseen; this catches a body that was turned or thrown within the step.
func (w *World) stopShort(index int32, moved geom.Vec) {
	b, free := &w.bodies.all[index], 1.0
	for own := b.fixtures; own != 0; own = w.fixtures.all[own].next {
		path, thickness := swept(w.fixtures.all[own].bounds(b), moved.Scale(-1)), w.fixtures.all[own].thickness
		w.traceTiles(path)
		for _, t := range [...]int{fixedTree, edgeTree} {
			w.trees[t].each(path, func(other int32) {
				if w.collides(index, w.fixtures.all[other].body) && (!b.walker || !w.shapes[other].surface.OneWay) {
					free = min(free, w.timeOfImpact(own, other, moved, thickness))
				}
			})
		}
	}
	back := moved.Scale(free - 1)
	b.center, b.position = b.center.Add(back), b.position.Add(back)
}

// timeOfImpact returns how much of a fixture's last move it could make without sinking into another.
func (w *World) timeOfImpact(own, other int32, moved geom.Vec, thickness float64) float64 {
	b, obstacle := &w.bodies.all[w.fixtures.all[own].body], &w.bodies.all[w.fixtures.all[other].body]
	shape, wall := w.turned(own), w.turned(other)
	// Seen from the obstacle, which may have moved too.
	theirs := &w.solver.states[obstacle.slot]
	motion := moved.Sub(theirs.moved).Sub(quarter(b.center.Sub(obstacle.center)).Scale(theirs.turned))
	start := b.position.Sub(obstacle.position).Sub(motion)
	if wall.link.oneSided && shape.middle().Add(start).Sub(wall.corners[0]).Dot(wall.normals[0]) < 0 {
		return 1
	}
	gap, normal, _ := apart(wall, shape, start)
	oneWay := w.shapes[other].surface.OneWay
	if oneWay && gap < -oneWayDepth {
		return 1
	}
	// Sliding along a floor overlaps it a little, which is no reason to stop.
	target := max(min(gap, 0)-min(mul(thickness, 0.5), 1), mul(thickness, -0.9))
	fraction, ok := 0.0, normal.Dot(motion) < mul(thickness, -0.1)
	if gap > target {
		fraction, normal, _, ok = sweep(wall, shape, start, motion, target)
	}
	if !ok || oneWay && normal.Y > oneWayNormal {
		return 1
	}
	return fraction
}

// unbury lifts out any loose body that was put with its middle inside terrain, or has been squeezed into
// tiles. No outline would push it the right way.
func (w *World) unbury() {
	for _, index := range w.placed {
		w.bodies.all[index].suspect = false
		w.liftOut(index, false)
	}
	w.placed = w.placed[:0]
	if len(w.grids) == 0 {
		return
	}
	for _, index := range w.awake[1:] {
		b := &w.bodies.all[index]
		w.EachTile(geom.Rect{Min: b.center, Max: b.center}, func(*Tile, geom.Rect) { w.liftOut(index, true) })
	}
}

func (w *World) liftOut(index int32, onlyTiles bool) {
	const reach = 256
	b := &w.bodies.all[index]
	if !b.alive || b.kind != Dynamic || b.joints != 0 || b.sensor || b.walker {
		return
	}
	filter := Filter{SkipOneWay: true, SkipDynamic: true, As: b.layer, Skip: b.ignores, onlyTiles: onlyTiles}
	middle := w.turned(b.fixtures).middle().Add(b.position)
	if !w.OverlapsBox(geom.Rect{Min: middle, Max: middle}.Grow(thinnest), filter) {
		return
	}
	if shift, found := w.FreeSpot(w.Bounds(w.handle(index)), reach, filter); found {
		b.setPose(pose{b.position.Add(shift), b.angle})
	}
}
