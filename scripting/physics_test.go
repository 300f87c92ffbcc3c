package scripting_test

import (
	"strings"
	"testing"
)

func TestPhysicsFromLua(t *testing.T) {
	const round = "local function r(x) return math.floor(x + 0.5) end\n"
	runAll(t, []script{
		{"events come in order", floor + round + `
			local function say(what) return function(self, other, speed) print(what, self.name, other and other.name, speed and r(speed / 10)) end end
			for _, event in ipairs({ "collide", "impact", "separate" }) do bound.on(event, say(event)) end
			local a = bound.spawn({ name = "a", x = 40, y = 32, body = {} })
			bound.spawn({ name = "b", x = 40, y = -32, body = {} })
			bound.after(0.6, function() a:despawn() end)`, 38,
			"collide a nil nil|collide a b nil|collide b a nil|impact a b 29|impact b a 29|separate b nil nil"},
		{"a handler despawns both", floor + `
			bound.prefab("egg", { body = { radius = 4 }, on_collide = function(self, other) print("crack") if other then other:despawn() end self:despawn() end })
			bound.spawn("egg", 20, 0, { body = { vx = 100 } })
			bound.spawn("egg", 40, 0)
			bound.after(1, function() print(bound.count("egg")) end)`, 61, "crack|0"},
		{"impulses and forces", round + `
			bound.spawn({ physics = { gravity_y = 0 } })
			local e = bound.spawn({ body = { width = 32 } })
			e.body.vy = 7
			e:apply_impulse(100, 0)
			print(e:mass(), e.body.vx, e.body.vy)
			e:apply_force(1200, 0)
			e:apply_torque(1000)
			bound.after(0.1, function() print(r(e.body.vx), e.body.spin > 0) end)`, 10, "2 50 7|60 true"},
		{"queries", floor + round + `
			local crate = bound.spawn({ name = "crate", x = 40, y = 32, body = {} })
			bound.spawn({ name = "eye", x = 10, y = 32, body = { kind = "static", sensor = true, radius = 6 } })
			print(bound.raycast(0, 24, 99, 24).entity.name, bound.raycast(0, 24, 99, 24, { sensors = true }).entity.name)
			print(bound.raycast(0, 24, 99, 24, { ignore = crate }), bound.raycast(40, 0, 40, 99, { ignores = { "body" } }).y > 31)
			local hit = bound.shapecast({ radius = 4 }, 0, 24, 99, 24)
			print(r(hit.x), r(hit.distance), hit.normal_x, r(bound.shapecast({ width = 20, height = 2, rotation = 90 }, 70, 0, 70, 99).distance))
			local found, tiles = bound.overlapping({ width = 30, radius = 3 }, 60, 30)
			print(#found, found[1].name, tiles, bound.body_at(50, 24), bound.body_at(50, 24, 3).name, bound.solid_at(40, 24))`, 0,
			"crate eye|nil true|32 28 -1 22|1 crate true nil crate true"},
		{"a rope snaps", `
			local load = bound.spawn({ y = 60, body = { mass = 3 } })
			local rope = bound.spawn("rope", 0, 0, { rope = { to = load, break_force = 2000 }, on_snap = function(self) print("snap") self:despawn() end })
			print(#rope:parts())`, 30, "6|snap"},
		{"a game's own rope replaces the built-in one", `
			bound.prefab("rope", { knots = 3 })
			local rope = bound.spawn("rope", 0, 0)
			print(rope.knots, rope.rope, #bound.spawn("bridge", 0, 0):parts())`, 1, "3 nil 8"},
		{"a tether", floor + round + `
			local hero = bound.spawn({ x = 40, y = 7, character = {} })
			print(hero:shoot_tether(0, -1))
			hero:tether_to(40, -20)
			bound.after(1, function() print(r(hero.y), hero.character.motion) hero:let_go() end)
			bound.after(2, function() print(hero.y, hero.tether.attached) end)`, 121, "false|7 swing|32 false"},
		{"an explosion", `
			local e = bound.spawn({ x = 40, y = 8, body = { gravity_scale = 0 }, health = {} })
			bound.after(0.1, function() bound.explode(0, 0, 64, 200, 1) print(e.body.vx, e.health.current) end)`, 9, "100 2"},
	})
}

func TestPhysicsInALevelFile(t *testing.T) {
	start(t, `bound.load_level("a")`, "levels/a.json", `{"version": 1, "layers": [{"name": "main", "kind": "entities", "entities": [
		{"prefab": "rope", "x": 50, "y": 10, "rope": {"to": "lamp"}},
		{"name": "lamp", "x": 50, "y": 60, "body": {"radius": 5}},
		{"name": "door", "x": 90, "y": 60, "body": {"width": 40, "height": 4}, "joint": {"x": -20, "upper": 30}}]}]}`).
		run(120).is(`math.floor(bound.find("lamp").y + 0.5), math.floor(bound.find("door").rotation + 0.5)`, "60 30")
}

func TestPhysicsMistakesSayWhatAndWho(t *testing.T) {
	for source, want := range map[string][]string{
		`bound.spawn({ name = "x", body = { width = 0 } })`:                                 {"body.width", `"x"`},
		`bound.spawn({ body = { radius = 0/0 }, name = "x" })`:                              {"body.radius", `"x"`},
		`bound.prefab("x", { body = { points = { {0, 0}, {9, 9}, {9, 0}, {0, 9} } } })`:     {"crosses itself", `"x"`},
		`bound.prefab("x", { body = { points = { {0, 0}, {1, 1}, {2, 2} } } })`:             {"no area", `"x"`},
		`bound.prefab("x", { body = { shape = "chain", points = { {0, 0}, {1, 1} } } })`:    {"static", `"x"`},
		`bound.spawn({ name = "x", body = {} }).body.height = 0/0`:                          {"body.height", `"x"`},
		`bound.spawn({ name = "x", joint = {} })`:                                           {"no body", `"x"`},
		`bound.spawn({ name = "x", body = { kind = "static" } }):apply_impulse(1, 1)`:       {"no dynamic body", `"x"`},
		`bound.spawn({ character = {} }):tether_to(0, 0, bound.spawn({ name = "x" }))`:      {"no body or solid", `"x"`},
		`bound.shapecast({ width = 4 }, 0, 0, 1, 1)`:                                        {"for a box"},
		`bound.overlapping({ radius = 0/0 }, 0, 0)`:                                         {"radius"},
		`bound.raycast(0, 0, 1, 1, { ignores = "body" })`:                                   {"a list"},
		`for i = 1, 70 do bound.spawn({ name = "x", body = { layer = "layer" .. i } }) end`: {"64", `"x"`},
	} {
		r, err := load(t, source)
		if err == nil {
			err = r.try(1)
		}
		for _, part := range want {
			if err == nil || !strings.Contains(err.Error(), part) {
				t.Errorf("%s\ngives %v, which lacks %s", source, err, part)
			}
		}
	}
}
