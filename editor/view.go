package editor

import (
	"image"
	"math"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
)

// view is the part of the level that the viewport shows, and what is drawn over it.
type view struct {
	area   image.Rectangle
	middle geom.Vec
	zoom   float64 // the screen's pixels for one of the world's
	placed bool    // false until it has been fitted to the level
	wheel  float64 // what is left over from a touchpad's small steps

	hover   hover
	readout image.Rectangle

	grid, snap, lit, outlines, arc, trail, moving bool
}

func newView() view {
	return view{zoom: 2, grid: true, snap: true, lit: true, outlines: true, trail: true}
}

func zooms() []float64 { return []float64{0.25, 0.375, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24} }

func (v *view) origin() geom.Vec {
	at := ui.Middle(v.area).Sub(v.middle.Scale(v.zoom))
	return geom.V(math.Round(at.X), math.Round(at.Y))
}

func (v *view) toScreen(p geom.Vec) geom.Vec { return v.origin().Add(p.Scale(v.zoom)) }

func (v *view) toWorld(p geom.Vec) geom.Vec { return p.Sub(v.origin()).Scale(1 / v.zoom) }

func (v *view) box(r geom.Rect) image.Rectangle {
	a, b := v.toScreen(r.Min), v.toScreen(r.Max)
	return image.Rect(int(math.Round(a.X)), int(math.Round(a.Y)), int(math.Round(b.X)), int(math.Round(b.Y)))
}

func (v *view) world(r image.Rectangle) geom.Rect {
	return geom.Rect{Min: v.toWorld(ui.Vec(r.Min)), Max: v.toWorld(ui.Vec(r.Max))}
}

// zoomAt goes some steps in or out, keeping what is under a point of the screen there.
func (v *view) zoomAt(at geom.Vec, steps int) {
	all, now := zooms(), 0
	for now < len(all)-1 && all[now] < v.zoom {
		now++
	}
	under := v.toWorld(at)
	v.zoom = all[max(min(now+steps, len(all)-1), 0)]
	v.middle = under.Sub(at.Sub(ui.Middle(v.area)).Scale(1 / v.zoom))
}

// fit shows a whole box, or if that would take less than some zoom, its bottom left.
func (v *view) fit(box geom.Rect, least float64) {
	room := ui.Vec(v.area.Size())
	largest := func(size geom.Vec, most float64) (found float64) {
		for _, zoom := range zooms() {
			if zoom <= least || zoom <= most && size.X*zoom <= room.X && size.Y*zoom <= room.Y {
				found = zoom
			}
		}
		return found
	}
	if v.zoom = largest(box.Size(), 6); box.Size().X*v.zoom > room.X && least >= 1 {
		v.zoom = largest(geom.V(0, box.Size().Y), 3*least)
	}
	half := room.Scale(0.5 / v.zoom)
	v.placed, v.middle = true, box.Center()
	if box.Size().X > 2*half.X {
		v.middle.X = box.Min.X + 0.96*half.X
	}
	if box.Size().Y > 2*half.Y {
		v.middle.Y = box.Max.Y - 0.96*half.Y
	}
}

// cursor returns the point of the world under the pointer, or if that is elsewhere, the middle of the view.
func (e *editor) cursor() geom.Vec {
	if !e.Pointer.In(e.view.area) {
		return e.view.middle
	}
	return e.view.toWorld(ui.Vec(e.Pointer))
}

// gridStep returns the side of a cell of the layer, or of the one that would be painted on.
func (e *editor) gridStep() float64 {
	if layer := ui.If(e.onCells(), e.layer, e.cellLayer()); layer != nil {
		return float64(layer.CellWidth)
	}
	return usualCell
}

// snapped keeps a point to half cells, so that things can stand in the middle of one, or else to pixels.
func (e *editor) snapped(p geom.Vec) geom.Vec {
	return document.Snap(p, ui.If(e.view.snap != ui.Ctrl(), e.gridStep()/2, 1))
}
