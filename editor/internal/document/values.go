package document

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// Values are shared with the history, so nothing here changes one in place.

func with(table value.Value, key string, v value.Value) value.Value {
	members := slices.Clone(table.Members)
	if i := slices.IndexFunc(members, func(m value.Member) bool { return m.Name == key }); i >= 0 {
		members[i].Value = v
		return value.Table(members...)
	}
	return value.Table(append(members, value.Member{Name: key, Value: v})...)
}

func without(table value.Value, key string) value.Value {
	return value.Table(slices.DeleteFunc(slices.Clone(table.Members), func(m value.Member) bool { return m.Name == key })...)
}

// child returns a table's member, or a list's item by its index.
func child(v value.Value, key string) (value.Value, bool) {
	if i, err := strconv.Atoi(key); v.Kind == value.KindList && err == nil && i >= 0 && i < len(v.Items) {
		return v.Items[i], true
	}
	return v.Get(key)
}

// childType returns the type of a part of another, and its field if it is one. Both may be nil.
func childType(t *schema.Type, key string) (*schema.Type, *schema.Field) {
	if t == nil {
		return nil, nil
	}
	for _, field := range t.Fields {
		if field.Name == key {
			return field.Type, field
		}
	}
	return t.Elem, nil
}

func isStruct(t *schema.Type) bool { return t != nil && t.Kind == schema.Struct }

// named spells out a struct that is written as a list, such as the point [3, 4].
func named(t *schema.Type, v value.Value) value.Value {
	if !isStruct(t) || v.Kind != value.KindList || len(v.Items) > len(t.Fields) {
		return v
	}
	table := value.Table()
	for i, item := range v.Items {
		table = with(table, t.Fields[i].Name, item)
	}
	return table
}

// rewrite returns a value with each name of some kind, such as "level" or "entity", passed through change.
func rewrite(t *schema.Type, asset string, v value.Value, kind string, change func(string) string) value.Value {
	switch {
	case t == nil:
	case v.Kind == value.KindText && v.Text != "" && (asset == kind || kind == "entity" && t.Kind == schema.Entity):
		v.Text = change(v.Text)
	case v.Kind == value.KindList && t.Elem != nil:
		v.Items = slices.Clone(v.Items)
		for i, item := range v.Items {
			v.Items[i] = rewrite(t.Elem, asset, item, kind, change)
		}
	case v.Kind == value.KindTable:
		v.Members = slices.Clone(v.Members)
		for i, m := range v.Members {
			inner, field := childType(t, m.Name)
			if field != nil {
				asset = field.Asset
			}
			v.Members[i].Value = rewrite(inner, asset, m.Value, kind, change)
		}
	}
	return v
}

func renaming(names map[string]string) func(string) string {
	return func(name string) string { return cmp.Or(names[name], name) }
}

// writable reports whether a file can hold a value.
func writable(v value.Value) bool {
	return v.Kind != value.KindEntity && !math.IsNaN(v.Number) && !math.IsInf(v.Number, 0) && utf8.ValidString(v.Text) &&
		!slices.ContainsFunc(v.Items, func(item value.Value) bool { return !writable(item) }) &&
		!slices.ContainsFunc(v.Members, func(m value.Member) bool { return !writable(m.Value) })
}

// unplaced drops the lines from problems, which mean nothing for what is not yet in a file.
func unplaced(err error) (plain error) {
	for _, problem := range fault.Split(err) {
		plain = errors.Join(plain, errors.New(problem.Message))
	}
	return plain
}
