package luavm

import (
	"slices"

	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// pairing says which tables, functions and variables of a file's new version are the same things as
// in the old one: those with the same name, or the same path from a name.
//
// A value can have several names. It is paired by the one that it was given first, so that editing
// "mode = easy" to "mode = hard" does not take hard for a new version of easy.
type pairing struct {
	old     *baseline
	run     *recording
	written map[*lua.FunctionProto]bool
	last    map[definition]int // where each is in the recording for the last time

	values       []pair[lua.LValue]
	successors   map[lua.LValue]lua.LValue
	predecessors map[lua.LValue]lua.LValue
	cells        []pair[*lua.Upvalue]
	partners     map[*lua.Upvalue]*lua.Upvalue // both ways
	oldFields    map[*lua.LTable]map[lua.LValue]lua.LValue
}

type pair[T any] struct{ old, new T }

func pairUp(old *baseline, run *recording) *pairing {
	p := &pairing{
		old: old, run: run, written: prototypes(run.chunk.Proto, map[*lua.FunctionProto]bool{}),
		last: map[definition]int{}, successors: map[lua.LValue]lua.LValue{}, predecessors: map[lua.LValue]lua.LValue{},
		partners: map[*lua.Upvalue]*lua.Upvalue{}, oldFields: map[*lua.LTable]map[lua.LValue]lua.LValue{},
	}
	sameName := map[string][]*lua.Upvalue{}
	for _, local := range old.locals {
		sameName[local.name] = append(sameName[local.name], local.cell)
	}
	for _, local := range run.locals {
		if cells := sameName[local.name]; len(cells) > 0 {
			p.offerCell(cells[0], local.cell)
			sameName[local.name] = cells[1:]
		}
	}
	for i, each := range run.definitions {
		p.last[each] = i
	}
	// A module stays the same table even if the local that holds it is renamed.
	p.offer(old.result, run.result)
	for i, each := range run.definitions {
		if p.last[each] == i {
			p.offerDefinition(each)
		}
	}
	// This finds the fields of tables that were not yet paired at their turn.
	p.last = nil
	for _, each := range run.definitions {
		p.offerDefinition(each)
	}
	return p
}

// initial returns the value that the old version gave a field of a table of its own time.
func (p *pairing) initial(target slot) (value lua.LValue, known bool) {
	if value, known = p.old.assigned[target]; known || p.old.tables[target.table] == nil {
		return value, known
	}
	if p.oldFields[target.table] == nil {
		p.oldFields[target.table] = p.old.tables[target.table].byKey()
	}
	return orNil(p.oldFields[target.table][target.key]), true
}

func (p *pairing) offerDefinition(d definition) {
	if d.cell != nil {
		if partner := p.partners[d.cell]; partner != nil {
			p.offer(p.old.cells[partner], d.cell.Value())
		}
	} else if initial, known := p.initial(slot{lookUp(p.predecessors, d.table).(*lua.LTable), d.key}); known {
		p.offer(initial, d.value())
	}
}

func (p *pairing) offerCell(old, new *lua.Upvalue) bool {
	_, wasDefined := p.old.cells[old]
	if !wasDefined || p.partners[old] != nil || p.partners[new] != nil || layout.OnStack(old) || layout.OnStack(new) {
		return false
	}
	p.partners[old], p.partners[new] = new, old
	p.cells = append(p.cells, pair[*lua.Upvalue]{old, new})
	return true
}

// offer pairs two values, and what is in them, if each version made its own and both are still free.
func (p *pairing) offer(old, new lua.LValue) {
	switch new := new.(type) {
	case *lua.LTable:
		if old, ok := old.(*lua.LTable); ok && p.old.tables[old] != nil && p.run.fresh[new] && p.take(old, new) {
			p.offerContents(p.old.tables[old], new)
		}
	case *lua.LFunction:
		old, _ := old.(*lua.LFunction)
		if _, wasDefined := p.old.functions[old]; wasDefined && p.written[new.Proto] && p.take(old, new) {
			p.offerUpvalues(old, new)
		}
	}
}

func (p *pairing) take(old, new lua.LValue) bool {
	if p.successors[old] != nil || p.predecessors[new] != nil {
		return false
	}
	p.successors[old], p.predecessors[new] = new, old
	p.values = append(p.values, pair[lua.LValue]{old, new})
	return true
}

func (p *pairing) offerContents(old *contents, new *lua.LTable) {
	for i, value := range old.items {
		p.offer(value, item(new, i+1))
	}
	for _, each := range old.fields {
		name, _ := each.key.(lua.LString)
		if _, hasOwnTurn := p.last[definition{slot: slot{new, name}}]; !hasOwnTurn {
			p.offer(each.value, new.RawGet(lookUp(p.successors, each.key)))
		}
	}
	p.offer(old.metatable, new.Metatable)
}

func (p *pairing) offerUpvalues(old, new *lua.LFunction) {
	for i, name := range new.Proto.DbgUpvalues {
		if j := slices.Index(old.Proto.DbgUpvalues, name); j >= 0 && p.offerCell(old.Upvalues[j], new.Upvalues[i]) {
			p.offer(p.old.cells[old.Upvalues[j]], new.Upvalues[i].Value())
		}
	}
}
