package ui

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/ebitenui/ebitenui/widget"
)

const (
	backdropID  = "backdrop"
	entryHeight = 26
	// longMenu is the length from which a menu can be searched.
	longMenu = 20
	// DialogWidth is the room for a dialog's contents.
	DialogWidth = 420
)

// popup lies over everything else, and has the mouse and the keyboard to itself.
type popup struct {
	anchor image.Rectangle // empty for the middle of the window
	build  func() Node
	key    func(name string) bool
	firm   bool // a click outside does not close it
}

// Item is an entry of a menu or a list. With no Run it is disabled, and with no Label it is a rule.
type Item struct {
	Label, Note, Tip string
	Icon             Icon
	Picture          func(image.Rectangle) // drawn in place of the icon
	Tint             Color
	Checked          bool
	Run              func()
}

func (k *Kit) open(p *popup) {
	k.Commit()
	k.hideTip()
	k.popups, k.stale = append(k.popups, p), true
}

// Popup shows something beside an anchor, or in the middle, until a click outside it.
func (k *Kit) Popup(anchor image.Rectangle, build func() Node) {
	k.open(&popup{anchor: anchor, build: build})
}

// Modal reports whether a popup is open.
func (k *Kit) Modal() bool { return len(k.popups) > 0 }

// Close closes the popup that is in front.
func (k *Kit) Close() {
	k.popups, k.typing, k.stale = k.popups[:max(len(k.popups)-1, 0)], nil, true
}

func (k *Kit) popupKey(name string) (taken bool) {
	top := k.popups[len(k.popups)-1]
	if name == "Escape" {
		k.CancelDrag()
		k.Close()
		return true
	}
	return top.key != nil && top.key(name)
}

// placement lays out a popup's backdrop and its plate.
type placement struct {
	kit    *Kit
	anchor image.Rectangle
}

func (placement) PreferredSize([]Node) (int, int) { return 0, 0 }

func (p placement) Layout(nodes []Node, screen image.Rectangle) {
	size := image.Pt(nodes[1].PreferredSize())
	place := image.Rectangle{Max: size}.Add(image.Pt((screen.Dx()-size.X)/2, max(min((screen.Dy()-size.Y)/2, screen.Dy()/6), 0)))
	if !p.anchor.Empty() {
		place = p.kit.beside(p.anchor.Inset(-1), image.Pt(max(size.X, p.anchor.Dx()), size.Y))
	}
	nodes[0].SetLocation(screen)
	nodes[1].SetLocation(place)
}

func (k *Kit) frame(p *popup) *widget.Container {
	backdrop := k.Control(backdropID, 0, 0)
	backdrop.AnyButton, backdrop.Wheel = true, func(_, _ float64) {}
	backdrop.Press = func(Press) *Drag {
		if !p.firm {
			k.Close()
		}
		return nil
	}
	backdrop.Hover = func() {
		fromBar := slices.ContainsFunc(k.spots, func(s spot) bool { return s.InBar && s.area == p.anchor })
		if next := k.under(func(c *Control) bool { return c.InBar }); fromBar && next.Control != nil && next.area != p.anchor {
			k.Close()
			next.Click()
		}
	}
	backdrop.Paint = func(r image.Rectangle, _ bool) { k.Fill(r, If(p.anchor.Empty(), curtain, Clear)) }
	plate := k.Box(Clear, 5, 5, p.build())
	plate.AnyButton, plate.Press = true, func(Press) *Drag { return nil }
	plate.Paint = func(r image.Rectangle, _ bool) {
		k.Round(r.Inset(-k.Px(3)).Add(image.Pt(0, k.Px(3))), shadow)
		k.Round(r, Hover)
		k.Round(r.Inset(k.Px(1)), Panel)
	}
	container := widget.NewContainer(widget.ContainerOpts.Layout(placement{k, p.anchor}))
	container.AddChild(backdrop, plate)
	return container
}

// Matches reports whether a text has every word of a query, in any case.
func Matches(words, query string) bool {
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(query)), func(word string) bool {
		return !strings.Contains(strings.ToLower(words), word)
	})
}

// menu is a list that is chosen from by mouse or by keys.
type menu struct {
	kit        *Kit
	all, shown []Item
	query      string
	at         int // -1 until a key moves it
	searched   bool
	width      float64
}

// Menu opens a list beside an anchor, or with none, in the middle. A long one can be searched.
func (k *Kit) Menu(anchor image.Rectangle, items []Item) {
	k.openMenu(anchor, items, len(items) >= longMenu || anchor.Empty())
}

// PlainMenu is a Menu that has no search, however long it is.
func (k *Kit) PlainMenu(anchor image.Rectangle, items []Item) { k.openMenu(anchor, items, false) }

func (k *Kit) openMenu(anchor image.Rectangle, items []Item, searched bool) {
	m := &menu{kit: k, all: items, shown: items, at: -1, searched: searched}
	m.width = If(anchor.Empty(), 520.0, 140)
	for _, item := range items {
		m.width = min(max(m.width, k.Entry("", item, false).Width), 520)
	}
	k.open(&popup{anchor: anchor, build: m.build, key: m.key})
	if k.ScrollTo("menu", 0); m.searched {
		k.Type("menu/search", "", true, m.search)
	}
}

func (m *menu) search(query string) {
	m.query, m.at = query, 0
	m.shown = slices.DeleteFunc(slices.Clone(m.all), func(item Item) bool { return item.Label == "" || !Matches(item.Label, query) })
	rank := func(item Item) int {
		return If(item.Run == nil, 2, 0) + If(strings.HasPrefix(strings.ToLower(item.Label), strings.ToLower(query)), 0, 1)
	}
	slices.SortStableFunc(m.shown, func(a, b Item) int { return rank(a) - rank(b) })
	m.kit.ScrollTo("menu", 0)
}

func (m *menu) key(name string) bool {
	switch name {
	case "Up", "Down":
		for range m.shown {
			if m.at = (If(name == "Up", max(m.at, 0)-1, m.at+1) + len(m.shown)) % len(m.shown); m.shown[m.at].Run != nil {
				break
			}
		}
		m.kit.ScrollTo("menu", float64(m.at-6)*entryHeight)
	case "Enter":
		if m.at >= 0 && m.at < len(m.shown) && m.shown[m.at].Run != nil {
			m.kit.Close()
			m.shown[m.at].Run()
		}
	default:
		return false
	}
	return true
}

func (m *menu) build() Node {
	k := m.kit
	var rows []Node
	for i, item := range m.shown {
		if run := item.Run; run != nil {
			item.Run = func() { k.Close(); run() }
		}
		if item.Label == "" {
			rows = append(rows, k.Box(Clear, 4, 4, k.Rule(Hover)))
		} else {
			rows = append(rows, k.Entry("menu/"+item.Label, item, i == m.at))
		}
	}
	if len(rows) == 0 {
		rows = append(rows, k.Entry("", Item{Label: "Nothing to choose"}, false))
	}
	_, height := k.Size()
	list := k.Scroll("menu", If(m.searched, min(14*entryHeight, height/2-50), height-60), k.Column(0, rows...)).Wide(m.width)
	if !m.searched {
		return list
	}
	field := k.Search("menu/search", m.query, fmt.Sprintf("Type to search %d", len(m.all)), m.search)
	field.Height = 30
	return k.Column(5, field, list)
}

// Answer is a button of a dialog. If Run returns an error, that is shown and the dialog stays.
type Answer struct {
	Label string
	Run   func() error
}

// Dialog asks something. Enter gives the last answer, and Escape none. Body may be nil.
func (k *Kit) Dialog(title, message string, body func() Node, answers ...Answer) {
	p, problem := &popup{firm: true}, ""
	give := func(answer Answer) {
		k.Commit()
		if answer.Run != nil {
			if err := answer.Run(); err != nil {
				problem = err.Error()
				return
			}
		}
		k.popups = slices.DeleteFunc(k.popups, func(other *popup) bool { return other == p })
	}
	p.key = func(name string) bool {
		if name == "Enter" {
			give(answers[len(answers)-1])
		}
		return name == "Enter"
	}
	p.build = func() Node {
		rows, buttons := []Node{k.Label(title, Large, Ink)}, []Node{k.Spring()}
		if message != "" {
			rows = append(rows, k.Paragraph(message, DialogWidth, Soft))
		}
		if body != nil {
			rows = append(rows, body())
		}
		if problem != "" {
			rows = append(rows, k.Paragraph(problem, DialogWidth, Red))
		}
		for i, answer := range answers {
			button := k.Button("answer/"+answer.Label, "", answer.Label, If(i == len(answers)-1, Primary, Solid), func() { give(answer) })
			button.Width, button.Height = max(button.Width+8, 80), 30
			buttons = append(buttons, button)
		}
		return k.Box(Clear, 16, 14, k.Column(12, append(rows, k.Control("", DialogWidth, 1), k.Row(8, buttons...))...))
	}
	k.open(p)
}
