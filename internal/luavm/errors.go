package luavm

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// thrown is a Lua error on its way up, as the value of a Go panic. The Lua stack stays as it was
// until whoever catches the error unwinds it.
type thrown struct {
	value     lua.LValue // what pcall returns
	cause     error      // what Raise was given
	file      string
	line      int
	message   string // when empty, it is taken from value
	hint      func() string
	traceback []string
}

// raised is a *fault.Error that still matches the error given to Raise. It has no Unwrap, as
// fault.Split would take its two causes for two problems.
type raised struct {
	located *fault.Error
	cause   error
}

func (e *raised) Error() string        { return e.located.Error() }
func (e *raised) Is(target error) bool { return errors.Is(e.cause, target) }
func (e *raised) As(target any) bool {
	return errors.As(e.located, target) || errors.As(e.cause, target)
}

// Where returns the place that the innermost Lua function has reached, or "" and 0 outside Lua.
func Where(L *lua.LState) (file string, line int) {
	for frame := layout.OfState(L).CurrentFrame; frame != nil; frame = frame.Parent {
		if !frame.Fn.IsG {
			return placeOf(frame)
		}
	}
	return "", 0
}

func placeOf(frame *layout.Frame) (file string, line int) {
	proto := frame.Fn.Proto
	return proto.SourceName, proto.DbgSourcePositions[max(frame.Pc-1, 0)]
}

// prefix returns "file:line: " for a Lua function's frame, and "" for any other.
func prefix(frame *layout.Frame) string {
	if frame == nil || frame.Fn.IsG {
		return ""
	}
	file, line := placeOf(frame)
	return file + ":" + strconv.Itoa(line) + ": "
}

// Raise throws err from a Go function and does not return. The error is placed at Where, unless it
// has a file and a line. If no pcall catches it, errors.Is and errors.As find err in the error that
// Call or Resume returns.
func Raise(L *lua.LState, err error) {
	located := *fault.Locate(err, "", 0)
	if file, line := Where(L); file != "" && (located.File == "" || located.Line == 0) {
		if located.File != "" {
			located.Message = located.Error()
		}
		located.File, located.Line = file, line
	}
	failure := &thrown{
		value: lua.LString(located.Error()), cause: err,
		file: located.File, line: located.Line, message: located.Message,
	}
	if located.Traceback != "" {
		failure.traceback = strings.Split(located.Traceback, "\n")
	}
	panic(failure)
}

func throw(value lua.LValue) { panic(&thrown{value: value}) }

// fail throws a message from a library function, placed at its caller as Lua does.
func fail(L *lua.LState, format string, args ...any) {
	throw(lua.LString(prefix(layout.OfState(L).CurrentFrame.Parent) + fmt.Sprintf(format, args...)))
}

// caught turns what recover returned into a Lua error that knows its place.
func (vm *VM) caught(L *lua.LState, recovered any) *thrown {
	failure, ok := recovered.(*thrown)
	if !ok {
		failure = vm.foreignPanic(L, recovered)
	}
	if vm.halted != nil && failure.cause == nil {
		failure = vm.halted
	}
	if failure.file == "" {
		failure.file, failure.line = Where(L)
	}
	return failure
}

func (vm *VM) foreignPanic(L *lua.LState, recovered any) *thrown {
	if raisedByAPI, ok := recovered.(*lua.ApiError); ok {
		return &thrown{value: raisedByAPI.Object}
	}
	// gopher-lua reports a full stack of the growing kind with a bare panic, and trips over its own
	// message when a tail call fills the registers.
	frame := layout.OfState(L).CurrentFrame
	if recovered == "lua callstack overflow" || frame != nil && !frame.Fn.IsG && frame.Pc == 0 {
		return vm.limitError(stackOverflow)
	}
	cause, _ := recovered.(error)
	located := fault.At("", 0, "internal error in a Go function: %v", recovered)
	located.File, located.Line = Where(L)
	return &thrown{value: lua.LString(located.Error()), cause: cause, message: located.Message}
}

// report turns an error that nothing caught into the one that Go code sees. entry is the function
// that Go called, which stands in for the place when no Lua code was running.
func (vm *VM) report(failure *thrown, entry lua.LValue) error {
	if failure.message == "" {
		failure.placeByMessage(vm.describeError(failure.value))
	}
	located := &fault.Error{
		File: failure.file, Line: failure.line, Message: failure.message,
		Traceback: strings.Join(shorten(failure.traceback), "\n"),
	}
	if function, ok := entry.(*lua.LFunction); ok && located.File == "" && function != nil && !function.IsG {
		located.File, located.Line = function.Proto.SourceName, max(function.Proto.LineDefined, 1)
	}
	if failure.hint != nil {
		located.Message += failure.hint()
	}
	if len(located.Message) > maxMessage {
		located.Message = strings.ToValidUTF8(located.Message[:maxMessage], "") + "..."
	}
	if failure.cause != nil {
		return &raised{located, failure.cause}
	}
	return located
}

func (vm *VM) describeError(value lua.LValue) string {
	if text, ok := asString(value); ok {
		return text
	}
	// An error object's __tostring may itself throw an object, and so on for ever.
	if vm.metamethod(value, "__tostring") != lua.LNil && vm.entries < maxNesting {
		return vm.ToText(value)
	}
	return "error with the value " + vm.brief(value, 1)
}

// placeByMessage sets the message. A leading "file:line: " is a better place than the one where the
// error was thrown, after error("...", 2) or when a script passes an error on.
func (t *thrown) placeByMessage(text string) {
	t.message = text
	head, rest, found := strings.Cut(text, ": ")
	colon := strings.LastIndexByte(head, ':')
	if !found || colon < 0 {
		return
	}
	file := head[:colon]
	line, err := strconv.Atoi(head[colon+1:])
	if err == nil && line > 0 && (file == t.file || strings.HasSuffix(file, ".lua") && !strings.Contains(file, " ")) {
		t.file, t.line, t.message = file, line, rest
	}
}
