package systems

import (
	"cmp"
	"fmt"
	"iter"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/physics"
)

// Spawn makes an entity from a prefab, or a bare one from "". Its spawn hooks and its first state's
// Begin have run when Spawn returns.
func (s *Scene) Spawn(prefab string, at geom.Vec) ecs.Entity {
	e, err := s.library.Prefabs.Create(s.World, prefab)
	if err == nil {
		ecs.Get[components.Transform](s.World, e).SetPosition(at)
		err = Driver{s}.Prepare(e)
		Driver{s}.Begin(e)
	}
	if err != nil {
		s.World.Fail(err)
	}
	return e
}

// Prepare finishes an entity whose values are all set: it can then be seen by scripts.
func (d Driver) Prepare(e ecs.Entity) error {
	s := d.scene
	d.Renamed(ecs.Add[components.Identity](s.World, e).Name)
	if health := ecs.Get[components.Health](s.World, e); health != nil {
		fill(health)
	}
	err := s.library.Prefabs.Resolve(s.World, e, d.Need)
	t := ecs.Add[components.Transform](s.World, e)
	if attach := ecs.Get[components.Attach](s.World, e); attach != nil {
		s.placeChild(e, attach, t, 0)
	}
	if problem := s.checkPhysics(e); problem != nil {
		t.Snap()
		return cmp.Or(err, problem)
	}
	if solid := ecs.Get[components.Solid](s.World, e); solid != nil {
		s.buildSolid(e, t, solid)
	}
	if body := ecs.Get[components.Body](s.World, e); body != nil {
		s.buildBody(e, t, body)
	}
	if ecs.Get[components.Character](s.World, e) != nil {
		s.memoryOf(e, t)
	}
	t.Snap()
	return err
}

// Begin runs a prepared entity's spawn hooks and starts its state machine.
func (d Driver) Begin(e ecs.Entity) {
	s := d.scene
	s.restring(e)
	for _, notify := range s.onSpawn {
		if s.World.Alive(e) {
			notify(e)
		}
	}
	if states := ecs.Get[components.States](s.World, e); states != nil {
		s.currentState(e, states)
	}
}

// Need is Find, with an error for a name that nothing has.
func (d Driver) Need(name string) (ecs.Entity, error) {
	s := d.scene
	if e := s.Find(name); !e.IsZero() {
		return e, nil
	}
	var known []string
	for e := range s.World.All() {
		if id := ecs.Get[components.Identity](s.World, e); id != nil && id.Name+id.Prefab != "" {
			known = append(known, cmp.Or(id.Name, id.Prefab))
		}
	}
	return ecs.Entity{}, fault.Unknown("entity", name, known)
}

// Find returns the oldest entity with a name, or else the oldest made from the prefab of that name
// or one that extends it. It returns the zero Entity when there is none.
func (s *Scene) Find(name string) ecs.Entity {
	if e := s.found[name]; s.Is(e, name) {
		return e
	}
	var first ecs.Entity
	for e := range s.World.All() {
		id := ecs.Get[components.Identity](s.World, e)
		if id != nil && id.Name == name && name != "" {
			first = e
			break
		}
		if first.IsZero() && s.Is(e, name) {
			first = e
		}
	}
	delete(s.found, name)
	if !first.IsZero() {
		// Names can be made up without end, and this is only a cache.
		if len(s.found) >= 1024 {
			clear(s.found)
		}
		s.found[name] = first
	}
	return first
}

// All yields every entity for which Is holds, oldest first.
func (s *Scene) All(name string) iter.Seq[ecs.Entity] {
	return func(yield func(ecs.Entity) bool) {
		for e := range s.World.All() {
			if s.Is(e, name) && !yield(e) {
				return
			}
		}
	}
}

// Is reports whether e has a name, or was made from the prefab of that name or one that extends it.
func (s *Scene) Is(e ecs.Entity, name string) bool {
	id := ecs.Get[components.Identity](s.World, e)
	return id != nil && name != "" && (id.Name == name || id.Prefab == name || s.library.Prefabs.Is(id.Prefab, name))
}

// Describe names an entity for a message.
func (s *Scene) Describe(e ecs.Entity) string {
	if id := ecs.Get[components.Identity](s.World, e); id != nil && id.Name+id.Prefab != "" {
		return fmt.Sprintf("%q", cmp.Or(id.Name, id.Prefab))
	}
	return "an unnamed entity"
}

// Teleport puts an entity somewhere without passing through what lies between: a solid carries
// nobody there, a character touches nothing on the way, and the picture does not glide.
func (s *Scene) Teleport(e ecs.Entity, to geom.Vec) {
	t := ecs.Add[components.Transform](s.World, e)
	t.SetPosition(to)
	t.Snap()
	if placed := ecs.Get[placedSolid](s.World, e); placed != nil {
		placed.position, placed.rotation = to, t.Rotation
		s.Physics.Teleport(placed.body, to.Add(placed.pivot), t.Rotation)
	} else if body := ecs.Get[components.Body](s.World, e); body != nil {
		s.syncBody(e, t, body)
	}
	s.LetGo(e)
	ecs.Remove[pathProgress](s.World, e)
}

// Box returns an entity's box: that of its character, body, solid, trigger, exit, checkpoint, hazard,
// room, water, wind or hit box, the first that it has. A body's is the upright one round it.
func (s *Scene) Box(e ecs.Entity) (geom.Rect, bool) {
	w := s.World
	t := ecs.Get[components.Transform](w, e)
	if t == nil {
		return geom.Rect{}, false
	}
	if c := ecs.Get[components.Character](w, e); c != nil {
		return c.Box(t.Position()), true
	}
	if placed := ecs.Get[placedBody](w, e); placed != nil && placed.body != (physics.Body{}) {
		return s.Physics.Bounds(placed.body).Move(t.Position().Add(placed.pivot).Sub(s.Physics.State(placed.body).Position)), true
	}
	for _, box := range [...]func(*ecs.World, ecs.Entity, geom.Vec) (geom.Rect, bool){
		areaOf[components.Solid], areaOf[components.Trigger], areaOf[components.Exit],
		areaOf[components.Checkpoint], areaOf[components.Hazard], areaOf[components.Room],
		areaOf[components.Water], areaOf[components.Wind],
	} {
		if r, ok := box(w, e, t.Position()); ok {
			return r, true
		}
	}
	if hitbox := ecs.Get[components.Hitbox](w, e); hitbox != nil {
		return s.ReachBox(e, Driver{s}.Sliced(e, hitbox.Reach, hitbox.Slice)), true
	}
	return geom.Rect{}, false
}

func areaOf[T interface{ At(geom.Vec) geom.Rect }](w *ecs.World, e ecs.Entity, at geom.Vec) (geom.Rect, bool) {
	if area := ecs.Get[T](w, e); area != nil {
		return (*area).At(at), true
	}
	return geom.Rect{}, false
}
