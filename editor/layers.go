package editor

import (
	"image"
	"slices"
	"strings"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/levels"
)

type layerKind struct {
	kind    levels.Kind
	command string
	icon    ui.Icon
	tint    ui.Color
}

func layerKinds() []layerKind {
	return []layerKind{
		{levels.Terrain, "Add a terrain layer", ui.IconTerrain, ui.Green}, {levels.Tiles, "Add a tile layer", ui.IconTiles, ui.Blue},
		{levels.Entities, "Add an entity layer", ui.IconEntity, ui.Accent}, {levels.Image, "Add an image layer", ui.IconImage, ui.Violet},
	}
}

func (e *editor) addLayer(kind levels.Kind) {
	side := int(e.gridStep())
	if sets := e.level.Header.Tilesets; kind == levels.Tiles && len(sets) > 0 {
		side = sets[len(sets)-1].TileWidth
	}
	if layer, err := e.level.AddLayer(string(kind), kind, side); e.try(err) {
		e.useLayer(layer)
	}
}

// useLayer makes a layer the one that is edited, with a tool that suits it.
func (e *editor) useLayer(layer *document.Layer) {
	e.layer, e.block = layer, image.Rectangle{}
	if layer.HasCells() {
		e.selection = nil
	}
	if layer.HasCells() != e.tool.needsCells() {
		e.tool = ui.If(layer.HasCells(), brushTool, selectTool)
	}
	if layer.Kind == levels.Image && !e.inStudio() {
		e.tab = layerTab
	}
}

func (e *editor) shiftLayer(by int) {
	if to := slices.Index(e.level.Layers, e.layer) + by; to >= 0 && to < len(e.level.Layers) {
		e.level.MoveLayer(e.layer, to)
	}
}

func (e *editor) layersPanel() ui.Node {
	add := e.Tool("layers/add", ui.IconPlus, "Add a layer", nil)
	add.Click = func() {
		var items []ui.Item
		for _, kind := range layerKinds() {
			items = append(items, e.items(kind.command)...)
		}
		e.Menu(add.Rect(), items)
	}
	var rows []ui.Node
	for _, layer := range slices.Backward(e.level.Layers) {
		rows = append(rows, e.layerRow(layer))
	}
	_, height := e.Size()
	return e.Column(0, e.Box(ui.Clear, margin, 5, e.Heading("Layers", add, e.button("Delete layer", "", ui.Flat))),
		e.Scroll("layers", height*0.3, e.Box(ui.Clear, 8, 0, e.Column(0, rows...))), e.Gap(8))
}

func (e *editor) layerRow(layer *document.Layer) ui.Node {
	kinds := layerKinds()
	kind := kinds[max(slices.IndexFunc(kinds, func(k layerKind) bool { return k.kind == layer.Kind }), 0)]
	id := "layer/" + layer.Name
	row := e.Entry(id, ui.Item{Label: layer.Name, Icon: kind.icon, Tint: kind.tint, Run: func() { e.useLayer(layer) },
		Tip: form.Title(string(layer.Kind)) + ". Drag to reorder; double-click for its settings."}, layer == e.layer).Wide(40)
	row.Double = func() { e.tab = layerTab }
	row.Menu = func() {
		e.useLayer(layer)
		e.Menu(row.Rect(), e.items("Raise layer", "Lower layer", "Delete layer"))
	}
	row.Press = func(ui.Press) *ui.Drag {
		e.useLayer(layer)
		from, r := slices.Index(e.level.Layers, layer), row.Rect()
		return &ui.Drag{Lazy: true, Move: func(at image.Point) {
			rows := ui.If(at.Y < r.Min.Y, (at.Y-r.Max.Y)/r.Dy(), (at.Y-r.Min.Y)/r.Dy())
			if to := max(min(from-rows, len(e.level.Layers)-1), 0); to != slices.Index(e.level.Layers, layer) {
				e.level.MoveLayer(layer, to)
			}
		}}
	}
	lock := e.Button(id+"/lock", ui.If(layer.Locked, ui.IconLock, ui.IconUnlock), "", ui.If(layer.Locked, ui.Chosen, ui.Dim), func() { e.level.Lock(layer, !layer.Locked) })
	eye := e.Button(id+"/hide", ui.If(layer.Concealed, ui.IconEyeShut, ui.IconEye), "", ui.If(layer.Concealed, ui.Chosen, ui.Dim), func() { e.level.Conceal(layer, !layer.Concealed) })
	return e.Row(0, ui.Grow(row), lock.Tipped("Lock against edits"), eye.Tipped("Hide in the editor"))
}

func (e *editor) collisionMenu(id string, now levels.Collision, all []levels.Collision, usual string, set func(levels.Collision)) ui.Node {
	label := func(c levels.Collision) string { return ui.If(c == levels.Inherit, usual, form.Title(string(c))) }
	return e.Choice(id, label(now), func() (items []ui.Item) {
		for _, c := range all {
			items = append(items, ui.Item{Label: label(c), Checked: c == now, Run: func() { set(c) }})
		}
		return items
	})
}

func (e *editor) layerPage() []ui.Node {
	layer := e.layer
	if layer == nil {
		return []ui.Node{e.Paragraph("The level has no layers. Add one on the left.", textWidth, ui.Faint)}
	}
	rows := []ui.Node{
		e.Label(form.Title(string(layer.Kind))+" layer", ui.Large, ui.Ink),
		e.line("Name", "", e.Field("layer.name", layer.Name, "", func(name string) { e.try(e.level.RenameLayer(layer, strings.TrimSpace(name))) })),
	}
	collision := func(usual string, all ...levels.Collision) ui.Node {
		return e.line("Collision", "How its cells stop or affect what touches them",
			e.collisionMenu("layer.collision", layer.Collision, all, usual, func(c levels.Collision) { e.try(e.level.SetLayerCollision(layer, c)) }))
	}
	switch layer.Kind {
	case levels.Terrain:
		label := func(skin string) string { return ui.If(skin == "", "Built in", skin) }
		rows = append(rows, collision("As painted", levels.Inherit, levels.None),
			e.line("Skin", "The picture that the terrain is cut from", e.Choice("layer.skin", label(layer.Skin), func() []ui.Item {
				return form.Options(append([]string{""}, e.names("image")...), layer.Skin, label, func(skin string) { e.try(e.level.SetSkin(layer, skin)) })
			})))
	case levels.Tiles:
		rows = append(rows, collision("None", ownCollisions()...))
	}
	style := e.level.LayerForm(layer)
	shape, slot := style.Get("").Type, e.slot(style, "layer", "")
	group := func(title string, open bool, names ...string) ui.Node {
		return e.form.Fold("layer/"+string(layer.Kind)+title, title, "", open, func() []ui.Node { return e.form.Fields(shape, slot, names...) })
	}
	picture, place := []string{"image", "repeat_x", "repeat_y", "scroll_x", "scroll_y"}, []string{"x", "y", "parallax_x", "parallax_y", "depth", "screen"}
	rest := slices.DeleteFunc(shape.FieldNames(), func(name string) bool { return slices.Contains(picture, name) || slices.Contains(place, name) })
	return append(rows, group("Picture", layer.Kind == levels.Image, picture...), group("Place", true, place...), group("Look and feel", true, rest...))
}
