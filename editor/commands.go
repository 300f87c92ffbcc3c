package editor

import (
	"image"
	"slices"
	"strings"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/preview"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
)

// command is one action. Menus, buttons, shortcuts, the palette and the sheet of keys are all made from these.
type command struct {
	menu, name string
	keys       string // chords parted by spaces; the first is the one shown
	icon       ui.Icon
	when       func() bool
	run        func()
	on         func() bool // for one that is a switch
	apart      bool        // a rule comes before it in its menu
	midDrag    bool        // it may run during a drag
}

func menus() []string { return []string{"File", "Edit", "Tools", "Level", "View", "Play", "Help"} }

func (e *editor) allCommands() []command {
	always := func() bool { return true }
	opened := func() bool { return e.project != nil && e.playing == nil }
	editing := func() bool { return e.level != nil && e.playing == nil }
	inLevel := func() bool { return editing() && !e.inStudio() }
	entities := func() bool { return inLevel() && len(e.selection) > 0 }
	chosen := func() bool { return entities() || inLevel() && !e.block.Empty() }
	flippable := func() bool { return chosen() || inLevel() && e.tool.paints() }
	layered := func() bool { return inLevel() && e.layer != nil }
	toggle := func(name, keys string, icon ui.Icon, on *bool) command {
		return command{menu: "View", name: name, keys: keys, icon: icon, when: editing, run: func() { *on = !*on }, on: func() bool { return *on }}
	}
	all := []command{
		{menu: "File", name: "New level…", keys: "Ctrl+N", icon: ui.IconPlus, when: opened, run: e.askNewLevel},
		{menu: "File", name: "Open level…", keys: "Ctrl+O", icon: ui.IconMap, when: opened, run: func() { e.Menu(image.Rectangle{}, e.levelItems()) }},
		{menu: "File", name: "New particle effect…", icon: ui.IconSpark, when: opened, run: e.askNewEffect},
		{menu: "File", name: "Save", keys: "Ctrl+S", icon: ui.IconSave, when: opened, run: func() { e.save() }, apart: true},
		{menu: "File", name: "Open the script", keys: "Ctrl+E", icon: ui.IconCode, when: opened, run: func() { e.openScript("") }},
		{menu: "File", name: "Quit", keys: "Ctrl+Q", when: always, run: e.quit, apart: true},

		{menu: "Edit", name: "Undo", keys: "Ctrl+Z", icon: ui.IconUndo, run: e.undo, midDrag: true,
			when: func() bool { return opened() && e.history() != nil && (e.Dragging() || e.history().UndoName() != "") }},
		{menu: "Edit", name: "Redo", keys: "Ctrl+Shift+Z Ctrl+Y", icon: ui.IconRedo, run: func() { e.history().Redo() },
			when: func() bool { return opened() && e.history() != nil && e.history().RedoName() != "" }},
		{menu: "Edit", name: "Cut", keys: "Ctrl+X", when: chosen, run: func() { e.copy(); e.remove() }, apart: true},
		{menu: "Edit", name: "Copy", keys: "Ctrl+C", icon: ui.IconCopy, when: chosen, run: e.copy},
		{menu: "Edit", name: "Paste", keys: "Ctrl+V", when: func() bool { return inLevel() && e.copied.any() }, run: e.paste},
		{menu: "Edit", name: "Duplicate", keys: "Ctrl+D", when: entities, run: e.duplicate},
		{menu: "Edit", name: "Delete", keys: "Delete Backspace", icon: ui.IconTrash, when: chosen, run: e.remove},
		{menu: "Edit", name: "Select all", keys: "Ctrl+A", when: layered, run: e.selectAll, apart: true},
		{menu: "Edit", name: "Select nothing", keys: "Escape", when: editing, run: e.escape, midDrag: true},
		{menu: "Edit", name: "Find an entity…", keys: "Ctrl+F", icon: ui.IconSearch, when: inLevel, run: e.findEntity},
		{menu: "Edit", name: "Flip across", keys: "X", icon: ui.IconFlipX, when: flippable, run: func() { e.flip(document.Stamp.FlipX, geom.V(-1, 1)) }, apart: true},
		{menu: "Edit", name: "Flip upside down", keys: "Y", icon: ui.IconFlipY, when: flippable, run: func() { e.flip(document.Stamp.FlipY, geom.V(1, -1)) }},
		{menu: "Edit", name: "Turn a quarter", keys: "Z", icon: ui.IconReset, when: flippable, run: func() { e.flip(document.Stamp.Turn, geom.Vec{}) }},

		{menu: "Level", name: "Rename level…", when: inLevel, run: e.askRenameLevel},
		{menu: "Level", name: "Duplicate level…", icon: ui.IconCopy, when: inLevel, run: e.askDuplicateLevel},
		{menu: "Level", name: "Resize level…", icon: ui.IconMarquee, when: inLevel, run: e.askResize},
		{menu: "Level", name: "Add a tileset…", icon: ui.IconTiles, when: inLevel, run: e.askTileset},
		{menu: "Level", name: "Raise layer", icon: ui.IconUp, when: layered, run: func() { e.shiftLayer(1) }, apart: true},
		{menu: "Level", name: "Lower layer", icon: ui.IconDown, when: layered, run: func() { e.shiftLayer(-1) }},
		{menu: "Level", name: "Delete layer", icon: ui.IconTrash, when: layered, run: func() { e.try(e.level.RemoveLayer(e.layer)) }},

		{menu: "View", name: "Zoom in", keys: "= Ctrl+=", when: inLevel, run: func() { e.view.zoomAt(ui.Middle(e.view.area), 1) }},
		{menu: "View", name: "Zoom out", keys: "- Ctrl+-", when: inLevel, run: func() { e.view.zoomAt(ui.Middle(e.view.area), -1) }},
		{menu: "View", name: "Fit the level", keys: "0 Ctrl+0", icon: ui.IconScale, when: inLevel, run: func() { e.view.fit(e.level.Header.Bounds(), zooms()[0]) }},
		{menu: "View", name: "Go to the selection", keys: "F", icon: ui.IconTarget, when: entities, run: e.showSelection},
		toggle("Grid", "H", ui.IconGrid, &e.view.grid),
		toggle("Snap", "S", ui.IconMagnet, &e.view.snap),
		toggle("Lighting", "K", ui.IconSun, &e.view.lit),
		toggle("Animation", "A", ui.IconSpark, &e.view.moving),
		toggle("Outlines", "O", ui.IconBox, &e.view.outlines),
		toggle("Jump arc", "J", ui.IconArc, &e.view.arc),
		toggle("Trail of the last run", "T", ui.IconPath, &e.view.trail),
		toggle("Problems", "F8", ui.IconWarning, &e.checks.shown),

		{menu: "Play", name: "Play", keys: "F5", icon: ui.IconPlay, when: editing, run: func() { e.play(preview.Start{}) }},
		{menu: "Play", name: "Play from the cursor", keys: "F6", icon: ui.IconPlayHere, when: inLevel, run: func() { e.play(preview.Start{From: new(e.cursor())}) }},
		{menu: "Play", name: "Preview the event", icon: ui.IconBolt, run: func() { e.play(preview.Start{Event: e.selection[0]}) },
			when: func() bool { return entities() && e.has(e.selection[0], "event") }},
		{menu: "Play", name: "Stop", keys: "Escape F5 F6", icon: ui.IconStop, when: func() bool { return e.playing != nil }, run: e.stop},

		{menu: "Help", name: "Command palette…", keys: "Ctrl+P Ctrl+K Ctrl+Shift+P", icon: ui.IconSearch, when: opened, run: e.showPalette},
		{menu: "Help", name: "Keys", keys: "F1", when: func() bool { return e.playing == nil }, run: e.showKeys},
	}
	for i, t := range tools() {
		all = append(all, command{menu: "Tools", name: t.name, keys: t.key, icon: t.icon, when: inLevel,
			run: func() { e.useTool(tool(i)) }, on: func() bool { return e.tool == tool(i) }})
	}
	for i, kind := range layerKinds() {
		all = append(all, command{menu: "Level", name: kind.command, icon: kind.icon, when: inLevel, run: func() { e.addLayer(kind.kind) }, apart: i == 0})
	}
	for i, name := range tabNames() {
		all = append(all, command{menu: "View", name: name + " panel", keys: string(rune('1' + i)), when: editing, run: func() { e.tab = tab(i) }, apart: i == 0})
	}
	for i, way := range []image.Point{{X: -1}, {X: 1}, {Y: -1}, {Y: 1}} {
		key := [...]string{"Left", "Right", "Up", "Down"}[i]
		all = append(all, command{name: "Nudge " + strings.ToLower(key), keys: key + " Shift+" + key, when: chosen, run: func() { e.nudge(way) }})
	}
	return all
}

func (c command) key() string { first, _, _ := strings.Cut(c.keys, " "); return first }

func (e *editor) command(name string) command {
	return e.commands[slices.IndexFunc(e.commands, func(c command) bool { return c.name == name })]
}

// action returns what runs a command, or nil while it does not apply.
func (e *editor) action(c command) func() {
	if !c.when() {
		return nil
	}
	return func() {
		if c.when() && (c.midDrag || !e.Dragging()) {
			c.run()
			e.Refresh()
		}
	}
}

func (e *editor) press(chord string) {
	for _, c := range e.commands {
		if run := e.action(c); run != nil && slices.Contains(strings.Fields(c.keys), chord) {
			run()
			return
		}
	}
}

func (e *editor) item(c command) ui.Item {
	return ui.Item{Label: c.name, Note: c.key(), Icon: c.icon, Checked: c.on != nil && c.on(), Run: e.action(c)}
}

func (e *editor) items(names ...string) (items []ui.Item) {
	for _, name := range names {
		items = append(items, e.item(e.command(name)))
	}
	return items
}

func (e *editor) menuItems(menu string) (items []ui.Item) {
	for _, c := range e.commands {
		if c.menu == menu && c.apart {
			items = append(items, ui.Item{})
		}
		if c.menu == menu {
			items = append(items, e.item(c))
		}
	}
	return items
}

// button returns a command's button, with words or only its icon.
func (e *editor) button(name, words string, style ui.Style) *ui.Control {
	c := e.command(name)
	if c.on != nil && c.on() {
		style = ui.Chosen
	}
	return e.Button(name, c.icon, words, style, e.action(c)).Tipped(name + ui.If(c.keys == "", "", " ("+c.key()+")"))
}

func (e *editor) showPalette() {
	var items []ui.Item
	for _, c := range e.commands {
		if c.when() {
			items = append(items, e.item(c))
		}
	}
	for _, item := range e.levelItems() {
		item.Label = "Open " + item.Label
		items = append(items, item)
	}
	e.Menu(image.Rectangle{}, items)
}

func (e *editor) showKeys() {
	line := func(what, keys string) ui.Node {
		name, chord := e.Label(what, ui.Plain, ui.Ink), e.Label(keys, ui.Small, ui.Accent)
		name.Height, chord.Height = 20, 20
		return e.Row(8, ui.Grow(name), chord)
	}
	e.Popup(image.Rectangle{}, func() ui.Node {
		column := func(menus ...string) (rows []ui.Node) {
			for _, menu := range menus {
				rows = append(rows, e.Heading(menu))
				for _, c := range e.commands {
					if c.menu == menu && c.keys != "" {
						rows = append(rows, line(strings.TrimSuffix(c.name, "…"), c.key()))
					}
				}
			}
			return rows
		}
		mouse := []ui.Node{
			e.Heading("Mouse"), line("Pan", "Middle or Space drag"), line("Zoom", "Wheel"), line("Erase", "Right drag"),
			line("Pick a tile", "Alt click"), line("Add to selection", "Shift click"), line("Drag a copy", "Alt drag"),
			line("Ignore snap", "Ctrl drag"), line("Remove a point", "Right click"), line("Nudge", "Arrows"),
		}
		var columns []ui.Node
		for _, rows := range [][]ui.Node{column("File", "Play", "Help"), column("Edit"), column("View"), append(column("Tools"), mouse...)} {
			columns = append(columns, e.Box(ui.Clear, 0, 0, e.Column(0, rows...)).Wide(200))
		}
		return e.Box(ui.Clear, 18, 12, e.Column(6, e.Label("Keys", ui.Large, ui.Ink), e.Row(24, columns...)))
	})
}
