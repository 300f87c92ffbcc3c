package render

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

// frame returns the picture that a sprite shows, and its pivot as fractions of its size.
func (a *atlas) frame(look *components.Sprite) (picture region, pivot geom.Vec) {
	picture = a.image(look.Image)
	sheet := a.store.Sheet(look.Image)
	if sheet == nil || look.FrameWidth > 0 || look.FrameHeight > 0 {
		return frameOf(picture, look), geom.V(look.PivotX, look.PivotY)
	}
	file, _ := a.store.Image(look.Image) // it has a sheet, so it has been read
	shown := file.Frames[sheet.Index(look)]
	if _, packed := a.images[shown]; !packed {
		// All at once, so that playing a clip allocates nothing.
		for _, path := range file.Frames {
			a.image(path)
		}
	}
	return a.image(shown), sheet.Pivot(look)
}

// frameOnPage is frame for a run that is drawn from one page. A frame that was packed on another gives
// way to the run's first.
func (a *atlas) frameOnPage(look *components.Sprite, first int) region {
	picture, _ := a.frame(look)
	start := *look
	start.Frame = first
	if head, _ := a.frame(&start); head.page != picture.page {
		return head
	}
	return picture
}
