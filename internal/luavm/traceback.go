package luavm

import (
	"fmt"
	"slices"

	"github.com/bound-engine/bound/internal/luavm/bytecode"
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// tracebackEnd is how many lines a long traceback keeps at each end.
const tracebackEnd = 10

// addTraceback adds the calls on one thread's stack.
func (t *thrown) addTraceback(L *lua.LState) {
	var lines []string
	inside := layout.OfState(L)
	for frame := inside.CurrentFrame; frame != nil; frame = frame.Parent {
		switch {
		case frame.Fn.IsG:
		case len(lines) <= 2*tracebackEnd || frame.Idx < 4*tracebackEnd:
			lines = append(lines, prefix(frame)+"in "+functionName(frame))
		}
	}
	// An error that passed through a nested Call has already been through these frames.
	if len(lines) > 0 && len(t.traceback) > 0 && lines[len(lines)-1] == t.traceback[len(t.traceback)-1] {
		return
	}
	t.traceback = shorten(append(t.traceback, lines...))
}

func shorten(lines []string) []string {
	if len(lines) <= 2*tracebackEnd+1 {
		return lines
	}
	return slices.Concat(lines[:tracebackEnd], []string{"..."}, lines[len(lines)-tracebackEnd:])
}

func functionName(frame *layout.Frame) string {
	proto := frame.Fn.Proto
	if proto.LineDefined == 0 {
		return "main chunk"
	}
	if _, name := calledAs(frame); name != "?" {
		return "function '" + name + "'"
	}
	return fmt.Sprintf("function <%s:%d>", proto.SourceName, proto.LineDefined)
}

// lastInstruction returns what a Lua function's frame is doing.
func lastInstruction(frame *layout.Frame) bytecode.Instruction {
	return bytecode.Instruction(frame.Fn.Proto.Code[max(frame.Pc-1, 0)])
}

// isCalling reports whether a frame is a Lua function's that is in the middle of a plain call.
func isCalling(frame *layout.Frame) bool {
	if frame == nil || frame.Fn.IsG {
		return false
	}
	op := lastInstruction(frame).Op()
	return op == lua.OP_CALL || op == lua.OP_TAILCALL
}

// calledAs returns the name that a frame's caller knew its function by, or "?".
func calledAs(frame *layout.Frame) (kind, name string) {
	if caller := frame.Parent; isCalling(caller) && frame.TailCall == 0 {
		if kind, name = bytecode.OperandName(caller.Fn.Proto, caller.Pc-1, 0); kind != "" {
			return kind, name
		}
	}
	return "", "?"
}
