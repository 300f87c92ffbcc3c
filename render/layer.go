package render

import (
	"cmp"
	"math"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/levels"
)

// sheet is a layer as this frame draws it.
type sheet struct {
	layer *stage.Layer
	style *components.LayerStyle
	pose  pose
	paint paint // clear for a hidden layer
	// finish is set only in a lit scene.
	finish finish
}

// sortSheets lists a scene's layers from back to front.
func (r *Renderer) sortSheets(scene *stage.Scene) {
	r.sheets = r.sheets[:0]
	for _, layer := range scene.Layers {
		if style := scene.Style(layer); style != nil {
			s := sheet{layer: layer, style: style}
			if !style.Hidden {
				s.paint = plain().times(style.Tint, style.Opacity)
				s.paint.blend = style.Blend
			}
			r.sheets = append(r.sheets, s)
		}
	}
	slices.SortStableFunc(r.sheets, func(a, b sheet) int { return cmp.Compare(b.style.Depth, a.style.Depth) })
	clear(r.named)
	for i := range r.sheets {
		r.named[r.sheets[i].layer.Name] = i
	}
}

// sheetNamed returns the index of a layer, of "main" for a name that none has, or else -1.
func (r *Renderer) sheetNamed(name string) int {
	if at, known := r.named[name]; known {
		return at
	}
	if at, known := r.named[stage.MainLayer]; known {
		return at
	}
	return -1
}

func (r *Renderer) drawScenery(v *view, s *sheet) {
	if !(s.paint.a > 0) {
		return
	}
	if source := s.layer.Source; source != nil && source.Scale.X != 0 && source.Scale.Y != 0 {
		unscaled := s.pose
		defer func() { s.pose = unscaled }()
		s.pose.across, s.pose.down = s.pose.across.Scale(source.Scale.X), s.pose.down.Scale(source.Scale.Y)
	}
	if s.style.Image != "" {
		r.drawImage(s, v.seconds())
	}
	switch {
	case s.layer.Source == nil || len(s.layer.Cells)+len(s.layer.Source.Loose) == 0:
	case s.layer.Source.Kind == levels.Values:
		r.drawValues(s)
	case s.layer.Source.Kind == levels.Terrain:
		r.drawTerrain(s, v.shake)
	default:
		r.drawTiles(s, v.scene.Source, v.seconds())
	}
}

func (r *Renderer) drawImage(s *sheet, seconds float64) {
	picture, p := r.atlas.image(s.style.Image), s.pose
	p.origin = p.origin.Add(round(geom.V(s.style.ScrollX, s.style.ScrollY).Scale(seconds * p.across.X)))
	area := geom.Rect{Max: picture.size()}
	if s.style.RepeatX {
		area.Min.X, area.Max.X = math.Inf(-1), math.Inf(1)
	}
	if s.style.RepeatY {
		area.Min.Y, area.Max.Y = math.Inf(-1), math.Inf(1)
	}
	r.batch.addRepeated(&p, area, picture, s.paint)
}
