package render

import (
	"math"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// bodyOutline is a body's shapes, kept until it changes.
type bodyOutline struct {
	settings components.BodySettings
	outline
}

// shapesOf returns the shapes of an entity's body, about its pivot, or nil.
func (v *view) shapesOf(e ecs.Entity) *outline {
	body := ecs.Get[components.Body](v.scene.World, e)
	if body == nil {
		return nil
	}
	if missing := e.Index() + 1 - len(v.bodies); missing > 0 {
		v.bodies = append(v.bodies, make([]bodyOutline, missing)...)
	}
	o := &v.bodies[e.Index()]
	if o.settings != body.BodySettings || !slices.Equal(o.points, body.Points) {
		o.settings, o.points, o.bounds = body.BodySettings, append(o.points[:0], body.Points...), geom.Rect{}
		o.shapes, _ = body.AppendShapes(o.shapes[:0]) // the game has been told of a bad one
		for i := range o.shapes {
			if i == 0 {
				o.bounds = o.shapes[0].Bounds()
			}
			o.bounds = o.bounds.Union(o.shapes[i].Bounds())
		}
		if body.Shape == components.ShapeChain {
			o.bounds = o.bounds.Grow(1)
		}
	}
	if len(o.shapes) == 0 {
		return nil
	}
	return &o.outline
}

// squared returns the angle to draw a body at. One that rests within a third of a pixel of a quarter
// turn is drawn at it exactly, which keeps its pixels whole.
func squared(body *components.Body, rotation float64) (angle float64, square bool) {
	quarter := 90 * math.Round(rotation/90)
	if size := body.Size().Length(); math.Abs(rotation-quarter)*math.Pi/180*max(size/2, 8) < 1.0/3 && (size > 0 || body.Asleep || rotation == quarter) {
		return math.Mod(quarter, 360), true
	}
	return rotation, false
}

// turnBody poses the sprite of a body, which turns about its middle, and reports false for any other.
// Only a square one is put on whole pixels, or the links of a rope would not meet.
func turnBody(s *sprite, v *view, on *sheet, e ecs.Entity, at, start geom.Vec, rotation float64) bool {
	body := ecs.Get[components.Body](v.scene.World, e)
	if body == nil {
		return false
	}
	pivot := body.Pivot().Scale(on.pose.across.X)
	rotation, square := squared(body, rotation)
	origin := at.Add(pivot).Add(start.Sub(pivot).Rotate(rotation))
	if square {
		origin = round(origin)
	}
	s.pose = pose{origin.Add(on.pose.origin), s.pose.across.Rotate(rotation), s.pose.down.Rotate(rotation), rotation != 0}
	return true
}

// tumbling reports whether an entity is a body that is drawn off whole pixels.
func tumbling(w *ecs.World, e ecs.Entity, t *components.Transform) bool {
	body := ecs.Get[components.Body](w, e)
	if body == nil {
		return false
	}
	_, square := squared(body, t.Rotation)
	return !square
}

// drawShape fills a polygon, circle or capsule, or draws a link of a chain.
func (r *Renderer) drawShape(s *sprite, shape *physics.Shape) {
	const mostSides = 24
	var room [2*mostSides + 2]geom.Vec
	if ends := shape.Corners(); len(ends) == 2 && shape.Radius() == 0 {
		line := stroke(s.pose.at(ends[0].X, ends[0].Y), s.pose.at(ends[1].X, ends[1].Y), s.pose.across.Length())
		r.batch.add(&line, geom.R(0, 0, 1, 1), s.picture, s.paint)
		return
	}
	sides := int(geom.Clamp(3*math.Sqrt(shape.Radius()*s.pose.across.Length()), 2, mostSides))
	r.batch.addConvex(&s.pose, shape.AppendOutline(room[:0], sides), s.picture, s.paint)
}

// stroke returns the pose that makes a line of the unit square. It is sheared and not turned, so that it
// covers the same number of pixels in each row or column.
func stroke(from, to geom.Vec, zoom float64) pose {
	width := max(math.Round(zoom), 1)
	way, side := to.Sub(from), geom.V(0, width)
	if math.Abs(way.Y) > math.Abs(way.X) {
		side = geom.V(width, 0)
	}
	return pose{from.Sub(side.Scale(0.5)), way, side, true}
}

// gatherRigging adds what physics shows with no sprite: joints' lines, characters' tethers and water.
func (r *Renderer) gatherRigging(v *view) {
	w := v.scene.World
	ecs.Each2(w, func(e ecs.Entity, joint *components.Joint, t *components.Transform) {
		state, holds := v.scene.Physics.JointState(v.scene.JointOf(e))
		if !holds || state.Kind < physics.Distance {
			return
		}
		held, far := joint.Body, joint.To
		if held.IsZero() {
			held = e
		} else if state.Kind == physics.Mouse {
			far = e
		}
		if state.Kind != physics.Rope {
			state.Travel = math.Inf(1)
		}
		r.addLine(v, e, t, joint.Color, v.lagging(far, state.AnchorA), v.lagging(held, state.AnchorB), joint.Length-state.Travel)
	})
	ecs.Each3(w, func(e ecs.Entity, tether *components.Tether, c *components.Character, t *components.Transform) {
		if middle, far := c.Box(t.Position()).Center(), geom.V(tether.X, tether.Y); tether.Attached {
			r.addLine(v, e, t, tether.Color, v.lagging(tether.To, far), v.lagging(e, middle), tether.Length-far.Sub(middle).Length())
		}
	})
	ecs.Each2(w, func(e ecs.Entity, water *components.Water, t *components.Transform) {
		if at, _ := t.Between(v.fraction); !water.Disabled {
			r.addWater(v, e, t, water.At(at), water.Color)
		}
	})
}

// lagging returns where a point of an entity is drawn, part of the way through a tick.
func (v *view) lagging(e ecs.Entity, point geom.Vec) geom.Vec {
	t := ecs.Get[components.Transform](v.scene.World, e)
	if t == nil {
		return point
	}
	at, rotation := t.Between(v.fraction)
	pivot := v.scene.Pivot(e)
	return point.Sub(t.Position()).Sub(pivot).Rotate(rotation - t.Rotation).Add(pivot).Add(at)
}

// addLine adds a line just behind its entity. One with slack hangs in a curve.
func (r *Renderer) addLine(v *view, e ecs.Entity, t *components.Transform, colour geom.Color, from, to geom.Vec, slack float64) {
	sheet := r.sheetNamed(t.Layer)
	if sheet < 0 {
		return
	}
	on, pieces, sag := &r.sheets[sheet], 1.0, 0.0
	if slack > 1 {
		pieces, sag = 10, math.Sqrt(slack*(slack/4+to.Sub(from).Length()*3/8))
	}
	at := func(share float64) geom.Vec {
		p := from.Lerp(to, share)
		return on.pose.at(p.X, p.Y+4*sag*share*(1-share))
	}
	for i := 0.0; i < pieces; i++ {
		r.addPlain(e, sheet, t.Z-1e-6, stroke(at(i/pieces), at((i+1)/pieces), on.pose.across.X), geom.R(0, 0, 1, 1), on.paint.times(colour, 1))
		r.sprites[len(r.sprites)-1].thread = true
	}
}

// addWater adds a pool in front of what is in it, with a bright, rippling surface.
func (r *Renderer) addWater(v *view, e ecs.Entity, t *components.Transform, pool geom.Rect, colour geom.Color) {
	const ripple = 3 // the width of each piece of the surface
	sheet := r.sheetNamed(t.Layer)
	if sheet < 0 || !r.sheets[sheet].pose.bounds(pool.Grow(1)).Overlaps(r.batch.screen) {
		return
	}
	on, z := &r.sheets[sheet], t.Z+100
	deep, foam := on.paint.times(colour, 1), on.paint.times(colour.Lerp(geom.Color{R: 255, G: 255, B: 255, A: colour.A}, 0.7), 1)
	top := min(pool.Min.Y+2, pool.Max.Y)
	r.addPlain(e, sheet, z, on.pose, geom.Rect{Min: geom.V(pool.Min.X, top), Max: pool.Max}, deep)
	seen := on.pose.visible(r.batch.screen)
	step := max(ripple, seen.Size().X/mostRepeats)
	first, end := span(max(seen.Min.X, pool.Min.X)-pool.Min.X, min(seen.Max.X, pool.Max.X)-pool.Min.X, step)
	for i := first; i < end; i++ {
		left := pool.Min.X + float64(i)*step
		right := min(left+step, pool.Max.X)
		crest := pool.Min.Y + math.Round(0.6*math.Sin(left/9+v.seconds()*2.3)+0.5*math.Sin(left/17-v.seconds()*1.4))
		r.addPlain(e, sheet, z, on.pose, geom.Rect{Min: geom.V(left, crest), Max: geom.V(right, top)}, deep)
		r.addPlain(e, sheet, z, on.pose, geom.Rect{Min: geom.V(left, crest), Max: geom.V(right, crest+1)}, foam)
	}
}

func (r *Renderer) addPlain(e ecs.Entity, sheet int, z float64, p pose, box geom.Rect, colour paint) {
	r.sprites = append(r.sprites, sprite{pose: p, box: box, picture: r.atlas.white, paint: colour})
	r.items = append(r.items, item{z: z, entity: e, sheet: int32(sheet), age: int32(len(r.items)), sprite: int32(len(r.sprites) - 1)})
}
