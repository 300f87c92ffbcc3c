package stage

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"unicode"
	"unsafe"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// prefabFinder finds the prefabs of one level's entities.
type prefabFinder struct {
	stage *Stage
	found map[string]string
}

// of returns the prefab that an entity is made from, or "". Another editor's object may spell it
// that editor's way, and one with no class goes by its name.
func (f *prefabFinder) of(record *levels.Entity) string {
	prefabs, name := f.stage.Library.Prefabs, record.Prefab
	if record.Foreign && name == "" {
		name = record.Name
	}
	if prefabs.Named(name) != nil {
		return name
	} else if !record.Foreign || name == "" {
		return ""
	}
	found, known := f.found[name]
	if !known {
		names := prefabs.Names()
		if at := slices.IndexFunc(names, func(other string) bool { return levels.SameName(name, other) }); at >= 0 {
			found = names[at]
		}
		f.found[name] = found
	}
	return found
}

func (s *Stage) newPrefabFinder() *prefabFinder { return &prefabFinder{s, map[string]string{}} }

// warnOfOrphan tells once of each class that no prefab is for. Scenery, walls and named places need none.
func (s *Stage) warnOfOrphan(level *levels.Level, record *levels.Entity) {
	_, solid := record.Fallback.Get("solid")
	_, hazard := record.Fallback.Get("hazard")
	if solid || hazard || record.Prefab == "" && (record.Name != "" || record.Fallback.Members != nil) || s.orphans[record.Prefab] {
		return
	}
	if s.orphans[record.Prefab] = true; record.Prefab == "" {
		s.Warn(fault.At(level.File, record.Line, "objects with no class and no name are kept, and do nothing; give each a class that names a prefab"))
		return
	}
	s.Warn(fault.At(level.File, record.Line, "%v (its objects are kept without one)", fault.Unknown("prefab", record.Prefab, s.Library.Prefabs.Names())))
}

// applyForeign is Catalog.Apply for another editor's object, whose properties were not written with
// Bound in mind.
func (s *Stage) applyForeign(w *ecs.World, e ecs.Entity, record *levels.Entity, hasPrefab bool) (own []value.Member, err error) {
	prefabs, fallback := s.Library.Prefabs, record.Fallback
	if hasPrefab {
		s.fitShape(w, e, record.Values)
		drawn := ecs.Get[components.Sprite](w, e) != nil || ecs.Get[components.Text](w, e) != nil
		fallback.Members = slices.DeleteFunc(slices.Clone(fallback.Members), func(m value.Member) bool {
			return drawn || m.Name == "solid" || m.Name == "hazard" || m.Name == "animation" && ecs.Get[components.Animation](w, e) != nil
		})
	}
	for _, m := range fallback.Members {
		if m.Value.Line == 0 {
			m.Value.Line = record.Line
		}
		_, problem := prefabs.Apply(w, e, value.Table(m))
		err = errors.Join(err, problem)
	}

	// Whole components come first, so that the plain properties find their fields.
	var whole, plain value.Value
	for _, m := range record.Values.Members {
		_, intrinsic := prefabs.Intrinsic(m.Name)
		isComponent := prefabs.Kinds.Named(m.Name) != nil && (m.Value.Kind == value.KindTable || m.Value.Kind == value.KindBool)
		if intrinsic != nil && suits(intrinsic, m.Value) || isComponent {
			whole.Members = append(whole.Members, m)
		} else {
			plain.Members = append(plain.Members, m)
		}
	}
	if len(whole.Members) > 0 {
		_, problem := prefabs.Apply(w, e, whole)
		err = errors.Join(err, problem)
	}
	for _, m := range plain.Members {
		kind, field := s.fieldFor(w, e, m)
		if field != nil {
			err = errors.Join(err, s.setField(w, e, kind, field, m.Value))
		}
		if _, intrinsic := prefabs.Intrinsic(m.Name); intrinsic != nil || prefabs.Kinds.Named(m.Name) != nil {
			if field == nil {
				err = errors.Join(err, fault.At("", m.Value.Line, "entities use the name %q for something else, so the property is kept as %q", m.Name, m.Name+"_property"))
			}
			m.Name += "_property"
		}
		own = append(own, m)
	}
	return own, err
}

// fitShape gives a prefab's boxes the size of the object, where the prefab has not chosen one,
// or its path the object's points.
func (s *Stage) fitShape(w *ecs.World, e ecs.Entity, values value.Value) {
	shape, _ := values.Get("shape")
	points, _ := values.Get("points")
	if path := ecs.Get[components.Path](w, e); path != nil && len(points.Items) > 1 && shape.Text != "" {
		// A path is followed from where its entity starts.
		t, start := ecs.Get[components.Transform](w, e), pointOf(points.Items[0])
		t.SetPosition(t.Position().Add(start))
		path.Points = nil
		for _, point := range points.Items[1:] {
			path.Points = append(path.Points, pointOf(point).Sub(start))
		}
		return
	}
	width, _ := values.Get("width")
	height, _ := values.Get("height")
	for _, kind := range s.Library.Prefabs.Kinds.All() {
		p := w.Untyped(engine.Key{}).Get(kind, e)
		if p == nil || kind.Type == nil || !(width.Number > 0 && height.Number > 0) {
			continue
		}
		if field := kind.Type.Field("width"); field != nil && field.Owner == reflect.TypeFor[components.Area]() {
			area, plain := (*components.Area)(unsafe.Add(p, field.Offset)), (*components.Area)(unsafe.Add(kind.Type.Defaults(), field.Offset))
			if area.Width == plain.Width && area.Height == plain.Height {
				area.Width, area.Height = min(width.Number, field.Max), min(height.Number, field.Max)
			}
		}
	}
}

func pointOf(v value.Value) geom.Vec {
	if len(v.Items) == 2 {
		return geom.V(v.Items[0].Number, v.Items[1].Number)
	}
	x, _ := v.Get("x")
	y, _ := v.Get("y")
	return geom.V(x.Number, y.Number)
}

// fieldFor returns the field that a property sets: the one of its name in the only component of the
// entity that has such a field, or the one named as component_field.
func (s *Stage) fieldFor(w *ecs.World, e ecs.Entity, property value.Member) (holder *schema.Component, found *schema.Field) {
	name := snakeCase(property.Name)
	switch name {
	case "width", "height", "shape":
		return nil, nil // the object's own
	case "points":
		name = "solid_points"
	case "health":
		name = "health_max"
	case "path":
		name = "path_points"
	}
	for _, kind := range s.Library.Prefabs.Kinds.All()[2:] {
		if kind.Type == nil || kind.Name == "" {
			continue
		}
		has := w.Untyped(engine.Key{}).Get(kind, e) != nil
		if rest, named := strings.CutPrefix(name, kind.Name); has && named && strings.HasPrefix(rest, "_") {
			if field := kind.Type.Field(rest[1:]); field != nil && suits(field, property.Value) {
				if property.Name == "points" && (ecs.Get[components.Path](w, e) != nil || len(property.Value.Items) < 3) {
					return nil, nil
				}
				return kind, field
			}
		}
		if field := kind.Type.Field(name); has && field != nil && suits(field, property.Value) {
			if found != nil && name != "hidden" && name != "opacity" {
				return nil, nil
			}
			holder, found = kind, field
		}
	}
	return holder, found
}

// suits reports whether a value is of the sort that a field holds.
func suits(field *schema.Field, v value.Value) bool {
	switch field.Type.Kind {
	case schema.Number, schema.Integer:
		return v.Kind == value.KindNumber
	case schema.Bool:
		return v.Kind == value.KindBool
	case schema.Text, schema.Color, schema.Entity:
		return v.Kind == value.KindText
	}
	return v.Kind >= value.KindList
}

func (s *Stage) setField(w *ecs.World, e ecs.Entity, kind *schema.Component, field *schema.Field, v value.Value) error {
	if c := ecs.Get[components.Character](w, e); c != nil && field.Name == "flip_x" && v.Bool {
		c.Facing = -1 // which mirrors the sprite
		return nil
	}
	if kind.Name == "path" && field.Name == "points" {
		// A point that is a table is a place in the level, and a path is measured from its entity.
		from := ecs.Get[components.Transform](w, e).Position()
		v.Items = slices.Clone(v.Items)
		for i, item := range v.Items {
			if at := pointOf(item).Sub(from); item.Kind == value.KindTable {
				v.Items[i] = value.List(value.Number(at.X), value.Number(at.Y))
			}
		}
	}
	if len(field.Type.Choices) > 0 {
		v.Text = snakeCase(v.Text) // an editor's enums have capitals
	}
	fields := value.Value{Kind: value.KindTable, Line: v.Line, Members: []value.Member{{Name: field.Name, Value: v}}}
	_, err := s.Library.Prefabs.Apply(w, e, value.Table(value.Member{Name: kind.Name, Value: fields}))
	return err
}

// snakeCase spells "runSpeed", "Run_speed" and "run speed" as Bound does.
func snakeCase(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return unicode.IsUpper(r) || r == ' ' || r == '-' }) {
		return name
	}
	var out strings.Builder
	var last rune
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(last) {
			out.WriteByte('_')
		}
		if last = r; r == ' ' || r == '-' {
			r = '_'
		}
		out.WriteRune(unicode.ToLower(r))
	}
	return out.String()
}
