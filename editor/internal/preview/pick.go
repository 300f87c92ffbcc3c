package preview

import (
	"cmp"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/sprites"
)

// markerSide is the size of an entity that has neither a picture nor a box, such as a light.
const markerSide = 12

// Box returns the upright box in the world round an entity's picture and what it collides or senses with.
// One with neither has a small square about its position. It is empty for one that is gone.
func (p *Preview) Box(id document.ID) geom.Rect {
	scene, e := p.Scene(), p.Entity(id)
	t := ecs.Get[components.Transform](scene.World, e)
	if t == nil {
		return geom.Rect{}
	}
	box, has := scene.Box(e)
	if picture, drawn := p.pictureBox(e, t, has); drawn && has {
		return box.Union(picture)
	} else if drawn {
		return picture
	} else if has {
		return box
	}
	return geom.Rect{Min: t.Position(), Max: t.Position()}.Grow(markerSide / 2)
}

func (p *Preview) pictureBox(e ecs.Entity, t *components.Transform, boxed bool) (box geom.Rect, drawn bool) {
	look := ecs.Get[components.Sprite](p.mirror.World, e)
	if look == nil || look.Image == "" && boxed {
		return box, false
	}
	size, pivot := geom.V(16, 16), geom.V(look.PivotX, look.PivotY)
	if picture, err := p.mirror.Stage.Assets.Image(look.Image); err == nil {
		grid := sprites.Grid{Width: look.FrameWidth, Height: look.FrameHeight, Spacing: look.FrameSpacing, Margin: look.FrameMargin}
		frame, _ := grid.Cell(picture.Pixels.Rect.Size(), look.Frame)
		size = geom.V(float64(frame.Dx()), float64(frame.Dy()))
		if sheet := p.mirror.Stage.Library.Prefabs.SheetOf(look); sheet != nil {
			pivot = sheet.Pivot(look)
		}
	}
	size = geom.V(cmp.Or(look.Width, size.X), cmp.Or(look.Height, size.Y))
	mirror := 1.0
	if look.FlipX != (p.mirror.Facing(e) < 0) {
		mirror = -1
	}
	for i, corner := range [...]geom.Vec{{}, {X: 1}, {Y: 1}, {X: 1, Y: 1}} {
		local := geom.V(look.OffsetX+(corner.X-pivot.X)*size.X, look.OffsetY+(corner.Y-pivot.Y)*size.Y)
		at := geom.V(local.X*mirror*t.ScaleX, local.Y*t.ScaleY).Rotate(t.Rotation).Add(t.Position())
		if i == 0 {
			box = geom.Rect{Min: at, Max: at}
		}
		box = box.Union(geom.Rect{Min: at, Max: at})
	}
	return box, true
}

// Pick lists the entities whose Box is within reach of a point, smallest first, so that a room does not
// hide what is in it. It leaves out locked and concealed layers.
func (p *Preview) Pick(point geom.Vec, reach float64) []document.ID {
	ids := p.matching(func(box geom.Rect) bool { return box.Grow(reach).Contains(point) })
	area := func(id document.ID) float64 {
		size := p.Box(id).Size()
		return size.X * size.Y
	}
	slices.SortFunc(ids, func(a, b document.ID) int { return cmp.Or(cmp.Compare(area(a), area(b)), cmp.Compare(b, a)) })
	return ids
}

// Within lists, oldest first, the entities that a box-selection takes: those that it overlaps, but for
// any that wholly contains it. It leaves out locked and concealed layers.
func (p *Preview) Within(area geom.Rect) []document.ID {
	return p.matching(func(box geom.Rect) bool { return box.Overlaps(area) && box.Union(area) != box })
}

func (p *Preview) matching(matches func(geom.Rect) bool) (ids []document.ID) {
	p.Scene()
	for id := range p.shown {
		if e, _ := p.level.Entity(id); !e.Layer.Locked && !e.Layer.Concealed && matches(p.Box(id)) {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	return ids
}
