package document

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/physics"
)

// Collisions lists what a tile, or a layer of tiles, can be.
func Collisions() []levels.Collision {
	return []levels.Collision{levels.Inherit, levels.None, levels.Solid, levels.OneWay, levels.Ladder, levels.Hazard}
}

// Cut is how an image is divided into tiles, in pixels.
type Cut struct{ Width, Height, Margin, Spacing int }

// AddTileset cuts an image, given as for Project.Import, into tiles. It returns the index in Header.Tilesets.
func (l *Level) AddTileset(image string, cut Cut) (int, error) {
	if min(cut.Width, cut.Height) < 1 || min(cut.Margin, cut.Spacing) < 0 || max(cut.Width, cut.Height, cut.Margin, cut.Spacing) > maxCellSize {
		return 0, fmt.Errorf("a tile is from 1 to %d pixels a side, and its margin and spacing from 0", maxCellSize)
	}
	if len(l.Header.Tilesets) >= maxTilesets {
		return 0, fmt.Errorf("a level can have %d tilesets", maxTilesets)
	}
	image, err := l.project.Import(image)
	if err != nil {
		return 0, err
	}
	picture, err := l.project.Game.Stage.Assets.Image(image)
	if err != nil {
		return 0, err
	}
	size := picture.Pixels.Rect.Size()
	fit := func(length, tile int) int { return (length - 2*cut.Margin + cut.Spacing) / (tile + cut.Spacing) }
	columns, rows := fit(size.X, cut.Width), fit(size.Y, cut.Height)
	if columns < 1 || rows < 1 {
		return 0, fmt.Errorf("%s is %d by %d pixels, too small for a tile of %d by %d", image, size.X, size.Y, cut.Width, cut.Height)
	}
	set := levels.Tileset{
		Name: strings.TrimSuffix(path.Base(image), path.Ext(image)), Image: image, First: 1, Count: columns * rows, Columns: columns,
		TileWidth: cut.Width, TileHeight: cut.Height, Margin: cut.Margin, Spacing: cut.Spacing,
	}
	for _, other := range l.Header.Tilesets {
		set.First = max(set.First, other.First+other.Count)
	}
	return len(l.Header.Tilesets), l.setTilesets("Add tileset", append(slices.Clone(l.Header.Tilesets), set))
}

// Tile returns what is said of the tile in a cell. Change it, with new slices, and give it to SetTile.
func (l *Level) Tile(cell levels.Cell) levels.Tile {
	set, id := l.Header.TilesetOf(cell)
	if set != nil && set.Tile(id) != nil {
		return *set.Tile(id)
	}
	return levels.Tile{ID: id}
}

// SetTile sets the collision, outlines, slip, conveyor and frames of the tile in a cell.
func (l *Level) SetTile(cell levels.Cell, tile levels.Tile) error {
	for _, outline := range tile.Outlines {
		if _, err := physics.Outline(outline); err != nil {
			return err
		}
	}
	next := levels.Level{Tilesets: slices.Clone(l.Header.Tilesets)}
	set, id := next.TilesetOf(cell)
	if set == nil {
		return fmt.Errorf("no tileset of the level has tile %d", cell.Tile())
	}
	tile.ID = id
	set.Tiles = slices.DeleteFunc(slices.Clone(set.Tiles), func(t levels.Tile) bool { return t.ID == id })
	if tile.Collision != "" || tile.Image != "" || tile.Slip != 0 || tile.Conveyor != 0 || len(tile.Outlines)+len(tile.Frames)+len(tile.Fields.Members) > 0 {
		set.Tiles = append(set.Tiles, tile)
		slices.SortFunc(set.Tiles, func(a, b levels.Tile) int { return a.ID - b.ID })
	}
	return l.setTilesets("Edit tile", next.Tilesets)
}

// setTilesets takes what the format reads back, which checks it and shares nothing with the caller.
func (l *Level) setTilesets(name string, sets []levels.Tileset) error {
	text := string((&levels.Level{Tilesets: sets}).Encode(nil))
	read, err := levels.Parse("", text)
	if err != nil {
		return unplaced(err)
	}
	if header := l.Header; text != string((&levels.Level{Tilesets: header.Tilesets}).Encode(nil)) {
		header.Tilesets = read.Tilesets
		l.setHeader(name, header, Change{})
	}
	return nil
}
