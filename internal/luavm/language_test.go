package luavm_test

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/luavm"
	lua "github.com/yuin/gopher-lua"
)

func TestFaultsOfGopherLuaAreMended(t *testing.T) {
	for name, test := range map[string]struct{ source, want string }{
		"swap":                {`local a, b = 1, 2 a, b = b, a print(a, b)`, "2 1"},
		"keys come first":     {`local t, i = {}, 1 t[i], i = "x", 2 print(t[1], t[2])`, "x nil"},
		"swap in loadstring":  {`print(loadstring "local a, b = 1, 2 a, b = b, a return a, b" ())`, "2 1"},
		"swap in load":        {`local s = { "a, b = b, a return a", "local a, b = 1, 2 " } print(load(function() return table.remove(s) end)())`, "2"},
		"closure after pcall": {`local n = 1 local function up() n = n + 1 end pcall(function() return nil + 1 end) up() print(n)`, "2"},
		"closure left behind": {`local get pcall(function() local n = 5 get = function() return n end error() end) print(1, 2, 3, get())`, "1 2 3 5"},
		"yield inside pcall":  {`local f = coroutine.wrap(function() return pcall(coroutine.yield, 1) end) print(f()) print(f(2))`, "1|true 2"},
		"a huge index":        {`local t = {} t[5e7] = 1 print(t[5e7], #t, collectgarbage("count") < 1000)`, "1 0 true"},
		"randomseed":          {`math.randomseed(4) local a = math.random() math.randomseed(4) print(a == math.random(), a ~= math.random())`, "true true"},
		"addresses":           {`local t = {} print(t, print, t, coroutine.create(print))`, "table: 0x00000001 function: 0x00000002 table: 0x00000001 thread: 0x00000003"},
		"library order":       {`for name in pairs(table) do print(name) end`, "concat|getn|insert|maxn|remove|sort"},
		"numbers":             {`print(0.1 + 0.2, 2^53, 1e15, math.huge, 0/0, tonumber("1e3"), "010" + 1)`, "0.3 9.007199254741e+15 1e+15 inf nan 1000 11"},
		"byte-order mark":     {"\ufeffprint(1)", "1"},
		"collectgarbage":      {`print(collectgarbage(), collectgarbage("step"), collectgarbage("count") == collectgarbage("count"))`, "0 true true"},
	} {
		t.Run(name, func(t *testing.T) { newGame(t).run(test.source).printed(test.want) })
	}
}

// These are in docs/lua-language.md.
func TestDifferencesFromLua(t *testing.T) {
	for name, test := range map[string]struct{ source, want string }{
		"goto":             {`for i = 1, 3 do if i == 2 then goto continue end local x = i print(x) ::continue:: end`, "1|3"},
		"goto and closure": {`local f, i = {}, 0 ::top:: local n = i i = i + 1 f[i] = function() return n end if i < 2 then goto top end print(f[1](), f[2]())`, "0 1"},
		"order of pairs":   {`for k in pairs { z = 1, a = 1, [2.5] = 1, "x", "y" } do print(k) end`, "1|2|z|a|2.5"},
		"stable sort":      {`local t = { "bb", "a", "aa", "b" } table.sort(t, function(a, b) return #a < #b end) print(unpack(t))`, "a b bb aa"},
		"careless sort":    {`local t = { 1, 1, 1, 1, 1 } table.sort(t, function() return true end) print(#t)`, "5"},
		"negative zero":    {`local z = 0 print(z * -1, (function() for _ = 1, 1 do return z * -1 end end)())`, "0 0"},
		"string bounds":    {`print(pcall(function() for _ = "1", 2 do end end))`, "false main.lua:1: 'for' initial value must be a number"},
		"zero bytes":       {`print(#("%s"):format("a\0b"), ("a\0b"):find("\0."))`, "3 2 3"},
	} {
		t.Run(name, func(t *testing.T) { newGame(t).run(test.source).printed(test.want) })
	}
}

func repeated(count int, format string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.ReplaceAll(format, "@", fmt.Sprint(i)))
	}
	return text.String()
}

// Generated programs are too small, or too tidy, for these.
func TestCornersMatchLua(t *testing.T) {
	manyConstants := "local pad = {" + repeated(300, `"k@", @.5, `) + "} "
	programs := []string{
		"local t = {" + repeated(30000, "@, ") + "unpack { 1, 2 } } print(#t, t[25551], t[30002])",
		manyConstants + `local t = { n = 1 } function t:get(d) return self.n + d end t.late, t[7.25] = 2, 3 print(t:get(0.125), t.late, t[7.25], ("x"):rep(2))`,
		"local function f() " + manyConstants + `local t = { n = 1 } function t:get() return self.n end return t:get(), t.n == 1, g end print(f())`,
		repeated(190, "local v@ = @ ") + "print(v0 + v189)",
		"local x = 150 if x == -1 then " + repeated(300, "elseif x == @ then print(@) ") + "end",
		`local t = {} t[5] = 1 print(#t) t[1], t[2] = 1, 2 print(#t) t[3], t[4] = 3, 4 print(#t) t[5] = nil print(#t)`,
		`local t = {} for i = 100, 1, -1 do t[i] = i end print(#t) table.insert(t, 1, 0) print(#t, table.remove(t), table.remove(t, 1), #t)`,
		`local t = {} for i = 1, 262150 do t[i] = i end table.insert(t, 262140, 0) print(#t, t[262145]) for i = 1, 10 do table.remove(t, 262138) end print(#t, t[#t])`,
		`local t = { 1, 2, 3, a = 1, b = 2 } for k in pairs(t) do t[k] = nil end print(next(t), #t)`,
		`local t = setmetatable({}, {}) getmetatable(t).__index, getmetatable(t).__newindex = t, t
			print(pcall(function() return t.x end)) print(pcall(function() t.x = 1 end)) print(pcall(function() t[1] = 1 end))`,
		`local t = setmetatable({}, { __newindex = 1 }) print(pcall(function() t.x = 1 end)) print(pcall(function() t[1] = 1 end))`,
		`local t = {} print(pcall(function() t[nil] = 1 end)) print(pcall(function() t[0/0] = 1 end)) print(t[nil], t[0/0])`,
		`print(pcall(function() for i = 1, {} do end end)) print(pcall(function() for i in 5 do end end))`,
		`local function f() error("x", 2) end local function g() return f() end print(pcall(g)) print(pcall(function() f() end))`,
		`local co co = coroutine.create(function() print(coroutine.running() == co, coroutine.resume(co))
			coroutine.wrap(function() print(coroutine.status(co), coroutine.resume(co)) end)() end) coroutine.resume(co)`,
		`print(coroutine.resume(coroutine.create(function() table.sort({ 1, 2 }, coroutine.yield) end)))`,
		`local function f() setfenv(1, { print = print, x = 2 }) print(x) end f() print(x)`,
		`local o = setmetatable({}, { __concat = function(a, b) return type(a) .. type(b) end }) print(1 .. 2 .. o .. "a" .. "b", o .. o)`,
		"print([==[\na]]b]==], 'a\\\nb', 0xff, 1e+2, .5, 3 .. 4) --[=[ x\n]=] print(2 ^ -1, -2 ^ 2, not 1 == 2, 2 ^ 3 ^ 2)",
	}
	for i, want := range runReference(t, programs)[:len(programs)] {
		compare(t, fmt.Sprintf("%.80q", programs[i]), programs[i], want)
	}
}

// The hash changes when scripts would compute, print or be charged anything different, which breaks
// recorded replays. It must be the same on every CPU.
func TestSameBitsEverywhere(t *testing.T) {
	const source = `
		for i = 1, 300 do
			local x, y = math.random() * 20 - 10, math.random(-1e6, 1e6) / 7e4
			local line = { x * y + x, x % y, math.abs(x) ^ y, math.atan2(x, y), math.fmod(x, y), math.ldexp(x, i * 7 - 1100) }
			for name, f in pairs(math) do
				if name ~= "randomseed" and type(f) == "function" then line[#line + 1] = select(2, pcall(f, x / 5, y)) end
			end
			for _, n in ipairs(line) do print(type(n) == "number" and ("%.17g"):format(n) or n) end
		end
		for _, n in ipairs { 0/0, -(0/0), 1/0, -1/0, 2^63, -2^63, 1e300, 2^31 } do
			local t = { [n == n and n or 1] = {} }
			print(n, ("%d %x %5.1f"):format(n, n, n), ("abc"):sub(n), pcall(string.char, n), pcall(math.random, n), next(t))
		end
		print(collectgarbage("count"))`
	const want = "e4746d0934076d9c"
	var group sync.WaitGroup
	for range 2 {
		group.Go(func() {
			hash, random := sha256.New(), geom.Random(7)
			vm, err := luavm.New(luavm.Options{Print: hash, Random: &random})
			if err == nil {
				_, err = vm.Eval(source)
			}
			if err != nil {
				t.Error(err)
				return
			}
			fmt.Fprint(hash, vm.StepsLeft())
			if got := fmt.Sprintf("%.8x", hash.Sum(nil)); got != want {
				t.Errorf("hash %s, want %s", got, want)
			}
		})
	}
	group.Wait()
}

func TestEachHasTheOrderOfPairs(t *testing.T) {
	g := newGame(t).run(`t = { 10, 20, z = 1, [true] = 2, a = 3 } t.z = nil t[-1] = 4 for k, v in pairs(t) do print(k, v) end`)
	var fields []string
	luavm.Each(g.State().GetGlobal("t").(*lua.LTable), func(key, value lua.LValue) {
		fields = append(fields, g.ToText(key)+" "+g.ToText(value))
	})
	g.printed(strings.Join(fields, "|"))
}

func TestEval(t *testing.T) {
	g := newGame(t)
	for _, step := range [][2]string{
		{`1 + 1, "a", nil`, "2 a nil"},
		{`x = 5`, ""},
		{`= x`, "5"},
		{`t = { 1, "two", name = { deep = { 1 } }, ["a b"] = print } t.me = {} return t`, `{ 1, "two", name = { deep = {...} }, ["a b"] = function, me = {} }`},
		{`{ ("x"):rep(20):byte(1, -1) }`, "{ " + strings.Repeat("120, ", 12) + "... 8 more }"},
		{`setmetatable({}, { __tostring = function() return "mine" end })`, "mine"},
		{`tostring({})`, "table: 0x00000001"},
	} {
		g.evaluates(step[0], step[1])
	}
	for line, want := range map[string]string{
		`x = `:       "console:1: unexpected symbol near '<eof>'",
		`error("x")`: "console:1: x",
	} {
		if _, err := g.Eval(line); located(t, err).Error() != want {
			t.Errorf("%s: %v", line, err)
		}
	}
}
