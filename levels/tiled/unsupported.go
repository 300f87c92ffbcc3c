package tiled

import (
	"slices"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// understood lists an element's attributes and <children> that are imported, warned of by name, or
// of use only inside Tiled. It returns "" for an element that is wholly Tiled's own business.
func understood(name string) string {
	const anyLayer = " id name class x y width height offsetx offsety parallaxx parallaxy opacity visible locked tintcolor mode <properties> "
	const layers = " <layer> <objectgroup> <imagelayer> <group> "
	switch name {
	case "map":
		return layers + "version tiledversion class orientation renderorder compressionlevel width height tilewidth tileheight " +
			"hexsidelength staggeraxis staggerindex parallaxoriginx parallaxoriginy backgroundcolor nextlayerid nextobjectid " +
			"infinite <properties> <editorsettings> <tileset> "
	case "tileset":
		return " firstgid source version tiledversion name class tilewidth tileheight spacing margin tilecount columns objectalignment " +
			"tilerendersize fillmode backgroundcolor <image> <tileoffset> <tile> <properties> <grid> <terraintypes> <wangsets> " +
			"<transformations> <editorsettings> "
	case "image":
		return " source format trans width height <data> "
	case "tile":
		return " id type class terrain probability x y width height <properties> <image> <objectgroup> <animation> "
	case "group":
		return anyLayer + layers
	case "layer":
		return anyLayer + "<data> "
	case "imagelayer":
		return anyLayer + "repeatx repeaty <image> "
	case "objectgroup":
		return anyLayer + "color draworder <object> "
	case "object":
		return " id name type class x y width height rotation gid visible opacity template " +
			"<properties> <ellipse> <capsule> <point> <polygon> <polyline> <text> "
	}
	return ""
}

// warnOfUnknown names whatever a later Tiled, or a slip of the hand, has added to the format.
func (im *importer) warnOfUnknown(e *element) {
	known := understood(e.name)
	if known == "" {
		return
	}
	for _, a := range e.attributes {
		if a.Name.Space == "" && a.Name.Local != "xmlns" && !strings.Contains(known, " "+a.Name.Local+" ") {
			im.warn(e, "the attribute %.40s of <%s> is not supported", a.Name.Local, e.name)
		}
	}
	for _, child := range e.children {
		if strings.Contains(known, " <"+child.name+"> ") {
			im.warnOfUnknown(child)
		} else {
			im.warn(child, "<%.40s> in <%s> is not supported", child.name, e.name)
		}
	}
}

func (im *importer) warnOfMapSettings(m *element) {
	if im.vector(m, "parallaxoriginx", "parallaxoriginy") != (geom.Vec{}) {
		im.warn(m, "a parallax origin is not supported; move the layers instead")
	}
	overlapping := slices.ContainsFunc(im.level.Tilesets, func(set levels.Tileset) bool {
		return set.TileWidth > im.cellWidth || set.TileHeight > im.cellHeight
	})
	if order := m.attribute("renderorder"); overlapping && order != "" && order != "right-down" {
		im.warn(m, "the render order %.40q is not supported; large tiles overlap as in right-down", order)
	}
	im.warnOfProperties(m)
}

func (im *importer) warnOfTilesetSettings(e *element) {
	if e.attribute("tilerendersize") == "grid" {
		im.warn(e, "scaling tiles to the grid (tilerendersize) is not supported; they keep their own size")
	}
	im.warnOfColorKey(e.child("image"))
	im.warnOfProperties(e)
}

func (im *importer) warnOfProperties(e *element) {
	for property := range e.child("properties").all("property") {
		im.warn(property, "the %s property %.60q means nothing to Bound", e.name, property.attribute("name"))
	}
}

func (im *importer) warnOfColorKey(picture *element) {
	if key := picture.attribute("trans"); key != "" {
		im.warn(picture, "the transparent colour %.20q is not supported; make it transparent in the image itself", key)
	}
}

func (im *importer) warnOfObjectSettings(e *element, prefab string) {
	if template := e.attribute("template"); template != "" {
		im.warn(e, "templates are not supported, so objects get nothing from %.200q; detach them in Tiled", template)
	}
	if e.attribute("gid") != "" && prefab == "" {
		im.warn(e, "tile objects are not drawn; give each a class, and that prefab a sprite")
	}
	if e.child("text") != nil {
		im.warn(e, "text objects are not supported; only their place and properties are kept")
	}
	if e.child("ellipse") != nil || e.child("capsule") != nil {
		im.warn(e, "round objects are not supported; the rectangle around each is used")
	}
	if !im.flag(e, "visible", true) || im.number(e, "opacity", 1, 0, 1) < 1 {
		im.warn(e, "hiding or fading an object is not supported; it spawns like any other")
	}
}
