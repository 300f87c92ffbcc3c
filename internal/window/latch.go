package window

import "github.com/bound-engine/bound/input"

// mostWaiting bounds the presses of one action kept for ticks that are slow to come.
const mostWaiting = 3

// reading is the devices at one frame.
type reading struct {
	// Frame holds what was down at any time since the last reading, however briefly.
	input.Frame
	// fresh marks an action whose controls have all gone down since then, though it may have been held
	// then too.
	fresh [input.MaxPlayers][input.MaxActions]bool
}

// latch carries input from frames to ticks, which need not come in step. Each press reaches exactly
// one tick as a press.
type latch struct {
	held    input.Frame // at the last reading
	given   input.Frame // to the last tick
	ignored [input.MaxPlayers][input.MaxActions]bool
	waiting [input.MaxPlayers][input.MaxActions]struct{ presses, strength uint8 }
}

func (l *latch) record(r reading) {
	for player := range r.Strength {
		for action, strength := range r.Strength[player] {
			ignored := &l.ignored[player][action]
			if *ignored = *ignored && strength > 0 && !r.fresh[player][action]; *ignored {
				r.Strength[player][action] = 0
			} else if strength > 0 && (l.held.Strength[player][action] == 0 || r.fresh[player][action]) {
				waiting := &l.waiting[player][action]
				waiting.presses, waiting.strength = min(waiting.presses+1, mostWaiting), strength
			}
		}
	}
	l.held = r.Frame
}

// ignore is record for a frame whose keys are not meant for the game. Nor are they until let go, or the
// Escape that closes the console would open a pause menu.
func (l *latch) ignore(r reading) {
	*l = latch{held: input.Frame{PointerX: r.PointerX, PointerY: r.PointerY}, given: l.given}
	for player := range r.Strength {
		for action, strength := range r.Strength[player] {
			l.ignored[player][action] = strength > 0
		}
	}
}

// next returns the input of the next tick.
func (l *latch) next() input.Frame {
	frame := l.held
	for player := range frame.Strength {
		for action := range frame.Strength[player] {
			strength, waiting := &frame.Strength[player][action], &l.waiting[player][action]
			switch {
			case waiting.presses == 0:
			case l.given.Strength[player][action] > 0:
				*strength = 0 // the game must see it let go first
			default:
				waiting.presses--
				*strength = max(*strength, waiting.strength)
			}
		}
	}
	l.given = frame
	return frame
}
