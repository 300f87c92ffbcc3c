package tiled

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
)

// group is what a layer takes from the groups around it, and then from itself.
type group struct {
	offset, parallax geom.Vec
	opacity          float64
	tint             geom.Color
	hidden           bool
	collision        levels.Collision
	properties       value.Value // those that are settings of a layer
	fields           value.Value // the others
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
	g.collision = cmp.Or(im.collisionProperty(e), im.Collision(e.attribute("class"), e.attribute("name")), g.collision)

	g.properties = value.Table(slices.Clone(g.properties.Members)...)
	g.properties.Line = e.line
	switch mode := e.attribute("mode"); mode {
	case "", "normal":
	case "add", "multiply":
		foreign.Put(&g.properties, "blend", value.Text(mode))
	default:
		im.Warn(e, "the blend mode %.40q is not supported; choose normal, add or multiply", mode)
	}
	own := im.fields(e, func(property *element) bool {
		switch name, text := property.attribute("name"), property.attribute("value"); name {
		case "depth", "scroll_x", "scroll_y", "slip", "conveyor":
			if _, err := strconv.ParseFloat(text, 64); err != nil {
				return false
			}
			foreign.Put(&g.properties, name, value.Number(im.distance(property, "value")))
		case "blend":
			if text != "alpha" && text != "add" && text != "multiply" {
				return false
			}
			foreign.Put(&g.properties, name, value.Text(text))
		default:
			return isCollisionProperty(property)
		}
		return true
	})
	if g.fields.Members = slices.Clone(g.fields.Members); im.spend(e, len(g.fields.Members)) {
		for _, m := range own.Members {
			foreign.Put(&g.fields, m.Name, m.Value)
		}
	}
	return g
}

// settings returns what differs from a plain layer.
func (g group) settings(at *element) value.Value {
	settings := value.Value{Kind: value.KindTable, Line: at.line}
	foreign.PutNumber(&settings, "x", g.offset.X, 0)
	foreign.PutNumber(&settings, "y", g.offset.Y, 0)
	foreign.PutNumber(&settings, "parallax_x", g.parallax.X, 1)
	foreign.PutNumber(&settings, "parallax_y", g.parallax.Y, 1)
	foreign.PutNumber(&settings, "opacity", g.opacity, 1)
	if g.tint != white() {
		foreign.Put(&settings, "tint", value.Text(g.tint.String()))
	}
	putFlag(&settings, "hidden", g.hidden)
	settings.Members = append(settings.Members, g.properties.Members...)
	return settings
}

// importLayers flattens the layers and groups within parent.
func (im *importer) importLayers(parent *element, around group) {
	for _, e := range parent.children {
		if !slices.Contains([]string{"group", "layer", "objectgroup", "imagelayer"}, e.name) || im.Full() {
			continue
		}
		g := im.enter(around, e)
		if e.name != "group" {
			im.overhang(g.offset)
		}
		switch e.name {
		case "group":
			im.importLayers(e, g)
		case "layer":
			im.importTileLayer(e, g)
		case "objectgroup":
			im.importObjectLayer(e, g)
		case "imagelayer":
			im.importImageLayer(e, g)
		}
	}
}

func (im *importer) newLayer(kind levels.Kind, g group, e *element) levels.Layer {
	layer := levels.Layer{Name: e.attribute("name"), Kind: kind, Settings: g.settings(e), Fields: g.fields}
	if g.parallax != geom.V(1, 1) {
		layer.ParallaxOrigin = new(im.vector(im.root, "parallaxoriginx", "parallaxoriginy"))
	}
	return layer
}

func (im *importer) importImageLayer(e *element, g group) {
	picture := e.child("image")
	if picture.attribute("source") == "" && picture.child("data") == nil {
		return // Tiled draws nothing either
	}
	piece, err := im.piece(picture)
	if err != nil {
		im.Warn(picture, "the layer %.60q is left out: its image %v", e.attribute("name"), err)
		return
	}
	g.offset = g.offset.Add(im.vector(e, "x", "y"))
	layer := im.newLayer(levels.Image, g, e)
	foreign.Put(&layer.Settings, "image", value.Text(gamepath.Name(piece)))
	putFlag(&layer.Settings, "repeat_x", im.flag(e, "repeatx", false))
	putFlag(&layer.Settings, "repeat_y", im.flag(e, "repeaty", false))
	im.AddLayer(e, layer)
}
