// Package sprites reads pictures, and the frames, clips and slices that come with them: Aseprite
// files, JSON sheets, PNG, JPEG, GIF and WebP.
package sprites

import (
	"cmp"
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
)

// The limits of one file.
const (
	MaxSide   = 8192
	MaxFrames = 16384
	// MaxPixels is for all its frames together.
	MaxPixels = 64 << 20
	// maxSteps is for all its clips together, with their repeats.
	maxSteps = 1 << 20
)

// plainDuration is that of a frame whose file gives none.
const plainDuration = 0.1

// File is a picture file that has been read.
type File struct {
	Sheet
	// Pictures has one for each frame, untrimmed and upright.
	Pictures []*image.NRGBA
	Warnings []error
}

// Sheet is all that a file says, but for its pixels.
type Sheet struct {
	Frames []Frame
	Slices []Slice
	// Clips has each clip by its name in the file, and by that name in lower case.
	Clips map[string]components.Clip
	// ClipNames are as the file has them, in its order.
	ClipNames []string

	steps int
}

// Frame is one picture of a sheet.
type Frame struct {
	Name     string
	Size     image.Point
	Duration float64
	// Pivot is in pixels from the top left.
	Pivot    geom.Vec
	HasPivot bool
}

// Slice is a named box that may change from frame to frame.
type Slice struct {
	Name string
	Keys []Key // in order of frame
}

// Key is a slice from one frame on. An empty box hides it.
type Key struct {
	Frame    int
	Box      image.Rectangle
	Pivot    image.Point // from the box's top left
	HasPivot bool
}

// At returns the slice in a frame, and whether it is there.
func (s *Slice) At(frame int) (key Key, shown bool) {
	after, _ := slices.BinarySearchFunc(s.Keys, frame+1, func(k Key, frame int) int { return cmp.Compare(k.Frame, frame) })
	if after == 0 {
		return key, false
	}
	return s.Keys[after-1], !s.Keys[after-1].Box.Empty()
}

// Slice returns the first slice with a name in any letter case, or nil.
func (s *Sheet) Slice(name string) *Slice {
	for i := range s.Slices {
		if strings.EqualFold(s.Slices[i].Name, name) {
			return &s.Slices[i]
		}
	}
	return nil
}

// SliceNames lists the slices.
func (s *Sheet) SliceNames() []string {
	var names []string
	for _, slice := range s.Slices {
		names = append(names, slice.Name)
	}
	return names
}

// Index returns the frame that a sprite shows. A number past the last wraps round.
func (s *Sheet) Index(look *components.Sprite) int { return max(look.Frame, 0) % len(s.Frames) }

// Pivot returns a sprite's pivot as fractions of its size: the file's, unless the sprite has moved its own.
func (s *Sheet) Pivot(look *components.Sprite) geom.Vec {
	own, frame := geom.V(look.PivotX, look.PivotY), &s.Frames[s.Index(look)]
	if !frame.HasPivot || own != geom.V(0.5, 1) {
		return own
	}
	return geom.V(frame.Pivot.X/float64(frame.Size.X), frame.Pivot.Y/float64(frame.Size.Y))
}

// Part finds what follows the # in an image's path: a frame's number or name, or a slice's name. It
// returns a frame, the box to cut from it, and the part as a frame of its own.
func (s *Sheet) Part(name string) (index int, box image.Rectangle, part Frame, err error) {
	index = slices.IndexFunc(s.Frames, func(f Frame) bool { return name != "" && (f.Name == name || stem(f.Name) == name) })
	if number, notNumber := strconv.Atoi(name); notNumber == nil && (index < 0 || number >= 0 && number < len(s.Frames)) {
		if index = number; index < 0 || index >= len(s.Frames) {
			return 0, box, part, NoFrame(index, len(s.Frames))
		}
	}
	if index >= 0 {
		return index, image.Rectangle{Max: s.Frames[index].Size}, s.Frames[index], nil
	}
	if slice := s.Slice(name); slice != nil {
		for _, key := range slice.Keys {
			if key.Frame >= len(s.Frames) {
				break
			}
			if box = key.Box.Intersect(image.Rectangle{Max: s.Frames[key.Frame].Size}); !box.Empty() {
				pivot := vec(key.Box.Min.Add(key.Pivot).Sub(box.Min))
				return key.Frame, box, Frame{name, box.Size(), plainDuration, pivot, key.HasPivot}, nil
			}
		}
		return 0, box, part, fmt.Errorf("slice %q is empty, or off the canvas", name)
	}
	known := s.SliceNames()
	for _, frame := range s.Frames {
		if frame.Name != "" {
			known = append(known, stem(frame.Name))
		}
	}
	return 0, box, part, fault.Unknown("frame or slice", name, known)
}

// NoFrame is the error for a frame that a file of some frames does not have.
func NoFrame(frame, count int) error {
	if count == 1 {
		return fmt.Errorf("there is no frame %d: the file has only frame 0", frame)
	}
	return fmt.Errorf("there is no frame %d: the file has frames 0 to %d", frame, count-1)
}

func (f *File) warn(format string, args ...any) {
	if len(f.Warnings) < 20 {
		f.Warnings = append(f.Warnings, fmt.Errorf(format, args...))
	}
}

func (f *File) addFrame(picture *image.NRGBA, seconds float64) {
	if !(seconds > 0) {
		seconds = plainDuration
	}
	f.Pictures, f.Frames = append(f.Pictures, picture), append(f.Frames, Frame{Size: picture.Rect.Size(), Duration: seconds})
}

// settleSlices orders the keys, and gives frames the pivot of the slice named so, or else of the
// first that has one.
func (s *Sheet) settleSlices() {
	for _, slice := range s.Slices {
		slices.SortStableFunc(slice.Keys, func(a, b Key) int { return cmp.Compare(a.Frame, b.Frame) })
	}
	chosen := cmp.Or(s.Slice("pivot"), s.Slice("origin"))
	for i := 0; chosen == nil && i < len(s.Slices); i++ {
		if slices.ContainsFunc(s.Slices[i].Keys, func(k Key) bool { return k.HasPivot }) {
			chosen = &s.Slices[i]
		}
	}
	if chosen == nil {
		return
	}
	// The pivot holds where its slice is hidden, or the sprite would jump.
	first := slices.IndexFunc(chosen.Keys, func(k Key) bool { return !k.Box.Empty() })
	if first < 0 {
		return
	}
	key := chosen.Keys[first]
	for i := range s.Frames {
		if next, shown := chosen.At(i); shown {
			key = next
		}
		if !key.HasPivot {
			key.Pivot = key.Box.Size().Div(2)
		}
		s.Frames[i].Pivot, s.Frames[i].HasPivot = vec(key.Box.Min.Add(key.Pivot)), true
	}
}

// checkSize refuses frames that are too large, before any is made.
func checkSize(size image.Point, frames int) error {
	switch {
	case min(size.X, size.Y) < 1 || max(size.X, size.Y) > MaxSide:
		return fmt.Errorf("it is %d by %d pixels, and a side must be from 1 to %d", size.X, size.Y, MaxSide)
	case frames < 1 || frames > MaxFrames:
		return fmt.Errorf("it has %d frames, and must have from 1 to %d", frames, MaxFrames)
	case int64(size.X*size.Y)*int64(frames) > MaxPixels:
		return fmt.Errorf("its %d frames of %d by %d pass the limit of %d million pixels; split it up", frames, size.X, size.Y, MaxPixels>>20)
	}
	return nil
}

func vec(p image.Point) geom.Vec { return geom.V(float64(p.X), float64(p.Y)) }

// stem returns a frame's name without the extension of the file that it was made from.
func stem(name string) string {
	if dot := strings.LastIndexByte(name, '.'); dot > 0 && slices.Contains(Extensions(), strings.ToLower(name[dot:])) {
		return name[:dot]
	}
	return name
}
