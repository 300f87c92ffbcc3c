package scripting

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/value"
)

const (
	maxTableDepth  = 16
	maxTableValues = 200_000
)

// outline turns Lua tables into values. A table does not know its lines, so each value's Line is a
// number in the outline, and locate finds the real line in the source if there is an error.
type outline struct {
	m        *Machine
	file     string
	line     int // of the call that was given the table
	nodes    []node
	problems []error
}

type node struct {
	parent, depth int
	key           string
}

func (m *Machine) outlineAt(L *lua.LState) *outline {
	file, line := luavm.Where(L)
	return &outline{m: m, file: file, line: line}
}

// add returns the number of a new node under another, or under 0.
func (o *outline) add(key string, parent int) int {
	added := node{parent: parent, key: key}
	if parent > 0 {
		added.depth = o.nodes[parent-1].depth + 1
	}
	o.m.vm.Charge(valueSteps)
	o.nodes = append(o.nodes, added)
	return len(o.nodes)
}

func (o *outline) report(at int, format string, args ...any) {
	if len(o.problems) < 50 {
		o.problems = append(o.problems, fault.At("", at, format, args...))
	}
}

// convert makes a value for a component of an entity in a scene, which is nil for a prefab.
func (o *outline) convert(v lua.LValue, key string, parent int, s *scene) (converted value.Value) {
	at := o.add(key, parent)
	switch v := v.(type) {
	case *lua.LNilType:
	case lua.LBool:
		converted = value.Bool(bool(v))
	case lua.LNumber:
		converted = value.Number(float64(v))
	case lua.LString:
		converted = value.Text(string(v))
	case *lua.LTable:
		converted = o.convertTable(v, at, s)
	default:
		e, isEntity := objectOf[*entity](v)
		other, isView := objectOf[*view](v)
		switch {
		case isView && other.pointer() != nil:
			converted = other.shape.Encode(other.pointer())
		case !isEntity || e.gone:
			o.report(at, "%s cannot be %s", o.path(at), describe(v))
		case e.scene != s:
			o.report(at, "%s cannot be %v, which belongs to another scene; a prefab can give an entity's name", o.path(at), e)
		default:
			converted = value.Value{Kind: value.KindEntity, Entity: entityBits(e.id)}
		}
	}
	converted.Line = at
	return converted
}

func (o *outline) convertTable(t *lua.LTable, at int, s *scene) value.Value {
	if o.nodes[at-1].depth > maxTableDepth || len(o.problems) > 0 && o.nodes[at-1].depth > 3 {
		o.report(at, "%s is nested over %d deep, or contains itself", o.path(at), maxTableDepth)
		return value.Table()
	}
	converted := value.Table()
	luavm.Each(t, func(key, item lua.LValue) {
		name, named := key.(lua.LString)
		switch {
		case len(o.nodes) >= maxTableValues:
			o.problems = []error{fault.At("", 0, "the table holds over %d values", maxTableValues)}
		case named:
			converted.Members = append(converted.Members, value.Member{Name: string(name), Value: o.convert(item, string(name), at, s)})
		case key == lua.LNumber(len(converted.Items)+1):
			converted.Kind, converted.Items = value.KindList, append(converted.Items, o.convert(item, "", at, s))
		default:
			o.report(at, "%s has the key %s; use names, or a list with no gaps", o.path(at), describe(key))
		}
	})
	if len(converted.Items) > 0 && len(converted.Members) > 0 {
		o.report(at, "%s is both a list and a table of names; give every value a name, or none", o.path(at))
	}
	return converted
}

// keys lists the names that lead to a node.
func (o *outline) keys(at int) []string {
	var keys []string
	for ; at > 0 && at <= len(o.nodes); at = o.nodes[at-1].parent {
		if key := o.nodes[at-1].key; key != "" {
			keys = append(keys, key)
		}
	}
	slices.Reverse(keys)
	return keys
}

func (o *outline) path(at int) string { return fmt.Sprintf("%.80s", strings.Join(o.keys(at), ".")) }

// locate returns the outline's own problems, or else err's, each on the line of its key.
func (o *outline) locate(err error) error {
	if len(o.problems) > 0 {
		err = errors.Join(o.problems...)
	}
	var located []error
	for _, problem := range fault.Split(err) {
		if problem.File == "" {
			problem.File, problem.Line = o.file, o.lineOf(problem.Line)
		}
		located = append(located, problem)
	}
	return errors.Join(located...)
}

func (o *outline) lineOf(at int) int {
	lines, keys := strings.Split(o.m.sources[o.file], "\n"), o.keys(at)
	// The table is usually written in the call, and otherwise somewhere above.
	for _, line := range []int{o.line, 1} {
		for _, key := range keys {
			pattern := regexp.MustCompile(`(^|[^\w.])` + regexp.QuoteMeta(strings.ToValidUTF8(key, "")) + `["'\]]*\s*=($|[^=])`)
			for line > 0 && (line > len(lines) || !pattern.MatchString(lines[line-1])) {
				if line++; line > len(lines) {
					line = 0
				}
			}
		}
		if line > 0 {
			return line
		}
	}
	return o.line
}

// toLua returns a value from a file or a component as new Lua data.
func (m *Machine) toLua(v value.Value) lua.LValue {
	switch v.Kind {
	case value.KindBool:
		return lua.LBool(v.Bool)
	case value.KindNumber:
		return luavm.Number(v.Number)
	case value.KindText:
		return lua.LString(v.Text)
	case value.KindList, value.KindTable:
		t := m.vm.State().CreateTable(len(v.Items), len(v.Members))
		for i, item := range v.Items {
			t.RawSetInt(i+1, m.toLua(item))
		}
		for _, each := range v.Members {
			t.RawSetString(each.Name, m.toLua(each.Value))
		}
		return t
	}
	return lua.LNil
}

// copyTable copies a table and those inside it. Past 10,000 of them, the rest are shared.
func (m *Machine) copyTable(t *lua.LTable, copies map[*lua.LTable]*lua.LTable) *lua.LTable {
	if len(copies) > 10_000 {
		return t
	}
	if copies[t] == nil {
		made := m.vm.State().CreateTable(0, 0)
		copies[t], made.Metatable = made, t.Metatable
		luavm.Each(t, func(key, v lua.LValue) {
			if inner, isTable := v.(*lua.LTable); isTable {
				v = m.copyTable(inner, copies)
			}
			luavm.Put(made, key, v)
		})
	}
	return copies[t]
}
