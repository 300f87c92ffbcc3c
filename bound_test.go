package bound_test

import (
	"image"
	"os"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/alloctest"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/render"
	"github.com/bound-engine/bound/systems"
)

func TestACrowdRunByGoAllocatesNothing(t *testing.T) {
	game := bound.New(os.DirFS("internal/templates/platformer"))
	turn := func(s *bound.Scene, e ecs.Entity) {
		c := ecs.Get[components.Character](s.World, e)
		c.Facing = -c.Facing
		c.MoveX = float64(c.Facing)
	}
	blocked := func(s *bound.Scene, e ecs.Entity) bool {
		return ecs.Get[components.States](s.World, e).Ticks > 0 && ecs.Get[components.Character](s.World, e).WallAhead
	}
	game.AddMachine("pace", bound.State{Name: "walk", Begin: turn, Transitions: []bound.Transition{{When: blocked, To: "walk"}}})
	game.AddPrefab("walker", func(w *ecs.World, e ecs.Entity) {
		ecs.Add[components.Character](w, e)
		ecs.Add[components.States](w, e).Machine = "pace"
		sprite := ecs.Add[components.Sprite](w, e)
		sprite.Image, sprite.FrameWidth = "assets/slime.png", 16
		ecs.Add[components.Animation](w, e).Clips = map[string]components.Clip{"run": {Frames: []int{0, 1, 2, 3}}}
	})
	run, err := game.Start(bound.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s := run.Scene()
	level, _ := levels.FromText("#..................#\n#......./##\\.......#\n####################", nil)
	bound.StageOf(s).LoadLevel(level, bound.LoadOptions{})
	for e := range s.World.All() {
		if ecs.Get[components.Text](s.World, e) != nil {
			s.World.Despawn(e) // the template's score, which Lua runs
		}
	}
	for i := range 500 {
		s.Spawn("walker", geom.V(24+float64(i)/2, 16))
	}
	renderer := render.New()
	frame := func() {
		if err := run.Tick(input.Frame{}); err != nil {
			t.Fatal(err)
		}
		renderer.Build(image.Rect(0, 0, 320, 180), stage.Of(s).Stage, 0.5)
	}
	allocations := alloctest.Count(func() {
		for range 300 {
			frame()
		}
	})
	if quads := renderer.Stats().Quads; allocations != 0 || quads < 500 {
		t.Errorf("%v allocations in 300 frames of %d quads", allocations, quads)
	}
}

func TestGamesRunSideBySide(t *testing.T) {
	game := bound.New(os.DirFS("examples/spider"))
	var hashes [3]uint64
	var group sync.WaitGroup
	for i := range hashes {
		group.Go(func() {
			run, err := game.Start(bound.Options{Level: "forest", Seed: uint64(i / 2)})
			for tick := 0; tick < 200 && err == nil; tick++ {
				err = run.Tick(input.Frame{})
			}
			if err != nil {
				t.Error(err)
				return
			}
			hashes[i] = run.Hash()
		})
	}
	if group.Wait(); hashes[0] != hashes[1] || hashes[0] == hashes[2] {
		t.Errorf("seeds 0, 0 and 1 gave %x", hashes)
	}
}

func TestMistakesInGoAreErrors(t *testing.T) {
	for want, mistake := range map[string]func(*bound.Game){
		"already registered":    func(g *bound.Game) { bound.Register[Fuse](g, "a"); bound.Register[Fuse](g, "b") },
		`did you mean "update"`: func(g *bound.Game) { g.AddSystem("updat", "x", burn) },
		`did you mean "camera"`: func(g *bound.Game) { g.AddSystemBefore("camra", "x", burn) },
		`unknown level "x"`:     func(g *bound.Game) { g.OnTick(func(s *bound.Scene) { bound.StageOf(s).LevelNamed("x") }) },
		"bound_test.go:": func(g *bound.Game) {
			g.AddSystem(systems.Late, "x", func(s *bound.Scene) { ecs.Get[Fuse](s.World, s.Root).Seconds++ })
		},
	} {
		game := bound.New(nil)
		mistake(game)
		run, err := game.Start(bound.Options{})
		if err == nil {
			err = run.Tick(input.Frame{})
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestOwnComponentIsInLevelsCheckedAndHashed(t *testing.T) {
	start := func(fuse string) (*bound.Run, error) {
		game := bound.New(fstest.MapFS{"levels/a.json": {Data: []byte(`{"version": 1, "layers": [{"kind": "entities", "entities": [
			{"name": "bomb", "x": 0, "y": 0, "fuse": ` + fuse + `}]}]}`)}})
		bound.Register[Fuse](game, "fuse")
		return game.Start(bound.Options{Level: "a"})
	}
	short, err := start(`{"seconds": 1}`)
	if err != nil {
		t.Fatal(err)
	}
	if long, _ := start(`{}`); ecs.Get[Fuse](short.Scene().World, short.Scene().Find("bomb")).Seconds != 1 || long.Hash() == short.Hash() {
		t.Error("the level's value was lost")
	}
	for fuse, want := range map[string]string{`{"secods": 1}`: `did you mean "seconds"`, `{"seconds": -1}`: "at least 0"} {
		if _, err := start(fuse); err == nil || !strings.HasPrefix(err.Error(), "levels/a.json:2: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", fuse, err)
		}
	}
}
