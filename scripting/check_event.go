package scripting

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/levels"
)

// acceptStepNames leaves the entities and prefabs that steps name to CheckEvents: when a step is read, they
// may not exist yet.
func (m *Machine) acceptStepNames() {
	for _, kind := range []string{"entity", "prefab"} {
		m.stage.Assets.CheckNames(kind, func(string) error { return nil })
	}
}

// lacking reports a step that is without the field that its action needs.
func lacking(step components.Step) error {
	action, field, given := cmp.Or(step.Action, components.StepSay), "name", step.Name
	switch action {
	case components.StepSay:
		field, given = "text", step.Text
	case components.StepSpawn:
		field, given = "prefab", step.Prefab
	case components.StepGoTo:
		field, given = "level", step.Level
	case components.StepMove, components.StepPan, components.StepWait:
		return nil
	}
	if known := action.Choices(); !slices.Contains(known, string(action)) {
		return fault.Unknown("action", string(action), known)
	} else if given == "" {
		return fmt.Errorf("%s needs a %s", action, field)
	}
	return nil
}

func (m *Machine) needPrefab(name string) error {
	if prefabs := m.stage.Library.Prefabs; prefabs.Named(name) == nil {
		return fault.Unknown("prefab", name, prefabs.Names())
	}
	return nil
}

// calledBy returns the function that a step calls: the entity's own, or else a global one.
func (m *Machine) calledBy(e *entity, name string) (lua.LValue, error) {
	globals := m.vm.State().G.Global
	for _, found := range []lua.LValue{e.hook(name), globals.RawGetString(name)} {
		if found.Type() == lua.LTFunction {
			return found, nil
		}
	}
	var known []string
	luavm.Each(globals, func(key, v lua.LValue) {
		if fn, ok := v.(*lua.LFunction); ok && !fn.IsG {
			known = append(known, key.String())
		}
	})
	if near := fault.Nearest(name, known); near != "" {
		return nil, fault.Unknown("function", name, []string{near})
	}
	return nil, fmt.Errorf("there is no function %.60q; define it without `local`, or in the entity's prefab", name)
}

// levelMentions counts how often the game's own levels have a name in quotes.
func (m *Machine) levelMentions(name string) (count int) {
	for _, file := range m.stage.Assets.LevelFiles() {
		if strings.HasSuffix(file, ".json") {
			count += strings.Count(m.sourceOf(file), `"`+name+`"`)
		}
	}
	return count
}

// CheckEvents reports the steps in a level that cannot work, and warns of names that nothing else has.
func (m *Machine) CheckEvents(level *levels.Level) error {
	var problems []error
	prefabs, scratch := m.stage.Library.Prefabs, ecs.NewWorld(m.stage.Library.Registry)
	names := append(namesIn(level), prefabs.Names()...)
	for _, layer := range level.Layers {
		for _, record := range layer.Entities {
			e, err := prefabs.Create(scratch, record.Prefab)
			if err == nil {
				_, err = prefabs.Apply(scratch, e, record.Values)
			}
			// CheckLevel reports a faulty entity.
			if event := ecs.Get[components.Event](scratch, e); event != nil && err == nil {
				c := eventCheck{m, level.File, record.Line, names, &entity{m: m, prefab: m.prefabs[record.Prefab]}}
				touchable := ecs.Get[components.Trigger](scratch, e) != nil || ecs.Get[components.Character](scratch, e) != nil ||
					ecs.Get[components.Exit](scratch, e) != nil || ecs.Get[components.Checkpoint](scratch, e) != nil
				problems = append(problems, c.cue(event, touchable))
				written, _ := record.Values.Get("event")
				written, _ = written.Get("steps")
				for i, step := range event.Steps {
					if i < len(written.Items) {
						c.line = written.Items[i].Line
					}
					if err := c.step(step); err != nil {
						problems = append(problems, fault.At(c.file, c.line, "step %d of the event: %v", i+1, err))
					}
				}
			}
			scratch.Despawn(e)
			_ = scratch.Settle() // nothing runs in it
		}
	}
	return errors.Join(problems...)
}

func namesIn(level *levels.Level) (names []string) {
	for _, layer := range level.Layers {
		for _, e := range layer.Entities {
			names = append(names, e.Name, e.Prefab)
		}
	}
	return slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(names))), func(name string) bool { return name == "" })
}

// eventCheck is the check of one entity's event.
type eventCheck struct {
	*Machine
	file  string
	line  int
	names []string // of the level's entities, and of prefabs
	self  *entity
}

func (c eventCheck) cue(event *components.Event, touchable bool) error {
	switch {
	case event.When == components.OnTouch && !touchable:
		return fault.At(c.file, c.line, `the event starts on a touch, but nothing can touch its entity; add a trigger, or change "when"`)
	case event.When == components.OnEvent && event.On == "":
		return fault.At(c.file, c.line, `the event needs the name of the one that starts it, in "on"`)
	case event.When == components.OnEvent:
		c.warnIfAlone("event", event.On)
	}
	return nil
}

func (c eventCheck) step(step components.Step) error {
	if err := lacking(step); err != nil {
		return err
	}
	switch step.Action {
	case components.StepMove:
		return cmp.Or(c.named(step.Who), c.named(step.To))
	case components.StepPan:
		return c.named(step.To)
	case components.StepSpawn:
		return cmp.Or(c.needPrefab(step.Prefab), c.named(step.To))
	case components.StepSetFlag, components.StepAddFlag, components.StepTestFlag:
		c.warnIfAlone("flag", step.Name)
	case components.StepSend:
		c.warnIfAlone("event", step.Name)
	case components.StepCall:
		_, err := c.calledBy(c.self, step.Name)
		return err
	case components.StepGoTo:
		if next, err := c.stage.Assets.Level(step.Level); err == nil && step.Entrance != "" && !slices.Contains(namesIn(next), step.Entrance) {
			return fmt.Errorf("level %q has no entrance %q; %s", step.Level, step.Entrance, fault.Hint(step.Entrance, namesIn(next)))
		}
	}
	return nil
}

func (c eventCheck) named(name string) error {
	if name == "" || slices.Contains(c.names, name) || strings.Contains(c.allSources(), `name="`+name+`"`) {
		return nil
	}
	return fault.Unknown("entity", name, c.names)
}

// warnIfAlone warns of a flag or an event that is named only once in the game, and so is likely a slip.
func (c eventCheck) warnIfAlone(kind, name string) {
	scripts := c.allSources()
	if !c.GoEmits && c.levelMentions(name)+strings.Count(scripts, `"`+name+`"`)+strings.Count(scripts, "on_"+name) < 2 {
		c.stage.Warn(fault.At(c.file, c.line, "no script or other step uses the %s %.60q; check its spelling", kind, name))
	}
}
