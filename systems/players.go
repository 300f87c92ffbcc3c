package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/input"
)

func steerPlayers(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		memory, in, player := s.memoryOf(e, t), s.Input, c.Player
		if c.IgnoreInput {
			player = 0
		}
		// A character that has just lost its player lets go of the controls.
		if player == 0 && !memory.hadPlayer {
			return
		}
		memory.hadPlayer = player != 0
		c.MoveX, c.MoveY = in.Axis(player, input.Left, input.Right), in.Axis(player, input.Up, input.Down)
		jumped, dashed := in.Pressed(player, input.Jump), in.Pressed(player, input.Dash)
		c.HoldJump, c.HoldDash = jumped || in.Held(player, input.Jump), dashed || in.Held(player, input.Dash)
		// Only a press starts one: not a button still down from a menu or the level before.
		memory.heldJump, memory.heldDash = !jumped, !dashed
		if player == 0 {
			memory.heldJump, memory.heldDash = false, false
		}
	})
}
