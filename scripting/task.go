package scripting

import (
	"fmt"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/systems"
)

const maxTasks = 200_000

// task is anything that a script starts and that ends later: a timer, tween, hook, sequence, or one
// step of a sequence.
type task struct {
	m       *Machine
	kind    string
	owner   *entity // it ends with this; nil for a hook
	place   int     // in the owner's tasks
	data    *lua.LUserData
	done    bool
	timer   systems.Timer
	waiters []*task

	fn      lua.LValue
	hurry   func()      // brings about the end that skipping jumps to
	cleanUp func()      // runs however it ends
	ready   func() bool // of one that is polled
	subject *entity     // whose event it waits for
	origin  string      // the file whose top level made this hook

	*sequence
}

func taskMethods() []function {
	this := func(c call) *task {
		t, _ := objectOf[*task](c.L.Get(1))
		return t
	}
	return []function{
		{name: "cancel", doc: "Stops it where it is. A sequence that waits for it goes on in the next tick.",
			run: func(c call) int { this(c).cancel(); return 0 }},
		{name: "skip", doc: "Jumps to its end: a timer fires, a tween arrives, and a sequence runs through with no waits.",
			run: func(c call) int { this(c).skip(); c.check(nil); return 0 }},
	}
}

func (c call) newTask(kind string, owner *entity) *task {
	if c.tasks >= maxTasks {
		c.fail("%d timers, tweens, hooks and sequences are running already", maxTasks)
	}
	c.tasks++
	c.vm.Charge(taskSteps)
	t := &task{m: c.Machine, kind: kind, owner: owner}
	if owner != nil {
		t.place, owner.tasks = len(owner.tasks), append(owner.tasks, t)
	}
	return t
}

// owner returns what the call's task ends with: its entity, or else the level, or else the scene.
func (c call) owner() *entity {
	if c.self != nil {
		return c.self
	}
	s := c.top()
	if level := c.Machine.entity(s, s.Level); level != nil {
		return level
	}
	root := c.Machine.entity(s, s.Root)
	if root == nil {
		c.fail("the scene has ended")
	}
	return root
}

func (t *task) handle() *lua.LUserData {
	if t.data == nil {
		t.data = t.m.vm.NewObject(t)
	}
	return t.data
}

func (t *task) String() string { return "a " + t.kind }

// Get reads task.key.
func (t *task) Get(L *lua.LState, key string) lua.LValue {
	if key == "done" {
		return lua.LBool(t.done)
	}
	if t.m.taskCalls[key] == nil {
		luavm.Raise(L, fmt.Errorf("%v has no %.60q; %s", t, key, fault.Hint(key, append(namesOf(taskMethods()), "done"))))
	}
	return t.m.taskCalls[key]
}

// Set refuses.
func (t *task) Set(L *lua.LState, key string, _ lua.LValue) {
	luavm.Raise(L, fmt.Errorf("%.60q of %v cannot be set", key, t))
}

// stop ends a task, and returns the sequences that wait for it.
func (t *task) stop() []*task {
	if t.done {
		return nil
	}
	t.done = true
	t.m.tasks--
	if owner := t.owner; owner != nil {
		last := owner.tasks[len(owner.tasks)-1]
		owner.tasks[t.place], last.place, owner.tasks[len(owner.tasks)-1] = last, t.place, nil
		owner.tasks = owner.tasks[:len(owner.tasks)-1]
		owner.scene.Cancel(t.timer)
	}
	if t.cleanUp != nil {
		t.cleanUp()
	}
	waiters := t.waiters
	t.waiters, t.fn, t.hurry, t.cleanUp, t.ready = nil, nil, nil, nil, nil
	return waiters
}

// finish ends a task, and runs what waited for it with some results.
func (t *task) finish(results ...lua.LValue) {
	for _, waiter := range t.stop() {
		waiter.wake(t, results)
	}
}

// cancel ends a task. What waited for it runs later, because now may be the middle of a level's end.
func (t *task) cancel() {
	for _, waiter := range t.stop() {
		if !waiter.done {
			waiter.timer = waiter.owner.scene.After(waiter.owner.id, 0, func() { waiter.wake(t, nil) })
		}
	}
}

func (t *task) skip() {
	if t.hurry != nil {
		t.hurry()
	} else {
		t.finish()
	}
}

// poll starts a task that ends on the first tick on which ready holds.
func (c call) poll(kind string, owner *entity, ready func() bool) *task {
	t := c.newTask(kind, owner)
	t.ready, owner.scene.polled = ready, append(owner.scene.polled, t)
	return t
}

func (s *scene) poll() {
	for _, t := range s.polled {
		if !t.done && t.ready() {
			t.finish()
		}
	}
	s.polled = slices.DeleteFunc(s.polled, func(t *task) bool { return t.done })
}
