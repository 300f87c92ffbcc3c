package tiled

import (
	"cmp"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

func collectObjectNames(parent *element, names map[string]string) {
	for group := range parent.all("group") {
		collectObjectNames(group, names)
	}
	for layer := range parent.all("objectgroup") {
		for object := range layer.all("object") {
			names[object.attribute("id")] = object.attribute("name")
		}
	}
}

func (im *importer) importObjectLayer(e *element, g group) {
	// The offset goes into the positions, which scripts read as the level's coordinates.
	offset := g.offset
	g.offset = geom.Vec{}
	layer := levels.Layer{Kind: levels.Entities, Settings: g.settings(e)}
	for object := range e.all("object") {
		if im.entities++; im.entities > limit.Entities {
			im.fail(object, "the map has more objects than the limit of %d; split it", limit.Entities)
			return
		}
		entity := im.importObject(object, offset)
		if entity.Prefab == "" && g.collision != levels.Inherit && g.collision != levels.None {
			im.warn(object, "objects as collision shapes are not supported; in the layer %.60q, give each a class or use tiles", e.attribute("name"))
		}
		layer.Entities = append(layer.Entities, entity)
	}
	im.add(layer, e)
}

func (im *importer) importObject(e *element, offset geom.Vec) levels.Entity {
	set, tile := im.objectTile(e)
	entity := levels.Entity{
		Prefab: cmp.Or(e.class(), tile.class()), Name: e.attribute("name"),
		Values: value.Value{Kind: value.KindTable, Line: e.line}, Line: e.line, Foreign: true,
	}
	box, points := im.objectBox(e, set)
	feet, rotation := geom.V(box.Center().X, box.Max.Y), im.distance(e, "rotation")
	position := offset.Add(im.vector(e, "x", "y")).Add(feet.Rotate(rotation))
	entity.X, entity.Y = position.X, position.Y

	values := &entity.Values
	if rotation != 0 {
		put(values, "rotation", value.Number(rotation), e)
	}
	if size := box.Size(); size != (geom.Vec{}) {
		put(values, "width", value.Number(size.X), e)
		put(values, "height", value.Number(size.Y), e)
	}
	if points != nil {
		list := value.List()
		for _, point := range points {
			list.Items = append(list.Items, value.List(value.Number(point.X-feet.X), value.Number(point.Y-feet.Y)))
		}
		put(values, "points", list, e)
	}
	im.setProperties(values, tile, e)
	im.setProperties(values, e, e)
	im.warnOfObjectSettings(e, entity.Prefab)
	return entity
}

// objectTile returns the tileset and the tile of a tile object. Either may be nil.
func (im *importer) objectTile(e *element) (set, tile *element) {
	gid, ok := e.lookup("gid")
	if !ok {
		return nil, nil
	}
	cell, err := parseCell(gid)
	if err != nil {
		im.fail(e, "gid of <object>: %v", err)
	}
	if cell != levels.Cell(cell.Tile()) {
		im.warn(e, "flips of tile objects are not supported")
	}
	return im.sourceOf(cell)
}

// objectBox returns an object's bounds, and its points if it has any, from its origin and unrotated.
func (im *importer) objectBox(e, set *element) (geom.Rect, []geom.Vec) {
	if points := im.points(cmp.Or(e.child("polygon"), e.child("polyline"))); points != nil {
		box := geom.Rect{Min: points[0], Max: points[0]}
		for _, point := range points {
			box = box.Union(geom.Rect{Min: point, Max: point})
		}
		return box, points
	}
	size := im.vector(e, "width", "height")
	if set == nil {
		return geom.Rect{Max: size}, nil
	}
	if size == (geom.Vec{}) {
		size = im.vector(set, "tilewidth", "tileheight")
	}
	origin := stretch(alignment(set.attribute("objectalignment")), size)
	return geom.Rect{Max: size}.Move(im.vector(set.child("tileoffset"), "x", "y").Sub(origin)), nil
}

// alignment returns where a tile object's origin is, in fractions of its size.
func alignment(name string) geom.Vec {
	if name == "" || name == "unspecified" {
		name = "bottomleft"
	}
	at := geom.V(0.5, 0.5)
	switch {
	case strings.HasSuffix(name, "left"):
		at.X = 0
	case strings.HasSuffix(name, "right"):
		at.X = 1
	}
	switch {
	case strings.HasPrefix(name, "top"):
		at.Y = 0
	case strings.HasPrefix(name, "bottom"):
		at.Y = 1
	}
	return at
}
