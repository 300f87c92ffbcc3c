package tiled

import "strings"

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
	case "template":
		return " <tileset> <object> "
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
			im.Warn(e, "the attribute %.40s of <%s> is not supported", a.Name.Local, e.name)
		}
	}
	for _, child := range e.children {
		if strings.Contains(known, " <"+child.name+"> ") {
			im.warnOfUnknown(child)
		} else {
			im.Warn(child, "<%.40s> in <%s> is not supported", child.name, e.name)
		}
	}
}
