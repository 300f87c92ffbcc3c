package luavm

import (
	"slices"

	lua "github.com/yuin/gopher-lua"
)

// successor is the new code for a place in a file.
type successor struct {
	proto *lua.FunctionProto
	// fileLocals are those of its upvalues that are declared outside every function.
	fileLocals []string
}

// patchClosures gives new code to the closures that the game made while it ran, such as a timer's
// function. One that would now need a local which it never captured keeps its old code.
func (vm *VM) patchClosures(old *lua.FunctionProto, run *recording) {
	successors := map[*lua.FunctionProto]successor{}
	var match func(old, next *lua.FunctionProto, fileLocals []string)
	match = func(old, next *lua.FunctionProto, fileLocals []string) {
		alignFunctions(old.FunctionPrototypes, next.FunctionPrototypes, func(was, now *lua.FunctionProto) {
			outer := slices.DeleteFunc(slices.Clone(now.DbgUpvalues), func(name string) bool {
				return next != run.chunk.Proto && !slices.Contains(fileLocals, name)
			})
			successors[was] = successor{now, outer}
			match(was, now, outer)
		})
	}
	match(old, run.chunk.Proto, nil)
	for value := range vm.startCensus().values {
		if fn, ok := value.(*lua.LFunction); ok && successors[fn.Proto].proto != nil {
			successors[fn.Proto].patch(fn, run.locals)
		}
	}
}

func (s successor) patch(fn *lua.LFunction, locals []fileLocal) {
	cells := make([]*lua.Upvalue, len(s.proto.DbgUpvalues))
	for i, name := range s.proto.DbgUpvalues {
		if j := slices.Index(fn.Proto.DbgUpvalues, name); j >= 0 {
			cells[i] = fn.Upvalues[j]
			continue
		}
		for _, local := range locals {
			if local.name == name && slices.Contains(s.fileLocals, name) {
				cells[i] = local.cell
			}
		}
		if cells[i] == nil {
			return
		}
	}
	fn.Proto, fn.Upvalues = s.proto, cells
}

// alignFunctions pairs the functions of two versions of a block. Those with the same code go together.
// Edited ones do only where as many lie between the same neighbours, so that there is no guessing.
func alignFunctions(old, next []*lua.FunctionProto, pair func(was, now *lua.FunctionProto)) {
	partner, taken := make([]int, len(old)), make([]bool, len(next))
	for i, was := range old {
		partner[i] = -1
		for offset := range next {
			// From the same place on, so that of several alike each finds its own.
			if j := (i + offset) % len(next); !taken[j] && sameCode(was, next[j]) && (offset == 0 || isUnique(old, was)) {
				partner[i], taken[j] = j, true
				break
			}
		}
	}
	for i, from := 0, 0; i < len(old); i++ {
		if partner[i] >= 0 {
			pair(old[i], next[partner[i]])
			from = partner[i] + 1
			continue
		}
		end, to := i, len(next)
		for end < len(old) && partner[end] < 0 {
			end++
		}
		if end < len(old) {
			to = partner[end]
		}
		for k := 0; to-from == end-i && k < end-i; k++ {
			if !taken[from+k] {
				pair(old[i+k], next[from+k])
			}
		}
		i = end - 1
	}
}

func isUnique(all []*lua.FunctionProto, one *lua.FunctionProto) bool {
	return !slices.ContainsFunc(all, func(other *lua.FunctionProto) bool { return other != one && sameCode(one, other) })
}

func sameCode(a, b *lua.FunctionProto) bool {
	// The first constant is the compiler's notes on that one function.
	return slices.Equal(a.Code, b.Code) && slices.Equal(a.DbgUpvalues, b.DbgUpvalues) &&
		slices.EqualFunc(a.Constants[1:], b.Constants[1:], same) &&
		slices.EqualFunc(a.FunctionPrototypes, b.FunctionPrototypes, sameCode)
}
