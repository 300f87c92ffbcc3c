package bound_test

import (
	"fmt"
	"os"
	"testing/fstest"

	"github.com/bound-engine/bound"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/systems"
)

// Fuse counts down, and then goes off.
type Fuse struct {
	// Seconds is how long it has left.
	Seconds float64 `default:"3" range:"0," unit:"s"`
}

func burn(s *bound.Scene) {
	ecs.Each(s.World, func(e ecs.Entity, fuse *Fuse) {
		if fuse.Seconds -= systems.TickTime; fuse.Seconds <= 0 {
			ecs.Remove[Fuse](s.World, e)
			ecs.Emit(s.World, systems.Signal{Name: "bang", Entity: e})
		}
	})
}

// A component that Go registers is at once a component in Lua.
func Example() {
	files := fstest.MapFS{"main.lua": {Data: []byte(`
		local bomb = bound.spawn({ fuse = {}, on_bang = function() print("bang at tick", bound.ticks) end })
		print(bomb.fuse.seconds)
		bomb.fuse.seconds = 0.49`)}}

	game := bound.New(files)
	bound.Register[Fuse](game, "fuse")
	game.AddSystem(systems.Update, "fuses", burn)

	run, err := game.Start(bound.Options{Output: os.Stdout})
	for tick := 0; tick < 60 && err == nil; tick++ {
		err = run.Tick(input.Frame{})
	}
	fmt.Println(err)
	// Output:
	// 3
	// bang at tick	30
	// <nil>
}

// A game needs no Lua at all.
func ExampleGame_AddMachine() {
	game := bound.New(nil)
	body := func(s *bound.Scene, e ecs.Entity) *components.Character {
		return ecs.Get[components.Character](s.World, e)
	}
	game.AddMachine("pacer", bound.State{
		Name:  "walk",
		Begin: func(s *bound.Scene, e ecs.Entity) { body(s, e).MoveX = 1 },
		End:   func(s *bound.Scene, e ecs.Entity) { body(s, e).MoveX = 0 },
		Transitions: []bound.Transition{
			{When: func(s *bound.Scene, e ecs.Entity) bool { return body(s, e).WallAhead }, To: "rest"},
		},
	}, bound.State{Name: "rest"})
	game.AddPrefab("guard", func(w *ecs.World, e ecs.Entity) {
		ecs.Add[components.Character](w, e).RunSpeed = 60
		ecs.Add[components.States](w, e).Machine = "pacer"
	})
	game.OnStart(func(s *bound.Scene) {
		level, _ := levels.FromText("g..#\n####", map[rune]string{'g': "guard"})
		bound.StageOf(s).LoadLevel(level, bound.LoadOptions{})
	})

	run, err := game.Start(bound.Options{})
	for tick := 0; tick < 90 && err == nil; tick++ {
		err = run.Tick(input.Frame{})
	}
	s := run.Scene()
	fmt.Println(ecs.Get[components.States](s.World, s.Find("guard")).Current, ecs.Get[components.Transform](s.World, s.Find("guard")).X, err)
	// Output: rest 44 <nil>
}

func ExampleGame_AddScene() {
	game := bound.New(nil)
	jumped := func(s *bound.Scene, _ ecs.Entity) bool { return s.Input.Pressed(1, input.Jump) }
	game.AddScene(bound.SceneDef{State: bound.State{Name: "title", Transitions: []bound.Transition{{When: jumped, To: "play"}}}})
	game.AddScene(bound.SceneDef{State: bound.State{Name: "play", Begin: func(s *bound.Scene, _ ecs.Entity) {
		ecs.Add[components.Health](s.World, s.Spawn("", geom.V(0, 0))).Current = 0
	}}})
	bound.On(game, func(s *bound.Scene, _ systems.Died) { fmt.Println("a death in", bound.StageOf(s).SceneName()) })
	game.OnStart(func(s *bound.Scene) { bound.StageOf(s).SwitchScene("title", 0) })

	run, err := game.Start(bound.Options{})
	if err == nil {
		var frame input.Frame
		frame.Hold(1, input.Jump)
		err = run.Tick(frame)
	}
	fmt.Println(err)
	// Output:
	// a death in play
	// <nil>
}
