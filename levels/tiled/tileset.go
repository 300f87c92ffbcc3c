package tiled

import (
	"image"
	_ "image/png" // for the size of an image that an old tileset does not state
	"maps"
	"slices"

	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// sourceSet is what objects need from a tileset and the level does not keep.
type sourceSet struct {
	first int
	root  *element
	tiles map[int]*element
}

// sourceOf returns the tileset that Tiled would look for a tile in, and the tile's own element.
func (im *importer) sourceOf(cell levels.Cell) (set, tile *element) {
	for _, s := range slices.Backward(im.sets) {
		if s.first <= cell.Tile() {
			return s.root, s.tiles[cell.Tile()-s.first]
		}
	}
	return nil, nil
}

func (im *importer) importTilesets(m *element) {
	references := slices.Collect(m.all("tileset"))
	if len(references) > limit.Tilesets {
		im.fail(m, "the map has %d tilesets, and the limit is %d", len(references), limit.Tilesets)
		return
	}
	firsts := make([]int, len(references), len(references)+1)
	for i, reference := range references {
		if firsts[i] = im.required(reference, "firstgid", 1, limit.Tile); i > 0 && firsts[i] < firsts[i-1] {
			im.fail(reference, "firstgid %d comes after %d; tilesets must be in rising order", firsts[i], firsts[i-1])
		}
	}
	firsts = append(firsts, limit.Tile+1)
	for i, reference := range references {
		root := im.openTileset(reference)
		if root == nil {
			continue
		}
		source := sourceSet{firsts[i], root, map[int]*element{}}
		for tile := range root.all("tile") {
			source.tiles[im.required(tile, "id", 0, limit.Tile)] = tile
		}
		im.sets = append(im.sets, source)
		im.importTileset(source, firsts[i+1]-firsts[i], reference.line)
	}
}

func (im *importer) openTileset(reference *element) *element {
	if _, external := reference.lookup("source"); !external {
		return reference
	}
	file, err := im.locate(reference)
	if err != nil {
		im.fail(reference, "the tileset %v", err)
		return nil
	}
	root, err := readDocument(im.fsys, file, "tileset")
	if err != nil {
		im.report(err)
		return nil
	}
	im.warnOfUnknown(root)
	return root
}

// importTileset adds a set to the level. It has at most room tiles: one whose image grew after the
// map was saved would otherwise take numbers from the next.
func (im *importer) importTileset(source sourceSet, room, line int) {
	e, picture := source.root, source.root.child("image")
	if picture == nil {
		im.checkCollection(e)
		return
	}
	set := levels.Tileset{
		Name: e.attribute("name"), First: source.first, Line: line,
		TileWidth:  im.required(e, "tilewidth", 1, limit.CellSize),
		TileHeight: im.required(e, "tileheight", 1, limit.CellSize),
		Margin:     im.whole(e, "margin", 0, 0, limit.CellSize),
		Spacing:    im.whole(e, "spacing", 0, 0, limit.CellSize),
		Offset:     im.vector(e.child("tileoffset"), "x", "y"),
		Count:      im.whole(e, "tilecount", 0, 0, limit.Tile),
		Columns:    im.whole(e, "columns", 0, 0, limit.Tile),
	}
	var err error
	if set.Image, err = im.locate(picture); err != nil {
		im.fail(picture, "the tileset's image %v", err)
		return
	}
	if set.Count == 0 || set.Columns == 0 {
		im.countTiles(&set, picture)
	}
	if set.Count = min(set.Count, room); set.Count <= 0 {
		return
	}
	for _, id := range slices.Sorted(maps.Keys(source.tiles)) {
		if tile, says := im.importTile(source.tiles[id], id, set.Count); says {
			set.Tiles = append(set.Tiles, tile)
		}
	}
	im.warnOfTilesetSettings(e)
	im.level.Tilesets = append(im.level.Tilesets, set)
}

func (im *importer) checkCollection(e *element) {
	for tile := range e.all("tile") {
		if picture := tile.child("image"); picture != nil {
			if _, err := im.locate(picture); err != nil {
				im.fail(picture, "the tile's image %v", err)
			}
		}
	}
	im.warn(e, "the tileset %.60q is an image collection, which is not supported; its pictures are not drawn", e.attribute("name"))
}

// countTiles works from the image's size, for files that predate tilecount and columns.
func (im *importer) countTiles(set *levels.Tileset, picture *element) {
	const largest = 1 << 15
	width, height := im.whole(picture, "width", 0, 0, largest), im.whole(picture, "height", 0, 0, largest)
	if width == 0 || height == 0 {
		if file, err := im.fsys.Open(set.Image); err == nil {
			config, _, _ := image.DecodeConfig(file)
			width, height = min(config.Width, largest), min(config.Height, largest)
			_ = file.Close() // nothing was written
		}
	}
	fit := func(side, tile int) int { return max(0, (side-set.Margin+set.Spacing)/(tile+set.Spacing)) }
	set.Columns = min(fit(width, set.TileWidth), limit.Tile)
	if set.Count = set.Columns * fit(height, set.TileHeight); set.Count == 0 {
		im.fail(picture, "cannot tell how many tiles %s holds; save the tileset again from Tiled", set.Image)
	}
}

// importTile also returns whether the tile differs from a plain one.
func (im *importer) importTile(e *element, id, count int) (levels.Tile, bool) {
	tile := levels.Tile{ID: id}
	if tile.Collision = im.collisionProperty(e); tile.Collision == levels.Inherit {
		tile.Collision = collisionNamed(e.class())
	}
	for property := range e.child("properties").all("property") {
		switch name := property.attribute("name"); {
		case name == "slip":
			tile.Slip = im.number(property, "value", 0, 0, 1)
		case name == "conveyor":
			tile.Conveyor = im.distance(property, "value")
		case !isCollisionProperty(property) && e.class() == "":
			im.warn(property, "the tile property %.60q means nothing in a tile layer", name)
		}
	}
	for shape := range e.child("objectgroup").all("object") {
		if outline := im.outline(shape); outline != nil {
			tile.Outlines = append(tile.Outlines, outline)
		}
	}
	for frame := range e.child("animation").all("frame") {
		shown := im.required(frame, "tileid", 0, limit.Tile)
		if shown >= count {
			im.warn(frame, "the frame is left out: its tile %d is past the end of the tileset's image", shown)
			continue
		}
		milliseconds := max(1, im.required(frame, "duration", 0, limit.Seconds*1000))
		tile.Frames = append(tile.Frames, levels.TileFrame{ID: shown, Seconds: float64(milliseconds) / 1000})
	}
	says := tile.Collision != levels.Inherit || tile.Slip != 0 || tile.Conveyor != 0 || tile.Outlines != nil || tile.Frames != nil
	if says && id >= count {
		im.warn(e, "tile %d is left out: it is past the end of the tileset's image", id)
	}
	return tile, says && id < count
}
