package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/input"
)

func steerPlayers(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		memory, in := s.memoryOf(e, t), s.Input
		// A character that has just lost its player lets go of the controls.
		if c.Player == 0 && !memory.hadPlayer {
			return
		}
		memory.hadPlayer = c.Player != 0
		c.MoveX, c.MoveY = in.Axis(c.Player, input.Left, input.Right), in.Axis(c.Player, input.Up, input.Down)
		jumped, dashed := in.Pressed(c.Player, input.Jump), in.Pressed(c.Player, input.Dash)
		c.HoldJump, c.HoldDash = jumped || in.Held(c.Player, input.Jump), dashed || in.Held(c.Player, input.Dash)
		// Only a press starts one: not a button still down from a menu or the level before.
		memory.heldJump, memory.heldDash = !jumped, !dashed
		if c.Player == 0 {
			memory.heldJump, memory.heldDash = false, false
		}
	})
}
