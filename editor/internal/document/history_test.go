package document

import (
	"image"
	"math/rand/v2"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

func oneOf[T any](r *rand.Rand, choices ...T) (chosen T) {
	if len(choices) > 0 {
		chosen = choices[r.IntN(len(choices))]
	}
	return chosen
}

// editAtRandom makes any edit, sensible or not.
func editAtRandom(r *rand.Rand, l *Level) {
	layer, ids := oneOf(r, l.Layers...), []ID{oneOf(r, l.Entities()...).ID, oneOf(r, l.Entities()...).ID}
	if layer == nil {
		layer = &Layer{}
	}
	cell := func() image.Point { return image.Pt(r.IntN(12)-2, r.IntN(8)-2) }
	at := geom.V(r.NormFloat64()*90, r.NormFloat64()*90)
	stamp := oneOf(r, TerrainStamp(Ground), TerrainStamp(SlopeUp), TileStamp(3|levels.FlipX), TileStamp(99), Eraser(2), layer.Copy(Span(cell(), cell())), Stamp{})
	form := oneOf(r, l.EntityForm(ids...), l.EntityForm(ids[0]), l.LayerForm(layer), l.LightingForm())
	path := oneOf(r, "x", "x.y", "name", "name.0", "prefab", "fallback", "rows", "kind", "light.radius", "path.points", "path.points.1.x", "event.steps.0.text", "tint", "depth", "", "fields.a")
	for next := ""; r.IntN(2) == 0 && len(form.Fields(next)) > 0; path = next {
		next = oneOf(r, form.Fields(next)...).Path
	}
	v := oneOf(r, value.Number(at.X), value.Number(0.5), value.Number(1e300), value.Text("#ff0000"), value.Text("\xff"), value.Bool(true), value.Table(), value.List(), value.Value{})
	before := string(l.encode())
	err := oneOf(r,
		func() error { return l.Line(layer, cell(), cell(), stamp) },
		func() error { return l.Rectangle(layer, Span(cell(), cell()), stamp) },
		func() error { return l.Fill(layer, cell(), stamp) },
		func() error { return l.MoveCells(layer, Span(cell(), cell()), cell()) },
		func() error {
			return l.TransformCells(layer, Span(cell(), cell()), oneOf(r, Stamp.FlipX, Stamp.FlipY, Stamp.Turn))
		},
		func() error { return errorOf(l.AddTileset("assets/hero.png", Cut{Width: 8, Height: 8})) },
		func() error {
			return l.SetTile(levels.Cell(r.IntN(9)), levels.Tile{Collision: oneOf(r, Collisions()...), Slip: at.X / 90})
		},
		func() error {
			return errorOf(l.Place(layer, oneOf(r, "", "coin"), at, oneOf(r, l.project.Components()...)))
		},
		func() error { return l.Move(ids, at) },
		func() error { return l.Rotate(ids, at, at.X) },
		func() error { return l.Scale(ids, at, geom.V(-1, 2)) },
		func() error { return l.Delete(ids[:1]) },
		func() error { return l.MoveToLayer(ids, layer) },
		func() error { return l.Link(ids[0], "first", "hero") },
		func() error { return errorOf(l.EnsureName(ids[0])) },
		func() error { return errorOf(l.Duplicate(ids, at)) },
		func() error { return errorOf(l.Paste(layer, l.Copy(ids), at)) },
		func() error { return form.Set(path, v) },
		func() error { return form.Set(path, v) },
		func() error { return form.Set(path, v) },
		func() error { return form.Reset(path) },
		func() error { return form.AddComponent(oneOf(r, l.project.Components()...)) },
		func() error { return form.RemoveComponent(oneOf(r, "sprite", "exit")) },
		func() error { return form.Insert(StepsPath, r.IntN(3), NewStep(components.StepWait)) },
		func() error { return form.Insert(path, -1, v) },
		func() error { return form.Remove(path, r.IntN(2)) },
		func() error { return form.Reorder(path, 0, 1) },
		func() error {
			return errorOf(l.AddLayer("", oneOf(r, levels.Terrain, levels.Tiles, levels.Values, levels.Entities, levels.Image), 8))
		},
		func() error { return l.RemoveLayer(oneOf(r, layer, nil, nil)) },
		func() error { return l.RenameLayer(layer, oneOf(r, "a", "main", "")) },
		func() error { return l.SetLayerCollision(layer, oneOf(r, Collisions()...)) },
		func() error { return l.Resize(layer.Box(Span(cell(), cell()))) },
		func() error { l.MoveLayer(layer, r.IntN(4)); return nil },
		func() error { l.SetLit(!l.Lit()); return nil },
		func() error { l.SetBackground(geom.Color{R: uint8(r.IntN(9)), A: 255}); return nil },
		func() error { oneOf(r, l.End, l.Rewind, l.Cancel, func() { l.Begin("drag") })(); return nil },
		func() error { oneOf(r, l.Undo, l.Redo)(); return nil },
	)()
	if err != nil && string(l.encode()) != before {
		panic("a refused edit changed the level: " + err.Error())
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestAnyEditsAndThenUndoingThemAllGiveTheOriginalBytes(t *testing.T) {
	_, l := openHandWritten(t)
	steps := 0
	for seed := range uint64(100) {
		r := rand.New(rand.NewPCG(seed, 0))
		for range 60 {
			editAtRandom(r, l)
		}
		l.End()
		edited, undone := l.encode(), 0
		read, err := parseLevel(l.Path, edited)
		if err != nil {
			t.Fatalf("seed %d: %v in\n%s", seed, err, edited)
		}
		same(t, string(read.Encode(nil)), string(edited))
		for ; l.Undo(); undone++ {
		}
		same(t, string(l.Bytes()), handWritten)
		same(t, l.Dirty(), false)
		for range undone {
			l.Redo()
		}
		same(t, string(l.encode()), string(edited))
		for ; l.Undo(); steps++ {
		}
		l.undone = nil
	}
	if steps < 700 {
		t.Errorf("only %d edits took effect", steps)
	}
}

func TestAStrokeIsOneStepAndUndoInMidDragCancelsIt(t *testing.T) {
	_, l := openHandWritten(t)
	terrain, stroke := l.Layers[0], func(row int) {
		for column := range 3 {
			ok(t, l.Paint(l.Layers[0], image.Pt(column, row), TerrainStamp(Ground)))
		}
	}
	l.Begin("Paint")
	stroke(0)
	l.End()
	painted := picture(terrain)
	l.Begin("Paint")
	stroke(1)
	l.Undo()
	stroke(2)
	l.End()
	same(t, picture(terrain), painted)
	same(t, l.Redo(), false)
	l.Undo()
	same(t, string(l.Bytes()), handWritten)
}
