package tiled

import (
	"cmp"
	"fmt"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// group is what a layer takes from the groups around it, and then from itself.
type group struct {
	offset, parallax geom.Vec
	opacity          float64
	tint             geom.Color
	hidden           bool
	collision        levels.Collision
	properties       value.Value // those that are settings of a layer
}

func white() geom.Color { return geom.Color{R: 255, G: 255, B: 255, A: 255} }

func rootGroup() group {
	return group{parallax: geom.V(1, 1), opacity: 1, tint: white(), properties: value.Table()}
}

func (im *importer) enter(g group, e *element) group {
	const fastest = 1000
	g.offset = g.offset.Add(im.vector(e, "offsetx", "offsety"))
	g.parallax = stretch(g.parallax, geom.V(im.number(e, "parallaxx", 1, -fastest, fastest), im.number(e, "parallaxy", 1, -fastest, fastest)))
	g.opacity *= im.number(e, "opacity", 1, 0, 1)
	g.hidden = !im.flag(e, "visible", true) || g.hidden
	if tint, ok := im.color(e, "tintcolor"); ok {
		times := func(a, b uint8) uint8 { return uint8((int(a)*int(b) + 127) / 255) }
		g.tint = geom.Color{R: times(g.tint.R, tint.R), G: times(g.tint.G, tint.G), B: times(g.tint.B, tint.B), A: times(g.tint.A, tint.A)}
	}
	g.collision = cmp.Or(im.collisionProperty(e), collisionNamed(e.class()), collisionNamed(e.attribute("name")), g.collision)

	g.properties = value.Table(append([]value.Member(nil), g.properties.Members...)...)
	switch mode := e.attribute("mode"); mode {
	case "", "normal":
	case "add", "multiply":
		put(&g.properties, "blend", value.Text(mode), e)
	default:
		im.warn(e, "the blend mode %.40q is not supported; choose normal, add or multiply", mode)
	}
	for property := range e.child("properties").all("property") {
		switch name := property.attribute("name"); name {
		case "depth", "scroll_x", "scroll_y", "slip", "conveyor":
			put(&g.properties, name, value.Number(im.distance(property, "value")), property)
		case "blend":
			put(&g.properties, name, value.Text(property.attribute("value")), property)
		default:
			if !isCollisionProperty(property) {
				im.warn(property, "the layer property %.60q means nothing to Bound", name)
			}
		}
	}
	return g
}

// settings returns what differs from a plain layer.
func (g group) settings(at *element) value.Value {
	settings := value.Value{Kind: value.KindTable, Line: at.line}
	number := func(key string, n, plain float64) {
		if n != plain {
			put(&settings, key, value.Number(n), at)
		}
	}
	number("x", g.offset.X, 0)
	number("y", g.offset.Y, 0)
	number("parallax_x", g.parallax.X, 1)
	number("parallax_y", g.parallax.Y, 1)
	number("opacity", g.opacity, 1)
	if g.tint != white() {
		put(&settings, "tint", value.Text(g.tint.String()), at)
	}
	if g.hidden {
		put(&settings, "hidden", value.Bool(true), at)
	}
	settings.Members = append(settings.Members, g.properties.Members...)
	return settings
}

// importLayers flattens the layers and groups within parent.
func (im *importer) importLayers(parent *element, around group) {
	for _, e := range parent.children {
		switch e.name {
		case "group":
			im.importLayers(e, im.enter(around, e))
		case "layer":
			im.importTileLayer(e, im.enter(around, e))
		case "objectgroup":
			im.importObjectLayer(e, im.enter(around, e))
		case "imagelayer":
			im.importImageLayer(e, im.enter(around, e))
		}
	}
}

// add names a layer and appends it. Tiled lets layers share a name, so later ones get a number.
func (im *importer) add(layer levels.Layer, e *element) {
	if len(im.level.Layers) == limit.Layers {
		im.fail(e, "the map has more layers than the limit of %d", limit.Layers)
		return
	}
	name := cmp.Or(e.attribute("name"), string(layer.Kind))
	layer.Name, layer.Line = name, e.line
	for n := 2; im.layerNames[layer.Name]; n++ {
		layer.Name = fmt.Sprintf("%s %d", name, n)
	}
	im.layerNames[layer.Name] = true
	im.level.Layers = append(im.level.Layers, layer)
}

func (im *importer) importTileLayer(e *element, g group) {
	// Early versions of Tiled moved a layer by whole cells.
	cellsMoved := geom.V(im.number(e, "x", 0, -limit.Side, limit.Side), im.number(e, "y", 0, -limit.Side, limit.Side))
	g.offset = g.offset.Add(stretch(cellsMoved, geom.V(float64(im.cellWidth), float64(im.cellHeight))))
	before := len(im.problems)
	layer := levels.Layer{
		Kind: levels.Tiles, Settings: g.settings(e), Collision: g.collision,
		CellWidth: im.cellWidth, CellHeight: im.cellHeight,
		Columns: im.required(e, "width", 0, limit.Side), Rows: im.required(e, "height", 0, limit.Side),
	}
	if len(im.problems) > before {
		return
	}
	if err := im.grids.Add(layer.Columns, layer.Rows); err != nil {
		im.fail(e, "%v", err)
		return
	}
	layer.Cells = make([]levels.Cell, layer.Columns*layer.Rows)
	if data := e.child("data"); data != nil {
		if err := decodeCells(data, layer.Cells); err != nil {
			im.fail(data, "the layer %.60q: %v", e.attribute("name"), err)
			return
		}
	}
	im.checkCells(e, &layer)
	im.add(layer, e)
}

func (im *importer) checkCells(e *element, layer *levels.Layer) {
	for i, cell := range layer.Cells {
		if set, _ := im.level.TilesetOf(cell); cell == 0 || set != nil {
			continue
		}
		if source, _ := im.sourceOf(cell); source != nil && source.child("image") == nil {
			im.fail(e, "the layer %.60q uses %.60q, an image collection, which is not supported; use a tileset based on one image", e.attribute("name"), source.attribute("name"))
		} else {
			im.fail(e, "the layer %.60q has tile %d at %d, %d, which is in no tileset; erase it in Tiled", e.attribute("name"), cell.Tile(), i%layer.Columns, i/layer.Columns)
		}
		return
	}
}

func (im *importer) importImageLayer(e *element, g group) {
	picture := e.child("image")
	if picture.attribute("source") == "" && picture.child("data") == nil {
		return // Tiled draws nothing either
	}
	file, err := im.locate(picture)
	if err != nil {
		im.warn(picture, "the layer %.60q is left out: its image %v", e.attribute("name"), err)
		return
	}
	g.offset = g.offset.Add(im.vector(e, "x", "y"))
	layer := levels.Layer{Kind: levels.Image, Settings: g.settings(e)}
	put(&layer.Settings, "image", value.Text(file), picture)
	for _, axis := range []string{"x", "y"} {
		if im.flag(e, "repeat"+axis, false) {
			put(&layer.Settings, "repeat_"+axis, value.Bool(true), e)
		}
	}
	im.warnOfColorKey(picture)
	im.add(layer, e)
}
