package scripting

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/schema"
)

// miss is the last name that an entity was asked for and did not have, or that bound.find did not find.
// That is no error, since a
// script's own fields start as nil, but it explains one that follows.
type miss struct {
	entity *entity
	key    string
}

// several carries a list of problems through Lua, which knows only the first.
type several struct{ all []*fault.Error }

func (s several) Error() string      { return s.all[0].Error() }
func (s several) As(target any) bool { return errors.As(s.all[0], target) }

// raise raises err in Lua, with all its problems.
func (m *Machine) raise(L *lua.LState, err error) {
	if all := fault.Split(err); len(all) > 1 {
		file, line := luavm.Where(L)
		for i := range all {
			all[i] = fault.Locate(all[i], file, line)
		}
		err = several{all}
	} else if joined, ok := err.(interface{ Unwrap() []error }); ok {
		err = joined.Unwrap()[0]
	}
	luavm.Raise(L, err)
}

// explain improves an error that came out of Lua.
func (m *Machine) explain(err error) error {
	if err == nil {
		return nil
	}
	if list, ok := errors.AsType[several](err); ok {
		var all []error
		for _, problem := range list.all {
			all = append(all, problem)
		}
		return errors.Join(all...)
	}
	problem, missed := fault.Locate(err, "", 0), m.missed
	m.missed = miss{}
	line := m.SourceLine(problem.File, problem.Line)
	switch {
	case strings.Contains(problem.Message, "userdata") && strings.HasPrefix(problem.Message, "attempt to"):
		problem.Message += "; an entity or a component has its numbers in fields, such as health.current"
		return problem
	case missed.key == "" || !strings.Contains(problem.Message, "nil"):
	case missed.entity == nil:
		above := m.SourceLine(problem.File, problem.Line-1) + line
		if _, absent := m.top().Driver().Need(missed.key); absent != nil && strings.Contains(above, missed.key) {
			problem.Message += "; bound.find met an " + absent.Error()
			return problem
		}
	case !missed.entity.gone && (strings.Contains(line, "."+missed.key) || strings.Contains(line, ":"+missed.key)):
		problem.Message += "; " + missed.entity.lacks(missed.key)
		return problem
	}
	return err
}

// SourceLine returns a line of a script as it was loaded, or "".
func (m *Machine) SourceLine(file string, line int) string {
	if lines := strings.Split(m.sources[file], "\n"); line >= 1 && line <= len(lines) {
		return lines[line-1]
	}
	return ""
}

func (e *entity) lacks(key string) string {
	prefabs := e.m.stage.Library.Prefabs
	if prefabs.Kinds.Named(key) != nil {
		return fmt.Sprintf("%v has no %s component", e, key)
	}
	known := slices.Concat(prefabs.IntrinsicNames(), schema.Names(prefabs.Kinds), namesOf(entityMethods()), []string{"alive", "state"})
	for _, kind := range prefabs.Kinds.All() {
		if kind.Name != "" && kind.Type.Field(key) != nil && e.scene.store.Get(kind, e.id) != nil {
			return fmt.Sprintf("%v has no %q; did you mean %q?", e, key, kind.Name+"."+key)
		}
	}
	collect := func(key, _ lua.LValue) { known = append(known, key.String()) }
	if e.own != nil {
		luavm.Each(e.own, collect)
	}
	for p := e.prefab; p != nil; p = p.parent {
		luavm.Each(p.fields, collect)
	}
	if near := fault.Nearest(key, known); near != "" {
		return fmt.Sprintf("%v has no %q; did you mean %q?", e, key, near)
	}
	return fmt.Sprintf("%v has no %q", e, key)
}
