package game

import (
	"errors"
	"path"
	"strings"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
)

// Reload takes in a file that has changed, keeping the game's state. It reports false for a file that
// the game is not using. After an error the old version runs on.
func (g *Game) Reload(file string) (used bool, err error) {
	if g.setup.preview != nil {
		return g.setup.preview.reload(g, file)
	}
	if name, isEffect := assets.EffectName(file); isEffect {
		return g.Stage.Assets.ReloadEffect(name)
	}
	if used, err := g.Stage.Assets.ReloadImage(file); used {
		g.warnOfImages()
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
	case extension == ".json" || extension == ".tmx" || extension == ".tsx":
		return g.reloadLevels(file)
	}
	return false, nil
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
	return nil
}

func (g *Game) reloadLevels(file string) (used bool, err error) {
	fresh, err := g.Stage.Assets.ReloadLevels(file)
	g.Script.Refill()
	for _, level := range fresh {
		for _, scene := range g.Stage.Scenes {
			if scene.Source != nil && scene.Source.File == level.File {
				err = errors.Join(err, g.Stage.Do(func() error { return scene.Refresh(level) }))
			}
		}
	}
	return len(fresh) > 0 || err != nil, err
}
