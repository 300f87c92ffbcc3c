package config

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
)

// section is [bindings] or one player's table: the controls of each action that it names.
type section map[string][]Binding

// bindingReader gathers the sections, and the actions that they define.
type bindingReader struct {
	*reader
	controls controls
	defaults []string
	extra    []string
}

func (r *reader) bindings(declared, table value.Value) {
	defaults, _ := input.NewActions()
	b := bindingReader{reader: r, controls: allControls(), defaults: defaults.Names()}
	for _, name := range b.names("actions", declared) {
		b.define(name.Text, name)
	}
	if table.Kind != value.KindNone && table.Kind != value.KindTable {
		r.fail(table, "bindings must be a table that starts with the line [bindings], not %v", table)
		return
	}

	players := []string{"player1", "player2", "player3", "player4"}
	shared := section{}
	var own [input.MaxPlayers]section
	for _, m := range table.Members {
		player := slices.Index(players, m.Name)
		switch {
		case player >= 0 && m.Value.Kind == value.KindTable:
			own[player] = section{}
			for _, each := range m.Value.Members {
				b.bind(own[player], each)
			}
		case player >= 0:
			r.fail(m.Value, "%s must be a table that starts with the line [bindings.%[1]s], not %v", m.Name, m.Value)
		case m.Value.Kind == value.KindTable:
			r.fail(m.Value, "%v", fault.Unknown("player", m.Name, players))
		default:
			b.bind(shared, m)
		}
	}

	// Sorted, so that moving lines about renumbers nothing. define has checked every name.
	r.config.Actions, _ = input.NewActions(slices.Sorted(slices.Values(b.extra))...)
	for player := range own {
		r.config.Bindings[player] = b.resolve(player, shared, own)
	}
}

// names reads a list of texts, or a single one.
func (b *bindingReader) names(key string, v value.Value) []value.Value {
	items := v.Items
	if v.Kind != value.KindList && v.Kind != value.KindNone {
		items = []value.Value{v}
	}
	return slices.DeleteFunc(items, func(item value.Value) bool {
		if item.Kind != value.KindText {
			b.fail(item, "%.60s must list names in quotes, not %v", key, item)
		}
		return item.Kind != value.KindText
	})
}

func (b *bindingReader) defined(action string) bool {
	return slices.Contains(b.defaults, action) || slices.Contains(b.extra, action)
}

func (b *bindingReader) define(action string, at value.Value) {
	if b.defined(action) {
		return
	}
	if _, err := input.NewActions(append(slices.Clone(b.extra), action)...); err != nil {
		b.fail(at, "%v", err)
		return
	}
	b.extra = append(b.extra, action)
}

func (b *bindingReader) bind(into section, m value.Member) {
	if !b.defined(m.Name) {
		// In TOML a setting written at the end of the file lands in the last table.
		if slices.Contains(settingNames(), m.Name) {
			b.fail(m.Value, "%s is a setting of the game; move it above [bindings]", m.Name)
			return
		}
		if meant := b.slipFor(m.Name); meant != "" {
			b.fail(m.Value, "unknown action %q; did you mean %q? If it is a new action, add actions = [%[1]q] above [bindings]", m.Name, meant)
		} else {
			b.define(m.Name, m.Value)
		}
	}
	bound := []Binding{}
	for _, name := range b.names(m.Name, m.Value) {
		control, ok := b.controls[strings.ToLower(name.Text)]
		if !ok {
			b.fail(name, "%v", fault.Unknown("key or button", name.Text, b.controls.names()))
		} else if !slices.Contains(bound, control) {
			bound = append(bound, control)
		}
	}
	into[m.Name] = bound
}

// slipFor returns the default action that name misses by one letter or by the order of its letters.
// It is stricter than fault.Nearest, since "crash" and "fire2" are fine names for new actions.
func (b *bindingReader) slipFor(name string) string {
	name = strings.ToLower(name)
	meant := fault.Nearest(name, b.defaults)
	if meant == "" || name != meant && strings.TrimRight(name, "0123456789") == meant {
		return ""
	}
	shuffled := slices.Equal(slices.Sorted(slices.Values([]byte(name))), slices.Sorted(slices.Values([]byte(meant))))
	if shuffled || levenshtein.ComputeDistance(name, meant) <= 1 {
		return meant
	}
	return ""
}

// resolve gives each of a player's actions the controls of the first place that names it: the
// player's table, [bindings], or the defaults.
func (b *bindingReader) resolve(player int, shared section, own [input.MaxPlayers]section) []Binding {
	var all []Binding
	for index, name := range b.config.Actions.Names() {
		action := input.Action(index)
		controls, personal := own[player][name]
		if !personal {
			var named bool
			if controls, named = shared[name]; !named {
				controls = b.freeDefaults(action, own[1:])
			}
		}
		for _, control := range controls {
			if personal || player == 0 || control.onPad() {
				control.Action = action
				all = append(all, control)
			}
		}
	}
	return all
}

// freeDefaults leaves out the keys of other players, so that giving WASD to player 2 is enough to
// share a keyboard.
func (b *bindingReader) freeDefaults(action input.Action, others []section) []Binding {
	var free []Binding
	for _, name := range defaultControls(action) {
		control := b.controls[name]
		if control.onPad() || !slices.ContainsFunc(others, func(s section) bool { return s.uses(control) }) {
			free = append(free, control)
		}
	}
	return free
}

func (s section) uses(control Binding) bool {
	for _, controls := range s {
		if slices.Contains(controls, control) {
			return true
		}
	}
	return false
}
