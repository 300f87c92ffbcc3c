package scripting

import (
	"fmt"
	"math"
	"unsafe"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/schema"
)

const tweenParams = "goals table; seconds number; ease? bound.Ease; done? function"

func timerFunctions() []function {
	return []function{
		{name: "after", params: "seconds number; run function", returns: "bound.Task", run: after, repeated: retime,
			doc: "Calls `run` once, no sooner than the next tick. It ends with the level, or with the scene if none is loaded."},
		{name: "every", params: "seconds number; run function", returns: "bound.Task", run: every, repeated: retime,
			doc: "Calls `run` over and over, until it is cancelled or ends as `after` does."},
		{name: "tween", params: "target table|bound.Entity|userdata; " + tweenParams, returns: "bound.Task", repeated: keep,
			run: func(c call) int { return c.give(c.tween(c.arg(1), 2).handle()) },
			doc: "Moves numbers and colours of an entity, component, layer or table to `goals`, which may be nested: `{ y = 40, sprite = { opacity = 0 } }`."},
	}
}

// callBack runs a task's function, for its entity if it was started as a method.
func (c call) callBack(fn lua.LValue) {
	if c.self != nil {
		c.call(fn, c.self.handle)
	} else {
		c.call(fn)
	}
}

func after(c call) int {
	seconds, fn := c.seconds(1), c.callback(2)
	t := c.newTask("timer", c.owner())
	t.fn, t.hurry = fn, func() {
		fn := t.fn
		waiters := t.stop()
		c.callBack(fn)
		for _, waiter := range waiters {
			waiter.wake(t, nil)
		}
	}
	t.timer = t.owner.scene.After(t.owner.id, seconds, t.hurry)
	return c.give(t.handle())
}

func every(c call) int {
	seconds, fn := c.seconds(1), c.callback(2)
	t := c.newTask("repeating timer", c.owner())
	t.fn, t.timer = fn, t.owner.scene.Every(t.owner.id, seconds, func() { c.callBack(t.fn) })
	return c.give(t.handle())
}

// retime gives a running timer its reloaded function and, if it repeats, its new period.
func retime(c call, earlier lua.LValue) {
	seconds, fn := c.seconds(1), c.callback(2)
	if t, ok := objectOf[*task](earlier); ok && !t.done {
		c.reloading.commit = append(c.reloading.commit, func() {
			if t.fn = fn; c.function.name == "every" {
				t.owner.scene.Cancel(t.timer)
				t.timer = t.owner.scene.Every(t.owner.id, seconds, func() { c.callBack(t.fn) })
			}
		})
	}
}

// track sets one value for some progress from 0 to 1.
type track func(progress float64)

// tween starts a tween whose goals are argument n.
func (c call) tween(target lua.LValue, n int) *task {
	goals, seconds, ease := c.table(n), c.seconds(n+1), c.ease(n+2, geom.Linear)
	var done lua.LValue
	if c.given(n + 3) {
		done = c.callback(n + 3)
	}
	return c.startTween(target, goals, seconds, ease, done)
}

func (c call) startTween(target lua.LValue, goals *lua.LTable, seconds float64, ease geom.Ease, done lua.LValue) *task {
	owner, isEntity := objectOf[*entity](target)
	if v, isView := objectOf[*view](target); isView {
		owner = v.entity
	} else if _, isTable := target.(*lua.LTable); isTable {
		owner = c.owner()
	} else if !isEntity {
		c.wrong(1, "an entity, a component or a table")
	}
	owner.mustLive(c.L)
	tracks := c.tracks(target, goals, nil, 0)
	step := func(progress float64) {
		for _, set := range tracks {
			set(progress)
		}
	}
	t := c.newTask("tween", owner)
	t.fn, t.hurry = done, func() {
		step(1)
		waiters := t.stop()
		if done != nil {
			c.call(done, target)
		}
		for _, waiter := range waiters {
			waiter.wake(t, nil)
		}
	}
	t.timer = owner.scene.Tween(owner.id, seconds, ease, step, t.hurry)
	return t
}

func (c call) tracks(target lua.LValue, goals *lua.LTable, tracks []track, depth int) []track {
	luavm.Each(goals, func(key, goal lua.LValue) {
		from := lua.LNil
		if object, isObject := objectOf[luavm.Object](target); isObject {
			from = object.Get(c.L, key.String())
		} else if table, isTable := target.(*lua.LTable); isTable {
			from = table.RawGet(key)
		}
		inner, nested := goal.(*lua.LTable)
		switch {
		case from == lua.LNil:
			if e, isEntity := objectOf[*entity](target); isEntity {
				c.fail("%s", e.lacks(key.String()))
			}
			c.fail("%s has no %s to start from", describe(target), describe(key))
		case nested && depth < maxTableDepth:
			tracks = c.tracks(from, inner, tracks, depth+1)
		default:
			tracks = append(tracks, c.track(target, key, from, goal))
		}
	})
	return tracks
}

func (c call) track(target, key, from, goal lua.LValue) track {
	fromColor, fromErr := geom.ParseColor(from.String())
	goalColor, goalErr := geom.ParseColor(goal.String())
	start, end := float64(lua.LVAsNumber(from)), float64(lua.LVAsNumber(goal))
	numbers := from.Type() == lua.LTNumber && goal.Type() == lua.LTNumber && end-end == 0
	if !numbers && (fromErr != nil || goalErr != nil) {
		c.fail("%s cannot go from %s to %s; only numbers and colours can", key, describe(from), describe(goal))
	}
	if v, f := fieldOf(target, key.String()); f != nil {
		c.check(checkGoal(v, f, end, numbers))
		return func(progress float64) {
			switch p := v.pointer(); {
			case p == nil:
			case !numbers:
				*(*geom.Color)(unsafe.Add(p, f.Offset)) = fromColor.Lerp(goalColor, geom.Clamp(progress, 0, 1))
			default:
				x := geom.Clamp(geom.Lerp(start, end, progress), f.Min, f.Max) // some eases overshoot
				if f.Type.Kind == schema.Integer {
					x = math.Round(x)
				}
				_ = f.Type.SetNumber(unsafe.Add(p, f.Offset), x, f) // one that does not fit is skipped
			}
		}
	}
	return func(progress float64) {
		v := c.vm.Number(geom.Lerp(start, end, progress))
		if !numbers {
			v = lua.LString(fromColor.Lerp(goalColor, geom.Clamp(progress, 0, 1)).String())
		}
		if e, isEntity := objectOf[*entity](target); isEntity {
			e.setField(key.String(), v)
		} else if table, isTable := target.(*lua.LTable); isTable {
			luavm.Put(table, key, v)
		}
	}
}

func checkGoal(v *view, f *schema.Field, goal float64, isNumber bool) error {
	switch {
	case f.Role == schema.ReadOnly:
		return fmt.Errorf("%s.%s is read-only", v.path, f.Name)
	case !isNumber && f.Type.Kind != schema.Color:
		return fmt.Errorf("%s.%s is not a colour", v.path, f.Name)
	case isNumber && (goal < f.Min || goal > f.Max):
		return fmt.Errorf("%s.%s must be %s, not %v", v.path, f.Name, f.Range(), goal)
	}
	return nil
}

// fieldOf returns the component's field that a key of an entity or a view stands for, if any.
func fieldOf(target lua.LValue, key string) (*view, *schema.Field) {
	v, _ := objectOf[*view](target)
	if e, isEntity := objectOf[*entity](target); isEntity {
		if v = e.front(key); e.m.members[key] != nil && e.m.members[key].field != nil {
			v, _ = objectOf[*view](e.view(e.m.members[key].kind))
		}
	}
	if v == nil {
		return nil, nil
	}
	return v, v.shape.Field(key)
}
