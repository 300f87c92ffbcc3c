package scripting

import (
	"strings"
	"unicode/utf8"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/font"
	"github.com/bound-engine/bound/internal/stage"
)

const (
	longestSpeech = 10_000 // bytes
	linesAPage    = 3
	widestBox     = 300
	boxMargin     = 8
	boxPadding    = 7
	boxDepth      = 1e6 // its z, in front of the game's own HUD
)

// story is what a scene keeps for speech and events.
type story struct {
	speaking *speech
	holds    int
	held     []ecs.Entity
}

// speech is words that are typed into a box, a page at a time.
type speech struct {
	scene         *scene
	speaker       string
	pages         []string
	width, lines  int
	tagWidth      int
	pageTicks     int // how long a typed page stays; 0 waits for a press
	typed, ticks  int
	parts         []ecs.Entity
	words, prompt ecs.Entity
}

func say(c call) int {
	options := c.options(2, "speaker", "seconds")
	return c.say(c.text(1), c.optionText(options, "speaker"), c.optionSeconds(options, "seconds"))
}

func (c call) say(text, speaker string, seconds float64) int {
	if len(text)+len(speaker) > longestSpeech {
		c.fail("at most %d bytes can be said at once", longestSpeech)
	}
	if c.font == nil {
		c.font = font.New()
	}
	c.vm.Charge(len(text))
	owner := c.owner()
	if t := c.current(); t != nil {
		owner = c.stepOwner(t)
	}
	s := &speech{scene: owner.scene, speaker: speaker, tagWidth: widthOf(c.font, speaker), width: min(int(owner.scene.Screen.X)-2*boxMargin, widestBox)}
	lines := wrap(c.font, text, s.width-2*boxPadding-boxMargin)
	for s.lines = min(len(lines), linesAPage); len(lines) > 0; lines = lines[min(len(lines), linesAPage):] {
		s.pages = append(s.pages, strings.Join(lines[:min(len(lines), linesAPage)], "\n"))
	}
	if seconds > 0 {
		s.pageTicks = max(stage.TicksIn(seconds), 1)
	}
	t := c.poll("speech", owner, s.advance)
	if t.cleanUp = s.close; s.scene.speaking == nil {
		s.open()
	}
	return c.step(t)
}

func widthOf(f *font.Font, text string) (width int) {
	for _, letter := range text {
		_, advance := f.Glyph(letter)
		width += advance
	}
	return width
}

// wrap breaks lines beforehand, so that a word does not jump to the next as it is typed.
func wrap(f *font.Font, text string, width int) (lines []string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		start, space, pen := 0, -1, 0
		for i, letter := range paragraph {
			_, advance := f.Glyph(letter)
			if pen += advance; letter == ' ' {
				space = i
			} else if pen > width && i > start {
				end, next := i, i
				if space > start {
					end, next = space, space+1
				}
				lines, start = append(lines, paragraph[start:end]), next
				pen = widthOf(f, paragraph[start:i]) + advance
			}
		}
		lines = append(lines, paragraph[start:])
	}
	return lines
}

func (s *speech) open() {
	if s.scene.speaking = s; s.pageTicks == 0 {
		s.scene.hold()
	}
	ink, gold := geom.Color{R: 244, G: 240, B: 228, A: 255}, geom.Color{R: 255, G: 208, B: 112, A: 255}
	size := geom.V(float64(s.width), float64(s.lines*font.LineHeight+2*boxPadding))
	corner := geom.V(float64((int(s.scene.Screen.X)-s.width)/2), s.scene.Screen.Y-boxMargin-size.Y)
	// The box keeps clear of the player.
	if t := ecs.Get[components.Transform](s.scene.World, s.scene.firstPlayer()); t != nil && t.Y > s.scene.View().Center().Y {
		corner.Y = boxMargin + font.LineHeight
	}
	box := geom.Rect{Min: corner, Max: corner.Add(size)}
	s.panel(box)
	if s.speaker != "" {
		tag := geom.R(corner.X+boxPadding-3, corner.Y-font.LineHeight+2, float64(s.tagWidth+7), font.LineHeight+2)
		s.panel(tag)
		s.label(tag.Min.Add(geom.V(4, 0)), s.speaker, gold)
	}
	s.words = s.label(corner.Add(geom.V(boxPadding, boxPadding-1)), "", ink)
	s.prompt = s.label(box.Max.Sub(geom.V(boxPadding+4, font.LineHeight+3)), "", gold)
}

func (s *speech) part(at geom.Vec) ecs.Entity {
	e := s.scene.Spawn("", at)
	t := ecs.Add[components.Transform](s.scene.World, e)
	t.Layer, t.Z = stage.HUDLayer, boxDepth+float64(len(s.parts))
	ecs.Add[components.Identity](s.scene.World, e).Persistent = true
	s.parts = append(s.parts, e)
	return e
}

// panel draws a dark plate in a pale frame, whose corners are clipped.
func (s *speech) panel(box geom.Rect) {
	frame, plate := geom.Color{R: 168, G: 178, B: 208, A: 255}, geom.Color{R: 18, G: 20, B: 36, A: 255}
	fill := func(r geom.Rect, color geom.Color) {
		look := ecs.Add[components.Sprite](s.scene.World, s.part(r.Min))
		look.Width, look.Height, look.PivotX, look.PivotY, look.Color = max(r.Size().X, 1), max(r.Size().Y, 1), 0, 0, color
	}
	fill(geom.Rect{Min: box.Min.Sub(geom.V(1, 0)), Max: box.Max.Add(geom.V(1, 0))}, frame)
	fill(geom.Rect{Min: box.Min.Sub(geom.V(0, 1)), Max: box.Max.Add(geom.V(0, 1))}, frame)
	fill(box, plate)
}

func (s *speech) label(at geom.Vec, words string, color geom.Color) ecs.Entity {
	e := s.part(at)
	text := ecs.Add[components.Text](s.scene.World, e)
	text.Text, text.Color = words, color
	return e
}

// advance runs a tick, and reports whether all has been said.
func (s *speech) advance() bool {
	if s.scene.speaking != s {
		if s.scene.speaking == nil {
			s.open()
		}
		return false
	}
	page, pressed, prompt := s.pages[0], s.pageTicks == 0 && s.pressed(), ""
	switch {
	case s.typed < len(page) && pressed:
		s.typed = len(page)
	case s.typed < len(page):
		_, size := utf8.DecodeRuneInString(page[s.typed:])
		s.typed += size
	case pressed || s.pageTicks > 0 && s.ticks+1 >= s.pageTicks:
		s.pages, s.typed, s.ticks = s.pages[1:], 0, 0
	default:
		if s.ticks++; s.pageTicks == 0 && s.ticks%48 < 32 {
			prompt = "↓"
		}
	}
	ecs.Add[components.Text](s.scene.World, s.words).Text = page[:s.typed]
	ecs.Add[components.Text](s.scene.World, s.prompt).Text = prompt
	return len(s.pages) == 0
}

func (s *speech) pressed() bool {
	for player := 1; player <= input.MaxPlayers; player++ {
		if s.scene.Input.Pressed(player, input.Jump) || s.scene.Input.Pressed(player, input.Fire) {
			return true
		}
	}
	return false
}

func (s *speech) close() {
	if s.scene.speaking != s {
		return
	}
	if s.scene.speaking = nil; s.pageTicks == 0 {
		s.scene.letGo()
	}
	for _, part := range s.parts {
		s.scene.World.Despawn(part)
	}
}

// players yields their characters, even those so new that no query meets them yet.
func (s *scene) players(yield func(ecs.Entity, *components.Character) bool) {
	for e := range s.World.All() {
		if c := ecs.Get[components.Character](s.World, e); c != nil && c.Player != 0 && !yield(e, c) {
			return
		}
	}
}

func (s *scene) firstPlayer() (first ecs.Entity) {
	for e, c := range s.players {
		if c.Player == 1 || first.IsZero() {
			first = e
		}
	}
	return first
}

// hold takes the controls from the players, until as many calls of letGo.
func (s *scene) hold() {
	s.holds++
	for e, c := range s.players {
		if !c.IgnoreInput {
			c.IgnoreInput, s.held = true, append(s.held, e)
		}
	}
}

func (s *scene) letGo() {
	if s.holds--; s.holds > 0 {
		return
	}
	for _, e := range s.held {
		if c := ecs.Get[components.Character](s.World, e); c != nil {
			c.IgnoreInput = false
		}
	}
	s.held = s.held[:0]
}
