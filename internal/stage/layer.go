package stage

import (
	"fmt"
	"slices"
	"unsafe"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/physics"
)

// The layers that every scene has.
const (
	MainLayer = "main"
	HUDLayer  = "hud"
)

const (
	hudDepth  = -1000
	maxLayers = 2048
)

// Layer is a sheet of the picture. Any layer can hold entities, which name it in their transform.
type Layer struct {
	Name   string
	Entity ecs.Entity // has its components.LayerStyle
	// Source is nil for a layer that no level made.
	Source *levels.Layer
	// Cells start as the Source's, and change as the game sets tiles.
	Cells []levels.Cell

	ownCells bool
	grid     *physics.Grid
	tiles    map[tileKey]*physics.Tile
	loose    looseIndex
	standIns map[int]levels.Cell // loose tiles that collide, by cell
}

// Layer returns a layer by name, or nil.
func (s *Scene) Layer(name string) *Layer {
	for _, layer := range s.Layers {
		if layer.Name == name && s.World.Alive(layer.Entity) {
			return layer
		}
	}
	return nil
}

// NeedLayer is Layer, with an error for a name that none has.
func (s *Scene) NeedLayer(name string) (*Layer, error) {
	if layer := s.Layer(name); layer != nil {
		return layer, nil
	}
	var known []string
	for _, layer := range s.Layers {
		known = append(known, layer.Name)
	}
	return nil, fault.Unknown("layer", name, known)
}

// Style returns how a layer is drawn, or nil if a game has taken that away.
func (s *Scene) Style(layer *Layer) *components.LayerStyle {
	return ecs.Get[components.LayerStyle](s.World, layer.Entity)
}

// AddLayer puts a layer in front of those as deep. It lasts as an entity spawned now would.
func (s *Scene) AddLayer(name string) (*Layer, error) {
	s.Layers = slices.DeleteFunc(s.Layers, func(l *Layer) bool { return !s.World.Alive(l.Entity) })
	switch {
	case name == "" || s.Layer(name) != nil:
		return nil, fmt.Errorf("a new layer needs a name of its own, and %.60q is not one", name)
	case len(s.Layers) >= maxLayers:
		return nil, fmt.Errorf("a scene can have %d layers", maxLayers)
	}
	s.Layers = append(s.Layers, s.newLayer(name))
	return s.Layers[len(s.Layers)-1], nil
}

func (s *Scene) newLayer(name string) *Layer {
	e, _ := s.Stage.Library.Prefabs.Create(s.World, "")
	style := ecs.Add[components.LayerStyle](s.World, e)
	if name == HUDLayer {
		style.Screen, style.Depth = true, hudDepth
	}
	return &Layer{Name: name, Entity: e}
}

// keepLayers adds whichever of "main" and "hud" is missing.
func (s *Scene) keepLayers() {
	for _, name := range []string{MainLayer, HUDLayer} {
		if s.Layer(name) == nil {
			s.Layers = append(s.Layers, s.newLayer(name))
		}
	}
}

func (s *Scene) checkLayer(e ecs.Entity) {
	if t := ecs.Get[components.Transform](s.World, e); t != nil && s.Layer(t.Layer) == nil {
		_, err := s.NeedLayer(t.Layer)
		s.Stage.Warn(fmt.Errorf("%s is drawn in %q: %w", s.Describe(e), MainLayer, err))
	}
}

// styleKind finds the built-in component even where a game has taken its name.
func (s *Stage) styleKind() *schema.Component {
	all := s.Library.Prefabs.Kinds.All()
	return all[slices.IndexFunc(all, func(c *schema.Component) bool { return c.Type != nil && c.Type.Go.Name() == "LayerStyle" })]
}

// ApplyStyle writes a table of settings into a layer's style.
func (s *Stage) ApplyStyle(style *components.LayerStyle, settings value.Value, name string) error {
	decoder := schema.Decoder{Asset: s.Assets.Check}
	decoder.Decode(s.styleKind().Type, unsafe.Pointer(style), settings, fmt.Sprintf("layer %q", name))
	return decoder.Err()
}

// arrangeLayers makes the level's layers the first, keeping the entities of those that it had before.
func (s *Scene) arrangeLayers(level *levels.Level) {
	var arranged []*Layer
	for i := range level.Layers {
		source := &level.Layers[i]
		layer := s.Layer(source.Name)
		if layer == nil {
			layer = s.newLayer(source.Name)
		}
		if layer.Source == nil || !layer.Source.Settings.Equal(source.Settings) || source.ParallaxOrigin != nil {
			s.styleLayer(level, layer, source)
		}
		layer.Source, layer.Cells, layer.ownCells, layer.loose = source, source.Cells, false, looseIndex{}
		arranged = append(arranged, layer)
	}
	for _, layer := range s.Layers {
		switch {
		case slices.Contains(arranged, layer) || !s.World.Alive(layer.Entity):
		case layer.Source != nil:
			s.World.Despawn(layer.Entity)
		default:
			arranged = append(arranged, layer)
		}
	}
	s.Layers = arranged
	s.keepLayers()
	s.buildGrids(level)
}

func (s *Scene) buildGrids(level *levels.Level) {
	s.Physics.ClearGrids()
	for _, layer := range s.Layers {
		s.buildGrid(level, layer)
	}
	s.buildBorders(level)
}

func (s *Scene) styleLayer(level *levels.Level, layer *Layer, source *levels.Layer) {
	style := s.Style(layer)
	if source.Name != HUDLayer {
		s.Stage.styleKind().Type.Reset(unsafe.Pointer(style))
	}
	_ = s.Stage.ApplyStyle(style, s.Stage.drawable(level, source), source.Name) // CheckLevel has passed it
	if source.Kind == levels.Entities {
		style.X, style.Y = 0, 0 // added to its entities instead, so that they are where they look
	}
	if origin := source.ParallaxOrigin; origin != nil {
		shift := s.Screen.Scale(0.5).Sub(*origin)
		style.X, style.Y = style.X+float64(shift.X*(1-style.ParallaxX)), style.Y+float64(shift.Y*(1-style.ParallaxY))
	}
}
