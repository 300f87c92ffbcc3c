package systems

import (
	"fmt"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// placedSolid is a solid as the collision world has it.
type placedSolid struct {
	body     physics.Body
	area     components.Area
	points   []geom.Vec
	disabled bool
	moving   bool // while others are moved ahead of it
	position geom.Vec
	rotation float64
	moved    geom.Vec // since the last tick's characters ran
	velocity geom.Vec
}

func moveSolids(s *Scene) {
	placeChildren(s)
	s.syncSolids()
	ecs.Each(s.World, func(_ ecs.Entity, placed *placedSolid) {
		placed.velocity, placed.moved = placed.moved.Scale(TickRate), geom.Vec{}
	})
}

// syncSolids takes every solid to its entity's transform, however that was changed.
func (s *Scene) syncSolids() {
	s.riders.forget()
	ecs.Each2(s.World, s.syncSolid)
}

func (s *Scene) syncSolid(e ecs.Entity, t *components.Transform, solid *components.Solid) {
	placed := s.buildSolid(e, t, solid)
	switch {
	case placed.moving, placed.position == t.Position() && placed.rotation == t.Rotation:
	case solid.Disabled:
		s.placeSolid(placed, t.Position(), t.Rotation)
	default:
		s.carry(e, t, placed, solid.OneWay)
	}
}

// buildSolid gives a solid its body, or a new one when its shape has changed.
func (s *Scene) buildSolid(e ecs.Entity, t *components.Transform, solid *components.Solid) *placedSolid {
	surface := physics.Surface{OneWay: solid.OneWay, Slip: solid.Slip, Conveyor: solid.Conveyor}
	placed := ecs.Get[placedSolid](s.World, e)
	if placed == nil {
		placed = ecs.Add[placedSolid](s.World, e)
		placed.position, placed.rotation = t.Position(), t.Rotation
	} else if placed.area == solid.Area && placed.disabled == solid.Disabled && slices.Equal(placed.points, solid.Points) {
		s.Physics.SetSurface(placed.body, surface)
		return placed
	}
	s.Physics.RemoveBody(placed.body)
	placed.area, placed.points, placed.disabled, placed.body = solid.Area, solid.Points, solid.Disabled, physics.Body{}
	var err error
	shapes := []physics.Shape{physics.Box(solid.At(geom.Vec{}))}
	if len(solid.Points) > 0 {
		shapes, err = physics.Outline(solid.Points)
	} else if !(solid.Width > 0 && solid.Height > 0) {
		err = fmt.Errorf("its size, %v by %v, has no area", solid.Width, solid.Height)
	}
	if err != nil {
		s.World.Fail(fmt.Errorf("the solid of %s: %w", s.Describe(e), err))
	} else if !solid.Disabled {
		placed.body = s.Physics.AddBody(physics.BodyDef{Owner: e, Position: placed.position, Angle: placed.rotation, Shapes: shapes, Surface: surface})
	}
	return placed
}

func (s *Scene) placeSolid(placed *placedSolid, position geom.Vec, rotation float64) {
	placed.position, placed.rotation = position, rotation
	s.Physics.Place(placed.body, position, rotation)
}

func (s *Scene) removeSolid(e ecs.Entity, _ *components.Solid) {
	if placed := ecs.Get[placedSolid](s.World, e); placed != nil {
		s.Physics.RemoveBody(placed.body)
		ecs.Remove[placedSolid](s.World, e)
	}
}
