package preview

import (
	"io"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/systems"
)

const (
	longestTrail = 10 * 60 * systems.TickRate
	// A longer step than this is a respawn or a teleport, and starts a new stretch of the trail.
	longestStride = 48
)

// Start says how to begin a Run. The zero Start plays the level as the game would.
type Start struct {
	// From, if set, is where the players' feet are put. A level with no player gets one there.
	From *geom.Vec
	// Event, if set, is an entity whose event is run at once, to preview its steps.
	Event  document.ID
	Output io.Writer   // for what scripts print; may be nil
	Warn   func(error) // may be nil
}

// Run is the real game, playing a level with its unsaved work. It cannot change the level: to return to
// editing, drop it and keep its Trail.
type Run struct {
	*game.Game
	// Trail is where the hero's feet have been in this level, in unbroken stretches.
	Trail [][]geom.Vec

	path   string
	points int
}

// Play starts the game in a level.
func Play(level *document.Level, start Start) (*Run, error) {
	setup := level.Project().Setup()
	setup.Level, setup.Output, setup.Warn = level.Path, start.Output, start.Warn
	g, err := game.Start(setup)
	if err != nil {
		return nil, err
	}
	run := &Run{Game: g, path: level.Path}
	// The game may open with a fade to its first level, which nobody wants to sit through here.
	g.Stage.Fade.To(0, 0)
	err = g.Stage.Do(func() error {
		if start.From != nil {
			run.bringPlayers(*start.From)
		}
		for i, e := range level.InFileOrder() {
			if e.ID == start.Event {
				ecs.Emit(g.Stage.Top().World, systems.RunEvent{Entity: g.Stage.Top().Placed(i)})
			}
		}
		return nil
	})
	run.trace()
	return run, err
}

// Tick runs one tick, and adds to the Trail.
func (r *Run) Tick(frame input.Frame) error {
	defer r.trace()
	return r.Game.Tick(frame)
}

func (r *Run) players() (all []ecs.Entity) {
	w := r.Stage.Top().World
	ecs.Each(w, func(e ecs.Entity, c *components.Character) {
		if c.Player != 0 {
			all = append(all, e)
		}
	})
	ecs.Each(w, func(e ecs.Entity, _ *components.Ship) { all = append(all, e) })
	return all
}

func (r *Run) bringPlayers(to geom.Vec) {
	scene, players := r.Stage.Top(), r.players()
	if prefab := playerPrefab(r.Game); players == nil && prefab != "" {
		scene.Spawn(prefab, to)
	}
	for _, e := range players {
		scene.Driver().Arrive(e, to)
		scene.Driver().SetHome(e, to)
	}
	scene.SnapCamera()
}

func (r *Run) trace() {
	scene, players := r.Stage.Top(), r.players()
	if scene.Source == nil || scene.Source.File != r.path || players == nil || r.points >= longestTrail {
		return
	}
	at := ecs.Get[components.Transform](scene.World, players[0]).Position()
	if r.Trail != nil {
		stretch := &r.Trail[len(r.Trail)-1]
		if stride := at.Sub((*stretch)[len(*stretch)-1]).Length(); stride == 0 {
			return
		} else if stride <= longestStride {
			*stretch, r.points = append(*stretch, at), r.points+1
			return
		}
	}
	r.Trail, r.points = append(r.Trail, []geom.Vec{at}), r.points+1
}

// playerPrefab returns the first prefab that is player 1's character, or "".
func playerPrefab(g *game.Game) string {
	prefabs := g.Stage.Library.Prefabs
	for _, name := range prefabs.Names() {
		if c := ecs.Get[components.Character](prefabs.Template(prefabs.Named(name))); c != nil && c.Player == 1 {
			return name
		}
	}
	return ""
}
