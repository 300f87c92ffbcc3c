package scripting_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

const shooting = `
function dummy(x, y, team, more)
  local e = bound.spawn({ x = x, y = y, team = { name = team }, health = { max = 100, mercy_time = 0 }, hurt_circle = { radius = 4 } })
  for key, value in pairs(more or {}) do e[key] = value end
  return e
end
function lost(e) return math.floor((100 - e.health.current) * 100 + 0.5) / 100 end
function near(x) return math.floor(x + 0.5) end
bound.on("bullet_hit", function(bullet, x, y, target) print(bullet, near(x), near(y), target ~= nil) end)
`

const walled = `bound.load_level(bound.text_level("..........#\n..........#\n###########"))`

const oneShot = `<bulletml><action label="top"><fire><bullet/></fire><wait>%d</wait></action></bulletml>`

func TestBulletsHurtOtherTeamsAndGrazeOnce(t *testing.T) {
	start(t, shooting+`
bound.bullet("b", { damage = 3 })
friend = dummy(40, 50, "enemy")
foe = dummy(100, 50, "player", { hurt_circle = { graze = 10 }, on_graze = function(_, bullet) print("graze", bullet) end,
  on_hurt = function(_, amount, from, cause) print(amount, from == friend, cause) end })
bound.fire("b", 0, 60, 0)
bound.after(1.5, function() bound.fire("b", 0, 50, 0, 60000, friend) end)`).
		run(100).printed("graze b|3 true bullet|b 94 50 true").is("lost(friend), lost(foe)", "0 3")
}

func TestBulletsDieAndBounceOnTerrainAtAnySpeed(t *testing.T) {
	for _, speed := range []int{200, 1234, 10_000, 100_000} {
		start(t, shooting+walled+fmt.Sprintf(`
bound.bullet("dies", { terrain = "die", speed = %d })
bound.bullet("bounces", { terrain = "bounce", speed = %[1]d })
behind, back = dummy(190, 8, "player"), dummy(10, 24, "player")
bound.fire("dies", 30, 8, 0)
bound.fire("bounces", 30, 24, 0)`, speed)).
			run(120).printed("dies 160 8 false|bounces 16 24 true").is("lost(behind), lost(back), (bound.count_bullets())", "0 1 0")
	}
}

func TestKindsSteer(t *testing.T) {
	for kind, target := range map[string]string{
		"homing = 360":                       "40, 150",
		"gravity = 120":                      "220, 110",
		"turn = 90":                          "100, 50 + 2 * 120 / (math.pi / 2)",
		"speed = 60, width = 2, height = 60": "150, 80",
		"speed = 0, acceleration = 100, radius = 1": "280, 50",
	} {
		start(t, shooting+`bound.bullet("b", { `+kind+` }) foe = dummy(`+target+`, "player") bound.fire("b", 100, 50, 0)`).run(125).is("lost(foe)", "1")
	}
}

func TestBulletsEnd(t *testing.T) {
	r := start(t, `
bound.bullet("brief", { lifetime = 0.5, speed = 0 })
bound.bullet("few", { capacity = 3, margin = 0 })
bound.fire("brief", 9, 9, 0)
for _ = 1, 5 do print(bound.fire("few", 100, 9, 180)) end`)
	r.printed("true|true|true|false|false").run(30).is(`bound.count_bullets()`, "4 2").run(1).is(`bound.count_bullets("brief")`, "0 0")
	r.run(21).is(`bound.count_bullets("few")`, "0 2")
	if len(r.warnings) != 1 || !strings.Contains(r.warnings[0], `"few" are being dropped`) {
		t.Errorf("warned %q", r.warnings)
	}
	r.is(`bound.fire("brief", 9, 9, 0)`, "true").is(walled, "").is("(bound.count_bullets())", "0")
}

func TestCancellingAndBombs(t *testing.T) {
	r := start(t, shooting+`
bound.bullet("gem", { pickup = true, homing = 3600 })
got = 0
me, foe, far = dummy(10, 10, "player", { on_collect = function() got = got + 1 end }), dummy(100, 100, "enemy"), dummy(300, 100, "enemy")
for x = 100, 300, 20 do bound.fire("enemy_shot", x, 100, 0, 0) end
bound.fire("player_shot", 100, 120, 0, 0)`)
	r.is(`bound.cancel_bullets({ x = 300, y = 100, radius = 30, into = "gem" })`, "2")
	r.is(`bound.spawn({ name = "b", x = 100, y = 100, bomb = { growth = 100, time = 0.5, damage = 10, into = "gem" } }).name`, "b")
	r.run(200).is(`got, lost(me), lost(foe), lost(far), bound.find("b"), (bound.count_bullets())`, "5 0 5 0 nil 7")
	r.is("bound.cancel_bullets()", "6")
}

func TestGunsKeepTheirBeat(t *testing.T) {
	r := start(t, `
bound.bullet("still", { speed = 0 })
bound.pattern("beat", { { fire = "1 + $rank" }, { wait = 0.1 } })
e = bound.spawn({ gun = { pattern = "beat", bullet = "still", delay = 0.5 } })`)
	count := "(bound.count_bullets())"
	r.run(30).is(count, "0").run(60).is(count, "10")
	r.is("e.gun.firing = false", "").run(60).is(count, "10")
	r.is("e.gun, bound.rank = { firing = true, pattern = '' }, 1", "").run(1)
	r.is("e.gun = { pattern = 'beat', loop = false }", "").run(60).is(count+", e.gun.finished", "12 true")
	r.is("e.gun.finished = false", "").run(60).is(count, "14")
	r.is(`e:sequence(function() e:shoot("beat") e:shoot("beat") print(bound.count_bullets()) end) and 1`, "1").run(60).printed("18 0")
	r.is(`e:shoot("beat"):cancel()`, "").run(9).is(count, "18")
}

func TestScriptedBulletsSurviveOthersBeingRemoved(t *testing.T) {
	start(t, `
bound.bullet("egg", { speed = 0, capacity = 50 })
bound.bullet("mark", { speed = 0, team = "player" })
bound.pattern("p", { { fire = 50, x = "$n * 4", bullet = "egg", steps = { { wait = "0.2 + $rand" }, { fire = 1, bullet = "mark" }, { vanish = true } } } })
bound.spawn({ y = 50, gun = { pattern = "p", loop = false } })
bound.after(0.1, function() bound.cancel_bullets({ x = 0, y = 50, radius = 76 }) end)`).
		run(90).is(`bound.count_bullets("egg")`, "0 0").
		is(`bound.cancel_bullets({ x = 0, y = 50, radius = 76, spare = "" }), bound.cancel_bullets({ spare = "" })`, "0 30")
}

func TestBulletsAndPatternsReloadLive(t *testing.T) {
	const script = `bound.bullet("b", { speed = 0, capacity = %d }) bound.pattern("p", { { fire = %d }, { wait = 9 } })
bound.spawn({ gun = { pattern = "p", bullet = "b" } }) bound.spawn({ x = 99, y = 9, gun = { pattern = "a.xml" } }) %s`
	r := start(t, fmt.Sprintf(script, 9, 2, ""), "a.xml", fmt.Sprintf(oneShot, 600)).run(1)
	save := func(file, text string, fails bool) {
		t.Helper()
		r.files[file] = &fstest.MapFile{Data: []byte(text)}
		if used, err := r.Reload(file); !used || (err != nil) != fails {
			t.Fatal(used, err)
		}
		r.run(10)
	}
	save("main.lua", fmt.Sprintf(script, 4, 3, ""), false)
	r.is(`bound.count_bullets("b")`, "4 1")
	save("main.lua", fmt.Sprintf(script, 99, 50, "error('no')"), true)
	save("a.xml", "<bulletml>", true)
	r.is(`bound.count_bullets()`, "5 1")
	save("a.xml", fmt.Sprintf(oneShot, 2), false)
	r.is(`bound.count_bullets("enemy_shot")`, "6 0")
}

func TestALaserWarnsThenBurnsUpToTheWall(t *testing.T) {
	r := start(t, shooting+walled+`
a, b, behind = dummy(60, 10, "player"), dummy(90, 8, "player", { health = { mercy_time = 5 } }), dummy(190, 8, "player")
e = bound.spawn({ x = 8, y = 8, beam = { angle = 0, warning = 0.5, duration = 0.5, damage = 6 } })`)
	r.run(30).is("e.beam.phase, near(e.beam.end_x), lost(a)", "warning 160 0")
	r.run(30).is("e.beam.phase, e.beam.touching", "firing true")
	r.run(9).is("e.beam.phase, e.beam.on, lost(a), lost(b), lost(behind)", "off false 3 6 0")
	r.is("e.beam = { on = true, warning = 0, pierce = false }", "").run(1).is("near(e.beam.end_x)", "53")
}

func TestALockOnBeamFollowsItsTargetThenTakesAnother(t *testing.T) {
	r := start(t, shooting+`
first, second = dummy(200, 100, "enemy", { velocity = { x = 40 } }), dummy(20, 20, "enemy")
dummy(160, 181, "enemy") -- nearer, but out of view
bound.camera.follow = false
bound.camera:teleport(bound.width / 2, 180 - bound.height / 2)
e = bound.spawn({ x = 160, y = 170, ship = {}, beam = { angle = -90, lock_on = true, damage = 60, width = 1 } })`)
	r.run(60).is("e.beam.target == first, near(e.beam.end_x), near(e.beam.end_y), lost(first) > 50, lost(second)", "true 240 100 true 0")
	r.run(80).is("first.alive, e.beam.target == second, lost(second) > 0", "false true true")
}

func TestAShipFliesFocusesAndKeepsInView(t *testing.T) {
	r := start(t, shooting+`
bound.bullet("wide", { team = "player", speed = 0 }) bound.bullet("narrow", { team = "player", speed = 0 })
bound.pattern("a", { { fire = 1, bullet = "wide" }, { wait = 0.1 } }) bound.pattern("b", { { fire = 1, bullet = "narrow" }, { wait = 0.1 } })
e = bound.spawn({ x = 50, y = 50, ship = { speed = 60, focus_speed = 30, pattern = "a", focus_pattern = "b" }, health = {}, hurt_circle = { radius = 1 } })`)
	r.run(60, input.Right, input.Down, input.Fire).is(`near(e.x), near(e.y), (bound.count_bullets("wide"))`, "92 92 10")
	r.run(60, input.Left, input.Dash, input.Fire).is(`near(e.x), e.ship.focused, (bound.count_bullets("narrow"))`, "62 true 10")
	r.run(200, input.Left).is("e.x, (bound.count_bullets())", "8 20")
	r.is("bound.camera.y = bound.camera.y - 30", "").run(1).is("near(e.y)", "62")
	r.is(`dummy(8, 66, "enemy", { hurt_circle = { contact = 1 } }).x`, "8").run(5).is("e.health.current", "2")
}

func TestAPlayersBulletOnTheWrongTeamIsWarnedOfOnce(t *testing.T) {
	r := start(t, `bound.bullet("b", {}) bound.pattern("p", { { fire = 1, bullet = "b" } }) bound.spawn({ ship = { pattern = "p" } })`)
	if r.run(9, input.Fire); len(r.warnings) != 1 || !strings.Contains(r.warnings[0], `team = "player"`) {
		t.Errorf("warned %q", r.warnings)
	}
}

func TestGunsWorkAndAreCheckedInLevels(t *testing.T) {
	const level = `{"version": 1, "width": 99, "height": 99, "layers": [{"name": "main", "kind": "entities", "entities": [
{"x": 9, "y": 9, "gun": {"pattern": %q}}]}]}`
	const script = `bound.pattern("ring", { { ring = 5 }, { wait = 9 } }) bound.load_level("a")`
	start(t, script, "levels/a.json", fmt.Sprintf(level, "ring")).run(2).is("bound.count_bullets()", "5 0")
	if _, err := load(t, script, "levels/a.json", fmt.Sprintf(level, "rign")); err == nil || !strings.Contains(err.Error(), `levels/a.json:2: gun.pattern is wrong: unknown pattern "rign"`) {
		t.Error(err)
	}
}

func TestASplineIsEvenAndPassesThroughItsPoints(t *testing.T) {
	start(t, `
e = bound.spawn({ x = 100, y = 10, spline = { points = { { 5, 5 }, { 90, 20 }, { 40, 100 } }, speed = 60, mirror = true, face = true, despawn = true },
  on_spline_end = function(self) print(self.x, self.y, self.rotation < 0) end })
local x, y = 100, 10
closest, slowest, fastest = 99, 99, 0
bound.on("tick", function()
  if not e.alive or e.spline.finished then return end
  local step = math.sqrt((e.x - x) ^ 2 + (e.y - y) ^ 2)
  x, y, slowest, fastest = e.x, e.y, math.min(slowest, step), math.max(fastest, step)
  closest = math.min(closest, math.sqrt((x - 10) ^ 2 + (y - 30) ^ 2))
end)
still = bound.spawn({ spline = { points = { { 0, 0 } }, loop = true } })`).
		run(300).printed("60 110 true").is("e.alive, closest <= 0.5, slowest > 0.98, fastest < 1.001, still.x", "false true true true 0")
}

func TestWaves(t *testing.T) {
	r := start(t, `
bound.prefab("e", { on_spawn = function(self) print(bound.ticks, self.wave_index, self.x, self.y, self.z) end })
bound.sequence(function()
  bound.wave("e", { count = 3, formation = "vee", spacing = 10, x = 50, every = 0.5, values = { z = 2 } })
  bound.wave("e", { count = 2, formation = "ring", clear = true, values = { name = "last" } })
  print("clear")
end)`)
	r.run(99).printed("0 1 40 -10 2|30 2 50 0 2|60 3 60 -10 2|60 1 24 0 0|60 2 -24 0 0")
	r.is(`for _, e in ipairs(bound.all("last")) do e:despawn() end`, "").run(1).printed("clear")
}

func TestSlipsWithBulletsAreLocated(t *testing.T) {
	for script, want := range map[string]string{
		"bound.bullet('b', {\n raduis = 1 })":                                          `main.lua:2: bullet has no field "raduis"; did you mean "radius"?`,
		"bound.bullet('b', { capacity = 1e6 }) bound.bullet('c', { capacity = 1e6 })":  "the limit is 2000000",
		"bound.pattern('p', {\n{ ring = 1 },\n{ ring = 1, sped = 1 } })":               `main.lua:3: pattern "p": ring has no field "sped"; did you mean "speed"?`,
		"bound.pattern('p', {\n{ wait = 1 },\n{ rign = 1 } })":                         `main.lua:3: pattern "p": unknown step "rign"; did you mean "ring"?`,
		"bound.pattern('p', { { times = 2, steps = {\n{ fan = '$rnak' } } } })":        `main.lua:2: pattern "p": fan is wrong`,
		"bound.pattern('p', { { fire = 1, bullet = 'enemy_sht' } })":                   `did you mean "enemy_shot"?`,
		"bound.pattern('p', { { fire = 1, wait = 1 } })":                               "a step does one thing",
		"bound.pattern('p', { { fire = 1, aim = true, angle = 1 } })":                  "only one of angle",
		"bound.pattern('p', { ring = 12 })":                                            "steps are a list of tables",
		"bound.pattern('p', { { forever = { { fire = 1 } } } })":                       `pattern "p": forever has no wait`,
		"local s = { { fire = 1 } } s[1].steps = s bound.pattern('p', s)":              `pattern "p": its steps recurse`,
		"\nbound.pattern('p', { { ring = 1e9 } })":                                     `main.lua:2: pattern "p" runs or fires without end in one tick`,
		"bound.pattern('ring', {})\nbound.prefab('e', { gun = { pattern = 'rign' } })": `main.lua:2: gun.pattern is wrong: unknown pattern "rign"; did you mean "ring"?`,
		"bound.spawn({ gun = { pattern = 'god.xml' } })":                               `did you mean "good.xml"?`,
		"function f(self)\nself.gun.pattern = 'none'\nend":                             `main.lua:2: unknown pattern "none"`,
		"function f(self)\nself:shoot('none')\nend":                                    `main.lua:2: unknown pattern "none"`,
		"function f()\nbound.fire('none', 0, 0, 0)\nend":                               `main.lua:2: unknown bullet "none"`,
		"function f()\nbound.spawn({ bomb = { into = 'none' } })\nend":                 `main.lua:2: unknown bullet "none"`,
		"bound.prefab('e', {}) bound.wave('e', { formation = 'rwo' })":                 `did you mean "row"?`,
		"bound.wave('none', { count = 2 })":                                            `main.lua:1: unknown prefab "none"`,
		"bound.bullet('b', { layer = 'hdu' })":                                         `unknown layer "hdu"; did you mean "hud"?`,
		"bound.rank = 2":                                                               "must be from 0 to 1",
	} {
		files := fstest.MapFS{"main.lua": {Data: []byte(script)}, "good.xml": {Data: fmt.Appendf(nil, oneShot, 1)}, "map.xml": {Data: []byte("<map/>")}}
		if problems := game.Check(game.Setup{Files: files}).Problems; len(problems) != 1 || !strings.Contains(problems[0].Error(), want) {
			t.Errorf("%s\n found %v\n want %s", script, problems, want)
		}
	}
}

func TestCancellingNeedsAWholeCircleOrNone(t *testing.T) {
	for fields, missing := range map[string]string{"x = 1, y = 1": "radius;", "radius = 50": "x and y;", "x = 1, radius = 5": "y;", "y = 0": "x and radius;"} {
		if _, err := load(t, "bound.cancel_bullets({ "+fields+" })"); err == nil || !strings.Contains(err.Error(), "lacks "+missing) {
			t.Errorf("%s gives %v", fields, err)
		}
	}
}
