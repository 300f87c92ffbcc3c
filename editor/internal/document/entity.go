package document

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

const farthest = 1e7 // pixels, as for a transform

// ID stands for an entity of an open level, through every edit, undo and redo. It is never 0, and never
// reused. Reload gives new ones.
type ID int

// Entity is one of a level's, as the file has it.
type Entity struct {
	levels.Entity
	ID    ID
	Layer *Layer
}

// Position returns where it is in the world.
func (e Entity) Position() geom.Vec { return geom.V(e.X, e.Y).Add(e.Layer.Origin()) }

// Label is what to call it in a list: its name, prefab or first component.
func (e Entity) Label() string {
	component := "entity"
	if i := slices.IndexFunc(e.Values.Members, func(m value.Member) bool { return m.Value.Kind == value.KindTable }); i >= 0 {
		component = e.Values.Members[i].Name
	}
	return cmp.Or(e.Name, e.Prefab, component)
}

func (e *Entity) moveTo(at geom.Vec) error {
	if at = at.Sub(e.Layer.Origin()); !(math.Abs(at.X) <= farthest && math.Abs(at.Y) <= farthest) {
		return fmt.Errorf("an entity must stay within %.0f pixels of the origin", farthest)
	}
	e.X, e.Y = tidy(at.X), tidy(at.Y)
	return nil
}

// tidy keeps the noise of pointers and arithmetic out of files.
func tidy(n float64) float64 { return math.Round(n*1000)/1000 + 0 }

// Snap returns the nearest point of a grid. A step of 0 leaves the point alone.
func Snap(point geom.Vec, step float64) geom.Vec {
	if step <= 0 {
		return point
	}
	return geom.V(math.Round(point.X/step)*step, math.Round(point.Y/step)*step)
}

// Entity returns one by its ID, and whether it is in the level now.
func (l *Level) Entity(id ID) (Entity, bool) {
	e, ok := l.entities[id]
	return e, ok
}

// Entities returns them all, oldest first.
func (l *Level) Entities() []Entity {
	return slices.SortedFunc(maps.Values(l.entities), func(a, b Entity) int { return cmp.Compare(a.ID, b.ID) })
}

// InFileOrder returns the entities layer by layer.
func (l *Level) InFileOrder() []Entity {
	all := l.Entities()
	slices.SortStableFunc(all, func(a, b Entity) int { return slices.Index(l.Layers, a.Layer) - slices.Index(l.Layers, b.Layer) })
	return all
}

// put adds or replaces an entity, or removes one that has no layer.
func (l *Level) put(name string, e Entity) {
	id, old := e.ID, l.entities[e.ID]
	if old.Layer == e.Layer && tableOf(old.Entity).Equal(tableOf(e.Entity)) {
		return
	}
	l.apply(name, func() {
		was := l.entities[id]
		if l.entities[id] = e; e.Layer == nil {
			delete(l.entities, id)
		}
		e = was
		l.notify(Change{Entity: id})
	})
}

// EntityLayer returns a layer if it holds entities, or else the frontmost unlocked one that does, or nil.
func (l *Level) EntityLayer(preferred *Layer) *Layer {
	if l.Has(preferred) && preferred.Kind == levels.Entities {
		return preferred
	}
	for _, layer := range slices.Backward(l.Layers) {
		if layer.Kind == levels.Entities && !layer.Locked {
			return layer
		}
	}
	return nil
}

func (l *Level) roomFor(layer *Layer, count int) error {
	switch err := l.editable(layer); {
	case err != nil:
		return err
	case layer.Kind != levels.Entities:
		return fmt.Errorf("layer %q holds %s; choose a layer of entities", layer.Name, layer.Kind)
	case len(l.entities)+count > maxEntities:
		return fmt.Errorf("a level can have %d entities", maxEntities)
	}
	return nil
}

// Place adds an entity at a point of the world: a prefab, or for "" a bare one, with any more components
// at their defaults. So Place(layer, "", at, "light") is a light.
func (l *Level) Place(layer *Layer, prefab string, at geom.Vec, components ...string) (ID, error) {
	if err := l.roomFor(layer, 1); err != nil {
		return 0, err
	}
	if known := l.project.Prefabs(); prefab != "" && !slices.Contains(known, prefab) {
		return 0, fault.Unknown("prefab", prefab, known)
	}
	e := Entity{levels.Entity{Prefab: prefab, Values: value.Table()}, l.lastID + 1, layer}
	for _, name := range components {
		if known := l.project.Components(); !slices.Contains(known, name) {
			return 0, fault.Unknown("component", name, known)
		}
		e.Values = with(e.Values, name, value.Table())
	}
	if err := e.moveTo(at); err != nil {
		return 0, err
	}
	l.lastID++
	l.put("Place "+e.Label(), e)
	return e.ID, nil
}

// change edits some entities as one step, all or none. IDs that are gone are passed over.
func (l *Level) change(name string, ids []ID, edit func(*Entity) error) error {
	var edited []Entity
	for _, id := range ids {
		if e, ok := l.entities[id]; ok {
			if err := l.editable(e.Layer); err != nil {
				return err
			}
			if err := edit(&e); err != nil {
				return err
			}
			edited = append(edited, e)
		}
	}
	defer l.group(name)()
	for _, e := range edited {
		l.put("", e)
	}
	return nil
}

// Delete removes entities.
func (l *Level) Delete(ids []ID) error {
	return l.change("Delete", ids, func(e *Entity) error { e.Layer = nil; return nil })
}

// Move shifts entities.
func (l *Level) Move(ids []ID, by geom.Vec) error {
	return l.change("Move", ids, func(e *Entity) error { return e.moveTo(e.Position().Add(by)) })
}

// MoveToLayer puts entities in another layer, where they are.
func (l *Level) MoveToLayer(ids []ID, layer *Layer) error {
	if err := l.roomFor(layer, 0); err != nil {
		return err
	}
	return l.change("Move to layer", ids, func(e *Entity) error {
		at := e.Position()
		e.Layer = layer
		return e.moveTo(at)
	})
}

// Rotate turns entities clockwise about a point.
func (l *Level) Rotate(ids []ID, about geom.Vec, degrees float64) error {
	return l.change("Rotate", ids, func(e *Entity) error {
		way, arm := geom.Direction(degrees), e.Position().Sub(about)
		return errors.Join(
			l.adjust(e, "rotation", func(n float64) float64 { return math.Mod(n+degrees, 360) }),
			e.moveTo(about.Add(geom.V(arm.X*way.X-arm.Y*way.Y, arm.X*way.Y+arm.Y*way.X))))
	})
}

// Scale stretches entities away from a point. A negative factor mirrors them.
func (l *Level) Scale(ids []ID, about, factor geom.Vec) error {
	return l.change("Scale", ids, func(e *Entity) error {
		arm := e.Position().Sub(about)
		return errors.Join(
			l.adjust(e, "scale_x", func(n float64) float64 { return n * factor.X }),
			l.adjust(e, "scale_y", func(n float64) float64 { return n * factor.Y }),
			e.moveTo(about.Add(geom.V(arm.X*factor.X, arm.Y*factor.Y))))
	})
}

// adjust changes a number of an entity's transform, and drops it where it comes back to the prefab's.
func (l *Level) adjust(e *Entity, key string, change func(float64) float64) error {
	inherited, _ := l.project.inherited(e.Prefab).Get(key)
	current, given := e.Values.Get(key)
	if !given {
		current = inherited
	}
	switch n := tidy(change(current.Number)); {
	case !(math.Abs(n) <= farthest):
		return fmt.Errorf("%s cannot be %v", key, n)
	case n == inherited.Number:
		e.Values = without(e.Values, key)
	default:
		e.Values = with(e.Values, key, value.Number(n))
	}
	return nil
}

func (l *Level) names() map[string]bool {
	names := map[string]bool{}
	for _, e := range l.entities {
		names[e.Name] = true
	}
	return names
}

// EnsureName returns an entity's name, first giving it one if it has none. Fields refer to entities by
// name, so this is the value for one that is picked in the viewport.
func (l *Level) EnsureName(id ID) (name string, err error) {
	err = l.change("Name entity", []ID{id}, func(e *Entity) error {
		if e.Name == "" {
			taken := l.names()
			e.Name = unique(e.Label()+"_1", func(name string) bool { return taken[name] })
		}
		name = e.Name
		return nil
	})
	return name, err
}

// Find returns the entity that a field means by a name, or 0: one of that name, or else of that prefab.
func (l *Level) Find(name string) (found ID) {
	for _, e := range l.Entities() {
		if name != "" && e.Name == name {
			return e.ID
		} else if name != "" && e.Prefab == name && found == 0 {
			found = e.ID
		}
	}
	return found
}

// References lists the names of the entities that an entity's own fields refer to.
func (l *Level) References(id ID) (names []string) {
	rewrite(l.project.entityType, "", l.entities[id].Values, "entity", func(name string) string {
		names = append(names, name)
		return name
	})
	return names
}

// Link makes an entity an exit to another level. Entrance names an entity there, or is "" for its start.
func (l *Level) Link(id ID, level, entrance string) error {
	exit := value.Table(value.Member{Name: "to", Value: value.Text(level)})
	if _, err := l.project.Game.Stage.Assets.LevelFile(level); err != nil {
		return err
	}
	return l.change("Link levels", []ID{id}, func(e *Entity) error {
		if own, _ := e.Values.Get("exit"); own.Kind == value.KindTable {
			exit = with(without(own, "entrance"), "to", value.Text(level))
		}
		if entrance != "" {
			exit = with(exit, "entrance", value.Text(entrance))
		}
		e.Values = with(e.Values, "exit", exit)
		return nil
	})
}
