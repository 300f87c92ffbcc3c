package render

import (
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/levels"
)

// Depths are in pixels behind the action.
const (
	nearestDepth = -250
	skyDepth     = 1790
	// layerGap parts layers behind the action that nothing else does.
	layerGap = 6
	// wallGap is how far behind the last layer the wall is.
	wallGap = 16
	// eyeDistance turns parallax into depth: a layer this far back scrolls at half speed.
	eyeDistance = 100
	// backdropDepth is where layers stop taking light, unless they say otherwise.
	backdropDepth = 300
	// castingDepth is where they stop casting the sun's shadow.
	castingDepth = 100
	// shadedDepth is where they stop taking it.
	shadedDepth = 124
)

// ownDepth is a layer's depth if it has one, or else what its parallax implies.
func ownDepth(style *components.LayerStyle) float64 {
	switch {
	case style.Depth != 0:
		return geom.Clamp(style.Depth, nearestDepth, skyDepth)
	case style.Screen || style.ParallaxX <= 0:
		return skyDepth
	}
	return geom.Clamp(eyeDistance/style.ParallaxX-eyeDistance, nearestDepth, skyDepth)
}

// isAction reports whether a layer is where the game is played.
func isAction(s sheet) bool {
	source := s.layer.Source
	collides := source != nil && len(s.layer.Cells) > 0 && source.Collision != levels.None &&
		(source.Kind != levels.Tiles || source.Collision != levels.Inherit)
	return s.layer.Name == stage.MainLayer || collides && ownDepth(s.style) == 0
}

// spaceSheets gives each layer a depth that agrees with the order in which they are drawn.
func (r *Renderer) spaceSheets() {
	f := &r.lit
	first := max(slices.IndexFunc(r.sheets, isAction), 0)
	depth := 0.0
	f.foreground, f.action = false, first
	for i := first; i < len(r.sheets); i++ {
		s := &r.sheets[i]
		if depth = min(depth, ownDepth(s.style)); depth == 0 {
			f.action = i
		}
		s.finish = sheetFinish(s.style, depth)
		f.foreground = f.foreground || !s.style.Screen && depth < f.settings.Focus.Depth-f.settings.Focus.Range/4
	}
	depth = 0
	open := f.settings.Background == components.BackgroundSky || f.settings.Disabled
	for i := first - 1; i >= 0; i-- {
		s := &r.sheets[i]
		if s.paint.a > 0 {
			depth = min(max(depth+layerGap, ownDepth(s.style)), skyDepth)
			open = open || f.settings.Background != components.BackgroundWall && (s.style.ParallaxX < 1 || s.style.Screen)
		}
		s.finish = sheetFinish(s.style, depth)
	}
	if f.farthest = min(depth+wallGap, skyDepth); open {
		f.farthest = skyDepth
	}
	// The farthest layer that the sun's shadows reach has nothing to cast on.
	for i := 0; i < first && f.farthest >= shadedDepth; i++ {
		s := &r.sheets[i]
		if s.finish.casts = false; s.paint.a > 0 && !s.finish.unlit && s.finish.depth < shadedDepth {
			break
		}
	}
}

func sheetFinish(style *components.LayerStyle, depth float64) finish {
	unlit := style.Lit == components.LitNever || style.Lit != components.LitAlways && (style.Screen || depth >= backdropDepth)
	relief := style.Relief / (1 + math.Abs(depth)/40) // what is far off shows less of its shape
	return finish{depth: float32(depth), relief: float32(relief), unlit: unlit, casts: !unlit && depth < castingDepth}
}

// drawWall gives light something to fall on where a scene has only its background colour, which is
// lifted until it can show light at all.
func (r *Renderer) drawWall() {
	f := &r.lit
	if f.farthest == skyDepth {
		return
	}
	behind := r.batch.vertices[0]
	r.batch.reset(f.screen)
	f.markAs(0, finish{depth: float32(f.farthest), relief: 1})
	lift := 1 - min(2.5*max(behind.ColorR, behind.ColorG, behind.ColorB), 1)
	colour := paint{r: behind.ColorR + 0.41*lift, g: behind.ColorG + 0.39*lift, b: behind.ColorB + 0.43*lift, a: 1}
	p := upright(f.screen.Min.Sub(f.corner), geom.V(f.zoom, f.zoom))
	everywhere := geom.Rect{Min: geom.V(math.Inf(-1), math.Inf(-1)), Max: geom.V(math.Inf(1), math.Inf(1))}
	r.batch.addRepeated(&p, everywhere, r.atlas.wallPicture(), colour)
}

func (a *atlas) wallPicture() region {
	if a.wall.page == nil {
		a.wall = a.add(paintWall())
	}
	return a.wall
}

// paintWall is courses of dressed stone, faint enough to pass for plaster until light rakes across it.
func paintWall() *image.RGBA {
	const side, width, height = 128, 32, 16
	pixels := image.NewRGBA(image.Rect(0, 0, side, side))
	noise := func(x, y int) float64 {
		random := geom.Random(uint64(x)<<32 | uint64(y))
		return random.Float()
	}
	for y := range side {
		for x := range side {
			along := (x + y/height%2*width/2 + 5) % side
			grey := 0.93 + 0.05*noise(along/width, y/height) + 0.02*noise(x/2+side, y/2)
			if along%width == 0 || (y+1)%height == 0 {
				grey = 0.86
			}
			level := uint8(255 * grey)
			pixels.SetRGBA(x, y, color.RGBA{level, level, level, 255})
		}
	}
	return pixels
}
