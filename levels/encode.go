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
	if l.Background != (geom.Color{}) {
		top.text("background", l.Background.String())
	}
	top.carry(l.Extra, isLevelKey)

	out := []byte("{\n")
	for _, m := range top {
		out = value.Text(m.Name).AppendJSON(append(out, "  "...))
		out = append(m.Value.AppendJSON(append(out, ": "...)), ",\n"...)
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
	r.add("image", value.Text(set.Image))
	r.whole("first", set.First, nextTile(l.Tilesets[:index]))
	r.add("count", value.Number(float64(set.Count)))
	r.add("columns", value.Number(float64(set.Columns)))
	r.whole("tile_width", set.TileWidth, defaultCellSize)
	r.whole("tile_height", set.TileHeight, defaultCellSize)
	r.whole("margin", set.Margin, 0)
	r.whole("spacing", set.Spacing, 0)
	r.number("offset_x", set.Offset.X, 0)
	r.number("offset_y", set.Offset.Y, 0)
	if len(set.Tiles) == 0 {
		return r.table().AppendJSON(out)
	}
	return r.appendWithList(out, "tiles", len(set.Tiles), func(i int) value.Value { return tileValue(&set.Tiles[i]) })
}

func tileValue(tile *Tile) value.Value {
	var r record
	r.add("id", value.Number(float64(tile.ID)))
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
	return r.table()
}

func appendLayer(out []byte, layer *Layer, prefab func(string) value.Value) []byte {
	hasGrid := layer.Kind == Terrain || layer.Kind == Tiles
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
	r.carry(layer.Settings, isLayerKey)
	switch {
	case hasGrid:
		return r.appendWithList(out, "rows", layer.Rows, func(y int) value.Value {
			return value.Text(encodeRow(layer.Kind, layer.Cells[y*layer.Columns:(y+1)*layer.Columns]))
		})
	case layer.Kind == Entities:
		return r.appendWithList(out, "entities", len(layer.Entities), func(i int) value.Value {
			return entityValue(&layer.Entities[i], prefab)
		})
	}
	return r.table().AppendJSON(out)
}

func entityValue(e *Entity, prefab func(string) value.Value) value.Value {
	var r record
	r.text("prefab", e.Prefab)
	r.text("name", e.Name)
	r.add("x", value.Number(e.X))
	r.add("y", value.Number(e.Y))
	if e.Foreign {
		r.add("foreign", value.Bool(true))
	}
	values := e.Values
	if prefab != nil && e.Prefab != "" {
		values = overrides(values, prefab(e.Prefab), true)
	}
	r.carry(values, isEntityKey)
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
