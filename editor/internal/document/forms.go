package document

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/internal/prefab"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// describeEntity returns the shape of an entity in a file: its intrinsic fields, then every component.
func describeEntity(prefabs *prefab.Catalog) *schema.Type {
	shape := &schema.Type{Kind: schema.Struct}
	for _, name := range prefabs.IntrinsicNames() {
		if _, field := prefabs.Intrinsic(name); field.Role == schema.Setting {
			shape.Fields = append(shape.Fields, field)
		}
	}
	for _, name := range slices.Sorted(slices.Values(schema.Names(prefabs.Kinds))) {
		if kind := prefabs.Kinds.Named(name); kind.Index >= 2 {
			shape.Fields = append(shape.Fields, &schema.Field{Name: name, Type: kind.Type})
		}
	}
	return shape
}

// inherited returns the values of an entity that overrides nothing.
func (p *Project) inherited(name string) value.Value {
	prefabs := p.Game.Stage.Library.Prefabs
	if prefabs.Named(name) != nil {
		return prefabs.Values(name)
	}
	bare := value.Table()
	for _, kind := range prefabs.Kinds.All()[:2] {
		bare.Members = append(bare.Members, kind.Type.Encode(kind.Type.Defaults()).Members...)
	}
	return bare
}

// builtIn finds a component even where a game has taken its name.
func builtIn[T any](p *Project) *schema.Type {
	all := p.Game.Stage.Library.Prefabs.Kinds.All()
	return all[slices.IndexFunc(all, func(c *schema.Component) bool { return c.Type != nil && c.Type.Go == reflect.TypeFor[T]() })].Type
}

func tableOf(record levels.Entity) value.Value {
	table := value.Table(append([]value.Member{{Name: "x", Value: value.Number(record.X)}, {Name: "y", Value: value.Number(record.Y)}}, record.Values.Members...)...)
	if record.Name != "" {
		table = with(table, "name", value.Text(record.Name))
	}
	return table
}

// EntityForm edits some entities together. When one is renamed, the level's references to it follow.
func (l *Level) EntityForm(ids ...ID) Form {
	ids = slices.Clone(ids)
	return Form{&l.History, func() *schema.Type { return l.project.entityType }, func() (all []subject) {
		for _, e := range l.chosen(ids) {
			all = append(all, subject{
				own: tableOf(e.Entity), inherited: l.project.inherited(e.Prefab), refusal: l.editable(e.Layer),
				check: func(own value.Value, key string) error { return l.project.checkEntity(e, own, key) },
				store: func(own value.Value) { l.storeEntity(e, own) },
			})
		}
		return all
	}}
}

func (p *Project) checkEntity(e Entity, own value.Value, key string) error {
	v, given := own.Get(key)
	switch {
	case key == "prefab" || key == "foreign" || key == "fallback":
		return unsound{fmt.Errorf("%s cannot be edited", key)}
	case !given:
		return nil
	case (key == "x" || key == "y") && math.Abs(v.Number) > farthest:
		return unsound{fmt.Errorf("%s must be within %.0f pixels of the origin", key, farthest)}
	}
	prefabs := p.Game.Stage.Library.Prefabs
	if prefabs.Named(e.Prefab) == nil {
		e.Prefab = ""
	}
	trial, err := prefabs.Create(p.scratch, e.Prefab)
	if err == nil {
		_, err = prefabs.Apply(p.scratch, trial, value.Table(value.Member{Name: key, Value: v}))
	}
	p.scratch.Despawn(trial)
	_ = p.scratch.Settle() // nothing runs in it
	return err
}

func (l *Level) storeEntity(e Entity, own value.Value) {
	x, _ := own.Get("x")
	y, _ := own.Get("y")
	name, _ := own.Get("name")
	oldName := e.Name
	e.X, e.Y, e.Name, e.Values = x.Number, y.Number, name.Text, without(without(without(own, "x"), "y"), "name")
	if l.put("", e); oldName == e.Name || oldName == "" || e.Name == "" || l.names()[oldName] {
		return
	}
	for _, other := range l.Entities() {
		other.Values = rewrite(l.project.entityType, "", other.Values, "entity", renaming(map[string]string{oldName: e.Name}))
		l.put("", other)
	}
}

// LayerForm edits a layer's style: parallax, depth, tint, image and the rest of components.LayerStyle.
func (l *Level) LayerForm(layer *Layer) Form {
	shape := func() *schema.Type { return builtIn[components.LayerStyle](l.project) }
	return Form{&l.History, shape, func() []subject {
		if !l.Has(layer) {
			return nil
		}
		return []subject{{
			own: layer.Settings, inherited: shape().Encode(shape().Defaults()),
			check: func(own value.Value, _ string) error {
				return l.project.Game.Stage.ApplyStyle(new(components.LayerStyle), own, layer.Name)
			},
			store: func(own value.Value) {
				next, change := Layer{Layer: layer.Layer}, Change{Layer: layer}
				if next.Settings = own; next.Origin() != layer.Origin() {
					change = Change{}
				}
				l.setLayer("", layer, next.Layer, change)
			},
		}}
	}}
}

// Lit reports whether the level has lighting settings of its own, rather than the game's.
func (l *Level) Lit() bool {
	_, has := l.Header.Extra.Get(stage.LightingKey)
	return has
}

// SetLit gives the level lighting settings of its own, starting from the game's, or takes them away.
func (l *Level) SetLit(lit bool) {
	header := l.Header
	if header.Extra = without(header.Extra, stage.LightingKey); lit {
		header.Extra = with(header.Extra, stage.LightingKey, l.project.gameLighting())
	}
	if lit != l.Lit() {
		l.setHeader("Switch lighting", header, Change{Lighting: true})
	}
}

// LightingForm edits the level's components.Lighting. Setting anything makes the level Lit.
func (l *Level) LightingForm() Form {
	shape := func() *schema.Type { return builtIn[components.Lighting](l.project) }
	return Form{&l.History, shape, func() []subject {
		own, has := l.Header.Extra.Get(stage.LightingKey)
		if !has {
			own = l.project.gameLighting()
		}
		return []subject{{
			own: own, inherited: shape().Encode(shape().Defaults()),
			check: func(own value.Value, _ string) error {
				return l.project.Game.Stage.ApplyLighting(new(l.project.Game.Stage.DefaultLighting()), own)
			},
			store: func(own value.Value) {
				header := l.Header
				header.Extra = with(header.Extra, stage.LightingKey, own)
				l.setHeader("", header, Change{Lighting: true})
			},
		}}
	}}
}

// Label turns a field's name into words for a person: run_speed is "Run speed".
func (f Field) Label() string {
	words := []rune(strings.ReplaceAll(f.Name, "_", " "))
	return strings.ToUpper(string(words[:min(1, len(words))])) + string(words[min(1, len(words)):])
}
