package scripting_test

import (
	"fmt"
	"runtime"
	"testing"

	"github.com/bound-engine/bound/input"
)

func TestSequences(t *testing.T) {
	runAll(t, []script{
		{"seconds, a tick, a condition, an event and a task", `
			bound.after(0.2, function() bound.emit("bell", "a", "b") end)
			bound.sequence(function()
			  print(bound.ticks) bound.wait(0.1)
			  print(bound.ticks) bound.wait()
			  print(bound.ticks) bound.wait(function() return bound.ticks >= 10 end)
			  print(bound.ticks, bound.wait_for("bell"))
			  bound.wait(bound.tween({ n = 0 }, { n = 1 }, 0.1))
			  print(bound.ticks)
			end)`, 30, "0|6|7|10 a b|17"},
		{"an event of one entity, which ends the wait if it goes", `
			local a, b = bound.spawn({}), bound.spawn({})
			bound.sequence(function() print(select(2, bound.wait_for("ping", b))) print(bound.wait_for("ping", b), bound.ticks) end)
			a:emit("ping", "a") b:emit("ping", "b") b:despawn()`, 5, "b|nil 1"},
		{"together and race", `
			local function nap(seconds) return function() bound.wait(seconds) print("woke", seconds) end end
			bound.sequence(function()
			  bound.together(nap(0.2), nap(0.1), function() end)
			  print(bound.ticks, bound.race(nap(1), nap(0.1)), bound.race(nap(1), function() end))
			end)`, 200, "woke 0.1|woke 0.2|woke 0.1|12 2 2"},
		{"a wait inside pcall, and a caught error", `
			bound.sequence(function() print(pcall(function() bound.wait(0.1) error("late", 0) end)) print(bound.ticks) end)`, 10, "false late|6"},
		{"cancel stops its steps and branches", `
			local e = bound.spawn({})
			local story = bound.sequence(function()
			  bound.together(function() e:move_to(60, 0, 1, "linear") end, function() bound.wait(0.5) print("no") end)
			  print("no")
			end)
			bound.on("tick", function(n) if n == 10 then story:cancel() elseif n == 100 then print(e.x, story.done) end end)`, 100, "10 true"},
		{"skip leaves the world as playing would", floor + `
			local e, hero = bound.spawn({}), bound.spawn({ x = 8, y = 32, character = { player = 1 } })
			local story = bound.sequence(function()
			  hero:walk_to(100)
			  bound.together(function() e:move_to(60, 7, 9) end, function() bound.pan(5, 6, 9) bound.wait_for("never") end)
			  bound.fade(1, 9) bound.wait(function() end) bound.wait(9)
			  print("end", bound.ticks, e.x, e.y, bound.camera.x, hero.x, hero.character.player)
			end)
			bound.on("tick", function(n) if n == 3 then story:skip() end end)`, 5, "end 3 60 7 5 100 1"},
		{"a walk arrives", floor + `
			local hero = bound.spawn({ x = 8, y = 32, character = { player = 1 } })
			hero:sequence(function(self) self:walk_to(90) bound.wait(0.5) print(self.x, self.character.player) end)`, 200, "90 1"},
		{"a player who is walked is still a player", floor + `
			local hero = bound.spawn({ x = 8, y = 32, character = { player = 1 } })
			bound.spawn({ x = 50, y = 32, trigger = {}, on_touch = function(_, other) print(other.character.player, other.character.ignore_input) end })
			hero:sequence(function(self) self:walk_to(90) print(self.character.ignore_input) end)`, 200, "1 true|false"},
		{"they end with their entity or level", floor + `
			local function late(word) return function() bound.wait(0.1) print(word) end end
			local e = bound.spawn({ persistent = true })
			e:sequence(late("entity")) e:despawn()
			bound.sequence(late("level")) bound.root:sequence(late("scene"))
			` + floor, 20, "scene"},
		{"one that despawns its own entity stops at the next wait", `
			bound.spawn({}):sequence(function(self) self:despawn() print("on") bound.wait() print("no") end)`, 5, "on"},
		{"a pause holds them", `
			bound.sequence(function() bound.wait(0.1) print(bound.ticks) end)
			bound.on("tick", function(n) bound.paused = n < 11 end)`, 30, "16"},
	})
}

func heapInUse() int {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc + stats.StackInuse)
}

const sleepers = `for i = 1, %d do bound.sequence(function() bound.wait(1e6) end) end`

func TestSleepingSequencesAreSmallAndStill(t *testing.T) {
	const count = 10_000
	before := heapInUse()
	r := start(t, fmt.Sprintf(sleepers, count)).run(1)
	each := (heapInUse() - before) / count
	if t.Logf("%d bytes each", each); each > 16_000 {
		t.Errorf("a sleeping sequence takes %d bytes", each)
	}
	if allocations := testing.AllocsPerRun(100, func() { _ = r.Tick(input.Frame{}) }); allocations != 0 {
		t.Errorf("a tick makes %v allocations", allocations)
	}
}
