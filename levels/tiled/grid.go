package tiled

import (
	"image"
	"slices"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// blockSide is the size in cells of the blocks by which Tiled measures an infinite map.
const blockSide = 16

func (im *importer) importTileLayer(e *element, g group) {
	// Early versions of Tiled moved a layer by whole cells.
	moved := image.Pt(im.whole(e, "x", 0, -limit.Side, limit.Side), im.whole(e, "y", 0, -limit.Side, limit.Side))
	before, data := im.Problems(), e.child("data")
	chunks, boxes := im.chunksOf(e, data)
	var whole image.Rectangle
	for _, box := range boxes {
		whole = whole.Union(box)
	}
	corner := whole.Min.Add(moved)
	g.offset = g.offset.Add(stretch(geom.V(float64(corner.X), float64(corner.Y)), im.cell()))
	layer := im.newLayer(levels.Tiles, g, e)
	layer.Collision, layer.CellWidth, layer.CellHeight, layer.Columns, layer.Rows = g.collision, im.cellWidth, im.cellHeight, whole.Dx(), whole.Dy()
	order := im.root.attribute("renderorder")
	layer.Leftward, layer.Upward = strings.HasPrefix(order, "left"), strings.HasSuffix(order, "up")
	if im.Problems() > before || !im.allocate(e, &layer) {
		return
	}
	for i, chunk := range chunks {
		into := window{layer: &layer, box: boxes[i].Sub(whole.Min)}
		if err := im.unpacker.decode(data, chunk, &into); err != nil {
			im.Fail(chunk, "the layer %.60q: %v", layer.Name, err)
			return
		}
	}
	if im.checkCells(e, &layer, corner); im.flag(im.root, "infinite", false) {
		im.measure(&layer, corner)
	}
	im.AddLayer(e, layer)
}

// chunksOf returns the elements that hold a layer's cells, and the boxes that the layer covers.
func (im *importer) chunksOf(e, data *element) (chunks []*element, boxes []image.Rectangle) {
	const farthestCell = 1 << 16
	chunks = slices.Collect(data.all("chunk"))
	if chunks == nil {
		if im.flag(im.root, "infinite", false) && (data == nil || strings.TrimSpace(string(data.text)) == "") {
			return nil, nil
		}
		if data != nil {
			chunks = []*element{data}
		}
		return chunks, []image.Rectangle{{Max: image.Pt(im.required(e, "width", 0, limit.Side), im.required(e, "height", 0, limit.Side))}}
	}
	for _, chunk := range chunks {
		corner := image.Pt(im.required(chunk, "x", -farthestCell, farthestCell), im.required(chunk, "y", -farthestCell, farthestCell))
		size := image.Pt(im.required(chunk, "width", 1, limit.Side), im.required(chunk, "height", 1, limit.Side))
		// Chunks may lie over each other, so the layer's size does not bound them.
		if err := im.chunks.Add(size.X, size.Y); err != nil {
			im.Fail(chunk, "%v", err)
			break
		}
		boxes = append(boxes, image.Rectangle{Min: corner, Max: corner.Add(size)})
	}
	return chunks, boxes
}

func (im *importer) allocate(e *element, layer *levels.Layer) bool {
	if err := im.grids.Add(layer.Columns, layer.Rows); err != nil {
		im.Fail(e, "%v", err)
		return false
	}
	layer.Cells = make([]levels.Cell, layer.Columns*layer.Rows)
	return true
}

func (im *importer) checkCells(e *element, layer *levels.Layer, corner image.Point) {
	var last levels.Cell
	for i, cell := range layer.Cells {
		if cell == 0 || cell == last {
			continue
		}
		set, id := im.Level.TilesetOf(cell)
		if last = cell; set != nil && (set.Image != "" || set.Tile(id) != nil && set.Tile(id).Image != "") {
			continue
		}
		if source := setOf(im.sets, cell); source != nil {
			if picture := source.tiles[cell.Tile()-source.first].child("image"); picture != nil {
				if _, err := im.locate(picture); err != nil {
					im.Fail(picture, "the layer %.60q has a tile whose image %v", layer.Name, err)
					return
				}
			}
		}
		im.Fail(e, "the layer %.60q has tile %d at %d, %d, which is in no tileset; erase it in Tiled", layer.Name, cell.Tile(), corner.X+i%layer.Columns, corner.Y+i/layer.Columns)
		return
	}
}

// measure grows an infinite map to the blocks that hold a layer's tiles.
func (im *importer) measure(layer *levels.Layer, corner image.Point) {
	var used image.Rectangle
	for i, cell := range layer.Cells {
		if cell != 0 {
			at := image.Pt((corner.X+i%layer.Columns)&-blockSide, (corner.Y+i/layer.Columns)&-blockSide)
			used = used.Union(image.Rectangle{Min: at, Max: at.Add(image.Pt(blockSide, blockSide))})
		}
	}
	box := geom.Rect{Min: stretch(geom.V(float64(used.Min.X), float64(used.Min.Y)), im.cell()), Max: stretch(geom.V(float64(used.Max.X), float64(used.Max.Y)), im.cell())}
	switch {
	case used.Empty():
	case im.blocks == geom.Rect{}:
		im.blocks = box
	default:
		im.blocks = im.blocks.Union(box)
	}
}
