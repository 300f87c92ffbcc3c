// Package prefab keeps the templates that entities are made from, and writes tables of values into
// entities.
package prefab

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/sprites"
)

// Catalog is a game's prefabs. Each is an entity in a world that never runs.
type Catalog struct {
	Kinds schema.Kinds
	// Asset checks a file that a field names.
	Asset func(kind, path string) error
	// Sheet returns the frames, clips and slices of an image, or nil.
	Sheet func(image string) *sprites.Sheet

	templates *ecs.World
	prefabs   map[string]*Prefab
}

// Prefab is one template.
type Prefab struct {
	Name, Parent string
	template     ecs.Entity
}

// NewCatalog returns an empty catalog.
func NewCatalog(registry *ecs.Registry) *Catalog {
	return &Catalog{Kinds: registry.Kinds(engine.Key{}), templates: ecs.NewWorld(registry), prefabs: map[string]*Prefab{}}
}

// Names lists the prefabs in order of name.
func (c *Catalog) Names() []string { return slices.Sorted(maps.Keys(c.prefabs)) }

// Named returns a prefab, or nil.
func (c *Catalog) Named(name string) *Prefab { return c.prefabs[name] }

// Define makes a prefab, or replaces one, from its parent and whatever build adds. The entities of
// the given worlds that were made from the one replaced take on its changes.
func (c *Catalog) Define(name, parent string, build func(*ecs.World, ecs.Entity) error, live ...*ecs.World) error {
	if name == "" {
		return fmt.Errorf("a prefab needs a name")
	}
	if c.Is(parent, name) {
		return fmt.Errorf("prefab %q cannot extend itself", name)
	}
	template, err := c.Create(c.templates, parent)
	if err != nil {
		return err
	}
	ecs.Get[components.Identity](c.templates, template).Prefab = name
	err = build(c.templates, template)
	old := c.prefabs[name]
	if err != nil && old != nil {
		return cmp.Or(err, c.discard(template))
	}
	// A new prefab is kept even when faulty, so that its uses are not reported as faults too.
	c.prefabs[name] = &Prefab{name, parent, template}
	if old != nil {
		for _, w := range live {
			c.rebase(w, name, old.template, template)
		}
		return c.discard(old.template)
	}
	return err
}

// discard frees a template's slot, which takes a settling that this world gets from nowhere else.
func (c *Catalog) discard(template ecs.Entity) error {
	c.templates.Despawn(template)
	return c.templates.Settle()
}

// Create spawns a copy of a prefab, or a bare entity for "".
func (c *Catalog) Create(w *ecs.World, name string) (ecs.Entity, error) {
	prefab := c.prefabs[name]
	if prefab == nil && name != "" {
		return ecs.Entity{}, fault.Unknown("prefab", name, c.Names())
	}
	e := w.Spawn()
	ecs.Add[components.Transform](w, e)
	ecs.Add[components.Identity](w, e)
	if prefab != nil {
		from, to := c.templates.Untyped(engine.Key{}), w.Untyped(engine.Key{})
		for _, kind := range c.Kinds.All() {
			if original := from.Get(kind, prefab.template); original != nil {
				kind.Copy(to.Add(kind, e), original)
			}
		}
	}
	return e, nil
}

// Is reports whether a prefab is ancestor or extends it.
func (c *Catalog) Is(name, ancestor string) bool {
	for prefab := c.prefabs[name]; prefab != nil; prefab = c.prefabs[prefab.Parent] {
		if prefab.Name == ancestor {
			return true
		}
	}
	return false
}

// Template returns the entity that a prefab's instances are copied from, and its world.
func (c *Catalog) Template(p *Prefab) (*ecs.World, ecs.Entity) { return c.templates, p.template }

func (c *Catalog) rebase(w *ecs.World, name string, old, next ecs.Entity) {
	templates, store := c.templates.Untyped(engine.Key{}), w.Untyped(engine.Key{})
	for e := range w.All() {
		if identity := ecs.Get[components.Identity](w, e); identity == nil || identity.Prefab != name {
			continue
		}
		for _, kind := range c.Kinds.All() {
			was, now, own := templates.Get(kind, old), templates.Get(kind, next), store.Get(kind, e)
			switch {
			case kind.Type == nil:
			case was == nil && now != nil && own == nil:
				kind.Copy(store.Add(kind, e), now)
			case was != nil && now == nil:
				store.Remove(kind, e)
			case was != nil && own != nil:
				kind.Type.Rebase(own, was, now)
			}
		}
	}
}
