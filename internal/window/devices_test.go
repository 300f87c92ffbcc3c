package window

import (
	"image"
	"math"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/config"
)

func TestEveryControlThatAGameCanNameIsKnown(t *testing.T) {
	for _, name := range config.KeyNames() {
		if len(keyCodes(name)) == 0 {
			t.Errorf("no key is called %q", name)
		}
	}
	var d devices
	var bindings [input.MaxPlayers][]config.Binding
	for _, c := range []struct {
		device config.Device
		name   string
		want   int
	}{
		{config.Key, "left", int(ebiten.KeyArrowLeft)},
		{config.Key, "shift", int(ebiten.KeyShiftRight)},
		{config.Key, "7", int(ebiten.KeyDigit7)},
		{config.Mouse, "mouse_right", int(ebiten.MouseButtonRight)},
		{config.PadButton, "pad_a", int(ebiten.StandardGamepadButtonRightBottom)},
		{config.PadButton, "pad_left", int(ebiten.StandardGamepadButtonLeftLeft)},
		{config.PadAxis, "right_stick_y", int(ebiten.StandardGamepadAxisRightStickVertical)},
	} {
		bindings[2] = []config.Binding{{Device: c.device, Name: c.name}}
		if d.bind(&bindings); d.controls[len(d.controls)-1].code != c.want || d.controls[0].player != 2 {
			t.Errorf("%s is bound as %+v, want code %d", c.name, d.controls, c.want)
		}
	}
}

func TestPlayersKeepTheirPads(t *testing.T) {
	var s seats
	for _, step := range []struct {
		plugged []ebiten.GamepadID
		want    [4]ebiten.GamepadID
	}{
		{[]ebiten.GamepadID{0, 1}, [4]ebiten.GamepadID{0, 1, -1, -1}},
		{[]ebiten.GamepadID{1}, [4]ebiten.GamepadID{-1, 1, -1, -1}},
		{[]ebiten.GamepadID{1, 5, 6, 7, 8}, [4]ebiten.GamepadID{5, 1, 6, 7}},
		{[]ebiten.GamepadID{1, 5, 7, 8}, [4]ebiten.GamepadID{5, 1, 8, 7}},
	} {
		s.assign(step.plugged)
		for i, want := range step.want {
			if s[i].taken != (want >= 0) || s[i].taken && s[i].pad != want {
				t.Errorf("with %v plugged in, the seats are %v", step.plugged, s)
			}
		}
	}
}

func TestStickDeadZones(t *testing.T) {
	for _, c := range []struct{ along, across, want float64 }{
		{0, 0, 0}, {0.2, 0.1, 0}, {-1, 0, 0}, {0.3, 0.95, 0}, {0.575, 0, 0.5}, {0.92, 0.2, 1}, {0.7, -0.7, 1},
	} {
		if got := tilt(c.along, c.across); !(math.Abs(got-c.want) < 1e-9) {
			t.Errorf("tilt(%v, %v) = %v, want %v", c.along, c.across, got, c.want)
		}
	}
}

func TestThePictureFitsTheWindow(t *testing.T) {
	picture := image.Pt(320, 180)
	for _, c := range []struct {
		window image.Point
		smooth bool
		want   viewport
	}{
		{image.Pt(1920, 1080), false, viewport{scale: 6}},
		{image.Pt(1001, 700), false, viewport{geom.V(20, 80), 3}},
		{image.Pt(800, 700), true, viewport{geom.V(0, 125), 2.5}},
		{image.Pt(160, 100), false, viewport{geom.V(0, 5), 0.5}},
	} {
		got := fit(picture, c.window, c.smooth)
		if got != c.want {
			t.Errorf("%+v: got %+v", c, got)
		}
		if x, y := got.pointer(got.toWindow(geom.V(-0.5, 179.9))); x != -1 || y != 179 {
			t.Errorf("%+v: the pointer is at (%d, %d)", c, x, y)
		}
	}
	for _, density := range []float64{1, 1.25, 1.5, 2} {
		size := startSize(picture, image.Pt(1536, 864), density)
		if spare := math.Mod(float64(size.X)*density, 320); spare >= density || size.X < 900 || size.X > 1300 {
			t.Errorf("at density %v the window starts at %v", density, size)
		}
	}
}
