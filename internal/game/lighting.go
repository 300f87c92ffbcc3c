package game

import (
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
)

// checkLighting compiles the game's shaders, and warns of maps that do not fit their pictures.
func (c *checker) checkLighting() {
	store := c.Stage.Assets
	for _, file := range store.List(assets.ShaderExtension) {
		c.checkFile(file)
	}
	for _, file := range store.List(".png", ".jpg", ".jpeg", ".gif") {
		if picture, isMap := assets.MappedBy(file); isMap && store.Check("image", picture) == nil {
			_, err := store.Maps(picture)
			for _, problem := range fault.Split(err) {
				c.Stage.Warn(fault.Locate(problem, picture, 0))
			}
		}
	}
}
