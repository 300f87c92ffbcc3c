package game

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
)

// Reload takes in a file that has changed, keeping the game's state. It reports false for a file that
// the game is not using. After an error the old version runs on.
func (g *Game) Reload(file string) (used bool, err error) {
	used, err = g.reload(file)
	for _, spelling := range g.Stage.Assets.Spellings(file) {
		if extension := strings.ToLower(path.Ext(file)); extension == ".lua" || extension == ".xml" {
			also, problem := g.reload(spelling)
			used, err = used || also, errors.Join(err, problem)
		}
	}
	return used, err
}

func (g *Game) reload(file string) (used bool, err error) {
	if g.setup.preview != nil {
		return g.setup.preview.reload(g, file)
	}
	if name, isEffect := assets.EffectName(file); isEffect {
		return g.Stage.Assets.ReloadEffect(name)
	}
	if used, err := g.Stage.Assets.ReloadImage(file); used {
		g.warnOfImages()
		if err == nil {
			_, err = g.reloadLevels(file) // a tileset is cut by the size of its image
		}
		return true, err
	}
	switch extension := strings.ToLower(path.Ext(file)); {
	case file == "game.toml":
		return true, g.reloadSettings()
	case extension == assets.ShaderExtension:
		return g.Stage.Assets.ReloadShader(file)
	case extension == ".xml":
		return g.Stage.Library.Bullets.Reload(file)
	case extension == ".lua":
		return g.Script.Reload(file)
	}
	return g.reloadLevels(file)
}

func (g *Game) reloadSettings() error {
	settings, err := config.Load(g.setup.Files)
	if err != nil {
		return err
	}
	g.Stage.Config = settings
	for _, scene := range g.Stage.Scenes {
		scene.Screen = g.Stage.Screen()
	}
	if slices.Equal(g.Stage.Assets.Naming, settings.Collision) {
		return nil
	}
	return errors.Join(g.Stage.Assets.SetNaming(settings.Collision), g.updateScenes())
}

func (g *Game) reloadLevels(file string) (used bool, err error) {
	if used, err = g.Stage.Assets.ReloadLevels(file); used {
		err = errors.Join(err, g.updateScenes())
	}
	return used, err
}

func (g *Game) updateScenes() (err error) {
	g.Script.Refill()
	for _, scene := range g.Stage.Scenes {
		err = errors.Join(err, g.Stage.Do(scene.Update))
	}
	return err
}
