package editor

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

const usualCell = 16

// show makes a level the one that is edited.
func (e *editor) show(level *document.Level) {
	if level == e.level {
		return
	}
	e.level, e.layer, e.selection, e.block, e.picking = level, nil, nil, image.Rectangle{}, nil
	e.view.placed, e.run, e.brush = false, lastRun{}, newBrush()
	e.tab = ui.If(e.tab == effectsTab, entityTab, e.tab)
	e.forgetPictures()
	e.useTool(e.tool)
	e.Refresh()
}

// keepInStep lets go of whatever an undo, or another program, has taken from the level.
func (e *editor) keepInStep() {
	if e.level == nil {
		return
	}
	if e.level.Revision() != e.pickedAt || e.tab != entityTab { // the field that asked may be gone
		e.picking = nil
	}
	if layers := e.level.Layers; !e.level.Has(e.layer) {
		if e.layer, e.block = nil, (image.Rectangle{}); len(layers) > 0 {
			e.useLayer(layers[len(layers)-1])
		}
	}
	if gone := func(id document.ID) bool { _, exists := e.level.Entity(id); return !exists }; slices.ContainsFunc(e.selection, gone) {
		e.selection = slices.DeleteFunc(slices.Clone(e.selection), gone)
	}
}

// line is a row of a dialog or a page that overrides nothing.
func (e *editor) line(label, tip string, control ui.Node) ui.Node {
	return e.form.Line(label, tip, form.Slot{}, control)
}

func (e *editor) wholeField(label string, n *float64, most float64, unit string) ui.Node {
	return e.line(label, "", e.Number("ask/"+label, *n, false, ui.Range{Max: most, Whole: true, Unit: unit}, func(to float64) { *n = to }))
}

// askName asks for a name, with any more rows.
func (e *editor) askName(title, verb, name string, more func() []ui.Node, use func(string) error) {
	set := func(words string) { name = words }
	e.Dialog(title, "", func() ui.Node {
		rows := []ui.Node{e.line("Name", "", e.Field("ask/name", name, "", set))}
		if more != nil {
			rows = append(rows, more()...)
		}
		return e.Column(6, rows...)
	}, ui.Answer{Label: "Cancel"}, ui.Answer{Label: verb, Run: func() error { return use(strings.TrimSpace(name)) }})
	e.Type("ask/name", name, false, set)
}

func unusedName(stem string, taken []string) string {
	name := stem
	for n := 2; slices.Contains(taken, name); n++ {
		name = fmt.Sprint(stem, n)
	}
	return name
}

func (e *editor) opened(level *document.Level, err error) error {
	if err == nil {
		e.show(level)
	}
	return err
}

func (e *editor) askNewLevel() {
	columns, rows := 40.0, 14.0
	e.askName("New level", "Create", unusedName("level", e.project.Levels()), func() []ui.Node {
		return []ui.Node{e.wholeField("Width", &columns, 16384, "cells"), e.wholeField("Height", &rows, 16384, "cells")}
	}, func(name string) error {
		err := e.opened(e.project.NewLevel(name, int(columns), int(rows)))
		if err == nil {
			e.useTool(brushTool)
		}
		return err
	})
}

func (e *editor) askDuplicateLevel() {
	e.askName("Duplicate level", "Duplicate", unusedName(e.level.Name(), e.project.Levels()), nil, func(name string) error {
		return e.opened(e.project.DuplicateLevel(e.level, name))
	})
}

func (e *editor) askRenameLevel() {
	e.askName("Rename level", "Rename", e.level.Name(), nil, func(name string) error {
		if name == e.level.Name() {
			return nil
		}
		mentions, err := e.project.RenameLevel(e.level, name)
		if len(mentions) > 0 {
			e.Dialog("Scripts use the old name", "Exits and game.toml have the new one. Look for the old one in "+strings.Join(mentions, ", ")+".", nil, ui.Answer{Label: "OK"})
		}
		return err
	})
}

func (e *editor) askResize() {
	box, cell := e.level.Header.Bounds(), e.gridStep()
	columns, rows, anchor := math.Ceil(box.Size().X/cell), math.Ceil(box.Size().Y/cell), 6
	e.Dialog("Resize level", "", func() ui.Node {
		var corners []ui.Node
		for i := range 9 {
			corners = append(corners, e.Button(fmt.Sprint("ask/anchor", i), ui.If(i == anchor, ui.IconStop, ""), "", ui.If(i == anchor, ui.Chosen, ui.Solid), func() { anchor = i }))
		}
		return e.Column(6, e.wholeField("Width", &columns, 16384, "cells"), e.wholeField("Height", &rows, 16384, "cells"),
			e.line("Keep to", "The side that stays as it is", e.Row(0, e.Box(ui.Clear, 0, 0, e.Table(3, 2, corners...)).Wide(90))))
	}, ui.Answer{Label: "Cancel"}, ui.Answer{Label: "Resize", Run: func() error {
		if columns < 1 || rows < 1 {
			return errors.New("a level is at least one cell each way")
		}
		spare := box.Size().Sub(geom.V(columns, rows).Scale(cell))
		corner := box.Min.Add(document.Snap(geom.V(spare.X*float64(anchor%3)/2, spare.Y*float64(anchor/3)/2), cell))
		e.view.placed = false
		return e.level.Resize(geom.R(corner.X, corner.Y, columns*cell, rows*cell))
	}})
}

func (e *editor) levelPage() []ui.Node {
	size, background := e.level.Header.Bounds().Size(), form.Slot{ID: "level.background"}
	colour := e.level.Header.Background
	if colour == (geom.Color{}) {
		colour = e.project.Game.Stage.Config.Background
	} else {
		background.Reset = func() { e.level.SetBackground(geom.Color{}) }
	}
	rows := []ui.Node{
		e.Label(e.level.Name(), ui.Large, ui.Ink),
		e.line("File", "", e.Label(e.level.Path, ui.Plain, ui.Ink).Wide(40)),
		e.line("Size", "", e.Label(fmt.Sprintf("%.0f × %.0f px", size.X, size.Y), ui.Plain, ui.Ink)),
		e.form.Line("Background", "The colour behind every layer", background, e.Swatch(background.ID, colour, e.level.SetBackground)),
		e.Table(3, 4, e.button("Rename level…", "Rename", ui.Solid), e.button("Duplicate level…", "Copy", ui.Solid), e.button("Resize level…", "Resize", ui.Solid)),
		e.Gap(4), e.Heading("Exits"),
	}
	exits := e.withComponent("exit")
	for _, exit := range exits {
		to := e.level.EntityForm(exit.ID).Get("exit.to").Value.Text
		link := e.Choice(fmt.Sprint("link/", exit.ID), ui.If(to == "", "Nowhere", to), func() []ui.Item {
			return form.Options(e.names("level"), to, strings.Clone, func(name string) { e.try(e.level.Link(exit.ID, name, "")) })
		})
		find := e.Entry("", ui.Item{Label: exit.Label(), Icon: ui.IconFlag, Run: func() { e.choose(exit.ID); e.showSelection() }}, false)
		follow := e.Tool(fmt.Sprint("follow/", exit.ID), ui.IconRight, "Open that level", ui.If(to == "", nil, func() { e.openLevel(to) }))
		rows = append(rows, e.Row(2, find.Wide(110), ui.Grow(link.Wide(40)), follow))
	}
	if len(exits) == 0 {
		rows = append(rows, e.Paragraph("Place an exit to link this level to another.", textWidth, ui.Faint))
	}
	rows = append(rows, e.Gap(4), e.Heading("All levels", e.button("New level…", "", ui.Flat)))
	for _, item := range e.levelItems() {
		current := item.Checked
		item.Checked = false
		rows = append(rows, e.Entry("level/"+item.Label, item, current))
	}
	return rows
}

func (e *editor) lookPage() []ui.Node {
	own := e.line("Own lighting", "Without it, the level is lit as the game's scripts say", e.Check("look.own", e.level.Lit(), e.level.SetLit))
	if !e.level.Lit() {
		return []ui.Node{own, e.Paragraph("Switch this on to set the level's sun, ambient light, fog, bloom and colour grade.", textWidth, ui.Faint)}
	}
	settings := e.level.LightingForm()
	shape, slot := settings.Get("").Type, e.slot(settings, "look", "")
	rows, quality := []ui.Node{own}, []string{}
	for _, field := range shape.Fields {
		if field.Type.Kind != schema.Struct {
			quality = append(quality, field.Name)
			continue
		}
		inner := slot.Member(field.Name)
		rows = append(rows, e.form.Fold(inner.ID, form.Title(field.Name), form.Sentence(e.form.Comments.Field(field)), len(rows) <= 2,
			func() []ui.Node { return e.form.Fields(field.Type, inner) }, e.overrideMark(inner.Reset != nil)))
	}
	return append(rows, e.form.Fold("look/general", "General", "", false, func() []ui.Node { return e.form.Fields(shape, slot, quality...) }))
}

// slot joins a path of a document's form to the rows that edit it.
func (e *editor) slot(source document.Form, id, path string) form.Slot {
	field := source.Get(path)
	slot := form.Slot{ID: id + "." + path, Value: field.Value, Mixed: field.Mixed}
	slot.Set = func(v value.Value) {
		if v.Kind == value.KindNone {
			e.try(source.Reset(path))
		} else {
			e.try(source.Set(path, v))
		}
	}
	slot.Member = func(name string) form.Slot { return e.slot(source, id, strings.TrimPrefix(path+"."+name, ".")) }
	if field.Overridden {
		slot.Reset = func() { e.try(source.Reset(path)) }
	}
	return slot
}
