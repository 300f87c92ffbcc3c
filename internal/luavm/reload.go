package luavm

import (
	"slices"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// Reload runs a changed file again and merges it into the running game. known is false, and nothing
// happens, if the file was never Run or required.
//
// The file's tables and named functions stay the same values, with the new fields and code. Each of
// its variables keeps its running value, unless the file now gives it a different first value.
// After an error, the variables and functions are as they were; what the file did by calling Go
// functions is for the caller to undo.
func (vm *VM) Reload(file string) (known bool, err error) {
	s := vm.scripts[file]
	if s == nil {
		return false, nil
	}
	if vm.loadingIndex(s) >= 0 {
		return true, fault.At(file, 0, "cannot reload a file while it is running")
	}
	chunk, err := vm.read(file)
	if err != nil {
		return true, err
	}
	run := vm.newRecording(s, chunk)
	if err := vm.protected(func(L *lua.LState) { vm.execute(L, run) }); err != nil {
		for _, target := range run.assigned {
			Put(target.table, target.key, run.previous[target])
		}
		return true, err
	}
	if s.baseline == nil {
		s.adopt(run)
	} else {
		vm.merge(s, run)
	}
	return true, nil
}

func (vm *VM) merge(s *script, run *recording) {
	p := pairUp(s.baseline, run)
	vm.substitute(p)
	next := run.baseline(p.successors)
	m := merger{p, next}
	for _, cells := range p.cells {
		value := m.choose(p.old.cells[cells.old], cells.old.Value(), cells.new.Value())
		layout.Share(cells.old, cells.new)
		cells.new.SetValue(value)
	}
	for _, target := range run.assigned {
		if initial, known := p.initial(target); known {
			Put(target.table, target.key, m.choose(initial, run.previous[target], target.value()))
		}
	}
	vm.detachFrames(s.file)
	for _, values := range p.values {
		switch old := values.old.(type) {
		case *lua.LTable:
			m.mergeTable(old, p.old.tables[old], contentsOf(values.new.(*lua.LTable)))
		case *lua.LFunction:
			// Go code may hold any version of the function, so all of them follow.
			new := values.new.(*lua.LFunction)
			*old, next.functions[old] = *new, append(p.old.functions[old], new)
			for _, twin := range next.functions[old] {
				*twin = *new
			}
		}
	}
	m.carryOver()
	old := s.code
	s.value, s.baseline, s.code = run.result, next, run.chunk.Proto
	vm.patchClosures(old, run)
}

// substitute puts each old value wherever a script can find its successor.
func (vm *VM) substitute(p *pairing) {
	replace := func(value lua.LValue) lua.LValue { return lookUp(p.predecessors, value) }
	replaceAll := func(values []lua.LValue) {
		for i, value := range values {
			values[i] = replace(value)
		}
	}
	c := vm.startCensus()
	c.add(p.run.result)
	for table := range p.run.fresh {
		c.add(table)
	}
	for _, target := range p.run.assigned {
		c.add(target.table)
	}
	for _, values := range p.values {
		c.add(values.new)
	}
	for _, local := range p.run.locals {
		c.add(local.cell.Value())
		local.cell.SetValue(replace(local.cell.Value()))
	}
	p.run.result = replace(p.run.result)
	for value := range c.values {
		switch value := value.(type) {
		case *lua.LTable:
			inside := layout.OfTable(value)
			inside.Metatable = replace(inside.Metatable)
			replaceAll(inside.Array)
			for _, key := range slices.Clone(inside.Keys) {
				if field := value.RawGetH(key); field != lua.LNil && (replace(key) != key || replace(field) != field) {
					Put(value, replace(key), replace(field))
					if replace(key) != key {
						Put(value, key, lua.LNil)
					}
				}
			}
		case *lua.LFunction:
			value.Env = replace(value.Env).(*lua.LTable)
			for _, cell := range value.Upvalues {
				if held := cell.Value(); replace(held) != held {
					cell.SetValue(replace(held))
				}
			}
		}
	}
}

// detachFrames lets the calls that are under way finish in the code that they began in.
func (vm *VM) detachFrames(file string) {
	for _, pointer := range vm.states {
		L := pointer.Value()
		if L == nil {
			continue
		}
		for frame := layout.OfState(L).CurrentFrame; frame != nil; frame = frame.Parent {
			if !frame.Fn.IsG && frame.Fn.Proto.SourceName == file && frame.Fn.Proto.LineDefined > 0 {
				private := *frame.Fn
				frame.Fn = &private
			}
		}
	}
}

// merger compares three values of each variable: the first that the old version gave it, the one
// that it has in the running game, and the first that the new version gives it.
type merger struct {
	*pairing
	next *baseline
}

func (m merger) choose(initial, running, edited lua.LValue) lua.LValue {
	// A table that is still in its place is merged field by field. One that the game has replaced
	// comes back only if it was edited.
	if !same(initial, edited) || running != initial && m.wasEdited(initial, map[*lua.LTable]bool{}) {
		return edited
	}
	return running
}

func (m merger) wasEdited(value lua.LValue, seen map[*lua.LTable]bool) bool {
	table, _ := value.(*lua.LTable)
	old, new := m.old.tables[table], m.next.tables[table]
	if old == nil || new == nil || seen[table] {
		return false
	}
	seen[table] = true
	values := old.values()
	return !slices.EqualFunc(values, new.values(), same) ||
		slices.ContainsFunc(values, func(value lua.LValue) bool { return m.wasEdited(value, seen) })
}

func (m merger) mergeTable(table *lua.LTable, initial, edited *contents) {
	table.Metatable = m.choose(initial.metatable, table.Metatable, edited.metatable)
	// Items shift as a game adds and removes them, so a list is kept or replaced whole.
	if !slices.EqualFunc(initial.items, edited.items, same) {
		layout.OfTable(table).Array = edited.items
	}
	before, after := initial.byKey(), edited.byKey()
	for _, each := range initial.fields {
		if after[each.key] == nil {
			Put(table, each.key, lua.LNil)
		}
	}
	for _, each := range edited.fields {
		Put(table, each.key, m.choose(orNil(before[each.key]), table.RawGet(each.key), each.value))
	}
}

// carryOver remembers what the new version did not define again, as in "Game = Game or {}", since a
// later one may.
func (m merger) carryOver() {
	var waiting []lua.LValue
	for target, initial := range m.old.assigned {
		if _, again := m.next.assigned[target]; !again {
			m.next.assigned[target] = initial
		}
	}
	for _, initial := range m.next.assigned {
		waiting = append(waiting, initial)
	}
	for _, initial := range m.next.cells {
		waiting = append(waiting, initial)
	}
	for len(waiting) > 0 {
		table, _ := waiting[len(waiting)-1].(*lua.LTable)
		waiting = waiting[:len(waiting)-1]
		if kept := m.old.tables[table]; kept != nil && m.next.tables[table] == nil {
			m.next.tables[table] = kept
			waiting = append(waiting, kept.values()...)
		}
	}
}
