package stage

import (
	"slices"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// Mirror changes a scene piece by piece, as an editor changes its level. It takes a faulty level as far as
// it can, and runs no hooks.
type Mirror struct{ *Scene }

// Show gives an empty scene a level's layers, whose cells it then shares.
func (m Mirror) Show(level *levels.Level) {
	m.Source = level
	m.Driver().EnterLevel(m.Spawn("", geom.Vec{}), level.Bounds())
	m.arrangeLayers(level)
	m.lightLevel(level, nil)
}

// Retile has collision follow cells that have been set, by index.
func (m Mirror) Retile(layer *Layer, cells []int) {
	source := layer.Source
	for _, i := range cells {
		if source.Cells[i] != 0 {
			delete(layer.standIns, i)
		}
		// The cell below may have become, or stopped being, the top of a ladder.
		for row := i / source.Columns; row < min(i/source.Columns+2, source.Rows); row++ {
			m.placeTile(m.Source, layer, i%source.Columns, row)
		}
	}
}

// Restyle takes in new settings of a layer's Source.
func (m Mirror) Restyle(layer *Layer) { m.styleLayer(m.Source, layer, layer.Source) }

// Relight takes in new lighting settings of the Source.
func (m Mirror) Relight() { m.lightLevel(m.Source, nil) }

// Create makes an entity of a layer, which has yet to be prepared.
func (m Mirror) Create(layer *levels.Layer, record *levels.Entity) ecs.Entity {
	e, _, _ := m.Stage.create(m.World, placement{record: record, layer: layer, prefab: m.Stage.newPrefabFinder().of(record)})
	return e
}

// PlaceOf returns the level's file, and the line of an entity if it comes from there.
func (s *Scene) PlaceOf(e ecs.Entity) (file string, line int) {
	if i := slices.IndexFunc(s.placed, func(p placement) bool { return p.entity == e }); i >= 0 {
		return s.Source.File, s.placed[i].record.Line
	}
	return "", 0
}

// Placed returns what was spawned for an entity of the level, by its index in the file, or no entity.
func (s *Scene) Placed(index int) (e ecs.Entity) {
	if index < len(s.placed) {
		e = s.placed[index].entity
	}
	return e
}
