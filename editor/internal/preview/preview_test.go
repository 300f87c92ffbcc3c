package preview_test

import (
	"fmt"
	"image"
	"slices"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/preview"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/value"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

type rig struct {
	*document.Level
	view          *preview.Preview
	terrain, main *document.Layer
	hero          document.ID
}

// newRig is a square level, with a hero on ground that starts at y = 160.
func newRig(t testing.TB, side int) rig {
	l := must(must(document.Create(t.TempDir(), game.Setup{})).NewLevel("test", side, side))
	r := rig{Level: l, view: preview.New(l), terrain: l.Layer("terrain"), main: l.Layer("main")}
	r.view.Stage()
	must(0, l.Rectangle(r.terrain, image.Rect(0, 10, side, side), document.TerrainStamp(document.Ground)))
	r.hero = must(l.Place(r.main, "hero", geom.V(24, 160)))
	return r
}

func TestThePreviewFollowsEditsAndUndoWithoutRebuilding(t *testing.T) {
	r := newRig(t, 30)
	scene := r.view.Scene()
	slime, lamp := must(r.Place(r.main, "slime", geom.V(100, 100))), must(r.Place(r.main, "", geom.Vec{}, "light"))
	must(0, r.EntityForm(lamp).Set("attach.parent", value.Text(must(r.EnsureName(slime)))))
	r.view.Stage()
	count := scene.World.Len()
	must(0, r.Move([]document.ID{slime}, geom.V(50, 0)))
	must(0, r.LayerForm(r.terrain).Set("depth", value.Number(4)))
	r.SetLit(true)
	for range 30 {
		r.view.Idle()
	}
	_, lighting := scene.Lighting()
	if got := r.view.Box(lamp).Center(); got != geom.V(150, 100) || lighting == nil || scene.Style(scene.Layer("terrain")).Depth != 4 {
		t.Errorf("the lamp is at %v, and the lighting %v", got, lighting)
	}
	if r.view.Scene() != scene || scene.World.Len() != count {
		t.Errorf("rebuilt, or has %d entities for %d", scene.World.Len(), count)
	}
	if got := r.view.Pick(geom.V(150, 98), 0); !slices.Equal(got, []document.ID{lamp, slime}) {
		t.Errorf("picks %v", got)
	}
	if got := r.view.Within(geom.R(0, 140, 60, 30)); !slices.Equal(got, []document.ID{r.hero}) {
		t.Errorf("selects %v", got)
	}
	r.view.SetLit(false)
	if _, lighting := r.view.Scene().Lighting(); lighting != nil {
		t.Error("still lit")
	}
	for r.Undo() {
		r.view.Stage()
	}
	if r.view.Within(geom.R(-999, -999, 9999, 9999)) != nil || r.view.Scene().Layer("terrain").Tile(geom.V(8, 170)) != 0 {
		t.Error("something is left")
	}
}

func TestEveryComponentCanBeShownAndMoved(t *testing.T) {
	r := newRig(t, 30)
	for _, name := range r.Project().Components() {
		count := r.view.Scene().World.Len()
		id := must(r.Place(r.main, "", geom.V(200, 100), name))
		r.view.Idle()
		must(0, r.Move([]document.ID{id}, geom.V(9, 0)))
		if r.view.Idle(); !slices.Contains(r.view.Pick(r.view.Box(id).Center(), 0), id) {
			t.Errorf("%s cannot be picked", name)
		}
		r.view.JumpArc(geom.V(190, 100), 1)
		if must(0, r.Delete([]document.ID{id})); r.view.Scene().World.Len() != count {
			t.Errorf("%s leaves something behind", name)
		}
	}
}

func TestTheJumpArcIsTheJumpThatIsPlayed(t *testing.T) {
	r := newRig(t, 30)
	must(0, r.EntityForm(r.hero).Set("character.jump_height", value.Number(70)))
	must(0, r.Rectangle(r.terrain, image.Rect(9, 8, 20, 10), document.TerrainStamp(document.Ground)))
	run := must(preview.Play(r.Level, preview.Start{From: new(geom.V(50, 160))}))
	hero := run.Stage.Top().Find("hero")
	hold := func(actions ...input.Action) geom.Vec {
		var frame input.Frame
		frame.Hold(1, actions...)
		must(0, run.Tick(frame))
		return ecs.Get[components.Transform](run.Stage.Top().World, hero).Position()
	}
	for range 20 {
		hold(input.Right)
	}
	arc := r.view.JumpArc(hold(input.Right), 1)
	for tick, want := range arc[1:] {
		if got := hold(input.Right, input.Jump); got.Sub(want).Length() > 1e-6 {
			t.Fatalf("tick %d: played %v, and the arc has %v", tick, got, want)
		}
	}
	trail := run.Trail[len(run.Trail)-1]
	if end := arc[len(arc)-1]; end.Y != 128 || trail[0] != geom.V(50, 160) || trail[len(trail)-1].Sub(end).Length() > 1e-6 {
		t.Errorf("the arc ends at %v, and the trail is %v", end, run.Trail)
	}
	if arc := r.view.JumpArc(geom.V(50, 90), 0); arc[1].Y >= 90 {
		t.Error("no jump from the air")
	}
}

func TestPlayingPreviewsAnEventAndLeavesTheLevelAlone(t *testing.T) {
	r := newRig(t, 30)
	zone := must(r.Place(r.main, "", geom.V(300, 160), "trigger", "event"))
	must(0, r.EntityForm(zone).Insert(document.StepsPath, -1, document.NewStep(components.StepAddFlag)))
	must(0, r.EntityForm(zone).Set("event.steps.0.name", value.Text("seen")))
	before := r.Bytes()
	run := must(preview.Play(r.Level, preview.Start{Event: zone}))
	must(run.Script.Eval(`bound.set_tile(8, 8, "#", "terrain")`))
	if run.Stage.Flag("seen") != 1 || !slices.Equal(before, r.Bytes()) {
		t.Error("the event did not run, or the level changed")
	}
}

func TestAnEffectIsShownAsItIsEdited(t *testing.T) {
	r, counts := newRig(t, 30), []int{}
	effect := must(r.Project().NewEffect("mine", "smoke"))
	r.view.ShowEffect("mine", geom.V(50, 50))
	for _, rate := range []float64{1, 600} {
		must(0, effect.Form().Set("parts.0.rate", value.Number(rate)))
		for range 30 {
			r.view.Idle()
		}
		live, _ := r.view.Scene().Driver().Particles().Count()
		counts = append(counts, live)
	}
	if counts[1] < counts[0]+100 {
		t.Errorf("the counts are %v", counts)
	}
}

func (r rig) edit() {
	must(0, r.Line(r.terrain, image.Pt(2, 2), image.Pt(12, 6), document.TerrainStamp(document.Ground)))
	must(0, r.Move([]document.ID{r.hero}, geom.V(1, 0)))
	r.view.Look(geom.V(90, 90), 2)
	r.Undo()
	r.Undo()
	r.view.Stage()
}

func TestAnEditAllocatesAlikeInAnyLevel(t *testing.T) {
	if small, large := testing.AllocsPerRun(50, newRig(t, 30).edit), testing.AllocsPerRun(50, newRig(t, 1000).edit); large > small+2 {
		t.Errorf("%v allocations in a large level, and %v in a small one", large, small)
	}
}

func BenchmarkLevelSize(b *testing.B) {
	for _, side := range []int{30, 1000} {
		r := newRig(b, side)
		for name, work := range map[string]func(){
			"edit and undo": r.edit,
			"jump arc":      func() { r.view.JumpArc(geom.V(50, 160), 1) },
			"play":          func() { must(preview.Play(r.Level, preview.Start{})) },
			"rebuild":       func() { r.view.SetLit(false); r.view.SetLit(true); r.view.Stage() },
		} {
			b.Run(fmt.Sprint(name, "/", side), func(b *testing.B) {
				for b.Loop() {
					work()
				}
			})
		}
	}
}
