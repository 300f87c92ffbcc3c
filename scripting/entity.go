package scripting

import (
	"fmt"
	"slices"
	"strings"
	"unsafe"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// entity is an entity as Lua has it. There is one for each, so they compare with == and can be keys.
type entity struct {
	m      *Machine
	scene  *scene
	id     ecs.Entity
	handle *lua.LUserData
	prefab *prefabDef
	own    *lua.LTable      // the script's fields; nil until there is one
	views  []*lua.LUserData // by kind of component
	tasks  []*task
	given  value.Value // by the top level that spawned it
	label  string      // set once it is gone

	begun, listed, gone, ownTick bool
}

// member is a name that every entity knows: a field such as x, a component or a method.
type member struct {
	kind   *schema.Component
	field  *schema.Field
	method lua.LValue
}

func (m *Machine) installMembers() {
	m.members = map[string]*member{}
	for name, method := range bindMethods[*entity](m, "entity", entityMethods()) {
		m.members[name] = &member{method: method}
	}
	prefabs := m.stage.Library.Prefabs
	for _, name := range schema.Names(prefabs.Kinds) {
		m.members[name] = &member{kind: prefabs.Kinds.Named(name)}
	}
	for _, name := range prefabs.IntrinsicNames() {
		kind, field := prefabs.Intrinsic(name)
		m.members[name] = &member{kind: kind, field: field}
	}
}

func (s *scene) known(id ecs.Entity) *entity {
	if i := id.Index(); i < len(s.entities) && s.entities[i] != nil && s.entities[i].id == id {
		return s.entities[i]
	}
	return nil
}

// entity returns the entity for a handle, or nil if it is gone.
func (m *Machine) entity(s *scene, id ecs.Entity) *entity {
	if e := s.known(id); e != nil && !e.gone {
		return e
	}
	if !s.World.Alive(id) {
		return nil
	}
	if missing := id.Index() + 1 - len(s.entities); missing > 0 {
		s.entities = append(s.entities, make([]*entity, missing)...)
	}
	e := &entity{m: m, scene: s, id: id}
	if identity := ecs.Get[components.Identity](s.World, id); identity != nil {
		e.prefab = m.prefabs[identity.Prefab]
	}
	e.handle, s.entities[id.Index()] = m.vm.NewObject(e), e
	return e
}

// handle returns an entity as a Lua value, which is nil if it is gone.
func (m *Machine) handle(s *scene, id ecs.Entity) lua.LValue {
	if e := m.entity(s, id); e != nil {
		return e.handle
	}
	return lua.LNil
}

func (e *entity) String() string {
	if e.gone && strings.HasPrefix(e.label, "entity ") {
		return "despawned " + e.label
	} else if e.gone {
		return "a despawned entity"
	}
	if label := e.scene.Describe(e.id); label[0] == '"' {
		return "entity " + label
	}
	return "an unnamed entity"
}

func (e *entity) mustLive(L *lua.LState) {
	if e.gone {
		luavm.Raise(L, fmt.Errorf("%s was despawned and cannot be used; check entity.alive first", e.label))
	}
}

// Get reads entity.key.
func (e *entity) Get(L *lua.LState, key string) lua.LValue {
	known := e.m.members[key]
	switch {
	case key == "alive":
		return lua.LBool(!e.gone)
	case e.gone && key == "despawn":
		return known.method
	case e.gone:
		e.mustLive(L)
	case known == nil || known.method != nil:
	case known.field != nil:
		return e.read(known.kind, known.field, e.scene.store.Add(known.kind, e.id), "")
	default:
		if view := e.view(known.kind); view != lua.LNil {
			return view
		}
		e.m.missed = miss{e, key}
		return lua.LNil
	}
	if front := e.front(key); front != nil {
		return front.Get(L, key)
	}
	if states := e.states(key); states != nil {
		return lua.LString(states.Current)
	}
	// A script's own field hides a method, so that a later release can add methods.
	if v := e.field(key); v != lua.LNil {
		return v
	}
	if known != nil {
		return known.method
	}
	e.m.missed = miss{e, key}
	return lua.LNil
}

// Set writes entity.key.
func (e *entity) Set(L *lua.LState, key string, v lua.LValue) {
	e.mustLive(L)
	var err error
	switch known := e.m.members[key]; {
	case known != nil && known.field != nil:
		err = e.write(known.kind.Type, known.field, e.scene.store.Add(known.kind, e.id), v, "entity")
		if name, isText := v.(lua.LString); isText && err == nil {
			err = e.renamed(key, string(name))
		}
	case known != nil && known.kind != nil:
		err = e.setComponent(L, key, v)
	case key == "alive":
		err = fmt.Errorf("entity.alive is read-only; use entity:despawn()")
	case e.front(key) != nil:
		e.front(key).Set(L, key, v)
	case e.states(key) != nil:
		if err = e.scene.Driver().SetState(e.id, v.String()); err == nil {
			err = e.m.stage.Err()
		}
	default:
		if err = e.m.mistakenComponent(key, v); err == nil {
			e.checkNewField(L, key)
			e.setField(key, v)
		}
	}
	if err != nil {
		e.m.raise(L, err)
	}
}

func (e *entity) renamed(key, name string) (err error) {
	if key == "name" {
		e.scene.Driver().Renamed(name)
	} else if key == "layer" && e.scene.Source != nil {
		_, err = e.scene.NeedLayer(name)
	}
	return err
}

// front returns the component whose fields the camera shows as its own, if key is one of them.
func (e *entity) front(key string) *view {
	if e.id != e.scene.Camera {
		return nil
	}
	camera, _ := objectOf[*view](e.view(e.m.builtIn("Camera")))
	if camera == nil || camera.shape.Field(key) == nil {
		return nil
	}
	return camera
}

// builtIn finds a component by its Go name, which a game cannot take from it.
func (m *Machine) builtIn(goName string) *schema.Component {
	all := m.stage.Library.Prefabs.Kinds.All()
	return all[slices.IndexFunc(all, func(c *schema.Component) bool { return c.Type != nil && c.Type.Go.Name() == goName })]
}

// states returns e's machine when key is "state". On other entities that is a field like any other.
func (e *entity) states(key string) *components.States {
	if key != "state" {
		return nil
	}
	return ecs.Get[components.States](e.scene.World, e.id)
}

// field returns the script's own value, or else its prefab's.
func (e *entity) field(key string) lua.LValue {
	if e.own != nil {
		if v := e.own.RawGetString(key); v != lua.LNil {
			return v
		}
	}
	v := e.prefab.field(key)
	if shared, isTable := v.(*lua.LTable); isTable {
		v = e.m.copyTable(shared, map[*lua.LTable]*lua.LTable{})
		e.setField(key, v)
	}
	return v
}

func (e *entity) setField(key string, v lua.LValue) {
	if e.own == nil {
		e.own = e.m.vm.State().CreateTable(0, 2)
	}
	luavm.Put(e.own, lua.LString(key), v)
	if _, isHook := v.(*lua.LFunction); isHook {
		e.ownTick = e.ownTick || key == "on_tick"
		e.list()
	}
}

func (e *entity) list() {
	if !e.listed {
		e.listed, e.scene.scripted = true, append(e.scene.scripted, e)
	}
}

func (e *entity) tickHook() lua.LValue {
	if e.ownTick {
		return e.hook("on_tick")
	}
	return e.prefab.tickHook(e.m.stage.Ticks)
}

// hook returns the function that e has under a key, or nil.
func (e *entity) hook(key string) lua.LValue {
	if v := e.field(key); v.Type() == lua.LTFunction {
		return v
	}
	return lua.LNil
}

func (e *entity) setComponent(L *lua.LState, name string, v lua.LValue) error {
	outline := e.m.outlineAt(L)
	data := value.Table(value.Member{Name: name, Value: outline.convert(v, name, 0, e.scene)})
	prefabs := e.m.stage.Library.Prefabs
	_, err := prefabs.Apply(e.scene.World, e.id, data)
	if err = outline.locate(err); err != nil {
		return err
	}
	if slices.Contains([]string{"body", "solid", "joint", "rope", "bridge", "gun"}, name) {
		e.scene.Driver().NoteOrigin(e.id, func() (string, int) { return outline.file, outline.line })
	}
	return prefabs.Resolve(e.scene.World, e.id, e.scene.Driver().Need)
}

func entityBits(id ecs.Entity) uint64 { return *(*uint64)(unsafe.Pointer(&id)) }
