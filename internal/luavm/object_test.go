package luavm_test

import (
	"testing"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	lua "github.com/yuin/gopher-lua"
)

type point struct{ x, y float64 }

func (p *point) field(L *lua.LState, key string) *float64 {
	switch key {
	case "x":
		return &p.x
	case "y":
		return &p.y
	}
	luavm.Raise(L, fault.Unknown("field", key, []string{"x", "y"}))
	return nil
}

func (p *point) Get(L *lua.LState, key string) lua.LValue { return luavm.Number(*p.field(L, key)) }
func (p *point) Set(L *lua.LState, key string, v lua.LValue) {
	*p.field(L, key) = float64(v.(lua.LNumber))
}
func (p *point) String() string { return "a point" }

func TestObject(t *testing.T) {
	g, p := newGame(t), &point{x: 1}
	g.State().SetGlobal("p", g.NewObject(p))
	g.run(`local key = "y" p.x = p.x + 1 p[key] = p["x"] * 2 print(p, type(p), getmetatable(p), p[key])`).printed("a point userdata false 4")
	if *p != (point{2, 4}) {
		t.Error(p)
	}
	for source, want := range map[string]string{
		`return p.xx`:         `main.lua:1: unknown field "xx"; did you mean "x"?`,
		`return p[1]`:         "main.lua:1: cannot index a point with a number value: its fields have names",
		`p[nil] = 1`:          "main.lua:1: cannot index a point with a nil value: its fields have names",
		`return p + 1`:        "main.lua:1: attempt to perform arithmetic on global 'p' (a userdata value)",
		`setmetatable(p, {})`: "main.lua:1: bad argument #1 to 'setmetatable' (table expected, got userdata)",
	} {
		if err := g.try(source); located(t, err).Error() != want {
			t.Errorf("%s: %v", source, err)
		}
	}
}

const hook = `function hook(self) self.x = self.x + 1; self.y = self.y + 1 end`

func TestCallsAndResumesAllocateNothing(t *testing.T) {
	g := newGame(t).run(hook + ` function main() while true do wait() end end`)
	hook, main, p := g.function("hook"), g.function("main"), &point{}
	self := g.NewObject(p)
	allocations := testing.AllocsPerRun(100, func() {
		*p = point{}
		thread := g.NewThread(main)
		for range 3 {
			_, _ = g.Call(hook, self)
			_, _ = thread.Resume(self)
		}
		thread.Release()
	})
	if allocations != 0 || p.x != 3 {
		t.Error(allocations, p.x)
	}
}

func BenchmarkHook(b *testing.B) {
	var selves [1000]lua.LValue
	b.Run("objects", func(b *testing.B) {
		g := newGame(b).run(hook)
		hook := g.function("hook")
		for i := range selves {
			selves[i] = g.NewObject(&point{0.5, 0.5})
		}
		for b.Loop() {
			g.Refill()
			for _, self := range selves {
				if _, err := g.Call(hook, self); err != nil {
					b.Fatal(err)
				}
			}
		}
	})
	b.Run("bare gopher-lua on tables", func(b *testing.B) {
		L := lua.NewState()
		defer L.Close()
		if err := L.DoString(hook + ` function new() return { x = 0.5, y = 0.5 } end`); err != nil {
			b.Fatal(err)
		}
		hook := L.GetGlobal("hook")
		for i := range selves {
			L.Push(L.GetGlobal("new"))
			L.Call(0, 1)
			selves[i] = L.Get(-1)
			L.Pop(1)
		}
		for b.Loop() {
			for _, self := range selves {
				L.Push(hook)
				L.Push(self)
				L.Call(1, 0)
			}
		}
	})
}

func BenchmarkResume(b *testing.B) {
	g := newGame(b).run(`function main() while true do wait() end end`)
	thread := g.NewThread(g.function("main"))
	for b.Loop() {
		g.Refill()
		if done, err := thread.Resume(); done {
			b.Fatal(err)
		}
	}
}

// BenchmarkScript shows what counting steps and the corrected operators cost ordinary code.
func BenchmarkScript(b *testing.B) {
	const source = `local function fib(n) if n < 2 then return n end return fib(n - 1) + fib(n - 2) end
		function work()
			local list, sum = {}, fib(15)
			for i = 1, 1000 do list[#list + 1] = { x = i % 7, name = "n" .. i } end
			for _, each in ipairs(list) do sum = sum + math.floor(each.x / 2) + #each.name end
		end`
	b.Run("luavm", func(b *testing.B) {
		g := newGame(b).run(source)
		for b.Loop() {
			g.Refill()
			g.call("work")
		}
	})
	b.Run("bare gopher-lua", func(b *testing.B) {
		L := lua.NewState()
		defer L.Close()
		if err := L.DoString(source); err != nil {
			b.Fatal(err)
		}
		for b.Loop() {
			L.Push(L.GetGlobal("work"))
			L.Call(0, 0)
		}
	})
}
