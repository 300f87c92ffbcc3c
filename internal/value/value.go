// Package value is data on its way between a file or a script and a component: what JSON can say,
// with the order of keys and the line that each part came from.
package value

import (
	"slices"
	"strconv"
)

// Kind says which part of a Value is in use.
type Kind uint8

// The kinds of Value.
const (
	KindNone Kind = iota
	KindBool
	KindNumber
	KindText
	KindList
	KindTable
	KindEntity // a living entity, which only a script can give
)

// Value is nothing, a flag, a number, a text, a list or a table.
type Value struct {
	Kind    Kind
	Bool    bool
	Number  float64
	Text    string
	Items   []Value
	Members []Member
	Entity  uint64 // the bits of an ecs.Entity
	Line    int    // where it starts in its file; 0 when unknown
}

// Member is a named part of a table.
type Member struct {
	Name  string
	Value Value
}

// Bool returns a flag.
func Bool(b bool) Value { return Value{Kind: KindBool, Bool: b} }

// Number returns a number.
func Number(n float64) Value { return Value{Kind: KindNumber, Number: n} }

// Text returns a text.
func Text(s string) Value { return Value{Kind: KindText, Text: s} }

// List returns a list.
func List(items ...Value) Value { return Value{Kind: KindList, Items: items} }

// Table returns a table.
func Table(members ...Member) Value { return Value{Kind: KindTable, Members: members} }

// Get returns a table's member.
func (v Value) Get(name string) (Value, bool) {
	for _, m := range v.Members {
		if m.Name == name {
			return m.Value, true
		}
	}
	return Value{}, false
}

// Equal reports whether two values hold the same data, whatever their lines and order of keys.
func (v Value) Equal(o Value) bool {
	if v.Kind != o.Kind || v.Bool != o.Bool || v.Number != o.Number || v.Text != o.Text || v.Entity != o.Entity ||
		len(v.Members) != len(o.Members) || !slices.EqualFunc(v.Items, o.Items, Value.Equal) {
		return false
	}
	for _, m := range v.Members {
		if other, ok := o.Get(m.Name); !ok || !m.Value.Equal(other) {
			return false
		}
	}
	return true
}

// String describes the value for an error message.
func (v Value) String() string {
	switch v.Kind {
	case KindBool:
		return strconv.FormatBool(v.Bool)
	case KindNumber:
		return strconv.FormatFloat(v.Number, 'g', 14, 64)
	case KindText:
		if runes := []rune(v.Text); len(runes) > 60 {
			return strconv.Quote(string(runes[:60]) + "...")
		}
		return strconv.Quote(v.Text)
	case KindList:
		return "a list"
	case KindTable:
		return "a table"
	case KindEntity:
		return "an entity"
	}
	return "nothing"
}
