// Package schema learns a component's fields from its Go struct, once, so that scripts, level files,
// the hash and the reference can all use a component that none of them knows.
package schema

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unsafe"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// Kind is what a type holds, as scripts and files see it.
type Kind uint8

// The kinds of Type.
const (
	Number Kind = iota
	Integer
	Bool
	Text
	Color
	Entity
	Struct
	List
	Map
)

// Type describes a Go type that a component may hold.
type Type struct {
	Kind    Kind
	Go      reflect.Type
	Choices []string // the only texts allowed, if any
	Elem    *Type    // of a List or Map
	Fields  []*Field // of a Struct

	storage  reflect.Kind
	byName   map[string]*Field
	defaults reflect.Value
}

// Role says who sets a field.
type Role uint8

// The roles of a Field.
const (
	Setting  Role = iota // set by the designer, and saved in levels
	State                // changes as the game runs; scripts may set it
	ReadOnly             // set by a system
	Cosmetic             // State that is left out of the hash
)

// Field is one field of a struct.
type Field struct {
	Name     string
	GoName   string
	Owner    reflect.Type // the struct that declares it, which may be an embedded one
	Type     *Type
	Offset   uintptr
	Role     Role
	Min, Max float64
	Unit     string
	Asset    string // the kind of file that the text names, if it names one
}

// Describe learns a struct. Fields of type entity are references to entities.
func Describe(structType, entity reflect.Type) (*Type, error) {
	if structType.Kind() != reflect.Struct {
		return nil, fmt.Errorf("%v is not a struct", structType)
	}
	return (&describer{entity: entity}).describe(structType, false)
}

type describer struct {
	entity reflect.Type
	open   []reflect.Type
}

func (d *describer) describe(goType reflect.Type, inCollection bool) (t *Type, err error) {
	if slices.Contains(d.open, goType) {
		return nil, fmt.Errorf("%v contains itself", goType)
	}
	d.open = append(d.open, goType)
	defer func() { d.open = d.open[:len(d.open)-1] }()

	t = &Type{Go: goType, storage: goType.Kind()}
	switch zero := reflect.Zero(goType); {
	case goType == d.entity && inCollection:
		return nil, errors.New("an entity cannot be kept in a slice or map")
	case goType == d.entity:
		t.Kind = Entity
	case goType == reflect.TypeFor[geom.Color]():
		t.Kind = Color
	case zero.CanFloat():
		t.Kind = Number
	case zero.CanInt() || zero.CanUint():
		t.Kind = Integer
	case t.storage == reflect.Bool:
		t.Kind = Bool
	case t.storage == reflect.String:
		t.Kind = Text
		if choice, ok := reflect.TypeAssert[interface{ Choices() []string }](zero); ok {
			t.Choices = choice.Choices()
		}
	case t.storage == reflect.Slice:
		t.Kind = List
		t.Elem, err = d.describe(goType.Elem(), true)
	case t.storage == reflect.Map && goType.Key().Kind() == reflect.String:
		t.Kind = Map
		t.Elem, err = d.describe(goType.Elem(), true)
	case t.storage == reflect.Struct:
		t.Kind, t.byName, t.defaults = Struct, map[string]*Field{}, reflect.New(goType)
		err = d.addFields(t, goType, 0, inCollection)
	default:
		err = fmt.Errorf("scripts and levels cannot hold a %v; tag the field `bound:\"-\"`", goType)
	}
	return t, err
}

func (d *describer) addFields(t *Type, owner reflect.Type, base uintptr, inCollection bool) error {
	for declared := range owner.Fields() {
		var err error
		switch {
		case declared.Tag.Get("bound") == "-":
		case declared.Anonymous && declared.Type.Kind() == reflect.Struct && declared.Type != d.entity:
			err = d.addFields(t, declared.Type, base+declared.Offset, inCollection)
		case declared.IsExported():
			f := &Field{Name: SnakeCase(declared.Name), GoName: declared.Name, Owner: owner, Offset: base + declared.Offset}
			if f.Type, err = d.describe(declared.Type, inCollection); err == nil {
				err = t.add(f, declared.Tag)
			}
		}
		if err != nil {
			return fmt.Errorf("field %s: %w", declared.Name, err)
		}
	}
	return nil
}

func (t *Type) add(f *Field, tag reflect.StructTag) error {
	if t.byName[f.Name] != nil {
		return fmt.Errorf("two fields are named %s", f.Name)
	}
	t.Fields, t.byName[f.Name] = append(t.Fields, f), f
	role := slices.Index([]string{"", "state", "readonly", "cosmetic"}, tag.Get("bound"))
	if role < 0 {
		return fmt.Errorf(`the tag bound:%q is not one of "state", "readonly", "cosmetic" and "-"`, tag.Get("bound"))
	}
	f.Role, f.Unit, f.Asset = Role(role), tag.Get("unit"), tag.Get("asset")
	if err := f.parseRange(tag.Get("range")); err != nil {
		return err
	}
	at := unsafe.Add(t.Defaults(), f.Offset)
	f.Type.Reset(at)
	text, given := tag.Lookup("default")
	if !given {
		return nil
	}
	var problems Decoder
	problems.decode(f.Type, f, at, parseDefault(f.Type.Kind, text), "its default")
	return problems.Err()
}

func (f *Field) parseRange(text string) error {
	f.Min, f.Max = math.Inf(-1), math.Inf(1)
	if text == "" {
		return nil
	}
	low, high, valid := strings.Cut(text, ",")
	parse := func(text string, limit *float64) {
		if text = strings.TrimSpace(text); text != "" {
			n, err := strconv.ParseFloat(text, 64)
			*limit, valid = n, valid && err == nil
		}
	}
	parse(low, &f.Min)
	parse(high, &f.Max)
	if !valid || !(f.Min <= f.Max) {
		return fmt.Errorf(`the tag range:%q is not like "0,10" or "0,"`, text)
	}
	return nil
}

func parseDefault(kind Kind, text string) value.Value {
	if n, err := strconv.ParseFloat(text, 64); err == nil && (kind == Number || kind == Integer) {
		return value.Number(n)
	}
	if b, err := strconv.ParseBool(text); err == nil && kind == Bool {
		return value.Bool(b)
	}
	if x, y, pair := strings.Cut(text, ","); pair && kind == Struct {
		return value.List(parseDefault(Number, strings.TrimSpace(x)), parseDefault(Number, strings.TrimSpace(y)))
	}
	return value.Text(text)
}

// Field returns a struct's field by its name in scripts, or nil.
func (t *Type) Field(name string) *Field { return t.byName[name] }

// FieldNames lists a struct's fields.
func (t *Type) FieldNames() []string {
	names := make([]string, len(t.Fields))
	for i, f := range t.Fields {
		names[i] = f.Name
	}
	return names
}

// Defaults points at a struct with every field at its default. Do not change it.
func (t *Type) Defaults() unsafe.Pointer { return t.defaults.UnsafePointer() }

// Reset gives the value at p its default.
func (t *Type) Reset(p unsafe.Pointer) {
	if t.Kind == Struct {
		t.at(p).Set(t.defaults.Elem())
	} else {
		t.at(p).SetZero()
	}
}

func (t *Type) at(p unsafe.Pointer) reflect.Value { return reflect.NewAt(t.Go, p).Elem() }

// SnakeCase turns RunSpeed into run_speed and MaxHP into max_hp.
func SnakeCase(name string) string {
	var out []rune
	letters := []rune(name)
	for i, r := range letters {
		if i > 0 && unicode.IsUpper(r) && (!unicode.IsUpper(letters[i-1]) || i+1 < len(letters) && unicode.IsLower(letters[i+1])) {
			out = append(out, '_')
		}
		out = append(out, unicode.ToLower(r))
	}
	return string(out)
}
