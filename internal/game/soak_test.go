package game_test

import (
	"runtime"
	"testing"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

const churn = `
local living, born = {}, 0
bound.prefab("mayfly", {
  character = {}, sprite = {}, health = {}, fields = { seen = {} },
  on_spawn = function(self)
    living[self], living[self.name] = true, true
    self.hook = bound.on(self.name, print)
    self:after(1e6, print)
    self:tween({ sprite = { opacity = 0 } }, 0.1)
    bound.spawn({ attach = { parent = self } })
    self:sequence(function()
      bound.race(function() bound.wait_for("never") end, function() bound.wait(function() end) end, function() bound.wait(0.2) end)
      pcall(error, "caught")
      self:despawn()
    end)
  end,
  on_despawn = function(self) living[self], living[self.name] = nil, nil self.hook:cancel() end,
  states = { young = { transitions = { { 0.1, "old" } } }, old = { on_tick = function(self) self.seen[bound.ticks] = self.character.vy end } },
})
bound.scene("menu", { on_tick = function() bound.spawn("mayfly", { name = "guest" }) bound.pop_scene() end })
bound.on("tick", function(tick)
  if tick % 600 == 1 then bound.load_level(bound.text_level("....\n####")) end
  if tick % 1000 == 0 then bound.push_scene("menu") end
  if tick % 2 == 0 then
    born = born + 1
    bound.spawn("mayfly", 20, 0, { name = "fly" .. born })
    assert(bound.find("fly" .. born))
  end
end)`

func TestAnHourOfChurnLeavesTheHeapFlat(t *testing.T) {
	g, err := game.Start(game.Setup{Files: files("main.lua", churn)})
	heapAt := func(minutes int) int {
		for err == nil && g.Stage.Ticks < minutes*3600 {
			err = g.Tick(input.Frame{})
		}
		if err != nil {
			t.Fatal(err)
		}
		runtime.GC()
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	early, late := heapAt(5), heapAt(60)
	runtime.KeepAlive(g)
	// 99,000 entities come and go in between, so a leak of 3 bytes each would show.
	if t.Logf("%d bytes after 5 minutes, %d after 60", early, late); late-early > 256<<10 {
		t.Errorf("the heap grew by %d bytes", late-early)
	}
}
