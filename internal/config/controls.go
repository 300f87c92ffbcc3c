package config

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/input"
)

// Device is a kind of control.
type Device uint8

// The devices.
const (
	Key Device = iota
	Mouse
	PadButton
	PadAxis
)

// Binding makes a control hold an action. A pad's control is on the player's own pad.
type Binding struct {
	Action input.Action
	Device Device
	Name   string // one of KeyNames, MouseNames, PadButtonNames or PadAxisNames
	Sign   int    // of an axis: -1 for left or up, 1 for right or down
}

// KeyNames returns the keys, named by their place on a US keyboard. Without its underscores, a name
// is one that ebiten.Key's UnmarshalText reads.
func KeyNames() []string {
	names := strings.Split("abcdefghijklmnopqrstuvwxyz0123456789", "")
	for n := 1; n <= 24; n++ {
		names = append(names, "f"+strconv.Itoa(n))
	}
	for n := range 10 {
		names = append(names, "numpad_"+strconv.Itoa(n))
	}
	return append(names, strings.Fields(`
		left right up down space enter escape tab backspace insert delete home end page_up page_down
		shift shift_left shift_right control control_left control_right
		alt alt_left alt_right meta meta_left meta_right
		backquote minus equal bracket_left bracket_right backslash intl_backslash
		semicolon quote comma period slash
		caps_lock num_lock scroll_lock print_screen pause context_menu
		numpad_add numpad_subtract numpad_multiply numpad_divide numpad_decimal numpad_enter numpad_equal`)...)
}

// MouseNames returns the mouse's buttons, indexed by ebiten.MouseButton.
func MouseNames() []string {
	return []string{"mouse_left", "mouse_middle", "mouse_right", "mouse_back", "mouse_forward"}
}

// PadButtonNames returns a pad's buttons, indexed by ebiten.StandardGamepadButton.
func PadButtonNames() []string {
	return []string{
		"pad_a", "pad_b", "pad_x", "pad_y", "pad_lb", "pad_rb", "pad_lt", "pad_rt", "pad_back", "pad_start",
		"pad_ls", "pad_rs", "pad_up", "pad_down", "pad_left", "pad_right", "pad_home",
	}
}

// PadAxisNames returns a pad's axes, indexed by ebiten.StandardGamepadAxis.
func PadAxisNames() []string { return []string{"stick_x", "stick_y", "right_stick_x", "right_stick_y"} }

// controls holds a Binding with no action for each name that game.toml can give.
type controls map[string]Binding

func allControls() controls {
	all := controls{}
	for device, names := range [][]string{Key: KeyNames(), Mouse: MouseNames(), PadButton: PadButtonNames()} {
		for _, name := range names {
			all[name] = Binding{Device: Device(device), Name: name}
		}
	}
	for _, stick := range []string{"stick", "right_stick"} {
		all[stick+"_left"] = Binding{Device: PadAxis, Name: stick + "_x", Sign: -1}
		all[stick+"_right"] = Binding{Device: PadAxis, Name: stick + "_x", Sign: 1}
		all[stick+"_up"] = Binding{Device: PadAxis, Name: stick + "_y", Sign: -1}
		all[stick+"_down"] = Binding{Device: PadAxis, Name: stick + "_y", Sign: 1}
	}
	for alias, name := range map[string]string{"ctrl": "control", "esc": "escape", "return": "enter"} {
		all[alias] = all[name]
	}
	return all
}

func (c controls) names() []string { return slices.Collect(maps.Keys(c)) }

func defaultControls(action input.Action) []string {
	switch action {
	case input.Left:
		return []string{"left", "a", "pad_left", "stick_left"}
	case input.Right:
		return []string{"right", "d", "pad_right", "stick_right"}
	case input.Up:
		return []string{"up", "w", "pad_up", "stick_up"}
	case input.Down:
		return []string{"down", "s", "pad_down", "stick_down"}
	case input.Jump:
		return []string{"space", "z", "pad_a"}
	case input.Dash:
		return []string{"shift", "c", "pad_b"}
	case input.Fire:
		return []string{"x", "pad_x"}
	}
	return nil
}

func (b Binding) onPad() bool { return b.Device == PadButton || b.Device == PadAxis }
