package levels

import (
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

func (p *parser) parseTileset(v value.Value) {
	f, ok := p.fields("a tileset", v)
	if _, hasTiles := v.Get("tiles"); !ok || !hasTiles && !f.require("image") || !f.require("count", "columns") {
		return
	}
	next := nextTile(p.level.Tilesets)
	set := Tileset{
		Name:       f.text("name"),
		Image:      f.text("image"),
		First:      f.whole("first", next, next, limit.Tile),
		Count:      f.whole("count", limit.Tile, 1, limit.Tile),
		Columns:    f.whole("columns", 1, 1, limit.Tile),
		TileWidth:  f.whole("tile_width", defaultCellSize, 1, limit.CellSize),
		TileHeight: f.whole("tile_height", defaultCellSize, 1, limit.CellSize),
		Margin:     f.whole("margin", 0, 0, limit.CellSize),
		Spacing:    f.whole("spacing", 0, 0, limit.CellSize),
		Offset:     geom.V(f.distance("offset_x"), f.distance("offset_y")),
		Fit:        Fit(f.choice("fit", string(Stretch), string(Contain))),
		Fields:     f.ownTable("fields"),
		Line:       v.Line,
	}
	lines := map[int]int{}
	for _, item := range f.list("tiles") {
		tile, ok := p.parseTile(item, &set)
		if !ok {
			continue
		}
		if first, repeated := lines[tile.ID]; repeated {
			p.fail(item.Line, "tile %d is already described on line %d; merge the two", tile.ID, first)
		}
		lines[tile.ID] = item.Line
		set.Tiles = append(set.Tiles, tile)
	}
	slices.SortFunc(set.Tiles, func(a, b Tile) int { return a.ID - b.ID })
	f.refuseRest()
	if len(p.problems) == 0 && set.First+set.Count-1 > limit.Tile {
		p.fail(v.Line, "the tileset's numbers pass %d, the highest that a tile can have", limit.Tile)
	}
	if len(p.problems) == 0 {
		p.level.Tilesets = append(p.level.Tilesets, set)
	}
}

// nextTile returns the first tile number after those of sets.
func nextTile(sets []Tileset) int {
	if len(sets) == 0 {
		return 1
	}
	last := &sets[len(sets)-1]
	return last.First + last.Count
}

func (p *parser) parseTile(v value.Value, set *Tileset) (Tile, bool) {
	count := set.Count
	f, ok := p.fields("a tile", v)
	if !ok || !f.require("id") {
		return Tile{}, false
	}
	tile := Tile{
		ID:        f.whole("id", -1, 0, count-1),
		Collision: f.collision(),
		Slip:      f.number("slip", 0, 0, 1),
		Conveyor:  f.distance("conveyor"),
		Image:     f.text("image"),
		Fields:    f.ownTable("fields"),
	}
	if tile.Image != "" {
		tile.Width, tile.Height = f.whole("width", set.TileWidth, 1, set.TileWidth), f.whole("height", set.TileHeight, 1, set.TileHeight)
	}
	for _, outline := range f.list("outlines") {
		tile.Outlines = append(tile.Outlines, p.parseOutline(outline))
	}
	for _, item := range f.list("frames") {
		if frame, ok := p.fields("a frame", item); ok && frame.require("id", "seconds") {
			tile.Frames = append(tile.Frames, TileFrame{frame.whole("id", 0, 0, count-1), frame.number("seconds", 1, 0.001, limit.Seconds)})
			frame.refuseRest()
		}
	}
	f.refuseRest()
	return tile, tile.ID >= 0
}

func (p *parser) parseOutline(v value.Value) []geom.Vec {
	isDistance := func(v value.Value) bool { return v.Kind == value.KindNumber && math.Abs(v.Number) <= limit.Distance }
	var points []geom.Vec
	for _, point := range v.Items {
		if xy := point.Items; len(xy) == 2 && isDistance(xy[0]) && isDistance(xy[1]) {
			points = append(points, geom.V(xy[0].Number, xy[1].Number))
		}
	}
	if len(points) < 3 || len(points) < len(v.Items) {
		p.fail(v.Line, `an outline is a list of three or more points, as in "outlines": [[[0, 16], [16, 0], [16, 16]]]`)
	}
	return points
}
