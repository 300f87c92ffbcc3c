package window

import (
	"math"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/bound-engine/bound/geom"
)

// Times are in seconds.
const (
	slideTime      = 0.12
	repeatDelay    = 0.4
	repeatInterval = 0.035
)

// console drops from the top of the window, to show what a game prints and run lines in it.
type console struct {
	open   bool
	drop   float64 // from 0, out of sight, to 1
	bottom float64 // where it ended when last drawn
	prompt prompt
	scroll float64 // lines above the newest
	page   int     // lines shown
	idle   float64 // since the last key

	typed     []rune
	repeating ebiten.Key
	repeatIn  float64
}

func (c *console) visible() bool { return c.drop > 0 }

func (c *console) update(game Game, elapsed float64) {
	c.typed = ebiten.AppendInputChars(c.typed[:0])
	// With shift it is the tilde, which Lua needs.
	if inpututil.IsKeyJustPressed(ebiten.KeyBackquote) && !ebiten.IsKeyPressed(ebiten.KeyShift) {
		// Whatever the key prints on this keyboard is not meant.
		c.open, c.typed = !c.open, c.typed[min(len(c.typed), 1):]
	}
	c.open = c.open && !inpututil.IsKeyJustPressed(ebiten.KeyEscape)
	if !c.open {
		if c.drop = max(c.drop-elapsed/slideTime, 0); c.drop == 0 {
			c.bottom = 0
		}
		return
	}
	c.drop, c.idle, c.repeatIn = min(c.drop+elapsed/slideTime, 1), c.idle+elapsed, c.repeatIn-elapsed
	for _, letter := range c.typed {
		if letter != '`' {
			c.prompt.insert(letter)
			c.idle = 0
		}
	}
	c.edit()
	_, wheel := ebiten.Wheel()
	c.scroll += 3 * wheel
	entered := inpututil.IsKeyJustPressed(ebiten.KeyEnter) || inpututil.IsKeyJustPressed(ebiten.KeyNumpadEnter)
	if entered && !ebiten.IsKeyPressed(ebiten.KeyAlt) {
		if line := c.prompt.submit(); line != "" {
			c.scroll = 0
			game.Eval(line)
		}
	}
}

func (c *console) edit() {
	p, control := &c.prompt, ebiten.IsKeyPressed(ebiten.KeyControl)
	// Windows reports AltGr as control and alt, and it types letters.
	shortcut := control && !ebiten.IsKeyPressed(ebiten.KeyAlt)
	word := control || ebiten.IsKeyPressed(ebiten.KeyAlt)
	for _, key := range [...]struct {
		struck bool
		act    func()
	}{
		{c.struck(ebiten.KeyLeft), func() { p.caret = p.beside(-1, word) }},
		{c.struck(ebiten.KeyRight), func() { p.caret = p.beside(1, word) }},
		{c.struck(ebiten.KeyHome) || shortcut && c.struck(ebiten.KeyA), func() { p.caret = 0 }},
		{c.struck(ebiten.KeyEnd) || shortcut && c.struck(ebiten.KeyE), func() { p.caret = len(p.text) }},
		{c.struck(ebiten.KeyBackspace), func() { p.erase(p.beside(-1, word)) }},
		{c.struck(ebiten.KeyDelete), func() { p.erase(p.beside(1, word)) }},
		{shortcut && c.struck(ebiten.KeyU), func() { p.erase(0) }},
		{shortcut && c.struck(ebiten.KeyK), func() { p.erase(len(p.text)) }},
		{c.struck(ebiten.KeyUp), func() { p.recall(1) }},
		{c.struck(ebiten.KeyDown), func() { p.recall(-1) }},
		{c.struck(ebiten.KeyPageUp), func() { c.scroll += float64(max(c.page-1, 1)) }},
		{c.struck(ebiten.KeyPageDown), func() { c.scroll -= float64(max(c.page-1, 1)) }},
	} {
		if key.struck {
			key.act()
			c.idle = 0
		}
	}
}

// struck reports whether a key was just pressed, or has been held long enough to repeat.
func (c *console) struck(key ebiten.Key) bool {
	switch {
	case inpututil.IsKeyJustPressed(key):
		c.repeating, c.repeatIn = key, repeatDelay
	case key == c.repeating && ebiten.IsKeyPressed(key) && c.repeatIn <= 0:
		c.repeatIn = repeatInterval
	default:
		return false
	}
	return true
}

func (c *console) draw(p *pen, game Game) {
	if !c.visible() {
		return
	}
	c.page = max(int(p.size.Y*0.45/p.line)-2, 1)
	field := math.Round(p.line * 1.5)
	height := float64(c.page)*p.line + field + p.line*0.75
	bottom := math.Round(height * (1 - (1-c.drop)*(1-c.drop)))
	c.bottom = bottom
	p.fill(geom.R(0, 0, p.size.X, bottom-field), night.faded(0.94))
	p.fill(geom.R(0, bottom-field, p.size.X, field), panel.faded(0.98))
	p.fill(geom.R(0, bottom, p.size.X, p.hair), cyan.faded(0.7))
	columns := max(int(p.size.X/p.column)-2, 4)
	c.drawLog(p, game.Log(), columns, bottom-field-p.line/4)
	c.drawPrompt(p, columns-2, bottom-(field+p.line)/2)
}

func (c *console) drawLog(p *pen, log []string, columns int, bottom float64) {
	type line struct {
		words string
		ink   shade
	}
	var lines []line // newest first
	for i := len(log) - 1; i >= 0 && len(lines) <= int(c.scroll)+c.page; i-- {
		ink := soft
		if strings.HasPrefix(log[i], "> ") {
			ink = cyan
		}
		for _, words := range slices.Backward(wrap(log[i], columns)) {
			lines = append(lines, line{words, ink})
		}
	}
	c.scroll = geom.Clamp(c.scroll, 0, float64(max(len(lines)-c.page, 0)))
	for i, l := range lines[int(c.scroll):min(int(c.scroll)+c.page, len(lines))] {
		p.write(p.column, bottom-float64(i+1)*p.line, l.words, l.ink)
	}
	if c.scroll >= 1 {
		p.label(p.size.X-8*p.column, bottom, "more below", amber)
	}
}

func (c *console) drawPrompt(p *pen, columns int, y float64) {
	x := p.write(p.column, y, "> ", cyan)
	first := max(c.prompt.caret-columns+1, 0)
	if p.write(x, y, string(c.prompt.text[first:]), bright); len(c.prompt.text) == 0 {
		p.write(x+p.column, y, "Lua, run in the game · Up for history · Esc closes", muted.faded(0.6))
	}
	if math.Mod(c.idle, 1) < 0.6 {
		p.fill(geom.R(x+float64(c.prompt.caret-first)*p.column, y+2*p.hair, 2*p.hair, p.line-4*p.hair), cyan)
	}
}
