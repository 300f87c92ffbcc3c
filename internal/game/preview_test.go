package game_test

import (
	"fmt"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

func TestAPreviewReloadsAndOutlivesAFault(t *testing.T) {
	for file, text := range map[string]string{
		"a.lua": `bound.pattern("p", { { ring = %s } })`,
		"a.xml": `<bulletml><action label="top"><repeat><times>%s</times><action><fire><bullet/></fire></action></repeat></action></bulletml>`,
	} {
		folder := fstest.MapFS{file: {Data: fmt.Appendf(nil, text, "3")}}
		g, err := game.Start(game.Preview{File: file}.Setup(game.Setup{Files: folder}))
		if err != nil {
			t.Fatal(err)
		}
		for _, save := range []struct {
			count  string
			flying int
		}{{"3", 3}, {"5000", 5000}, {"(", 5000}} {
			folder[file].Data = fmt.Appendf(nil, text, save.count)
			if _, err := g.Reload(file); (err != nil) != (save.count == "(") {
				t.Fatal(file, save.count, err)
			}
			if err := g.Tick(input.Frame{}); err != nil {
				t.Fatal(err)
			}
			if flying, _ := g.Stage.Top().CountBullets(""); flying != save.flying {
				t.Errorf("%s with %s: %d bullets", file, save.count, flying)
			}
		}
	}
}
