package luavm

import (
	"strings"

	"github.com/bound-engine/bound/internal/luavm/pattern"
	lua "github.com/yuin/gopher-lua"
)

// patternHost is a VM as package pattern sees it.
type patternHost VM

func (h *patternHost) Charge(steps int)    { (*VM)(h).charge(steps) }
func (h *patternHost) Fail(message string) { fail(h.current.state, "%s", message) }

// search is a pattern at work on a subject, and its last match.
type search struct {
	vm         *VM
	matcher    pattern.Matcher
	subject    string
	anchored   bool
	start, end int
}

func (vm *VM) newSearch(subject, wanted string, mayAnchor bool) search {
	anchored := mayAnchor && strings.HasPrefix(wanted, "^")
	if anchored {
		wanted = wanted[1:]
	}
	return search{vm: vm, matcher: pattern.New((*patternHost)(vm), subject, wanted), subject: subject, anchored: anchored}
}

func (s *search) find(from int) (found bool) {
	s.vm.charge(callSteps)
	s.start, s.end, found = s.matcher.Find(from, s.anchored)
	return found
}

// after returns where to look for the next match.
func (s *search) after() int { return max(s.end, s.start+1) }

// capture returns a capture. In a pattern that has none, the first is the whole match.
func (s *search) capture(index int) lua.LValue {
	if index == 0 && s.matcher.Count() == 0 {
		return s.vm.part(s.subject[s.start:s.end])
	}
	capture := s.matcher.Capture(index)
	if capture.IsPosition {
		return s.vm.Number(float64(capture.Start + 1))
	}
	return s.vm.part(s.subject[capture.Start:capture.End])
}

func (s *search) giveCaptures(L *lua.LState, atLeast int) int {
	count := max(s.matcher.Count(), atLeast)
	for i := range count {
		L.Push(s.capture(i))
	}
	return count
}

func (vm *VM) searchArguments(L *lua.LState) (subject, wanted string, from int) {
	subject, wanted = checkString(L, 1), checkString(L, 2)
	return subject, wanted, min(max(fromEnd(vm.optionalInt(L, 3, 1), subject)-1, 0), len(subject))
}

func (vm *VM) stringFind(L *lua.LState) int {
	subject, wanted, from := vm.searchArguments(L)
	vm.charge(len(wanted) / 4)
	if lua.LVAsBool(L.Get(4)) || !strings.ContainsAny(wanted, "^$*+?.([%-") {
		offset := strings.Index(subject[from:], wanted)
		if offset < 0 {
			vm.charge((len(subject) - from) / 8)
			return give(L, lua.LNil)
		}
		vm.charge(offset / 8)
		return give(L, vm.Number(float64(from+offset+1)), vm.Number(float64(from+offset+len(wanted))))
	}
	s := vm.newSearch(subject, wanted, true)
	if !s.find(from) {
		return give(L, lua.LNil)
	}
	return give(L, vm.Number(float64(s.start+1)), vm.Number(float64(s.end))) + s.giveCaptures(L, 0)
}

func (vm *VM) stringMatch(L *lua.LState) int {
	subject, wanted, from := vm.searchArguments(L)
	s := vm.newSearch(subject, wanted, true)
	if !s.find(from) {
		return give(L, lua.LNil)
	}
	return s.giveCaptures(L, 1)
}

func (vm *VM) stringGmatch(L *lua.LState) int {
	subject, wanted, from := checkString(L, 1), checkString(L, 2), 0
	vm.charge(2 * callSteps)
	// The upvalues show the strings to a census.
	return give(L, L.NewClosure(func(L *lua.LState) int {
		s := vm.newSearch(subject, wanted, false)
		if !s.find(from) {
			return 0
		}
		from = s.after()
		return s.giveCaptures(L, 1)
	}, L.Get(1), L.Get(2)))
}

func (vm *VM) stringGsub(L *lua.LState) int {
	subject := checkString(L, 1)
	s := vm.newSearch(subject, checkString(L, 2), true)
	replacement, limit := L.Get(3), vm.optionalInt(L, 4, len(subject)+1)
	template, isTemplate := asString(replacement)
	if !isTemplate && replacement.Type() != lua.LTTable && replacement.Type() != lua.LTFunction {
		argumentError(L, 3, "string/function/table expected")
	}
	var built strings.Builder
	count, copied := 0, 0
	for from := 0; count < limit && (count == 0 || !s.anchored) && s.find(from); from = s.after() {
		count++
		vm.write(&built, subject[copied:s.start])
		if copied = s.end; isTemplate {
			s.expand(&built, template)
		} else {
			vm.write(&built, s.lookUp(L, replacement))
		}
	}
	vm.write(&built, subject[copied:])
	return give(L, lua.LString(built.String()), vm.Number(float64(count)))
}

func (s *search) expand(built *strings.Builder, template string) {
	for {
		text, rest, found := strings.Cut(template, "%")
		if s.vm.write(built, text); !found {
			return
		}
		switch {
		case rest == "":
			text, rest = "\x00", " " // Lua 5.1 reads the end of its C string
		case rest[0] == '0':
			text = s.subject[s.start:s.end]
		case rest[0] >= '1' && rest[0] <= '9':
			text, _ = asString(s.capture(int(rest[0] - '1')))
		default:
			text = rest[:1]
		}
		s.vm.write(built, text)
		template = rest[1:]
	}
}

// lookUp returns what a table or a function replaces the match with.
func (s *search) lookUp(L *lua.LState, replacement lua.LValue) string {
	if replacement.Type() == lua.LTTable {
		L.Push(L.GetTable(replacement, s.capture(0)))
	} else {
		L.Push(replacement)
		L.Call(s.giveCaptures(L, 1), 1)
	}
	value := L.Get(-1)
	L.Pop(1)
	if lua.LVIsFalse(value) {
		return s.subject[s.start:s.end]
	}
	text, ok := asString(value)
	if !ok {
		fail(L, "invalid replacement value (a %s)", value.Type())
	}
	return text
}
