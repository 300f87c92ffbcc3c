package game

import (
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
)

// LendImages starts a game as far as it will go, and defines its images in another store.
func LendImages(setup Setup, to *assets.Store) {
	if c := newChecker(setup, true); c.Game != nil {
		to.BorrowImages(c.Stage.Assets)
	}
}

func (c *checker) checkImage(file string) {
	picture, err := c.Stage.Assets.Image(file)
	if err != nil {
		c.add(fault.Locate(err, file, 0))
		return
	}
	for _, warning := range picture.Warnings {
		c.Stage.Warn(warning)
	}
}

// warnOfImages reports what is left out of the images that the game has used.
func (g *Game) warnOfImages() {
	for _, warning := range g.Stage.Assets.ImageWarnings() {
		g.Stage.Warn(warning)
	}
}
