// Package scripting is the Lua machine of a game and its `bound` API. A game uses it from Lua: the Go
// names here are for Bound's own packages, and are no part of the API.
package scripting

import (
	"io"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/font"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/systems"
)

// MainFile is the script that a game starts with.
const MainFile = "main.lua"

// Machine runs the scripts of one stage.
type Machine struct {
	// GoEmits says that a Go program may send events that no script mentions.
	GoEmits bool

	stage *stage.Stage
	vm    *luavm.VM

	members   map[string]*member
	taskCalls map[string]lua.LValue
	scenes    map[*systems.Scene]*scene
	prefabs   map[string]*prefabDef
	hooks     map[string][]*task
	sequences map[*luavm.Thread]*task
	// stateFunctions are those of states and scenes, one for each place in the source.
	stateFunctions map[*lua.FunctionProto]*lua.LFunction
	tasks          int
	checkedNames   map[checkedName]bool // that have been checked for slips
	endedHooks     map[string]int       // how many in each list of hooks

	sources    map[string]string // as they were loaded
	effects    map[string]effects
	loading    bool // a file's top level may be running
	reloading  *reload
	textLevels map[*stage.Scene]*textLevel
	startLevel string
	missed     miss
	lastCalled *lua.LFunction
	checking   *Findings
	testing    *testRun

	font     *font.Font // made when first needed, as is stepLoop
	stepLoop *lua.LFunction
}

// scene is what scripts keep about one scene.
type scene struct {
	*stage.Scene
	store    schema.Store[ecs.Entity]
	entities []*entity // by index, made when first needed
	scripted []*entity // those that may have hooks, oldest first
	polled   []*task
	level    *lua.LUserData
	story
}

// New gives a stage a Lua machine. Call it after the game's components are registered, and before
// the stage is opened.
func New(s *stage.Stage, output io.Writer) (*Machine, error) {
	m := &Machine{
		stage: s, scenes: map[*systems.Scene]*scene{}, prefabs: map[string]*prefabDef{}, hooks: map[string][]*task{},
		sequences: map[*luavm.Thread]*task{}, sources: map[string]string{}, effects: map[string]effects{},
		stateFunctions: map[*lua.FunctionProto]*lua.LFunction{},
		checkedNames:   map[checkedName]bool{},
		endedHooks:     map[string]int{},
		textLevels:     map[*stage.Scene]*textLevel{}, startLevel: s.FirstLevel,
	}
	var err error
	m.vm, err = luavm.New(luavm.Options{
		Print: output, Random: &s.Random, ReadFile: m.read, Held: holdings{m},
		Modules: func() []string { return s.Assets.List(".lua") },
	})
	if err != nil {
		return nil, err
	}
	m.install()
	m.listen()
	m.acceptStepNames()
	return m, s.Library.Schedule.AddBefore("tweens", "scripts", m.runScripts)
}

func (m *Machine) read(file string) (string, error) {
	source, err := m.stage.Assets.ReadText(file)
	if err == nil {
		m.sources[file] = source
	}
	return source, err
}

// Run runs a script, such as main.lua.
func (m *Machine) Run(file string) error {
	m.vm.Refill()
	m.loading = true
	defer func() { m.loading = false }()
	return m.stage.Do(func() error { return m.explain(m.vm.Run(file)) })
}

// Eval runs a line typed at the console, and returns its results as text.
func (m *Machine) Eval(line string) (result string, err error) {
	m.vm.Refill()
	err = m.stage.Do(func() (err error) {
		result, err = m.vm.Eval(line)
		return m.explain(err)
	})
	return result, err
}

// Refill gives scripts the steps for one more tick.
func (m *Machine) Refill() {
	m.vm.Refill()
	m.lastCalled = nil
}

// Place locates an error that the engine found, such as states that never settle, at the script
// function that ran last in the tick.
func (m *Machine) Place(err error) error {
	if fn := m.lastCalled; err != nil && fn != nil && fn.Proto != nil && len(fault.Split(err)) == 1 {
		return fault.Locate(err, fn.Proto.SourceName, fn.Proto.LineDefined)
	}
	return err
}

// call runs a script's function, unless the tick has failed already. An error fails the tick.
func (m *Machine) call(fn lua.LValue, args ...lua.LValue) lua.LValue {
	if m.stage.Err() != nil {
		return lua.LNil
	}
	result, err := m.vm.Call(fn, args...)
	if err != nil {
		m.stage.Fail(m.explain(err))
		return lua.LNil
	}
	return result
}

func (m *Machine) top() *scene { return m.scenes[m.stage.Top().Scene] }

func (m *Machine) openScene(opened *stage.Scene) {
	s := &scene{Scene: opened, store: opened.World.Untyped(engine.Key{})}
	s.level = m.vm.NewObject(levelView{s})
	m.scenes[opened.Scene] = s
	opened.Driver().OnSpawn(func(e ecs.Entity) { m.begin(s, e) })
	opened.World.OnDespawn(func(e ecs.Entity) { m.end(s, e) })
	m.relayEvents(s)
	m.relayBullets(s)
	m.relayCues(s)
}

func (m *Machine) closeScene(closed *stage.Scene) {
	// The camera alone is left, and scripts may still hold it.
	closed.World.Despawn(closed.Camera)
	delete(m.scenes, closed.Scene)
	delete(m.textLevels, closed)
}

// runScripts is the system that runs each entity's on_tick, and whatever waits on a condition.
func (m *Machine) runScripts(inner *systems.Scene) {
	s := m.scenes[inner]
	living := s.scripted[:0]
	for _, e := range s.scripted {
		if !e.gone {
			living = append(living, e)
		}
	}
	clear(s.scripted[len(living):])
	s.scripted = living
	for _, e := range living {
		if hook := e.tickHook(); hook != lua.LNil && !e.gone {
			m.call(hook, e.handle)
		}
	}
	s.poll()
}
