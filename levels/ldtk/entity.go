package ldtk

import (
	"cmp"
	"math"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// target is an entity that a field may refer to.
type target struct {
	in   *importer
	name string // what its own field "name" says
}

func isName(field *rawjson.Table) bool {
	return strings.EqualFold(field.Get("__identifier").Text(), "name") && field.Get("__value").Kind() == value.KindText
}

// listTargets notes the level's entities and whom they refer to, which may be in any level.
func (im *importer) listTargets() {
	im.names = map[string]int{}
	note := func(owner *rawjson.Table) (name string) {
		im.each(owner, "fieldInstances", limit.Properties, func(field *rawjson.Table) {
			if v := field.Get("__value"); strings.Contains(field.Get("__type").Raw(), "EntityRef") {
				im.project.referred[v.Table().Get("entityIid").Text()] = true
				for item := range v.Items() {
					im.project.referred[item.Table().Get("entityIid").Text()] = true
				}
			} else if isName(field) {
				name = v.Text()
			}
		})
		return name
	}
	note(im.source)
	for _, layer := range im.instances {
		for node := range layer.Get("entityInstances").Items() {
			if im.entities++; im.entities > limit.Entities {
				im.Fail(node, "the level has more entities than the limit of %d; split it", limit.Entities)
				return
			}
			entity := node.Table()
			name := note(entity)
			im.names[name]++
			im.project.targets[entity.Get("iid").Text()] = target{im, name}
		}
	}
}

// nameOf returns a name that finds an entity that is referred to, and no other in its level.
func (t target) nameOf(iid string) string {
	if t.name != "" && t.in.names[t.name] == 1 {
		return t.name
	}
	return iid
}

func (im *importer) importEntities(source *rawjson.Table, layer levels.Layer) {
	offset, cell := im.offsetOf(source), float64(im.whole(source, "__gridSize", 16, 1, limit.CellSize))
	im.each(source, "entityInstances", math.MaxInt, func(from *rawjson.Table) {
		size := geom.V(im.number(from, "width", cell, 0, farthest), im.number(from, "height", cell, 0, farthest))
		pivot := im.pair(from, "__pivot")
		pivot = geom.V(geom.Clamp(pivot.X, -10, 10), geom.Clamp(pivot.Y, -10, 10))
		feet := offset.Add(im.pair(from, "px")).Add(stretch(geom.V(0.5, 1).Sub(pivot), size))
		entity := levels.Entity{
			Prefab: from.Get("__identifier").Text(), X: feet.X, Y: feet.Y, Line: from.Line(), Foreign: true,
			Values: value.Value{Kind: value.KindTable, Line: from.Line()},
		}
		foreign.Put(&entity.Values, "width", value.Number(size.X))
		foreign.Put(&entity.Values, "height", value.Number(size.Y))
		if tags := im.list(from.Get("__tags"), func(tag rawjson.Node) (value.Value, bool) { return value.Text(tag.Text()), true }); tags.Items != nil {
			foreign.Put(&entity.Values, "tags", tags)
		}
		im.eachField(from, offset, cell, func(field *rawjson.Table, name string, v value.Value) {
			if isName(field) {
				entity.Name = v.Text
			} else {
				foreign.Put(&entity.Values, im.EntityKey(field, name), v)
			}
		})
		if iid := from.Get("iid").Text(); iid != "" && im.project.referred[iid] {
			name := target{im, entity.Name}.nameOf(iid)
			if entity.Name != "" && name != entity.Name {
				im.Warn(from, "several entities are named %.60q, so those that a field refers to go by their iids", entity.Name)
			}
			entity.Name = name
		}
		im.addLook(&entity, from, size, pivot)
		im.addCollider(&entity, size)
		layer.Entities = append(layer.Entities, entity)
	})
	im.AddLayer(source, layer)
}

// addCollider makes an entity with a name such as "Spikes" what it says, should it have no prefab.
func (im *importer) addCollider(entity *levels.Entity, size geom.Vec) {
	collider := value.Table(value.Member{Name: "width", Value: value.Number(size.X)}, value.Member{Name: "height", Value: value.Number(size.Y)})
	switch collision := im.Collision(entity.Prefab); collision {
	case levels.OneWay:
		foreign.Put(&collider, "one_way", value.Bool(true))
		foreign.Put(&entity.Fallback, "solid", collider)
	case levels.Solid, levels.Hazard:
		foreign.Put(&entity.Fallback, string(collision), collider)
	}
}

// pieceOf returns the picture that a rectangle of a tileset stands for.
func (im *importer) pieceOf(rect *rawjson.Table) (piece gamepath.Piece, drawn bool) {
	set := im.project.tilesets[rect.Get("tilesetUid").Raw()]
	if set == nil {
		return piece, false
	}
	corner, size := im.vector(rect, "x", "y"), im.vector(rect, "w", "h")
	box := [4]float64{corner.X, corner.Y, size.X, size.Y}
	if rect.Has("srcRect") { // before LDtk 1.0
		box = im.numbers(rect, "srcRect")
	}
	piece = gamepath.Piece{File: im.imageOf(set, im.Warn), Crop: pixelBox(box)}
	return piece, piece.File != "" && !piece.Crop.Empty()
}

// addLook gives an entity the tile that LDtk shows it with.
func (im *importer) addLook(entity *levels.Entity, from *rawjson.Table, size, pivot geom.Vec) {
	piece, drawn := im.pieceOf(from.Get("__tile").Table())
	if !drawn {
		return
	}
	var sprite value.Value
	foreign.Put(&sprite, "image", value.Text(gamepath.Name(piece)))
	own, shown := geom.V(float64(piece.Crop.Dx()), float64(piece.Crop.Dy())), size
	switch mode := cmp.Or(im.project.entityLooks[from.Get("defUid").Raw()], "Stretch"); mode {
	case "Stretch":
	case "Repeat":
		foreign.Put(&sprite, "tiled", value.Bool(true))
	case "FitInside":
		shown = own.Scale(min(size.X/own.X, size.Y/own.Y))
	case "FullSizeUncropped":
		shown = own
	case "FullSizeCropped", "Crop":
		foreign.Put(&sprite, "tiled", value.Bool(true))
		shown = geom.V(min(own.X, size.X), min(own.Y, size.Y))
	default:
		if own != size {
			im.Warn(from, "the tile mode %.40q of entities is not supported; the tile is stretched", mode)
		}
	}
	shift := stretch(pivot.Sub(geom.V(0.5, 1)), size.Sub(shown))
	foreign.PutNumber(&sprite, "width", shown.X, own.X)
	foreign.PutNumber(&sprite, "height", shown.Y, own.Y)
	foreign.PutNumber(&sprite, "offset_x", shift.X, 0)
	foreign.PutNumber(&sprite, "offset_y", shift.Y, 0)
	foreign.Put(&entity.Fallback, "sprite", sprite)
}
