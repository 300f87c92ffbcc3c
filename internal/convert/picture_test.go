package convert_test

import (
	"bytes"
	"encoding/json"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io/fs"
	"os"
	"path"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/internal/window/windowtest"
)

type ldtkTile struct {
	Px, Src [2]int
	F       int
	A       float64
}

type ldtkLayer struct {
	Size                      int     `json:"__gridSize"`
	Opacity                   float64 `json:"__opacity"`
	Image                     string  `json:"__tilesetRelPath"`
	X                         int     `json:"__pxTotalOffsetX"`
	Y                         int     `json:"__pxTotalOffsetY"`
	GridTiles, AutoLayerTiles []ldtkTile
}

// paintLDtk draws a project's first level as its format says, a tile after another, with none of
// Bound's code.
func paintLDtk(t *testing.T, files fs.FS, file string, bounds image.Rectangle) *image.RGBA {
	var project struct {
		Levels []struct{ LayerInstances []ldtkLayer }
	}
	if err := json.Unmarshal(must(fs.ReadFile(files, file)), &project); err != nil {
		t.Fatal(err)
	}
	canvas := image.NewRGBA(bounds)
	for _, layer := range slices.Backward(project.Levels[0].LayerInstances) {
		if layer.Image == "" {
			continue
		}
		set := must(png.Decode(bytes.NewReader(must(fs.ReadFile(files, path.Join(path.Dir(file), layer.Image))))))
		for _, tile := range slices.Concat(layer.GridTiles, layer.AutoLayerTiles) {
			alpha := image.NewUniform(color.Alpha16{A: uint16(0xffff * tile.A * layer.Opacity)})
			for i := range layer.Size * layer.Size {
				x, y := i%layer.Size, i/layer.Size
				to := image.Pt(tile.Px[0]+layer.X+x, tile.Px[1]+layer.Y+y)
				from := image.Pt(tile.Src[0]+[]int{x, layer.Size - 1 - x}[tile.F&1], tile.Src[1]+[]int{y, layer.Size - 1 - y}[tile.F>>1])
				draw.DrawMask(canvas, image.Rectangle{to, to.Add(image.Pt(1, 1))}, set, from, alpha, image.Point{}, draw.Over)
			}
		}
	}
	return canvas
}

func TestStackedTilesAreDrawnInLDtksOrder(t *testing.T) {
	files, _ := corpusRows(t, "ldtk")
	for _, name := range []string{"AutoLayers_5_Advanced", "AutoLayers_6_OptionalRules", "AutoLayers_7_Biomes", "Typical_2D_platformer_example", "WorldMap_GridVania_layout"} {
		file, s := "ldtk/app/extraFiles/samples/"+name+".ldtk", stageOf(files)
		got := picture(t, s, must(s.Assets.Level(file)))
		checkAlike(t, got, paintLDtk(t, files, file, got.Rect))
	}
}

func TestTheExampleImportsAsItLoads(t *testing.T) {
	windowtest.Need(t)
	checkImport(t, os.DirFS("../../examples/ldtk"), "levels/forest.ldtk")
}

func TestWhatImportsAddToThePicture(t *testing.T) {
	windowtest.Need(t)
	colors := map[byte]color.RGBA{'.': {}, 'r': {255, 0, 0, 255}, 'g': {0, 255, 0, 255}, 'h': {128, 0, 0, 128}}
	pair := image.NewRGBA(image.Rect(0, 0, 2, 1))
	pair.Set(0, 0, colors['r'])
	pair.Set(1, 0, colors['g'])
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, pair); err != nil {
		t.Fatal(err)
	}
	const wide, cells = `"image": "a.png", "tile_width": 2`, `"kind": "tiles", "cell_width": 1, `
	for _, c := range [][3]string{
		{wide, cells + `"rows": ["1 1"]`, "rrg."},
		{wide, cells + `"leftward": true, "rows": ["1 1"]`, "rgg."},
		{wide, cells + `"rows": ["1"], "loose": ["1x 1 0", "1 3 0 0.5"]`, "rgrh"},
		{wide + `, "fit": "stretch"`, `"kind": "tiles", "cell_width": 4, "rows": ["1x"]`, "ggrr"},
		{wide + `, "fit": "contain"`, `"kind": "tiles", "cell_width": 4, "rows": ["1"]`, ".rg."},
		{`"tiles": [{"id": 0, "image": "a.png#xywh=1,0,1,1|a.png#key=00ff00", "width": 4}], "tile_width": 4`, cells + `"rows": ["1"]`, "g.r."},
		{wide, cells + `"scale": [2, 1], "rows": ["1"]`, "rrgg"},
		{wide, `"kind": "values", "cell_width": 1, "legend": [{"value": 5, "color": "#00ff00"}], "rows": ["5 . 6 5"]`, "g..g"},
	} {
		level := `{"version": 1, "width": 4, "tilesets": [{"count": 1, "columns": 1, "tile_height": 1, ` + c[0] + `}], "layers": [{"cell_height": 1, ` + c[1] + `}]}`
		s := stageOf(fstest.MapFS{"a.png": {Data: encoded.Bytes()}, "a.json": {Data: []byte(level)}})
		want := image.NewRGBA(image.Rect(0, 0, 4, 1))
		for x := range 4 {
			want.Set(x, 0, colors[c[2][x]])
		}
		t.Run(c[2], func(t *testing.T) { checkAlike(t, picture(t, s, must(s.Assets.Level("a.json"))), want) })
	}
}
