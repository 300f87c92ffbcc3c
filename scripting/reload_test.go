package scripting_test

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"

	"github.com/bound-engine/bound/input"
)

const liveGame = `
local words = require "words"
local score = 0
bound.prefab("base", { character = { player = 1, run_speed = 100 }, on_tick = function(self) self.said = words.say() end })
bound.prefab("hero", { extends = "base" })
bound.prefab("gem", {})
bound.on("start", function()
  bound.load_level(bound.text_level([[
@.g.....
########
]], { ["@"] = "hero", g = "gem" }))
end)
bound.on("tick", function() score = score + 1 total = score end)
marker = bound.spawn({ name = "marker" })
bound.every(1 / 60, function() beat = "old" end)
`

func live(t *testing.T) *rig {
	return start(t, liveGame, "scripts/words.lua", `local words = {} function words.say() return "old" end return words`).run(20, input.Right).run(10)
}

func TestReloadKeepsStateAndTakesChanges(t *testing.T) {
	r := live(t)
	x, _ := r.Script.Eval(`bound.find("hero").x`)
	r.edit("main.lua", "run_speed = 100", "run_speed = 50").edit("main.lua", "score + 1", "score + 100").edit("main.lua", `beat = "old"`, `beat = "new"`).run(1)
	r.is(`total, beat, bound.count("marker"), marker.alive`, "130 new 1 true")
	r.is(`bound.find("hero").character.run_speed, bound.find("hero").x`, "50 "+x)
}

func TestHolderOfAModuleSeesItsNewFunctions(t *testing.T) {
	live(t).edit("scripts/words.lua", `"old"`, `"new"`).run(1).is(`bound.find("hero").said`, "new")
}

func TestBrokenScriptLeavesTheOldOneRunning(t *testing.T) {
	changed := strings.NewReplacer("run_speed = 100", "run_speed = 50", "score + 1", "score + 100", `beat = "old"`, `beat = "new"`).Replace(liveGame)
	for _, ending := range []string{"end end", "error('late')", "bound.prefab('gem', { sprit = {} })", "while true do end"} {
		r := live(t)
		if err := r.save("main.lua", changed+ending); err == nil || !strings.HasPrefix(err.Error(), "main.lua:16:") {
			t.Errorf("%s: got %v", ending, err)
		}
		r.run(1).is(`total, beat, bound.find("hero").character.run_speed`, "31 old 100")
		if err := r.save("main.lua", changed); err != nil {
			t.Fatal(err)
		}
		r.run(1).is(`total, beat, bound.find("hero").character.run_speed`, "131 new 50")
	}
}

func TestReloadDropsWhatTheFileNoLongerHas(t *testing.T) {
	r := live(t).edit("main.lua", `bound.on("tick"`, `print(""`).edit("main.lua", "bound.every", "print").is("beat = nil", "")
	r.run(5).is("total, beat", "30 nil")
}

func TestEditedTextLevelIsRedrawn(t *testing.T) {
	r := live(t).is(`hero, gem = bound.find("hero"), bound.find("gem")`, "")
	r.edit("main.lua", `g = "gem"`, `g = "gem", x = "gem"`).edit("main.lua", "@.g.....", ".@g...x#")
	r.is(`hero.alive, hero.x > 30, gem.alive, bound.count("gem"), bound.count("hero"), bound.solid_at(120, 8)`, "true true true 2 1 true")
}

func TestEditedLevelFileKeepsWhatItDoesNotChange(t *testing.T) {
	r := start(t, `bound.prefab("gem", {})`, "game.toml", `level = "a"`, "levels/a.json", `{"version": 1, "layers": [
		{"kind": "terrain", "rows": ["..", "#."], "opacity": 1},
		{"kind": "entities", "entities": [{"prefab": "gem", "name": "taken", "x": 1}, {"prefab": "gem", "name": "kept", "x": 2}, {"prefab": "gem", "name": "moved", "x": 3}]}]}`)
	r.is(`bound.find("taken"):despawn() bound.find("kept").x = 20`, "")
	r.edit("levels/a.json", `"x": 3`, `"x": 30`).edit("levels/a.json", `"#."], "opacity": 1`, `".#"], "opacity": 0.5`)
	const look, want = `bound.find("taken"), bound.find("kept").x, bound.find("moved").x, bound.solid_at(8, 24), bound.solid_at(24, 24), bound.layer("terrain").opacity`, "nil 20 30 false true 0.5"
	r.is(look, want)
	good := string(r.files["levels/a.json"].Data)
	for _, broken := range []string{good[:len(good)/2], strings.Replace(good, `"gem"`, `"gen"`, 1)} {
		if err := r.save("levels/a.json", broken); err == nil || !strings.HasPrefix(err.Error(), "levels/a.json:") {
			t.Errorf("got %v", err)
		}
		r.run(1).is(look, want)
	}
}

func TestImagesAndSettingsReload(t *testing.T) {
	picture := func(width int) string {
		var out bytes.Buffer
		_ = png.Encode(&out, image.NewRGBA(image.Rect(0, 0, width, 1)))
		return out.String()
	}
	r := start(t, `bound.spawn({ sprite = { image = "a.png" } })`, "a.png", picture(1), "game.toml", "resolution = [100, 100]")
	if r.save("a.png", picture(2)) != nil || r.save("a.png", picture(3)[:40]) == nil || r.save("game.toml", "resolution = [") == nil {
		t.Error("a good file must load, and a broken one must not")
	}
	if kept, _ := r.Stage.Assets.Image("a.png"); kept.Pixels.Rect.Dx() != 2 {
		t.Errorf("the image is %v", kept.Pixels.Rect)
	}
	r.is("bound.width", "100").edit("game.toml", "[", "[200, 100]").is("bound.width", "200")
}

func TestGameGoesOnAfterAnErrorIsMended(t *testing.T) {
	r := start(t, `
		bound.prefab("p", { velocity = { x = 60 }, states = { a = { on_tick = function(self) if self.x >= 3 then oops() end end } } })
		e = bound.spawn("p")
		bound.sequence(function() bound.wait(0.1) print("woke") end)`)
	if err := r.try(10); err == nil || r.Stage.Ticks != 4 {
		t.Fatalf("got %v at tick %d", err, r.Stage.Ticks)
	}
	r.edit("main.lua", "oops()", "").run(5).is("e.x", "8").printed("woke")
}

func TestClosuresMadeInPlayGetTheirNewCode(t *testing.T) {
	r := start(t, `
		local unused = "file"
		bound.on("start", function()
		  local mine, never = "kept", "never"
		  bound.every(1 / 60, function() a = "a1 " .. mine end)
		  bound.spawn({ on_tick = function() b = "b1" end })
		  bound.on("tick", function() c = "c1" end)
		  bound.sequence(function() bound.wait(function() d = "d1" end) end)
		end)`).run(1)
	r.edit("main.lua", `"a1 "`, `"a2 "`).edit("main.lua", `"b1"`, `"b2 " .. unused`).edit("main.lua", `"d1"`, `"d2"`)
	r.edit("main.lua", `"c1"`, `"c2 " .. never`).run(1).is("a, b, c, d", "a2 kept b2 file c1 d2")
	// A function put in above must not take the place of the others.
	r.edit("main.lua", "bound.every", "local function extra() a = 'wrong' end bound.every").edit("main.lua", `"a2 "`, `"a3 "`)
	r.run(1).is("a, b", "a3 kept b2 file")
}

func TestHalfBuiltSceneOrLevelIsBegunAgain(t *testing.T) {
	for _, source := range []string{
		`bound.scene("play", { on_begin = function() bound.spawn({ name = "a" }) oops() bound.spawn({ name = "b" }) end })
		 bound.after(0, function() bound.switch_scene("play") end)`,
		`bound.on("enter", function() bound.spawn({ name = "a" }) oops() bound.spawn({ name = "b" }) end)
		 bound.after(0, function() bound.load_level(bound.text_level("#")) end)`,
	} {
		r := start(t, source)
		if first, second := r.try(1), r.try(1); first == nil || second == nil {
			t.Fatal("it must fail until it is mended")
		}
		r.edit("main.lua", "oops()", "").run(2).is(`bound.count("a"), bound.count("b")`, "1 1")
	}
}

func TestEditsReachWhatTheTopLevelSpawned(t *testing.T) {
	r := start(t, `e = bound.spawn({ x = 1, text = { text = "one", value = 0 } })`).is("e.x, e.text.value = 9, 5", "")
	r.edit("main.lua", "one", "two").is("e.x, e.text.value, e.text.text", "9 5 two")
}
