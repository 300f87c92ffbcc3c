// Package layout reaches the few fields of gopher-lua that its API hides: call frames, open upvalues
// and the parts of a table. It is the only code that depends on how those structs are laid out, and
// Check proves that the linked version matches.
package layout

import (
	"context"
	"fmt"
	"reflect"
	"strings"
	"unsafe"

	lua "github.com/yuin/gopher-lua"
)

// Frame is one call on a thread's stack. Base, LocalBase and ReturnBase index its registers.
type Frame struct {
	Idx        int
	Fn         *lua.LFunction
	Parent     *Frame
	Pc         int // of the next instruction
	Base       int
	LocalBase  int
	ReturnBase int
	NArgs      int
	NRet       int
	TailCall   int // how many callers this frame has replaced
}

// Registers is a thread's value stack.
type Registers struct {
	Array   []lua.LValue
	Top     int
	_       int
	maxSize int
	_       unsafe.Pointer
	_       any
}

// State is a lua.LState.
type State struct {
	_            *lua.Global
	_            *lua.LState
	_            *lua.LTable
	_            func(*lua.LState)
	_            bool
	_            lua.Options
	_            int32
	Reg          *Registers
	stack        interface{ Sp() int }
	_            unsafe.Pointer
	CurrentFrame *Frame
	_            bool
	uvcache      *upvalue
	hasErrorFunc bool
	mainLoop     func(*lua.LState, *Frame)
	_            context.Context
	_            context.CancelFunc
}

// Table is a lua.LTable. Keys lists the keys of both maps in order of insertion, deleted ones
// included, and K2i gives their places in it.
type Table struct {
	Metatable lua.LValue
	Array     []lua.LValue
	Dict      map[lua.LValue]lua.LValue
	Strdict   map[string]lua.LValue
	Keys      []lua.LValue
	K2i       map[lua.LValue]int
}

// OfState returns the inside of a thread.
func OfState(state *lua.LState) *State { return (*State)(unsafe.Pointer(state)) }

// OfTable returns the inside of a table.
func OfTable(table *lua.LTable) *Table { return (*Table)(unsafe.Pointer(table)) }

func (s *State) outside() *lua.LState { return (*lua.LState)(unsafe.Pointer(s)) }

// KeepUpvaluesOnError stops gopher-lua from detaching every closure on the thread when it raises an
// error. Unwind detaches the right ones.
func (s *State) KeepUpvaluesOnError() { s.hasErrorFunc = true }

// Continue runs the top frame until control returns to a Go function's frame or the stack empties.
// If the top frame is a Go function's, it calls that function.
func (s *State) Continue() { s.mainLoop(s.outside(), nil) }

// Interpreter is gopher-lua's main loop.
type Interpreter = func(*lua.LState, *Frame)

// Interpreter returns the thread's main loop.
func (s *State) Interpreter() Interpreter { return s.mainLoop }

// SetInterpreter replaces the thread's main loop.
func (s *State) SetInterpreter(loop Interpreter) { s.mainLoop = loop }

// Arguments returns the values on the running Go function's stack, until the next push.
func (s *State) Arguments() []lua.LValue { return s.Reg.Array[s.CurrentFrame.LocalBase:s.Reg.Top] }

// Depth returns the number of frames.
func (s *State) Depth() int {
	if s.CurrentFrame == nil {
		return 0
	}
	return s.CurrentFrame.Idx + 1
}

type frameStack interface {
	Sp() int
	SetSp(int)
}

// Unwind drops the frames above frame, which may be nil, and the registers from top up.
func (s *State) Unwind(frame *Frame, top int) {
	for link := &s.uvcache; *link != nil; {
		if open := *link; open.index >= top {
			(*lua.Upvalue)(unsafe.Pointer(open)).Close()
			*link, open.next = open.next, nil
		} else {
			link = &open.next
		}
	}
	s.CurrentFrame = frame
	// A growable stack mistakes its own depth for an empty segment, so only ever shorten it.
	if stack := s.stack.(frameStack); stack.Sp() > s.Depth() {
		stack.SetSp(s.Depth())
	}
	clear(s.Reg.Array[min(top, s.Reg.Top):s.Reg.Top])
	s.Reg.Top = top
}

// SetConstants gives a prototype its constants, with the private copy of the strings among them
// that the interpreter reads.
func SetConstants(proto *lua.FunctionProto, constants []lua.LValue) {
	texts := make([]string, len(constants))
	for i, constant := range constants {
		if text, ok := constant.(lua.LString); ok {
			texts[i] = string(text)
		}
	}
	proto.Constants = constants
	field := reflect.ValueOf(proto).Elem().FieldByName("stringConstants")
	*(*[]string)(field.Addr().UnsafePointer()) = texts
}

// Check reports whether the linked gopher-lua lays its structs out as this package expects.
func Check() error {
	if _, ok := reflect.TypeFor[lua.FunctionProto]().FieldByName("stringConstants"); !ok {
		return mismatch("stringConstants")
	}
	if err := compare(reflect.TypeFor[State](), reflect.TypeFor[lua.LState]()); err != nil {
		return err
	}
	return compare(reflect.TypeFor[Table](), reflect.TypeFor[lua.LTable]())
}

func compare(ours, theirs reflect.Type) error {
	for field := range ours.Fields() {
		if field.Name == "_" {
			continue
		}
		other, ok := theirs.FieldByNameFunc(func(name string) bool { return strings.EqualFold(name, field.Name) })
		if !ok || other.Offset != field.Offset || other.Type.Kind() != field.Type.Kind() {
			return mismatch(field.Name)
		}
		if field.Type.Kind() != reflect.Pointer {
			continue
		}
		if target := field.Type.Elem(); target != ours && target.PkgPath() == ours.PkgPath() {
			if err := compare(target, other.Type.Elem()); err != nil {
				return err
			}
		}
	}
	return nil
}

func mismatch(field string) error {
	return fmt.Errorf("this version of gopher-lua has moved its field %s: build with github.com/yuin/gopher-lua v1.1.2", field)
}
