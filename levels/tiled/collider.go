package tiled

import (
	"cmp"
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/physics"
)

// objectCollision returns what an object is if no prefab says otherwise.
func (im *importer) objectCollision(o instance, ofLayer levels.Collision) levels.Collision {
	collision := cmp.Or(im.collisionProperty(o.element), im.collisionProperty(o.base), im.Collision(o.class()))
	if o.set != nil {
		if tile := o.set.Tile(o.cell.Tile() - o.set.first); tile != nil && ofLayer != levels.None {
			if collision = cmp.Or(collision, tile.Collision, ofLayer); tile.Outlines != nil {
				return cmp.Or(collision, levels.Solid)
			}
		}
	}
	if collision == levels.Inherit && cmp.Or(o.class(), o.tile().class()) != "" {
		return levels.None // a coin in the layer "platforms" is no platform
	}
	return cmp.Or(collision, ofLayer)
}

// addCollider makes an object's shape a solid or a hazard. box is measured from the entity.
func (im *importer) addCollider(entity *levels.Entity, o instance, box geom.Rect, collision levels.Collision) {
	outline := im.objectOutline(o, box)
	if _, err := physics.Outline(outline); err != nil {
		if outline != nil {
			im.Warn(o, "an object's shape does not collide: %v", err)
		}
		return
	}
	var collider value.Value
	bounds := boundsOf(outline)
	if collision == levels.Hazard {
		rotation, _ := entity.Values.Get("rotation")
		bounds = boundsOf(mapPoints(outline, func(p geom.Vec) geom.Vec { return p.Rotate(rotation.Number) }))
	}
	if isBox := o.shape() == nil && o.set == nil; collision == levels.Hazard || isBox {
		foreign.Put(&collider, "width", value.Number(bounds.Size().X))
		foreign.Put(&collider, "height", value.Number(bounds.Size().Y))
		foreign.PutNumber(&collider, "offset_x", bounds.Center().X, 0)
		foreign.PutNumber(&collider, "offset_y", bounds.Max.Y, 0)
	} else {
		foreign.Put(&collider, "points", pointList(outline, geom.Vec{}))
	}
	if putFlag(&collider, "one_way", collision == levels.OneWay); collision == levels.OneWay {
		collision = levels.Solid
	}
	foreign.Put(&entity.Fallback, string(collision), collider)
}

// objectOutline returns an object's shape, or its tile's, measured from the entity.
func (im *importer) objectOutline(o instance, box geom.Rect) []geom.Vec {
	if o.set == nil {
		own, _ := im.objectBox(o)
		return mapPoints(im.outline(o.element), box.Min.Sub(own.Min).Add)
	}
	id := o.cell.Tile() - o.set.first
	size := o.set.Size(id)
	outline := rectangle(size)
	if tile := o.set.Tile(id); tile != nil && tile.Outlines != nil && im.spend(o, valuesInPoint*len(tile.Outlines[0])) {
		if outline = tile.Outlines[0]; len(tile.Outlines) > 1 {
			im.Warn(o, "a tile object collides as one shape, so only the first of tile %d of %.60q is used", id, o.set.Name)
		}
	}
	fitted := levels.Tileset{Fit: levels.Stretch}
	return mapPoints(outline, func(p geom.Vec) geom.Vec { return fitted.Place(p, size, box.Size(), o.cell).Add(box.Min) })
}

// addLadders adds an unseen layer of the cells that some boxes mostly cover, as only cells are climbed.
func (im *importer) addLadders(e *element, boxes []geom.Rect) {
	if boxes == nil {
		return
	}
	cell := im.cell()
	snap := func(box geom.Rect) geom.Rect {
		low := geom.V(math.Round(box.Min.X/cell.X), math.Round(box.Min.Y/cell.Y))
		return geom.Rect{Min: low, Max: geom.V(max(low.X+1, math.Round(box.Max.X/cell.X)), max(low.Y+1, math.Round(box.Max.Y/cell.Y)))}
	}
	all := snap(boxes[0])
	for _, box := range boxes {
		all = all.Union(snap(box))
	}
	g := rootGroup()
	g.offset, g.hidden = stretch(all.Min, cell), true
	layer := levels.Layer{
		Name: e.attribute("name") + " cells", Kind: levels.Values, Settings: g.settings(e), CellWidth: im.cellWidth, CellHeight: im.cellHeight,
		Columns: int(min(all.Size().X, farthest)), Rows: int(min(all.Size().Y, farthest)),
		Legend: []levels.Meaning{{Value: 1, Name: "ladder", Collision: levels.Ladder}},
	}
	if !im.allocate(e, &layer) {
		return
	}
	for _, box := range boxes {
		box = snap(box).Move(all.Min.Scale(-1))
		if err := im.chunks.Add(int(box.Size().X), int(box.Size().Y)); err != nil {
			im.Fail(e, "%v", err)
			return
		}
		for y := int(box.Min.Y); y < int(box.Max.Y); y++ {
			for x := int(box.Min.X); x < int(box.Max.X); x++ {
				layer.Cells[y*layer.Columns+x] = 1
			}
		}
	}
	im.AddLayer(e, layer)
}
