package scripting

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/schema"
)

// A script may invent any event or field, so a mistyped one is no error. But one that nothing in the
// game's scripts could send or read is worth a warning.

// maxCheckedNames is enough for those that are typed. The rest are made up as the game runs.
const maxCheckedNames = 1000

type checkedName struct{ use, name string }

func (m *Machine) firstUse(use, name string) bool {
	key := checkedName{use, name}
	if m.checkedNames[key] || len(m.checkedNames) >= maxCheckedNames {
		return false
	}
	m.checkedNames[key] = true
	return true
}

// usualEvent returns Bound's event for what other engines call by another word.
func usualEvent(name string) string {
	switch name {
	case "update", "step", "process":
		return "tick"
	case "start", "begin", "init", "create", "ready", "load", "enter":
		return "spawn"
	case "destroy", "remove", "end":
		return "despawn"
	case "collide", "collision", "overlap", "trigger":
		return "touch"
	case "hit", "damage":
		return "hurt"
	case "death", "dead", "kill":
		return "die"
	}
	return ""
}

var emitsAVariable = regexp.MustCompile(`emit\([^"]`)

func (m *Machine) checkHookName(name, prefix, file string, line func() int) {
	if !m.firstUse(prefix, name) {
		return
	}
	var known []string
	for _, each := range events() {
		if !each.ofGame || prefix == "" || each.name == "tick" {
			known = append(known, each.name)
		}
	}
	if slices.Contains(known, name) {
		return
	}
	all, quoted := m.allSources(), `"`+name+`"`
	listeners := strings.Count(all, ".on("+quoted) + strings.Count(all, "wait_for("+quoted)
	near := cmp.Or(usualEvent(name), fault.Nearest(name, known))
	if prefix == "" && near == "spawn" && name != "create" {
		near = "start"
	}
	switch {
	case strings.Count(all, quoted) > listeners || m.levelMentions(name) > 0:
	case near != "":
		m.stage.Warn(fault.At(file, line(), "no script emits the event %q; did you mean %q?", name, prefix+near))
	case !m.GoEmits && !emitsAVariable.MatchString(all) && strings.Count(all, quoted)+strings.Count(all, "on_"+name) == 1:
		m.stage.Warn(fault.At(file, line(), "no script emits the event %q, and it is not one of Bound's", name))
	}
}

// isRead reports whether any script seems to use the value of a field.
func (m *Machine) isRead(key string) bool {
	word := regexp.QuoteMeta(strings.ToValidUTF8(key, ""))
	return regexp.MustCompile(`[.:]` + word + `($|==|[^\w=])|"` + word + `"`).MatchString(m.joinedSources(" =", "=", " ==", "=="))
}

// checkOwnName looks at a key of a prefab's or an entity's table that is none of Bound's.
func (m *Machine) checkOwnName(key, file string, line func() int) {
	if hook, isHook := strings.CutPrefix(key, "on_"); isHook {
		m.checkHookName(hook, "on_", file, line)
		return
	}
	if !m.firstUse("key", key) {
		return
	}
	prefabs := m.stage.Library.Prefabs
	known := slices.Concat(prefabs.IntrinsicNames(), schema.Names(prefabs.Kinds), []string{"extends", "on_tick"})
	for _, each := range events() {
		known = append(known, "on_"+each.name)
	}
	// Every short word is near some other.
	if near := fault.Nearest(key, known); near != "" && (len(key) > 4 || strings.EqualFold(near, key)) && !m.isRead(key) {
		m.stage.Warn(fault.At(file, line(), "no script reads the field %q; did you mean %q?", key, near))
	}
}

// checkNewField looks at a field that a script sets, which may have been meant for a component.
func (e *entity) checkNewField(L *lua.LState, key string) {
	if e.own != nil && e.own.RawGetString(key) != lua.LNil || !e.m.firstUse("field", key) {
		return
	}
	meant := ""
	for _, kind := range e.m.stage.Library.Prefabs.Kinds.All() {
		switch {
		case kind.Name == "" || e.scene.store.Get(kind, e.id) == nil:
		case kind.Type.Field(key) != nil:
			meant = kind.Name + "." + key
		case (kind.Index < 2 || e.id == e.scene.Camera) && len(key) > 3:
			meant = cmp.Or(meant, fault.Nearest(key, kind.Type.FieldNames()))
		}
	}
	if meant != "" && !e.m.isRead(key) {
		file, line := luavm.Where(L)
		e.m.stage.Warn(fault.At(file, line, "no script reads the field %q; did you mean %q?", key, meant))
	}
}

// stateKeyHint explains a key that a state or a scene does not have.
func stateKeyHint(key string, known []string) string {
	switch word := strings.TrimPrefix(key, "on_"); {
	case usualEvent(word) == "spawn":
		return `did you mean "on_begin"?`
	case usualEvent(word) == "tick":
		return `did you mean "on_tick"?`
	case word == "exit" || word == "leave":
		return `did you mean "on_end"?`
	case slices.ContainsFunc(events(), func(e event) bool { return e.name == word }):
		return fmt.Sprintf("put %s in the prefab, and look at self.state there", key)
	}
	return fault.Hint(key, known)
}

// mistakenComponent catches a table that was meant for a component with nearly the name given.
func (m *Machine) mistakenComponent(key string, v lua.LValue) error {
	table, isTable := v.(*lua.LTable)
	if !isTable {
		return nil
	}
	if first, _ := table.Next(lua.LNil); first.Type() != lua.LTString {
		return nil
	}
	kinds := m.stage.Library.Prefabs.Kinds
	near := kinds.Named(fault.Nearest(key, schema.Names(kinds)))
	// Anything may have an x and a y.
	if near != nil && near.Type.Field("x") == nil && onlyKeys(table, "", near.Type.FieldNames()) == nil {
		return fault.Unknown("component", key, []string{near.Name})
	}
	return nil
}
