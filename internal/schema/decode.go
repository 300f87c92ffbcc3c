package schema

import (
	"errors"
	"fmt"
	"reflect"
	"unsafe"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
)

// Decoder writes values into components, and gathers every problem with them.
type Decoder struct {
	// Refer is told of an entity field, at p, that was given a name to look up.
	Refer func(p unsafe.Pointer, name string, line int)
	// Asset checks that a file of some kind can be used.
	Asset    func(kind, path string) error
	Problems []error
}

// Err returns the problems so far, joined, or nil.
func (d *Decoder) Err() error { return errors.Join(d.Problems...) }

// Report adds a problem.
func (d *Decoder) Report(line int, format string, args ...any) {
	d.Problems = append(d.Problems, fault.At("", line, format, args...))
}

// Decode writes v over the struct at p, leaving alone the fields that v does not name. Path names
// the struct in messages.
func (d *Decoder) Decode(t *Type, p unsafe.Pointer, v value.Value, path string) {
	before := len(d.Problems)
	d.decode(t, nil, p, v, path)
	if len(d.Problems) == before {
		d.validate(t, p, v.Line, path)
	}
}

// DecodeField writes v into one field of the struct at p. On a problem the struct is unchanged.
func (d *Decoder) DecodeField(t *Type, p unsafe.Pointer, name string, v value.Value, path string) {
	saved, before := reflect.New(t.Go).Elem(), len(d.Problems)
	saved.Set(t.at(p))
	d.Decode(t, p, value.Value{Kind: value.KindTable, Members: []value.Member{{Name: name, Value: v}}, Line: v.Line}, path)
	if len(d.Problems) > before {
		t.at(p).Set(saved)
	}
}

func (d *Decoder) validate(t *Type, p unsafe.Pointer, line int, path string) {
	if checked, ok := reflect.TypeAssert[interface{ Validate() error }](reflect.NewAt(t.Go, p)); ok {
		if err := checked.Validate(); err != nil {
			d.Report(line, "%s: %v", path, err)
		}
	}
}

func (d *Decoder) decode(t *Type, f *Field, p unsafe.Pointer, v value.Value, path string) {
	// Lua writes an empty list and an empty table alike.
	empty := (v.Kind == value.KindList || v.Kind == value.KindTable) && len(v.Items)+len(v.Members) == 0
	var err error
	switch {
	case (t.Kind == Number || t.Kind == Integer) && v.Kind == value.KindNumber:
		err = t.SetNumber(p, v.Number, f)
	case t.Kind == Bool && v.Kind == value.KindBool:
		*(*bool)(p) = v.Bool
	case t.Kind == Text && v.Kind == value.KindText:
		err = d.decodeText(t, f, p, v.Text)
	case t.Kind == Color && v.Kind == value.KindText:
		if *(*geom.Color)(p), err = geom.ParseColor(v.Text); err != nil {
			err = fmt.Errorf("is wrong: %w", err)
		}
	case t.Kind == Entity && (v.Kind == value.KindEntity || v.Kind == value.KindNone):
		*(*uint64)(p) = v.Entity
	case t.Kind == Entity && v.Kind == value.KindText && d.Refer != nil:
		d.Refer(p, v.Text, v.Line)
	case t.Kind == Struct && (v.Kind == value.KindTable || empty):
		d.decodeStruct(t, f, p, v, path)
	case t.Go == reflect.TypeFor[geom.Vec]() && len(v.Items) == 2:
		for i, axis := range t.Fields {
			d.decode(axis.Type, f, unsafe.Add(p, axis.Offset), v.Items[i], path+"."+axis.Name)
		}
	case t.Kind == List && (v.Kind == value.KindList || empty):
		d.decodeList(t, f, p, v, path)
	case t.Kind == Map && (v.Kind == value.KindTable || empty):
		d.decodeMap(t, f, p, v, path)
	default:
		err = fmt.Errorf("must be %s, not %v", t.Wanted(), v)
	}
	if err != nil {
		d.Report(v.Line, "%s %v", path, err)
	}
}

func (d *Decoder) decodeText(t *Type, f *Field, p unsafe.Pointer, text string) error {
	if f != nil && f.Asset != "" && text != "" && d.Asset != nil {
		if err := d.Asset(f.Asset, text); err != nil {
			return fmt.Errorf("is wrong: %w", err)
		}
	}
	return t.SetText(p, text)
}

func (d *Decoder) decodeStruct(t *Type, holder *Field, p unsafe.Pointer, v value.Value, path string) {
	for _, m := range v.Members {
		switch f := t.Field(m.Name); {
		case f == nil:
			d.Report(m.Value.Line, "%s", t.NoField(path, m.Name))
		case f.Role == ReadOnly:
			d.Report(m.Value.Line, "%s.%s is read-only", path, m.Name)
		case holder != nil && t.Go == reflect.TypeFor[geom.Vec]():
			// A vector's range is that of the field that holds it.
			d.decode(f.Type, holder, unsafe.Add(p, f.Offset), m.Value, path+"."+m.Name)
		default:
			d.decode(f.Type, f, unsafe.Add(p, f.Offset), m.Value, path+"."+m.Name)
		}
	}
}

// NoField returns the message for a mistyped field.
func (t *Type) NoField(path, name string) string {
	return fmt.Sprintf("%s has no field %.60q; %s", path, name, fault.Hint(name, t.FieldNames()))
}

// decodeList and decodeMap build anew, because entities of one prefab share the old collection.
func (d *Decoder) decodeList(t *Type, f *Field, p unsafe.Pointer, v value.Value, path string) {
	list := reflect.MakeSlice(t.Go, len(v.Items), len(v.Items))
	for i, item := range v.Items {
		at := list.Index(i).Addr().UnsafePointer()
		t.Elem.Reset(at)
		d.decode(t.Elem, f, at, item, fmt.Sprintf("%s[%d]", path, i+1))
	}
	t.at(p).Set(list)
}

func (d *Decoder) decodeMap(t *Type, f *Field, p unsafe.Pointer, v value.Value, path string) {
	table := reflect.MakeMap(t.Go)
	for _, m := range v.Members {
		item := reflect.New(t.Elem.Go)
		t.Elem.Reset(item.UnsafePointer())
		d.decode(t.Elem, f, item.UnsafePointer(), m.Value, path+"."+m.Name)
		table.SetMapIndex(reflect.ValueOf(m.Name).Convert(t.Go.Key()), item.Elem())
	}
	t.at(p).Set(table)
}
