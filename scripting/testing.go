package scripting

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/textfile"
)

// maxTestTicks is two hours of play.
const maxTestTicks = 2 * 60 * 60 * 60

// Test is one that a file has declared.
type Test struct {
	Name string
	body *lua.LFunction
}

// testRun is the `t` of a test. The test is a thread that stops whenever it wants ticks run.
type testRun struct {
	declared []Test
	methods  map[string]lua.LValue
	thread   *luavm.Thread
	wanted   *input.Recording
	until    *lua.LFunction
	file     string // where it stopped
	line     int
}

func testFunctions() []function {
	return []function{{name: "test", params: "name string; body fun(t: bound.Test)", run: declareTest,
		doc: "Declares a test, in a file `tests/NAME_test.lua`. `bound test` runs each in a game that has just started."}}
}

func testMethods() []function {
	return []function{
		{name: "run", params: "ticks integer; actions? string", doc: "Runs some ticks with actions held, written as in an input file: `\"right jump\"`.",
			run: func(c call) int { return c.play(c.holding(c.whole(1, 0, maxTestTicks), 2), nil) }},
		{name: "run_until", params: "condition fun():any; actions? string; limit? integer", returns: "integer",
			doc: "Runs ticks until the condition holds, and returns how many. It fails after `limit`, by default 600.",
			run: func(c call) int {
				limit := 600
				if c.given(3) {
					limit = c.whole(3, 0, maxTestTicks)
				}
				return c.play(c.holding(limit, 2), c.callback(1))
			}},
		{name: "play", params: "input string", run: playInput, doc: "Runs the lines of an input file: its text, or its path."},
		{name: "equal", params: "actual any; expected any; what? string", doc: "Fails unless the two are equal. Tables are compared by their contents.",
			run: func(c call) int { return c.expect(sameData(c.arg(1), c.arg(2), 0), show(c.arg(2), 0), 3) }},
		{name: "near", params: "actual number; expected number; tolerance? number; what? string", doc: "Fails unless the two differ by no more than the tolerance, by default 0.001.",
			run: func(c call) int {
				actual, isNumber := c.arg(1).(lua.LNumber)
				tolerance := c.numberOr(3, 0.001)
				return c.expect(isNumber && math.Abs(float64(actual)-c.number(2)) <= tolerance, fmt.Sprintf("%s, give or take %v", describe(c.arg(2)), tolerance), 4)
			}},
		{name: "above", params: "actual number; limit number; what? string", doc: "Fails unless `actual` is greater than the limit.",
			run: func(c call) int { return c.expect(c.number(1) > c.number(2), "more than "+describe(c.arg(2)), 3) }},
		{name: "below", params: "actual number; limit number; what? string", doc: "Fails unless it is less.",
			run: func(c call) int { return c.expect(c.number(1) < c.number(2), "less than "+describe(c.arg(2)), 3) }},
		{name: "ok", params: "actual any; what? string", doc: "Fails if the value is false or nil.",
			run: func(c call) int { return c.expect(lua.LVAsBool(c.arg(1)), "anything but false or nil", 2) }},
	}
}

func declareTest(c call) int {
	test := Test{c.text(1), c.callback(2)}
	if c.testing == nil || c.testing.thread != nil {
		c.fail("a test is declared at the top of a file in tests/, which `bound test` runs")
	}
	c.testing.declared = append(c.testing.declared, test)
	return 0
}

// Tests runs a test file, and returns the tests that it declares.
func (m *Machine) Tests(file string) ([]Test, error) {
	m.testing = &testRun{methods: bindMethods[*testRun](m, "t", testMethods())}
	err := m.Run(file)
	return m.testing.declared, err
}

// RunTest runs one of them, which calls tick for each tick that it asks for.
func (m *Machine) RunTest(test Test, tick func(input.Frame) error) error {
	t := m.testing
	t.thread = m.vm.NewThread(test.body)
	defer t.thread.Release()
	var arg lua.LValue = m.vm.NewObject(t)
	for budget := maxTestTicks; ; budget-- {
		var ended bool
		m.vm.Refill()
		err := m.stage.Do(func() (err error) {
			ended, err = t.thread.Resume(arg)
			return m.explain(err)
		})
		if ended || err != nil {
			return err
		}
		ran, err := m.runWanted(tick)
		if budget -= ran; err == nil && budget <= 0 {
			err = fault.At(t.file, t.line, "the test has run for over %d ticks", maxTestTicks)
		}
		if arg = luavm.Number(float64(ran)); err != nil {
			return err
		}
	}
}

func (m *Machine) runWanted(tick func(input.Frame) error) (ran int, err error) {
	for t := m.testing; err == nil; ran++ {
		if t.until != nil {
			if holds, err := m.vm.Call(t.until); err != nil || lua.LVAsBool(holds) {
				return ran, m.explain(err)
			}
		}
		if ran == min(t.wanted.Ticks(), maxTestTicks) {
			if t.until != nil {
				err = fault.At(t.file, t.line, "the condition still does not hold after %d ticks", ran)
			}
			break
		}
		err = tick(t.wanted.Frame(ran + 1))
	}
	return ran, err
}

func (c call) parseInput(file, text string) *input.Recording {
	recording, err := input.Parse(file, text, c.stage.Config.Actions)
	if err != nil && file == "" {
		err = errors.New(fault.Split(err)[0].Message)
	}
	c.check(err)
	return recording
}

func (c call) holding(ticks, n int) *input.Recording {
	return c.parseInput("", fmt.Sprintf("%d %s", ticks, strings.ReplaceAll(c.textOr(n, ""), "\n", " ")))
}

func playInput(c call) int {
	file, text := "", c.text(1)
	if trimmed := strings.TrimSpace(text); !strings.Contains(trimmed, "\n") && strings.Trim(trimmed[:min(1, len(trimmed))], "0123456789") != "" {
		var err error
		file = trimmed
		text, err = textfile.Read(c.stage.Assets.Files, file)
		c.check(err)
	}
	return c.play(c.parseInput(file, text), nil)
}

func (c call) play(frames *input.Recording, until *lua.LFunction) int {
	t := c.testing
	if c.vm.Running(c.L) != t.thread || c.vm.CanSuspend(c.L) != nil {
		c.fail("only the test's own function can run ticks, not a hook or a sequence")
	}
	t.wanted, t.until = frames, until
	t.file, t.line = luavm.Where(c.L)
	return c.vm.Suspend(c.L)
}

// expect fails the test unless it holds. Argument 1 is the actual value, and n says what it is.
func (c call) expect(holds bool, expected string, n int) int {
	if !holds {
		file, line := luavm.Where(c.L)
		what := c.textOr(n, strings.TrimSpace(c.SourceLine(file, line)))
		c.check(fmt.Errorf("%s\n  expected: %s\n  actual:   %s\n  at tick:  %d", what, expected, show(c.arg(1), 0), c.stage.Ticks))
	}
	return 0
}

func sameData(a, b lua.LValue, depth int) bool {
	left, leftIsTable := a.(*lua.LTable)
	right, rightIsTable := b.(*lua.LTable)
	if a == b || !leftIsTable || !rightIsTable || depth > maxTableDepth {
		return a == b
	}
	same := true
	luavm.Each(left, func(key, v lua.LValue) { same = same && sameData(v, right.RawGet(key), depth+1) })
	luavm.Each(right, func(key, _ lua.LValue) { same = same && left.RawGet(key) != lua.LNil })
	return same
}

func show(v lua.LValue, depth int) string {
	t, isTable := v.(*lua.LTable)
	if n, isNumber := v.(lua.LNumber); isNumber {
		return fmt.Sprint(float64(n)) // in full: two that differ must not look alike
	} else if !isTable || depth > 2 {
		return describe(v)
	}
	var parts []string
	luavm.Each(t, func(key, item lua.LValue) {
		switch {
		case len(parts) > 20:
		case len(parts) == 20:
			parts = append(parts, "...")
		case key == lua.LNumber(len(parts)+1):
			parts = append(parts, show(item, depth+1))
		default:
			parts = append(parts, key.String()+" = "+show(item, depth+1))
		}
	})
	return "{ " + strings.Join(parts, ", ") + " }"
}

func (t *testRun) String() string { return "a test" }

// Get returns a method.
func (t *testRun) Get(L *lua.LState, key string) lua.LValue {
	if t.methods[key] == nil {
		luavm.Raise(L, fmt.Errorf("a test has no %.60q; %s", key, fault.Hint(key, slices.Sorted(slices.Values(namesOf(testMethods()))))))
	}
	return t.methods[key]
}

// Set refuses.
func (t *testRun) Set(L *lua.LState, key string, _ lua.LValue) {
	luavm.Raise(L, fmt.Errorf("%.60q of a test cannot be set", key))
}
