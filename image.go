package bound

import (
	"fmt"

	"github.com/bound-engine/bound/internal/procedural"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/value"
)

// AddImage defines a picture made of patterns and shapes, whose name can stand wherever an image's
// path does. The description is the table that bound.image takes in Lua, written as JSON.
func (g *Game) AddImage(name, description string) {
	g.add(func(s *stage.Stage) error {
		var recipe *procedural.Recipe
		parsed, err := value.ParseJSON("", description)
		if err == nil {
			recipe, err = procedural.Decode(parsed)
		}
		if err == nil {
			_, err = s.Assets.DefineImage(name, recipe)
		}
		if err != nil {
			return fmt.Errorf("image %q: %s", name, err.Error())
		}
		return nil
	})
}
