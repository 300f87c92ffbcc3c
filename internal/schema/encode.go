package schema

import (
	"reflect"
	"slices"
	"strings"
	"unsafe"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/digest"
	"github.com/bound-engine/bound/internal/value"
)

// Encode returns the value at p. Of a struct it returns the settings alone.
func (t *Type) Encode(p unsafe.Pointer) value.Value {
	switch t.Kind {
	case Number, Integer:
		return value.Number(t.Number(p))
	case Bool:
		return value.Bool(*(*bool)(p))
	case Text:
		return value.Text(*(*string)(p))
	case Color:
		return value.Text((*geom.Color)(p).String())
	case Entity:
		if bits := *(*uint64)(p); bits != 0 {
			return value.Value{Kind: value.KindEntity, Entity: bits}
		}
	case List:
		list := value.List()
		t.eachItem(p, func(_ string, item unsafe.Pointer) { list.Items = append(list.Items, t.Elem.Encode(item)) })
		return list
	case Map:
		table := value.Table()
		t.eachItem(p, func(key string, item unsafe.Pointer) {
			table.Members = append(table.Members, value.Member{Name: key, Value: t.Elem.Encode(item)})
		})
		return table
	case Struct:
		table := value.Table()
		for _, f := range t.Fields {
			if f.Role == Setting {
				table.Members = append(table.Members, value.Member{Name: f.Name, Value: f.Type.Encode(unsafe.Add(p, f.Offset))})
			}
		}
		return table
	}
	return value.Value{}
}

// eachItem visits a list in order, or a map in order of its keys.
func (t *Type) eachItem(p unsafe.Pointer, visit func(key string, item unsafe.Pointer)) {
	collection := t.at(p)
	if t.Kind == List {
		for i := range collection.Len() {
			visit("", collection.Index(i).Addr().UnsafePointer())
		}
		return
	}
	keys := collection.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	item := reflect.New(t.Elem.Go)
	for _, key := range keys {
		item.Elem().Set(collection.MapIndex(key))
		visit(key.String(), item.UnsafePointer())
	}
}

// Hash returns a hash of the value at p. Fields at their default add nothing, and their order does
// not count, so a release that adds a field leaves the checkpoints of old replays true.
func (t *Type) Hash(p unsafe.Pointer) uint64 {
	var h digest.Hash
	switch t.Kind {
	case Number, Integer:
		h.Float(t.Number(p))
	case Bool:
		h.Bool(*(*bool)(p))
	case Text:
		h.Text(*(*string)(p))
	case Color:
		c := *(*geom.Color)(p)
		h.Int(int(c.R)<<24 | int(c.G)<<16 | int(c.B)<<8 | int(c.A))
	case Entity:
		h.Bool(*(*uint64)(p) != 0)
	case List, Map:
		t.eachItem(p, func(key string, item unsafe.Pointer) {
			h.Text(key)
			h.Uint(t.Elem.Hash(item))
		})
	case Struct:
		for _, f := range t.Fields {
			now := f.Type.Hash(unsafe.Add(p, f.Offset))
			if f.Role != Cosmetic && now != f.Type.Hash(unsafe.Add(t.Defaults(), f.Offset)) {
				named := digest.Hash(now)
				named.Text(f.Name)
				h += named
			}
		}
	}
	return uint64(h)
}

// Rebase gives the struct at p each setting in which next differs from old, which is how a changed
// prefab reaches the entities made from it. A setting that p had overridden stays.
func (t *Type) Rebase(p, old, next unsafe.Pointer) {
	for _, f := range t.Fields {
		own, was, now := unsafe.Add(p, f.Offset), unsafe.Add(old, f.Offset), unsafe.Add(next, f.Offset)
		if f.Role == Setting && f.Type.Encode(own).Equal(f.Type.Encode(was)) {
			f.Type.at(own).Set(f.Type.at(now))
		}
	}
}
