package ui

import (
	"image"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
)

const (
	doubleClick = 400 * time.Millisecond
	tipDelay    = 500 * time.Millisecond
	tipWidth    = 280
	dragSlack   = 3
)

// Drag is what follows a press. Any of its functions may be nil.
type Drag struct {
	// Move is called at the press, and whenever the pointer has moved.
	Move func(at image.Point)
	// Done is called at the release, unless the drag was cancelled.
	Done func(moved bool)
	// Lazy holds Move back until the pointer has gone further than a click's tremble.
	Lazy bool
	// Quiet leaves it to Move to say what must be drawn anew.
	Quiet bool
	// Passive is for a drag that edits nothing, of which Began and Ended are not told.
	Passive bool
}

type dragging struct {
	Drag
	button ebiten.MouseButton
	from   image.Point
	moved  bool
}

type press struct {
	at   image.Point
	when time.Time
}

// Press describes a mouse button going down.
type Press struct {
	At     image.Point
	Button ebiten.MouseButton
	Double bool
}

// Dragging reports whether a button is held on some control.
func (k *Kit) Dragging() bool { return k.drag != nil }

// CancelDrag ends a drag as if it had not begun.
func (k *Kit) CancelDrag() {
	if drag := k.drag; drag != nil {
		if k.drag, k.stale = nil, true; !drag.Passive {
			k.Ended(true)
		}
	}
}

// Update reads the mouse and the keyboard.
func (k *Kit) Update() {
	before := k.Pointer
	k.Pointer = image.Pt(ebiten.CursorPosition())
	moved := k.Pointer != before
	if k.drag == nil {
		k.hover(moved)
	}
	for _, button := range []ebiten.MouseButton{ebiten.MouseButtonLeft, ebiten.MouseButtonRight, ebiten.MouseButtonMiddle} {
		if inpututil.IsMouseButtonJustPressed(button) && k.drag == nil {
			k.press(button)
		}
	}
	if k.drag != nil {
		k.follow(moved)
	}
	if x, y := ebiten.Wheel(); x != 0 || y != 0 {
		if s := k.under(func(c *Control) bool { return c.Wheel != nil }); s.Control != nil {
			k.hideTip()
			s.Wheel(x, y)
		}
	}
	k.readKeys()
}

func (k *Kit) under(wanted func(*Control) bool) spot {
	for _, s := range slices.Backward(k.spots) {
		if k.Pointer.In(s.area) && wanted(s.Control) {
			return s
		}
	}
	return spot{}
}

func (k *Kit) hover(moved bool) {
	next := k.under(func(c *Control) bool { return c.Click != nil || c.Press != nil || c.Tip != "" })
	if next.area != k.hot.area {
		for _, s := range []spot{k.hot, next} {
			if s.Control != nil && s.ID != backdropID {
				k.Touch(s.area)
			}
		}
		k.hideTip()
	}
	if k.hot = next; next.Control == nil {
		ebiten.SetCursorShape(ebiten.CursorShapeDefault)
		return
	}
	ebiten.SetCursorShape(next.Cursor)
	if moved && next.Hover != nil {
		next.Hover()
	}
	if next.Tip != "" && k.tip.Empty() && k.typing == nil && time.Since(k.restedAt) > tipDelay {
		k.showTip()
	}
}

func (k *Kit) press(button ebiten.MouseButton) {
	k.hideTip()
	k.restedAt = time.Now().Add(time.Hour) // no tip until the pointer is on something else
	target := k.under(func(c *Control) bool { return c.Click != nil || c.Press != nil })
	if k.typing != nil && (target.Control == nil || target.ID != k.typing.id) {
		k.Commit()
	}
	if target.Control == nil {
		return
	}
	double := time.Since(k.lastPress.when) < doubleClick && k.near(k.lastPress.at)
	k.lastPress, k.stale = press{k.Pointer, If(double, time.Time{}, time.Now())}, true
	switch {
	case button == ebiten.MouseButtonRight && target.Menu != nil:
		target.Menu()
	case button != ebiten.MouseButtonLeft && !target.AnyButton:
	case double && target.Double != nil:
		target.Double()
	case target.Press != nil:
		k.begin(target.Press(Press{k.Pointer, button, double}), button)
	default:
		k.begin(&Drag{Passive: true, Quiet: true, Done: func(bool) {
			if k.Pointer.In(target.area) {
				target.Click()
			}
		}}, button)
	}
}

func (k *Kit) near(p image.Point) bool {
	return Vec(k.Pointer.Sub(p)).Length() <= dragSlack*k.scale
}

func (k *Kit) begin(drag *Drag, button ebiten.MouseButton) {
	if drag == nil {
		return
	}
	if k.drag = (&dragging{Drag: *drag, button: button, from: k.Pointer}); !drag.Passive {
		k.Began()
	}
	if drag.Move != nil && !drag.Lazy {
		drag.Move(k.Pointer)
	}
}

func (k *Kit) follow(moved bool) {
	drag := k.drag
	drag.moved = drag.moved || !k.near(drag.from)
	if moved && drag.Move != nil && (drag.moved || !drag.Lazy) {
		drag.Move(k.Pointer)
		k.stale = k.stale || !drag.Quiet
	}
	// A button that was tapped within one frame counts as held for that frame.
	if ebiten.IsMouseButtonPressed(drag.button) && !inpututil.IsMouseButtonJustReleased(drag.button) {
		return
	}
	if k.drag, k.stale = nil, true; drag.Done != nil {
		drag.Done(drag.moved)
	}
	if !drag.Passive {
		k.Ended(false)
	}
}

func (k *Kit) hideTip() {
	k.Touch(k.tip)
	k.tip, k.restedAt = image.Rectangle{}, time.Now()
}

func (k *Kit) showTip() {
	lines, width := k.wrap(k.hot.Tip, Plain, k.Px(tipWidth)), 0
	for _, line := range lines {
		width = max(width, k.Width(line, Plain))
	}
	k.tip = k.beside(k.hot.area.Inset(-k.Px(4)), image.Pt(width+k.Px(20), len(lines)*k.Px(18)+k.Px(12)))
	k.Touch(k.tip)
}

func (k *Kit) drawTip() {
	if k.tip.Empty() || k.hot.Control == nil {
		return
	}
	k.Round(k.tip, Hover)
	k.Round(k.tip.Inset(1), Edge)
	row := image.Rect(k.tip.Min.X+k.Px(10), 0, k.tip.Max.X, k.Px(18)).Add(image.Pt(0, k.tip.Min.Y+k.Px(6)))
	for i, line := range k.wrap(k.hot.Tip, Plain, k.Px(tipWidth)) {
		k.Text(line, Plain, row.Add(image.Pt(0, i*row.Dy())), 0, Ink)
	}
}

// beside places a box below an anchor, or else above it, and on the screen.
func (k *Kit) beside(anchor image.Rectangle, size image.Point) image.Rectangle {
	at := image.Pt(anchor.Min.X, anchor.Max.Y)
	if at.Y+size.Y > k.screen.Max.Y {
		at.Y = max(anchor.Min.Y-size.Y, 0)
	}
	at.X = max(min(at.X, k.screen.Max.X-size.X-k.Px(4)), 0)
	return image.Rectangle{Max: size}.Add(at)
}
