package editor

import (
	"fmt"
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

const (
	viewportID = "viewport"
	// largestGhost is how many cells of a stamp are shown under the pointer.
	largestGhost = 1024
)

func (e *editor) viewport() ui.Node {
	c := e.Control(viewportID, 1, 1)
	c.AnyButton, c.Press, c.Paint, c.Wheel = true, e.pressViewport, e.paintViewport, e.wheel
	c.Hover = func() {
		if e.view.hover != e.hoverKey() {
			e.Touch(e.view.area)
		}
		e.Touch(e.view.readout)
	}
	if e.tool != selectTool || e.picking != nil {
		c.Cursor = ebiten.CursorShapeCrosshair
	}
	return c
}

// hover is what the pointer's place adds to the picture. The viewport is drawn again only when it changes.
type hover struct {
	at     geom.Vec
	entity document.ID
}

func (e *editor) hoverKey() (h hover) {
	switch {
	case e.view.arc || e.tool == placeTool:
		h.at = e.snapped(e.cursor())
	case e.tool == selectTool || e.picking != nil:
		h.entity = e.entityUnder()
	case e.onCells():
		h.at = ui.Vec(e.cellAt(e.Pointer))
	}
	return h
}

func (e *editor) wheel(x, y float64) {
	v := &e.view
	if ui.Shift() {
		x, y = x+y, 0
	}
	v.middle.X -= x * 40 / v.zoom
	steps, rest := math.Modf(v.wheel + y)
	if v.wheel = rest; steps != 0 {
		v.zoomAt(ui.Vec(e.Pointer), int(steps))
	}
	e.Touch(v.area)
}

func (e *editor) pressViewport(press ui.Press) *ui.Drag {
	switch {
	case press.Button == ebiten.MouseButtonMiddle || ebiten.IsKeyPressed(ebiten.KeySpace):
		from := e.view.middle
		return &ui.Drag{Passive: true, Quiet: true, Move: func(at image.Point) {
			e.view.middle = from.Sub(ui.Vec(at.Sub(press.At)).Scale(1 / e.view.zoom))
			e.Touch(e.view.area)
		}}
	case e.picking != nil:
		return &ui.Drag{Done: func(bool) { e.finishPicking() }}
	case e.tool.needsCells() && e.onCells():
		return e.pressCells(press)
	}
	return e.pressEntities(press)
}

func (e *editor) paintViewport(r image.Rectangle, hot bool) {
	v := &e.view
	if v.area = r; !v.placed {
		v.fit(e.level.Header.Bounds(), e.Density())
	}
	v.hover = e.hoverKey()
	e.Within(r, func() {
		e.paintLevel()
		e.paintGrid()
		e.paintEntities(hot)
		for _, stretch := range ui.If(v.trail, e.run.trail, nil) {
			e.paintPath(stretch, 4.5, ui.Edge.Fade(0.7))
			e.paintPath(stretch, 2, ui.Violet)
		}
		if hot && v.arc && !e.Dragging() {
			e.paintArcs()
		}
		if e.onCells() {
			e.paintCellCursor(hot)
		}
		e.paintBand(e.band)
		e.paintReadout()
	})
}

func (e *editor) paintBand(r image.Rectangle) {
	if !r.Empty() {
		e.Fill(r, ui.Accent.Fade(0.12))
		e.Frame(r, 1, ui.Accent)
	}
}

func (e *editor) paintReadout() {
	v, at := &e.view, e.cursor()
	words := fmt.Sprintf("%.0f, %.0f", at.X, at.Y)
	if e.onCells() {
		cell := e.layer.CellAt(at)
		words = fmt.Sprintf("cell %d, %d", cell.X, cell.Y)
	}
	if !e.block.Empty() {
		words = fmt.Sprintf("%d × %d   %s", e.block.Dx(), e.block.Dy(), words)
	}
	v.readout = image.Rectangle{Min: v.area.Max.Sub(image.Pt(e.Px(240), e.Px(28))), Max: v.area.Max}
	e.Tag(fmt.Sprintf("%s   %.0f%%", words, v.zoom*100), ui.Vec(v.area.Max.Sub(image.Pt(e.Px(6), e.Px(15)))), 1, ui.Soft)
}

func (e *editor) paintGrid() {
	v, bounds := &e.view, e.level.Header.Bounds()
	box, step, origin := v.box(bounds), geom.V(e.gridStep(), e.gridStep()), bounds.Min
	if e.onCells() {
		step, origin = e.layer.CellSize(), e.layer.Origin()
	}
	e.Frame(box.Inset(-e.Px(1)), 1, ui.Faint)
	if box = box.Intersect(v.area); !v.grid || box.Empty() || min(step.X, step.Y)*v.zoom < 12 {
		return
	}
	seen, ink := v.world(box), ui.Color(0xb0b8d01c)
	for x := origin.X + math.Ceil((seen.Min.X-origin.X)/step.X)*step.X; x < seen.Max.X; x += step.X {
		at := int(v.toScreen(geom.V(x, 0)).X)
		e.Fill(image.Rect(at, box.Min.Y, at+1, box.Max.Y), ink)
	}
	for y := origin.Y + math.Ceil((seen.Min.Y-origin.Y)/step.Y)*step.Y; y < seen.Max.Y; y += step.Y {
		at := int(v.toScreen(geom.V(0, y)).Y)
		e.Fill(image.Rect(box.Min.X, at, box.Max.X, at+1), ink)
	}
}

// paintPath draws a line through points of the world, leaving out what is far from the view.
func (e *editor) paintPath(points []geom.Vec, width float64, ink ui.Color) {
	seen := e.view.world(e.view.area)
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		if (geom.Rect{Min: a, Max: a}).Union(geom.Rect{Min: b, Max: b}).Grow(1).Overlaps(seen) {
			e.Line(width, ink, e.view.toScreen(a), e.view.toScreen(b))
		}
	}
}

func (e *editor) paintArcs() {
	from := e.snapped(e.cursor())
	for _, direction := range []float64{-1, 1} {
		arc := e.pictures.preview.JumpArc(from, direction)
		if arc == nil {
			e.Tag("No prefab is a player's character", e.view.toScreen(from).Add(geom.V(16, 0)), 0, ui.Soft)
			return
		}
		e.paintPath(arc, 3.5, ui.Edge.Fade(0.5))
		e.paintPath(arc, 1.5, ui.Green)
		e.Dot(e.view.toScreen(arc[len(arc)-1]), 4, ui.Green)
	}
	e.Dot(e.view.toScreen(from), 3, ui.White)
}

func (e *editor) paintCellCursor(hot bool) {
	layer := e.layer
	if !e.block.Empty() {
		e.paintBand(e.view.box(layer.Box(e.block)))
	}
	if !hot || !e.tool.needsCells() {
		return
	}
	at, stamp := e.cellAt(e.Pointer), ui.If(e.tool.paints(), e.stamp(), document.Eraser(1))
	if e.brush.slope && e.tool.paints() && layer.Kind == levels.Terrain {
		stamp = document.TerrainStamp(layer.SlopeFor(at))
	}
	for i, cell := range ui.If(e.Dragging() || len(stamp.Cells) > largestGhost, nil, stamp.Cells) {
		place := at.Add(image.Pt(i%stamp.Size.X, i/stamp.Size.X))
		e.paintCell(cell, e.view.box(layer.Box(document.Span(place, place))), 0.65)
	}
	ink := ui.If(layer.Locked || !at.In(layer.Grid()) || e.tool == eraserTool, ui.Red, ui.White)
	e.Frame(e.view.box(layer.Box(image.Rectangle{Min: at, Max: at.Add(stamp.Size)})), 1, ink)
}
