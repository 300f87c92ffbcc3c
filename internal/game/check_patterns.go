package game

import (
	"strings"

	"github.com/bound-engine/bound/internal/textfile"
)

// checkPatterns reads the game's BulletML, which it tells from other XML by its text. Then it plays
// every pattern for a while, to find those that have no end.
func (c *checker) checkPatterns() {
	book := c.Stage.Library.Bullets
	for _, file := range c.Stage.Assets.List(".xml") {
		if text, err := textfile.Read(c.setup.Files, file); err == nil && strings.Contains(text, "<bulletml") {
			c.add(c.Stage.Assets.Check("pattern", file))
		}
	}
	for _, name := range book.Patterns() {
		c.add(book.Try(name))
	}
}
