package render

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

// softLamp is the softness, in pixels, from which shadows are drawn at half size and read smoothly.
const softLamp = 3

// lampRound is as many lights as have room for their shadows in the buffer of volumes, each in a tile
// of its own. They take four draw calls together.
type lampRound struct {
	solids, faces, shades mesh
	blanks, lamps         mesh     // blanks clear the tiles
	sun                   *lamp    // if set, the round is for it alone
	used                  geom.Vec // the part of the buffer, from its top left
	pen                   geom.Vec // where the next tile goes
}

// meshes are those of a frame that belong to no round.
type meshes struct{ plainLamps, rays mesh }

// shadowTile is a box of the screen, and where its shadows are in the buffer.
type shadowTile struct {
	box    geom.Rect
	offset geom.Vec
	scale  float64
	nudge  geom.Vec // moves the shadows, in texels
}

func (t *shadowTile) place(p geom.Vec) geom.Vec {
	return p.Sub(t.box.Min).Scale(1 / t.scale).Add(t.offset)
}

// volumesSize is that of the buffer: room for a few lights as large as the screen.
func (f *litFrame) volumesSize() geom.Vec { return f.screen.Size().Add(geom.V(8, 8)).Scale(2) }

// castShadows makes the meshes for every light.
func (f *litFrame) castShadows(v *view) {
	f.rounds = f.rounds[:0]
	f.meshes.plainLamps.reset()
	f.findCasters(v)
	for i := range f.suns {
		round := f.newRound()
		if round.sun = &f.suns[i]; f.hasShadows(round.sun) && round.sun.radius > 0 {
			tile := f.tileFor(f.whole().Union(f.whole().Move(geom.V(2, 2))), f.volumeScale(round.sun))
			round.used = tile.place(tile.box.Max)
			f.extrude(round, round.sun, &tile)
		}
	}
	round := f.newRound()
	for i := range f.lamps {
		l := &f.lamps[i]
		box, _ := l.box(f.whole())
		tile := f.tileFor(box, f.quality.lightScale)
		if f.quality.fine && l.softness >= softLamp {
			// Each texel stands for the first pixel of its four, and the last pixels read one texel more.
			tile = f.tileFor(box.Union(box.Move(geom.V(2, 2))), 2)
			tile.nudge = geom.V(0.25, 0.25)
		}
		if !f.hasShadows(l) || !f.isBlocked(l) {
			f.addLampQuad(&f.meshes.plainLamps, l, &tile)
			continue
		}
		if !round.reserve(&tile, f.volumesSize()) {
			round = f.newRound()
			round.reserve(&tile, f.volumesSize())
		}
		round.blanks.addBox(geom.Rect{Min: tile.offset, Max: tile.place(tile.box.Max)}, ebiten.Vertex{})
		f.extrude(round, l, &tile)
		f.addLampQuad(&round.lamps, l, &tile)
	}
	f.aimRays()
}

// volumeScale halves the size of a sun's shadows when they are too soft for that to show.
func (f *litFrame) volumeScale(sun *lamp) float64 {
	if sun.softness > 0.05 {
		return 2
	}
	return f.quality.lightScale
}

func (f *litFrame) hasShadows(l *lamp) bool {
	return l.shadow > 0 && l.colour.peak() > 0 && f.quality.runs(components.EffectShadows)
}

func (f *litFrame) findCasters(v *view) {
	area, wanted := f.whole(), false
	for i := range f.suns {
		if sun := &f.suns[i]; f.hasShadows(sun) {
			area, wanted = area.Union(f.whole().Move(sun.heading.Scale(-sun.radius)).Grow(sun.radius*sun.softness)), true
		}
	}
	for i := range f.lamps {
		if l := &f.lamps[i]; f.hasShadows(l) {
			area, wanted = area.Union(geom.Rect{Min: l.at, Max: l.at}.Grow(l.softness)), true
		}
	}
	if c := &f.casters; wanted {
		// Ground seems to end where the area does, and that false face must light nothing in view.
		area = area.Grow(f.settings.Shadows.Face*f.zoom + 2).Move(f.corner)
		c.collect(v, geom.Rect{Min: area.Min.Scale(1 / f.zoom), Max: area.Max.Scale(1 / f.zoom)})
		c.trace()
		// Ground that reaches a side of the level is drawn as going on, so it has no face there.
		level := v.scene.Bounds
		c.edges = slices.DeleteFunc(c.edges, func(e edge) bool {
			return e.owner.IsZero() && e.a.X == e.b.X && (e.a.X == level.Min.X || e.a.X == level.Max.X)
		})
		c.toScreen(f.zoom, f.corner)
	}
}

func (f *litFrame) isBlocked(l *lamp) bool {
	reach := geom.Rect{Min: l.at, Max: l.at}.Grow(l.radius)
	for i := range f.casters.solids {
		if s := &f.casters.solids[i]; s.bounds.Grow(0.5).Overlaps(reach) {
			return true
		}
	}
	return false
}

func (f *litFrame) newRound() *lampRound {
	if len(f.rounds) == cap(f.rounds) {
		f.rounds = append(f.rounds, lampRound{})[:len(f.rounds)]
	}
	f.rounds = f.rounds[:len(f.rounds)+1]
	round := &f.rounds[len(f.rounds)-1]
	for _, m := range [...]*mesh{&round.solids, &round.faces, &round.shades, &round.blanks, &round.lamps} {
		m.reset()
	}
	round.sun, round.used, round.pen = nil, geom.Vec{}, geom.Vec{}
	return round
}

// tileFor grows a box to whole texels of a grid that is fixed to the world.
func (f *litFrame) tileFor(box geom.Rect, scale float64) shadowTile {
	box.Min = box.Min.Sub(modulo(box.Min.Add(f.corner), scale))
	box.Max = box.Max.Add(modulo(box.Max.Add(f.corner).Scale(-1), scale))
	return shadowTile{box: box, scale: scale}
}

func (round *lampRound) reserve(tile *shadowTile, room geom.Vec) bool {
	size := tile.box.Size().Scale(1 / tile.scale)
	if round.pen.X+size.X > room.X {
		round.pen = geom.V(0, round.used.Y)
	}
	if round.pen.Y+size.Y > room.Y {
		return false
	}
	tile.offset = round.pen
	round.pen.X += size.X
	round.used = geom.V(max(round.used.X, round.pen.X), max(round.used.Y, round.pen.Y+size.Y))
	return true
}

func (f *litFrame) addLampQuad(to *mesh, l *lamp, tile *shadowTile) {
	heading := l.heading
	if l.cone == noCone {
		heading = geom.V(1, 0)
	}
	box := tile.box
	box.Max = box.Max.Sub(tile.nudge.Scale(4))
	vertices := to.addBox(box, coloured(l.colour.r, l.colour.g, l.colour.b, l.shadow))
	for i, corner := range corners(box) {
		away := corner.Sub(l.at).Scale(1 / l.radius)
		locate(&vertices[i], f.toCoarse(corner, f.quality.lightScale), tile.place(corner))
		setCustom(&vertices[i], geom.V(away.Dot(heading), heading.Cross(away)), geom.V(l.depth, l.cone))
	}
}

// extrude adds what a light's shadows are made of. Solids are dark, but for a band inside each edge
// that faces the light. Each edge that faces away throws a volume.
func (f *litFrame) extrude(round *lampRound, l *lamp, tile *shadowTile) {
	c, face := &f.casters, f.settings.Shadows.Face*f.zoom
	near := tile.box.Union(geom.Rect{Min: l.at, Max: l.at}).Grow(face + l.softness)
	for i := range c.solids {
		if s := &c.solids[i]; s.bounds.Overlaps(tile.box) && (s.owner.IsZero() || s.owner != l.owner) {
			shape := polygonOf(c.corners[s.first:s.end]...)
			shape.cutTo(tile.box)
			tile.add(&round.solids, &shape, l, coloured(1, 0, 0, 0))
		}
	}
	for _, e := range c.edges {
		bounds := between(e.a, e.b).Grow(0.5)
		if !e.owner.IsZero() && e.owner == l.owner || round.sun == nil && !bounds.Overlaps(near) {
			continue
		}
		along := e.b.Sub(e.a).Unit()
		outward := geom.V(along.Y, -along.X)
		turned := l.at.Sub(e.a).Dot(outward) / (3 * f.zoom) // toward the light
		if round.sun != nil {
			turned = -2 * l.heading.Dot(outward)
		}
		switch {
		case turned <= 0:
			shape, like := volume(e, outward, l, round.sun != nil, tile.box)
			setCustom(&like, e.a.Sub(l.at), e.b.Sub(l.at))
			tile.add(&round.shades, &shape, l, like)
		case bounds.Grow(face).Overlaps(tile.box):
			a, b, skin := e.a.Sub(along.Scale(face)), e.b.Add(along.Scale(face)), outward.Scale(tile.scale)
			shape := polygonOf(a.Add(skin), b.Add(skin), b.Sub(outward.Scale(face)), a.Sub(outward.Scale(face)))
			shape.cutTo(tile.box)
			like := coloured(face, min(turned, 1), 0, 0)
			setCustom(&like, e.a.Sub(l.at), e.b.Sub(l.at))
			tile.add(&round.faces, &shape, l, like)
		}
	}
}

// volume returns the part of a box that an edge hides any of a light from.
func volume(e edge, outward geom.Vec, l *lamp, parallel bool, box geom.Rect) (polygon, ebiten.Vertex) {
	shape := boxPolygon(box)
	shape.cut(e.a, outward)
	for i, end := range [...]geom.Vec{e.a, e.b} {
		ray, spread, side := l.heading, l.softness, float64(2*i-1)
		if !parallel {
			far := max(end.Sub(l.at).Length(), 1e-6)
			ray, spread = end.Sub(l.at).Scale(1/far), l.softness/far
		}
		aside := geom.V(-ray.Y, ray.X).Scale(side)
		// The edge of the half shadow. One that has swung round past the edge itself limits nothing.
		if outer := ray.Add(aside.Scale(spread)); outer.Dot(outward) > 0 {
			shape.cut(end.Add(aside.Scale(0.5)), geom.V(outer.Y, -outer.X).Scale(side))
		}
	}
	if !parallel {
		return shape, coloured(l.softness, 0, 0, 0)
	}
	shape.cut(l.heading.Scale(math.Max(e.a.Dot(l.heading), e.b.Dot(l.heading))+l.radius), l.heading.Scale(-1))
	return shape, coloured(l.softness, l.radius, l.heading.X, l.heading.Y)
}

func (t *shadowTile) add(to *mesh, shape *polygon, l *lamp, like ebiten.Vertex) {
	if shape.count < 3 {
		return
	}
	first := len(to.vertices)
	for _, corner := range shape.corners[:shape.count] {
		locate(&like, t.place(corner).Add(t.nudge), corner.Sub(l.at))
		to.vertices = append(to.vertices, like)
	}
	to.addFan(first)
}
