package window

import (
	"errors"
	"fmt"
	"image"
	"image/draw"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/render"
)

const (
	pieceSide = 2048
	// mostLevelPixels is 1 GB of them.
	mostLevelPixels  = 1 << 28
	longestLevelSide = 1 << 16
)

// Views lists what Shot can show.
func Views() []string { return append(render.ViewNames(), "colliders") }

// Shot returns one frame at the game's resolution. It is drawn through Offscreen.
func Shot(s *stage.Stage, view string) (*image.RGBA, error) {
	if !slices.Contains(Views(), view) {
		return nil, fault.Unknown("view", view, Views())
	}
	pixels := image.NewRGBA(image.Rect(0, 0, s.Config.Width, s.Config.Height))
	err := Offscreen(func() {
		target, renderer := newTarget(pixels.Rect.Size()), render.New()
		defer target.Deallocate()
		renderer.Show(render.View(max(slices.Index(render.ViewNames(), view), 0)))
		renderer.Draw(target, s, 1)
		if view == "colliders" && len(s.Scenes) > 0 {
			var p pen
			p.begin(pixels.Rect.Size(), 12)
			shapes := newShapes(&p, s, renderer, viewport{scale: 1}, 1)
			shapes.draw()
			p.end(target)
		}
		target.ReadPixels(pixels.Pix)
	})
	if err != nil {
		return nil, err
	}
	return pixels, nil
}

// ShotLevel returns the top scene's level whole: its tile, terrain and image layers, with no parallax
// and transparent behind. It is drawn through Offscreen.
func ShotLevel(s *stage.Stage) (*image.RGBA, error) {
	if len(s.Scenes) == 0 || s.Top().Source == nil {
		return nil, errors.New("no level is loaded")
	}
	level := s.Top().Source
	corner, spare := level.Origin.Add(level.Overhang.Min), level.Overhang.Size()
	width, height := math.Ceil(level.Width+spare.X), math.Ceil(level.Height+spare.Y)
	switch {
	case !(width >= 1 && height >= 1):
		return nil, errors.New("the level has no size; give it a width and a height, or a layer of cells")
	case width*height > mostLevelPixels || max(width, height) > longestLevelSide:
		return nil, fmt.Errorf("the level is %.0f by %.0f pixels, too large for one picture; the most is %d on a side and %d million in all",
			width, height, longestLevelSide, mostLevelPixels/1_000_000)
	}
	pixels := image.NewRGBA(image.Rect(0, 0, int(width), int(height)))
	err := Offscreen(func() {
		piece := image.NewRGBA(pixels.Rect.Intersect(image.Rect(0, 0, pieceSide, pieceSide)))
		target, renderer := newTarget(piece.Rect.Size()), render.New()
		defer target.Deallocate()
		for y := 0; y < pixels.Rect.Dy(); y += pieceSide {
			for x := 0; x < pixels.Rect.Dx(); x += pieceSide {
				renderer.DrawLevel(target, s.Top(), image.Pt(x+int(math.Floor(corner.X)), y+int(math.Floor(corner.Y))))
				target.ReadPixels(piece.Pix)
				holdLight(piece.Pix)
				draw.Draw(pixels, piece.Rect.Add(image.Pt(x, y)), piece, image.Point{}, draw.Src)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return pixels, nil
}

func newTarget(size image.Point) *ebiten.Image {
	return ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
}

// holdLight makes light that was added over nothing just opaque enough for a file to hold it.
func holdLight(pix []byte) {
	for i := 0; i < len(pix); i += 4 {
		pix[i+3] = max(pix[i], pix[i+1], pix[i+2], pix[i+3])
	}
}
