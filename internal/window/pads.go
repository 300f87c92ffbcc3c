package window

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/config"
)

const (
	deadZone = 0.25
	fullTilt = 0.9 // worn sticks never reach 1
	// straight is the sine of the angle within which a stick counts as along an axis.
	straight = 0.38
)

// seats is which pad each player has.
type seats [input.MaxPlayers]struct {
	pad   ebiten.GamepadID
	taken bool
}

// assign gives a new pad the first free seat. Unplugging one moves nobody else.
func (s *seats) assign(plugged []ebiten.GamepadID) {
	for i := range s {
		s[i].taken = s[i].taken && slices.Contains(plugged, s[i].pad)
	}
	for _, pad := range plugged {
		free, seated := -1, false
		for i := len(s) - 1; i >= 0; i-- {
			if !s[i].taken {
				free = i
			}
			seated = seated || s[i].taken && s[i].pad == pad
		}
		if !seated && free >= 0 {
			s[free].pad, s[free].taken = pad, true
		}
	}
}

func padAmount(pad ebiten.GamepadID, c control) float64 {
	standard := ebiten.IsStandardGamepadLayoutAvailable(pad)
	if c.Device == config.PadButton {
		if standard {
			return live(ebiten.StandardGamepadButtonValue(pad, ebiten.StandardGamepadButton(c.code)))
		}
		if ebiten.IsGamepadButtonPressed(pad, ebiten.GamepadButton(c.code)) {
			return 1
		}
		return 0
	}
	// An unknown pad has its first stick where all do, but its further axes may be triggers, at rest at -1.
	along, across := 0.0, 0.0
	if standard {
		along = ebiten.StandardGamepadAxisValue(pad, ebiten.StandardGamepadAxis(c.code))
		across = ebiten.StandardGamepadAxisValue(pad, ebiten.StandardGamepadAxis(c.code^1))
	} else if c.code < 2 {
		along, across = ebiten.GamepadAxisValue(pad, c.code), ebiten.GamepadAxisValue(pad, c.code^1)
	}
	return tilt(along*float64(c.Sign), across)
}

// tilt returns how far a stick holds one direction. Running right does not also hold down, and a
// diagonal holds both fully.
func tilt(along, across float64) float64 {
	length := math.Hypot(along, across)
	if along <= length*straight {
		return 0
	}
	return live(length) * along / max(along, math.Abs(across))
}

func live(amount float64) float64 { return geom.Clamp((amount-deadZone)/(fullTilt-deadZone), 0, 1) }
