package document

import (
	"cmp"
	"reflect"
	"slices"
	"unsafe"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/particles"
)

const newPartRate = 20

// Effect is an open file of a particle effect. Previews show its edits at once.
type Effect struct {
	File
	effect *particles.Effect
	shape  *schema.Type
}

// Effects lists the names of the game's effect files.
func (p *Project) Effects() (names []string) {
	for _, file := range p.Game.Stage.Assets.EffectFiles() {
		name, _ := assets.EffectName(file)
		names = append(names, name)
	}
	return names
}

// OpenEffect returns an effect by name, the same one each time.
func (p *Project) OpenEffect(name string) (*Effect, error) {
	path := "effects/" + name + ".json"
	if p.effects[path] != nil {
		return p.effects[path], nil
	}
	if err := checkName(name); err != nil {
		return nil, err
	}
	shape, err := schema.Describe(reflect.TypeFor[particles.Effect](), reflect.TypeFor[ecs.Entity]())
	if err != nil {
		return nil, err
	}
	e := &Effect{shape: shape}
	if err := e.open(p, path, e); err != nil {
		return nil, err
	}
	p.effects[path] = e
	return e, nil
}

// NewEffect writes an effect's file, starting from one of particles.Presets, and opens it.
func (p *Project) NewEffect(name, preset string) (*Effect, error) {
	if err := checkName(name); err != nil {
		return nil, err
	}
	effect, err := particles.Preset(preset)
	if err == nil {
		err = p.disk.create(p.abs("effects/"+name+".json"), effect.Encode())
	}
	if err != nil {
		return nil, err
	}
	return p.OpenEffect(name)
}

// Name is what emitters call the effect.
func (e *Effect) Name() string {
	name, _ := assets.EffectName(e.Path)
	return name
}

// Form edits the fields of particles.Effect, with paths such as "parts.0.rate". Curves and gradients are
// lists of keys with a time and a value, which keep themselves in order of time.
func (e *Effect) Form() Form {
	read := func(own value.Value) (*particles.Effect, error) {
		return particles.Decode(engine.Key{}, e.asWritten(own), e.project.Game.Stage.Assets.Check)
	}
	return Form{&e.History, func() *schema.Type { return e.shape }, func() []subject {
		return []subject{{
			own: e.table(), inherited: e.shape.Encode(e.shape.Defaults()),
			check: func(own value.Value, _ string) error {
				if _, err := read(own); err != nil {
					return unsound{unplaced(err)}
				}
				return nil
			},
			store: func(own value.Value) {
				if next, _ := read(own); !slices.Equal(next.Encode(), e.encode()) { // check has passed it
					e.apply("", e.swapFor(next))
				}
			},
		}}
	}}
}

// table has every setting but the empty lists, which a file leaves out.
func (e *Effect) table() value.Value {
	table := e.shape.Encode(unsafe.Pointer(e.effect))
	parts, _ := table.Get("parts")
	for i := range parts.Items {
		parts.Items[i].Members = slices.DeleteFunc(parts.Items[i].Members, func(m value.Member) bool {
			return m.Value.Kind == value.KindList && len(m.Value.Items) == 0
		})
	}
	return table
}

// asWritten turns a table into what a file would have: keys are pairs, and a new part has particles.
func (e *Effect) asWritten(table value.Value) value.Value {
	parts, _ := table.Get("parts")
	parts.Items = slices.Clone(parts.Items)
	for i, part := range parts.Items {
		if part.Kind == value.KindTable && len(part.Members) == 0 {
			part = with(part, "rate", value.Number(newPartRate))
		}
		for _, m := range part.Members {
			t, _ := childType(e.shape.Field("parts").Type.Elem, m.Name)
			if t != nil && m.Value.Kind == value.KindList && (t.Go == reflect.TypeFor[particles.Curve]() || t.Go == reflect.TypeFor[particles.Gradient]()) {
				part = with(part, m.Name, pairs(t.Elem, m.Value))
			}
		}
		parts.Items[i] = part
	}
	return with(table, "parts", parts)
}

func pairs(keyType *schema.Type, keys value.Value) value.Value {
	list := value.List()
	for _, key := range keys.Items {
		if key.Kind != value.KindTable && key.Kind != value.KindList {
			return keys // evenly spaced values, which a file may have too
		}
		n := node{shape: keyType, own: named(keyType, key), inherited: keyType.Encode(keyType.Defaults()), given: true}
		list.Items = append(list.Items, value.List(n.at("time").value(), n.at("value").value()))
	}
	slices.SortStableFunc(list.Items, func(a, b value.Value) int { return cmp.Compare(a.Items[0].Number, b.Items[0].Number) })
	return list
}

func (e *Effect) encode() []byte { return e.effect.Encode() }

func (e *Effect) decode(data []byte) (func(), error) {
	text, err := textOf(e.Path, data)
	if err != nil {
		return nil, err
	}
	other, err := particles.Parse(e.Path, text)
	return e.swapFor(other), err
}

func (e *Effect) swapFor(other *particles.Effect) func() {
	return func() {
		e.effect, other = other, e.effect
		e.publish()
	}
}

func (e *Effect) publish() { e.project.Game.Stage.Assets.DefineEffect(e.Name(), e.effect) }
