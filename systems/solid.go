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
	moving   bool     // while others are moved ahead of it
	pivot    geom.Vec // a body's
	position geom.Vec
	rotation float64
	moved    geom.Vec // since the last tick's characters ran
	turned   float64
	velocity geom.Vec
	spin     float64
}

func moveSolids(s *Scene) {
	s.driveKinematics()
	placeChildren(s)
	s.syncSolids()
	ecs.Each(s.World, func(_ ecs.Entity, placed *placedSolid) {
		placed.velocity, placed.moved = placed.moved.Scale(TickRate), geom.Vec{}
		placed.spin, placed.turned = float64(placed.turned*TickRate), 0
	})
}

// syncSolids takes every solid to its entity's transform, however that was changed.
func (s *Scene) syncSolids() {
	s.riders.forget()
	ecs.Each2(s.World, s.syncSolid)
	ecs.Each3(s.World, func(e ecs.Entity, t *components.Transform, body *components.Body, _ *placedSolid) {
		s.syncFixedBody(e, t, body)
	})
}

func (s *Scene) syncSolid(e ecs.Entity, t *components.Transform, solid *components.Solid) {
	s.followTransform(e, t, s.buildSolid(e, t, solid), solid.OneWay, solid.Disabled)
}

// followTransform moves a solid or a body that is not dynamic. A ghost is one that characters pass through.
func (s *Scene) followTransform(e ecs.Entity, t *components.Transform, placed *placedSolid, oneWay, ghost bool) {
	switch {
	case placed.moving, placed.position == t.Position() && placed.rotation == t.Rotation:
	case ghost:
		s.placeSolid(placed, t.Position(), t.Rotation)
	default:
		s.carry(e, t, placed, oneWay)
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
	placed.area, placed.points, placed.disabled = solid.Area, solid.Points, solid.Disabled
	var err error
	shapes := []physics.Shape{physics.Box(solid.At(geom.Vec{}))}
	if len(solid.Points) > 0 {
		shapes, err = physics.Outline(solid.Points)
	} else if !(solid.Width > 0 && solid.Height > 0) {
		err = fmt.Errorf("its size, %v by %v, has no area", solid.Width, solid.Height)
	}
	def := physics.DefaultBody(physics.Kinematic, placed.position, shapes...)
	def.Owner, def.Angle, def.Surface = e, placed.rotation, surface
	switch {
	case err != nil || solid.Disabled:
		s.Physics.RemoveBody(placed.body)
		placed.body = physics.Body{}
	case placed.body == physics.Body{}:
		placed.body, err = s.Physics.AddBody(def)
	default:
		err = s.Physics.Redefine(placed.body, def)
	}
	if err != nil {
		s.World.Fail(s.blame(e, "solid", err))
	}
	return placed
}

func (s *Scene) placeSolid(placed *placedSolid, position geom.Vec, rotation float64) {
	placed.position, placed.rotation = position, rotation
	s.Physics.Place(placed.body, position.Add(placed.pivot), rotation)
}

func (s *Scene) removeSolid(e ecs.Entity, _ *components.Solid) {
	if placed := ecs.Get[placedSolid](s.World, e); placed != nil {
		s.Physics.RemoveBody(placed.body)
		ecs.Remove[placedSolid](s.World, e)
	}
}
