// Package ui is the editor's theme and controls. Ebitenui holds the tree, lays it out and stacks its
// windows. The tree is built anew from the editor's state after every change, so what must outlive
// that (a drag, the text being typed, how far a list has scrolled) is kept here by the control's ID.
package ui

import (
	"image"
	"slices"
	"time"

	"github.com/ebitenui/ebitenui"
	"github.com/ebitenui/ebitenui/input"
	"github.com/ebitenui/ebitenui/widget"
	"github.com/hajimehoshi/ebiten/v2"
)

// Kit is one window's interface. It draws only what has changed.
type Kit struct {
	*Pen
	// Build returns the whole interface, but for popups.
	Build func() Node
	// Began and Ended are told of each drag, so that it can be undone as one step.
	Began func()
	Ended func(cancelled bool)
	// Shortcut is given the chords, such as "Ctrl+Z", that no field or popup takes.
	Shortcut func(chord string)
	// Pointer is where the mouse is.
	Pointer image.Point

	tree    ebitenui.UI
	windows []widget.RemoveWindowFunc
	screen  image.Rectangle
	stale   bool
	damage  image.Rectangle
	visible image.Rectangle // while drawing: what the scroll views round a control leave of the screen
	spots   []spot          // as last drawn, back to front
	hot     spot
	scrolls map[string]int
	popups  []*popup

	drag      *dragging
	lastPress press
	typing    *typing
	clipboard string
	held      heldKey
	restedAt  time.Time
	tip       image.Rectangle // empty while none shows
}

// spot is the part of a control that can be pointed at.
type spot struct {
	*Control
	area image.Rectangle
}

// New returns a kit that has yet to be given its size.
func New() *Kit {
	input.CursorManagementEnabled = false // controls name their own cursors
	return &Kit{tree: ebitenui.UI{DisableDefaultFocus: true, DisableWindowRelayering: true}, scrolls: map[string]int{}}
}

// Resize sets the window's size in pixels, and how many of those make a unit of the desktop.
func (k *Kit) Resize(size image.Point, density float64) {
	if k.Pen == nil || k.scale != density {
		k.Pen, k.stale = newPen(density), true
	}
	if k.screen.Max != size {
		k.screen.Max, k.stale = size, true
	}
}

// Density returns the pixels in a unit of the desktop.
func (k *Kit) Density() float64 { return k.scale }

// Size returns the window's size in the desktop's units.
func (k *Kit) Size() (width, height float64) {
	return float64(k.screen.Dx()) / k.scale, float64(k.screen.Dy()) / k.scale
}

// Refresh has the interface built and drawn anew.
func (k *Kit) Refresh() { k.stale = true }

// Touch has a rectangle drawn anew.
func (k *Kit) Touch(r image.Rectangle) { k.damage = k.damage.Union(r) }

// Settled reports whether the screen shows every change so far.
func (k *Kit) Settled() bool { return !k.stale && k.damage.Empty() }

// Find returns where a control is on the screen; it is empty for one that is not.
func (k *Kit) Find(id string) image.Rectangle {
	for _, s := range slices.Backward(k.spots) {
		if s.ID == id {
			return s.area
		}
	}
	return image.Rectangle{}
}

// Hot reports whether the pointer is on a control.
func (k *Kit) Hot(id string) bool { return k.hot.Control != nil && k.hot.ID == id }

func (k *Kit) rebuild() {
	for _, remove := range k.windows {
		remove()
	}
	k.windows, k.stale, k.damage = nil, false, k.screen
	k.tree.Container = k.Column(0, Grow(k.Build()))
	for _, p := range k.popups {
		window := widget.NewWindow(widget.WindowOpts.Contents(k.frame(p)), widget.WindowOpts.Modal())
		window.SetLocation(k.screen)
		k.windows = append(k.windows, k.tree.AddWindow(window))
	}
	k.tree.Update()
}

// Draw brings the screen up to date. The screen must be as the last call left it.
func (k *Kit) Draw(screen *ebiten.Image) {
	if k.stale {
		k.rebuild()
	}
	if k.damage = k.damage.Intersect(screen.Bounds()); k.damage.Empty() {
		return
	}
	k.Target = screen.SubImage(k.damage).(*ebiten.Image)
	k.damage, k.visible, k.spots = image.Rectangle{}, k.screen, k.spots[:0]
	k.tree.Draw(screen)
	k.drawTip()
}
