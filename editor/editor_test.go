package editor

import (
	"bytes"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/stage"
)

const left, right = ebiten.MouseButtonLeft, ebiten.MouseButtonRight

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	must(t, err)
	return string(data)
}

func newGame(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	_, err := document.Create(dir, game.Setup{})
	must(t, err)
	return dir
}

func (d designer) number(path string) float64 {
	return d.e.level.EntityForm(d.e.selection...).Get(path).Value.Number
}

func TestALevelIsMadeFromNothingAndFinished(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	d := open(t, cli.Editing{Folder: dir})
	d.click("Make a game")
	d.keys("ctrl+n")
	d.enter("cellar")

	d.keys("0", "r")
	d.drag(left, d.at(8, 200), d.at(100, 210), d.at(400, 216))
	floor := d.levelText()
	d.click("Brush")
	d.drag(left, d.at(136, 184), d.at(136, 120), d.at(136, 8)) // a wall that would bar the way
	d.expect("the wall is painted", func() bool { return d.e.layer.Cell(image.Pt(8, 5)) == document.Ground })
	if d.keys("ctrl+z"); d.levelText() != floor {
		t.Fatalf("one undo did not take back the whole stroke:\n%s", d.levelText())
	}

	d.click("palette/place")
	for _, placed := range []struct {
		thing string
		x, y  float64
	}{{"hero", 40, 186}, {"Light", 120, 100}, {"Exit", 280, 186}, {"Event", 160, 186}} {
		d.click("thing/" + placed.thing)
		d.drag(left, d.at(placed.x, placed.y))
	}
	d.click("step/add", "menu/Set a flag", "entity.event.steps.0.name")
	d.enter("passed")
	d.keys("ctrl+s")
	saved := read(t, dir, "levels", "cellar.json")
	if saved != d.levelText() || !strings.Contains(saved, `"light"`) {
		t.Fatalf("the file is not the level with its light:\n%s", saved)
	}

	d.keys("F5")
	d.send("keydown", "Right")
	d.until("the hero has run", func() bool { trail := d.e.playing.Trail[0]; return trail[len(trail)-1].X > 60 })
	d.send("keyup", "Right")
	d.keys("Escape")
	d.expect("the trail is left", func() bool { return d.e.playing == nil && len(d.e.run.trail) > 0 })
	if d.levelText() != saved {
		t.Fatal("playing changed the level")
	}

	script := read(t, dir, "main.lua") + `bound.on("exit", function() print("finished", bound.flag("passed")) end)`
	must(t, os.WriteFile(filepath.Join(dir, "main.lua"), []byte(script), 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "run.txt"), []byte("200 right\n"), 0o600))
	var out, problems bytes.Buffer
	program := cli.Program{Name: "bound", Stdout: &out, Stderr: &problems}
	status := program.Run([]string{"sim", dir, "--level", "cellar", "--ticks", "200", "--input", filepath.Join(dir, "run.txt")})
	if status != 0 || !strings.HasPrefix(out.String(), "finished\t1\n") {
		t.Fatalf("bound sim gave %d and printed %q, %q for\n%s", status, out.String(), problems.String(), saved)
	}
}

func TestUndoInTheMiddleOfADragCancelsIt(t *testing.T) {
	d := open(t, cli.Editing{Folder: newGame(t)})
	before := d.levelText()
	for _, tool := range []string{"b", "v"} {
		d.keys(tool)
		d.move(d.at(40, 168))
		d.button(left, true)
		if d.move(d.at(90, 40)); d.levelText() == before {
			t.Fatalf("the drag with %s changed nothing", tool)
		}
		d.keys("ctrl+z")
		d.move(d.at(140, 60))
		if d.button(left, false); d.levelText() != before {
			t.Fatalf("the drag with %s left something behind", tool)
		}
		d.expect("nothing is left to undo", func() bool { return d.e.level.UndoName() == "" })
	}
}

func TestEveryToolCanBeUsedOutsideTheLevel(t *testing.T) {
	d := open(t, cli.Editing{Folder: newGame(t)})
	before := d.levelText()
	for _, tool := range []string{"i", "b", "l", "r", "g", "e", "m"} {
		d.keys(tool)
		d.drag(left, d.at(40, -40), d.at(90, -70))
	}
	if d.levelText() != before {
		t.Error("the level has changed")
	}
}

func TestWorkIsNotLost(t *testing.T) {
	dir := newGame(t)
	file := filepath.Join(dir, "levels", "first.json")
	original := read(t, file)
	d := open(t, cli.Editing{Folder: dir})
	d.keys("b")
	d.drag(right, d.at(8, 200), d.at(90, 200))
	mine := d.levelText()

	d.keys("ctrl+q")
	d.click("answer/Cancel")
	d.expect("it stays open", func() bool { return !d.e.done && !d.e.Modal() })

	theirs := strings.Replace(original, `"x": 40`, `"x": 56`, 1)
	must(t, os.WriteFile(file, []byte(theirs), 0o600))
	d.click("answer/Decide later")
	d.keys("ctrl+s")
	if d.click("answer/Decide later"); read(t, file) != theirs {
		t.Fatal("another program's change was overwritten")
	}
	d.keys("ctrl+s")
	if d.click("answer/Save mine"); read(t, file) != mine {
		t.Fatal("the work was not saved")
	}

	d.drag(left, d.at(8, 8))
	unsaved := d.levelText()
	d.do(d.e.close) // as when it is told to end
	d = open(t, cli.Editing{Folder: dir})
	d.click("answer/Keep them")
	d.keys("ctrl+q", "Return")
	if d.expect("it closes", func() bool { return d.e.done }); read(t, file) != unsaved || unsaved == mine {
		t.Fatal("the recovered work was not saved")
	}
}

type spring struct {
	components.Area
	Power  float64 `default:"300" range:"0,900"`
	Target ecs.Entity
}

func TestAGamesOwnComponentIsInspected(t *testing.T) {
	extend := func(s *stage.Stage) error { return ecs.Register[spring](s.Library.Registry, "spring") }
	d := open(t, cli.Editing{Folder: newGame(t), Extend: extend})
	d.do(func() { d.e.view.zoom, d.e.view.middle = 2, geom.V(100, 100); d.e.Refresh() })
	d.click("thing/Empty")
	d.drag(left, d.at(48, 60))
	d.click("entity/add")
	d.enter("spring")

	power := d.find("entity.spring.power")
	d.drag(left, power, power.Add(image.Pt(10, 0)), power.Add(image.Pt(40, 0)))
	d.expect("a drag sets a number", func() bool { return d.number("spring.power") == 340 })
	d.keys("ctrl+z")
	d.expect("the drag was one step", func() bool { return d.number("spring.power") == 300 })
	d.click("entity.spring.power")
	d.enter("5000")
	d.expect("a typed number keeps to its range", func() bool { return d.number("spring.power") == 900 })
	d.click("entity.spring.power/reset")
	d.expect("it is reset", func() bool { return d.number("spring.power") == 300 })

	d.click("entity/value")
	d.enter("coins = 3")
	d.expect("it has a value for scripts", func() bool { return d.number("coins") == 3 })

	d.drag(left, d.at(56, 48), d.at(88, 32))
	d.expect("a corner resizes its box", func() bool { return d.number("spring.width") == 48 && d.number("spring.height") == 32 })
	d.click("entity.spring.target/pick")
	d.drag(left, d.at(40, 168))
	d.expect("it refers to the hero", func() bool {
		return ecs.Get[components.Character](d.e.pictures.preview.Scene().World, componentOf[spring](d.e, d.e.selection[0]).Target) != nil
	})
}

// Each basic is placed, and each of its handles dragged, with every panel built on the way.
func TestEveryHandleEditsAndEveryPanelDraws(t *testing.T) {
	d := open(t, cli.Editing{Folder: newGame(t)})
	e, original := d.e, d.levelText()
	d.do(func() { e.view.zoom, e.view.lit = 3, false })
	for _, what := range basics() {
		d.do(func() {
			e.Pointer, e.palette.thing = e.view.area.Min, what.label
			e.beginGesture()
			e.dragNew().Move(e.view.area.Max.Add(e.view.area.Min).Div(2))
			e.endGesture(false)
			for _, h := range e.rig().handles {
				before := e.level.Bytes()
				e.level.Begin("")
				if err := h.move(h.at.Add(geom.V(40, -16))); err == nil && bytes.Equal(before, e.level.Bytes()) {
					t.Errorf("a handle of %s at %v changes nothing", what.label, h.at)
				}
				e.level.Cancel()
				e.level.End()
			}
			if e.notice.bad || len(e.selection) != 1 {
				t.Errorf("%s was not placed: %s", what.label, e.notice.words)
			}
		})
	}
	d.do(func() {
		source := e.level.EntityForm(e.selection...)
		for _, name := range e.project.Components() {
			e.try(source.AddComponent(name))
			e.form.Unfold("entity." + name)
		}
		for _, action := range components.Action("").Choices() {
			e.try(source.Insert(document.StepsPath, -1, document.NewStep(components.Action(action))))
		}
		e.level.SetLit(true)
	})
	for i := range tabNames() {
		d.do(func() { e.tab = tab(i); e.Refresh() })
		d.settle()
	}
	d.do(func() {
		for e.level.Undo() {
			e.Refresh()
		}
	})
	if d.settle(); d.levelText() != original {
		t.Error("undoing everything did not give the original")
	}
}

func TestNoCommandFailsInAnyState(t *testing.T) {
	t.Setenv("VISUAL", "true")
	d := open(t, cli.Editing{Folder: newGame(t)})
	e, original := d.e, d.levelText()
	for _, prepare := range []func(){
		func() { e.useTool(selectTool); e.selectAll() },
		func() { e.useTool(marqueeTool); e.selectAll() },
		func() {
			e.useTool(marqueeTool)
			e.selectAll()
			for len(e.level.Layers) > 0 {
				e.try(e.level.RemoveLayer(e.level.Layers[0]))
			}
		},
	} {
		d.do(func() {
			for _, c := range e.commands {
				prepare()
				e.keepInStep()
				if run := e.action(c); run != nil {
					run()
				}
				for e.shell(); e.Modal(); {
					e.Close()
				}
				for e.level.Undo() {
					e.keepInStep()
				}
				e.playing, e.done = nil, false
			}
		})
		if d.settle(); d.levelText() != original {
			t.Fatalf("a command could not be undone:\n%s", d.levelText())
		}
	}
}

func TestNoTwoCommandsShareANameOrAKey(t *testing.T) {
	var seen []string
	for _, c := range new(editor).allCommands() {
		for _, mark := range append(strings.Fields(c.keys), "name "+c.name) {
			if slices.Contains(seen, mark) && c.name != "Stop" { // which alone applies while playing
				t.Errorf("%s is used twice", mark)
			}
			seen = append(seen, mark)
		}
	}
}

func TestZoomKeepsThePointUnderTheCursor(t *testing.T) {
	v, at := newView(), geom.V(700, 130)
	v.area, v.middle = image.Rect(200, 70, 1000, 690), geom.V(333, 111)
	for _, steps := range []int{1, 1, 5, -3, -20, 2} {
		before := v.toWorld(at)
		if v.zoomAt(at, steps); v.toScreen(before).Sub(at).Length() > 1 {
			t.Errorf("at zoom %v the point went to %v", v.zoom, v.toScreen(before))
		}
	}
}
