// Package form makes the rows that edit a value, from its description in the schema. It knows no
// component, so a game's own get the same controls as Bound's.
package form

import (
	"cmp"
	"image"
	"reflect"
	"slices"
	"strings"

	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/reference"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/particles"
)

const labelWidth = 104

// Form holds what the rows need from the editor.
type Form struct {
	*ui.Kit
	Comments *reference.Comments
	// Names lists the assets of a kind, or for "entity", the level's named entities.
	Names func(kind string) []string
	// Pick has the designer click an entity, and passes on its name.
	Pick func(set func(name string))

	toggled map[string]bool // the folds that are not as they began
	keys    map[string]int  // the chosen key of each curve
}

// Slot is one value that can be edited.
type Slot struct {
	ID    string
	Value value.Value
	// Mixed says that several things are being edited, and they differ here.
	Mixed bool
	Set   func(value.Value)
	// Reset is nil unless the value overrides another.
	Reset func()
	// Member, if set, gives the slot of a table's member. Otherwise setting one sets the whole table.
	Member func(name string) Slot
}

func (s Slot) member(name string, t *schema.Type) Slot {
	if s.Member != nil {
		return s.Member(name)
	}
	inner, found := s.Value.Get(name)
	if f := t.Field(name); !found && f != nil {
		inner, _ = t.Encode(t.Defaults()).Get(name)
	}
	return Slot{ID: s.ID + "." + name, Value: inner, Mixed: s.Mixed, Set: func(v value.Value) { s.Set(With(s.Value, name, v)) }}
}

// With returns a table with a member set, or if that is nothing, removed.
func With(table value.Value, name string, v value.Value) value.Value {
	members := slices.Clone(table.Members)
	at := slices.IndexFunc(members, func(m value.Member) bool { return m.Name == name })
	if at < 0 {
		at, members = len(members), append(members, value.Member{Name: name})
	}
	if members[at].Value = v; v.Kind == value.KindNone {
		members = slices.Delete(members, at, at+1)
	}
	return value.Table(members...)
}

// Title turns run_speed into "Run speed".
func Title(name string) string {
	letters := []rune(strings.ReplaceAll(name, "_", " "))
	if len(letters) == 0 || name == "fxaa" {
		return strings.ToUpper(name)
	}
	return strings.ToUpper(string(letters[:1])) + string(letters[1:])
}

// Sentence starts a comment as a label would.
func Sentence(comment string) string {
	first, rest, _ := strings.Cut(comment, " ")
	return strings.TrimSpace(Title(first) + " " + rest)
}

// Fields returns the rows of a struct's settings: those named, or with no names, all.
func (f *Form) Fields(t *schema.Type, slot Slot, names ...string) (rows []ui.Node) {
	for _, field := range t.Fields {
		if field.Role == schema.Setting && (len(names) == 0 || slices.Contains(names, field.Name)) {
			rows = append(rows, f.Field(Title(field.Name), field, field.Type, slot.member(field.Name, t)))
		}
	}
	return rows
}

// Field returns the row of one value. Its type is the field's, or that of an item of the field.
func (f *Form) Field(label string, field *schema.Field, t *schema.Type, slot Slot) ui.Node {
	tip := label
	if field.Owner != nil {
		tip = cmp.Or(Sentence(f.Comments.Field(field)), label)
	}
	switch {
	case t.Go == reflect.TypeFor[particles.Curve](), t.Go == reflect.TypeFor[particles.Gradient]():
		return f.curve(label, tip, t, slot)
	case t.Go == reflect.TypeFor[particles.Range]():
		return f.Line(label, tip, slot, f.span(field, slot))
	case t.Go == reflect.TypeFor[geom.Vec]():
		return f.Line(label, tip, slot, f.vector(field, slot))
	case t.Kind == schema.Struct:
		return f.Fold(slot.ID, label, tip, false, func() []ui.Node { return f.Fields(t, slot) }, f.resetter(slot))
	case t.Kind == schema.List:
		return f.list(label, tip, field, t, slot)
	case t.Kind == schema.Map:
		return f.table(label, tip, field, t, slot)
	}
	return f.Line(label, tip, slot, f.scalar(field, t, slot))
}

// Line puts a label before a control, and marks the slot if it is an override.
func (f *Form) Line(label, tip string, slot Slot, control ui.Node) ui.Node {
	name := f.Label(label, ui.Plain, ui.If(slot.Reset != nil, ui.Accent, ui.Soft)).Wide(labelWidth).Tipped(tip)
	return f.Row(2, name, ui.Grow(control), f.resetter(slot))
}

func (f *Form) resetter(slot Slot) ui.Node {
	if slot.Reset == nil {
		return f.Control("", 20, 1)
	}
	return f.Tool(slot.ID+"/reset", ui.IconReset, "Reset to what it would be without this setting", slot.Reset).Wide(20)
}

// Unfold opens a Fold that begins shut.
func (f *Form) Unfold(id string) { f.toggle(id, true) }

func (f *Form) toggle(id string, to bool) {
	if f.toggled == nil {
		f.toggled = map[string]bool{}
	}
	f.toggled[id] = to
}

// Fold is a heading that shows or hides some rows.
func (f *Form) Fold(id, label, tip string, open bool, rows func() []ui.Node, tools ...ui.Node) ui.Node {
	if chosen, known := f.toggled[id]; known {
		open = chosen
	}
	head := f.Control(id+"/fold", 40, ui.RowHeight+2).Tipped(tip)
	head.Click = func() { f.toggle(id, !open) }
	head.Paint = func(r image.Rectangle, hot bool) {
		arrow, rest := ui.Cut(r, f.Px(22))
		f.Icon(ui.If(open, ui.IconDown, ui.IconRight), arrow, ui.If(hot, ui.White, ui.Soft))
		f.Text(label, ui.Strong, rest, 0, ui.If(hot, ui.White, ui.Ink))
	}
	top := f.Card(ui.Raised, 0, 0, f.Row(0, append([]ui.Node{ui.Grow(head)}, tools...)...))
	if !open {
		return top
	}
	return f.Column(3, top, f.Row(0, f.Gap(6), ui.Grow(f.Column(3, rows()...))), f.Gap(2))
}

func limits(field *schema.Field, whole bool) ui.Range {
	return ui.Range{Min: field.Min, Max: field.Max, Unit: field.Unit, Whole: whole}
}

func (f *Form) scalar(field *schema.Field, t *schema.Type, slot Slot) ui.Node {
	setText := func(words string) { slot.Set(value.Text(words)) }
	words := ui.If(slot.Mixed, "—", slot.Value.Text)
	switch {
	case t.Kind == schema.Number || t.Kind == schema.Integer:
		return f.Number(slot.ID, slot.Value.Number, slot.Mixed, limits(field, t.Kind == schema.Integer), func(n float64) { slot.Set(value.Number(n)) })
	case t.Kind == schema.Bool:
		check := f.Check(slot.ID, slot.Value.Bool && !slot.Mixed, func(on bool) { slot.Set(value.Bool(on)) })
		return f.Row(0, check, f.Label(ui.If(slot.Mixed, "Mixed", ""), ui.Small, ui.Faint))
	case t.Kind == schema.Color:
		colour, _ := geom.ParseColor(slot.Value.Text) // a wrong one is in the list of problems
		return f.Swatch(slot.ID, colour, func(c geom.Color) { setText(c.String()) })
	case t.Kind == schema.Entity || field.Asset == "entity":
		pick := f.Tool(slot.ID+"/pick", ui.IconTarget, "Pick it in the level", func() { f.Pick(setText) })
		return f.Row(2, ui.Grow(f.named(slot, words, "entity").Wide(40)), pick)
	case t.Choices != nil:
		return f.Choice(slot.ID, Title(words), func() []ui.Item { return Options(t.Choices, words, Title, setText) })
	case field.Asset != "":
		choose := f.Tool(slot.ID+"/choose", ui.IconDown, "Choose", nil)
		choose.Click = func() { f.Menu(choose.Rect(), Options(f.Names(field.Asset), words, strings.Clone, setText)) }
		return f.Row(2, ui.Grow(f.Kit.Field(slot.ID, words, "None", setText)), choose)
	}
	return f.Kit.Field(slot.ID, words, "", setText)
}

func (f *Form) named(slot Slot, words, kind string) *ui.Control {
	return f.Choice(slot.ID, words, func() []ui.Item {
		none := ui.Item{Label: "None", Run: func() { slot.Set(value.Value{}) }}
		return append([]ui.Item{none}, Options(f.Names(kind), words, strings.Clone, func(name string) { slot.Set(value.Text(name)) })...)
	})
}

// Options returns a menu of names, with one checked.
func Options(names []string, chosen string, label func(string) string, set func(string)) (items []ui.Item) {
	for _, name := range names {
		items = append(items, ui.Item{Label: label(name), Checked: name == chosen, Run: func() { set(name) }})
	}
	return items
}

// Loose returns the row of a value that no schema describes, such as a script's own field.
func (f *Form) Loose(name string, slot Slot) ui.Node {
	kind, editable := map[value.Kind]schema.Kind{value.KindBool: schema.Bool, value.KindNumber: schema.Number, value.KindText: schema.Text}[slot.Value.Kind]
	if !editable {
		kept := string(slot.Value.AppendJSON(nil))
		return f.Line(name, "Kept as it is in the file", slot, f.Label(kept, ui.Small, ui.Faint).Wide(40))
	}
	return f.Field(name, &schema.Field{Min: -1e15, Max: 1e15}, &schema.Type{Kind: kind}, slot)
}
