package scripting_test

import "testing"

func TestPrefabsAndEntities(t *testing.T) {
	runAll(t, []script{
		{"a child overrides field by field", `
			local base = bound.prefab("base", { character = { width = 5, height = 6 }, health = {}, worth = 1, greet = function() return "hi" end })
			bound.prefab("big", { extends = "base", character = { height = 60 }, health = false, greet = function(self) return base.greet(self) .. "!" end })
			local e = bound.spawn("big", 3, 4, { worth = 7 })
			print(e.character.width, e.character.height, e.health, e.worth, e:greet(), e.x, e.y, e.prefab, e:is("base"), bound.find("base") == e)`,
			0, "5 60 nil 7 hi! 3 4 big true true"},
		{"each entity has its own copy of a prefab's tables", `
			bound.prefab("bag", { fields = { items = { { "key" } } } })
			local a, b = bound.spawn("bag"), bound.spawn("bag")
			a.items[1][1] = "gem"
			print(a.items[1][1], b.items[1][1])`, 0, "gem key"},
		{"a hook added to the returned prefab runs", `
			local p = bound.prefab("p", {})
			function p:on_tick() print(bound.ticks) end
			bound.spawn("p")`, 2, "1|2"},
		{"a field of the script's hides a method or an unused state", `
			local e = bound.spawn({ jump = 3 })
			e.state = "mine"
			print(e.jump, e.state)`, 0, "3 mine"},
		{"components come and go", `
			local e = bound.spawn({})
			e.health = { max = 9 }
			e.health = { mercy_time = 2 }
			print(e.health.max, e.health.mercy_time, #bound.with("health"))
			e.health = nil
			print(e.health, #bound.with("health"))`, 0, "9 2 1|nil 0"},
		{"a handle knows that it is gone, though its slot is reused", `
			local e = bound.spawn({ name = "old" })
			e:despawn() e:despawn()
			bound.after(0, function() local new = bound.spawn({}) print(e.alive, new.alive, e == new) end)`, 1, "false true false"},
		{"children follow and go with their parent", `
			local parent = bound.spawn({ name = "parent", x = 10 })
			local child = bound.spawn({ attach = { parent = "parent", x = 5 } })
			parent.x = 20
			bound.after(0, function() print(child.x, child.attach.parent == parent) parent:despawn() print(child.alive) end)`, 1, "25 true|false"},
		{"spawning and despawning inside on_tick", `
			bound.prefab("cell", { on_tick = function(self) bound.spawn("cell") bound.spawn("cell") self:despawn() end })
			bound.spawn("cell")
			bound.on("tick", function() print(bound.count("cell")) end)`, 4, "2|4|8|16"},
		{"queries", floor + `
			bound.prefab("gem", { trigger = { width = 4, height = 4 } })
			local a, b = bound.spawn("gem", 10, 20), bound.spawn("gem", 50, 20)
			print(#bound.all("gem"), bound.nearest(40, 20, "gem") == b, bound.within(0, 0, 9, 30)[1] == a, #bound.within(0, 0, 8, 30))
			local hit = bound.raycast(5, 0, 5, 100)
			print(hit.y, hit.normal_y, bound.raycast(5, 0, 5, 10), bound.solid_at(5, 40), bound.solid_at(5, 20), a:can_see(b), a:distance_to(b))
			bound.set_tile(30, 20, "#")
			print(bound.tile(30, 20), a:can_see(b))`, 0, "2 true true 0|32 -1 nil true false true 40|# false"},
		{"the camera shows its component's fields", `
			bound.camera.zoom = 2
			bound.camera.follow = false
			bound.camera.x = 100
			bound.after(0, function() print(bound.camera.camera.zoom, (bound.view())) end)`, 1, "2 20"},
	})
}

func TestHooks(t *testing.T) {
	runAll(t, []script{
		{"order", `
			bound.prefab("a", {
			  on_spawn = function() print("spawn a", bound.count("a")) end, on_despawn = function(self) print("despawn", self.x) end,
			  on_tick = function(self) if self.x == 8 then print("own tick") end end })
			bound.on("start", function() bound.load_level(bound.text_level("aa", { a = "a" })) print("loaded") end)
			bound.on("enter", function() print("enter") end)
			bound.on("leave", function() print("leave") end)
			bound.on("tick", function(n) print("tick", n) bound.load_level(bound.text_level(".")) end)`,
			1, "spawn a 2|spawn a 2|enter|loaded|own tick|tick 1|leave|despawn 8|despawn 24|enter"},
		{"land, touch and hurt", floor + `
			local function say(word) return function(self, a, b, c) print(word, type(a) == "userdata" and a.name or a > 0, b and b.name, c) end end
			bound.spawn({ name = "hero", x = 20, y = 20, character = { player = 1 }, health = {}, on_land = say("land"), on_hurt = say("hurt") })
			bound.spawn({ name = "mat", x = 20, y = 32, trigger = { height = 2 }, on_touch = say("touch") })
			bound.after(1, function() bound.spawn({ name = "thorn", x = 20, y = 32, hitbox = { knockback = 0 } }) end)`,
			70, "touch hero nil nil|land true nil nil|hurt true thorn hit"},
		{"custom events", `
			local door = bound.spawn({ name = "door", on_open = function(self, a, b) print("door", a, b) end })
			local hook = bound.on("open", function(a) print("game", a == door) end)
			bound.emit("open", 1, "two")
			door:emit("open", 3)
			hook:cancel()
			bound.emit("open")`, 0, "game false|door 1 two|door 3 nil|game true|door nil nil"},
		{"a hook may cancel itself and add another", `
			local first
			first = bound.on("tick", function() first:cancel() bound.on("tick", function(n) print("second", n) end) end)`, 3, "second 2|second 3"},
	})
}

func TestStateMachines(t *testing.T) {
	const trace = `local function state(name, transitions)
		local function say(what) return function() print(what .. " " .. name) end end
		return { on_begin = say("begin"), on_tick = say("tick"), on_end = say("end"), transitions = transitions }
	end
	local function yes() return true end
	local function second() return bound.ticks == 2 end
	`
	runAll(t, []script{
		{"only the state where it settles ticks", trace + `
			bound.prefab("p", { states = { start = "a", b = state("b", { { yes, "c" } }), a = state("a", { { second, "b" }, { second, "c" } }), c = state("c") } })
			local e = bound.spawn("p")
			bound.on("tick", function(n) if n == 2 then e.state = "a" e:despawn() end end)`,
			3, "begin a|tick a|end a|begin b|end b|begin c|tick c|end c|begin a|end a"},
		{"scenes are states too", trace + `
			bound.scene("a", state("a", { { second, "b" } }))
			bound.scene("b", state("b", { { yes, "c" } }))
			bound.scene("c", state("c"))
			bound.switch_scene("a")`, 2, "begin a|tick a|end a|begin b|end b|begin c|tick c"},
		{"a child adds states, a number is seconds, and an entity picks its start", `
			bound.prefab("p", { states = { a = { transitions = { { 0.05, "b" } } }, b = {} } })
			bound.prefab("q", { extends = "p", states = { b = { transitions = { { 0, "c" } } }, c = {} } })
			local p, q, late = bound.spawn("p"), bound.spawn("q"), bound.spawn("p", { states = { start = "b" } })
			bound.on("tick", function() print(p.state .. q.state .. late.state) end)`, 4, "aab|aab|aab|bcb"},
	})
}

func TestTimersAndTweens(t *testing.T) {
	runAll(t, []script{
		{"after and every", `
			bound.after(0.05, function() print("after", bound.ticks) end)
			local beat = bound.every(2 / 60, function() print("every", bound.ticks) end)
			bound.after(5 / 60, function() beat:cancel() print(beat.done) end)`, 20, "every 2|after 3|every 4|true"},
		{"they end with their entity or level", floor + `
			local e = bound.spawn({})
			local own = e:after(0.1, function() print("entity") end)
			local level = bound.after(0.1, function() print("level") end)
			bound.root:after(0.1, function() print("scene", own.done, level.done) end)
			` + floor, 20, "scene true true"},
		{"a tween arrives exactly", `
			local e, t = bound.spawn({ sprite = { color = "#000000" }, charge = 0 }), { n = 1 }
			bound.tween(t, { n = 5 }, 4 / 60)
			e:tween({ x = 0.3, charge = 2, sprite = { color = "#ff0000", opacity = 0, frame = 3 } }, 4 / 60, "back", function(self)
			  print(self.x == 0.3, self.charge, self.sprite.color, self.sprite.opacity, self.sprite.frame)
			end)
			bound.on("tick", function() print(t.n) end)`, 4, "2|3|4|true 2 #ff0000 0 3|5"},
	})
}

func TestADespawnedEntityIsNamedPlainly(t *testing.T) {
	start(t, `for _, e in ipairs({ bound.spawn({ name = "crate" }), bound.spawn({}) }) do e:despawn() print(e) end`).
		printed(`despawned entity "crate"|a despawned entity`)
}
