package reference

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/schema"
)

// plainClasses are the tables that the API takes and returns, which no registration describes.
const plainClasses = `
---@class bound.State
---@field on_begin? fun(self: bound.Entity)
---@field on_tick? fun(self: bound.Entity)
---@field on_end? fun(self: bound.Entity)
---@field transitions? [number|(fun(self: bound.Entity): any), string][] Tried in order before on_tick: a condition, or seconds in the state, and a target.

---@class bound.Machine
---@field start? string The first state.
---@field machine? string The name of a machine written in Go.
---@field [string] bound.State|string

---@class bound.Scene: bound.State
---@field level? string Loaded before on_begin.
---@field fade? number Seconds of fade when a transition leads here.
---@field states? bound.Machine

---@class bound.TextLevel
---@field width number
---@field height number

---@class bound.Level: bound.TextLevel
---@field name string
---@field finished boolean True once a player has reached an exit.

---@class bound.Wave
---@field count? integer How many; 1 by default.
---@field every? number Seconds between them; 0 spawns all at once.
---@field x? number
---@field y? number
---@field formation? "point"|"row"|"column"|"vee"|"ring"
---@field spacing? number Pixels between them, or the ring's radius; 24 by default.
---@field values? bound.Prefab Overrides the prefab's.
---@field clear? boolean Wait until all are gone.

---@class bound.Shape
---@field width? number With a height, a box. With a radius, a capsule.
---@field height? number
---@field radius? number Alone, a circle.
---@field rotation? number

---@class bound.Filter
---@field ignore? bound.Entity Its body or solid is not seen.
---@field ignores? string[] Nor is anything on these collision layers.
---@field sensors? boolean Sensors are seen too.

---@class bound.Hit
---@field x number
---@field y number
---@field normal_x number
---@field normal_y number
---@field distance number
---@field entity? bound.Entity Nil for a tile.

---@class bound.CameraEntity: bound.Entity, bound.Camera
`

// Annotations returns the definitions that the Lua language server reads.
func (m *Manual) Annotations() []byte {
	var out bytes.Buffer
	out.WriteString("---@meta\n-- Written by `bound docs`. Changes will be lost.\n\n")
	actions, _ := input.NewActions()
	var events []string
	for _, e := range m.api.Events {
		events = append(events, e.Name)
	}
	for _, alias := range []struct {
		name   string
		values []string
	}{{"Action", actions.Names()}, {"Ease", geom.Linear.Choices()}, {"Event", events}} {
		fmt.Fprintf(&out, "---@alias bound.%s \"%s\"\n", alias.name, strings.Join(alias.values, `"|"`))
	}
	out.WriteString(plainClasses)
	written := map[string]bool{}
	for _, kind := range m.components {
		for _, t := range append([]*schema.Type{kind.Type}, structs(kind.Type)...) {
			if !written[t.Go.Name()] {
				written[t.Go.Name()] = true
				fmt.Fprintf(&out, "\n---%s\n---@class %s\n", m.typeDoc(t, schema.SnakeCase(t.Go.Name())), luaType(t))
				m.annotateFields(&out, t, "?")
			}
		}
	}
	m.annotateEntity(&out)
	out.WriteString("\n---A timer, tween, hook or sequence.\n---@class bound.Task\n---@field done boolean\nlocal Task = {}\n")
	annotateFunctions(&out, "Task:", m.api.Task)
	out.WriteString("\n---@class bound.Test\nlocal Test = {}\n")
	annotateFunctions(&out, "Test:", m.api.Test)
	out.WriteString("\n---@class bound\n")
	for _, section := range m.api.Sections {
		for _, p := range section.Properties {
			fmt.Fprintf(&out, "---@field %s %s %s\n", p.Name, p.Type, p.Doc)
		}
	}
	out.WriteString("bound = {}\n")
	for _, section := range m.api.Sections {
		annotateFunctions(&out, "bound.", section.Functions)
	}
	return out.Bytes()
}

func (m *Manual) annotateFields(out *bytes.Buffer, t *schema.Type, optional string) {
	for _, f := range t.Fields {
		fmt.Fprintf(out, "---@field %s%s %s # %s\n", f.Name, optional, luaType(f.Type), strings.TrimSpace(m.fieldDoc(f)+" "+facts(t, f)))
	}
}

func (m *Manual) annotateEntity(out *bytes.Buffer) {
	hooks := func() {
		for _, e := range m.api.Events {
			if e.OfGame && e.Name != "tick" {
				continue
			}
			params := []string{"self: bound.Entity"}
			for _, p := range e.Params {
				if !e.OfGame {
					params = append(params, p.Name+": "+p.Type)
				}
			}
			fmt.Fprintf(out, "---@field on_%s? fun(%s) # %s\n", e.Name, strings.Join(params, ", "), e.Doc)
		}
		out.WriteString("---@field [string] any\n")
	}
	out.WriteString("\n---@class bound.Prefab\n---@field extends? string The prefab to start from.\n---@field fields? table<string, any> The script's own fields that are tables. Each entity gets a copy.\n")
	for _, kind := range m.intrinsic {
		m.annotateFields(out, kind.Type, "?")
	}
	for _, kind := range m.components {
		class := luaType(kind.Type)
		if class == "bound.States" {
			class = "bound.Machine"
		}
		fmt.Fprintf(out, "---@field %s? %s|boolean # %s\n", kind.Name, class, m.typeDoc(kind.Type, kind.Name))
	}
	hooks()
	out.WriteString("\n---@class bound.Entity\n---@field alive boolean False once it is despawned. Nothing else of it can be used then.\n---@field state string The state that its machine is in. Setting it changes state.\n")
	for _, kind := range m.intrinsic {
		m.annotateFields(out, kind.Type, "")
	}
	for _, kind := range m.components {
		fmt.Fprintf(out, "---@field %s %s # %s\n", kind.Name, luaType(kind.Type), m.typeDoc(kind.Type, kind.Name))
	}
	hooks()
	out.WriteString("local Entity = {}\n")
	annotateFunctions(out, "Entity:", m.api.Entity)
}

func annotateFunctions(out *bytes.Buffer, owner string, functions []Function) {
	for _, f := range functions {
		fmt.Fprintf(out, "\n---%s\n", f.Doc)
		for _, p := range f.Params {
			fmt.Fprintf(out, "---@param %s %s\n", p.Name, p.Type)
		}
		if f.Returns != "" {
			fmt.Fprintf(out, "---@return %s\n", strings.ReplaceAll(f.Returns, ", ", "\n---@return "))
		}
		fmt.Fprintf(out, "function %s%s(%s) end\n", owner, f.Name, strings.ReplaceAll(f.names(), "?", ""))
	}
}
