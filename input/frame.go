package input

const fullStrength = 255

// Frame is all the input of one tick. The zero Frame holds nothing.
type Frame struct {
	// Strength runs from 0, released, to 255, fully held. Player 1 is at index 0.
	Strength [MaxPlayers][MaxActions]uint8
	// PointerX and PointerY are in the pixels of the game's screen.
	PointerX, PointerY int16
}

// Hold holds a player's actions fully. It ignores a player or an action that is out of range.
func (f *Frame) Hold(player int, actions ...Action) {
	for _, a := range actions {
		if inRange(player, a) {
			f.Strength[player-1][a] = fullStrength
		}
	}
}

func inRange(player int, a Action) bool {
	return player >= 1 && player <= MaxPlayers && a < MaxActions
}
