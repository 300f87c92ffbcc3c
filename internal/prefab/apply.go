package prefab

import (
	"slices"
	"unsafe"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// references are an entity's fields that were given the name of another, to look up once it spawns.
type references struct{ list []reference }

type reference struct {
	kind   *schema.Component
	offset uintptr
	name   string
}

// Intrinsic returns the transform or identity field that an entity shows as its own, such as x or
// name, with its component. Both are nil for any other name.
func (c *Catalog) Intrinsic(name string) (*schema.Component, *schema.Field) {
	for _, kind := range c.Kinds.All()[:2] {
		if f := kind.Type.Field(name); f != nil {
			return kind, f
		}
	}
	return nil, nil
}

// IntrinsicNames lists the fields that Intrinsic knows.
func (c *Catalog) IntrinsicNames() []string {
	return slices.Concat(c.Kinds.All()[0].Type.FieldNames(), c.Kinds.All()[1].Type.FieldNames())
}

// Apply writes a table into an entity: fields such as x, and components by name. It returns what is
// left for the script to keep: other plain values, and the members of "fields".
func (c *Catalog) Apply(w *ecs.World, e ecs.Entity, table value.Value) (own []value.Member, err error) {
	decoder := schema.Decoder{Asset: c.Asset}
	for _, m := range table.Members {
		holder, intrinsic := c.Intrinsic(m.Name)
		switch kind := c.Kinds.Named(m.Name); {
		case intrinsic != nil:
			decoder.Decode(holder.Type, w.Untyped(engine.Key{}).Add(holder, e), value.Table(m), "the entity")
		case kind != nil:
			c.applyComponent(&decoder, w, e, kind, m.Value)
		case m.Name == "fields" && len(m.Value.Items) == 0 && m.Value.Kind >= value.KindList:
			own = append(own, m.Value.Members...)
		case m.Name == "fields" && m.Value.Kind == value.KindList:
			decoder.Report(m.Value.Line, "fields must be a table with names, such as fields = { coins = 0 }, not a list")
		case m.Value.Kind == value.KindTable || m.Value.Kind == value.KindList:
			hint := "a table of your own goes inside fields = { ... }"
			if names := schema.Names(c.Kinds); fault.Nearest(m.Name, names) != "" {
				hint = fault.Hint(m.Name, names)
			}
			decoder.Report(m.Value.Line, "unknown component %.60q; %s", m.Name, hint)
		default:
			own = append(own, m)
		}
	}
	if len(decoder.Problems) == 0 {
		c.checkSheet(&decoder, w, e, table)
	}
	NameShapes(decoder.Problems, w, e)
	return own, decoder.Err()
}

func (c *Catalog) applyComponent(decoder *schema.Decoder, w *ecs.World, e ecs.Entity, kind *schema.Component, v value.Value) {
	store := w.Untyped(engine.Key{})
	if v.Kind == value.KindNone || v.Kind == value.KindBool && !v.Bool {
		if kind.Index < 2 {
			decoder.Report(v.Line, "every entity keeps its %s", kind.Name)
			return
		}
		store.Remove(kind, e)
		return
	}
	base := store.Add(kind, e)
	if v.Kind == value.KindBool {
		return
	}
	if pending := ecs.Get[references](w, e); pending != nil {
		// A field that is given again, even as nothing, no longer waits for the name that it had.
		pending.list = slices.DeleteFunc(slices.Clone(pending.list), func(ref reference) bool {
			return ref.kind == kind && slices.ContainsFunc(v.Members, func(m value.Member) bool {
				f := kind.Type.Field(m.Name)
				return f != nil && f.Type.Kind == schema.Entity && f.Offset == ref.offset
			})
		})
	}
	decoder.Refer = func(p unsafe.Pointer, name string, _ int) {
		*(*ecs.Entity)(p) = ecs.Entity{}
		pending := ecs.Add[references](w, e)
		pending.list = append(slices.Clip(pending.list), reference{kind, uintptr(p) - uintptr(base), name})
	}
	decoder.Decode(kind.Type, base, v, kind.Name)
}

// Resolve points the fields that were given names at their entities.
func (c *Catalog) Resolve(w *ecs.World, e ecs.Entity, find func(name string) (ecs.Entity, error)) error {
	pending := ecs.Get[references](w, e)
	if pending == nil {
		return nil
	}
	defer ecs.Remove[references](w, e)
	// The latest overrides a prefab's, and so does an entity given directly.
	for _, ref := range slices.Backward(pending.list) {
		base := w.Untyped(engine.Key{}).Get(ref.kind, e)
		if base == nil {
			continue
		}
		if field := (*ecs.Entity)(unsafe.Add(base, ref.offset)); field.IsZero() {
			target, err := find(ref.name)
			if err != nil {
				return fault.At("", 0, "%s: %v", ref.kind.Name, err)
			}
			*field = target
		}
	}
	return nil
}

// Values returns a prefab's settings in the form that Apply takes.
func (c *Catalog) Values(name string) value.Value {
	table, prefab := value.Table(), c.prefabs[name]
	if prefab == nil {
		return table
	}
	for _, kind := range c.Kinds.All() {
		switch p := c.templates.Untyped(engine.Key{}).Get(kind, prefab.template); {
		case p == nil || kind.Name == "":
		case kind.Index < 2:
			table.Members = append(table.Members, kind.Type.Encode(p).Members...)
		default:
			table.Members = append(table.Members, value.Member{Name: kind.Name, Value: kind.Type.Encode(p)})
		}
	}
	return table
}
