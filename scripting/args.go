package scripting

import (
	"fmt"
	"math"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
)

// farthest is the largest coordinate that a transform takes.
const farthest = 1e7

// call is one call of a function of the API. Its methods read arguments, counted from 1, and raise a
// Lua error for a wrong one.
type call struct {
	*Machine
	L        *lua.LState
	function *function
	self     *entity // of an entity's method
	skipped  int     // 1 for a method, whose first argument is its object
}

func (c call) arg(n int) lua.LValue { return c.L.Get(n + c.skipped) }
func (c call) given(n int) bool     { return c.arg(n) != lua.LNil }
func (c call) count() int           { return c.L.GetTop() - c.skipped }

// rest returns a copy of the arguments from n on.
func (c call) rest(n int) []lua.LValue {
	var values []lua.LValue
	for ; n <= c.count(); n++ {
		values = append(values, c.arg(n))
	}
	return values
}

func (c call) fail(format string, args ...any) {
	luavm.Raise(c.L, fmt.Errorf("%s: %s", c.function.title(), fmt.Sprintf(format, args...)))
}

// check raises err, or the error of a hook that ran meanwhile.
func (c call) check(err error) {
	if err == nil {
		err = c.stage.Err()
	}
	if err != nil {
		c.raise(c.L, err)
	}
}

func (c call) wrong(n int, wanted string) {
	params := c.function.parameters()
	name := strings.TrimSuffix(params[min(n, len(params))-1].name, "?")
	c.fail("%s must be %s, not %s", name, wanted, describe(c.arg(n)))
}

func (c call) number(n int) float64 {
	x, ok := c.arg(n).(lua.LNumber)
	if !ok || x-x != 0 {
		c.wrong(n, "a number")
	}
	return float64(x)
}

func (c call) numberOr(n int, otherwise float64) float64 {
	if !c.given(n) {
		return otherwise
	}
	return c.number(n)
}

func (c call) between(n int, low, high float64) float64 {
	x := c.number(n)
	if x < low || x > high {
		c.wrong(n, fmt.Sprintf("from %.10g to %.10g", low, high))
	}
	return x
}

func (c call) whole(n, low, high int) int {
	x := c.between(n, float64(low), float64(high))
	if x != math.Trunc(x) {
		c.wrong(n, "a whole number")
	}
	return int(x)
}

func (c call) seconds(n int) float64 {
	x := c.number(n)
	if x < 0 {
		c.wrong(n, "0 or more")
	}
	return x
}

func (c call) secondsOr(n int, otherwise float64) float64 {
	if !c.given(n) {
		return otherwise
	}
	return c.seconds(n)
}

// point reads two arguments.
func (c call) point(n int) geom.Vec {
	return geom.V(c.between(n, -farthest, farthest), c.between(n+1, -farthest, farthest))
}

func (c call) text(n int) string {
	s, ok := c.arg(n).(lua.LString)
	if !ok {
		c.wrong(n, "text")
	}
	return string(s)
}

func (c call) textOr(n int, otherwise string) string {
	if !c.given(n) {
		return otherwise
	}
	return c.text(n)
}

func (c call) callback(n int) *lua.LFunction {
	fn, ok := c.arg(n).(*lua.LFunction)
	if !ok {
		c.wrong(n, "a function")
	}
	return fn
}

func (c call) table(n int) *lua.LTable {
	t, ok := c.arg(n).(*lua.LTable)
	if !ok {
		c.wrong(n, "a table")
	}
	return t
}

// options reads an optional table with only some keys.
func (c call) options(n int, keys ...string) *lua.LTable {
	if !c.given(n) {
		return c.L.NewTable()
	}
	c.check(onlyKeys(c.table(n), "option", keys))
	return c.table(n)
}

// entity reads a living entity of the scene that the call acts on.
func (c call) entity(n int) *entity {
	e, ok := objectOf[*entity](c.arg(n))
	if !ok {
		c.wrong(n, "an entity")
	}
	e.mustLive(c.L)
	if c.self != nil && e.scene != c.self.scene {
		c.fail("%v is in another scene", e)
	}
	return e
}

func (c call) ease(n int, otherwise geom.Ease) geom.Ease {
	name := c.textOr(n, string(otherwise))
	for _, known := range otherwise.Choices() {
		if name == known {
			return geom.Ease(name)
		}
	}
	c.check(fault.Unknown("ease", name, otherwise.Choices()))
	return ""
}

// give returns values to Lua.
func (c call) give(values ...lua.LValue) int {
	for _, v := range values {
		c.L.Push(v)
	}
	return len(values)
}

func (c call) givePoint(p geom.Vec) int { return c.give(luavm.Number(p.X), luavm.Number(p.Y)) }

func objectOf[T luavm.Object](v lua.LValue) (object T, ok bool) {
	if data, isData := v.(*lua.LUserData); isData {
		object, ok = data.Value.(T)
	}
	return object, ok
}

// describe names a value for a message.
func describe(v lua.LValue) string {
	switch v := v.(type) {
	case lua.LString:
		return fmt.Sprintf("%.60q", string(v))
	case lua.LNumber:
		return fmt.Sprintf("%.14g", float64(v))
	case lua.LBool, *lua.LNilType:
		return v.String()
	}
	if object, ok := objectOf[luavm.Object](v); ok {
		return object.String()
	}
	return "a " + v.Type().String()
}

// onlyKeys reports the first key of a table that is not among some.
func onlyKeys(t *lua.LTable, kind string, keys []string) (err error) {
	luavm.Each(t, func(key, _ lua.LValue) {
		for _, known := range keys {
			if key == lua.LString(known) {
				return
			}
		}
		if err == nil {
			err = fault.Unknown(kind, key.String(), keys)
		}
	})
	return err
}
