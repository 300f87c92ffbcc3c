package document

import (
	"fmt"
	"image"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/particles"
)

func TestTileTools(t *testing.T) {
	_, l := openHandWritten(t)
	y, pt, hill := l.Layers[0], image.Pt, Stamp{image.Pt(2, 1), []levels.Cell{SlopeUp, Ground}, true}
	for want, edit := range map[string]func() error{
		"HH...... ..HH.... ....HH.. ########": func() error { return l.Line(y, pt(5, 2), pt(0, 0), TerrainStamp(Ladder)) },
		"/#/#/#.. ..--.... ........ ########": func() error { return l.Line(y, pt(0, 0), pt(4, 0), hill) },
		"........ ..--./#/ ...../#/ ########": func() error { return l.Rectangle(y, Span(pt(20, 2), pt(5, 1)), hill) },
		"/#/#/#/# /#--/#/# /#/#/#/# ########": func() error { return l.Fill(y, pt(0, 0), hill) },
		"........ ..--.... ........ #..#####": func() error { return l.Paint(y, pt(1, 2), Eraser(2)) },
		"........ ...--... ........ ##.#####": func() error { return l.MoveCells(y, Span(pt(2, 1), pt(3, 3)), pt(1, 0)) },
		"........ ....--.. ........ ########": func() error { return l.TransformCells(y, y.Grid(), Stamp.FlipX) },
		`#\...... ..--.... ........ ########`: func() error { return l.Paint(y, pt(0, 0), hill.FlipX()) },
		"...- .... .###":                      func() error { return l.Resize(geom.R(-16, 16, 64, 48)) },
	} {
		ok(t, edit())
		same(t, picture(y), want)
		l.Undo()
	}
	l.Lock(y, true)
	refused(t, l.Paint(y, pt(0, 0), hill), "locked")
	refused(t, l.Paint(l.Layers[1], pt(0, 0), hill), "palette")
}

func TestATurnedStampTurnsEachTilesPicture(t *testing.T) {
	set, side, point := &levels.Tileset{}, geom.V(16, 16), geom.V(1, 3)
	for flips := range levels.Cell(8) {
		cell := 1 | flips*levels.FlipDiagonal
		before := set.Place(point, side, side, cell)
		same(t, set.Place(point, side, side, TileStamp(cell).Turn().Cells[0]), geom.V(16-before.Y, before.X))
	}
	same(t, fmt.Sprint(Stamp{image.Pt(2, 2), []levels.Cell{1, 2, 3, 4}, true}.Turn().Cells), "[3 1 4 2]")
}

func TestFormsKnowOverridesAndRefuseWhatCheckWould(t *testing.T) {
	_, l := openHandWritten(t)
	hero, slime := l.Find("hero"), must(l.Place(l.Layer("main"), "slime", geom.V(5, 5)))
	both, state := l.EntityForm(hero, slime), func(f Field) string { return fmt.Sprint(f.Value, f.Overridden, f.Mixed) }
	same(t, state(both.Get("character.run_speed")), "110 false true")
	ok(t, both.Set("character.run_speed", value.Number(60)))
	same(t, state(both.Get("character.run_speed")), "60 true false")
	refused(t, both.Set("character.run_speed", value.Number(-1)), "run_speed")
	refused(t, both.Set("character.run_sped", value.Number(1)), `"run_speed"`)
	ok(t, both.Reset("character.run_speed"))
	same(t, state(l.EntityForm(slime).Get("character.run_speed")), "25 false false")

	has := func(name string) bool {
		return slices.ContainsFunc(both.Fields(""), func(f Field) bool { return f.Name == name })
	}
	same(t, fmt.Sprint(has("x"), has("sprite"), has("health"), has("light")), "true true false false")
	ok(t, both.RemoveComponent("sprite"))
	ok(t, both.AddComponent("light"))
	same(t, fmt.Sprint(has("sprite"), has("light")), "false true")

	ok(t, l.EntityForm(hero).Set("animation.clips.run.frames.1", value.Number(2)))
	same(t, string(l.EntityForm(hero).Get("animation.clips.run.frames").Value.AppendJSON(nil)), "[8, 2, 10, 11, 12, 13]")
	same(t, len(l.EntityForm(hero).Fields("animation.clips")), 5)
	path := l.EntityForm(l.Entities()[2].ID)
	ok(t, path.Set("path.points.1.x", value.Number(9)))
	same(t, path.Get("path.points.1.x").Value.Number+path.Get("path.points.1.y").Value.Number, 13)
}

func TestEveryFieldOfEveryFormTakesItsOwnValue(t *testing.T) {
	p, l := openHandWritten(t)
	var visit func(Form, string)
	visit = func(form Form, path string) {
		for _, field := range form.Fields(path) {
			if visit(form, field.Path); field.Value.Kind < value.KindList && field.Value.Kind != value.KindNone {
				ok(t, form.Set(field.Path, field.Value))
			}
		}
	}
	for _, name := range p.Components() {
		visit(l.EntityForm(must(l.Place(l.Layer("main"), "", geom.Vec{}, name))), "")
	}
	visit(l.LightingForm(), "")
	visit(l.LayerForm(l.Layers[0]), "")
	for _, preset := range particles.Presets() {
		effect := must(p.NewEffect(preset, preset))
		visit(effect.Form(), "")
		same(t, effect.Dirty(), false)
	}
}

func TestAGamesOwnComponentIsEdited(t *testing.T) {
	type Jetpack struct {
		Fuel float64 `default:"3" range:"0,9"`
	}
	p, _ := openHandWritten(t)
	p = must(Open(p.Dir, game.Setup{Extend: func(s *stage.Stage) error { return ecs.Register[Jetpack](s.Library.Registry, "jetpack") }}))
	l := must(p.OpenLevel("first"))
	form := l.EntityForm(must(l.Place(l.EntityLayer(nil), "", geom.Vec{}, "jetpack")))
	same(t, form.Fields("jetpack")[0].Value.Number, 3)
	refused(t, form.Set("jetpack.fuel", value.Number(10)), "9")
}

func TestReferencesFollowRenamesAndCopies(t *testing.T) {
	p, l := openHandWritten(t)
	door, child := l.Find("door"), l.Entities()[2].ID
	ok(t, l.EntityForm(door).Set("name", value.Text("gate")))
	same(t, l.References(child)[0], "gate")
	same(t, l.References(must(l.Duplicate([]ID{door, child}, geom.V(8, 0)))[1])[0], "gate_2")
	other := must(p.NewLevel("other", 9, 9))
	pasted := must(other.Paste(other.Layer("main"), l.Copy([]ID{door, child}), geom.V(200, 48)))
	same(t, other.entities[pasted[1]].Position(), geom.V(101, 2))
	same(t, other.References(pasted[1])[0], "gate")
}

func TestEffectsAreEditedUndoneAndSaved(t *testing.T) {
	p, _ := openHandWritten(t)
	effect := must(p.NewEffect("mine", particles.Presets()[0]))
	form, original := effect.Form(), p.text(effect.Path)
	ok(t, form.Set("parts.0.rate", value.Number(77)))
	ok(t, form.Insert("parts", -1, value.Value{}))
	refused(t, form.Set("parts.0.rate", value.Text("x")), "rate")
	ok(t, form.Set("parts.0.size", value.List(value.Number(4), value.Number(0))))
	ok(t, form.Insert("parts.0.size", -1, value.List(value.Number(0.5), value.Number(9))))
	same(t, form.Get("parts.0.size.1.value").Value.Number, 9)
	ok(t, effect.Save())
	same(t, must(particles.Parse("", p.text(effect.Path))).Parts[0].Rate, 77)
	for effect.Undo() {
	}
	same(t, string(effect.Bytes()), original)
}

func TestRenamingALevelMendsWhatNamesIt(t *testing.T) {
	p, l := openHandWritten(t)
	p.put("levels/closed.json", handWritten)
	settings := p.text("game.toml")
	zone := l.EntityForm(must(l.Place(l.Layer("main"), "", geom.Vec{}, "trigger", "event")))
	ok(t, zone.Insert(StepsPath, -1, NewStep(components.StepGoTo)))
	ok(t, zone.Set("event.steps.0.level", value.Text("first")))
	first := must(p.OpenLevel("first"))
	for _, name := range []string{"Hand", "../out", "", "a.b"} {
		refused(t, errorOf(p.RenameLevel(first, name)), "")
	}
	same(t, slices.Contains(must(p.RenameLevel(first, "meadow")), "main.lua"), true)
	same(t, p.text("game.toml"), strings.Replace(settings, "first", "meadow", 1))
	same(t, p.text("levels/closed.json"), strings.Replace(handWritten, "first", "meadow", 1))
	same(t, zone.Get("event.steps.0.level").Value.Text, "meadow")
	ok(t, p.SaveAll())
	same(t, strings.Contains(p.text(l.Path), "first"), false)
	same(t, fmt.Sprint(p.Levels(), p.FirstLevel(), must(p.DuplicateLevel(first, "copy")).Dirty()), "[closed hand meadow]meadowfalse")
}

func TestAnotherEditorsLevelOpensAsACopy(t *testing.T) {
	dir := t.TempDir()
	ok(t, os.CopyFS(dir, os.DirFS("../../../examples/ldtk")))
	p := must(Open(dir, game.Setup{}))
	source := p.text("levels/forest.ldtk")
	l := must(p.OpenLevel("levels/forest.ldtk"))
	ok(t, l.Delete([]ID{l.Entities()[0].ID}))
	ok(t, l.Save())
	saved := p.text(l.Path)
	again := must(p.OpenLevel("levels/forest.ldtk"))
	same(t, len(again.Entities()), len(l.Entities())+1)
	same(t, p.text(l.Path)+p.text("levels/forest.ldtk"), saved+source)
}

func TestProblemsOfUnsavedWorkLeadToTheirEntities(t *testing.T) {
	p, l := openHandWritten(t)
	zone := must(l.Place(l.Layer("main"), "", geom.Vec{}, "event"))
	var found []ID
	for _, problem := range p.Checker()() {
		if problem.Level == l && problem.Layer == l.Layer("main") && !problem.Warning {
			found = append(found, problem.Entity)
		}
	}
	same(t, fmt.Sprint(slices.Compact(found)), fmt.Sprint([]ID{l.Find("hero"), zone}))
}
