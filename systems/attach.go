package systems

import (
	"fmt"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

const maxAncestors = 64

// parenthood marks an entity that has had children, so that despawning others need not look for any.
type parenthood struct{}

// Attach makes child follow parent from where it is now, and despawn with it.
func (s *Scene) Attach(child, parent ecs.Entity) {
	t, above := ecs.Add[components.Transform](s.World, child), ecs.Add[components.Transform](s.World, parent)
	attach := ecs.Add[components.Attach](s.World, child)
	attach.Parent = parent
	pivot := s.Pivot(parent)
	offset, side := t.Position().Sub(above.Position()).Sub(pivot).Rotate(-above.Rotation).Add(pivot), s.mirror(attach)
	if above.ScaleX != 0 && above.ScaleY != 0 {
		attach.X, attach.Y = offset.X/float64(above.ScaleX*side), offset.Y/above.ScaleY
	}
	attach.Rotation = float64((t.Rotation - above.Rotation) * side)
	ecs.Add[parenthood](s.World, parent)
}

// Facing returns -1 when e is a character that faces left, or is attached to one and mirrors it,
// and otherwise 1.
func (s *Scene) Facing(e ecs.Entity) float64 {
	for range maxAncestors {
		if c := ecs.Get[components.Character](s.World, e); c != nil {
			return facing(c)
		}
		attach := ecs.Get[components.Attach](s.World, e)
		if attach == nil || !attach.Mirror {
			break
		}
		e = attach.Parent
	}
	return 1
}

func facing(c *components.Character) float64 {
	if c.Facing < 0 {
		return -1
	}
	return 1
}

func (s *Scene) mirror(attach *components.Attach) float64 {
	if attach.Mirror {
		return s.Facing(attach.Parent)
	}
	return 1
}

func placeChildren(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, attach *components.Attach, t *components.Transform) {
		s.placeChild(e, attach, t, 0)
	})
}

// placeChild places e's ancestors first, so that the order of storage does not matter.
func (s *Scene) placeChild(e ecs.Entity, attach *components.Attach, t *components.Transform, depth int) {
	if attach.Parent.IsZero() {
		return
	}
	above := ecs.Get[components.Transform](s.World, attach.Parent)
	switch {
	case depth > maxAncestors:
		attach.Parent = ecs.Entity{}
		s.World.Fail(fmt.Errorf("%s is attached to itself, or through more than %d parents", s.Describe(e), maxAncestors))
		return
	case above == nil:
		s.World.Despawn(e)
		return
	}
	if further := ecs.Get[components.Attach](s.World, attach.Parent); further != nil {
		s.placeChild(attach.Parent, further, above, depth+1)
	}
	ecs.Add[parenthood](s.World, attach.Parent)
	side := s.mirror(attach)
	offset := geom.V(float64(attach.X*side*above.ScaleX), float64(attach.Y*above.ScaleY))
	pivot := s.Pivot(attach.Parent)
	t.SetPosition(above.Position().Add(offset.Sub(pivot).Rotate(above.Rotation).Add(pivot)))
	t.Rotation = above.Rotation + float64(attach.Rotation*side)
}

func (s *Scene) despawnChildren(parent ecs.Entity, _ *parenthood) {
	for e := range s.World.All() {
		if attach := ecs.Get[components.Attach](s.World, e); attach != nil && attach.Parent == parent {
			s.World.Despawn(e)
		}
	}
}
