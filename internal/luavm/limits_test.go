package luavm_test

import (
	"flag"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	lua "github.com/yuin/gopher-lua"
)

var fullLimits = flag.Bool("full-limits", false, "give runaway scripts the whole budget, and run the slow ones too")

// Ways in which a script might try to survive a limit. Each puts the runaway code on line 2.
var shelters = []string{
	"\n%s",
	"while true do pcall(function()\n%s\nend) end",
	"while true do xpcall(function()\n%s\nend, function() return 1 end) end",
	"xpcall(error, function()\n%s\nend) survived = true",
	"while true do coroutine.resume(coroutine.create(function()\n%s\nend)) end",
	"coroutine.wrap(function() pcall(call, function()\n%s\nend) survived = true end)()",
	"local f = coroutine.wrap(function() pcall(function() coroutine.yield()\n%s\nend) survived = true end) f() pcall(f)",
	"pcall(ignore, function()\n%s\nend) while true do end",
}

func (g *game) stops(source, want string, steps int) {
	g.t.Helper()
	g.State().Register("ignore", func(L *lua.LState) int {
		_, _ = g.Call(L.Get(1))
		return 0
	})
	chunk, err := g.Load("main.lua", source)
	if err != nil {
		g.t.Fatal(err)
	}
	if g.Refill(); steps > 0 && !*fullLimits {
		g.LimitSteps(steps)
	}
	_, err = g.Call(chunk)
	if got := located(g.t, err); got.File != "main.lua" || got.Line != 2 || !strings.Contains(got.Message, want) {
		g.t.Errorf("%s\ngot %v, want %q on line 2", source, got, want)
	}
	g.Refill()
	g.evaluates("survived, pcall(error, 'x')", "nil false x")
}

func TestRunawayScriptsCannotBeCaught(t *testing.T) {
	const steps, stack, long = "million steps", "stack overflow", "string is too long"
	for name, test := range map[string]struct{ source, want string }{
		"while":          {`while true do end`, steps},
		"repeat":         {`repeat until false`, steps},
		"for":            {`for i = 1, math.huge do end`, steps},
		"iterator":       {`for _ in type, 1 do end`, steps},
		"goto":           {`::again:: goto again`, steps},
		"tail calls":     {`local function f() return f() end f()`, steps},
		"varargs":        {`local function f(...) while true do select("#", ...) end end f(unpack({}, 1, 8000))`, steps},
		"errors":         {`while true do pcall(error, "x") end`, steps},
		"yields":         {`for _ in coroutine.wrap(function() while true do coroutine.yield(1) end end) do end`, steps},
		"backtracking":   {`local _ = ("a"):rep(40):find(("a*"):rep(40) .. "b")`, steps},
		"balancing":      {`local _ = ("("):rep(1e6):find("%b()")`, steps},
		"gsub":           {`local s = ("a"):rep(1e5) while true do s:gsub(".", "%0") end`, steps},
		"shifting":       {`local t = {} while true do table.insert(t, 1, 1) end`, steps},
		"far insert":     {`table.insert({}, -2e9, 1)`, steps},
		"sparse keys":    {`while true do local t = {} t[250000] = 1 end`, steps},
		"sorting":        {`local t = {} for i = 1, 1e4 do t[i] = -i end while true do table.sort(t) end`, steps},
		"compiling":      {`local s = ("x = 1 "):rep(1e3) while true do loadstring(s) end`, steps},
		"counting":       {`while true do collectgarbage("count") end`, steps},
		"searching":      {`while true do pcall(require, "none") end`, steps},
		"naming":         {`while true do tostring({}) end`, steps},
		"maths":          {`while true do local x = 1.5 ^ 1.5 + math.fmod(1e300, 3) + math.sin(1e300) end`, steps},
		"recursion":      {`local function f() return 1 + f() end f()`, stack},
		"wide recursion": {`local function f(...) return 1 + f(...) end f(unpack({}, 1, 500))`, stack},
		"metamethods":    {`return setmetatable({}, { __index = function(t, k) return t[k] + 1 end }).x`, stack},
		"pcalls":         {`local function f() pcall(f) end f()`, stack},
		"Go calls":       {`local function f() call(f) end f()`, stack},
		"callbacks":      {`local function f() ("a"):gsub(".", f) end f()`, stack},
		"coroutines":     {`local function f() coroutine.resume(coroutine.create(f)) end f()`, stack},
		"tostring":       {`tostring(setmetatable({}, { __tostring = tostring }))`, stack},
		"rep":            {`local s = ("x"):rep(1e15)`, long},
		"concat":         {`local s = ("x"):rep(1e6) s = s .. s .. s .. s .. s .. s while true do s = s .. s .. s .. s .. s .. s end`, long},
		"table.concat":   {`table.concat({ 1, 2, 3, 4, 5, 6 }, ("x"):rep(1e7))`, long},
		"format":         {`local s = ("x"):rep(1.7e7) s = ("%s%s"):format(s, s)`, long},
		"replacement":    {`local s = ("x"):rep(1.7e7) s = ("ab"):gsub(".", s)`, long},
	} {
		t.Run(name, func(t *testing.T) {
			budget, tried := 0, shelters
			if test.want == steps {
				budget = 1_000_000
			}
			if *fullLimits || test.want == long {
				tried = shelters[1:2]
			}
			for _, shelter := range tried {
				newGame(t).stops(strings.Replace(shelter, "%s", test.source, 1), test.want, budget)
			}
		})
	}
}

func TestLoopOfSlowInstructionsEnds(t *testing.T) {
	if !*fullLimits {
		t.Skip("takes ten seconds; run with -full-limits")
	}
	newGame(t).stops("\nlocal a, b = ('x'):rep(3e7), ('x'):rep(3e7) while a <= b do end", "seconds", 0)
}

func TestGrowthEndsUnderAGigabyte(t *testing.T) {
	for name, test := range map[string]struct {
		add  string
		slow bool
	}{
		"tables":     {add: `t[#t + 1] = { x = 1 }`},
		"strings":    {add: `t[#t + 1] = ("x"):rep(1e5)`},
		"behind Go":  {add: `hold(("x"):rep(1e5))`},
		"sparse":     {add: `t[#t + 1] = { [250000] = 1 }`},
		"numbers":    {add: `t[#t + 1] = #t + 0.5`, slow: true},
		"keys":       {add: `t[{}] = true`, slow: true},
		"chain":      {add: `t = { t }`, slow: true},
		"closures":   {add: `local inner = t t = function() return inner end`, slow: true},
		"coroutines": {add: `local f = coroutine.wrap(function(...) coroutine.yield() end) f(t) t = f`, slow: true},
	} {
		if test.slow && !*fullLimits {
			continue
		}
		t.Run(name, func(t *testing.T) {
			debug.FreeOSMemory()
			var held []lua.LValue
			g := newGame(t)
			g.State().Register("hold", func(L *lua.LState) int {
				held = append(held, L.Get(1))
				return 0
			})
			g.run("local t = {} function tick() pcall(function()\nfor _ = 1, 100 do " + test.add + " end end) end")
			var err error
			for tick := g.function("tick"); err == nil; {
				g.Refill()
				_, err = g.Call(tick)
			}
			if got := located(t, err); got.File != "main.lua" || got.Line == 0 || !strings.HasPrefix(got.Message, "out of memory") {
				t.Error(got)
			}
			var stats runtime.MemStats
			if runtime.ReadMemStats(&stats); stats.Sys-stats.HeapReleased > 1e9 {
				t.Errorf("the process has %d MB", (stats.Sys-stats.HeapReleased)>>20)
			}
		})
	}
}

func TestBudgetIsSharedUntilRefill(t *testing.T) {
	g := newGame(t).run("function work() for i = 1, 1000 do end end")
	g.LimitSteps(100_000)
	var err error
	for calls := 0; err == nil; calls++ {
		if _, err = g.Call(g.function("work")); calls > 1000 {
			t.Fatal("the budget never ran out")
		}
	}
	g.Refill()
	if _, err := g.Call(g.function("work")); err != nil {
		t.Error(err)
	}
}

func TestLimitEndsOnlyItsThread(t *testing.T) {
	g := newGame(t).run("function main() pcall(function() wait()\nwhile true do end end) end")
	g.LimitSteps(100_000)
	if _, err := g.drive(); located(t, err).Line != 2 {
		t.Error(err)
	}
	if _, err := g.run("function main() pcall(error) wait() end").drive(); err != nil {
		t.Error(err)
	}
}

func TestLimitsAreGenerous(t *testing.T) {
	newGame(t).run(`
		local function depth(n) return n == 0 and 0 or 1 + depth(n - 1) end
		local grid, sum = {}, 0
		for i = 1, 400000 do grid[#grid + 1] = i end
		for _, n in ipairs(grid) do sum = sum + n end
		print(depth(15000), coroutine.wrap(depth)(4000), #grid, sum, #("x"):rep(3e7), table.remove(grid), #grid)
	`).printed("15000 4000 400000 80000200000 30000000 400000 399999")
}

func TestSandboxHasNoWayOut(t *testing.T) {
	g := newGame(t)
	g.files["../secret.lua"], g.files["/secret.lua"] = "leaked = true", "leaked = true"
	g.run(`local names = {} for name in pairs(_G) do names[#names + 1] = name end print(table.concat(names, " "))`)
	g.printed("_G _VERSION next assert collectgarbage error getfenv getmetatable ipairs load loadstring pairs pcall print " +
		"rawequal rawget rawset select setfenv setmetatable tonumber tostring type unpack xpcall require " +
		"coroutine string table math wait call")
	g.evaluates(`string.dump, loadstring("\27Lua")`, "nil nil precompiled chunks cannot be loaded")
	for _, name := range []string{"io", "os", "debug", "../secret", "/secret", "..\\\\secret", "c:secret", "a..b", ""} {
		g.evaluates(`(pcall(require, "`+name+`")), leaked`, "false nil")
	}
}
