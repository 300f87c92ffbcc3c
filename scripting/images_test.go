package scripting_test

import (
	"image/color"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/bound-engine/bound/internal/game"
)

const ball = `bound.image("ball", { shape = "discs", color = "#ff0000" })
bound.spawn({ sprite = { image = "ball" } })`

func (r *rig) ballIs(want color.RGBA) {
	r.t.Helper()
	if picture, err := r.Stage.Assets.Image("ball"); err != nil || picture.Pixels.RGBAAt(32, 32) != want {
		r.t.Errorf("the ball is not %v (%v)", want, err)
	}
}

func (r *rig) generate() {
	for share, _ := r.Stage.Assets.Generate(); share < 1; share, _ = r.Stage.Assets.Generate() {
		time.Sleep(time.Millisecond)
	}
}

func TestAHeadlessGamePaintsNothing(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	start(t, `bound.image("sky", { width = 2048, height = 2048, pattern = "noise" })
		bound.spawn({ sprite = { image = "sky" }, animation = {}, hitbox = {} })
		bound.load_level("a")`, "levels/a.json", `{"version": 1, "layers": [{"kind": "image", "image": "sky"}]}`).run(3)
	if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 2048*2048*4 {
		t.Errorf("it took %d bytes", after.TotalAlloc-before.TotalAlloc)
	}
}

func TestADefinedImageHasMapsAndReloads(t *testing.T) {
	r := start(t, ball)
	if maps, err := r.Stage.Assets.Maps("ball"); err != nil || maps.Normal == nil || maps.Emissive != nil {
		t.Errorf("its maps are %v (%v)", maps, err)
	}
	version := r.Stage.Assets.Version
	if r.edit("main.lua", "bound.spawn", "\nbound.spawn"); r.Stage.Assets.Version != version {
		t.Error("an image that has not changed was dropped")
	}
	r.edit("main.lua", "#ff0000", "#0000ff").ballIs(color.RGBA{0, 0, 255, 255})
	if r.save("main.lua", ball+"\nerror()") == nil {
		t.Error("the faulty script ran")
	}
	r.ballIs(color.RGBA{0, 0, 255, 255})
}

func TestAWindowWaitsOnlyForImagesThatHaveNoPicture(t *testing.T) {
	r := start(t, ball)
	if _, waiting := r.Stage.Assets.Generate(); !waiting {
		t.Error("it does not wait at first")
	}
	r.generate()
	r.edit("main.lua", "#ff0000", "#0000ff").ballIs(color.RGBA{255, 0, 0, 255})
	version := r.Stage.Assets.Version
	if _, waiting := r.Stage.Assets.Generate(); waiting {
		t.Error("it waits after a reload")
	}
	if r.generate(); r.Stage.Assets.Version == version {
		t.Error("the renderer is not told of the new picture")
	}
	r.ballIs(color.RGBA{0, 0, 255, 255})
	if allocations := testing.AllocsPerRun(10, func() { r.Stage.Assets.Generate() }); allocations != 0 {
		t.Errorf("a frame allocates %v times", allocations)
	}
}

func TestCheckFindsSlipsInImages(t *testing.T) {
	for main, want := range map[string]string{
		strings.Replace(ball, `color =`, "\ncolour =", 1):                                `main.lua:2: the image has no field "colour"; did you mean "color"?`,
		ball + "\n" + `function later() bound.spawn({ sprite = { image = "bal" } }) end`: `main.lua:3: unknown image "bal"; did you mean "ball"?`,
	} {
		problems := game.Check(game.Setup{Files: fstest.MapFS{"main.lua": {Data: []byte(main)}}}).Problems
		if len(problems) != 1 || problems[0].Error() != want {
			t.Errorf("got %v, want %s", problems, want)
		}
	}
}
