package systems

import (
	"maps"
	"slices"

	"github.com/bound-engine/bound/internal/fault"
)

// HasState returns an error unless some machine has a state.
func (l *Library) HasState(state string) error {
	var known []string
	for _, m := range l.machines {
		known = slices.AppendSeq(known, maps.Keys(m.states))
	}
	if slices.Contains(known, state) {
		return nil
	}
	return fault.Unknown("state", state, known)
}
