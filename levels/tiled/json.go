package tiled

import (
	"encoding/xml"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// jsonReader respells Tiled's JSON as the elements of its XML.
type jsonReader struct {
	elements, objects int
	err               error
}

func parseJSON(file, text, kind string) (*element, error) {
	document, err := rawjson.Parse(file, text)
	if err != nil {
		return nil, err
	}
	// Files from before Tiled 1.0, and many that other tools write, have no type.
	table := document.Table()
	telltale := map[string]string{"map": "layers", "tileset": "tilewidth", "template": "object"}[kind]
	if stated := table.Get("type").Text(); stated != "" && stated != kind {
		return nil, fault.At(file, table.Get("type").Line(), "this is not a Tiled %s: its type is %.40q", kind, stated)
	} else if stated == "" && !table.Has(telltale) {
		return nil, fault.At(file, 1, "this is not a Tiled %s: it has no %q", kind, telltale)
	}
	var r jsonReader
	root := r.convert(&element{}, kind, document)
	return root, r.err
}

func (r *jsonReader) add(parent *element, name string, at rawjson.Node) *element {
	e := &element{name: name, file: at.File(), line: at.Line()}
	if r.elements++; r.elements > maxElements {
		r.fail(at, "the file has more parts than the limit of %d; split it", maxElements)
	}
	if name == "object" {
		if r.objects++; r.objects > mostObjects {
			r.fail(at, "the map has more objects than the limit of %d; split it", limit.Entities)
		}
	}
	parent.children = append(parent.children, e)
	return e
}

func (r *jsonReader) fail(at rawjson.Node, format string, args ...any) {
	if r.err == nil {
		r.err = fault.At(at.File(), at.Line(), format, args...)
	}
}

func (e *element) set(name, text string) {
	e.attributes = append(e.attributes, xml.Attr{Name: xml.Name{Local: name}, Value: text})
}

// convert adds the element for a JSON table to parent.
func (r *jsonReader) convert(parent *element, name string, node rawjson.Node) *element {
	e := r.add(parent, name, node)
	if node.Kind() != value.KindTable {
		r.fail(node, "a %s must be a table in { }, not %.40s", name, node.Raw())
	}
	table := node.Table()
	for key, member := range node.Members() {
		if r.err == nil && member.Kind() != value.KindNone {
			r.member(e, table, key, member)
		}
		if len(e.attributes) > maxAttributes {
			r.fail(member, "a %s has more keys than the limit of %d", name, maxAttributes)
		}
		if r.err != nil {
			break
		}
	}
	if name == "tileset" {
		r.oldTileProperties(e, table)
	}
	return e
}

func (r *jsonReader) each(list rawjson.Node, key string, visit func(rawjson.Node)) {
	if list.Kind() != value.KindList {
		r.fail(list, "%q must be a list in [ ], not %.40s", key, list.Raw())
	}
	for item := range list.Items() {
		if r.err != nil {
			return
		}
		visit(item)
	}
}

func (r *jsonReader) member(e *element, table *rawjson.Table, key string, v rawjson.Node) {
	switch key {
	case "layers":
		r.each(v, key, func(layer rawjson.Node) { r.layer(e, layer) })
	case "tilesets", "objects":
		r.each(v, key, func(item rawjson.Node) { r.convert(e, strings.TrimSuffix(key, "s"), item) })
	case "tileset", "object", "objectgroup", "tileoffset":
		r.convert(e, key, v)
	case "animation":
		animation := r.add(e, key, v)
		r.each(v, key, func(frame rawjson.Node) { r.convert(animation, "frame", frame) })
	case "tiles":
		r.tiles(e, v)
	case "properties":
		r.properties(e, v, table.Get("propertytypes"))
	case "data", "chunks":
		r.data(e, table, key, v)
	case "image":
		picture := r.add(e, key, v)
		for _, names := range [][2]string{{"source", "image"}, {"width", "imagewidth"}, {"height", "imageheight"}, {"trans", "transparentcolor"}} {
			if table.Has(names[1]) {
				picture.set(names[0], table.Get(names[1]).Text())
			}
		}
	case "ellipse", "capsule", "point":
		if v.Raw() == "true" {
			r.add(e, key, v)
		}
	case "polygon", "polyline":
		var points strings.Builder
		var xy rawjson.Table
		r.each(v, key, func(point rawjson.Node) {
			xy.Reset(point)
			points.WriteString(xy.Get("x").Raw() + "," + xy.Get("y").Raw() + " ")
		})
		r.add(e, key, v).set("points", points.String())
	case "text":
		if e.name == key {
			e.text = []byte(v.Text())
		} else {
			r.convert(e, key, v)
		}
	case "type":
		if e.name == "object" || e.name == "tile" {
			e.set(key, v.Text())
		}
	case "imagewidth", "imageheight", "transparentcolor", "encoding", "compression", "propertytypes", "tileproperties", "tilepropertytypes":
		// Read with the key that they describe.
	case "startx", "starty", "terrains", "wangsets", "grid", "transformations", "editorsettings":
		// Of use only inside Tiled.
	default:
		e.set(key, v.Text())
	}
}

func (r *jsonReader) layer(parent *element, node rawjson.Node) {
	switch kind := node.Table().Get("type").Text(); kind {
	case "tilelayer":
		r.convert(parent, "layer", node)
	case "objectgroup", "imagelayer", "group":
		r.convert(parent, kind, node)
	default:
		r.fail(node, "%v", fault.Unknown("layer type", kind, []string{"tilelayer", "objectgroup", "imagelayer", "group"}))
	}
}

func (r *jsonReader) data(layer *element, table *rawjson.Table, key string, v rawjson.Node) {
	if key == "data" && table.Has("chunks") {
		return
	}
	data, encoding := r.add(layer, "data", v), table.Get("encoding").Text()
	fill := func(e *element, cells rawjson.Node) {
		if raw := cells.Raw(); cells.Kind() == value.KindList {
			e.text, encoding = []byte(raw[1:len(raw)-1]), "csv"
		} else if e.text = []byte(cells.Text()); encoding == "" {
			encoding = "base64"
		}
	}
	if key == "data" {
		fill(data, v)
	} else {
		r.each(v, key, func(node rawjson.Node) {
			chunk, members := r.add(data, "chunk", node), node.Table()
			for _, name := range []string{"x", "y", "width", "height"} {
				chunk.set(name, members.Get(name).Text())
			}
			fill(chunk, members.Get("data"))
		})
	}
	data.set("encoding", encoding)
	data.set("compression", table.Get("compression").Text())
}

// tiles reads a list, or the table by id of Tiled before 1.2.
func (r *jsonReader) tiles(set *element, v rawjson.Node) {
	if v.Kind() != value.KindTable {
		r.each(v, "tiles", func(tile rawjson.Node) { r.convert(set, "tile", tile) })
	}
	for id, tile := range v.Members() {
		if r.err == nil {
			r.convert(set, "tile", tile).set("id", id)
		}
	}
}

func (r *jsonReader) oldTileProperties(set *element, table *rawjson.Table) {
	if !table.Has("tileproperties") {
		return
	}
	tiles, types := map[string]*element{}, map[string]rawjson.Node{}
	for tile := range set.all("tile") {
		tiles[tile.attribute("id")] = tile
	}
	for id, node := range table.Get("tilepropertytypes").Members() {
		types[id] = node
	}
	for id, properties := range table.Get("tileproperties").Members() {
		if r.err != nil {
			return
		}
		if tiles[id] == nil {
			tiles[id] = r.add(set, "tile", properties)
			tiles[id].set("id", id)
		}
		r.properties(tiles[id], properties, types[id])
	}
}

// properties reads a list, or a table by name as in a class's value and in Tiled before 1.2.
func (r *jsonReader) properties(owner *element, v, types rawjson.Node) {
	list, typeOf := r.add(owner, "properties", v), types.Table()
	if v.Kind() != value.KindTable {
		r.each(v, "properties", func(node rawjson.Node) {
			members := node.Table()
			r.property(list, "property", members.Get("type").Text(), members.Get("value"), node).set("name", members.Get("name").Text())
		})
	}
	for name, member := range v.Members() {
		if r.err == nil {
			r.property(list, "property", typeOf.Get(name).Text(), member, member).set("name", name)
		}
	}
}

func (r *jsonReader) property(parent *element, name, kind string, v, at rawjson.Node) *element {
	e := r.add(parent, name, at)
	switch {
	case v.Kind() == value.KindTable:
		kind = "class"
		r.properties(e, v, rawjson.Node{})
	case v.Kind() == value.KindList:
		kind = "list"
		r.each(v, "value", func(item rawjson.Node) {
			if members := item.Table(); members.Has("value") {
				r.property(e, "item", members.Get("type").Text(), members.Get("value"), item)
			} else {
				r.property(e, "item", "", item, item)
			}
		})
	case kind == "" && v.Kind() == value.KindNumber:
		kind = "float"
	case kind == "" && v.Kind() == value.KindBool:
		kind = "bool"
	}
	if e.set("type", kind); v.Kind() != value.KindNone && v.Kind() < value.KindList {
		e.set("value", v.Text())
	}
	return e
}
