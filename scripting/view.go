package scripting

import (
	"errors"
	"fmt"
	"unsafe"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/prefab"
	"github.com/bound-engine/bound/internal/schema"
)

// view is a component, or a struct inside one, as Lua has it. It finds the component anew on each use,
// because components move.
type view struct {
	entity *entity
	kind   *schema.Component
	shape  *schema.Type
	offset uintptr
	path   string
}

func (e *entity) view(kind *schema.Component) lua.LValue {
	if e.scene.store.Get(kind, e.id) == nil {
		return lua.LNil
	}
	if missing := kind.Index + 1 - len(e.views); missing > 0 {
		e.views = append(e.views, make([]*lua.LUserData, missing)...)
	}
	if e.views[kind.Index] == nil {
		e.views[kind.Index] = e.m.vm.NewObject(&view{e, kind, kind.Type, 0, kind.Name})
	}
	return e.views[kind.Index]
}

func (v *view) String() string { return fmt.Sprintf("the %s of %v", v.path, v.entity) }

// pointer returns the struct, or nil when it is gone.
func (v *view) pointer() unsafe.Pointer {
	if base := v.entity.scene.store.Get(v.kind, v.entity.id); base != nil {
		return unsafe.Add(base, v.offset)
	}
	return nil
}

func (v *view) find(L *lua.LState, key string) (*schema.Field, unsafe.Pointer) {
	v.entity.mustLive(L)
	f, p := v.shape.Field(key), v.pointer()
	if f == nil {
		luavm.Raise(L, errors.New(v.shape.NoField(v.path, key)))
	} else if p == nil {
		luavm.Raise(L, fmt.Errorf("%v no longer has a %s", v.entity, v.kind.Name))
	}
	return f, p
}

// Get reads component.key.
func (v *view) Get(L *lua.LState, key string) lua.LValue {
	f, p := v.find(L, key)
	return v.entity.read(v.kind, f, p, v.path)
}

// Set writes component.key.
func (v *view) Set(L *lua.LState, key string, to lua.LValue) {
	f, p := v.find(L, key)
	if err := v.checkSheetName(key, to); err != nil {
		v.entity.m.raise(L, err)
	}
	if err := v.entity.write(v.shape, f, p, to, v.path); err != nil {
		v.entity.m.raise(L, err)
	}
}

// read returns a field of the struct at p. Lists and maps are copies.
func (e *entity) read(kind *schema.Component, f *schema.Field, p unsafe.Pointer, path string) lua.LValue {
	at := unsafe.Add(p, f.Offset)
	switch f.Type.Kind {
	case schema.Number, schema.Integer:
		return e.m.vm.Number(f.Type.Number(at))
	case schema.Bool:
		return lua.LBool(*(*bool)(at))
	case schema.Text:
		return lua.LString(*(*string)(at))
	case schema.Entity:
		return e.m.handle(e.scene, *(*ecs.Entity)(at))
	case schema.Struct:
		offset := uintptr(at) - uintptr(e.scene.store.Get(kind, e.id))
		return e.m.vm.NewObject(&view{e, kind, f.Type, offset, path + "." + f.Name})
	}
	return e.m.toLua(f.Type.Encode(at))
}

// write sets a field of the struct at p, or leaves it alone and says why not.
func (e *entity) write(shape *schema.Type, f *schema.Field, p unsafe.Pointer, v lua.LValue, path string) error {
	at := unsafe.Add(p, f.Offset)
	if f.Role != schema.ReadOnly {
		switch v := v.(type) {
		case lua.LNumber:
			if f.Type.Kind <= schema.Integer && f.Type.SetNumber(at, float64(v), f) == nil {
				return nil
			}
		case lua.LBool:
			if f.Type.Kind == schema.Bool {
				*(*bool)(at) = bool(v)
				return nil
			}
		case lua.LString:
			if f.Type.Kind == schema.Text && *(*string)(at) == string(v) {
				return nil
			}
			if f.Type.Kind == schema.Color {
				if color, err := geom.ParseColor(string(v)); err == nil {
					*(*geom.Color)(at) = color
					return nil
				}
			}
		}
	}
	return e.decode(shape, f, p, v, path)
}

// decode is the general form of write, and words its errors.
func (e *entity) decode(shape *schema.Type, f *schema.Field, p unsafe.Pointer, v lua.LValue, path string) error {
	decoder := schema.Decoder{Asset: e.m.stage.Assets.Check}
	decoder.Refer = func(at unsafe.Pointer, name string, line int) {
		target, err := e.scene.Driver().Need(name)
		if *(*ecs.Entity)(at) = target; err != nil {
			decoder.Report(line, "%s.%s: %v", path, f.Name, err)
		}
	}
	outline := &outline{m: e.m}
	decoder.DecodeField(shape, p, f.Name, outline.convert(v, f.Name, 0, e.scene), path)
	prefab.NameShapes(decoder.Problems, e.scene.World, e.id)
	return outline.locate(decoder.Err())
}
