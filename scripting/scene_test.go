package scripting_test

import (
	"testing"

	"github.com/bound-engine/bound/input"
)

func TestSceneStack(t *testing.T) {
	r := start(t, `
		bound.scene("play", { on_begin = function() mover = bound.spawn({ name = "mover", velocity = { x = 60 } }) end, on_end = function() print("end play") end })
		bound.scene("menu", { on_begin = function() print(bound.find("mover")) end, on_end = function() print("end menu") end })
		bound.switch_scene("play")`)
	r.run(3).is(`bound.push_scene("menu")`, "").printed("nil").run(10).is("mover.x, bound.scene_name", "3 menu")
	r.is("bound.pop_scene()", "").printed("end menu").run(2).is("mover.x", "5")
	r.is(`bound.push_scene("menu") bound.switch_scene("play")`, "").printed("nil|end menu|end play").is("mover.x", "0")
}

func TestFadeChangesSceneInTheDark(t *testing.T) {
	r := start(t, `bound.scene("next", {})`).run(1).is(`bound.switch_scene("next", 1)`, "")
	r.run(29).is("bound.scene_name", "").run(1).is("bound.scene_name", "next")
	if r.Stage.Fade.Amount != 1 || r.run(30).Stage.Fade.Amount != 0 {
		t.Errorf("the fade did not go dark and come back: it is at %v", r.Stage.Fade.Amount)
	}
}

func TestHitStopKeepsAPress(t *testing.T) {
	r := start(t, `bound.hit_stop(0.1) bound.on("tick", function(n) print(n, bound.pressed("jump")) end)`)
	r.run(2).run(1, input.Jump).run(5).printed("7 true|8 false")
}

func TestExitLeadsToAnEntrance(t *testing.T) {
	level := func(entities string) string {
		return `{"version": 1, "layers": [{"kind": "terrain", "rows": ["........", "########"]}, {"kind": "entities", "entities": [` + entities + `]}]}`
	}
	for _, persistent := range []string{"true", "false"} {
		r := start(t, `bound.prefab("hero", { character = { player = 1 }, persistent = `+persistent+` })`, "game.toml", `level = "a"`,
			"levels/a.json", level(`{"prefab": "hero", "x": 8, "y": 16, "gold": 5}, {"x": 40, "y": 16, "exit": {"to": "b", "entrance": "door"}}`),
			"levels/b.json", level(`{"prefab": "hero", "x": 8, "y": 16}, {"name": "door", "x": 100, "y": 16}`))
		r.run(20, input.Right).run(40).is(`bound.level.name, bound.count("hero"), bound.find("hero").x, bound.find("hero").gold == 5`, "b 1 100 "+persistent)
	}
}

func TestTextLevelCells(t *testing.T) {
	r := start(t, `
		bound.prefab("hero", { character = { player = 1, climb = true } })
		bound.load_level(bound.text_level([[
		......
		.H....
		@H..^.
		######]], { ["@"] = "hero" }))
		hero = bound.find("hero")
		bound.on("respawn", function() print("ouch") end)`)
	r.is("hero.x, hero.y", "8 48").run(10, input.Right).run(60, input.Up).is("hero.y, hero.character.grounded", "16 true")
	r.run(60, input.Down).is("hero.y", "48").run(40, input.Right).printed("ouch")
}
