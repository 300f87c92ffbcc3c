package game_test

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

// visitor plays a game whose levels are another editor's.
type visitor struct {
	*testing.T
	*game.Game
	files    fstest.MapFS
	warnings []string
}

func visit(t *testing.T, from fs.FS, namesAndTexts ...string) *visitor {
	t.Helper()
	v := &visitor{T: t, files: fstest.MapFS{}}
	err := fs.WalkDir(from, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			v.files[name] = &fstest.MapFile{}
			v.files[name].Data, err = fs.ReadFile(from, name)
		}
		return err
	})
	for i := 0; i < len(namesAndTexts); i += 2 {
		v.files[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(namesAndTexts[i+1])}
	}
	var problem error
	v.Game, problem = game.Start(game.Setup{Files: v.files, Warn: func(err error) { v.warnings = append(v.warnings, err.Error()) }})
	if err = errors.Join(err, problem); err != nil {
		t.Fatal(err)
	}
	return v
}

func (v *visitor) eval(line string) string {
	v.Helper()
	result, err := v.Script.Eval(line)
	if err != nil {
		v.Fatal(err)
	}
	return strings.ReplaceAll(result, "\t", " ")
}

func (v *visitor) expect(line, want string) {
	v.Helper()
	if got := v.eval(line); got != want {
		v.Fatalf("%s gives %s, want %s", line, got, want)
	}
}

func (v *visitor) hold(ticks int, actions ...input.Action) {
	var frame input.Frame
	frame.Hold(1, actions...)
	for range ticks {
		if err := v.Tick(frame); err != nil {
			v.Fatal(err)
		}
	}
}

func (v *visitor) holdUntil(condition string, actions ...input.Action) {
	v.Helper()
	for tick := 0; v.eval(condition) != "true"; tick++ {
		if v.hold(1, actions...); tick > 600 {
			v.Fatalf("never %s: the hero is at %s", condition, v.eval("bound.level.name, hero.x, hero.y"))
		}
	}
}

func (v *visitor) edit(file, old, replacement string) error {
	v.Helper()
	text := string(v.files[file].Data)
	if !strings.Contains(text, old) {
		v.Fatalf("%s has no %s", file, old)
	}
	v.files[file] = &fstest.MapFile{Data: []byte(strings.Replace(text, old, replacement, 1))}
	used, err := v.Reload(file)
	if !used {
		v.Fatalf("%s is not in use", file)
	}
	return err
}

func (v *visitor) mustEdit(file, old, replacement string) {
	v.Helper()
	if err := v.edit(file, old, replacement); err != nil {
		v.Fatal(err)
	}
}

func TestWalkingThroughAnLDtkWorld(t *testing.T) {
	v := visit(t, os.DirFS("../../examples/ldtk"))
	v.eval(`hero = bound.find("hero")`)
	v.expect(`hero.character.jump_height, bound.find("beetle").path.speed, bound.find("beetle").path.points[1].x`, "56 24 48")
	v.expect(`bound.find("dew").sprite.image, bound.tile(0, 0), bound.tile_fields(0, 0).name`, "assets/dew.png#xywh=0,0,16,16 1 walls")
	v.eval(`hero.x = 290`)
	v.holdUntil("hero.x > 310", input.Right)
	for range 20 {
		v.hold(1, input.Right)
		v.expect("hero.character.grounded, hero.character.vx, hero.y", "true 110 160")
	}
	v.expect(`bound.level.name, hero.x < 40, bound.count("hero")`, "Hollow true 1")
	if n := testing.AllocsPerRun(10, func() { v.hold(1) }); n != 0 {
		t.Errorf("a tick beside a neighbour makes %v allocations", n)
	}

	v.eval(`hero.x = 248`)
	v.holdUntil(`bound.level.name == "Burrow" and hero.y == 160`, input.Down)
	v.holdUntil(`bound.level.name == "Hollow" and hero.y == 160`, input.Up)
	v.eval(`hero.x = 30`)
	v.holdUntil(`bound.level.name == "Glade"`, input.Left)
	v.expect(`hero.x > 310, bound.count("hero"), bound.find("hero") == hero`, "true 1 true")

	v.eval(`bound.set_tile(100, 20, 1)`)
	v.mustEdit("levels/forest.ldtk", `"__bgColor": "#171422"`, `"__bgColor": "#000000"`)
	v.expect(`bound.tile(100, 20)`, "1") // another level was edited
	if v.warnings != nil {
		t.Error(v.warnings)
	}
}

func TestPlayingThePublicLDtkPlatformer(t *testing.T) {
	corpus := os.Getenv("BOUND_CORPUS")
	if corpus == "" {
		t.Skip("set BOUND_CORPUS to the folder of public test files")
	}
	v := visit(t, os.DirFS(filepath.Join(corpus, "ldtk/ldtk/app/extraFiles/samples")), "main.lua", `
		bound.prefab("player", { character = { player = 1, climb = true } })
		bound.load_level("Typical_2D_platformer_example.ldtk")
		hero = bound.find("player")`)
	v.holdUntil("hero.x > 326", input.Right)
	v.holdUntil(`bound.level.name == "Bottom" and hero.character.grounded`, input.Down)
	v.holdUntil(`bound.level.name ~= "Bottom" and hero.y <= 272`, input.Up)
	v.eval("hero.x, hero.y = 712, 128")
	v.holdUntil(`bound.level.name == "Top" and hero.y <= 336`, input.Up)
	v.expect("hero.items[2]", "Boots")
}

func tmx(width int, body string) string {
	return fmt.Sprintf(`<map width="%d" height="2" tilewidth="16" tileheight="16"><tileset firstgid="1" source="..\Art\set.tsx"/>%s</map>`, width, body)
}

func swatch(c color.Color) string {
	pixels := image.NewRGBA(image.Rect(0, 0, 32, 16))
	pixels.Set(16, 0, c)
	pixels.Set(17, 0, color.RGBA{255, 0, 255, 255})
	var out bytes.Buffer
	_ = png.Encode(&out, pixels)
	return out.String()
}

func tiledGame(t *testing.T, objects, script string) *visitor {
	ground := func(name, cells string) string {
		return `<layer name="` + name + `" width="4" height="2"><data encoding="csv">` + cells + `</data></layer>`
	}
	return visit(t, fstest.MapFS{},
		"art/set.png", swatch(color.White),
		"art/set.tsx", `<tileset tilewidth="16" tileheight="16"><image source="set.png" trans="ff00ff"/><tile id="0"><properties><property name="noise" value="tap"/></properties></tile></tileset>`,
		"maps/bat.tx", `<template><object type="Bat" gid="2"><properties><property name="hp" type="int" value="3"/></properties></object><tileset firstgid="1" source="../art/set.tsx"/></template>`,
		"maps/a.tmx", tmx(4, ground("ground", "0,0,0,0,1,1,1,1")+`<objectgroup visible="0"><object name="hero" x="40" y="16"/>`+objects+`</objectgroup>`),
		"maps/b.tmx", tmx(4, ground("rocks", "1,0,0,0,1,1,1,1")),
		"maps/all.world", `{"maps": [{"fileName": "a.tmx", "x": 0, "y": 0}, {"fileName": "b.tmx", "x": 64, "y": 0}]}`,
		"game.toml", "[collision]\nsolid = [\"rocks\"]",
		"main.lua", `bound.prefab("hero", { character = { player = 1 } }) `+script+` bound.load_level("maps/a") hero = bound.find("hero")`)
}

func TestANeighboursWallStopsTheHeroUntilItIsReloaded(t *testing.T) {
	v := tiledGame(t, "", "")
	v.hold(60, input.Right)
	v.expect("bound.level.name, hero.x", "maps/a 60")
	if err := v.edit("maps/b.tmx", "1,0,0,0", "x,0,0,0"); err == nil {
		t.Error("a faulty neighbour was taken in")
	}
	v.mustEdit("maps/b.tmx", "x,0,0,0", "0,0,0,1")
	v.hold(60, input.Right)
	v.expect("bound.level.name, hero.x", "maps/b 44")
	v.mustEdit("maps/all.world", `"x": 64`, `"x": -64`)
	v.mustEdit("game.toml", "solid", "none")
	v.hold(5)
	v.expect("hero.character.grounded", "false")
}

func TestTilesetsTemplatesAndImagesReload(t *testing.T) {
	v := tiledGame(t, `<object template="bat.tx" x="0" y="16"/>`, `bound.prefab("bat", {})`)
	v.mustEdit("maps/bat.tx", `"3"`, `"4"`)
	v.mustEdit("art/set.tsx", "tap", "thud")
	v.expect(`bound.find("bat").hp, bound.tile_fields(0, 20).noise`, "4 thud")
	v.mustEdit("art/set.png", swatch(color.White), swatch(color.Black))
	picture, err := v.Stage.Assets.Image(v.eval(`bound.find("bat").sprite.image`))
	if err != nil || picture.Pixels.RGBAAt(0, 0) != (color.RGBA{A: 255}) || picture.Pixels.RGBAAt(1, 0).A != 0 {
		t.Errorf("got %v, %v", picture, err)
	}
	if len(v.warnings) != 1 || !strings.Contains(v.warnings[0], `maps/a.tmx:1: "..\\Art\\set.tsx" differs in letter case`) {
		t.Error(v.warnings)
	}
}

func TestPropertiesSetFields(t *testing.T) {
	with := func(attributes string, properties ...string) string {
		return `<object ` + attributes + `><properties><property ` + strings.Join(properties, `/><property `) + `/></properties></object>`
	}
	v := tiledGame(t,
		with(`type="Big Slime" gid="2147483650"`, `name="runSpeed" type="int" value="7"`, `name="health" type="int" value="9"`, `name="character_width" type="int" value="5"`, `name="mood" value="sad"`)+
			with(`type="door" x="8" width="30" height="20"`, `name="to" type="file" value="b.tmx"`, `name="text" value="shut"`)+
			`<object type="lift" x="10" y="10"><polyline points="0,0 20,-5"/></object><object type="gohst"/><object type="gohst"/>`,
		`bound.prefab("big_slime", { character = {}, health = {} }) bound.prefab("door", { exit = {} })
		bound.prefab("lift", { solid = {}, path = {} }) bound.prefab("ghost", {})`)
	v.eval(`slime, door, lift = bound.find("big_slime"), bound.find("door"), bound.find("lift")`)
	v.expect("slime.character.run_speed, slime.health.max, slime.character.width, slime.character.facing, slime.mood, slime.width", "7 9 5 -1 sad 16")
	v.expect("door.exit.to, door.exit.width, door.exit.height, door.text_property", "maps/b.tmx 30 20 shut")
	v.expect("lift.x, lift.y, lift.path.points[1].x, lift.path.points[1].y, lift.solid.width", "10 10 20 -5 16")
	v.expect(`bound.count("gohst"), hero.layer, bound.find("gohst").layer`, "2 main entities")
	if all := strings.Join(v.warnings, "\n"); len(v.warnings) != 3 || !strings.Contains(all, `did you mean "ghost"`) || !strings.Contains(all, `kept as "text_property"`) {
		t.Error(all)
	}
}

func TestPathsFromWindowsWorkWithAWarning(t *testing.T) {
	v := visit(t, fstest.MapFS{}, "assets/hero.png", swatch(color.White), "scripts/bat.lua", "return { wings = function() return 2 end }",
		"levels/cave.json", `{"version": 1, "layers": [{"kind": "image", "image": "sky.png"}]}`,
		"main.lua", `bat = require("Bat") bound.load_level("Cave") bound.spawn({ sprite = { image = "Assets\\Hero.PNG" } })`)
	v.mustEdit("scripts/bat.lua", "2", "4")
	v.expect("bat.wings(), bound.level.name", "4 cave")
	all := strings.Join(v.warnings, "\n")
	if strings.Count(all, "differs in letter case") != 3 || !strings.Contains(all, `levels/cave.json:1: the layer "image" is left without its picture`) {
		t.Error(all)
	}
}
