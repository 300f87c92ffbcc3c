package systems

import (
	"cmp"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
)

type shipMemory struct {
	camera geom.Vec // where that was in the last tick
	flown  bool     // by a player, in the last tick
}

func flyShips(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, ship *components.Ship, t *components.Transform) {
		memory, view, gun := ecs.Add[shipMemory](s.World, e), s.View(), ecs.Get[components.Gun](s.World, e)
		was := *memory
		*memory = shipMemory{view.Center(), ship.Player != 0}
		if was.flown && memory.flown {
			t.SetPosition(t.Position().Add(view.Center().Sub(was.camera)))
		}
		if ship.Player == 0 || s.isDead(e) {
			if ship.MoveX, ship.MoveY, ship.Focused = 0, 0, false; gun != nil && was.flown {
				gun.Firing = false
			}
			return
		}
		in, speed, pattern := s.Input, ship.Speed, ship.Pattern
		move := geom.V(in.Axis(ship.Player, input.Left, input.Right), in.Axis(ship.Player, input.Up, input.Down))
		if ship.MoveX, ship.MoveY = move.X, move.Y; move.Length() > 1 {
			move = move.Unit()
		}
		if ship.Focused = in.Held(ship.Player, input.Dash); ship.Focused {
			speed, pattern = ship.FocusSpeed, cmp.Or(ship.FocusPattern, pattern)
		}
		to, room := t.Position().Add(move.Scale(perTick(speed))), view.Grow(-ship.Margin)
		t.X, t.Y = geom.Clamp(to.X, room.Min.X, room.Max.X), geom.Clamp(to.Y, room.Min.Y, room.Max.Y)
		if gun == nil && pattern != "" {
			gun = ecs.Add[components.Gun](s.World, e)
			gun.Angle = -90
		}
		if gun != nil {
			gun.Firing, gun.Pattern = in.Held(ship.Player, input.Fire) || in.Pressed(ship.Player, input.Fire), cmp.Or(pattern, gun.Pattern)
		}
	})
}
