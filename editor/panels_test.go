package editor

import (
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/levels"
)

func (d designer) box(id string) (r image.Rectangle) {
	d.find(id)
	d.do(func() { r = d.e.Find(id) })
	return r
}

func TestTilesArePaintedMovedAndGivenCollision(t *testing.T) {
	d := open(t, cli.Editing{Folder: newGame(t)})
	cell := func(x, y int) levels.Cell { return d.e.layer.Cell(image.Pt(x, y)) }
	d.click("bar/Level", "menu/Add a tileset…", "ask/images", "menu/assets/hero.png", "answer/Add")
	sheet := d.box("tiles")
	side := sheet.Dx() / 8
	d.drag(left, sheet.Min.Add(image.Pt(4, 4)), sheet.Min.Add(image.Pt(side+4, side+4)))
	d.drag(left, d.at(8, 8), d.at(24, 8), d.at(40, 8))
	d.expect("the stamp is laid edge to edge", func() bool { return cell(0, 0) == 1 && cell(1, 1) == 10 && cell(2, 0) == 1 && cell(3, 0) == 2 })

	d.click("shape/1")
	d.expect("each of its tiles is a slope", func() bool { return len(d.e.level.Tile(10).Outlines[0]) == 3 })
	corner := d.box("tile/outline").Inset(8)
	d.drag(left, image.Pt(corner.Max.X, corner.Min.Y), image.Pt(corner.Max.X, corner.Min.Y+corner.Dy()/2))
	d.expect("its corner has moved", func() bool { return d.e.level.Tile(1).Outlines[0][1] == geom.V(16, 8) })

	d.keys("m")
	d.drag(left, d.at(8, 8), d.at(24, 24))
	d.drag(left, d.at(8, 8), d.at(88, 56))
	d.keys("x")
	d.expect("the block is moved and flipped", func() bool { return cell(0, 0) == 0 && cell(5, 3) == 2|levels.FlipX })
}

func TestEntitiesAreCopiedBetweenLevels(t *testing.T) {
	d := open(t, cli.Editing{Folder: newGame(t)})
	d.drag(left, d.at(100, 100), d.at(170, 135))
	d.expect("the box took two coins", func() bool { return len(d.e.selection) == 2 })
	d.keys("ctrl+c", "ctrl+n")
	d.enter("other")
	d.move(d.at(64, 64))
	d.keys("ctrl+v")
	d.expect("they are pasted at the cursor", func() bool {
		all := d.e.level.Entities()
		return len(all) == 2 && all[0].Position() == geom.V(64, 64) && all[1].Position() == geom.V(96, 64)
	})
}

func TestEffectsAndPatternsAreShown(t *testing.T) {
	dir := newGame(t)
	// The pattern is in another script, and main.lua cannot run in the preview's own game.
	script := read(t, dir, "main.lua") + `require("fan") bound.on("tick", function() error("the game ran") end)`
	must(t, os.WriteFile(filepath.Join(dir, "main.lua"), []byte(script), 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "fan.lua"), []byte(`bound.pattern("fan", { { fan = 3, arc = 12 }, { wait = 0.1 } })`), 0o600))
	d := open(t, cli.Editing{Folder: dir})
	d.click("Effects panel", "pattern/fan")
	d.until("the pattern has run", func() bool { return d.e.Modal() || d.e.studio.stage != nil && d.e.studio.stage.Ticks > 3 })
	d.expect("it has not failed", func() bool { return !d.e.Modal() })

	d.click("New particle effect…")
	d.enter("torch")
	before := read(t, dir, "effects", "torch.json")
	keys := func() int { return len(d.e.studio.effect.Form().Get("parts.0.size").Value.Items) }
	plot, count := d.find("effect.parts.0.size/plot"), 0
	d.do(func() { count = keys() })
	d.drag(left, plot, plot.Sub(image.Pt(0, 20)))
	d.expect("the curve has another key", func() bool { return keys() == count+1 })
	if d.keys("ctrl+s"); read(t, dir, "effects", "torch.json") == before {
		t.Error("the effect was not saved")
	}
	d.keys("ctrl+z")
	d.expect("undo is the effect's", func() bool { return keys() == count })
}

func TestAProblemLeadsToItsEntityInAnotherLevel(t *testing.T) {
	dir := newGame(t)
	faulty := strings.Replace(read(t, dir, "levels", "first.json"), `"flag"`, `"flg"`, 1)
	must(t, os.WriteFile(filepath.Join(dir, "levels", "second.json"), []byte(faulty), 0o600))
	d := open(t, cli.Editing{Folder: dir})
	d.click("Problems", "problem/0")
	d.expect("it is selected", func() bool {
		entity, _ := d.e.level.Entity(append(d.e.selection, 0)[0])
		return d.e.level.Name() == "second" && entity.Prefab == "flg"
	})
}

func TestGamesDoNotLinkTheEditor(t *testing.T) {
	linked, err := exec.Command("go", "list", "-deps", "..").Output()
	must(t, err)
	if text := string(linked); !strings.Contains(text, "bound/render") || strings.Contains(text, "ebitenui") || strings.Contains(text, "bound/editor") {
		t.Errorf("package bound links:\n%s", text)
	}
}
