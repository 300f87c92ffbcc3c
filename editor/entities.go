package editor

import (
	"errors"
	"fmt"
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// choose selects entities, and shows them in the inspector.
func (e *editor) choose(ids ...document.ID) {
	if e.selection, e.block = ids, (image.Rectangle{}); len(ids) == 0 {
		return
	}
	if first, exists := e.level.Entity(ids[0]); exists {
		e.useLayer(first.Layer)
	}
	if e.tab != lookTab {
		e.tab = entityTab
	}
}

// entityLayer returns the layer to put entities in, which is made if there is none.
func (e *editor) entityLayer() *document.Layer {
	if e.level.EntityLayer(e.layer) == nil {
		e.addLayer(levels.Entities)
	}
	return e.level.EntityLayer(e.layer)
}

// entityUnder returns the smallest entity under the pointer, or 0.
func (e *editor) entityUnder() document.ID {
	return append(e.pictures.preview.Pick(e.cursor(), 2/e.view.zoom), 0)[0]
}

func (e *editor) withComponent(name string) []document.Entity {
	return slices.DeleteFunc(e.level.Entities(), func(entity document.Entity) bool { return !e.has(entity.ID, name) })
}

func (e *editor) selectionBox() geom.Rect {
	box := e.pictures.preview.Box(e.selection[0])
	for _, id := range e.selection[1:] {
		box = box.Union(e.pictures.preview.Box(id))
	}
	return box
}

// pivot returns what the selection turns and stretches about.
func (e *editor) pivot() geom.Vec {
	if first, _ := e.level.Entity(e.selection[0]); len(e.selection) == 1 {
		return first.Position()
	}
	return document.Snap(e.selectionBox().Center(), 1)
}

// showSelection brings the selection into view, with as little as may be of what is outside the level.
func (e *editor) showSelection() {
	box, half := e.selectionBox(), e.view.world(e.view.area).Size().Scale(0.45)
	room := e.level.Header.Bounds().Union(box)
	axis := func(at, low, high, half float64) float64 {
		return ui.If(high-low < 2*half, (low+high)/2, geom.Clamp(at, low+half, high-half))
	}
	e.view.middle = geom.V(axis(box.Center().X, room.Min.X, room.Max.X, half.X), axis(box.Center().Y, room.Min.Y, room.Max.Y, half.Y))
	e.view.placed = true
}

func (e *editor) duplicate() {
	if ids, err := e.level.Duplicate(e.selection, geom.V(e.gridStep(), 0)); e.try(err) {
		e.choose(ids...)
	}
}

func (e *editor) findEntity() {
	var items []ui.Item
	for _, entity := range e.level.Entities() {
		items = append(items, e.entityItem(entity))
	}
	e.Menu(image.Rectangle{}, items)
}

func (e *editor) entityItem(entity document.Entity) ui.Item {
	icon, tint := e.markOf(entity.ID)
	look := thing{prefab: entity.Prefab}
	picture := ui.If(e.thumbnail(look).picture == nil, nil, func(r image.Rectangle) { e.paintThumbnail(look, r) })
	return ui.Item{Label: entity.Label(), Picture: picture, Icon: icon, Tint: tint, Note: fmt.Sprintf("%.0f, %.0f", entity.X, entity.Y), Run: func() {
		e.choose(entity.ID)
		e.showSelection()
	}}
}

func (e *editor) beginPicking(set func(name string)) { e.picking, e.pickedAt = set, e.level.Revision() }

func (e *editor) finishPicking() {
	if id, set := e.entityUnder(), e.picking; id != 0 && set != nil {
		if name, err := e.level.EnsureName(id); e.try(err) {
			e.picking = nil
			set(name)
		}
	}
}

func (e *editor) pressEntities(press ui.Press) *ui.Drag {
	if h := e.handleUnder(); h != nil {
		return e.pressHandle(*h, press)
	}
	under := e.entityUnder()
	switch {
	case press.Button == ebiten.MouseButtonRight && e.tool == placeTool:
		if under != 0 {
			e.try(e.level.Delete([]document.ID{under}))
		}
		return nil
	case press.Button == ebiten.MouseButtonRight:
		if under != 0 && !slices.Contains(e.selection, under) {
			e.choose(under)
		}
		e.PlainMenu(image.Rectangle{Min: press.At, Max: press.At.Add(image.Pt(1, 1))}, e.items("Cut", "Copy", "Duplicate", "Delete", "Flip across", "Turn a quarter"))
		return nil
	case e.tool == placeTool:
		return e.dragNew()
	case under == 0 || e.isHollow(under):
		return e.dragBand(press.At)
	case ui.Shift() && slices.Contains(e.selection, under):
		e.selection = slices.DeleteFunc(slices.Clone(e.selection), func(id document.ID) bool { return id == under })
		return nil
	case ui.Shift():
		e.choose(append(slices.Clone(e.selection), under)...)
	case !slices.Contains(e.selection, under):
		e.choose(under)
	}
	return e.dragSelection(under)
}

// isHollow reports whether the pointer is well inside a room, where a drag is meant for what is in it.
func (e *editor) isHollow(id document.ID) bool {
	return componentOf[components.Room](e, id) != nil && e.Pointer.In(e.view.box(e.pictures.preview.Box(id)).Inset(e.Px(14)))
}

func (e *editor) dragBand(from image.Point) *ui.Drag {
	kept := ui.If(ui.Shift(), e.selection, nil)
	e.selection = kept
	return &ui.Drag{Lazy: true, Quiet: true, Move: func(at image.Point) {
		e.band = image.Rectangle{Min: from, Max: at}.Canon()
		e.Touch(e.view.area)
	}, Done: func(moved bool) {
		if moved {
			e.choose(slices.Compact(slices.Sorted(slices.Values(append(e.pictures.preview.Within(e.view.world(e.band)), kept...))))...)
		}
	}}
}

func (e *editor) dragSelection(lead document.ID) *ui.Drag {
	ids, copying, grabbed := e.selection, ui.Alt(), e.cursor()
	first, _ := e.level.Entity(lead)
	start := first.Position()
	return &ui.Drag{Lazy: true, Quiet: true, Move: func(at image.Point) {
		by := e.snapped(start.Add(e.view.toWorld(ui.Vec(at)).Sub(grabbed))).Sub(start)
		if e.level.Rewind(); !copying {
			e.try(e.level.Move(ids, by))
		} else if copies, err := e.level.Duplicate(ids, by); e.try(err) {
			e.selection = copies
		}
		e.Touch(e.view.area)
	}}
}

func (e *editor) dragNew() *ui.Drag {
	what := e.chosenThing()
	return &ui.Drag{Quiet: true, Move: func(at image.Point) {
		e.level.Rewind()
		id, err := e.level.Place(e.entityLayer(), what.prefab, e.footing(e.view.toWorld(ui.Vec(at))), what.components...)
		for _, m := range what.settings {
			err = errors.Join(err, e.level.EntityForm(id).Set(m.Name, m.Value))
		}
		if e.try(err) {
			e.choose(id)
		}
		e.Touch(e.view.area)
	}}
}

// footing returns where a new entity goes: with the snap, it stands on the floor of the cell that is pointed at.
func (e *editor) footing(p geom.Vec) geom.Vec {
	at := e.snapped(p)
	if step := e.gridStep(); e.view.snap != ui.Ctrl() {
		at.Y = document.Snap(p.Add(geom.V(0, step*0.4)), step).Y
	}
	return at
}

func (e *editor) paintEntities(hot bool) {
	v, shown := &e.view, e.pictures.preview
	if v.outlines {
		for _, id := range shown.Within(v.world(v.area)) {
			e.paintMark(id)
		}
	}
	if id := v.hover.entity; hot && id != 0 && !e.Dragging() {
		entity, _ := e.level.Entity(id)
		box := v.box(shown.Box(id))
		e.Frame(box.Inset(-1), 1, ui.White.Fade(0.8))
		e.Tag(entity.Label(), geom.V(ui.Middle(box).X, float64(box.Max.Y+e.Px(18))), 0.5, ui.Ink)
	}
	for _, id := range e.selection {
		e.Frame(v.box(shown.Box(id)).Inset(-e.Px(2)), 1.5, ui.Accent)
	}
	e.paintHandles()
	if at := v.toScreen(e.footing(e.cursor())); hot && e.tool == placeTool && !e.Dragging() {
		e.paintGhost(e.chosenThing(), at)
	}
}

// paintMark shows what the game does not draw: an entity with no picture, and the way that one will go.
func (e *editor) paintMark(id document.ID) {
	icon, tint := e.markOf(id)
	box := e.view.box(e.pictures.preview.Box(id))
	if path := componentOf[components.Path](e, id); path != nil {
		e.paintPath(e.route(id, path.Points, path.Mode == "loop"), 1, ui.Blue.Fade(0.7))
	}
	if componentOf[components.Sprite](e, id) != nil && e.pictures.preview.Box(id).Overlaps(e.level.Header.Bounds()) {
		return
	}
	at := ui.Middle(box)
	if _, boxed := e.pictures.preview.Scene().Box(e.pictures.preview.Entity(id)); boxed {
		e.Fill(box, tint.Fade(ui.If(e.has(id, "room"), 0.0, 0.14)))
		e.Frame(box, 1, tint.Fade(0.8))
	}
	if e.has(id, "room") {
		at = ui.Vec(box.Min.Add(image.Pt(e.Px(10), e.Px(10))))
	}
	if e.view.zoom >= 1 {
		e.Dot(at, 11, ui.Edge.Fade(0.7))
	}
	e.IconAt(icon, at, ui.If(e.view.zoom >= 1, 14.0, 10), tint)
}
