package luavm_test

import (
	"fmt"
	"strings"
	"testing"

	lua "github.com/yuin/gopher-lua"
)

func (g *game) tryEdit(file string, oldAndNew ...string) error {
	g.t.Helper()
	g.files[file] = strings.NewReplacer(oldAndNew...).Replace(g.files[file])
	g.Refill()
	known, err := g.Reload(file)
	if !known {
		g.t.Fatalf("%s is not known", file)
	}
	return err
}

func (g *game) edit(file string, oldAndNew ...string) {
	g.t.Helper()
	if err := g.tryEdit(file, oldAndNew...); err != nil {
		g.t.Fatal(err)
	}
}

func TestHolderOfAModuleSeesNewFunctions(t *testing.T) {
	g := newGame(t)
	g.files["scripts/enemy.lua"] = `local M = {} function M.say() return "v0" end return M`
	g.files["scripts/shout.lua"] = `return function() return "v0" end`
	g.run(`local enemy, shout = require "enemy", require "shout"
		local say = enemy.say
		function all() return enemy.say(), say(), shout(), say == enemy.say, enemy == require "enemy" end`)
	for i := range 3 {
		old, now := fmt.Sprint("v", i), fmt.Sprint("v", i+1)
		g.edit("scripts/enemy.lua", old, now)
		g.edit("scripts/shout.lua", old, now)
		g.evaluates("all()", strings.Repeat(now+" ", 3)+"true true")
	}
}

// Each case is loaded, played with, edited and looked at, and must stay so through another reload.
func TestReloadKeepsStateAndTakesEdits(t *testing.T) {
	for _, test := range []struct{ name, source, play, old, new, look, want string }{
		{"locals", `local score, speed = 0, 50 function set(n) score, speed = n, n end function get() return score, speed end`,
			`set(12)`, "50", "80", `get()`, "12 80"},
		{"globals", `score = 0 speed = 50`, `score, speed = 12, 12`, "50", "80", `score, speed`, "12 80"},
		{"globals set by a function", `local function init() score, speed = 0, 50 end init()`,
			`score, speed = 12, 12`, "50", "80", `score, speed`, "12 80"},
		{"a global that the game cleared", `title = "x" speed = 50`, `title = nil`, "50", "80", `title`, "nil"},
		{"a local with no first value", `local boss function set() boss = 1 end function get() return boss, 50 end`,
			`set()`, "50", "80", `get()`, "1 80"},
		{"nested fields", `G = { hero = { hp = 3, speed = 50 } }`, `held = G.hero held.hp, held.extra = 1, 2`,
			"50", "80", `G.hero == held, held`, "true { hp = 1, speed = 80, extra = 2 }"},
		{"added and removed fields", `G = { a = 1, b = 2 }`, ``, "b = 2", "c = 3", `G`, "{ a = 1, c = 3 }"},
		{"a list that the game filled", `list = {} n = 50`, `list[1] = "bat"`, "50", "80", `list`, `{ "bat" }`},
		{"an edited list", `list = { 1, 2, 3 }`, `table.remove(list, 1)`, "3", "3, 4", `list`, "{ 1, 2, 3, 4 }"},
		{"a table that the game replaced", `a = { 1 } b = { x = { 50 } }`, `a, b = { 7 }, { 7 }`, "50", "80", `a, b`, "{ 7 } { x = { 80 } }"},
		{"the or idiom", `G = G or {} G.score = 0 G.speed = 50 function G.f() return 50 end`,
			`G.score, f = 12, G.f`, "50", "80", `G.score, G.speed, f()`, "12 80 80"},
		{"instances", `C = {} C.__index = C function C:say() return 50 end first = setmetatable({}, C)`,
			`later = setmetatable({}, C)`, "50", "80", `first:say(), later:say(), getmetatable(first) == C, C.__index == C`, "80 80 true true"},
		{"another name for a table", `local modes = { easy = { hp = 9 }, hard = { hp = 1 } } mode = modes.easy`,
			`held = mode`, "modes.easy", "modes.hard", `held.hp, mode.hp`, "9 1"},
		{"another name for a function", `local M, state = {} local function a() return "a" end local function b() return "b" end
			state = a M.f = a function get() return state, M.f end return M`,
			`held = get()`, "= a", "= b", `held(), get()(), select(2, get())()`, "a b b"},
		{"a state that the game chose", `function idle() return 1 end function chase() return 50 end state = idle`,
			`state = chase`, "50", "80", `state(), state == chase`, "80 true"},
		{"a closure's own variable", `local function counter() local n = 0 return function() n = n + 1 return n, 50 end end count = counter()`,
			`count() count()`, "50", "80", `count() > 2, (select(2, count()))`, "true 80"},
		{"locals of one name", `do local n = 1 function a(d) n = n + d return n end end do local n = 50 function b() return n end end`,
			`a(5)`, "50", "80", `a(0), b()`, "6 80"},
		{"tables as keys", `A = {} hp = { [A] = 3, speed = 50 }`, `hp[A] = 1`, "50", "80", `hp[A], hp.speed`, "1 80"},
		{"NaN", `x = 0/0 y = 50`, `x = 1`, "50", "80", `x`, "1"},
		{"a library table", `function math.double(x) return x * 50 end`, `f = math.double`, "50", "80", `f(1)`, "80"},
	} {
		t.Run(test.name, func(t *testing.T) {
			g := newGame(t).run(test.source)
			g.evaluates(test.play+" do end", "")
			g.edit("main.lua", test.old, test.new)
			g.evaluates(test.look, test.want)
			g.edit("main.lua")
			g.evaluates(test.look, test.want)
		})
	}
}

func TestClosuresOfEveryVersionShareLocals(t *testing.T) {
	g := newGame(t)
	var handlers []lua.LValue
	g.State().Register("on", func(L *lua.LState) int {
		handlers = append(handlers, L.Get(1))
		return 0
	})
	g.run(`local score, seen = 0, {} on(function() score = score + 1 seen[#seen + 1] = true print(score, #seen) end)`)
	for range 3 {
		for _, handler := range handlers {
			if _, err := g.Call(handler); err != nil {
				t.Fatal(err)
			}
		}
		g.edit("main.lua")
	}
	g.printed("1 1|2 2|3 3|4 4|5 5|6 6")
}

func TestFunctionsThatGoHoldsFollowEveryReload(t *testing.T) {
	g := newGame(t)
	var handlers []lua.LValue
	g.State().Register("on", func(L *lua.LState) int {
		handlers = append(handlers, L.Get(1))
		return 0
	})
	g.run(`local function tick() return 1 end on(tick)`)
	g.edit("main.lua", "1", "2")
	g.edit("main.lua", "2", "3")
	for i, handler := range handlers {
		if got, err := g.Call(handler); got != lua.LNumber(3) {
			t.Errorf("version %d returned %v, %v", i, got, err)
		}
	}
}

func TestReloadLeavesOtherFilesTablesAlone(t *testing.T) {
	g := newGame(t)
	g.files["defaults.lua"] = `return { speed = 1 }`
	g.files["class.lua"] = `all = {} return function(name) local c = {} c.__index = c all[name] = c return c end`
	g.run(`config = require "defaults" Bat = require "class" ("bat") function Bat:say() return 50 end`)
	g.evaluates(`bat = setmetatable({}, Bat)`, "")
	g.edit("main.lua", `require "defaults"`, `{ speed = 2 }`, "50", "80")
	g.evaluates(`config.speed, require("defaults").speed, bat:say(), all.bat == Bat`, "2 1 80 true")
}

func TestBrokenEditLeavesTheOldVersion(t *testing.T) {
	for _, broken := range []string{"end", "error('x')", "while true do end", "require 'new' error('x')"} {
		g := newGame(t)
		g.files["new.lua"] = `from_module = 1`
		g.run("local n = 0 score = 0 function f() n = n + 1 return n, 50 end math.tuned = 50 --END")
		g.evaluates("score = f()", "")
		if got := located(t, g.tryEdit("main.lua", "50", "80", "--END", "added = 1\n"+broken)); got.File != "main.lua" || got.Line != 2 {
			t.Errorf("%s: %v", broken, got)
		}
		g.Refill()
		g.evaluates("score, math.tuned, added, f()", "1 50 nil 2 50")
		g.edit("main.lua", "\n"+broken, " require 'new'")
		g.evaluates("score, math.tuned, added, from_module, f()", "1 80 1 1 3 80")
	}
}

func TestSuspendedCallsFinishInTheirOwnCode(t *testing.T) {
	g := newGame(t).run(`local n = 0
		local function helper() return "old" end
		function body(pause) n = n + 1 pause() n = n + 1 print("old", helper(), n) end
		function main() body(wait) end`)
	thread := g.NewThread(g.function("main"))
	if _, err := thread.Resume(); err != nil {
		t.Fatal(err)
	}
	g.evaluates(`co = coroutine.wrap(body) co(coroutine.yield)`, "")
	g.edit("main.lua", "old", "new", "pause()", "local a, b, c = 1, 2, {} pause()")
	if done, err := thread.Resume(); !done || err != nil {
		t.Fatal(done, err)
	}
	g.evaluates(`co() body(os or math.random)`, "")
	g.printed("old new 3|old new 4|new new 6")
}

func TestReloadOfAFileThatFailedOrNeverRan(t *testing.T) {
	g := newGame(t)
	if known, err := g.Reload("other.lua"); known || err != nil {
		t.Error(known, err)
	}
	if g.try(`x = = 1`) == nil {
		t.Fatal("no error")
	}
	g.edit("main.lua", "= =", "=")
	g.evaluates("x", "1")
}
