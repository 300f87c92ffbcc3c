package ecs

import (
	"fmt"
	"slices"

	"github.com/bound-engine/bound/internal/fault"
)

// Phase names a part of the tick.
type Phase string

// Schedule is named systems in named phases. Each system is a function of some context C.
type Schedule[C any] struct {
	// Observe, if set, is called as each system starts, and with "" after the last.
	Observe func(system string)

	phases  []Phase
	systems []system[C]
}

type system[C any] struct {
	name  string
	phase int
	run   func(C)
}

// NewSchedule returns a schedule with these phases, in this order.
func NewSchedule[C any](phases ...Phase) *Schedule[C] { return &Schedule[C]{phases: phases} }

// Add puts a system at the end of a phase.
func (s *Schedule[C]) Add(phase Phase, name string, run func(C)) error {
	rank := slices.Index(s.phases, phase)
	if rank < 0 {
		known := make([]string, len(s.phases))
		for i, p := range s.phases {
			known[i] = string(p)
		}
		return fault.Unknown("phase", string(phase), known)
	}
	at := len(s.systems)
	for at > 0 && s.systems[at-1].phase > rank {
		at--
	}
	return s.insert(at, system[C]{name, rank, run})
}

// AddBefore puts a system just before another.
func (s *Schedule[C]) AddBefore(other, name string, run func(C)) error {
	at := slices.Index(s.Names(), other)
	if at < 0 {
		return fault.Unknown("system", other, s.Names())
	}
	return s.insert(at, system[C]{name, s.systems[at].phase, run})
}

// A name need not be unique, so that a later release may add a system under one that a game uses.
func (s *Schedule[C]) insert(at int, added system[C]) error {
	if added.name == "" || added.run == nil {
		return fmt.Errorf("system %q needs a name and a function", added.name)
	}
	s.systems = slices.Insert(s.systems, at, added)
	return nil
}

// Names lists the systems in the order they run.
func (s *Schedule[C]) Names() []string {
	names := make([]string, len(s.systems))
	for i, system := range s.systems {
		names[i] = system.name
	}
	return names
}

// Run runs each system once, settling the world before the first and after each. It stops at the
// first error given to World.Fail.
func (s *Schedule[C]) Run(w *World, context C) error {
	err := w.Settle()
	for i := 0; i < len(s.systems) && err == nil; i++ {
		if s.Observe != nil {
			s.Observe(s.systems[i].name)
		}
		s.systems[i].run(context)
		err = w.Settle()
	}
	if s.Observe != nil {
		s.Observe("")
	}
	return err
}
