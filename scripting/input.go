package scripting

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/fault"
)

func inputFunctions() []function {
	const params = "action bound.Action|string; player? integer"
	button := func(read func(*input.State, int, input.Action) bool) func(call) int {
		return func(c call) int { return c.give(lua.LBool(read(&c.stage.Input, c.player(2), c.action(1)))) }
	}
	return []function{
		{name: "held", params: params, returns: "boolean", run: button((*input.State).Held), doc: "Says whether a player, by default the first, holds an action."},
		{name: "pressed", params: params, returns: "boolean", run: button((*input.State).Pressed), doc: "Says whether the action began in this tick."},
		{name: "released", params: params, returns: "boolean", run: button((*input.State).Released), doc: "Says whether it ended in this tick."},
		{name: "strength", params: params, returns: "number", doc: "Returns how far it is held, from 0 to 1.",
			run: func(c call) int { return c.give(c.vm.Number(c.stage.Input.Strength(c.player(2), c.action(1)))) }},
		{name: "axis", params: "negative bound.Action|string; positive bound.Action|string; player? integer", returns: "number",
			doc: "Returns the strength of one action less that of another, from -1 to 1.",
			run: func(c call) int {
				return c.give(c.vm.Number(c.stage.Input.Axis(c.player(3), c.action(1), c.action(2))))
			}},
		{name: "pointer", returns: "number x, number y", doc: "Returns where the mouse is, in the pixels of the game's screen.",
			run: func(c call) int { return c.givePoint(c.stage.Input.Pointer()) }},
		{name: "world_pointer", returns: "number x, number y", doc: "Returns where the mouse is in the world.",
			run: func(c call) int {
				view := c.top().View()
				return c.givePoint(view.Min.Add(c.stage.Input.Pointer().Scale(view.Size().X / c.stage.Screen().X)))
			}},
	}
}

func (c call) action(n int) input.Action {
	actions := c.stage.Config.Actions
	action, known := actions.Find(c.text(n))
	if !known {
		c.check(unknownAction(c.text(n), actions))
	}
	return action
}

func unknownAction(name string, actions *input.Actions) *fault.Error {
	problem := fault.Unknown("action", name, actions.Names())
	if fault.Nearest(name, actions.Names()) == "" {
		problem.Message += ", or bind a new one in game.toml"
	}
	return problem
}

func (c call) player(n int) int {
	if !c.given(n) {
		return 1
	}
	return c.whole(n, 1, input.MaxPlayers)
}
