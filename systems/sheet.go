package systems

import (
	"cmp"
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/sprites"
)

// clipNamed returns an animation's own clip, with whatever that leaves out taken from the sheet.
func clipNamed(a *components.Animation, sheet *sprites.Sheet, name string) components.Clip {
	clip := a.Clips[name]
	if len(clip.Frames) > 0 || sheet == nil {
		return clip
	}
	drawn := sheet.Clips[name]
	if clip.Frames = drawn.Frames; len(clip.Durations) != len(clip.Frames) {
		clip.Durations = drawn.Durations
	}
	if clip.Mode == "" || clip.Mode == components.Loop {
		clip.Mode = drawn.Mode
	}
	return clip
}

// firstClip returns the clip of a sheet that plays when none is named.
func firstClip(a *components.Animation, sheet *sprites.Sheet) string {
	if sheet == nil || len(sheet.ClipNames) == 0 {
		return ""
	}
	for _, motion := range [...]components.Motion{components.Idle, components.Running} {
		if len(sheet.Clips[string(motion)].Frames) > 0 {
			return string(motion)
		}
	}
	for _, own := range a.Clips {
		if len(own.Frames) > 0 {
			return ""
		}
	}
	return sheet.ClipNames[0]
}

// Slice returns where a slice of an entity's sprite is in the frame that it shows. The box moves,
// flips and scales with the sprite, but stays upright. It reports false when the frame has no such slice.
func (s *Scene) Slice(e ecs.Entity, name string) (geom.Rect, bool) {
	reach, _ := s.sliceReach(e, name)
	if reach.Disabled {
		return geom.Rect{}, false
	}
	return s.ReachBox(e, reach), true
}

// Sliced returns a hit box or hurt box with the size and place of a slice, if it has no size of its
// own and the entity's sprite has that slice.
func (d Driver) Sliced(e ecs.Entity, reach components.Reach, slice string) components.Reach {
	if reach.Disabled || reach.Width != 0 || reach.Height != 0 {
		return reach
	}
	sliced, exists := d.scene.sliceReach(e, slice)
	if !exists {
		return reach
	}
	sliced.OffsetX, sliced.OffsetY = sliced.OffsetX+reach.OffsetX, sliced.OffsetY+reach.OffsetY
	return sliced
}

// sliceReach places a slice as the renderer places its sprite, for an entity that faces right.
func (s *Scene) sliceReach(e ecs.Entity, name string) (reach components.Reach, exists bool) {
	look, t := ecs.Get[components.Sprite](s.World, e), ecs.Get[components.Transform](s.World, e)
	sheet, none := s.library.Prefabs.SheetOf(look), components.Reach{Disabled: true}
	if sheet == nil || t == nil || name == "" {
		return none, false
	}
	slice := sheet.Slice(name)
	if slice == nil {
		return none, false
	}
	key, shown := slice.At(sheet.Index(look))
	frame, pivot := sheet.Frames[sheet.Index(look)].Size, sheet.Pivot(look)
	width, height := cmp.Or(look.Width, float64(frame.X)), cmp.Or(look.Height, float64(frame.Y))
	across := func(x int) float64 { return float64(float64(x)*width) / float64(frame.X) }
	down := func(y int) float64 { return float64(float64(y)*height) / float64(frame.Y) }
	middle := float64(across(key.Box.Min.X+key.Box.Max.X)/2) - float64(pivot.X*width) + look.OffsetX
	if look.FlipX {
		middle = -middle
	}
	top, bottom := down(key.Box.Min.Y), down(key.Box.Max.Y)
	if look.FlipY {
		top, bottom = height-bottom, height-top
	}
	start := look.OffsetY - float64(pivot.Y*height)
	top, bottom = float64((start+top)*t.ScaleY), float64((start+bottom)*t.ScaleY)
	reach = components.Reach{
		Width: math.Abs(across(key.Box.Dx()) * t.ScaleX), Height: math.Abs(bottom - top),
		OffsetX: float64(middle * t.ScaleX), OffsetY: max(top, bottom),
	}
	reach.Disabled = !shown || !(reach.Width > 0 && reach.Height > 0)
	return reach, true
}
