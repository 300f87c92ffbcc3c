package editor

import (
	"image"
	"reflect"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/sprites"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// palette is what is chosen in the left-hand panel.
type palette struct {
	query, thing string
	tileset      int
}

// thing is something to place: a prefab, or a bare entity with some components.
type thing struct {
	label, prefab, tip string
	components         []string
	settings           []value.Member // by path
}

func basics() []thing {
	number := func(path string, n float64) value.Member { return value.Member{Name: path, Value: value.Number(n)} }
	points := func(path string, all ...geom.Vec) value.Member {
		list := value.List()
		for _, p := range all {
			list.Items = append(list.Items, form.Pair(p))
		}
		return value.Member{Name: path, Value: list}
	}
	text := func(path, words string) value.Member { return value.Member{Name: path, Value: value.Text(words)} }
	stone := text("sprite.color", "#8a93ad")
	return []thing{
		{label: "Light", tip: "A lamp that casts shadows", components: []string{"light"}},
		{label: "Event", tip: "A trigger that runs a list of steps", components: []string{"event", "trigger"}, settings: []value.Member{number("trigger.height", 48)}},
		{label: "Exit", tip: "The level's goal, or the way to another", components: []string{"exit"}, settings: []value.Member{number("exit.height", 32)}},
		{label: "Platform", tip: "A solid that moves along a path", components: []string{"solid", "sprite", "path"},
			settings: []value.Member{number("solid.width", 48), number("solid.height", 8), points("path.points", geom.V(64, 0)), stone}},
		{label: "Polygon", tip: "A solid of any outline", components: []string{"solid", "sprite"},
			settings: []value.Member{points("solid.points", geom.V(-24, 0), geom.V(0, -24), geom.V(24, 0)), stone}},
		{label: "Crate", tip: "A rigid body", components: []string{"body", "sprite"}, settings: []value.Member{text("sprite.color", "#b5834f")}},
		{label: "Rope", tip: "A string of links", components: []string{"rope"}},
		{label: "Particles", tip: "An emitter", components: []string{"emitter"}, settings: []value.Member{text("emitter.effect", "fire")}},
		{label: "Room", tip: "Holds the camera while the player is inside", components: []string{"room"}, settings: []value.Member{number("room.width", 320), number("room.height", 176)}},
		{label: "Checkpoint", tip: "Where the player comes back", components: []string{"checkpoint"}},
		{label: "Hazard", tip: "A box that hurts", components: []string{"hazard"}},
		{label: "Empty", tip: "A point to refer to, or to add components to"},
	}
}

func (e *editor) prefabs() (all []thing) {
	for _, name := range e.project.Prefabs() {
		all = append(all, thing{label: name, prefab: name, tip: name})
	}
	// Those with a picture come first, and so before Bound's own.
	plain := func(t thing) int { return ui.If(e.thumbnail(t).picture == nil, 1, 0) }
	slices.SortStableFunc(all, func(a, b thing) int { return plain(a) - plain(b) })
	return all
}

func (e *editor) chosenThing() thing {
	all := append(e.prefabs(), basics()...)
	return all[max(slices.IndexFunc(all, func(t thing) bool { return t.label == e.palette.thing }), 0)]
}

// mark returns the icon and colour of whatever has some components.
func mark(has func(component string) bool) (ui.Icon, ui.Color) {
	for _, m := range []struct {
		component string
		icon      ui.Icon
		tint      ui.Color
	}{
		{"character", ui.IconEntity, ui.Ink}, {"exit", ui.IconFlag, ui.Green}, {"event", ui.IconBolt, ui.Violet}, {"room", ui.IconCamera, ui.Blue},
		{"light", ui.IconBulb, ui.Accent}, {"emitter", ui.IconSpark, ui.Accent}, {"gun", ui.IconBullets, ui.Red}, {"hazard", ui.IconWarning, ui.Red},
		{"checkpoint", ui.IconSave, ui.Green}, {"path", ui.IconPath, ui.Blue}, {"rope", ui.IconLine, ui.Violet}, {"joint", ui.IconLine, ui.Violet},
		{"body", ui.IconBox, ui.Soft}, {"solid", ui.IconTerrain, ui.Soft}, {"trigger", ui.IconMarquee, ui.Violet}, {"sprite", ui.IconImage, ui.Soft},
	} {
		if has(m.component) {
			return m.icon, m.tint
		}
	}
	return ui.IconTarget, ui.Soft
}

func (e *editor) hasIn(w *ecs.World, entity ecs.Entity, component string) bool {
	kind := e.project.Game.Stage.Library.Prefabs.Kinds.Named(component)
	return kind != nil && w.Alive(entity) && w.Untyped(engine.Key{}).Get(kind, entity) != nil
}

func (e *editor) has(id document.ID, component string) bool {
	return e.hasIn(e.pictures.preview.Scene().World, e.pictures.preview.Entity(id), component)
}

func (e *editor) markOf(id document.ID) (ui.Icon, ui.Color) {
	return mark(func(component string) bool { return e.has(id, component) })
}

func hasArea(t *schema.Type) bool {
	return slices.ContainsFunc(t.Fields, func(f *schema.Field) bool { return f.Owner == reflect.TypeFor[components.Area]() })
}

// thumbnail is how a thing looks: a frame of its sprite, or else an icon.
type thumbnail struct {
	picture *ebiten.Image
	pivot   geom.Vec
	icon    ui.Icon
	tint    ui.Color
}

func (e *editor) thumbnail(t thing) (look thumbnail) {
	catalog := e.project.Game.Stage.Library.Prefabs
	if catalog.Named(t.prefab) == nil {
		look.icon, look.tint = mark(func(component string) bool { return slices.Contains(t.components, component) })
		return look
	}
	w, template := catalog.Template(catalog.Named(t.prefab))
	look.icon, look.tint = mark(func(component string) bool { return e.hasIn(w, template, component) })
	if sprite := ecs.Get[components.Sprite](w, template); sprite != nil {
		look.tint, look.pivot = ui.Of(sprite.Color), geom.V(sprite.PivotX, sprite.PivotY)
		if sheet := e.image(sprite.Image); sheet != nil {
			grid := sprites.Grid{Width: sprite.FrameWidth, Height: sprite.FrameHeight, Spacing: sprite.FrameSpacing, Margin: sprite.FrameMargin}
			if frame, _ := grid.Cell(sheet.Bounds().Size(), sprite.Frame); frame.Overlaps(sheet.Bounds()) {
				look.picture = sheet.SubImage(frame).(*ebiten.Image)
			}
		}
	}
	return look
}

func (e *editor) paintThumbnail(t thing, r image.Rectangle) {
	if look := e.thumbnail(t); look.picture != nil {
		e.Picture(look.picture, ui.Fit(look.picture.Bounds().Size(), r), look.tint)
	} else {
		e.IconAt(look.icon, ui.Middle(r), 22, look.tint)
	}
}

func (e *editor) paintGhost(t thing, at geom.Vec) {
	if look := e.thumbnail(t); look.picture != nil {
		size := ui.Vec(look.picture.Bounds().Size())
		corner := e.view.toWorld(at).Sub(geom.V(size.X*look.pivot.X, size.Y*look.pivot.Y))
		e.Picture(look.picture, e.view.box(geom.Rect{Min: corner, Max: corner.Add(size)}), look.tint.Fade(0.65))
	} else {
		e.IconAt(look.icon, at.Sub(geom.V(0, float64(e.Px(14)))), 20, look.tint)
	}
	e.Dot(at, 2.5, ui.White)
}

// tile is a square of a palette, with a name under its picture.
func (e *editor) tile(id, label, tip string, chosen bool, picture func(image.Rectangle), click func()) ui.Node {
	c := e.Control(id, 40, 62).Tipped(tip)
	c.Click = click
	c.Paint = func(r image.Rectangle, hot bool) {
		if e.Round(r, ui.If(chosen, ui.Accent, ui.If(hot, ui.Hover, ui.Raised))); chosen {
			e.Round(r.Inset(e.Px(1.5)), ui.Raised)
		}
		r = r.Inset(e.Px(2))
		picture(image.Rect(r.Min.X+e.Px(3), r.Min.Y+e.Px(3), r.Max.X-e.Px(3), r.Max.Y-e.Px(17)))
		r.Min.Y = r.Max.Y - e.Px(17)
		e.Text(label, ui.Small, r, 0.5, ui.If(chosen, ui.Accent, ui.Ink))
	}
	return c
}

func (e *editor) palettePanel() ui.Node {
	var rows []ui.Node
	switch {
	case !e.onCells():
		rows = e.thingsPalette()
	case e.layer.Kind == levels.Tiles:
		rows = e.tilesPalette()
	default:
		rows = e.terrainPalette()
	}
	paint := e.Button("palette/paint", ui.IconBrush, "Paint", ui.If(e.onCells(), ui.Chosen, ui.Flat), e.action(e.command("Brush")))
	place := e.Button("palette/place", ui.IconEntity, "Entities", ui.If(e.onCells(), ui.Flat, ui.Chosen), e.action(e.command("Select entities")))
	return e.Column(0, e.Box(ui.Clear, 8, 6, e.Table(2, 2, paint, place)),
		ui.Grow(e.Scroll(ui.If(e.onCells(), "palette/cells", "palette/things"), 0, e.Box(ui.Clear, 8, 2, e.Column(4, append(rows, e.Gap(4))...)))))
}

func (e *editor) thingsPalette() []ui.Node {
	rows := []ui.Node{e.Search("palette/search", e.palette.query, "Search", func(query string) { e.palette.query = query })}
	chosen := e.chosenThing().label
	for i, group := range [][]thing{e.prefabs(), basics()} {
		var tiles []ui.Node
		for _, t := range group {
			if ui.Matches(t.label+" "+t.tip, e.palette.query) {
				tiles = append(tiles, e.tile("thing/"+t.label, t.label, t.tip, e.tool == placeTool && t.label == chosen,
					func(r image.Rectangle) { e.paintThumbnail(t, r) }, func() { e.palette.thing = t.label; e.useTool(placeTool) }))
			}
		}
		if len(tiles) > 0 {
			rows = append(rows, e.Heading([...]string{"Prefabs", "Basics"}[i]), e.Table(3, 4, tiles...))
		}
	}
	return rows
}
