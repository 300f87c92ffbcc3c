package document

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// Form is what an inspector shows and edits: some entities, a layer's style, a level's lighting or a
// particle effect. It always reads the present values, so it can be kept.
//
// A path is keys and list indices, from 0, between dots: "x", "light.radius", "path.points.2.x". The
// empty path is the whole. Colours are texts such as "#ff8800", and entities are their names.
type Form struct {
	history  *History
	shape    func() *schema.Type
	subjects func() []subject
}

// subject is one of the things that a form edits together.
type subject struct {
	own, inherited value.Value
	refusal        error // why it cannot be edited now
	// check reports the problems of a version of own, or at least those under one key.
	check func(own value.Value, key string) error
	store func(own value.Value)
}

// Field is one row of an inspector.
type Field struct {
	Path, Name string
	// Type gives the kind, the choices and the type of items. It is nil for what the game does not
	// declare: a script's own value, or an unknown component.
	Type *schema.Type
	// Spec gives the range, unit and kind of asset, where there are any. An Asset of "entity" or "prefab"
	// is the name of one. It is nil for an item of a list.
	Spec *schema.Field
	// Value is in force, whether given, inherited or a default. Among several, it is the first one's.
	Value value.Value
	// Overridden says that Reset would change something; Mixed, that the entities differ.
	Overridden, Mixed bool
}

// node is a place in a subject.
type node struct {
	shape          *schema.Type
	spec           *schema.Field
	own, inherited value.Value
	given          bool
}

func (n node) at(key string) node {
	next := node{}
	next.shape, next.spec = childType(n.shape, key)
	next.own, next.given = child(n.own, key)
	next.own = named(next.shape, next.own)
	// A struct is inherited field by field; a list or a map, whole.
	if isStruct(n.shape) || !n.given {
		next.inherited, _ = child(n.inherited, key)
	}
	if isStruct(next.shape) && next.inherited.Kind != value.KindTable {
		next.inherited = next.shape.Encode(next.shape.Defaults())
	}
	return next
}

func (n node) value() value.Value {
	switch {
	case !n.given:
		return n.inherited
	case isStruct(n.shape):
		table := value.Table()
		for _, key := range n.keys() {
			table.Members = append(table.Members, value.Member{Name: key, Value: n.at(key).value()})
		}
		return table
	}
	return n.own
}

// keys lists the node's parts: the declared first, in their order.
func (n node) keys() (keys []string) {
	holder := n.own
	if isStruct(n.shape) {
		for _, field := range n.shape.Fields {
			own, given := n.own.Get(field.Name)
			_, inherited := n.inherited.Get(field.Name)
			removed := given && isStruct(field.Type) && own.Kind <= value.KindBool && !own.Bool
			if (given || inherited || field.Role == schema.Setting && !isStruct(field.Type)) && !removed {
				keys = append(keys, field.Name)
			}
		}
	} else if !n.given {
		holder = n.inherited
	}
	for i := range holder.Items {
		keys = append(keys, strconv.Itoa(i))
	}
	for _, m := range holder.Members {
		if _, field := childType(n.shape, m.Name); field == nil {
			keys = append(keys, m.Name)
		}
	}
	return keys
}

// replaced returns the node's own value with another at a path, or for nil with none there.
func (n node) replaced(path []string, v *value.Value) (value.Value, error) {
	holder, key, inner := n.own, path[0], n.at(path[0])
	if !n.given && !isStruct(n.shape) {
		holder = n.inherited
	}
	if v == nil && !inner.given {
		return holder, nil
	}
	if len(path) > 1 {
		if !n.given && !isStruct(n.shape) {
			inner.own, inner.given = inner.inherited, true
		}
		next, err := inner.replaced(path[1:], v)
		if err != nil {
			return holder, err
		}
		v = &next
	}
	if holder.Kind != value.KindList && (n.shape == nil || n.shape.Kind != schema.List) {
		if v == nil {
			return without(holder, key), nil
		}
		return with(holder, key, *v), nil
	}
	i, err := strconv.Atoi(key)
	if err != nil || i < 0 || i >= len(holder.Items) {
		return holder, fmt.Errorf("the list has no item %s", key)
	}
	if holder.Items = slices.Clone(holder.Items); v != nil {
		holder.Items[i] = *v
	}
	return holder, nil
}

func (f Form) find(s subject, path string) node {
	n := node{shape: f.shape(), own: s.own, inherited: s.inherited, given: true}
	for key := range strings.SplitSeq(path, ".") {
		if path != "" {
			n = n.at(key)
		}
	}
	return n
}

// Get returns the field at a path. With nothing to edit, it has no Value.
func (f Form) Get(path string) Field { return f.field(f.subjects(), path) }

func (f Form) field(subjects []subject, path string) Field {
	field := Field{Path: path, Name: path[strings.LastIndexByte(path, '.')+1:]}
	for i, s := range subjects {
		n := f.find(s, path)
		v := n.value()
		if i == 0 {
			field.Type, field.Spec, field.Value = n.shape, n.spec, v
		}
		field.Mixed = field.Mixed || !v.Equal(field.Value)
		field.Overridden = field.Overridden || n.given && !v.Equal(n.inherited)
	}
	return field
}

// Fields lists the parts of a struct, list or map that all the subjects have. For entities, those of ""
// are x, y, name and the like, then their components, whose Type is a Struct, then their scripts' values.
// Those of a step of an event, such as "event.steps.0", are only the ones that its action uses.
func (f Form) Fields(path string) (fields []Field) {
	var keys []string
	subjects := f.subjects()
	for i, s := range subjects {
		has := relevant(f.find(s, path))
		if i == 0 {
			keys = has
		}
		keys = slices.DeleteFunc(keys, func(key string) bool { return !slices.Contains(has, key) })
	}
	for _, key := range keys {
		fields = append(fields, f.field(subjects, strings.TrimPrefix(path+"."+key, ".")))
	}
	return fields
}

// Set gives every subject a value. It refuses one that brings a problem, in the words of `bound check`.
// Problems that were there already do not stand in the way.
func (f Form) Set(path string, v value.Value) error {
	return f.edit("Set "+path, path, true, func(node) (*value.Value, error) { return &v, nil })
}

// Reset goes back to the prefab's value, or the default.
func (f Form) Reset(path string) error {
	return f.edit("Reset "+path, path, false, func(node) (*value.Value, error) { return nil, nil })
}

// AddComponent gives one of Project.Components to the entities that lack it.
func (f Form) AddComponent(name string) error {
	if t, _ := childType(f.shape(), name); !isStruct(t) {
		return fmt.Errorf("there is no component %q", name)
	}
	return f.edit("Add "+name, name, false, func(n node) (*value.Value, error) {
		if n.own.Kind == value.KindTable {
			return &n.own, nil
		}
		return new(value.Table()), nil
	})
}

// RemoveComponent takes one away, even if it comes from the prefab. AddComponent brings that back.
func (f Form) RemoveComponent(name string) error {
	return f.editEach("Remove "+name, name, false, func(s subject) (*value.Value, error) {
		if inherited, _ := s.inherited.Get(name); inherited.Kind == value.KindTable {
			return new(value.Bool(false)), nil
		}
		return nil, nil
	})
}

// Insert puts an item into the list at a path, before an index; -1 is the end. The zero Value is an item
// with its defaults.
func (f Form) Insert(path string, index int, item value.Value) error {
	given := item.Kind != value.KindNone
	if t := f.Get(path).Type; !given && t != nil && t.Elem != nil {
		item = blank(t.Elem)
	}
	return f.editList("Add to "+path, path, given, func(items []value.Value) ([]value.Value, bool) {
		if index < 0 || index > len(items) {
			return append(items, item), true
		}
		return slices.Insert(items, index, item), true
	})
}

// Remove takes an item out of the list at a path.
func (f Form) Remove(path string, index int) error {
	return f.editList("Remove from "+path, path, true, func(items []value.Value) ([]value.Value, bool) {
		if index < 0 || index >= len(items) {
			return nil, false
		}
		return slices.Delete(items, index, index+1), true
	})
}

// Reorder gives an item of the list at a path another index.
func (f Form) Reorder(path string, from, to int) error {
	return f.editList("Reorder "+path, path, true, func(items []value.Value) ([]value.Value, bool) {
		if min(from, to) < 0 || max(from, to) >= len(items) {
			return nil, false
		}
		return moved(items, from, to), true
	})
}

func blank(t *schema.Type) value.Value {
	switch t.Kind {
	case schema.Number, schema.Integer:
		return value.Number(0)
	case schema.Bool:
		return value.Bool(false)
	case schema.Color:
		return value.Text("#ffffff")
	case schema.List:
		return value.List()
	case schema.Struct, schema.Map:
		return value.Table()
	}
	return value.Text(append(slices.Clone(t.Choices), "")[0])
}

func (f Form) editList(name, path string, checked bool, change func([]value.Value) ([]value.Value, bool)) error {
	return f.edit(name, path, checked, func(n node) (*value.Value, error) {
		list := n.value()
		if list.Kind != value.KindList && (n.shape == nil || n.shape.Kind != schema.List) {
			return nil, fmt.Errorf("%s is not a list", path)
		}
		items, ok := change(slices.Clone(list.Items))
		if !ok {
			return nil, fmt.Errorf("%s has no such item", path)
		}
		return new(value.List(items...)), nil
	})
}

func (f Form) edit(name, path string, checked bool, change func(node) (*value.Value, error)) error {
	return f.editEach(name, path, checked, func(s subject) (*value.Value, error) { return change(f.find(s, path)) })
}

// editEach edits all the subjects or none.
func (f Form) editEach(name, path string, checked bool, change func(subject) (*value.Value, error)) error {
	subjects, keys := f.subjects(), strings.Split(path, ".")
	if slices.Contains(keys, "") || len(keys) > value.MaxDepth/2 {
		return fmt.Errorf("%q is not the path of a field", path)
	}
	next := make([]value.Value, len(subjects))
	for i, s := range subjects {
		v, err := change(s)
		if v != nil && !writable(*v) {
			err = fmt.Errorf("%s cannot be %v", path, *v)
		}
		if err = errors.Join(err, s.refusal); err == nil {
			next[i], err = f.find(s, "").replaced(keys, v)
		}
		if err == nil {
			err = s.refuse(next[i], keys[0], checked)
		}
		if err != nil {
			return err
		}
	}
	defer f.history.group(name)()
	for i, s := range subjects {
		if !next[i].Equal(s.own) {
			s.store(next[i])
		}
	}
	return nil
}

// unsound is a problem that would leave a file unreadable, and so stops even an unchecked edit.
type unsound struct{ error }

// refuse returns the first problem that a version would add.
func (s subject) refuse(next value.Value, key string, checked bool) error {
	err := s.check(next, key)
	if fatal := (unsound{}); errors.As(err, &fatal) {
		return fatal.error
	}
	if err == nil || !checked {
		return nil
	}
	before := fault.Split(s.check(s.own, key))
	for _, problem := range fault.Split(err) {
		if !slices.ContainsFunc(before, func(known *fault.Error) bool { return known.Message == problem.Message }) {
			return errors.New(problem.Message)
		}
	}
	return nil
}
