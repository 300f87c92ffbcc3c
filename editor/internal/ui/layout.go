package ui

import (
	"image"

	"github.com/ebitenui/ebitenui/widget"
	"github.com/hajimehoshi/ebiten/v2"
)

// Node is any of ebitenui's widgets, or one of ours.
type Node = widget.PreferredSizeLocateableWidget

// Control is a widget that is described by functions, any of which may be nil.
type Control struct {
	ID, Tip string
	// Width and Height are the least that it takes, in the desktop's units.
	Width, Height float64
	Cursor        ebiten.CursorShapeType

	Paint               func(r image.Rectangle, hot bool)
	Click, Double, Menu func()
	// Press is used in place of Click, and may start a drag. With AnyButton it is not only for the left.
	Press     func(Press) *Drag
	AnyButton bool
	Hover     func()
	// InBar marks the titles of a menu bar: while one is open, pointing at another opens that.
	InBar bool
	Wheel func(x, y float64)

	kit    *Kit
	widget *widget.Widget
	focus  func()
	inside *widget.Container
	scroll bool
}

// Control returns a blank control.
func (k *Kit) Control(id string, width, height float64) *Control {
	return &Control{ID: id, Width: width, Height: height, kit: k, widget: widget.NewWidget()}
}

// Tipped sets the tooltip.
func (c *Control) Tipped(tip string) *Control { c.Tip = tip; return c }

// Wide sets the width.
func (c *Control) Wide(width float64) *Control { c.Width = width; return c }

// Rect returns where it was laid out.
func (c *Control) Rect() image.Rectangle { return c.widget.Rect }

// GetWidget is for ebitenui.
func (c *Control) GetWidget() *widget.Widget { return c.widget }

// SetLocation is for ebitenui.
func (c *Control) SetLocation(r image.Rectangle) { c.widget.Rect = r }

// Validate is for ebitenui.
func (c *Control) Validate() {
	if c.inside != nil {
		c.inside.Validate()
	}
}

// PreferredSize is for ebitenui. A control with contents takes their size wherever it has none of its own.
func (c *Control) PreferredSize() (width, height int) {
	if c.inside != nil && (c.Width == 0 || c.Height == 0) {
		width, height = c.inside.PreferredSize()
	}
	return If(c.Width > 0, c.kit.Px(c.Width), width), If(c.Height > 0, c.kit.Px(c.Height), height)
}

// Render is for ebitenui.
func (c *Control) Render(screen *ebiten.Image) {
	k, r := c.kit, c.Rect()
	area := r.Intersect(k.visible)
	if area.Empty() {
		return
	}
	k.spots = append(k.spots, spot{c, area})
	if c.Paint != nil {
		k.Within(k.visible, func() {
			if r.Inset(-k.Px(8)).Overlaps(k.Target.Bounds()) { // a shadow lies outside
				c.Paint(r, k.hot.area == area)
			}
		})
	}
	if c.scroll {
		c.renderScrolled(screen, area)
	} else if c.inside != nil {
		c.inside.SetLocation(r)
		c.inside.Render(screen)
	}
}

func (c *Control) renderScrolled(screen *ebiten.Image, area image.Rectangle) {
	k, r := c.kit, c.Rect()
	_, height := c.inside.PreferredSize()
	offset := max(min(k.scrolls[c.ID], height-r.Dy()), 0)
	k.scrolls[c.ID] = offset
	outer := k.visible
	k.visible = area
	c.inside.SetLocation(image.Rect(r.Min.X, r.Min.Y-offset, r.Max.X, r.Min.Y-offset+max(height, r.Dy())))
	c.inside.Render(screen)
	if k.visible = outer; height <= r.Dy() {
		return
	}
	bar := k.Control(c.ID+"/bar", 0, 0)
	top := r.Min.Y + offset*r.Dy()/height
	bar.SetLocation(image.Rect(r.Max.X-k.Px(8), top, r.Max.X, top+max(r.Dy()*r.Dy()/height, k.Px(12))))
	bar.Paint = func(thumb image.Rectangle, hot bool) { k.Fill(thumb.Inset(k.Px(2)), If(hot, Soft, Hover)) }
	bar.Press = func(press Press) *Drag {
		return &Drag{Passive: true, Move: func(at image.Point) { k.scrolls[c.ID] = offset + (at.Y-press.At.Y)*height/r.Dy() }}
	}
	bar.Render(screen)
}

type growing struct{}

// Grow has a node take a share of the room that its row or column has to spare.
func Grow[N Node](n N) N {
	n.GetWidget().LayoutData = growing{}
	return n
}

func (k *Kit) grid(across bool, gap float64, padding widget.Insets, children []Node) *widget.Container {
	grows := make([]bool, len(children))
	for i, child := range children {
		_, grows[i] = child.GetWidget().LayoutData.(growing)
	}
	options, all := widget.GridLayoutOpts, []bool{true}
	container := widget.NewContainer(widget.ContainerOpts.Layout(widget.NewGridLayout(
		options.Columns(If(across, max(len(children), 1), 1)), options.Spacing(k.Px(gap), k.Px(gap)), options.Padding(&padding),
		options.Stretch(If(across, grows, all), If(across, all, grows)),
	)))
	container.AddChild(children...)
	return container
}

// Row lays nodes out from left to right.
func (k *Kit) Row(gap float64, children ...Node) *widget.Container {
	return k.grid(true, gap, widget.Insets{}, children)
}

// Column lays nodes out from top to bottom.
func (k *Kit) Column(gap float64, children ...Node) *widget.Container {
	return k.grid(false, gap, widget.Insets{}, children)
}

// Table lays nodes out in rows of equal cells.
func (k *Kit) Table(columns int, gap float64, cells ...Node) *widget.Container {
	var rows []Node
	for start := 0; start < len(cells); start += columns {
		row := make([]Node, columns)
		for i := range row {
			if row[i] = k.Spring(); start+i < len(cells) {
				row[i] = Grow(cells[start+i])
			}
		}
		rows = append(rows, k.Row(gap, row...))
	}
	return k.Column(gap, rows...)
}

// Box puts a colour behind a node and a margin round it.
func (k *Kit) Box(back Color, across, down float64, child Node) *Control {
	c, x, y := k.Control("", 0, 0), k.Px(across), k.Px(down)
	c.inside = k.grid(false, 0, widget.Insets{Left: x, Right: x, Top: y, Bottom: y}, []Node{Grow(child)})
	c.Paint = func(r image.Rectangle, _ bool) { k.Fill(r, back) }
	return c
}

// Card is a Box with round corners.
func (k *Kit) Card(back Color, across, down float64, child Node) *Control {
	c := k.Box(back, across, down, child)
	c.Paint = func(r image.Rectangle, _ bool) { k.Round(r, back) }
	return c
}

// Scroll shows as much of a node as there is room for, or up to a height that is not 0.
func (k *Kit) Scroll(id string, most float64, child Node) *Control {
	c := k.Control(id, 0, 1)
	c.inside, c.scroll = k.Column(0, child), true
	if most > 0 {
		_, height := c.inside.PreferredSize()
		c.Height = max(min(float64(height)/k.scale, most), 1)
	}
	c.Wheel = func(_, y float64) {
		k.scrolls[id] -= k.Px(y * 2 * RowHeight)
		k.Touch(c.Rect())
	}
	return c
}

// ScrollTo sets how far down a Scroll is, in the desktop's units.
func (k *Kit) ScrollTo(id string, offset float64) { k.scrolls[id] = k.Px(offset) }

// Spring is empty room that grows.
func (k *Kit) Spring() Node { return Grow(k.Control("", 0, 0)) }

// Gap is empty room of one size.
func (k *Kit) Gap(size float64) Node { return k.Control("", size, size) }

// Rule is a thin line, along a row or a column.
func (k *Kit) Rule(c Color) Node {
	rule := k.Control("", 1, 1)
	rule.Paint = func(r image.Rectangle, _ bool) { k.Fill(r, c) }
	return rule
}

func (k *Kit) padded(r image.Rectangle, units float64) image.Rectangle {
	r.Min.X, r.Max.X = r.Min.X+k.Px(units), r.Max.X-k.Px(units)
	return r
}

func (k *Kit) units(words string, font Font) float64 {
	return float64(k.Width(words, font)+1) / k.scale
}
