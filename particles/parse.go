package particles

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"unsafe"

	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

const (
	formatVersion = 1
	maxFileSize   = 1 << 20
	maxKeys       = 32
	maxAttractors = 8
	maxProblems   = 50
)

// Parse reads an effect's file; file is its name in messages. The error joins every problem found,
// each with its line.
func Parse(file, text string) (*Effect, error) { return Read(engine.Key{}, file, text, nil) }

// Read is Parse with a check of the images that the effect names. It is no part of the API.
func Read(key engine.Key, file, text string, asset func(kind, path string) error) (*Effect, error) {
	if len(text) > maxFileSize {
		return nil, fault.At(file, 0, "an effect's file can be at most %d MB", maxFileSize>>20)
	}
	document, err := value.ParseJSON(file, text)
	if err != nil {
		return nil, err
	}
	switch version, given := document.Get("version"); {
	case !given:
		return nil, fault.At(file, document.Line, `an effect starts with its version, as in {"version": %d, "rate": 20}`, formatVersion)
	case version.Number > formatVersion:
		return nil, fault.At(file, version.Line, "the effect has version %v, and this Bound reads up to version %d; update Bound", version, formatVersion)
	case version.Number != formatVersion:
		return nil, fault.At(file, version.Line, "version must be %d, not %v", formatVersion, version)
	}
	document.Members = without(document.Members, "version")
	effect, err := Decode(key, document, asset)
	var problems []error
	for _, problem := range fault.Split(err) {
		problems = append(problems, fault.Locate(problem, file, document.Line))
	}
	return effect, errors.Join(problems...)
}

// Decode reads an effect from a table, which holds either its parts or the fields of its only one. It
// is no part of the API.
func Decode(_ engine.Key, table value.Value, asset func(kind, path string) error) (*Effect, error) {
	d, effect, whole := decoder{schema.Decoder{Asset: asset}}, &Effect{}, describe()
	parts, listed := table.Get("parts")
	settings := value.Table(without(table.Members, "parts")...)
	partType := whole.Field("parts").Type.Elem
	if !listed {
		known := append(whole.FieldNames(), partType.FieldNames()...)
		only := table
		only.Members = slices.DeleteFunc(slices.Clone(table.Members), func(m value.Member) bool {
			if !slices.Contains(known, m.Name) {
				d.Report(m.Value.Line, "the effect has no field %.60q; %s", m.Name, fault.Hint(m.Name, known))
			}
			return partType.Field(m.Name) == nil
		})
		parts = value.List(only)
		settings.Members = slices.DeleteFunc(settings.Members, func(m value.Member) bool { return m.Name != "prewarm" })
	}
	d.Decode(whole, unsafe.Pointer(effect), settings, "the effect")
	if len(parts.Items) == 0 || len(parts.Items) > MaxParts {
		d.Report(parts.Line, "parts must be a list of from 1 to %d tables", MaxParts)
		return nil, d.Err()
	}
	for i, item := range parts.Items {
		path := "the effect"
		if listed {
			path = fmt.Sprintf("parts[%d]", i+1)
		}
		effect.Parts = append(effect.Parts, d.part(partType, item, path))
	}
	if len(d.Problems) == 0 {
		for i := range effect.Parts {
			d.checkBirths(effect, i, parts.Items[i])
		}
	}
	if len(d.Problems) > 0 {
		return nil, errors.Join(d.Problems[:min(len(d.Problems), maxProblems)]...)
	}
	return effect, nil
}

func describe() *schema.Type {
	t, _ := schema.Describe(reflect.TypeFor[Effect](), nil) // the type is ours, and every test describes it
	return t
}

func without(members []value.Member, name string) []value.Member {
	return slices.DeleteFunc(slices.Clone(members), func(m value.Member) bool { return m.Name == name })
}

type decoder struct{ schema.Decoder }

func (d *decoder) part(t *schema.Type, table value.Value, path string) Part {
	part := NewPart()
	table.Members = slices.Clone(table.Members)
	for i, m := range table.Members {
		f, name := t.Field(m.Name), path+"."+m.Name
		if f == nil {
			continue
		}
		switch f.Type.Go {
		case reflect.TypeFor[Range]():
			table.Members[i].Value = d.spellRange(m.Value, name)
		case reflect.TypeFor[Curve](), reflect.TypeFor[Gradient]():
			table.Members[i].Value = d.spellKeys(m.Value, name)
		}
		table.Members[i].Value.Line = m.Value.Line
	}
	d.Decode(t, unsafe.Pointer(&part), table, path)
	for _, key := range part.Opacity {
		if key.Value > 1 {
			d.Report(lineOf(table, "opacity"), "%s.opacity must be from 0 to 1, not %v", path, key.Value)
		}
	}
	if slices.ContainsFunc(part.Frame, func(frame float64) bool { return frame != math.Trunc(frame) }) {
		d.Report(lineOf(table, "frame"), "%s.frame must be whole numbers, not %v", path, part.Frame)
	}
	if len(part.Attractors) > maxAttractors {
		d.Report(lineOf(table, "attractors"), "%s can have %d attractors", path, maxAttractors)
	}
	return part
}

func lineOf(table value.Value, name string) int {
	if member, given := table.Get(name); given {
		return member.Line
	}
	return table.Line
}

func (d *decoder) spellRange(v value.Value, path string) value.Value {
	switch {
	case v.Kind == value.KindNumber:
		return value.List(v)
	case len(v.Items) != 1 && len(v.Items) != 2:
		d.Report(v.Line, "%s must be a number, or a list of two: the least and the most", path)
		return value.List()
	case len(v.Items) == 2 && v.Items[1].Kind == value.KindNumber && v.Items[0].Number > v.Items[1].Number:
		d.Report(v.Line, "%s must give the least first, and %v is more than %v", path, v.Items[0], v.Items[1])
	}
	return v
}

// spellKeys turns a value, a list of evenly spaced ones, or a list of [time, value] into keys.
func (d *decoder) spellKeys(v value.Value, path string) value.Value {
	if v.Kind < value.KindList {
		v.Items = []value.Value{v}
	}
	keys := value.List()
	if len(v.Items) == 0 || len(v.Items) > maxKeys {
		d.Report(v.Line, "%s must be a value, or a list of from 1 to %d values or [time, value] pairs", path, maxKeys)
		return keys
	}
	timed, latest := v.Items[0].Kind == value.KindList, 0.0
	for i, item := range v.Items {
		time, level := value.Number(float64(i)/float64(max(len(v.Items)-1, 1))), item
		switch {
		case timed != (item.Kind == value.KindList) || timed && len(item.Items) != 2:
			d.Report(item.Line, "%s must be all values or all [time, value] pairs", path)
			return keys
		case timed:
			time, level = item.Items[0], item.Items[1]
		}
		if time.Kind == value.KindNumber && i > 0 && time.Number < latest {
			d.Report(item.Line, "%s must be in order of time, and %v comes after %v", path, time, latest)
		}
		latest = time.Number
		keys.Items = append(keys.Items, value.Table(value.Member{Name: "time", Value: time}, value.Member{Name: "value", Value: level}))
	}
	return keys
}

// checkBirths makes sure that a part is seen, and that its children exist. They must come later, so
// that no chain of them is endless.
func (d *decoder) checkBirths(e *Effect, index int, table value.Value) {
	part := &e.Parts[index]
	if part.Rate == 0 && part.Burst == 0 {
		d.Report(table.Line, "part %d has no particles; give it a rate or a burst", index+1)
	}
	if part.Name != "" && e.partNamed(part.Name) != index {
		d.Report(lineOf(table, "name"), "two parts are named %.60q", part.Name)
	}
	for _, link := range [][2]string{{"on_death", part.OnDeath}, {"on_hit", part.OnHit}, {"trail", part.Trail}} {
		field, name := link[0], link[1]
		switch child, line := e.partNamed(name), lineOf(table, field); {
		case name == "":
		case child < 0:
			d.Report(line, "%s: %v", field, fault.Unknown("part", name, e.partNames()))
		case child <= index:
			d.Report(line, "%s must name a later part, and %.60q is not one", field, name)
		case field == "trail" && e.Parts[child].Rate == 0:
			d.Report(line, "trail names %.60q, which needs a rate", name)
		case field != "trail" && e.Parts[child].Burst == 0:
			d.Report(line, "%s names %.60q, which needs a burst", field, name)
		case field == "on_hit" && part.Collide == Pass:
			d.Report(line, `on_hit needs collide to be "bounce" or "die"`)
		}
	}
}

func (e *Effect) partNamed(name string) int {
	return slices.IndexFunc(e.Parts, func(p Part) bool { return p.Name == name && name != "" })
}

func (e *Effect) partNames() (names []string) {
	for _, part := range e.Parts {
		if part.Name != "" {
			names = append(names, part.Name)
		}
	}
	return names
}
