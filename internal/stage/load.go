package stage

import (
	"errors"
	"fmt"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

const maxNestedLoads = 8

// placement is an entity of the level's file, and the one that was spawned for it.
type placement struct {
	record *levels.Entity
	layer  *levels.Layer
	prefab string // "" where the game has none for it
	entity ecs.Entity
}

// LoadNamed is Load for a level's name or path.
func (s *Scene) LoadNamed(name, entrance string) error {
	if s.Stage.FirstLevel != "" {
		return s.Load(nil, entrance)
	}
	level, err := s.Stage.Assets.Level(name)
	if err != nil {
		return err
	}
	return s.Load(level, entrance)
}

// Load replaces the scene's level at once. Players arrive at the entity named entrance, if that is
// not empty. A level that CheckLevel refuses changes nothing.
func (s *Scene) Load(level *levels.Level, entrance string) (err error) {
	if first := s.Stage.FirstLevel; first != "" {
		s.Stage.FirstLevel, entrance = "", ""
		if level, err = s.Stage.Assets.Level(first); err != nil {
			return err
		}
	}
	crossing := s.crossing
	if s.loading > 0 {
		crossing = nil // a hook is loading some other level
	}
	if s.loading++; s.loading > maxNestedLoads {
		err = errors.New("loading a level keeps loading another")
	} else {
		err = s.Stage.CheckLevel(level)
	}
	defer func() { s.loading-- }()
	if err != nil {
		return err
	}
	if s.Source == nil {
		s.keepEverything()
	}
	s.unload()
	own := s.Spawn("", geom.Vec{})
	s.Source = level
	s.Driver().EnterLevel(own, level.Bounds())
	s.arrangeLayers(level)
	s.lightLevel(level, nil)
	if crossing != nil {
		s.carry(crossing)
	}
	s.placed, s.crossing = s.Stage.placements(level), nil
	if err := s.populate(s.placed, entrance, crossing != nil); err != nil || s.Level != own {
		return err
	}
	s.Stage.notify(s.Stage.Hooks.Enter, s)
	return nil
}

func (s *Stage) placements(level *levels.Level) []placement {
	var all []placement
	prefabs := s.newPrefabFinder()
	for i := range level.Layers {
		for j := range level.Layers[i].Entities {
			record := &level.Layers[i].Entities[j]
			all = append(all, placement{record: record, layer: &level.Layers[i], prefab: prefabs.of(record)})
		}
	}
	return all
}

// populate spawns the placements that have no entity. All exist before any begins, so that each can
// find the others. Players who have walked in stay where they are.
func (s *Scene) populate(all []placement, entrance string, walkedIn bool) error {
	level, players := s.Source, s.players()
	var made []*placement
	for i := range all {
		p := &all[i]
		if !p.entity.IsZero() {
			continue
		}
		e, own, _ := s.Stage.create(s.World, *p) // CheckLevel has passed it
		if c := ecs.Get[components.Character](s.World, e); c != nil && c.Player >= 1 && s.World.Alive(players[c.Player]) {
			// A player who came from the last level takes the place of this one's.
			p.entity = players[c.Player]
			if start := ecs.Get[components.Transform](s.World, e).Position(); walkedIn {
				s.Driver().SetHome(p.entity, start)
			} else {
				s.Driver().Arrive(p.entity, start)
			}
			s.World.Despawn(e)
			continue
		}
		if p.entity, made = e, append(made, p); s.Stage.Hooks.Adopt != nil && len(own) > 0 {
			s.Stage.Hooks.Adopt(s, e, own)
		}
	}
	var problems []error
	for _, p := range made {
		s.Driver().NoteOrigin(p.entity, func() (string, int) { return level.File, p.record.Line })
		if err := locateAll(s.Driver().Prepare(p.entity), level.File, p.record.Line); err != nil && p.record.Foreign {
			s.Stage.Warn(err)
		} else if err != nil {
			problems = append(problems, err)
		}
	}
	if entrance != "" {
		problems = append(problems, locateAll(s.arriveAt(entrance), level.File, 0))
	}
	if err := errors.Join(problems...); err != nil {
		return err
	}
	for _, p := range made {
		if s.Stage.err == nil {
			s.Driver().Begin(p.entity)
		}
	}
	return nil
}

// players returns each player's character, by number.
func (s *Scene) players() map[int]ecs.Entity {
	players := map[int]ecs.Entity{}
	for e := range s.World.All() {
		if c := ecs.Get[components.Character](s.World, e); c != nil && c.Player != 0 {
			players[c.Player] = e
		}
	}
	return players
}

func (s *Scene) arriveAt(entrance string) error {
	door, err := s.Driver().Need(entrance)
	if err != nil {
		return fmt.Errorf("the entrance is an %w", err)
	}
	for e := range s.World.All() {
		if c := ecs.Get[components.Character](s.World, e); c != nil && c.Player != 0 {
			s.Driver().Arrive(e, ecs.Get[components.Transform](s.World, door).Position())
		}
	}
	return nil
}

// sceneOwned marks an entity that was there before any level.
type sceneOwned struct{}

func (s *Scene) keepEverything() {
	for e := range s.World.All() {
		ecs.Add[sceneOwned](s.World, e)
	}
}

// outlasts reports whether an entity stays when its level is left.
func (s *Scene) outlasts(e ecs.Entity) bool {
	for range 64 {
		identity := ecs.Get[components.Identity](s.World, e)
		if ecs.Get[sceneOwned](s.World, e) != nil || identity != nil && identity.Persistent || s.crossing.takes(e) {
			return true
		}
		attach := ecs.Get[components.Attach](s.World, e)
		if attach == nil {
			break
		}
		e = attach.Parent
	}
	return false
}

func (s *Scene) unload() {
	if s.Source == nil {
		return
	}
	leaving := s.Level
	if s.Stage.notify(s.Stage.Hooks.Leave, s); s.Level != leaving {
		s.Stage.Fail(errors.New("a level cannot be loaded while another is being left"))
	}
	for _, layer := range s.Layers {
		if layer.Source != nil && layer.Name != HUDLayer {
			s.World.Despawn(layer.Entity)
		}
		layer.Source, layer.Cells = nil, nil
	}
	// Despawn hooks may leave things behind, such as an enemy's loot.
	for again, round := true, 0; again && round < maxNestedLoads; round++ {
		again = false
		for e := range s.World.All() {
			if !s.outlasts(e) {
				s.World.Despawn(e)
				again = true
			}
		}
	}
	s.Physics.ClearGrids()
	s.Source, s.placed, s.neighbours = nil, nil, nil
	s.Driver().EnterLevel(ecs.Entity{}, geom.Rect{})
	s.keepLayers()
}
