package reference

import (
	"bytes"
	"fmt"
	"strings"
	"unsafe"

	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// Markdown returns the Lua reference.
func (m *Manual) Markdown() []byte {
	var out bytes.Buffer
	out.WriteString("# Lua reference\n\nWritten by `bound docs`. Units are pixels, seconds and degrees, and y points down. An argument with\n`?` may be left out.\n")
	for _, section := range m.api.Sections {
		fmt.Fprintf(&out, "\n## %s\n", section.Title)
		listFunctions(&out, "bound.", section.Functions)
		for _, p := range section.Properties {
			if p.Writable {
				p.Doc += " It can be set."
			}
			row(&out, "`bound."+p.Name+"`", plainType(p.Type), p.Doc)
		}
	}
	out.WriteString("\nA test's `t` has these:\n")
	listFunctions(&out, "t:", m.api.Test)
	out.WriteString("\n## Tasks\n\nTimers, tweens, hooks and sequences are tasks. `task.done` is true once one has ended.\n")
	listFunctions(&out, "task:", m.api.Task)
	out.WriteString("\n## Events\n\nAn entity hears of its own through `on_EVENT(self, ...)`, and `bound.on` hears of everyone's.\n\n| Event | Of | When |\n| --- | --- | --- |\n")
	for _, e := range m.api.Events {
		row(&out, fmt.Sprintf("`%s(%s)`", e.Name, e.names()), map[bool]string{true: "the game", false: "an entity"}[e.OfGame], e.Doc)
	}
	out.WriteString("\n## Entities\n")
	listFunctions(&out, "entity:", m.api.Entity)
	out.WriteString("\nEvery entity has `alive`, a `state` if it has a machine, and these fields:\n")
	m.listFields(&out, m.intrinsic[0].Type, m.intrinsic[1].Type)
	out.WriteString("\n## Components\n\nA list or table read from a component is a copy: set the whole field to change it.\n")
	for _, kind := range m.components {
		fmt.Fprintf(&out, "\n### %s\n\n%s\n", kind.Name, m.typeDoc(kind.Type, kind.Name))
		m.listFields(&out, kind.Type)
		for _, inner := range structs(kind.Type) {
			if inner.Go.Name() != "Vec" {
				fmt.Fprintf(&out, "\n%s\n", m.typeDoc(inner, inner.Go.Name()))
				m.listFields(&out, inner)
			}
		}
	}
	return out.Bytes()
}

func row(out *bytes.Buffer, cells ...string) {
	for _, cell := range cells {
		fmt.Fprintf(out, "| %s ", strings.ReplaceAll(cell, "|", `\|`))
	}
	out.WriteString("|\n")
}

func plainType(luaType string) string {
	return strings.NewReplacer("bound.Vec", "{x, y}", "bound.", "", "table<string, ", "names to ", ">", "", "(", "", ")[]", " list", "[]", " list", "|", " or ").Replace(luaType)
}

func listFunctions(out *bytes.Buffer, owner string, functions []Function) {
	out.WriteString("\n| Call | Returns | |\n| --- | --- | --- |\n")
	for _, f := range functions {
		row(out, fmt.Sprintf("`%s%s(%s)`", owner, f.Name, f.names()), plainType(f.Returns), f.Doc)
	}
}

func (m *Manual) listFields(out *bytes.Buffer, types ...*schema.Type) {
	out.WriteString("\n| Field | Type | |\n| --- | --- | --- |\n")
	for _, t := range types {
		for _, f := range t.Fields {
			kind := plainType(luaType(f.Type))
			if f.Type.Kind == schema.Color {
				kind = "colour"
			}
			doc := strings.TrimPrefix(strings.TrimPrefix(m.fieldDoc(f), "`"+f.Name+"` "), "is ")
			row(out, "`"+f.Name+"`", kind, strings.TrimSpace(strings.ToUpper(doc[:min(1, len(doc))])+doc[min(1, len(doc)):]+" "+facts(t, f)))
		}
	}
}

// facts returns a field's default, limits and unit, in brackets.
func facts(t *schema.Type, f *schema.Field) string {
	var parts []string
	switch initial := f.Type.Encode(unsafe.Add(t.Defaults(), f.Offset)); {
	case f.Role == schema.ReadOnly:
		parts = append(parts, "read-only")
	case initial.Bool || initial.Number != 0 || initial.Text != "" || initial.Kind == value.KindNumber && f.Role == schema.Setting:
		parts = append(parts, "default "+initial.String())
	}
	if limits := f.Range(); limits != "" && f.Role != schema.ReadOnly {
		parts = append(parts, limits)
	}
	if f.Unit != "" {
		parts = append(parts, "in "+f.Unit)
	}
	if parts == nil {
		return ""
	}
	return "(" + strings.Join(parts, "; ") + ")"
}
