package luavm_test

import (
	"runtime"
	"testing"

	"github.com/bound-engine/bound/internal/luavm"
	lua "github.com/yuin/gopher-lua"
)

func liveHeap() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // empties sync.Pools
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc + stats.StackInuse)
}

// staysFlat fails if the heap grows over the last three quarters of the rounds.
func staysFlat(t *testing.T, g *game, rounds int, round func()) {
	t.Helper()
	before := 0
	for i := range rounds {
		if g.Refill(); i == rounds/4 {
			before = liveHeap()
		}
		round()
	}
	if grown := liveHeap() - before; grown > 256<<10 {
		t.Errorf("the heap grew by %d kB", grown>>10)
	}
	runtime.KeepAlive(g)
}

func TestSuspendedThreadsAreSmall(t *testing.T) {
	g := newGame(t).run(`local function step(n) local t = { n } pcall(wait) return t end function main() while true do step(1) end end`)
	const count = 10_000
	before := liveHeap()
	for range count {
		if done, err := g.NewThread(g.function("main")).Resume(); done {
			t.Fatal(err)
		}
	}
	each := (liveHeap() - before) / count
	if t.Log(each, "bytes each"); each > 16_000 {
		t.Error("too large")
	}
	runtime.KeepAlive(g)
}

func TestTableWithChangingKeysStaysFlat(t *testing.T) {
	for _, key := range []string{`"k" .. n`, `n`, `n + 0.5`, `{}`} {
		t.Run(key, func(t *testing.T) {
			g := newGame(t).run(`local live, ring, n = {}, {}, 0
				function tick() for i = 1, 100 do
					n = n + 1
					if ring[i] then live[ring[i]] = nil end
					ring[i] = ` + key + ` live[ring[i]] = n
				end end
				function count() local n = 0 for _ in pairs(live) do n = n + 1 end return n end`)
			staysFlat(t, g, 4000, func() { g.call("tick") })
			g.evaluates("count()", "100")
		})
	}
}

func TestAnHourOfChurnStaysFlat(t *testing.T) {
	g := newGame(t).run(`local byEntity = {}
		function main(self)
			byEntity[self] = tostring({})
			local abandoned = coroutine.wrap(function() coroutine.yield() end)
			if self.x % 16 == 0 then abandoned() end
			while true do pcall(function() wait() self.x = self.x + 1 error("again") end) end
		end
		function forget(self) byEntity[self] = nil end`)
	var threads [50]*luavm.Thread
	var objects [50]lua.LValue
	tick := 0
	staysFlat(t, g, 60*60*60, func() {
		tick++
		i := tick % len(threads)
		if threads[i] != nil {
			if done, err := threads[i].Resume(); done {
				t.Fatal(err)
			}
			threads[i].Release()
			g.call("forget", objects[i])
		}
		threads[i], objects[i] = g.NewThread(g.function("main")), g.NewObject(&point{x: float64(tick)})
		if done, err := threads[i].Resume(objects[i]); done {
			t.Fatal(err)
		}
	})
}

func TestReloadingAgainAndAgainStaysFlat(t *testing.T) {
	g := newGame(t).run(`local data = {} for i = 1, 200 do data[i] = { i } end
		G = G or {} function G.get() return data end`)
	staysFlat(t, g, 200, func() { g.edit("main.lua") })
}
