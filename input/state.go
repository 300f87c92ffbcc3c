package input

import "github.com/bound-engine/bound/geom"

// State turns a sequence of frames into what is held, pressed and released. The zero State holds
// nothing, and no method allocates. A player or an action that is out of range reads as untouched.
type State struct {
	frame   Frame
	down    actionSet // in the last frame, deferred or not
	shown   edges
	pending edges
}

// actionSet has a bit for each action of each player.
type actionSet [MaxPlayers]uint32

func (s *actionSet) has(player int, a Action) bool {
	return inRange(player, a) && s[player-1]>>a&1 != 0
}

type edges struct{ pressed, released actionSet }

// Advance takes one tick's input.
func (s *State) Advance(f Frame) {
	s.Defer(f)
	s.frame, s.shown, s.pending = f, s.pending, edges{}
}

// Defer takes the input of a tick in which the world is frozen. Its presses and releases show up
// once, at the next Advance. Until then nothing is pressed or released, and what was held stays so.
func (s *State) Defer(f Frame) {
	s.shown = edges{}
	for p := range f.Strength {
		var down uint32
		for a, strength := range &f.Strength[p] {
			if strength > 0 {
				down |= 1 << a
			}
		}
		s.pending.pressed[p] |= down &^ s.down[p]
		s.pending.released[p] |= s.down[p] &^ down
		s.down[p] = down
	}
}

// Held reports whether an action is held, however lightly.
func (s *State) Held(player int, a Action) bool { return s.strength(player, a) > 0 }

// Pressed reports whether an action began in this tick.
func (s *State) Pressed(player int, a Action) bool { return s.shown.pressed.has(player, a) }

// Released reports whether an action ended in this tick.
func (s *State) Released(player int, a Action) bool { return s.shown.released.has(player, a) }

// Strength returns how far an action is held, from 0 to 1.
func (s *State) Strength(player int, a Action) float64 {
	return float64(s.strength(player, a)) / fullStrength
}

// Axis returns the strength of positive less that of negative, from -1 to 1.
func (s *State) Axis(player int, negative, positive Action) float64 {
	return float64(s.strength(player, positive)-s.strength(player, negative)) / fullStrength
}

// Pointer returns the position of the mouse in the pixels of the game's screen.
func (s *State) Pointer() geom.Vec {
	return geom.V(float64(s.frame.PointerX), float64(s.frame.PointerY))
}

func (s *State) strength(player int, a Action) int {
	if !inRange(player, a) {
		return 0
	}
	return int(s.frame.Strength[player-1][a])
}
