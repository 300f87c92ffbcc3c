package luavm

import (
	"maps"
	"slices"

	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// A recording keeps the tables that it knows of alive, so it stops noticing new ones at some point,
// and sooner for those that the file's own top level did not make.
const (
	maxRecordedTables = 200_000
	maxIndirectTables = 50_000
)

// recording follows a file while it runs, to learn what it defines.
type recording struct {
	script      *script
	chunk       *lua.LFunction
	fresh       map[*lua.LTable]bool
	declared    map[*lua.Upvalue]bool
	definitions []definition
	locals      []fileLocal
	globals     map[string]lua.LValue // as they were before the file ran
	assigned    []slot                // of tables that the file did not make, in order
	previous    map[slot]lua.LValue
	result      lua.LValue
}

type slot struct {
	table *lua.LTable
	key   lua.LString
}

func (s slot) value() lua.LValue { return s.table.RawGetString(string(s.key)) }

// definition is a top-level statement's giving a value to a local or, if cell is nil, to a field.
type definition struct {
	cell *lua.Upvalue
	slot
}

type fileLocal struct {
	name string
	cell *lua.Upvalue
}

func (vm *VM) newRecording(s *script, chunk *lua.LFunction) *recording {
	return &recording{
		script: s, chunk: chunk, globals: maps.Clone(layout.OfTable(vm.globals).Strdict),
		fresh: map[*lua.LTable]bool{}, declared: map[*lua.Upvalue]bool{}, previous: map[slot]lua.LValue{},
	}
}

// recordingOfCaller returns the recording of the file whose top level called a Go function, or nil.
func (vm *VM) recordingOfCaller(L *lua.LState) *recording {
	if last := len(vm.loading) - 1; last >= 0 {
		// Only a loop made with goto can define so much.
		if r := vm.loading[last]; r.chunk == caller(L).Fn && len(r.definitions) < maxRecordedTables {
			return r
		}
	}
	return nil
}

// constructTable begins a table constructor, given the number of its items and of its named fields.
func (vm *VM) constructTable(L *lua.LState) int {
	sizes := layout.OfState(L).Arguments()
	// Without a size, the first field would make room for 32.
	table := L.CreateTable(int(sizes[0].(lua.LNumber)), max(int(sizes[1].(lua.LNumber)), 1))
	if last := len(vm.loading) - 1; last >= 0 {
		r := vm.loading[last]
		if len(r.fresh) < maxIndirectTables || len(r.fresh) < maxRecordedTables && r.chunk == caller(L).Fn {
			r.fresh[table] = true
		}
	}
	L.Push(table)
	return 1
}

func (vm *VM) noteLocals(L *lua.LState) int {
	closure := L.Get(1).(*lua.LFunction)
	if r := vm.recordingOfCaller(L); r != nil {
		for i, cell := range closure.Upvalues {
			r.definitions = append(r.definitions, definition{cell: cell})
			if !r.declared[cell] {
				r.declared[cell] = true
				r.locals = append(r.locals, fileLocal{closure.Proto.DbgUpvalues[i], cell})
			}
		}
	}
	return 0
}

func (vm *VM) noteAssignment(L *lua.LState) int {
	r := vm.recordingOfCaller(L)
	if r == nil {
		return 0
	}
	target := slot{r.chunk.Env, L.Get(1).(lua.LString)}
	if L.GetTop() == 2 {
		if target.table, _ = L.Get(2).(*lua.LTable); target.table == nil {
			return 0
		}
	}
	r.definitions = append(r.definitions, definition{slot: target})
	if target.table == vm.globals {
		r.note(target, orNil(r.globals[string(target.key)]))
	} else if !r.fresh[target.table] {
		r.note(target, target.value())
	}
	return 0
}

func (r *recording) note(target slot, previous lua.LValue) {
	if _, known := r.previous[target]; !known {
		r.previous[target] = previous
		r.assigned = append(r.assigned, target)
	}
}

// stopRecording also notes the globals that functions changed on the file's behalf. The files that
// are waiting for this one must not take those for their own.
func (vm *VM) stopRecording(r *recording) {
	vm.loading = slices.Delete(vm.loading, len(vm.loading)-1, len(vm.loading))
	keys := layout.OfTable(vm.globals).Keys
	vm.fuel -= len(keys) * callSteps
	for _, key := range keys {
		name, ok := key.(lua.LString)
		if !ok {
			continue
		}
		target := slot{vm.globals, name}
		if before := orNil(r.globals[string(name)]); !same(before, target.value()) {
			if _, known := r.previous[target]; !known {
				r.definitions = append(r.definitions, definition{slot: target})
				r.note(target, before)
			}
			for _, outer := range vm.loading {
				outer.globals[string(name)] = target.value()
			}
		}
	}
}

// same is raw equality, but with NaN equal to itself.
func same(a, b lua.LValue) bool { return a == b || isNaNValue(a) && isNaNValue(b) }

// baseline is what a file had defined when it finished running. A reload compares the next version
// with it, to tell an edit from what the game has done since.
type baseline struct {
	result    lua.LValue
	locals    []fileLocal
	assigned  map[slot]lua.LValue
	tables    map[*lua.LTable]*contents
	cells     map[*lua.Upvalue]lua.LValue
	functions map[*lua.LFunction][]*lua.LFunction // to their twins, which share their code
}

type field struct{ key, value lua.LValue }

// contents is a shallow copy of a table.
type contents struct {
	metatable lua.LValue
	items     []lua.LValue
	fields    []field
}

func contentsOf(table *lua.LTable) *contents {
	inside := layout.OfTable(table)
	c := &contents{metatable: inside.Metatable, items: slices.Clone(inside.Array), fields: make([]field, 0, len(inside.Keys))}
	for _, key := range inside.Keys {
		if value := table.RawGetH(key); value != lua.LNil {
			c.fields = append(c.fields, field{key, value})
		}
	}
	return c
}

func (c *contents) byKey() map[lua.LValue]lua.LValue {
	values := make(map[lua.LValue]lua.LValue, len(c.fields))
	for _, each := range c.fields {
		values[each.key] = each.value
	}
	return values
}

func (c *contents) values() []lua.LValue {
	values := append(slices.Clone(c.items), c.metatable)
	for _, each := range c.fields {
		values = append(values, each.key, each.value)
	}
	return values
}

// prototypes returns the functions that are written in a file.
func prototypes(proto *lua.FunctionProto, set map[*lua.FunctionProto]bool) map[*lua.FunctionProto]bool {
	set[proto] = true
	for _, inner := range proto.FunctionPrototypes {
		prototypes(inner, set)
	}
	return set
}

// baseline copies all that the file made and named. Where a reload has put an old value in the place
// of a new one, successors leads from the first to the second.
func (r *recording) baseline(successors map[lua.LValue]lua.LValue) *baseline {
	b := &baseline{
		result: r.result, locals: r.locals, assigned: map[slot]lua.LValue{}, tables: map[*lua.LTable]*contents{},
		cells: map[*lua.Upvalue]lua.LValue{}, functions: map[*lua.LFunction][]*lua.LFunction{},
	}
	written := prototypes(r.chunk.Proto, map[*lua.FunctionProto]bool{})
	waiting := []lua.LValue{r.result}
	addCell := func(cell *lua.Upvalue) {
		if _, known := b.cells[cell]; !known {
			b.cells[cell] = cell.Value()
			waiting = append(waiting, cell.Value())
		}
	}
	for _, local := range r.locals {
		addCell(local.cell)
	}
	for _, target := range r.assigned {
		b.assigned[target] = target.value()
		waiting = append(waiting, target.value())
	}
	for len(waiting) > 0 {
		value := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		switch made := lookUp(successors, value).(type) {
		case *lua.LTable:
			if table := value.(*lua.LTable); r.fresh[made] && b.tables[table] == nil {
				b.tables[table] = contentsOf(made)
				waiting = append(waiting, b.tables[table].values()...)
			}
		case *lua.LFunction:
			if written[made.Proto] {
				b.functions[value.(*lua.LFunction)] = nil
				for _, cell := range made.Upvalues {
					addCell(cell)
				}
			}
		}
	}
	return b
}

// lookUp returns what a table or function maps to, or else value itself.
func lookUp(mapping map[lua.LValue]lua.LValue, value lua.LValue) lua.LValue {
	switch value.(type) {
	case *lua.LTable, *lua.LFunction:
		if other, ok := mapping[value]; ok {
			return other
		}
	}
	return value
}
