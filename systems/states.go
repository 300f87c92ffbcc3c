package systems

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
)

// maxStateChanges is how many changes in one tick count as a cycle that will never settle.
const maxStateChanges = 64

// State is one state of a machine. Any of its functions may be nil.
//
// Each tick the current state's transitions are tried in order, before its Tick. The first that
// holds runs End, then the target's Begin, and the target's transitions are tried in turn. Only the
// state where this settles gets Tick. End also runs when the entity is despawned.
type State struct {
	Name             string
	Begin, Tick, End func(*Scene, ecs.Entity)
	Transitions      []Transition
}

// Transition leads to another state when its condition holds.
type Transition struct {
	When func(*Scene, ecs.Entity) bool
	To   string
}

type machine struct {
	start  string
	states map[string]*State
}

// AddMachine defines a state machine, or replaces one. It starts in its first state.
func (l *Library) AddMachine(name string, states ...State) error {
	if len(states) == 0 {
		return fmt.Errorf("state machine %q has no states", name)
	}
	m := &machine{start: states[0].Name, states: map[string]*State{}}
	for _, state := range states {
		if state.Name == "" || m.states[state.Name] != nil {
			return fmt.Errorf("state machine %q: each state needs a name of its own, and %q is not one", name, state.Name)
		}
		m.states[state.Name] = &state
	}
	for _, state := range states {
		for _, transition := range state.Transitions {
			if m.states[transition.To] == nil {
				return fmt.Errorf("state %q leads to an %w", state.Name, m.unknown(transition.To))
			}
			if transition.When == nil {
				return fmt.Errorf("the transition from state %q to %q has no condition", state.Name, transition.To)
			}
		}
	}
	l.machines[name] = m
	return nil
}

// CheckState reports whether a machine exists and has a state; any, for "".
func (l *Library) CheckState(machineName, state string) error {
	m := l.machines[machineName]
	if m == nil {
		return fault.Unknown("state machine", machineName, slices.Collect(maps.Keys(l.machines)))
	}
	if state != "" && m.states[state] == nil {
		return m.unknown(state)
	}
	return nil
}

func (m *machine) unknown(state string) error {
	return fault.Unknown("state", state, slices.Collect(maps.Keys(m.states)))
}

// stateChanges is the changes under way, which a state's own functions can start more of.
type stateChanges struct {
	trail  []stateStep // the states entered since the outermost change began
	ending []stateStep // the entities whose End is running, with where they will go
}

type stateStep struct {
	entity ecs.Entity
	state  string
}

func runStates(s *Scene) {
	ecs.Each(s.World, func(e ecs.Entity, states *components.States) {
		defer s.states.forget(len(s.states.trail))
		for state := s.currentState(e, states); state != nil; state = s.currentState(e, states) {
			switch target, leaves := s.firstTransition(e, states, state); {
			case ecs.Get[components.States](s.World, e) == nil:
				return
			case states.Current != state.Name: // a condition has set the state itself
				if !s.noteChange(e, states.Current) {
					return
				}
			case leaves:
				if !s.changeState(e, states, target) {
					return
				}
			default:
				states.Ticks++
				states.Time = float64(states.Ticks) / TickRate
				if state.Tick != nil {
					state.Tick(s, e)
				}
				return
			}
		}
	})
}

func (c *stateChanges) forget(from int) { c.trail = c.trail[:from] }

func (s *Scene) firstTransition(e ecs.Entity, states *components.States, state *State) (target string, leaves bool) {
	for _, transition := range state.Transitions {
		if transition.When(s, e) {
			return transition.To, true
		}
		if !s.World.Alive(e) || states.Current != state.Name {
			break
		}
	}
	return "", false
}

// currentState returns the state that e is in, first starting its machine if need be.
func (s *Scene) currentState(e ecs.Entity, states *components.States) *State {
	m := s.library.machines[states.Machine]
	if m != nil && m.states[states.Current] != nil {
		return m.states[states.Current]
	}
	if err := s.library.CheckState(states.Machine, states.Start); err != nil {
		s.World.Fail(fmt.Errorf("%s: %w", s.Describe(e), err))
		return nil
	}
	defer s.states.forget(len(s.states.trail))
	if !s.changeState(e, states, cmp.Or(states.Start, m.start)) {
		return nil
	}
	return m.states[states.Current]
}

// SetState runs the End of e's state and the Begin of another, or of the same again. Called from an
// End, it changes where that state leads.
func (s *Scene) SetState(e ecs.Entity, state string) {
	if err := (Driver{s}).SetState(e, state); err != nil {
		s.World.Fail(err)
	}
}

// SetState is Scene.SetState, returning its error.
func (d Driver) SetState(e ecs.Entity, state string) error {
	s := d.scene
	states := ecs.Get[components.States](s.World, e)
	if states == nil {
		return fmt.Errorf("%s has no state machine", s.Describe(e))
	}
	if err := s.library.CheckState(states.Machine, cmp.Or(state, " ")); err != nil {
		return err
	}
	if i := s.states.endingIndex(e); i >= 0 {
		s.states.ending[i].state = state
		return nil
	}
	defer s.states.forget(len(s.states.trail))
	s.changeState(e, states, state)
	return nil
}

func (c *stateChanges) endingIndex(e ecs.Entity) int {
	return slices.IndexFunc(c.ending, func(step stateStep) bool { return step.entity == e })
}

// noteChange adds to the trail, and fails once that is too long ever to settle.
func (s *Scene) noteChange(e ecs.Entity, target string) bool {
	if s.states.trail = append(s.states.trail, stateStep{e, target}); len(s.states.trail) > maxStateChanges {
		s.World.Fail(fmt.Errorf("the states of %s never settle: %s", s.Describe(e), s.states.cycle(e)))
		return false
	}
	return true
}

// changeState reports whether the machine can go on afterwards.
func (s *Scene) changeState(e ecs.Entity, states *components.States, target string) bool {
	if !s.noteChange(e, target) {
		return false
	}
	target = s.runEnd(e, states, target)
	m := s.library.machines[states.Machine]
	if ecs.Get[components.States](s.World, e) == nil || m == nil || m.states[target] == nil {
		return false
	}
	states.Current, states.Ticks, states.Time = target, 0, 0
	if begin := m.states[target].Begin; begin != nil {
		begin(s, e)
	}
	return ecs.Get[components.States](s.World, e) != nil
}

// runEnd returns the target, which End may have changed.
func (s *Scene) runEnd(e ecs.Entity, states *components.States, target string) string {
	m := s.library.machines[states.Machine]
	if m == nil || m.states[states.Current] == nil || m.states[states.Current].End == nil {
		return target
	}
	depth := len(s.states.ending)
	s.states.ending = append(s.states.ending, stateStep{e, target})
	defer func() { s.states.ending = s.states.ending[:depth] }()
	m.states[states.Current].End(s, e)
	return s.states.ending[depth].state
}

func (s *Scene) endState(e ecs.Entity) {
	if states := ecs.Get[components.States](s.World, e); states != nil && s.states.endingIndex(e) < 0 {
		s.runEnd(e, states, "")
	}
}

// cycle spells out the last time round.
func (c *stateChanges) cycle(e ecs.Entity) string {
	var names []string
	for _, step := range slices.Backward(c.trail) {
		if step.entity == e {
			if names = append(names, step.state); len(names) > 1 && step.state == names[0] {
				break
			}
		}
	}
	slices.Reverse(names)
	return strings.Join(names, " -> ")
}
