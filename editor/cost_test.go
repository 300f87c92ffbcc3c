package editor

import (
	"image"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/internal/stage"
)

// openFilled makes a square level, all ground, and looks at its top left.
func (d designer) openFilled(name string, side int) {
	e := d.e
	d.do(func() {
		if e.try(e.opened(e.project.NewLevel(name, side, side))) {
			e.useTool(eraserTool)
			e.try(e.level.Rectangle(e.layer, e.layer.Grid(), document.TerrainStamp(document.Ground)))
			e.view.placed, e.view.zoom, e.view.middle = true, 2, geom.V(300, 300)
		}
	})
	d.settle()
}

func TestPaintingAndPanningDrawOnlyWhatIsSeen(t *testing.T) {
	d := open(t, cli.Editing{Folder: newGame(t)})
	quads := map[string]int{}
	for name, side := range map[string]int{"small": 60, "huge": 1000} {
		d.openFilled(name, side)
		var before *stage.Stage
		d.do(func() { before = d.e.pictures.preview.Stage() })
		d.drag(left, d.at(250, 250), d.at(350, 300))
		from := d.at(300, 300)
		d.drag(ebiten.MouseButtonMiddle, from, from.Sub(image.Pt(100, 60)))
		d.expect("the view has moved", func() bool { return d.e.view.middle == geom.V(350, 330) })
		d.expect("the preview was not built again", func() bool { return d.e.pictures.preview.Stage() == before })
		d.do(func() { quads[name] = d.e.pictures.canvas.renderer.Stats().Quads })
	}
	if quads["small"] == 0 || quads["huge"] != quads["small"] {
		t.Errorf("quads drawn: %v", quads)
	}
}
