package form

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// VecOf reads a point, written as a pair or as a table.
func VecOf(v value.Value) geom.Vec {
	if len(v.Items) == 2 {
		return geom.V(v.Items[0].Number, v.Items[1].Number)
	}
	x, _ := v.Get("x")
	y, _ := v.Get("y")
	return geom.V(x.Number, y.Number)
}

// Pair writes a point.
func Pair(p geom.Vec) value.Value { return value.List(value.Number(p.X), value.Number(p.Y)) }

func (f *Form) pair(field *schema.Field, slot Slot, p geom.Vec, set func(geom.Vec)) ui.Node {
	return f.Table(2, 3,
		f.Number(slot.ID+"/0", p.X, slot.Mixed, limits(field, false), func(n float64) { set(geom.V(n, p.Y)) }),
		f.Number(slot.ID+"/1", p.Y, slot.Mixed, limits(field, false), func(n float64) { set(geom.V(p.X, n)) }))
}

func (f *Form) vector(field *schema.Field, slot Slot) ui.Node {
	return f.pair(field, slot, VecOf(slot.Value), func(p geom.Vec) { slot.Set(Pair(p)) })
}

// span edits a least and a most, each of which pushes the other along.
func (f *Form) span(field *schema.Field, slot Slot) ui.Node {
	var was geom.Vec
	if items := slot.Value.Items; len(items) > 0 {
		was = geom.V(items[0].Number, items[len(items)-1].Number)
	}
	return f.pair(field, slot, was, func(p geom.Vec) {
		slot.Set(Pair(ui.If(p.X != was.X, geom.V(p.X, max(p.X, p.Y)), geom.V(min(p.X, p.Y), p.Y))))
	})
}

// Item returns the slot of one of a list's items.
func (s Slot) Item(i int) Slot {
	return Slot{ID: s.ID + "." + strconv.Itoa(i), Value: s.Value.Items[i], Mixed: s.Mixed, Set: func(v value.Value) {
		s.Set(value.List(slices.Replace(slices.Clone(s.Value.Items), i, i+1, v)...))
	}}
}

// Remove takes an item out of a list.
func (s Slot) Remove(i int) { s.Set(value.List(slices.Delete(slices.Clone(s.Value.Items), i, i+1)...)) }

// Append adds an item to a list.
func (s Slot) Append(v value.Value) { s.Set(value.List(append(slices.Clone(s.Value.Items), v)...)) }

// fresh returns a new item for a list.
func fresh(t *schema.Type, items []value.Value) value.Value {
	switch {
	case t.Go == reflect.TypeFor[geom.Vec]() && len(items) > 0:
		return Pair(VecOf(items[len(items)-1]).Add(geom.V(32, 0)))
	case t.Go == reflect.TypeFor[geom.Vec]():
		return Pair(geom.V(32, 0))
	case t.Kind == schema.Struct:
		return value.Table()
	case t.Choices != nil:
		unused := slices.IndexFunc(t.Choices, func(name string) bool { return !slices.ContainsFunc(items, value.Text(name).Equal) })
		return value.Text(t.Choices[max(unused, 0)])
	}
	return t.Encode(reflect.New(t.Go).UnsafePointer())
}

func (f *Form) removable(row ui.Node, id string, remove func()) ui.Node {
	return f.Row(0, ui.Grow(row), f.Column(0, f.Tool(id+"/remove", ui.IconCross, "Remove", remove).Wide(20)))
}

func (f *Form) list(label, tip string, field *schema.Field, t *schema.Type, slot Slot) ui.Node {
	items := slot.Value.Items
	add := f.Tool(slot.ID+"/add", ui.IconPlus, "Add one", func() {
		f.Unfold(slot.ID)
		slot.Append(fresh(t.Elem, items))
	})
	return f.Fold(slot.ID, fmt.Sprintf("%s (%d)", label, len(items)), tip, false, func() (rows []ui.Node) {
		for i := range items {
			item, name := slot.Item(i), strconv.Itoa(i+1)
			row := f.Field(name, field, t.Elem, item)
			if t.Elem.Go == reflect.TypeFor[geom.Vec]() {
				row = f.Row(2, f.Label(name, ui.Plain, ui.Soft).Wide(24), ui.Grow(f.vector(field, item)))
			}
			rows = append(rows, f.removable(row, item.ID, func() { slot.Remove(i) }))
		}
		return rows
	}, add, f.resetter(slot))
}

func (f *Form) table(label, tip string, field *schema.Field, t *schema.Type, slot Slot) ui.Node {
	members := slot.Value.Members
	return f.Fold(slot.ID, fmt.Sprintf("%s (%d)", label, len(members)), tip, false, func() (rows []ui.Node) {
		for _, m := range members {
			set := func(v value.Value) { slot.Set(With(slot.Value, m.Name, v)) }
			item := Slot{ID: slot.ID + "." + m.Name, Value: m.Value, Set: set}
			rows = append(rows, f.removable(f.Field(m.Name, field, t.Elem, item), item.ID, func() { set(value.Value{}) }))
		}
		return append(rows, f.Kit.Field(slot.ID+"/add", "", "Type a name to add one", func(name string) {
			if _, taken := slot.Value.Get(name); !taken {
				slot.Set(With(slot.Value, name, fresh(t.Elem, nil)))
			}
		}))
	}, f.resetter(slot))
}
