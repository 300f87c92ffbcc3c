package ldtk

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

func (im *importer) importLayer(source *rawjson.Table) {
	def := cmp.Or(im.project.layers[source.Get("layerDefUid").Raw()], &layerDef{parallax: geom.V(1, 1)})
	switch kind := source.Get("__type").Text(); kind {
	case "Entities":
		im.importEntities(source, im.newLayer(source, def, levels.Entities))
	case "IntGrid":
		values, tiles := im.newLayer(source, def, levels.Values), im.newLayer(source, def, levels.Tiles)
		if def.dressed {
			foreign.Put(&values.Settings, "hidden", value.Bool(true))
		}
		im.importValues(source, def, values)
		if source.Has("__tilesetDefUid") || strings.Contains(source.Get("autoLayerTiles").Raw(), "{") {
			tiles.Name += " tiles"
			im.importTiles(source, def, tiles, "autoLayerTiles")
		}
	case "AutoLayer":
		im.importTiles(source, def, im.newLayer(source, def, levels.Tiles), "autoLayerTiles")
	case "Tiles":
		im.importTiles(source, def, im.newLayer(source, def, levels.Tiles), "gridTiles")
	default:
		im.Fail(source, "%v", fault.Unknown("layer type", kind, []string{"IntGrid", "Entities", "Tiles", "AutoLayer"}))
	}
}

func (im *importer) offsetOf(source *rawjson.Table) geom.Vec {
	return im.vector(source, "__pxTotalOffsetX", "__pxTotalOffsetY")
}

func (im *importer) newLayer(source *rawjson.Table, def *layerDef, kind levels.Kind) levels.Layer {
	layer := levels.Layer{Name: source.Get("__identifier").Text(), Kind: kind, Settings: value.Value{Kind: value.KindTable, Line: source.Line()}}
	if kind != levels.Entities {
		layer.CellWidth = im.required(source, "__gridSize", 1, limit.CellSize)
		layer.CellHeight, layer.Columns, layer.Rows = layer.CellWidth, im.required(source, "__cWid", 0, limit.Side), im.required(source, "__cHei", 0, limit.Side)
		foreign.PutNumber(&layer.Settings, "x", im.offsetOf(source).X, 0)
		foreign.PutNumber(&layer.Settings, "y", im.offsetOf(source).Y, 0)
	}
	foreign.PutNumber(&layer.Settings, "parallax_x", def.parallax.X, 1)
	foreign.PutNumber(&layer.Settings, "parallax_y", def.parallax.Y, 1)
	foreign.PutNumber(&layer.Settings, "opacity", im.number(source, "__opacity", 1, 0, 1), 1)
	if source.Get("visible").Raw() == "false" {
		foreign.Put(&layer.Settings, "hidden", value.Bool(true))
	}
	if def.parallax == geom.V(1, 1) {
		return layer
	}
	// A far layer shrinks toward the middle of the view, or else is in place when the view is centred.
	layer.ParallaxOrigin = new(geom.V(im.Level.Width, im.Level.Height).Scale(0.5))
	if scale := max(def.parallax.X, 0.01); def.scales && kind == levels.Entities {
		im.Warn(source, "parallax scaling of a layer of entities is not supported; they keep their size")
	} else if def.scales {
		layer.Scale, layer.ParallaxOrigin = geom.V(scale, scale), &geom.Vec{}
	}
	return layer
}

func (im *importer) allocate(source *rawjson.Table, layer *levels.Layer) bool {
	if im.Problems() > 0 {
		return false
	}
	if err := im.grids.Add(layer.Columns, layer.Rows); err != nil {
		im.Fail(source, "%v", err)
		return false
	}
	layer.Cells = make([]levels.Cell, layer.Columns*layer.Rows)
	return true
}

func (im *importer) importValues(source *rawjson.Table, def *layerDef, layer levels.Layer) {
	if !im.allocate(source, &layer) {
		return
	}
	count := 0
	for node := range source.Get("intGridCsv").Items() {
		if count++; count > len(layer.Cells) {
			break
		}
		if node.Raw() != "0" {
			layer.Cells[count-1] = levels.Cell(im.within(node, "intGridCsv", 0, 0, limit.Tile))
		}
	}
	if count != len(layer.Cells) {
		im.Fail(source, `"intGridCsv" of the layer %.60q does not have the %d values that its size calls for`, layer.Name, len(layer.Cells))
	}
	if !im.spend(source, len(def.values)) {
		return
	}
	for _, v := range def.values {
		chosen, ofLayer := im.Chosen(layer.Name+"/"+strconv.Itoa(int(v.Value)), layer.Name+"/"+v.Name, v.Name, v.group), im.Chosen(layer.Name)
		if ofLayer == levels.None {
			chosen = cmp.Or(chosen, ofLayer)
		}
		// A layer that the game calls solid may still have water and ladders in it.
		v.Collision = cmp.Or(chosen, foreign.OfMaterial(v.Name), foreign.OfMaterial(v.group), ofLayer, foreign.OfMaterial(layer.Name))
		layer.Legend = append(layer.Legend, v.Meaning)
	}
	im.AddLayer(source, layer)
}

// tilesetOf returns the tileset of a layer, which the level then has, or nil.
func (im *importer) tilesetOf(source *rawjson.Table) *tileset {
	set := im.project.tilesets[source.Get("__tilesetDefUid").Raw()]
	if set == nil {
		im.Fail(source, "the layer %.60q has tiles, and its tileset is not in the project", source.Get("__identifier").Text())
	} else if !im.sets[set] {
		own := set.Tileset
		own.Image, own.Line = im.imageOf(set, im.Fail), source.Line()
		im.sets[set], im.Level.Tilesets = true, append(im.Level.Tilesets, own)
	}
	return set
}

func (im *importer) importTiles(source *rawjson.Table, def *layerDef, layer levels.Layer, key string) {
	// Tiles that rules made collide only if the game says so, as the values that they dress already do.
	if layer.Collision = im.Chosen(layer.Name); key == "gridTiles" {
		layer.Collision = im.Collision(layer.Name)
	}
	if !im.allocate(source, &layer) {
		return
	}
	var set *tileset
	stack := tileStack{layer: &layer}
	im.each(source, key, math.MaxInt, func(tile *rawjson.Table) {
		if set == nil && im.Problems() == 0 {
			set = im.tilesetOf(source)
		}
		if im.Problems() > 0 {
			return
		}
		at, size := im.pair(tile, "px"), set.Size(0)
		spare := geom.V(float64(layer.CellWidth), float64(layer.CellHeight)).Sub(size)
		if key == "gridTiles" {
			at = at.Add(stretch(def.tilePivot, spare))
		}
		// LDtk hangs a tile from its top left, and Bound stands it on its cell's bottom left.
		at.Y -= spare.Y
		if stack.add(levels.LooseTile{Cell: im.cellOf(tile, set), At: at, Opacity: im.number(tile, "a", 1, 0, 1)}, spare == geom.Vec{}) {
			return
		}
		if im.loose++; im.loose > limit.Loose {
			im.Fail(tile, "the level has more stacked and shifted tiles than the limit of %d; split it", limit.Loose)
		}
	})
	im.AddLayer(source, layer)
}

func (im *importer) cellOf(tile *rawjson.Table, set *tileset) levels.Cell {
	from, step := im.pair(tile, "src"), set.TileWidth+set.Spacing
	column, row := (int(from.X)-set.Margin)/step, (int(from.Y)-set.Margin)/step
	id := row*set.Columns + column
	if !tile.Has("src") {
		id = im.required(tile, "t", 0, set.Count-1)
	} else if column < 0 || row < 0 || column >= set.Columns || id >= set.Count {
		im.Fail(tile, "a tile is from %v, %v, which is outside the tileset %.60q; erase it in LDtk", from.X, from.Y, set.Name)
	}
	flips := []levels.Cell{0, levels.FlipX, levels.FlipY, levels.FlipX | levels.FlipY}
	return levels.Cell(set.First+id) | flips[im.whole(tile, "f", 0, 0, len(flips)-1)]
}

// tileStack puts tiles in a layer's cells where that does not change the picture, and leaves the
// rest loose.
type tileStack struct {
	layer   *levels.Layer
	covered []bool // by a loose tile, which a cell would be drawn under
}

// add reports whether the tile went into a cell.
func (s *tileStack) add(tile levels.LooseTile, fitsCell bool) bool {
	layer := s.layer
	x, y := tile.At.X/float64(layer.CellWidth), tile.At.Y/float64(layer.CellHeight)
	index := func(x, y float64) int {
		if x < 0 || y < 0 || x >= float64(layer.Columns) || y >= float64(layer.Rows) {
			return -1
		}
		return int(y)*layer.Columns + int(x)
	}
	aligned := fitsCell && x == math.Floor(x) && y == math.Floor(y)
	if i := index(x, y); aligned && i >= 0 && tile.Opacity == 1 && layer.Cells[i] == 0 && (s.covered == nil || !s.covered[i]) {
		layer.Cells[i] = tile.Cell
		return true
	}
	if s.covered == nil {
		s.covered = make([]bool, len(layer.Cells))
	}
	for _, i := range [...]int{index(x, y), index(math.Ceil(x), y), index(x, math.Ceil(y)), index(math.Ceil(x), math.Ceil(y))} {
		if i >= 0 {
			s.covered[i] = true
		}
	}
	layer.Loose = append(layer.Loose, tile)
	return false
}
