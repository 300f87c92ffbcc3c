package bullets

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
)

// translator compiles BulletML. Where its specification is silent, it does as libbulletml does.
type translator struct {
	*Pattern
	book       *Book
	horizontal bool
	labelled   map[string]map[string]*element // by the element's name, then its label
	starts     map[*element]int32
	calls      []reference
	problems   []error
}

type reference struct {
	op int32
	to *element
}

func compileBulletML(book *Book, file, text string) (*Pattern, error) {
	root, err := readElements(file, text)
	if err != nil {
		return nil, err
	}
	t := translator{
		Pattern: &Pattern{name: file, file: file}, book: book, starts: map[*element]int32{},
		labelled: map[string]map[string]*element{"action": {}, "bullet": {}, "fire": {}},
	}
	t.horizontal = t.basis(root, "none", "vertical", "horizontal") == "horizontal"
	t.collect(root)
	for _, e := range root.children {
		if start := t.routine(e); e.name == "action" && strings.HasPrefix(e.label, "top") {
			if t.tracks = append(t.tracks, start); len(t.tracks) == maxTracks+1 {
				t.report(e, "a file can have %d top actions", maxTracks)
			}
		}
	}
	for i := 0; i < len(t.calls); i++ {
		start := t.routine(t.calls[i].to)
		t.code[t.calls[i].op].target = start
	}
	return t.Pattern, errors.Join(t.problems...)
}

func (t *translator) report(e *element, format string, args ...any) {
	if len(t.problems) < 50 {
		t.problems = append(t.problems, fault.At(t.file, e.line, format, args...))
	}
}

func (t *translator) collect(e *element) {
	if known := t.labelled[e.name]; known != nil && e.label != "" {
		known[e.label] = e
	}
	for _, child := range e.children {
		t.collect(child)
	}
}

// routine compiles an element for calling, once, and returns its start.
func (t *translator) routine(e *element) int32 {
	if _, done := t.starts[e]; !done {
		t.starts[e] = t.here()
		t.element(e)
		t.emit(op{code: opReturn, line: e.line})
	}
	return t.starts[e]
}

// basis returns an element's type, which is one of some and by default the first.
func (t *translator) basis(e *element, allowed ...string) Basis {
	basis := cmp.Or(e.basis, allowed[0])
	if !slices.Contains(allowed, basis) {
		t.report(e, "<%s> has an %v", e.name, fault.Unknown("type", basis, allowed))
	}
	return Basis(basis)
}

func (t *translator) formula(e *element) formula {
	if strings.TrimSpace(e.text) == "" {
		return nil
	}
	f, err := parseFormula(e.text, true)
	if err != nil {
		t.report(e, "<%s> is wrong: %v", e.name, err)
	}
	return f
}

// need returns a child that must be there, or an empty stand-in.
func (t *translator) need(e *element, names ...string) *element {
	child := e.child(names...)
	if child == nil {
		t.report(e, "<%s> needs a <%s>", e.name, strings.Join(names, "> or <"))
		return &element{line: e.line}
	}
	return child
}

func (t *translator) direction(code opcode, e *element) op {
	o := op{code: code, line: e.line, value: t.formula(e), basis: t.basis(e, "aim", "absolute", "relative", "sequence")}
	if o.basis == Absolute {
		up := 90.0
		if t.horizontal {
			up = 180
		}
		o.value = o.value.with('-', constant(up))
	}
	return o
}

func (t *translator) amount(code opcode, e *element) op {
	return op{code: code, line: e.line, value: t.formula(e), basis: t.basis(e, "absolute", "relative", "sequence")}
}

func (t *translator) element(e *element) {
	if len(t.code) > maxOps {
		t.report(e, "the file needs over %d instructions", maxOps)
		return
	}
	over := func(o op) {
		o.ticks = t.formula(t.need(e, "term"))
		t.emit(o)
	}
	switch e.name {
	case "action":
		for _, child := range e.children {
			t.element(child)
		}
	case "fire":
		t.emit(op{code: opReady, line: e.line})
		t.aim(e)
		t.element(t.need(e, "bullet", "bulletRef"))
	case "bullet":
		t.bullet(e)
	case "actionRef", "bulletRef", "fireRef":
		t.call(e)
	case "repeat":
		t.need(e, "action", "actionRef")
		t.repeat(t.formula(t.need(e, "times")), e.line, func() {
			for _, child := range e.children {
				t.element(child)
			}
		})
	case "wait":
		t.emit(op{code: opWait, line: e.line, ticks: t.formula(e)})
	case "vanish":
		t.emit(op{code: opVanish, line: e.line})
	case "changeDirection":
		over(t.direction(opChangeDirection, t.need(e, "direction")))
	case "changeSpeed":
		over(t.amount(opChangeSpeed, t.need(e, "speed")))
	case "accel":
		for _, axis := range e.children {
			if axis.name != "term" {
				over(t.acceleration(axis))
			}
		}
	}
}

func (t *translator) acceleration(e *element) op {
	o := t.amount(opAccelerateX, e)
	if (e.name == "vertical") != t.horizontal {
		if o.code = opAccelerateY; t.horizontal {
			o.value = o.value.with('*', constant(-1))
		}
	}
	return o
}

func (t *translator) aim(e *element) {
	if speed := e.child("speed"); speed != nil {
		t.emit(t.amount(opSpeed, speed))
	}
	if direction := e.child("direction"); direction != nil {
		t.emit(t.direction(opDirection, direction))
	}
}

func (t *translator) bullet(e *element) {
	t.aim(e)
	launch := op{code: opLaunch, line: e.line, kind: inherited, target: nowhere}
	if kind, named := t.book.numbers[e.label]; named {
		launch.kind = int32(kind)
	}
	if e.child("action", "actionRef") != nil {
		over := t.emit(op{code: opJump, line: e.line})
		// A bullet's actions run in turn, a tick apart, and those written out come before references.
		first := true
		for _, name := range []string{"action", "actionRef"} {
			for _, child := range e.children {
				if child.name != name {
					continue
				}
				if !first {
					t.emit(op{code: opWait, line: child.line, ticks: constant(1)})
				}
				first = false
				t.element(child)
			}
		}
		t.emit(op{code: opReturn, line: e.line})
		t.code[over].target, launch.target = t.here(), over+1
	}
	t.emit(launch)
}

func (t *translator) call(e *element) {
	name := strings.TrimSuffix(e.name, "Ref")
	to := t.labelled[name][e.label]
	if to == nil {
		if len(t.problems) < 50 {
			t.report(e, "%v", fault.Unknown(name, e.label, slices.Collect(maps.Keys(t.labelled[name]))))
		}
		return
	}
	if len(e.children) > maxParams {
		t.report(e, "<%s> can have %d parameters", e.name, maxParams)
		return
	}
	o := op{code: opCall, line: e.line}
	for _, param := range e.children {
		o.args = append(o.args, t.formula(param))
	}
	t.calls = append(t.calls, reference{t.emit(o), to})
}
