// Package input is what players do, a tick at a time: named actions, the presses and releases
// between frames, and the text format of input files and replays. It knows nothing of devices.
//
// Players count from 1.
package input

import (
	"fmt"
	"regexp"
	"slices"
)

const (
	// MaxPlayers is the number of local players.
	MaxPlayers = 4
	// MaxActions is the most actions that a game can have, the default ones included.
	MaxActions = 32
)

// Action is something that a player can hold, as an index into a game's Actions.
type Action uint8

// The actions that every game has.
const (
	Left Action = iota
	Right
	Up
	Down
	Jump
	Dash
	Fire
)

var actionName = regexp.MustCompile(`^[a-z][a-z0-9_]{0,39}$`)

// Actions is the ordered names of a game's actions: the default ones, then the game's own.
type Actions struct{ names []string }

// NewActions returns the default actions followed by extra. A name is made of lower-case letters,
// digits and underscores, and starts with a letter.
func NewActions(extra ...string) (*Actions, error) {
	names := []string{"left", "right", "up", "down", "jump", "dash", "fire"}
	for _, name := range extra {
		switch {
		case !actionName.MatchString(name):
			return nil, fmt.Errorf("%.60q cannot name an action; use up to 40 lower-case letters, digits and underscores, starting with a letter", name)
		case name == "pointer" || name == "tilt":
			return nil, fmt.Errorf("%q is reserved in input files; give the action another name", name)
		case slices.Contains(names, name):
			return nil, fmt.Errorf("there is already an action named %q", name)
		case len(names) == MaxActions:
			return nil, fmt.Errorf("%q is one action too many; a game can have %d, the default ones included", name, MaxActions)
		}
		names = append(names, name)
	}
	return &Actions{names}, nil
}

// Find returns the action with a name. It does not allocate.
func (a *Actions) Find(name string) (Action, bool) {
	index := slices.Index(a.names, name)
	return Action(max(index, 0)), index >= 0
}

// Names returns a copy of the names, indexed by Action.
func (a *Actions) Names() []string { return slices.Clone(a.names) }
