package sprites_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

// hero is 32 by 16, with its feet at (8, 16). Its sword is out in frame 3 alone.
func hero(milliseconds int) []byte {
	return aseprite(32, 16, 32, 1,
		frame(milliseconds, plainLayer(), cel(0, 8, 15, 0, "RG"), tag("Idle", 0, 1, 0, 0), tag("attack", 2, 3, 0, 1), tag("Walk", 4, 4, 0, 0),
			slice("hurtbox", []dword{0, 4, 4, 8, 12, 4, 12}), slice("Hitbox", []dword{3, 20, 6, 10, 4}, []dword{4, 0, 0, 0, 0})),
		frame(milliseconds), frame(100), frame(100), frame(100))
}

type rig struct {
	*game.Game
	t     *testing.T
	files fstest.MapFS
}

func filesWith(main string) fstest.MapFS {
	return fstest.MapFS{
		"main.lua": {Data: []byte(main)}, "hero.aseprite": {Data: hero(100)}, "art/page.png": {Data: pngOf("RG")},
		"art/s.json": {Data: []byte(`{"frames": {"red.png": ` + dot(0) + `, "green.png": ` + dot(1) + `}, "meta": {"image": "C:\\out\\page.png"}}`)},
	}
}

func start(t *testing.T, main string) *rig {
	t.Helper()
	r := &rig{t: t, files: filesWith(main)}
	var err error
	if r.Game, err = game.Start(game.Setup{Files: r.files}); err != nil {
		t.Fatal(err)
	}
	return r
}

func (r *rig) after(ticks int, expression, want string) {
	r.t.Helper()
	for range ticks {
		if err := r.Tick(input.Frame{}); err != nil {
			r.t.Fatal(err)
		}
	}
	if got, err := r.Script.Eval(expression); err != nil || strings.ReplaceAll(got, "\t", " ") != want {
		r.t.Errorf("%s is %q (%v), want %q", expression, got, err, want)
	}
}

func (r *rig) save(file string, data []byte) error {
	r.files[file] = &fstest.MapFile{Data: data}
	used, err := r.Reload(file)
	if !used {
		r.t.Errorf("%s is not in use", file)
	}
	return err
}

const spawnHero = `h = bound.spawn({ x = 100, y = 50, sprite = { image = "hero.aseprite" }, animation = {}, hitbox = {}, team = { name = "a" } })` + "\n"

func TestTagsPlayAndReload(t *testing.T) {
	r := start(t, spawnHero)
	r.after(6, "h.animation.clip, h.sprite.frame", "idle 0")
	r.after(1, "h.sprite.frame", "1")
	if err := r.save("hero.aseprite", hero(500)); err != nil {
		t.Fatal(err)
	}
	r.after(29, "h.sprite.frame", "1")
	r.after(1, "h.sprite.frame", "0")
	if err := r.save("hero.aseprite", hero(100)[:200]); err == nil {
		t.Error("half a file was taken in")
	}
	r.after(0, `h:play("attack")`, "")
	r.after(60, "h.sprite.frame, h.animation.finished", "3 true")
	if err := r.save("hero.aseprite", aseprite(1, 1, 32, 1, frame(100))); err != nil {
		t.Fatal(err)
	}
	r.after(1, "h.animation.clip, h.sprite.frame", "all 0")
}

func TestACharacterFindsItsMotionAmongTheTags(t *testing.T) {
	r := start(t, `bound.prefab("hero", { character = {}, sprite = { image = "hero.aseprite" },
		animation = { clips = { attack = { events = { { frame = 3, name = "cut" } } } } }, on_frame = function(self, name) heard = name end })
		bound.load_level(bound.text_level("@.......\n########", { ["@"] = "hero" }))
		h = bound.find("hero")`)
	r.after(5, `h.sprite.frame, h:play("attack")`, "0")
	r.after(20, "heard, h.animation.clip", "cut idle")
	r.after(0, "h.character.move_x = 1", "")
	r.after(10, "h.animation.clip, h.sprite.frame", "run 4")
}

func TestSlicesFollowTheSprite(t *testing.T) {
	for change, want := range map[string]string{
		"h.z = 0":                "112 40 10 4",
		"h.sprite.flip_x = true": "78 40 10 4",
		"h.sprite.flip_y = true": "112 40 10 4",
		"h.scale_x = -2":         "56 40 20 4",
		"h.scale_y = -1":         "112 56 10 4",
		"h.sprite.width = 64":    "124 40 20 4",
		"h.sprite.offset_y = 3":  "112 43 10 4",
		"h.sprite.pivot_x = 0":   "120 40 10 4",
		"h.sprite.frame = 2":     "nil",
		"h.sprite.frame = 4":     "nil",
	} {
		start(t, spawnHero+"h.sprite.frame = 3\n"+change).after(0, `h:slice("hitbox")`, want)
	}
}

func TestSlicesHitAndAreHit(t *testing.T) {
	r := start(t, spawnHero+`
		local function foe(x) return bound.spawn({ x = x, y = 50, sprite = { image = "hero.aseprite" }, health = { max = 5 } }) end
		close, near, far = foe(100), foe(125), foe(127)`)
	const health = "close.health.current, near.health.current, far.health.current"
	r.after(20, health, "5 5 5")
	r.after(0, `h:play("attack")`, "")
	r.after(10, health, "5 4 5")
	if allocations := testing.AllocsPerRun(20, func() { _ = r.Tick(input.Frame{}) }); allocations != 0 {
		t.Errorf("a tick allocates %v times", allocations)
	}
}

func TestASheetsPartsAndMapsFollowItsPage(t *testing.T) {
	r := start(t, `bound.spawn({ sprite = { image = "art/s.json#green" } })`)
	r.files["art/page_normal.png"] = &fstest.MapFile{Data: pngOf("WB")}
	is := func(name string, want byte) {
		t.Helper()
		if picture, err := r.Stage.Assets.Image(name); err != nil || !slices.Equal(picture.Pixels.Pix[:4], drawn(string(want)).Pix) {
			t.Errorf("%s is %v (%v), want %c", name, picture, err, want)
		}
	}
	is("art/s.json", 'R')
	is("art/s.json#1", 'G')
	if maps, err := r.Stage.Assets.Maps("art/s.json#green"); err != nil || maps.Normal == nil || !slices.Equal(maps.Normal.Pix, drawn("B").Pix) {
		t.Errorf("its maps are %v (%v)", maps, err)
	}
	if err := r.save("art/page.png", pngOf("BW")); err != nil {
		t.Fatal(err)
	}
	is("art/s.json#green", 'W')
	if box, err := r.Stage.Assets.Image("hero.aseprite#hurtbox"); err != nil || box.Pixels.Rect.Dx() != 8 || box.Pixels.RGBAAt(4, 11).R != 255 {
		t.Errorf("a slice is %v (%v)", box, err)
	}
}

func TestCheckFindsMistypedNames(t *testing.T) {
	const sprite = `bound.prefab("a", { sprite = { image = "hero.aseprite" },` + "\n"
	for main, want := range map[string]string{
		sprite + `animation = { clip = "atack" } })`:                       `main.lua:2: animation: unknown clip "atack"; did you mean "attack"?`,
		sprite + `animation = { clips = { atack = { mode = "once" } } }})`: `did you mean "attack"?`,
		sprite + `animation = { clips = { x = { frames = { 9 } } } } })`:   "there is no frame 9: the file has frames 0 to 4",
		sprite + `hitbox = { slice = "hurtbx" } })`:                        `main.lua:2: hitbox: unknown slice "hurtbx"; did you mean "hurtbox"?`,
		`bound.spawn({ sprite = { image = "art/s.json#gren" } })`:          `did you mean "green"?`,
		spawnHero + `h.animation.clip = "Wlak"`:                            `main.lua:2: animation: unknown clip "Wlak"; did you mean "Walk"?`,
	} {
		problems := game.Check(game.Setup{Files: filesWith(main)}).Problems
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) {
			t.Errorf("got %v, want %s", problems, want)
		}
	}
}
