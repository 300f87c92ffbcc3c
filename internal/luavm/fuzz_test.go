package luavm_test

import (
	"strings"
	"testing"
)

// FuzzLoad checks that any text is refused with a place, or compiles to code that runs soundly.
func FuzzLoad(f *testing.F) {
	for _, source := range []string{
		"local a, b = 1, 2 a, b = b, a return a .. b, #{ ... }",
		"for i = 1, 3 do local x = function() return i end if i > 1 then goto e end break ::e:: end",
		"local t = { x = 1, [2] = 3, f() } function t:m(...) return self.x % 2 ^ -..., [=[s]=] end t:m '1'",
		"repeat local c = coroutine.wrap(function(...) pcall(coroutine.yield, ...) end) until c(1) or not c",
		"for k, v in ('a=1'):gmatch('(%w+)=(%b())') do print(('%5.2f %q'):format(k, v)) end -- x",
	} {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		g := newGame(t)
		chunk, err := g.Load("main.lua", source)
		if err == nil {
			g.LimitSteps(50_000)
			_, err = g.Call(chunk)
		}
		if err != nil {
			if got := located(t, err); got.Line < 1 || strings.HasPrefix(got.Message, "internal error in") {
				t.Fatal(got)
			}
		}
	})
}

func TestOversizedSourceIsRefused(t *testing.T) {
	const many = 100_000
	for name, test := range map[string]struct{ source, want string }{
		"size":      {strings.Repeat(" ", 5<<20), "larger than"},
		"tokens":    {strings.Repeat("f{}", 4*many), "a million words"},
		"brackets":  {"return " + strings.Repeat("(", many), "too many syntax levels"},
		"tables":    {"return " + strings.Repeat("{", many), "too many syntax levels"},
		"blocks":    {strings.Repeat("do ", many), "too many syntax levels"},
		"unary":     {"return " + strings.Repeat("not ", many), "too many syntax levels"},
		"sums":      {"return x" + strings.Repeat("+x", many), "too complex"},
		"calls":     {"f" + strings.Repeat("()", many), "too complex"},
		"arguments": {"f(x" + strings.Repeat(",x", many) + ")", "too complex"},
		"targets":   {"local t t.x" + strings.Repeat(",t.x", many) + "=1", "too many variables"},
		"locals":    {strings.Repeat("local x ", many), "more than 200 local"},
		"gotos":     {strings.Repeat("do goto x end ", many) + "::x::", "more than 1000 gotos"},
		"jump":      {"while x do " + strings.Repeat("x=1 ", many) + "end", "too long"},
	} {
		if _, err := newGame(t).Load("main.lua", test.source); !strings.Contains(located(t, err).Message, test.want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
