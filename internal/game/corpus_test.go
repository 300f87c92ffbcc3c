package game_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/game"
)

func TestHeroRunsAndJumpsOnAPublicTiledMap(t *testing.T) {
	corpus := os.Getenv("BOUND_CORPUS")
	if corpus == "" {
		t.Skip("set BOUND_CORPUS to the folder of public test files")
	}
	settings, _ := config.Load(files())
	g, err := game.Assemble(game.Setup{Files: os.DirFS(filepath.Join(corpus, "tiled", "excalibur-tiled"))}, settings)
	if err != nil {
		t.Fatal(err)
	}
	look := func(line string) string {
		result, err := g.Script.Eval(line)
		if err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(result, "\t", " ")
	}
	look(`bound.load_level("example/formats/collider.tmx") hero = bound.spawn({ x = 24, y = 16, character = { player = 1 } })`)
	for _, step := range []struct {
		ticks int
		held  []input.Action
		holds string
	}{
		{60, nil, "hero.character.grounded and hero.y == 20"},
		{2, []input.Action{input.Right}, "hero.x > x and hero.character.grounded"},
		{20, []input.Action{input.Jump, input.Right}, "hero.y < y - 45"},
		{60, nil, "hero.character.grounded and hero.y == 20 and hero.x > 56"},
		{15, []input.Action{input.Right, input.Jump}, "hero.x > 80"},
		{60, nil, "hero.character.grounded and hero.y == 20"},
	} {
		look("x, y = hero.x, hero.y")
		var frame input.Frame
		frame.Hold(1, step.held...)
		for range step.ticks {
			if err := g.Tick(frame); err != nil {
				t.Fatal(err)
			}
		}
		if look(step.holds) != "true" {
			t.Fatalf("%s does not hold at %s", step.holds, look("hero.x, hero.y"))
		}
	}
}
