package editor

import (
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// tool is what a drag in the viewport does.
type tool int

const (
	selectTool tool = iota
	placeTool
	brushTool
	lineTool
	rectangleTool
	fillTool
	eraserTool
	pickerTool
	marqueeTool
)

type toolInfo struct {
	name, key  string
	icon       ui.Icon
	step, hint string
}

func tools() []toolInfo {
	const painting = " The right button erases, and Alt picks."
	return []toolInfo{
		{"Select entities", "V", ui.IconArrow, "Move", "Click an entity or drag a box round some. Shift adds, Alt drags a copy, and Ctrl ignores the snap."},
		{"Place entities", "P", ui.IconEntity, "Place", "Choose something on the left, and click to place it. Escape goes back to selecting."},
		{"Brush", "B", ui.IconBrush, "Paint", "Drag to paint." + painting},
		{"Line", "L", ui.IconLine, "Line", "Drag from one end to the other." + painting},
		{"Rectangle", "R", ui.IconRectangle, "Rectangle", "Drag from corner to corner." + painting},
		{"Fill", "G", ui.IconFill, "Fill", "Click to fill cells that are alike and joined." + painting},
		{"Eraser", "E", ui.IconEraser, "Erase", "Drag to erase."},
		{"Picker", "I", ui.IconPicker, "Pick", "Click a cell, or drag over a block, to paint with it."},
		{"Select cells", "M", ui.IconMarquee, "Move cells", "Drag a box, then drag it to move it. X and Y flip it, and Z turns it."},
	}
}

func (t tool) needsCells() bool { return t >= brushTool }

func (t tool) paints() bool { return t >= brushTool && t <= fillTool }

// brush is what is painted with, on each kind of layer.
type brush struct {
	stamps map[levels.Kind]document.Stamp
	slope  bool // terrain gets whichever slope leans on the ground beside it
	layer  *document.Layer
}

func newBrush() brush {
	return brush{stamps: map[levels.Kind]document.Stamp{
		levels.Terrain: document.TerrainStamp(document.Ground), levels.Values: document.TileStamp(1), levels.Tiles: document.TileStamp(1),
	}}
}

func (e *editor) stamp() document.Stamp { return e.brush.stamps[e.layer.Kind] }

// useStamp takes up a stamp, and a tool that paints.
func (e *editor) useStamp(stamp document.Stamp) {
	if len(stamp.Cells) == 0 { // picked from outside the level
		stamp = e.stamp()
	}
	e.brush.stamps[e.layer.Kind], e.brush.slope, e.block = stamp, false, image.Rectangle{}
	if !e.tool.paints() {
		e.tool = brushTool
	}
}

func (e *editor) onCells() bool { return e.layer != nil && e.layer.HasCells() }

// useTool takes up a tool, and goes to a layer that it works on.
func (e *editor) useTool(t tool) {
	if e.onCells() {
		e.brush.layer = e.layer
	}
	layer := e.level.EntityLayer(e.layer)
	if t.needsCells() {
		layer = e.cellLayer()
	}
	if layer != nil {
		e.useLayer(layer)
	} else if t.needsCells() {
		e.tell("Add a terrain or tile layer to paint on.")
		return
	}
	e.tool = t
}

// cellLayer returns the layer that was last painted on, or else the frontmost that collides, or any with cells.
func (e *editor) cellLayer() (found *document.Layer) {
	if e.level.Has(e.brush.layer) {
		return e.brush.layer
	}
	for _, layer := range e.level.Layers {
		if layer.HasCells() && (found == nil || layer.Collision != levels.None) {
			found = layer
		}
	}
	return found
}

func (e *editor) cellAt(p image.Point) image.Point { return e.layer.CellAt(e.view.toWorld(ui.Vec(p))) }

func (e *editor) pressCells(press ui.Press) *ui.Drag {
	layer, start, stamp, t := e.layer, e.cellAt(press.At), e.stamp(), e.tool
	erasing := t == eraserTool || press.Button == ebiten.MouseButtonRight
	switch {
	case t == marqueeTool:
		return e.pressMarquee(start)
	case !erasing && (t == pickerTool || ui.Alt()):
		return e.dragCells(start, func(_, to image.Point) { e.block = document.Span(start, to) }, func() { e.useStamp(layer.Copy(e.block)) })
	case erasing:
		stamp = document.Eraser(1)
	case layer.Kind == levels.Tiles && len(e.level.Header.Tilesets) == 0:
		e.askTileset()
		return nil
	}
	paint := func(last, to image.Point) error {
		if e.brush.slope && layer.Kind == levels.Terrain && !erasing {
			stamp = document.TerrainStamp(layer.SlopeFor(to))
		}
		switch t {
		case lineTool:
			e.level.Rewind()
			return e.level.Line(layer, start, to, stamp)
		case rectangleTool:
			e.level.Rewind()
			return e.level.Rectangle(layer, document.Span(start, to), stamp)
		case fillTool:
			return e.level.Fill(layer, to, stamp)
		}
		return e.level.Line(layer, onLattice(start, last, stamp.Size), onLattice(start, to, stamp.Size), stamp)
	}
	return e.dragCells(start, func(last, to image.Point) { e.try(paint(last, to)) }, nil)
}

// onLattice keeps a large stamp's places edge to edge, so that a stroke does not smear it.
func onLattice(start, at, size image.Point) image.Point {
	return at.Sub(at.Sub(start).Mod(image.Rectangle{Max: size}))
}

// dragCells calls enter for the first cell, and whenever the pointer reaches another.
func (e *editor) dragCells(start image.Point, enter func(last, to image.Point), done func()) *ui.Drag {
	last, begun := start, false
	return &ui.Drag{Quiet: true, Move: func(at image.Point) {
		if to := e.cellAt(at); to != last || !begun {
			enter(last, to)
			last, begun = to, true
			e.Touch(e.view.area)
		}
	}, Done: func(bool) {
		if done != nil {
			done()
		}
	}}
}

func (e *editor) pressMarquee(start image.Point) *ui.Drag {
	block := e.block
	if !start.In(block) {
		return e.dragCells(start, func(_, to image.Point) { e.block = document.Span(start, to).Intersect(e.layer.Grid()) }, nil)
	}
	return e.dragCells(start, func(_, to image.Point) {
		if e.level.Rewind(); e.try(e.level.MoveCells(e.layer, block, to.Sub(start))) {
			e.block = block.Add(to.Sub(start))
		}
	}, nil)
}

// copied is the clipboard, which holds entities or cells.
type copied struct {
	entities document.Clipboard
	cells    document.Stamp
	kind     levels.Kind
}

func (c copied) any() bool { return c.entities.Len() > 0 || c.kind != "" }

func (e *editor) copy() {
	if e.copied = (copied{entities: e.level.Copy(e.selection)}); len(e.selection) == 0 {
		e.copied = copied{cells: e.layer.Copy(e.block), kind: e.layer.Kind}
	}
}

func (e *editor) paste() {
	if e.copied.kind == "" {
		e.useTool(selectTool)
		if ids, err := e.level.Paste(e.entityLayer(), e.copied.entities, e.snapped(e.cursor())); e.try(err) {
			e.choose(ids...)
		}
		return
	}
	if e.layer == nil || e.layer.Kind != e.copied.kind {
		at := slices.IndexFunc(e.level.Layers, func(layer *document.Layer) bool { return layer.Kind == e.copied.kind })
		if at < 0 {
			e.tell("Add a %s layer to paste these cells on.", e.copied.kind)
			return
		}
		e.useLayer(e.level.Layers[at])
	}
	e.useStamp(e.copied.cells)
	e.tool = brushTool
	e.tell("Click to put the cells down.")
}

func (e *editor) remove() {
	if len(e.selection) > 0 {
		e.try(e.level.Delete(e.selection))
	} else {
		e.try(e.level.Rectangle(e.layer, e.block, document.Eraser(1)))
	}
}

// flip changes the selected entities, the selected cells or else the brush. No mirror is a quarter turn.
func (e *editor) flip(cells func(document.Stamp) document.Stamp, mirror geom.Vec) {
	switch {
	case len(e.selection) > 0 && mirror == geom.Vec{}:
		e.try(e.level.Rotate(e.selection, e.pivot(), 90))
	case len(e.selection) > 0:
		e.try(e.level.Scale(e.selection, e.pivot(), mirror))
	case !e.block.Empty():
		size := cells(e.layer.Copy(e.block)).Size
		if e.try(e.level.TransformCells(e.layer, e.block, cells)) {
			e.block.Max = e.block.Min.Add(size)
		}
	case e.onCells():
		e.brush.stamps[e.layer.Kind] = cells(e.stamp())
	}
}

func (e *editor) nudge(way image.Point) {
	if len(e.selection) > 0 {
		e.try(e.level.Move(e.selection, ui.Vec(way).Scale(ui.If(ui.Shift(), e.gridStep(), 1))))
	} else if e.try(e.level.MoveCells(e.layer, e.block, way)) {
		e.block = e.block.Add(way)
	}
}

func (e *editor) selectAll() {
	if e.onCells() {
		e.tool, e.block = marqueeTool, e.layer.Grid()
	} else {
		e.choose(e.pictures.preview.Within(geom.Rect{}.Grow(1e9))...)
	}
}

func (e *editor) undo() {
	if e.block = (image.Rectangle{}); e.Dragging() {
		e.CancelDrag()
	} else if name := e.history().UndoName(); e.history().Undo() {
		e.tell("Undid: %s", name)
	}
}

// escape backs out of the innermost thing.
func (e *editor) escape() {
	switch {
	case e.Dragging():
		e.undo()
	case e.picking != nil:
		e.picking = nil
	case e.tool == placeTool:
		e.tool = selectTool
	default:
		e.selection, e.block = nil, image.Rectangle{}
	}
}
