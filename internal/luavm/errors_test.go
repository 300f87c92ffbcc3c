package luavm_test

import (
	"errors"
	"io/fs"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	lua "github.com/yuin/gopher-lua"
)

func TestErrorsSayWhereAndWhat(t *testing.T) {
	for source, want := range map[string]string{
		"\nlocal t = {}\nreturn t.a.b": "main.lua:3: attempt to index field 'a' (a nil value)",
		"pritn(1)":                     `main.lua:1: attempt to call global 'pritn' (a nil value); did you mean "print"?`,
		"math.flor(1)":                 `main.lua:1: attempt to call field 'flor' (a nil value); did you mean "floor"?`,
		"os.time()":                    "main.lua:1: attempt to index global 'os' (a nil value); game scripts have no os, so that a game is safe to run and replays agree",
		"local function f() error('no', 2) end\nf()":         "main.lua:2: no",
		"\nerror('bare', 0)":                                 "main.lua:2: bare",
		"\nerror({ code = 7 })":                              "main.lua:2: error with the value { code = 7 }",
		"\nerror()":                                          "main.lua:2: error with the value nil",
		"coroutine.wrap(function()\nerror('inner') end)()":   "main.lua:2: inner",
		"call(function()\nerror('inner') end)":               "main.lua:2: inner",
		"\ncall(nil)":                                        "main.lua:2: attempt to call a nil value",
		"x = 1\nif x != 2 then end":                          `main.lua:2: 'then' expected near '!'; Lua writes "not equal" as ~=`,
		"x += 1":                                             "main.lua:1: '=' expected near '+'; Lua has no +=: write x = x + 1",
		"if x then\n\nprint(1)":                              "main.lua:3: 'end' expected (to close 'if' at line 1) near '<eof>'",
		"goto nowhere":                                       "main.lua:1: no visible label 'nowhere' for goto",
		"goto a local x ::a:: print(x)":                      "main.lua:1: goto a jumps into the scope of local 'x'",
		"error(setmetatable({}, { __tostring = tostring }))": "main.lua:1: table: 0x00000001",
		"error(setmetatable({}, { __tostring = function() return 'mine' end }))": "main.lua:1: mine",
	} {
		if err := newGame(t).try(source); located(t, err).Error() != want {
			t.Errorf("%s\n got %v\nwant %s", source, err, want)
		}
	}
}

func TestTracebackCrossesGoAndCoroutines(t *testing.T) {
	err := newGame(t).try(`local function inner() error("x") end
		local function middle() inner() end
		local run = coroutine.wrap(function() call(middle) end)
		run()`)
	want := "main.lua:1: in function 'inner'\nmain.lua:2: in function <main.lua:2>\nmain.lua:3: in function <main.lua:3>\nmain.lua:4: in main chunk"
	if got := located(t, err).Traceback; got != want {
		t.Errorf("traceback:\n%s", got)
	}
	err = newGame(t).try("local function f() f() end\nf()")
	if got := located(t, err).Traceback; strings.Count(got, "\n") > 21 || !strings.HasSuffix(got, "main.lua:2: in main chunk") {
		t.Errorf("traceback:\n%s", got)
	}
}

func TestRaise(t *testing.T) {
	plain := &fs.PathError{Op: "open", Path: "x", Err: fs.ErrNotExist}
	for want, cause := range map[string]error{
		"main.lua:2: open x: file does not exist": plain,
		"main.lua:2: unplaced":                    fault.At("", 0, "unplaced"),
		"main.lua:2: hero.png: no line":           fault.At("hero.png", 0, "no line"),
		"level.json:9: placed":                    fault.At("level.json", 9, "placed"),
	} {
		g := newGame(t)
		g.State().Register("raise", func(L *lua.LState) int {
			luavm.Raise(L, cause)
			return 0
		})
		g.run("function main() wait() coroutine.wrap(call)(function()\nraise() end) end")
		_, err := g.drive()
		if !errors.Is(err, cause) || located(t, err).Error() != want || len(fault.Split(err)) != 1 {
			t.Errorf("got %v, want %s", err, want)
		}
		if _, found := errors.AsType[*fs.PathError](err); found != errors.Is(cause, plain) {
			t.Errorf("errors.As found %t in %v", found, err)
		}
		g.run("print(pcall(function()\nraise() end))").printed("false " + want)
	}
}

func TestGoPanicBecomesAnError(t *testing.T) {
	g := newGame(t)
	g.State().Register("crash", func(L *lua.LState) int { return []int{}[L.GetTop()] })
	g.State().Register("strict", func(L *lua.LState) int { return L.CheckInt(1) })
	g.run("function main()\ncrash() end")
	_, fromCall := g.Call(g.function("main"))
	_, fromThread := g.drive()
	for _, err := range []error{fromCall, fromThread} {
		if got := located(t, err); got.Line != 2 || !strings.Contains(got.Message, "index out of range") {
			t.Error(got)
		}
	}
	if got := located(t, g.try("\nstrict({})")).Error(); got != "main.lua:2: bad argument #1 to 'strict' (number expected, got table)" {
		t.Error(got)
	}
	if top := g.State().GetTop(); top != 0 {
		t.Errorf("%d values are left on the stack", top)
	}
}
