package luavm

import (
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// Object is a Go value with fields that scripts read and write. Get and Set may Raise.
type Object interface {
	Get(L *lua.LState, key string) lua.LValue
	Set(L *lua.LState, key string, v lua.LValue)
	String() string
}

// Holder is an Object that keeps Lua values, which then count toward the scripts' memory.
type Holder interface {
	EachValue(visit func(lua.LValue))
}

// NewObject returns userdata whose Value is o. Scripts cannot see or change its metatable.
func (vm *VM) NewObject(o Object) *lua.LUserData {
	return &lua.LUserData{Value: o, Env: vm.globals, Metatable: vm.objectMetatable}
}

func (vm *VM) openObjects() {
	vm.objectMetatable = vm.define(newTable(), []builtin{
		{"__index", func(L *lua.LState) int {
			object, key := objectAndKey(L)
			L.Push(orNil(object.Get(L, key)))
			return 1
		}},
		{"__newindex", func(L *lua.LState) int {
			object, key := objectAndKey(L)
			object.Set(L, key, layout.OfState(L).Arguments()[2])
			return 0
		}},
	})
	vm.objectMetatable.RawSetString("__metatable", lua.LFalse)
}

func objectAndKey(L *lua.LState) (Object, string) {
	args := layout.OfState(L).Arguments()
	object := args[0].(*lua.LUserData).Value.(Object)
	key, ok := args[1].(lua.LString)
	if !ok {
		fail(L, "cannot index %s with a %s value: its fields have names", object, args[1].Type())
	}
	return object, string(key)
}
