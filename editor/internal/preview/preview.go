// Package preview shows an open level with the game's own engine, and plays it. It needs no display: give
// Preview.Stage or Run.Stage to a render.Renderer.
package preview

import (
	"maps"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/stage"
)

// Preview is a stage that follows a level as it is edited. No script or gameplay ever runs in it. Painting,
// and editing entities, styles or lighting, cost only what they touch; any other edit rebuilds it once.
type Preview struct {
	level  *document.Level
	stop   func()
	source *game.Game // whose prefabs and assets it has; nil when it must be rebuilt
	mirror stage.Mirror

	shown     map[document.ID]shown
	ids       map[ecs.Entity]document.ID
	stale     map[document.ID]bool
	referrers map[string]map[document.ID]bool // by the name that they use
	heroes    map[document.ID]bool

	middle geom.Vec
	zoom   float64
	unlit  bool

	effect   string
	effectAt geom.Vec
	emitter  ecs.Entity
}

type shown struct {
	entity       ecs.Entity
	name, prefab string
}

// New returns a preview that follows a level until Close. It also follows Project.Refresh.
func New(level *document.Level) *Preview {
	p := &Preview{level: level, middle: level.Header.Bounds().Center(), zoom: 1}
	p.stop = level.Watch(p.notice)
	return p
}

// Close stops following the level.
func (p *Preview) Close() { p.stop() }

// Stage returns what to draw, brought up to date. Ask again for each frame: it may be another.
func (p *Preview) Stage() *stage.Stage { return p.Scene().Stage }

// Scene returns the only one of the Stage, brought up to date.
func (p *Preview) Scene() *stage.Scene {
	if p.source != p.level.Project().Game {
		p.rebuild()
	}
	if len(p.stale) > 0 {
		p.respawn()
	}
	return p.mirror.Scene
}

// Look puts the middle of the view at a point of the world. Zoom is the camera's.
func (p *Preview) Look(middle geom.Vec, zoom float64) {
	p.middle, p.zoom = middle, zoom
	p.Scene()
	p.aim()
}

// SetLit switches the level's lighting and effects on or off, in the preview alone.
func (p *Preview) SetLit(lit bool) {
	if p.unlit == lit {
		p.unlit, p.source = !lit, nil
	}
}

// Idle moves particles, animations and flickering lights on by a tick. Call it 60 times a second.
func (p *Preview) Idle() {
	scene := p.Scene()
	scene.Stage.Ticks++
	scene.Driver().Idle()
	p.settle()
}

// ShowEffect runs a particle effect at a point, from its start, in place of the last one shown; "" shows
// none. It is no part of the level. Call it again to replay a burst.
func (p *Preview) ShowEffect(name string, at geom.Vec) {
	p.Scene().World.Despawn(p.emitter)
	p.effect, p.effectAt = name, at
	p.emit()
}

func (p *Preview) emit() {
	p.emitter = p.mirror.Spawn("", p.effectAt)
	ecs.Add[components.Emitter](p.mirror.World, p.emitter).Effect = p.effect
	p.settle()
}

// Entity returns what stands for an entity in the Scene, with every component as the game would have it.
// It is another after each edit, and zero for one that is gone.
func (p *Preview) Entity(id document.ID) ecs.Entity {
	p.Scene()
	return p.shown[id].entity
}

// settle drops errors, which are the problem list's to report.
func (p *Preview) settle() { _ = p.mirror.World.Settle() }

func (p *Preview) notice(change document.Change) {
	switch {
	case p.source == nil:
	case change.Entity != 0:
		p.stale[change.Entity] = true
	case change.Lighting:
		p.mirror.Source.Extra, p.mirror.Source.Background = p.level.Header.Extra, p.level.Header.Background
		p.light()
	case !p.level.Has(change.Layer):
		p.source = nil
	case change.Cells != nil:
		p.mirror.Retile(p.mirror.Layer(change.Layer.Name), change.Cells)
	default:
		p.style(change.Layer)
	}
}

func (p *Preview) rebuild() {
	p.source = p.level.Project().Game
	from := p.source.Stage
	s := stage.New(from.Library, from.Assets, from.Config, 0)
	s.Open()
	p.mirror, p.shown, p.ids = stage.Mirror{Scene: s.Top()}, map[document.ID]shown{}, map[ecs.Entity]document.ID{}
	p.stale, p.heroes, p.referrers = map[document.ID]bool{}, map[document.ID]bool{}, map[string]map[document.ID]bool{}
	scenery := p.level.Scenery()
	scenery.Neighbours = nil
	p.mirror.Show(scenery)
	for _, layer := range p.level.Layers {
		p.style(layer)
	}
	for _, e := range p.level.Entities() {
		p.stale[e.ID] = true
	}
	// An attached entity goes with its parent, and must be made again with it.
	p.mirror.World.OnDespawn(func(e ecs.Entity) {
		if id, ours := p.ids[e]; ours {
			p.stale[id] = true
			delete(p.ids, e)
		}
	})
	p.light()
	p.emit()
	p.aim()
}

func (p *Preview) style(layer *document.Layer) {
	mirrored := p.mirror.Layer(layer.Name)
	*mirrored.Source = layer.Layer
	p.mirror.Style(mirrored).Hidden = false
	p.mirror.Restyle(mirrored)
	if layer.Concealed {
		p.mirror.Style(mirrored).Hidden = true
	}
}

func (p *Preview) light() {
	if p.mirror.Relight(); p.unlit {
		ecs.Remove[components.Lighting](p.mirror.World, p.mirror.Level)
	} else if settings := p.level.Project().Lighting(); settings != nil {
		*ecs.Add[components.Lighting](p.mirror.World, p.mirror.Root) = *settings
	}
	p.settle()
}

func (p *Preview) aim() { p.mirror.Driver().Frame(p.middle, max(p.zoom, 0.001)) }

// respawn makes the stale entities anew, with those that refer to them.
func (p *Preview) respawn() {
	for count := 0; count != len(p.stale); {
		count = len(p.stale)
		for _, id := range slices.Sorted(maps.Keys(p.stale)) {
			was := p.shown[id]
			now, _ := p.level.Entity(id)
			for _, name := range [...]string{was.name, was.prefab, now.Name, now.Prefab} {
				maps.Copy(p.stale, p.referrers[name])
				delete(p.referrers, name)
			}
			p.mirror.World.Despawn(was.entity)
		}
		p.settle()
	}
	var made []ecs.Entity
	for _, id := range slices.Sorted(maps.Keys(p.stale)) {
		delete(p.shown, id)
		delete(p.heroes, id)
		if record, ok := p.level.Entity(id); ok {
			made = append(made, p.show(record))
		}
	}
	for _, e := range made {
		_ = p.mirror.Driver().Prepare(e) // the problem list has it
	}
	for _, e := range made {
		p.mirror.Driver().Begin(e)
	}
	p.settle()
	_ = p.mirror.Driver().CatchUp()
	p.stale = map[document.ID]bool{}
}

func (p *Preview) show(record document.Entity) ecs.Entity {
	w, e := p.mirror.World, p.create(record)
	p.shown[record.ID], p.ids[e] = shown{e, record.Name, record.Prefab}, record.ID
	if c := ecs.Get[components.Character](w, e); c != nil && c.Player != 0 {
		p.heroes[record.ID] = true
	}
	for _, name := range p.level.References(record.ID) {
		if p.referrers[name] == nil {
			p.referrers[name] = map[document.ID]bool{}
		}
		p.referrers[name][record.ID] = true
	}
	return e
}

func (p *Preview) create(record document.Entity) ecs.Entity {
	e := p.mirror.Create(&record.Layer.Layer, &record.Entity)
	ecs.Remove[components.States](p.mirror.World, e) // they would run scripts
	if p.unlit {
		ecs.Remove[components.Lighting](p.mirror.World, e)
	}
	return e
}
