package scripting

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/luavm"
)

const (
	maxSequences = 30_000
	// maxSkippedWaits ends the skipping of a sequence that loops.
	maxSkippedWaits = 10_000
)

// sequence is the part of a task that runs a script's function across ticks.
type sequence struct {
	thread   *luavm.Thread
	awaited  *task
	ownsStep bool // awaited was made for this wait, and ends with the sequence
	running  bool
	skipped  int // waits passed over, plus 1; 0 until it is skipped
	group    *group
}

// group is sequences that run side by side, and the step that waits for them.
type group struct {
	step    *task
	members []*task
	needed  int // how many more must end
}

func sequenceFunctions() []function {
	return append([]function{
		{name: "sequence", params: "steps function", returns: "bound.Task", run: startSequence, repeated: keep,
			doc: "Runs a function that may wait, starting now. It ends with the level, or with the scene if none is loaded."},
		{name: "wait", params: "what? number|bound.Task|(fun():any)", run: wait,
			doc: "In a sequence, waits for some seconds, for a task to end, or until a function returns true. With nothing, waits a tick."},
		{name: "wait_for", params: "event bound.Event|string; entity? bound.Entity", returns: "any ...", run: waitFor,
			doc: "In a sequence, waits for an event, of one entity if it is given, and returns what a hook from `bound.on` would get."},
		{name: "together", params: "... function", run: func(c call) int { return c.sideBySide(c.count()) },
			doc: "In a sequence, runs functions side by side and waits for them all."},
		{name: "race", params: "... function", returns: "integer", run: func(c call) int { return c.sideBySide(1) },
			doc: "The same, but only until one ends. Returns which, and cancels the others."},
	}, stepFunctions()...)
}

func startSequence(c call) int {
	t := c.newSequence(c.callback(1), c.owner())
	if c.self != nil {
		t.resume(c.self.handle)
	} else {
		t.resume()
	}
	c.check(nil)
	return c.give(t.handle())
}

func (c call) newSequence(steps *lua.LFunction, owner *entity) *task {
	if len(c.sequences) >= maxSequences {
		c.fail("%d sequences are running already", maxSequences)
	}
	t := c.newTask("sequence", owner)
	t.sequence = &sequence{thread: c.vm.NewThread(steps)}
	c.sequences[t.thread] = t
	t.hurry, t.cleanUp = t.fastForward, t.release
	return t
}

// release lets go of a sequence's thread. One that is running goes on to its next wait.
func (t *task) release() {
	if !t.running {
		delete(t.m.sequences, t.thread)
		t.thread.Release()
	}
	if step := t.awaited; step != nil {
		step.waiters = slices.DeleteFunc(step.waiters, func(other *task) bool { return other == t })
		if t.awaited = nil; t.ownsStep {
			step.cancel()
		}
	}
}

func (t *task) resume(args ...lua.LValue) {
	if t.m.stage.Err() != nil {
		// The tick has failed elsewhere. This sequence is not at fault, and goes on when the game does.
		kept := slices.Clone(args)
		t.timer = t.owner.scene.After(t.owner.id, 0, func() { t.resume(kept...) })
		return
	}
	t.running = true
	ended, err := t.thread.Resume(args...)
	t.running = false
	t.m.stage.Fail(t.m.explain(err))
	if t.done {
		t.release()
	} else if ended || err != nil {
		t.finish()
		t.group.memberEnded(t)
	}
}

func (t *task) wake(step *task, results []lua.LValue) {
	if !t.done && !t.running && t.awaited == step {
		t.awaited = nil
		t.resume(results...)
	}
}

func (t *task) fastForward() {
	t.skipped = max(t.skipped, 1)
	switch step := t.awaited; {
	case step == nil || t.running:
	case step.done || !t.ownsStep && step.hurry == nil:
		t.wake(step, nil)
	default:
		step.skip()
	}
}

// current returns the sequence that is making the call, or nil.
func (c call) current() *task { return c.sequences[c.vm.Running(c.L)] }

func (c call) mustWait() *task {
	t := c.current()
	if t == nil {
		c.fail("only a sequence can wait; put this inside bound.sequence(function() ... end)")
	}
	c.check(c.vm.CanSuspend(c.L))
	return t
}

// stepOwner returns the owner for a step of a sequence, which may have despawned its own.
func (c call) stepOwner(t *task) *entity {
	if t.owner.gone {
		return call{Machine: c.Machine, L: c.L, function: c.function}.owner()
	}
	return t.owner
}

// await suspends the sequence t until a step ends.
func (c call) await(t, step *task, owned bool) int {
	if t.skipped > 0 && (owned || step.hurry != nil) {
		step.skip()
	}
	switch {
	case t.done && owned:
		step.cancel()
	case t.done:
	case t.skipped > maxSkippedWaits:
		c.fail("a sequence that never ends cannot be skipped; cancel it")
	case t.skipped > 0:
		t.skipped++
		c.check(nil)
		return 0
	case step.done:
		return 0
	default:
		t.awaited, t.ownsStep, step.waiters = step, owned, append(step.waiters, t)
	}
	return c.vm.Suspend(c.L)
}

func (c call) sleep(owner *entity, seconds float64) *task {
	step := c.newTask("wait", owner)
	step.timer = owner.scene.After(owner.id, seconds, func() { step.skip() })
	return step
}

func wait(c call) int {
	t := c.mustWait()
	if other, isTask := objectOf[*task](c.arg(1)); isTask {
		if other == t {
			c.fail("a sequence cannot wait for itself")
		}
		return c.await(t, other, false)
	}
	switch what := c.arg(1).(type) {
	case *lua.LNilType, lua.LNumber:
		return c.await(t, c.sleep(c.stepOwner(t), c.secondsOr(1, 0)), true)
	case *lua.LFunction:
		ready := func() bool { return lua.LVAsBool(c.call(what)) }
		if ready() {
			return 0
		}
		c.check(nil)
		step := c.poll("wait", c.stepOwner(t), ready)
		step.fn = what
		return c.await(t, step, true)
	}
	c.wrong(1, "seconds, a function or a task")
	return 0
}

func waitFor(c call) int {
	t, name := c.mustWait(), c.text(1)
	file, line := luavm.Where(c.L)
	c.checkHookName(name, "", file, func() int { return line })
	owner := c.stepOwner(t)
	var subject *entity
	if c.given(2) {
		// The wait ends with the entity, rather than last for ever.
		subject = c.entity(2)
		owner = subject
	}
	step := c.listenFor(name, owner)
	step.subject = subject
	return c.await(t, step, true)
}

func (c call) sideBySide(needed int) int {
	t := c.mustWait()
	var branches []*lua.LFunction
	for n := 1; n <= max(c.count(), 1); n++ {
		branches = append(branches, c.callback(n))
	}
	g := &group{step: c.newTask("group", c.stepOwner(t)), needed: needed}
	winner := 0
	g.step.cleanUp = func() {
		winner = slices.IndexFunc(g.members, func(member *task) bool { return member.done }) + 1
		for _, member := range g.members {
			member.cancel()
		}
	}
	g.step.hurry = func() {
		for _, member := range g.members {
			member.skip()
		}
	}
	for _, branch := range branches {
		if g.step.done || g.step.owner.gone {
			break
		}
		member := c.newSequence(branch, g.step.owner)
		member.group, member.skipped, g.members = g, t.skipped, append(g.members, member)
		member.resume()
	}
	c.check(nil)
	if g.step.done && !t.done {
		return c.give(luavm.Number(float64(winner)))
	}
	return c.await(t, g.step, true)
}

func (g *group) memberEnded(member *task) {
	if g == nil {
		return
	}
	if g.needed--; g.needed == 0 {
		g.step.finish(luavm.Number(float64(slices.Index(g.members, member) + 1)))
	}
}
