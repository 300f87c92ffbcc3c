package ui

import (
	"slices"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
)

const repeatDelay, repeatPeriod = 400 * time.Millisecond, 40 * time.Millisecond

type heldKey struct {
	key  ebiten.Key
	next time.Time // zero for none
}

// Ctrl reports whether Control, or a Mac's Command, is held.
func Ctrl() bool {
	return ebiten.IsKeyPressed(ebiten.KeyControl) || ebiten.IsKeyPressed(ebiten.KeyMeta)
}

// Shift reports whether Shift is held.
func Shift() bool { return ebiten.IsKeyPressed(ebiten.KeyShift) }

// Alt reports whether Alt is held.
func Alt() bool { return ebiten.IsKeyPressed(ebiten.KeyAlt) }

// chord names a key with the modifiers held, as "Ctrl+Shift+Z". Letters follow the keyboard's layout.
func chord(key ebiten.Key) string {
	name := strings.TrimPrefix(strings.TrimPrefix(key.String(), "Arrow"), "Digit")
	if letter := strings.ToUpper(ebiten.KeyName(key)); len(letter) == 1 && letter >= "A" && letter <= "Z" {
		name = letter
	}
	name = strings.NewReplacer("NumpadEnter", "Enter", "NumpadAdd", "=", "NumpadSubtract", "-", "Equal", "=", "Minus", "-",
		"BracketLeft", "[", "BracketRight", "]").Replace(name)
	return If(Ctrl(), "Ctrl+", "") + If(Alt(), "Alt+", "") + If(Shift(), "Shift+", "") + name
}

func repeats(key ebiten.Key) bool {
	return strings.HasPrefix(key.String(), "Arrow") || key == ebiten.KeyBackspace || Ctrl() && strings.HasSuffix(chord(key), "+Z")
}

func (k *Kit) readKeys() {
	keys := inpututil.AppendJustPressedKeys(nil)
	for _, key := range keys {
		if repeats(key) {
			k.held = heldKey{key, time.Now().Add(repeatDelay)}
		}
	}
	if !ebiten.IsKeyPressed(k.held.key) || inpututil.IsKeyJustReleased(k.held.key) {
		k.held = heldKey{}
	} else if len(keys) == 0 && !k.held.next.IsZero() && time.Now().After(k.held.next) {
		keys, k.held.next = append(keys, k.held.key), time.Now().Add(repeatPeriod)
	}
	letters := string(ebiten.AppendInputChars(nil))
	var names []string
	for _, key := range keys {
		names = append(names, chord(key))
	}
	before, after := inOrder(names, letters)
	for _, name := range before {
		k.takeKey(name)
	}
	if k.typing != nil && letters != "" {
		k.typing.insert(letters)
		k.stale = true
	}
	for _, name := range after {
		k.takeKey(name)
	}
}

// inOrder parts a frame's chords into those from before its letters were typed, and the rest. A slow frame
// can hold a shortcut and the typing that followed it, and then Ctrl seems to be held for them all.
func inOrder(chords []string, letters string) (before, after []string) {
	for _, name := range chords {
		key := name[strings.LastIndexByte(name, '+')+1:]
		if letters == "" || strings.HasPrefix(name, "Ctrl+") && len(key) == 1 && !strings.Contains(strings.ToUpper(letters), key) {
			before = append(before, name)
		} else {
			after = append(after, strings.TrimPrefix(name, "Ctrl+"))
		}
	}
	// Enter ends the typing, and must not leave its letters to be taken for shortcuts.
	slices.SortStableFunc(after, func(a, b string) int { return If(a == "Enter", 1, 0) - If(b == "Enter", 1, 0) })
	return before, after
}

func (k *Kit) takeKey(name string) {
	if len(k.popups) > 0 && k.popupKey(name) || k.typing != nil && k.typeKey(name) {
		k.stale = true
	} else if len(k.popups) == 0 {
		k.Shortcut(name)
	}
}
