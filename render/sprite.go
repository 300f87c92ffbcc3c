package render

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/sprites"
	"github.com/bound-engine/bound/physics"
)

// bareSide is the size of a sprite with no image, no size and no box to take one from.
const bareSide = 16

// sprite is a components.Sprite placed for this frame.
type sprite struct {
	pose    pose
	box     geom.Rect // local
	picture region
	paint   paint
	tiled   bool
	thread  bool            // too thin to be shaded, or to shade anything
	shapes  []physics.Shape // drawn in place of box
}

// outline is a solid's points cut into convex shapes, kept until they change.
type outline struct {
	points []geom.Vec
	shapes []physics.Shape
	bounds geom.Rect
}

// placeSprite adds an entity's sprite to r.sprites, and reports so, unless none of it would be seen.
func (r *Renderer) placeSprite(v *view, on *sheet, e ecs.Entity, t *components.Transform, look *components.Sprite) bool {
	var s sprite
	zoom := on.pose.across.X
	start, scale := r.shape(&s, v, e, t, look)
	start, scale = start.Scale(zoom), scale.Scale(zoom)
	at, _, rotation := r.anchor(v, e, t, zoom, 0)
	s.pose = upright(round(at.Add(start)).Add(on.pose.origin), scale)
	if !turnBody(&s, v, on, e, at, start, rotation) && rotation != 0 {
		pivot := s.pose.origin.Sub(start)
		s.pose = pose{pivot.Add(start.Rotate(rotation)), s.pose.across.Rotate(rotation), s.pose.down.Rotate(rotation), true}
		if math.Mod(rotation, 90) == 0 {
			s.pose.origin = round(s.pose.origin)
		}
	}
	bounds := s.pose.bounds(s.box)
	if !bounds.Overlaps(r.batch.screen) || scale.X == 0 || scale.Y == 0 {
		return false
	}
	if s.paint = on.paint.times(look.Color, look.Opacity*presence(v.scene.World, e)); !(s.paint.a > 0) {
		return false
	}
	s.paint.flash = float32(geom.Clamp(look.Flash, 0, 1))
	if look.Blend == components.BlendAdd || look.Blend == components.BlendMultiply {
		s.paint.blend = look.Blend
	}
	r.sprites, r.boxes = append(r.sprites, s), append(r.boxes, bounds)
	return true
}

// shape fills in what a sprite shows. It returns where the sprite's (0, 0) is from its entity, and its
// scale, which is negative on an axis that is flipped.
func (r *Renderer) shape(s *sprite, v *view, e ecs.Entity, t *components.Transform, look *components.Sprite) (start, scale geom.Vec) {
	var size, stand geom.Vec
	start, scale = geom.V(look.OffsetX, look.OffsetY), geom.V(t.ScaleX, t.ScaleY)
	pivot := geom.V(look.PivotX, look.PivotY)
	if look.Image != "" {
		s.picture, pivot = r.atlas.frame(look)
		size, s.tiled = s.picture.size(), look.Tiled
	} else {
		s.picture, size = r.atlas.white, geom.V(bareSide, bareSide)
		if shapes := v.outlineOf(e); shapes != nil {
			s.shapes, s.box = shapes.shapes, shapes.bounds
			return start, scale
		}
		if shapes := v.shapesOf(e); shapes != nil {
			s.shapes, s.box = shapes.shapes, shapes.bounds
			return start.Add(v.scene.Pivot(e)), scale
		}
		if box, has := v.scene.Box(e); has {
			size, stand = box.Size(), geom.V(box.Center().X-t.X, box.Max.Y-t.Y)
		}
	}
	size = geom.V(cmp.Or(look.Width, size.X), cmp.Or(look.Height, size.Y))
	s.box.Max = size
	start = start.Sub(geom.V(pivot.X*size.X, pivot.Y*size.Y))
	if look.FlipX != (v.scene.Facing(e) < 0) {
		start.X, scale.X = -start.X, -scale.X
	}
	if look.FlipY {
		start.Y, scale.Y = start.Y+size.Y, -scale.Y
	}
	return geom.V((start.X+stand.X)*t.ScaleX, (start.Y+stand.Y)*t.ScaleY), scale
}

// frameOf cuts a sprite's frame from its image. A number past the last wraps round.
func frameOf(whole region, look *components.Sprite) region {
	grid := sprites.Grid{Width: look.FrameWidth, Height: look.FrameHeight, Spacing: look.FrameSpacing, Margin: look.FrameMargin}
	box, _ := grid.Cell(image.Pt(int(whole.size().X), int(whole.size().Y)), look.Frame)
	return whole.part(float64(box.Min.X), float64(box.Min.Y), float64(box.Dx()), float64(box.Dy()))
}

// outlineOf returns the shapes of an entity that is a solid with points, or nil.
func (v *view) outlineOf(e ecs.Entity) *outline {
	solid := ecs.Get[components.Solid](v.scene.World, e)
	if solid == nil || len(solid.Points) == 0 {
		return nil
	}
	if missing := e.Index() + 1 - len(v.outlines); missing > 0 {
		v.outlines = append(v.outlines, make([]outline, missing)...)
	}
	o := &v.outlines[e.Index()]
	if !slices.Equal(o.points, solid.Points) {
		o.points, o.bounds = append(o.points[:0], solid.Points...), between(solid.Points[0], solid.Points[0])
		o.shapes, _ = physics.Outline(solid.Points) // the game has been told of a bad one
		for _, point := range solid.Points {
			o.bounds = o.bounds.Union(between(point, point))
		}
	}
	if len(o.shapes) == 0 {
		return nil
	}
	return o
}

func (r *Renderer) drawSprite(s *sprite) {
	switch {
	case s.shapes != nil:
		for i := range s.shapes {
			r.drawShape(s, &s.shapes[i])
		}
	case s.tiled:
		r.batch.addRepeated(&s.pose, s.box, s.picture, s.paint)
	default:
		r.batch.add(&s.pose, s.box, s.picture, s.paint)
	}
}
