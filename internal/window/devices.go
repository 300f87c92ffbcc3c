package window

import (
	"math"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/config"
)

// devices reads the keyboard, the mouse and the pads as actions.
type devices struct {
	bindings [input.MaxPlayers][]config.Binding
	controls []control
	pads     seats
	plugged  []ebiten.GamepadID
}

// control is a binding with its name looked up.
type control struct {
	config.Binding
	player int
	code   int // Ebitengine's number for the key, button or axis
}

func (d *devices) bind(bindings *[input.MaxPlayers][]config.Binding) {
	if slices.EqualFunc(d.bindings[:], bindings[:], slices.Equal) {
		return
	}
	d.controls = d.controls[:0]
	for player, own := range bindings {
		d.bindings[player] = slices.Clone(own)
		for _, binding := range own {
			for _, code := range codes(binding) {
				d.controls = append(d.controls, control{binding, player, code})
			}
		}
	}
}

func codes(binding config.Binding) []int {
	var names []string
	switch binding.Device {
	case config.Key:
		return keyCodes(binding.Name)
	case config.Mouse:
		names = config.MouseNames()
	case config.PadButton:
		names = config.PadButtonNames()
	case config.PadAxis:
		names = config.PadAxisNames()
	}
	if code := slices.Index(names, binding.Name); code >= 0 {
		return []int{code}
	}
	return nil
}

func keyCodes(name string) []int {
	switch name {
	case "shift", "control", "alt", "meta": // Ebitengine reports presses only of each side
		return append(keyCodes(name+"_left"), keyCodes(name+"_right")...)
	}
	var key ebiten.Key
	if key.UnmarshalText([]byte(strings.ReplaceAll(name, "_", ""))) != nil {
		return nil
	}
	return []int{int(key)}
}

func (d *devices) read() reading {
	d.plugged = ebiten.AppendGamepadIDs(d.plugged[:0])
	d.pads.assign(d.plugged)
	var r reading
	for _, c := range d.controls {
		if amount, fresh := d.state(c); amount > 0 {
			strength := &r.Strength[c.player][c.Action]
			r.fresh[c.player][c.Action] = fresh && (*strength == 0 || r.fresh[c.player][c.Action])
			*strength = max(*strength, uint8(math.Ceil(min(amount, 1)*255)))
		}
	}
	return r
}

// state returns how far a control is held, and whether it went down in this frame. Ebitengine counts a
// key as held for the frame in which it was tapped.
func (d *devices) state(c control) (amount float64, fresh bool) {
	held := false
	switch c.Device {
	case config.Key:
		key := ebiten.Key(c.code)
		fullscreen := key == ebiten.KeyEnter && ebiten.IsKeyPressed(ebiten.KeyAlt)
		held, fresh = ebiten.IsKeyPressed(key) && !fullscreen, inpututil.IsKeyJustPressed(key)
	case config.Mouse:
		button := ebiten.MouseButton(c.code)
		held, fresh = ebiten.IsMouseButtonPressed(button), inpututil.IsMouseButtonJustPressed(button)
	default:
		if seat := d.pads[c.player]; seat.taken {
			return padAmount(seat.pad, c), false
		}
	}
	if held {
		return 1, fresh
	}
	return 0, false
}
