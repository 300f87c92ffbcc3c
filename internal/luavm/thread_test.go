package luavm_test

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/luavm"
	lua "github.com/yuin/gopher-lua"
)

// drive resumes main with 1, 2, 3 and so on until it is done, and returns how often.
func (g *game) drive() (resumes int, err error) {
	thread := g.NewThread(g.function("main"))
	defer thread.Release()
	for done := false; !done; {
		resumes++
		done, err = thread.Resume(lua.LNumber(resumes))
	}
	return resumes, err
}

func TestSuspend(t *testing.T) {
	for _, test := range []struct{ name, body, want string }{
		{"plainly", `print(..., wait()) local a, b = wait() print(a, b)`, "1 2|3 nil"},
		{"in a tail call", `local function f() return wait() end print(f(), (f())) return wait()`, "2 3"},
		{"through pcall", `print(pcall(function() return wait(), wait() end))`, "true 2 3"},
		{"as pcall's function", `print(pcall(pcall, wait))`, "true true 2"},
		{"through a tail-called pcall", `local function f() return pcall(wait) end local a, b, c = f() print(a, b, c)`, "true 2 nil"},
		{"then fail inside pcall", `print(pcall(function() wait() error("x", 0) end)) print(wait())`, "false x|3"},
		{"then fail inside xpcall", `print(xpcall(function() wait() error("x", 0) end, function(e) return e .. "!" end))`, "false x!"},
		{"then fail twice", `print(pcall(function() pcall(function() wait() error("a") end) wait() error("b", 0) end))`, "false b"},
		{"keeping locals shared", `local n = 0 local function up() n = n + 1 end pcall(function() wait() error() end) up() print(n)`, "1"},
		{"through a coroutine", `local co = coroutine.create(function() coroutine.yield(wait()) return wait() end)
			print(coroutine.resume(co)) print(coroutine.resume(co)) print(coroutine.status(co))`, "true 2|true 3|dead"},
		{"through two wrapped coroutines", `print(coroutine.wrap(function() return coroutine.wrap(function() return pcall(wait) end)() end)())`, "true 2"},
		{"deep in calls", `local function f(n) if n == 0 then return wait() end return 1 + f(n - 1) end print(f(1000))`, "1002"},
		{"but not by yield", `print(coroutine.running(), pcall(coroutine.yield))`, "nil false attempt to yield from outside a coroutine"},
	} {
		t.Run(test.name, func(t *testing.T) {
			g := newGame(t).run("function main(...) " + test.body + " end")
			for range 2 { // the second time on a reused stack
				if _, err := g.drive(); err != nil {
					t.Fatal(err)
				}
				g.printed(test.want)
			}
		})
	}
}

func TestSuspendWhereItCannot(t *testing.T) {
	for _, body := range []string{
		`call(wait)`,
		`call(function() pcall(print) wait() end)`,
		`return setmetatable({}, { __index = function() wait() end }).x`,
		`for _ in function() wait() end do end`,
		`for _ in coroutine.wrap(function() wait() end) do end`,
		`table.sort({ 1, 2 }, function() wait() end)`,
	} {
		_, err := newGame(t).run("function main()\n" + body + " end").drive()
		if got := located(t, err).Error(); !strings.HasPrefix(got, "main.lua:2: cannot wait inside") {
			t.Errorf("%s: %s", body, got)
		}
	}
	if got := located(t, newGame(t).try("wait()")).Error(); got != "main.lua:1: cannot wait here: only a sequence can wait" {
		t.Error(got)
	}
}

func TestRelease(t *testing.T) {
	g := newGame(t)
	g.State().Register("cancel", func(L *lua.LState) int {
		g.Running(L).Release()
		return 0
	})
	g.run(`function main() local n = 1 function get() return n end co = coroutine.create(wait) coroutine.resume(co) print("woken") end
		function quit() pcall(cancel) print("goes on") wait() print("woken") end
		function other() local a, b, c = 7, 8, 9 wait() end`)
	thread := g.NewThread(g.function("main"))
	if done, err := thread.Resume(); done {
		t.Fatal(err)
	}
	g.evaluates("coroutine.resume(co)", "false cannot resume normal coroutine")
	thread.Release()
	thread.Release()
	if first := g.NewThread(g.function("other")); first == g.NewThread(g.function("other")) {
		t.Error("a Thread was pooled twice")
	}
	if done, err := g.NewThread(g.function("quit")).Resume(); !done || err != nil {
		t.Error(done, err)
	}
	g.printed("goes on")
	g.evaluates("get(), coroutine.status(co)", "1 dead")
}

func TestThreadsInsideThreads(t *testing.T) {
	g := newGame(t)
	var children []*luavm.Thread
	g.State().Register("start", func(L *lua.LState) int {
		children = append(children, g.NewThread(L.CheckFunction(1)))
		if _, err := children[len(children)-1].Resume(); err != nil {
			luavm.Raise(L, err)
		}
		return 0
	})
	g.State().Register("again", func(L *lua.LState) int {
		_, err := g.Running(L).Resume()
		luavm.Raise(L, err)
		return 0
	})
	g.run(`function main() start(function() print("child") wait() print("child again") end) print("parent", wait()) print(pcall(again)) end`)
	if _, err := g.drive(); err != nil {
		t.Fatal(err)
	}
	for range 2 {
		if done, err := children[0].Resume(); !done || err != nil {
			t.Error(done, err)
		}
	}
	g.printed("child|parent 2|false main.lua:1: cannot resume a sequence from inside itself|child again")
	if g.Running(g.State()) != nil {
		t.Error("the main thread is in a Thread")
	}
}
