package components

import "github.com/bound-engine/bound/geom"

// Sprite draws an image, one frame of a sheet, or with no image a plain box.
type Sprite struct {
	// Image is the path of a picture, an Aseprite file or a JSON sheet, or a name from `bound.image`.
	Image string `asset:"image"`
	// FrameWidth cuts the image into a grid of frames; 0 is its whole width.
	FrameWidth int `range:"0,16384" unit:"px"`
	// FrameHeight is the height of a frame; 0 is the image's.
	FrameHeight int `range:"0,16384" unit:"px"`
	// FrameSpacing is the gap between the frames of a grid.
	FrameSpacing int `range:"0,16384" unit:"px"`
	// FrameMargin is the border round the grid.
	FrameMargin int `range:"0,16384" unit:"px"`
	// Frame is the one shown, counted from 0 along the rows.
	Frame int `range:"0,"`
	// Color fills the box, or tints the image.
	Color geom.Color `default:"#ffffff"`
	// Opacity is 0 for invisible.
	Opacity float64 `default:"1" range:"0,1"`
	// Flash whitens the sprite, wholly at 1.
	Flash float64 `bound:"state" range:"0,1"`
	// Blend is how the sprite mixes with what is behind it.
	Blend Blend `default:"alpha"`
	// Width is the size drawn; 0 is the frame's, or with no image the entity's box's.
	Width float64 `range:"0,1000000" unit:"px"`
	// Height is the same, vertically.
	Height float64 `range:"0,1000000" unit:"px"`
	// Tiled repeats the frame to fill width and height, rather than stretch it.
	Tiled bool
	// PivotX is the point that sits on the entity and is turned about: 0 is the left edge, 1 the right.
	PivotX float64 `default:"0.5"`
	// PivotY is 0 for the top edge and 1 for the bottom. While both are left alone, the file's pivot is used.
	PivotY float64 `default:"1"`
	// OffsetX moves the picture right, or left while it is mirrored.
	OffsetX float64 `unit:"px"`
	// OffsetY moves the picture down.
	OffsetY float64 `unit:"px"`
	// FlipX mirrors the picture about its pivot. So does a character that faces left.
	FlipX bool
	// FlipY turns the picture upside down where it stands.
	FlipY bool
	// Hidden stops it being drawn.
	Hidden bool
}

// Blend is a way of mixing a picture with what is behind it.
type Blend string

// The blends. The empty Blend is BlendAlpha.
const (
	BlendAlpha    Blend = "alpha"
	BlendAdd      Blend = "add"
	BlendMultiply Blend = "multiply"
)

// Choices lists the blends by name.
func (Blend) Choices() []string { return []string{"alpha", "add", "multiply"} }
