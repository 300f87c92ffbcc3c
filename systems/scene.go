package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/particles"
	"github.com/bound-engine/bound/physics"
)

// Scene is a world of entities with its collision, camera and timers. Every system is given one.
// Its methods report a mistake, such as an unknown prefab, through World.Fail.
type Scene struct {
	World   *ecs.World
	Physics *physics.World
	Input   *input.State
	Random  *geom.Random // the game's seeded generator: gameplay must use no other

	Root   ecs.Entity // stands for the scene, and lives as long
	Level  ecs.Entity // stands for the level, and ends with it; zero when none is loaded
	Camera ecs.Entity
	Bounds geom.Rect // the level's; empty when none is loaded
	Screen geom.Vec  // the game's resolution
	Ticks  int       // how many the scene has run
	// Finished is true once a player has reached an exit of this level.
	Finished bool

	library    *Library
	onSpawn    []func(ecs.Entity)
	found      map[string]ecs.Entity
	origins    map[ecs.Entity]origin
	checkpoint ecs.Entity
	view       view
	timers     timers
	states     stateChanges
	touches    touches
	bodies     boxIndex
	riders     riders
	fluids     []fluid
	shapes     []physics.Shape // scratch
	particles  particles.Pool
	shots      shots
}

// NewScene returns an empty scene. It is no part of the API.
func NewScene(_ engine.Key, library *Library, in *input.State, random *geom.Random, screen geom.Vec) *Scene {
	s := &Scene{
		World: ecs.NewWorld(library.Registry), Physics: physics.NewWorld(), Input: in, Random: random,
		Screen: screen, library: library, found: map[string]ecs.Entity{}, origins: map[ecs.Entity]origin{},
	}
	s.Root, s.Camera = s.Spawn("", geom.Vec{}), s.Spawn("", screen.Scale(0.5))
	ecs.Add[components.Camera](s.World, s.Camera)
	s.view.zoom, s.view.zoomBefore = 1, 1
	s.particles.Init(engine.Key{}, s.Physics)
	s.openField()
	s.World.OnDespawn(s.endState)
	ecs.OnRemove(s.World, func(e ecs.Entity, _ *components.Identity) { delete(s.origins, e) })
	ecs.OnRemove(s.World, s.removeSolid)
	ecs.OnRemove(s.World, s.removeBody)
	ecs.OnRemove(s.World, s.removeJoint)
	ecs.OnRemove(s.World, s.resetPhysics)
	ecs.OnRemove(s.World, s.drain)
	s.watchRopes()
	s.watchStandIns()
	ecs.OnRemove(s.World, s.despawnChildren)
	return s
}

// Driver is how Bound's own packages run a scene. It is no part of the API.
type Driver struct{ scene *Scene }

// Drive returns the scene's Driver. It is no part of the API.
func (s *Scene) Drive(engine.Key) Driver { return Driver{s} }

// Remember starts a tick, whether or not the scene runs in it: the picture will blend from here.
func (d Driver) Remember() {
	ecs.Tables(d.scene.World, func(_ []ecs.Entity, all []components.Transform) {
		for i := range all {
			all[i].Snap()
		}
	})
	d.scene.view.zoomBefore = d.scene.view.zoom
}

// Run runs every system once.
func (d Driver) Run() error {
	d.scene.Ticks++
	return d.scene.library.Schedule.Run(d.scene.World, d.scene)
}

// CatchUp has riders and children follow whatever was moved outside the schedule.
func (d Driver) CatchUp() error {
	if err := d.scene.World.Settle(); err != nil {
		return err
	}
	d.scene.syncSolids()
	placeChildren(d.scene)
	d.scene.placeNewCamera()
	return d.scene.World.Settle()
}

// EnterLevel forgets what belonged to the last level.
func (d Driver) EnterLevel(level ecs.Entity, bounds geom.Rect) {
	s := d.scene
	if !s.Level.IsZero() {
		s.letGoOfLevel()
	}
	s.Level, s.Bounds, s.Finished, s.checkpoint = level, bounds, false, ecs.Entity{}
	s.particles.Clear()
	s.resetField()
	s.SnapCamera()
}

// OnSpawn has notify called as each entity begins.
func (d Driver) OnSpawn(notify func(ecs.Entity)) { d.scene.onSpawn = append(d.scene.onSpawn, notify) }

// Renamed is called when an entity gets a name.
func (d Driver) Renamed(name string) { delete(d.scene.found, name) }
