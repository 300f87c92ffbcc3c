package systems

import (
	"errors"
	"fmt"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
)

// origin is where an entity was written in a game's files.
type origin struct {
	file string
	line int
}

// NoteOrigin remembers where an entity's physics or gun was set up, as a mistake in them may show only
// in a later tick. It calls where only for an entity that has any.
func (d Driver) NoteOrigin(e ecs.Entity, where func() (file string, line int)) {
	w := d.scene.World
	if d.scene.canHold(e) || ecs.Get[components.Joint](w, e) != nil || ecs.Get[components.Rope](w, e) != nil ||
		ecs.Get[components.Bridge](w, e) != nil || ecs.Get[components.Gun](w, e) != nil {
		if file, line := where(); file != "" {
			d.scene.origins[e] = origin{file, line}
		}
	}
}

// pointOut is Describe, with the position of an entity that has no name of its own.
func (s *Scene) pointOut(e ecs.Entity) string {
	id, t := ecs.Get[components.Identity](s.World, e), ecs.Get[components.Transform](s.World, e)
	if t == nil || id != nil && id.Name != "" {
		return s.Describe(e)
	}
	return fmt.Sprintf("%s at (%.6g, %.6g)", s.Describe(e), t.X, t.Y)
}

// blame places a problem with one of an entity's components where the entity was written. That of a
// link or plank is its rope's or bridge's.
func (s *Scene) blame(e ecs.Entity, component string, problem error) error {
	if link := ecs.Get[link](s.World, e); link != nil {
		if e, component = link.of, "a link of the rope"; ecs.Get[components.Rope](s.World, e) == nil {
			component = "a plank of the bridge"
		}
	} else {
		component = "the " + component
	}
	at := s.origins[e]
	return fault.At(at.file, at.line, "%s of %s: %v", component, s.pointOut(e), problem)
}

// checkPhysics finds the mistakes that a spawn hook would be too late to put right. A joint's are not
// among them, as it is first built in the next step.
func (s *Scene) checkPhysics(e ecs.Entity) error {
	if ecs.Get[components.Body](s.World, e) != nil {
		if err := s.checkBodyIsAlone(e); err != nil {
			return s.blame(e, "body", err)
		}
	}
	return s.checkStrands(e)
}

func (s *Scene) checkBodyIsAlone(e ecs.Entity) error {
	switch {
	case ecs.Get[components.Character](s.World, e) != nil:
		return errors.New("an entity with a body cannot also be a character; remove body or character")
	case ecs.Get[components.Solid](s.World, e) != nil:
		return errors.New("an entity with a body cannot also be a solid; remove body or solid")
	}
	return nil
}

func (s *Scene) checkStrands(e ecs.Entity) error {
	if rope := ecs.Get[components.Rope](s.World, e); rope != nil {
		if err := s.checkStrand(e, "rope", "link", rope.Link, rope.From, rope.To); err != nil {
			return err
		}
	}
	if bridge := ecs.Get[components.Bridge](s.World, e); bridge != nil {
		return s.checkStrand(e, "bridge", "plank", bridge.Plank, bridge.From, bridge.To)
	}
	return nil
}

func (s *Scene) checkStrand(e ecs.Entity, component, part, prefab string, from, to ecs.Entity) error {
	if prefabs := s.library.Prefabs; prefab != "" && prefabs.Named(prefab) == nil {
		return s.blame(e, component, fmt.Errorf("%s.%s is an %w", component, part, fault.Unknown("prefab", prefab, prefabs.Names())))
	}
	for i, end := range [...]ecs.Entity{from, to} {
		if s.World.Alive(end) && !s.canHold(end) {
			return s.blame(e, component, s.cannotHold(component+[...]string{".from", ".to"}[i], end))
		}
	}
	return nil
}

func (s *Scene) cannotHold(field string, e ecs.Entity) error {
	hint := ""
	if ecs.Get[components.Character](s.World, e) != nil {
		hint = "; a character hangs by a tether"
	}
	return fmt.Errorf("%s is %s, which has no body or solid to hold on to%s", field, s.pointOut(e), hint)
}
