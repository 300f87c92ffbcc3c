package editor

import (
	"fmt"
	"image"
	"reflect"
	"slices"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/particles"
)

// mostListed is how many entities the panel lists while none is selected.
const mostListed = 100

// names lists what a field that names some kind of thing can choose from.
func (e *editor) names(kind string) (names []string) {
	s := e.project.Game.Stage
	switch kind {
	case "image":
		names = append(s.Assets.List(".png", ".jpg", ".jpeg", ".gif", ".webp", ".ase", ".aseprite"), s.Assets.DefinedImages()...)
	case "shader":
		names = s.Assets.List(".kage")
	case "level":
		names = e.project.Levels()
	case "prefab":
		names = e.project.Prefabs()
	case "effect":
		names = append(e.project.Effects(), particles.Presets()...)
	case "pattern":
		names = append(s.Library.Bullets.Patterns(), s.Assets.List(".xml")...)
	case "entity":
		for _, entity := range e.level.Entities() {
			names = append(names, ui.If(entity.Name != "", entity.Name, entity.Prefab))
		}
	}
	return slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(names))), func(name string) bool { return name == "" })
}

func (e *editor) inspector() []ui.Node {
	if len(e.selection) == 0 {
		return e.entityList()
	}
	source := e.level.EntityForm(e.selection...)
	first, _ := e.level.Entity(e.selection[0])
	slot := func(name string) form.Slot { return e.slot(source, "entity", name) }
	var own, parts, rest []ui.Node
	for _, field := range source.Fields("") {
		switch {
		case field.Type == nil:
			own = append(own, e.form.Loose(field.Name, slot(field.Name)))
		case field.Type.Kind == schema.Struct:
			parts = append(parts, e.componentFold(source, field))
		case !slices.Contains([]string{"name", "x", "y", "layer"}, field.Name):
			rest = append(rest, e.form.Field(field.Label(), field.Spec, field.Type, slot(field.Name)))
		}
	}
	name, x, y := slot("name"), slot("x"), slot("y")
	number := func(s form.Slot, unit string) ui.Node {
		return e.Number(s.ID, s.Value.Number, s.Mixed, ui.Range{Min: -1e7, Max: 1e7, Unit: unit}, func(n float64) { s.Set(value.Number(n)) })
	}
	rows := []ui.Node{e.entityTitle(first)}
	if len(e.selection) == 1 {
		rows = append(rows, e.line("Name", "What scripts, steps and other entities call it", e.Field(name.ID, name.Value.Text, "None", func(words string) { name.Set(value.Text(words)) })))
	}
	rows = append(rows, e.line("Position", "The middle of its feet", e.Table(2, 3, number(x, "x"), number(y, "y"))), e.layerChoice(first))
	rows = append(append(rows, own...), e.form.Fold("entity/transform", "Transform", "Rotation, scale and order", false, func() []ui.Node { return rest }))
	return append(append(rows, parts...), e.Gap(2), e.addComponentButton(source),
		e.Field("entity/value", "", "Add a value for scripts: name = value", func(words string) { e.try(setOwnValue(source, words)) }))
}

// setOwnValue takes "name = value". A value that is no number or flag is text.
func setOwnValue(source document.Form, words string) error {
	name, given, found := strings.Cut(words, "=")
	if !found || strings.Contains(name, ".") {
		return fmt.Errorf("write a name and a value, such as coins = 3, not %q", words)
	}
	v, err := value.ParseJSON("", given)
	if err != nil || v.Kind == value.KindNone {
		v = value.Text(strings.TrimSpace(given))
	}
	return source.Set(strings.TrimSpace(name), v)
}

func (e *editor) entityList() []ui.Node {
	all := e.level.Entities()
	rows := []ui.Node{e.Paragraph("Select an entity to see its components.", textWidth, ui.Faint),
		e.Heading(fmt.Sprintf("In this level: %d", len(all)), e.button("Find an entity…", "", ui.Flat))}
	var list []ui.Node
	for _, entity := range all[:min(len(all), mostListed)] {
		list = append(list, e.Entry(fmt.Sprint("listed/", entity.ID), e.entityItem(entity), false))
	}
	return append(rows, e.Column(0, list...))
}

func (e *editor) entityTitle(first document.Entity) ui.Node {
	picture := e.Control("", 36, 36)
	picture.Paint = func(r image.Rectangle, _ bool) {
		if e.Round(r, ui.Well); first.Prefab != "" {
			e.paintThumbnail(thing{prefab: first.Prefab}, r.Inset(e.Px(2)))
		} else {
			icon, tint := e.markOf(first.ID)
			e.IconAt(icon, ui.Middle(r), 20, tint)
		}
	}
	title := ui.If(len(e.selection) > 1, fmt.Sprintf("%d entities", len(e.selection)), first.Label())
	script := e.Tool("entity/script", ui.IconCode, "Open its script in your own editor", func() { e.openScript(first.Prefab) })
	return e.Row(8, picture, ui.Grow(e.Label(title, ui.Large, ui.Ink).Wide(40)), e.Box(ui.Clear, 0, 6, e.Row(2, script, e.button("Delete", "", ui.Flat))))
}

func (e *editor) layerChoice(first document.Entity) ui.Node {
	mixed := slices.ContainsFunc(e.selection, func(id document.ID) bool { other, _ := e.level.Entity(id); return other.Layer != first.Layer })
	return e.line("Layer", "", e.Choice("entity.layer", ui.If(mixed, "—", first.Layer.Name), func() (items []ui.Item) {
		for _, layer := range slices.Backward(e.level.Layers) {
			if layer.Kind == levels.Entities {
				items = append(items, ui.Item{Label: layer.Name, Checked: layer == first.Layer && !mixed, Run: func() { e.try(e.level.MoveToLayer(e.selection, layer)) }})
			}
		}
		return items
	}).Wide(40))
}

func (e *editor) describe(component string) string {
	return form.Sentence(e.form.Comments.Component(e.project.Game.Stage.Library.Prefabs.Kinds.Named(component)))
}

func (e *editor) componentFold(source document.Form, field document.Field) ui.Node {
	slot := e.slot(source, "entity", field.Path)
	rows := func() []ui.Node { return e.form.Fields(field.Type, slot) }
	if isEvent(field.Type) {
		rows = func() []ui.Node { return e.eventRows(source) }
	}
	remove := e.Tool(slot.ID+"/remove", ui.IconCross, "Remove this component", func() { e.try(source.RemoveComponent(field.Name)) })
	// The long ones start shut, so that the rest can be seen.
	open := len(field.Type.Fields) <= 14 && field.Name != "animation" && field.Name != "states"
	return e.form.Fold(slot.ID, field.Label(), e.describe(field.Name), open, rows, e.overrideMark(field.Overridden), remove)
}

func (e *editor) overrideMark(overridden bool) ui.Node {
	dot := e.Control("", 20, 1)
	dot.Paint = func(r image.Rectangle, _ bool) { e.Dot(ui.Middle(r), 3, ui.If(overridden, ui.Accent, ui.Clear)) }
	return dot
}

func (e *editor) addComponentButton(source document.Form) ui.Node {
	button := e.Button("entity/add", ui.IconPlus, "Add a component", ui.Solid, nil)
	button.Click = func() {
		var items []ui.Item
		for _, name := range e.project.Components() {
			if slices.ContainsFunc(e.selection, func(id document.ID) bool { return !e.has(id, name) }) {
				icon, _ := mark(func(component string) bool { return component == name })
				items = append(items, ui.Item{Label: form.Title(name), Icon: ui.If(icon == ui.IconTarget, "", icon), Tip: e.describe(name), Run: func() {
					e.form.Unfold("entity." + name)
					e.try(source.AddComponent(name))
				}})
			}
		}
		e.Menu(button.Rect(), items)
	}
	return button
}

func isEvent(t *schema.Type) bool { return t.Go == reflect.TypeFor[components.Event]() }

// relevantRows returns the rows of a struct's fields that matter, given the rest.
func (e *editor) relevantRows(source document.Form, path string, skip string) (rows []ui.Node) {
	for _, field := range source.Fields(path) {
		if field.Name != skip && field.Spec != nil {
			slot := e.slot(source, "entity", field.Path)
			slot.Reset = ui.If(path == "event", slot.Reset, nil)
			rows = append(rows, e.form.Field(field.Label(), field.Spec, field.Type, slot))
		}
	}
	return rows
}

func (e *editor) eventRows(source document.Form) []ui.Node {
	rows, steps := e.relevantRows(source, "event", "steps"), source.Fields(document.StepsPath)
	for i, step := range steps {
		id, action := "step/"+step.Name, source.Get(step.Path+".action").Value.Text
		mover := func(to int) func() {
			return ui.If(to < 0 || to >= len(steps), nil, func() { e.try(source.Reorder(document.StepsPath, i, to)) })
		}
		head := []ui.Node{ui.Grow(e.Label(fmt.Sprintf("%d   %s", i+1, stepTitle(action)), ui.Strong, ui.Violet))}
		if action == string(components.StepCall) {
			head = append(head, e.Tool(id+"/script", ui.IconCode, "Open the script", func() { e.openScript(source.Get(step.Path + ".name").Value.Text) }))
		}
		head = append(head, e.Tool(id+"/up", ui.IconUp, "Earlier", mover(i-1)), e.Tool(id+"/down", ui.IconDown, "Later", mover(i+1)),
			e.Tool(id+"/remove", ui.IconCross, "Remove this step", func() { e.try(source.Remove(document.StepsPath, i)) }))
		rows = append(rows, e.Card(ui.Raised.Fade(0.55), 6, 4, e.Column(3, append([]ui.Node{e.Row(0, head...)}, e.relevantRows(source, step.Path, "action")...)...)))
	}
	add := e.Button("step/add", ui.IconPlus, "Add a step", ui.Solid, nil)
	add.Click = func() {
		e.Menu(add.Rect(), form.Options(components.Action("").Choices(), "", stepTitle, func(action string) {
			e.try(source.Insert(document.StepsPath, -1, document.NewStep(components.Action(action))))
		}))
	}
	return append(rows, e.Table(2, 4, add, e.button("Preview the event", "Preview", ui.Solid)))
}

func stepTitle(action string) string {
	return strings.NewReplacer("Go to", "Go to a level", "Call", "Call a Lua function", "Send", "Send an event", "Add flag", "Add to a flag",
		"Pan", "Pan the camera", " flag", " a flag").Replace(form.Title(action))
}
