package tiled

import (
	"cmp"
	"image"
	_ "image/gif" // for the sizes of images, which a tileset may leave out or have wrong
	_ "image/jpeg"
	_ "image/png"
	"maps"
	"slices"
	"strconv"
	"strings"

	_ "golang.org/x/image/webp"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// sourceSet is a tileset, with what objects need from it and the level does not keep.
type sourceSet struct {
	levels.Tileset
	first   int
	root    *element
	picture *element // nil in a collection
	tiles   map[int]*element
}

// externalSet is a tileset as it is numbered. Hundreds of templates may share one.
type externalSet struct {
	root  *element
	first int
}

// setOf returns the tileset that Tiled would look for a tile in, or nil.
func setOf(sets []*sourceSet, cell levels.Cell) *sourceSet {
	for _, s := range slices.Backward(sets) {
		if s.first <= cell.Tile() {
			return s
		}
	}
	return nil
}

func (im *importer) importTilesets(m *element) {
	references := slices.Collect(m.all("tileset"))
	if len(references) > limit.Tilesets {
		im.Fail(m, "the map has %d tilesets, and the limit is %d", len(references), limit.Tilesets)
		return
	}
	for _, reference := range references {
		if set := im.openTileset(reference); set != nil {
			im.sets = append(im.sets, set)
		}
	}
	slices.SortStableFunc(im.sets, func(a, b *sourceSet) int { return a.first - b.first })
	for i, source := range im.sets {
		// A set whose image grew after the map was saved would take numbers from the next.
		set, next := source.Tileset, limit.Tile+1
		if i+1 < len(im.sets) {
			next = im.sets[i+1].first
		}
		if set.Count = min(set.Count, next-set.First); set.Count > 0 {
			set.Tiles = im.within(source, set.Count)
			im.Level.Tilesets = append(im.Level.Tilesets, set)
		}
	}
}

// within returns the tiles of a set that have numbers below count, and no frames past it.
func (im *importer) within(source *sourceSet, count int) []levels.Tile {
	var tiles []levels.Tile
	for _, tile := range source.Tiles {
		frames := slices.DeleteFunc(slices.Clone(tile.Frames), func(f levels.TileFrame) bool { return f.ID >= count })
		if tile.ID >= count {
			im.Warn(source.tiles[tile.ID], "tile %d is left out: it is past the end of the tileset", tile.ID)
			continue
		}
		if len(frames) < len(tile.Frames) {
			im.Warn(source.tiles[tile.ID], "a frame of tile %d is left out: it is past the end of the tileset", tile.ID)
		}
		tile.Frames = frames
		tiles = append(tiles, tile)
	}
	return tiles
}

func (im *importer) openTileset(reference *element) *sourceSet {
	first, e := im.required(reference, "firstgid", 1, limit.Tile), reference
	if written, external := reference.lookup("source"); external {
		if e = im.open(reference, "tileset", written); e == nil {
			return nil
		}
		if again := e.attribute("source"); again != "" {
			im.Fail(e, "a tileset's file cannot refer to a tileset, itself included; point the map at %.200q", again)
			return nil
		}
	}
	if known := im.external[externalSet{e, first}]; known != nil {
		return known
	}
	if !im.spend(reference, len(e.children)) {
		return nil
	}
	s := &sourceSet{first: first, root: e, tiles: map[int]*element{}}
	im.external[externalSet{e, first}] = s
	s.Tileset = levels.Tileset{
		Name: e.attribute("name"), First: first, Line: reference.line, Columns: 1, TileWidth: 1, TileHeight: 1,
		Offset: im.vector(e.child("tileoffset"), "x", "y"), Fields: im.fields(e, nil),
	}
	if e.attribute("tilerendersize") == "grid" {
		if s.Fit = levels.Stretch; e.attribute("fillmode") == "preserve-aspect-fit" {
			s.Fit = levels.Contain
		}
	}
	for tile := range e.all("tile") {
		s.tiles[im.required(tile, "id", 0, limit.Tile-1)] = tile
	}
	if s.picture = e.child("image"); s.picture != nil {
		im.cutImage(s, s.picture)
	}
	for _, id := range slices.Sorted(maps.Keys(s.tiles)) {
		if tile, says := im.importTile(s, id); says {
			s.Tiles = append(s.Tiles, tile)
		}
	}
	return s
}

func (im *importer) cutImage(s *sourceSet, picture *element) {
	e := s.root
	s.TileWidth, s.TileHeight = im.required(e, "tilewidth", 1, limit.CellSize), im.required(e, "tileheight", 1, limit.CellSize)
	s.Margin, s.Spacing = im.whole(e, "margin", 0, 0, limit.CellSize), im.whole(e, "spacing", 0, 0, limit.CellSize)
	whole, err := im.piece(picture)
	if err != nil {
		im.Fail(picture, "the tileset's image %v", err)
		return
	}
	// Like Tiled, go by the image as it is now.
	size := im.imageSize(whole.File, picture)
	fit := func(side, tile int) int { return max(0, (side-s.Margin+s.Spacing)/(tile+s.Spacing)) }
	s.Image, s.Columns = gamepath.Name(whole), cmp.Or(fit(size.X, s.TileWidth), im.whole(e, "columns", 0, 0, limit.Tile))
	s.Count = max(s.Columns*fit(size.Y, s.TileHeight), im.whole(e, "tilecount", 0, 0, limit.Tile))
	if s.Count == 0 || s.Columns == 0 {
		s.Columns = 1
		im.Fail(picture, "%s holds no whole tile of %d by %d pixels; set the tile size in Tiled", whole.File, s.TileWidth, s.TileHeight)
	}
}

// piece finds the file of an <image>.
func (im *importer) piece(picture *element) (gamepath.Piece, error) {
	file, err := im.locate(picture)
	key := strings.ToLower(strings.TrimPrefix(picture.attribute("trans"), "#"))
	if len(key) == len("aarrggbb") {
		key = key[2:]
	}
	if _, bad := strconv.ParseUint(key, 16, 32); key != "" && (bad != nil || len(key) != len("rrggbb")) {
		im.Warn(picture, `the transparent colour %.20q is ignored; write it as "RRGGBB"`, key)
		key = ""
	}
	return gamepath.Piece{File: file, Key: key}, err
}

// imageSize returns the size of a file, or what an <image> says of one that is of some other kind.
func (im *importer) imageSize(file string, picture *element) image.Point {
	const largest = 1 << 15
	size, known := im.sizes[file]
	if !known {
		if opened, err := im.fsys.Open(file); err == nil {
			config, _, _ := image.DecodeConfig(opened) // whoever draws it reports a bad one
			size = image.Pt(min(config.Width, largest), min(config.Height, largest))
			_ = opened.Close() // nothing was written
		}
		im.sizes[file] = size
	}
	return cmp.Or(size, image.Pt(im.whole(picture, "width", 0, 0, largest), im.whole(picture, "height", 0, 0, largest)))
}

// addOwnImage gives a collection's tile its picture. One that is missing is an error only once a
// layer of tiles uses it.
func (im *importer) addOwnImage(s *sourceSet, tile *levels.Tile, e *element) {
	const largest = 1 << 15
	piece, err := im.piece(e.child("image"))
	if s.Count = max(s.Count, tile.ID+1); err != nil {
		im.Warn(e.child("image"), "the tile's image %v", err)
		return
	}
	whole := image.Rectangle{Max: im.imageSize(piece.File, e.child("image"))}
	corner := image.Pt(im.whole(e, "x", 0, 0, largest), im.whole(e, "y", 0, 0, largest))
	size := image.Pt(cmp.Or(im.whole(e, "width", 0, 0, largest), whole.Dx()), cmp.Or(im.whole(e, "height", 0, 0, largest), whole.Dy()))
	shown := image.Rectangle{Min: corner, Max: corner.Add(size)}.Intersect(whole)
	if shown.Empty() || max(shown.Dx(), shown.Dy()) > limit.CellSize {
		im.Warn(e, "tile %d is not drawn: it has %d by %d pixels of %s, and a side must be from 1 to %d", tile.ID, shown.Dx(), shown.Dy(), piece.File, limit.CellSize)
		return
	}
	if shown != whole {
		piece.Crop = shown
	}
	tile.Image, tile.Width, tile.Height = gamepath.Name(piece), shown.Dx(), shown.Dy()
	s.TileWidth, s.TileHeight = max(s.TileWidth, tile.Width), max(s.TileHeight, tile.Height)
}

// importTile also returns whether the tile differs from a plain one.
func (im *importer) importTile(s *sourceSet, id int) (levels.Tile, bool) {
	e, tile := s.tiles[id], levels.Tile{ID: id}
	if s.picture == nil && e.child("image") != nil {
		im.addOwnImage(s, &tile, e)
	}
	tile.Collision = cmp.Or(im.collisionProperty(e), im.Collision(e.class()))
	tile.Fields = im.fields(e, func(property *element) bool {
		switch property.attribute("name") {
		case "slip":
			tile.Slip = im.number(property, "value", 0, 0, 1)
		case "conveyor":
			tile.Conveyor = im.distance(property, "value")
		default:
			return isCollisionProperty(property)
		}
		return true
	})
	if class := e.class(); class != "" {
		foreign.Put(&tile.Fields, "class", value.Text(class))
	}
	for shape := range e.child("objectgroup").all("object") {
		if !im.spend(shape, 4) {
			break
		}
		if outline := im.outline(shape); outline != nil {
			origin, rotation := im.vector(shape, "x", "y"), im.distance(shape, "rotation")
			tile.Outlines = append(tile.Outlines, mapPoints(outline, func(p geom.Vec) geom.Vec { return origin.Add(p.Rotate(rotation)) }))
		} else {
			im.Warn(shape, "a tile's collision shape has no area, and is left out")
		}
	}
	for frame := range e.child("animation").all("frame") {
		if !im.spend(frame, 1) {
			break
		}
		milliseconds := max(1, im.required(frame, "duration", 0, limit.Seconds*1000))
		tile.Frames = append(tile.Frames, levels.TileFrame{ID: im.required(frame, "tileid", 0, limit.Tile), Seconds: float64(milliseconds) / 1000})
	}
	plain := tile.Collision == levels.Inherit && tile.Slip == 0 && tile.Conveyor == 0 && tile.Outlines == nil && tile.Frames == nil
	return tile, !plain || tile.Image != "" || tile.Fields.Members != nil
}

// pieceOf returns a tile's picture as an image of its own, and whether it has one.
func (s *sourceSet) pieceOf(id int) (gamepath.Piece, bool) {
	if tile := s.Tile(id); tile != nil && tile.Image != "" {
		return gamepath.Pieces(tile.Image)[0], true
	}
	if s.Image == "" || id >= s.Count {
		return gamepath.Piece{}, false
	}
	piece := gamepath.Pieces(s.Image)[0]
	corner := image.Pt(s.Margin+id%s.Columns*(s.TileWidth+s.Spacing), s.Margin+id/s.Columns*(s.TileHeight+s.Spacing))
	piece.Crop = image.Rectangle{Min: corner, Max: corner.Add(image.Pt(s.TileWidth, s.TileHeight))}
	return piece, true
}
