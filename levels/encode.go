package levels

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// Encode returns the level in Bound's JSON format, with a line for each row, tile and entity, and
// without the values that are defaults. Parsing the result and encoding it again changes no byte.
//
// prefab may be nil. Otherwise it returns a prefab's full values, and an entity's values, and the
// fields of its components, are left out where they equal those.
func (l *Level) Encode(prefab func(name string) value.Value) []byte {
	var top record
	top.add("version", value.Number(formatVersion))
	width, height := l.gridSize()
	top.number("width", l.Width, width)
	top.number("height", l.Height, height)
	top.numbers("origin", l.Origin != geom.Vec{}, l.Origin.X, l.Origin.Y)
	top.numbers("overhang", l.Overhang != geom.Rect{}, l.Overhang.Min.X, l.Overhang.Min.Y, l.Overhang.Max.X, l.Overhang.Max.Y)
	top.color("background", l.Background)
	top.text("world", l.World)
	top.ownTable("fields", l.Fields)
	top.carry(l.Extra, isLevelKey)

	out := []byte("{\n")
	for _, m := range top {
		out = value.Text(m.Name).AppendJSON(append(out, "  "...))
		if out = append(out, ": "...); m.Name == "lighting" && len(m.Value.Members) > 1 {
			out = appendMemberLines(out, m.Value)
		} else {
			out = m.Value.AppendJSON(out)
		}
		out = append(out, ",\n"...)
	}
	if len(l.Neighbours) > 0 {
		out = appendLines(append(out, `  "neighbours": `...), "  ", len(l.Neighbours), func(out []byte, i int) []byte {
			return l.Neighbours[i].encode().AppendJSON(out)
		})
		out = append(out, ",\n"...)
	}
	if len(l.Tilesets) > 0 {
		out = appendLines(append(out, `  "tilesets": `...), "  ", len(l.Tilesets), l.appendTileset)
		out = append(out, ",\n"...)
	}
	out = appendLines(append(out, `  "layers": `...), "  ", len(l.Layers), func(out []byte, i int) []byte {
		return appendLayer(out, &l.Layers[i], prefab)
	})
	return append(out, "\n}\n"...)
}

func (l *Level) appendTileset(out []byte, index int) []byte {
	set := &l.Tilesets[index]
	var r record
	r.text("name", set.Name)
	if set.Image != "" || len(set.Tiles) == 0 {
		r.add("image", value.Text(set.Image))
	}
	r.whole("first", set.First, nextTile(l.Tilesets[:index]))
	r.add("count", value.Number(float64(set.Count)))
	r.add("columns", value.Number(float64(set.Columns)))
	r.whole("tile_width", set.TileWidth, defaultCellSize)
	r.whole("tile_height", set.TileHeight, defaultCellSize)
	r.whole("margin", set.Margin, 0)
	r.whole("spacing", set.Spacing, 0)
	r.number("offset_x", set.Offset.X, 0)
	r.number("offset_y", set.Offset.Y, 0)
	r.text("fit", string(set.Fit))
	r.ownTable("fields", set.Fields)
	if len(set.Tiles) == 0 {
		return r.table().AppendJSON(out)
	}
	return r.appendWithList(out, "tiles", len(set.Tiles), func(i int) value.Value { return tileValue(set, &set.Tiles[i]) })
}

func tileValue(set *Tileset, tile *Tile) value.Value {
	var r record
	r.add("id", value.Number(float64(tile.ID)))
	if r.text("image", tile.Image); tile.Image != "" {
		r.whole("width", tile.Width, set.TileWidth)
		r.whole("height", tile.Height, set.TileHeight)
	}
	r.text("collision", string(tile.Collision))
	r.number("slip", tile.Slip, 0)
	r.number("conveyor", tile.Conveyor, 0)
	var outlines, frames []value.Value
	for _, outline := range tile.Outlines {
		var points []value.Value
		for _, p := range outline {
			points = append(points, value.List(value.Number(p.X), value.Number(p.Y)))
		}
		outlines = append(outlines, value.List(points...))
	}
	for _, frame := range tile.Frames {
		var f record
		f.add("id", value.Number(float64(frame.ID)))
		f.add("seconds", value.Number(frame.Seconds))
		frames = append(frames, f.table())
	}
	r.list("outlines", outlines)
	r.list("frames", frames)
	r.ownTable("fields", tile.Fields)
	return r.table()
}

func appendLayer(out []byte, layer *Layer, prefab func(string) value.Value) []byte {
	hasGrid := layer.Kind == Terrain || layer.Kind == Tiles || layer.Kind == Values
	var r record
	r.text("name", layer.Name)
	r.text("kind", string(layer.Kind))
	if layer.Kind == Terrain {
		r.text("skin", layer.Skin)
	}
	if hasGrid {
		r.whole("cell_width", layer.CellWidth, defaultCellSize)
		r.whole("cell_height", layer.CellHeight, defaultCellSize)
		r.text("collision", string(layer.Collision))
	}
	r.flag("leftward", layer.Leftward)
	r.flag("upward", layer.Upward)
	r.carry(layer.Settings, isLayerKey)
	r.numbers("scale", layer.Scale != geom.Vec{}, layer.Scale.X, layer.Scale.Y)
	if origin := layer.ParallaxOrigin; origin != nil {
		r.numbers("parallax_origin", true, origin.X, origin.Y)
	}
	r.ownTable("fields", layer.Fields)
	out = r.table().AppendJSON(out)
	if len(layer.Legend) > 0 {
		out = appendList(out, "legend", len(layer.Legend), func(i int) value.Value { return layer.Legend[i].encode() })
	}
	switch {
	case hasGrid:
		out = appendList(out, "rows", layer.Rows, func(y int) value.Value {
			return value.Text(encodeRow(layer.Kind, layer.Cells[y*layer.Columns:(y+1)*layer.Columns]))
		})
	case layer.Kind == Entities:
		out = appendList(out, "entities", len(layer.Entities), func(i int) value.Value {
			return entityValue(&layer.Entities[i], prefab)
		})
	}
	if len(layer.Loose) > 0 {
		out = appendList(out, "loose", len(layer.Loose), func(i int) value.Value { return layer.Loose[i].encode() })
	}
	return out
}

func entityValue(e *Entity, prefab func(string) value.Value) value.Value {
	var r record
	r.text("prefab", e.Prefab)
	r.text("name", e.Name)
	r.add("x", value.Number(e.X))
	r.add("y", value.Number(e.Y))
	r.flag("foreign", e.Foreign)
	values := e.Values
	if prefab != nil && e.Prefab != "" {
		values = overrides(values, prefab(e.Prefab), true)
	}
	r.carry(values, isEntityKey)
	r.ownTable("fallback", e.Fallback)
	return r.table()
}

// overrides returns the members of a table that differ from base. An entity's components are
// compared field by field; a field is kept or left out whole.
func overrides(table, base value.Value, isEntity bool) value.Value {
	var r record
	for _, m := range table.Members {
		inherited, ok := base.Get(m.Name)
		switch {
		case isEntity && m.Value.Kind == value.KindTable && inherited.Kind == value.KindTable:
			if fields := overrides(m.Value, inherited, false); len(fields.Members) > 0 {
				r.add(m.Name, fields)
			}
		case !ok || !m.Value.Equal(inherited):
			r.add(m.Name, m.Value)
		}
	}
	return r.table()
}

// appendMemberLines writes a top-level table a member a line, so that edits to different ones merge.
func appendMemberLines(out []byte, table value.Value) []byte {
	separator := "{\n    "
	for _, m := range table.Members {
		out = value.Text(m.Name).AppendJSON(append(out, separator...))
		out, separator = m.Value.AppendJSON(append(out, ": "...)), ",\n    "
	}
	return append(out, "\n  }"...)
}
