package tiled

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

func (e *element) walk(visit func(*element)) {
	visit(e)
	for _, child := range e.children {
		child.walk(visit)
	}
}

// nameObjects gives each object that a property refers to a name that finds it and no other.
func (im *importer) nameObjects(m *element) {
	var objects []*element
	referred, uses := map[string]bool{}, map[string]int{}
	for _, part := range m.children {
		if part.name == "tileset" {
			continue
		}
		part.walk(func(e *element) {
			if e.name == "object" {
				objects = append(objects, e)
			} else if e.attribute("type") == "object" {
				referred[e.attribute("value")] = true
			}
		})
	}
	if len(objects) > limit.Entities {
		im.Fail(objects[limit.Entities], "the map has more objects than the limit of %d; split it", limit.Entities)
		return
	}
	nameOf := func(e *element) string { return cmp.Or(e.attribute("name"), im.templateOf(e).object.attribute("name")) }
	for _, e := range objects {
		uses[nameOf(e)]++
	}
	im.objectNames = map[string]string{}
	for _, e := range objects {
		if id, name := e.attribute("id"), nameOf(e); referred[id] && id != "" {
			if im.objectNames[id] = name; name == "" || uses[name] > 1 {
				im.objectNames[id] = name + "#" + id
			}
			if name != "" && uses[name] > 1 {
				im.Warn(e, "several objects are named %.60q, so those that a property refers to get their ids added, as in %.60q", name, name+"#id")
			}
		}
	}
}

func (im *importer) importObjectLayer(e *element, g group) {
	// The offset goes into the positions, which scripts read as the level's coordinates.
	offset := g.offset
	g.offset = geom.Vec{}
	layer := im.newLayer(levels.Entities, g, e)
	var ladders []geom.Rect
	var pictures []drawnObject
	for object := range e.all("object") {
		if im.Full() {
			return
		}
		o := im.instanceOf(object)
		entity, box := im.importObject(o, offset)
		switch collision := im.objectCollision(o, g.collision); collision {
		case levels.Ladder:
			ladders = append(ladders, box.Move(geom.V(entity.X, entity.Y)))
		case levels.Solid, levels.OneWay, levels.Hazard:
			im.addCollider(&entity, o, box, collision)
		}
		if layer.Entities = append(layer.Entities, entity); o.set != nil {
			pictures = append(pictures, drawnObject{len(layer.Entities) - 1, im.distance(o.element, "y"), entity})
		}
	}
	if e.attribute("draworder") != "index" {
		sortFromTop(layer.Entities, pictures)
	}
	im.AddLayer(e, layer)
	im.addLadders(e, ladders)
}

type drawnObject struct {
	index  int
	y      float64
	entity levels.Entity
}

// sortFromTop puts tile objects in the order that Tiled draws them, and leaves the rest where they are.
func sortFromTop(entities []levels.Entity, pictures []drawnObject) {
	for i, sorted := range slices.SortedStableFunc(slices.Values(pictures), func(a, b drawnObject) int { return cmp.Compare(a.y, b.y) }) {
		entities[pictures[i].index] = sorted.entity
	}
}

// importObject also returns the object's box, measured from the entity and unrotated.
func (im *importer) importObject(o instance, offset geom.Vec) (levels.Entity, geom.Rect) {
	e := o.element
	entity := levels.Entity{
		Prefab: cmp.Or(e.class(), o.tile().class()), Name: cmp.Or(im.objectNames[e.attribute("id")], e.attribute("name")),
		Values: value.Value{Kind: value.KindTable, Line: e.line}, Line: e.line, Foreign: true,
	}
	box, points := im.objectBox(o)
	feet, rotation := geom.V(box.Center().X, box.Max.Y), im.distance(e, "rotation")
	position := offset.Add(im.vector(e, "x", "y")).Add(feet.Rotate(rotation))
	entity.X, entity.Y = position.X, position.Y

	values := &entity.Values
	foreign.PutNumber(values, "rotation", rotation, 0)
	if size := box.Size(); size != (geom.Vec{}) {
		foreign.Put(values, "width", value.Number(size.X))
		foreign.Put(values, "height", value.Number(size.Y))
	}
	if shape := e.shape(); shape != nil && shape.name != "text" {
		foreign.Put(values, "shape", value.Text(shape.name))
	}
	if points != nil {
		foreign.Put(values, "points", pointList(points, feet))
	}
	foreign.PutNumber(values, "opacity", im.number(e, "opacity", 1, 0, 1), 1)
	putFlag(values, "hidden", !im.flag(e, "visible", true))
	putFlag(values, "flip_x", o.cell&levels.FlipX != 0)
	putFlag(values, "flip_y", o.cell&levels.FlipY != 0)
	for _, owner := range []*element{o.tile(), o.base, e} {
		im.setProperties(values, owner, e)
	}
	im.addLook(&entity, o, box.Size())
	return entity, box.Move(feet.Scale(-1))
}

func putFlag(table *value.Value, name string, set bool) {
	if set {
		foreign.Put(table, name, value.Bool(true))
	}
}

func pointList(points []geom.Vec, from geom.Vec) value.Value {
	list := value.List(make([]value.Value, 0, len(points))...)
	for _, point := range points {
		list.Items = append(list.Items, value.List(value.Number(point.X-from.X), value.Number(point.Y-from.Y)))
	}
	return list
}

// objectBox returns an object's bounds, and its points if it has any, from its origin and unrotated.
func (im *importer) objectBox(o instance) (geom.Rect, []geom.Vec) {
	if points := im.points(o.shape()); points != nil {
		return boundsOf(points), points
	}
	size := im.vector(o.element, "width", "height")
	if o.set == nil {
		return boundsOf([]geom.Vec{{}, size}), nil
	}
	own := o.set.Size(o.cell.Tile() - o.set.first)
	size = geom.V(cmp.Or(max(size.X, 0), own.X), cmp.Or(max(size.Y, 0), own.Y))
	origin := stretch(alignment(o.set.root.attribute("objectalignment")), size)
	return geom.Rect{Max: size}.Move(stretch(o.set.Offset, geom.V(size.X/own.X, size.Y/own.Y)).Sub(origin)), nil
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
