package convert_test

import (
	"bytes"
	"image"
	"image/draw"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/convert"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/window"
	"github.com/bound-engine/bound/internal/window/windowtest"
	"github.com/bound-engine/bound/levels"
)

func TestMain(m *testing.M) { os.Exit(windowtest.Main(m)) }

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func stageOf(files fs.FS) *stage.Stage {
	return must(game.Assemble(game.Setup{Files: files, Warn: func(error) {}}, must(config.Load(files)))).Stage
}

func picture(t *testing.T, s *stage.Stage, level *levels.Level) *image.RGBA {
	t.Helper()
	if err := s.LoadScenery(level); err != nil {
		t.Fatal(err)
	}
	return must(window.ShotLevel(s))
}

func convertInto(target fstest.MapFS, s *stage.Stage, file string) (levelFiles []string, err error) {
	files, err := convert.Levels(s, file, convert.Target{Files: target, Folder: ".", Progress: func(string) {}})
	for _, file := range files {
		if target[file.Path] = (&fstest.MapFile{Data: file.Data}); file.Level {
			levelFiles = append(levelFiles, file.Path)
		}
	}
	return levelFiles, err
}

// checkImport compares each level of a file with its import, and returns the picture of the first.
// Only the first two are drawn.
func checkImport(t *testing.T, files fs.FS, file string) (first *image.RGBA) {
	t.Helper()
	direct, target := stageOf(files), fstest.MapFS{}
	names, err := convertInto(target, direct, file)
	if err != nil {
		t.Fatal(err)
	}
	imported := stageOf(target)
	for i, level := range must(direct.Assets.Levels(file)) {
		again := must(imported.Assets.Level(names[i]))
		tiles, entities := level.Counts()
		if gotTiles, gotEntities := again.Counts(); gotTiles != tiles || gotEntities != entities || again.Bounds() != level.Bounds() {
			t.Errorf("%s has %d tiles and %d entities in %v, want %d and %d in %v", names[i], gotTiles, gotEntities, again.Bounds(), tiles, entities, level.Bounds())
		}
		if i >= 2 {
			continue
		}
		want := picture(t, direct, level)
		if !bytes.Equal(picture(t, imported, again).Pix, want.Pix) {
			t.Errorf("the picture of %s differs from its source's", names[i])
		}
		if i == 0 {
			first = want
		}
	}
	return first
}

func checkAlike(t *testing.T, got, want *image.RGBA) {
	t.Helper()
	if got.Rect != want.Rect {
		t.Fatalf("the picture is %v, want %v", got.Rect, want.Rect)
	}
	wrong := 0
	for i := range got.Pix {
		if max(got.Pix[i], want.Pix[i])-min(got.Pix[i], want.Pix[i]) > 3 {
			wrong++
		}
	}
	if wrong > 0 {
		t.Errorf("%d of %d channels differ by more than rounding", wrong, len(got.Pix))
	}
}

func corpusRows(t *testing.T, folder string) (fs.FS, [][]string) {
	root := os.Getenv("BOUND_CORPUS")
	if root == "" {
		t.Skip("BOUND_CORPUS does not name the folder of the import corpus")
	}
	windowtest.Need(t)
	files := os.DirFS(filepath.Join(root, folder))
	var rows [][]string
	for _, row := range strings.Split(strings.TrimSpace(string(must(fs.ReadFile(files, "expected.tsv")))), "\n")[1:] {
		rows = append(rows, strings.Split(row, "\t"))
	}
	return files, rows
}

func TestTiledCorpusIsDrawnAsTiledDrawsIt(t *testing.T) {
	files, rows := corpusRows(t, "tiled")
	for _, row := range rows {
		if row[1] != "ok" && row[1] != "no-image" {
			continue
		}
		t.Run(row[0], func(t *testing.T) {
			got := checkImport(t, files, row[0])
			if row[1] != "ok" {
				return
			}
			decoded := must(png.Decode(bytes.NewReader(must(fs.ReadFile(files, row[0]+".expected.png")))))
			want := image.NewRGBA(decoded.Bounds())
			draw.Draw(want, want.Rect, decoded, image.Point{}, draw.Src)
			checkAlike(t, got, want)
		})
	}
}

func TestLDtkCorpusImportsAsItLoads(t *testing.T) {
	files, rows := corpusRows(t, "ldtk")
	for i, row := range rows {
		if i == 0 || row[0] != rows[i-1][0] {
			t.Run(row[0], func(t *testing.T) { checkImport(t, files, row[0]) })
		}
	}
}
