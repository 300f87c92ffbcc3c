package assets

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/textfile"
)

const (
	mostPieces    = 1024
	longestStrip  = 8192
	mostSpellings = 1024
)

func (s *Store) warn(problem error) {
	if s.Warn != nil {
		s.Warn(problem)
	}
}

// Respell returns the real path of a file that is named with backslashes, another letter case or
// another coding of its accents, with a warning for the case. Any other name is returned as it is.
func (s *Store) Respell(name string) string {
	if s.isFile(name) {
		return name
	}
	if _, err := gamepath.Join(".", name); err != nil {
		return name
	}
	found, remark, err := (&gamepath.Finder{Files: s.Files}).Find(".", name)
	if err != nil {
		return name
	}
	if remark != "" {
		s.warn(errors.New(remark))
	}
	if known := s.spellings[found]; !slices.Contains(known, name) && len(known) < mostSpellings {
		s.spellings[found] = append(known, name)
	}
	return found
}

// Spellings returns the other names by which a file has been found.
func (s *Store) Spellings(file string) []string { return s.spellings[file] }

// ReadText is textfile.Read for a path that may need respelling.
func (s *Store) ReadText(name string) (string, error) {
	text, err := textfile.Read(s.Files, name)
	if err != nil && (errors.Is(err, fs.ErrNotExist) || !fs.ValidPath(name)) {
		if found := s.Respell(name); found != name {
			return textfile.Read(s.Files, found)
		}
	}
	return text, err
}

// deriveImage makes an image that is another by a different spelling, or pieces of others. It returns
// nil and no error for any other name.
func (s *Store) deriveImage(name string) (derived *Image, err error) {
	pieces := gamepath.Pieces(name)
	file, part, isPart := splitPart(name)
	switch {
	case (len(pieces) > 1 || pieces[0].File != name) && !s.isFile(name):
		derived, err = s.joinPieces(name, pieces)
	case s.images[file] == nil:
		found := s.Respell(file)
		if found == file {
			return nil, nil
		}
		if isPart {
			found += "#" + part
		}
		if derived, err = s.Image(found); err == nil {
			derived = &Image{Path: name, Pixels: derived.Pixels, Sheet: derived.Sheet, Frames: derived.Frames, frames: derived.frames}
		}
	}
	if derived != nil {
		s.images[name], s.derived = derived, append(s.derived, name)
	}
	return derived, err
}

// dropDerived is for when an image has changed that others may be made from.
func (s *Store) dropDerived() {
	for _, name := range s.derived {
		delete(s.images, name)
	}
	s.derived = nil
}

// joinPieces lays pieces side by side, each at the bottom left of a frame that fits any of them.
func (s *Store) joinPieces(name string, pieces []gamepath.Piece) (*Image, error) {
	if len(pieces) > mostPieces {
		return nil, fmt.Errorf("an image can be joined from %d pieces, not %d", mostPieces, len(pieces))
	}
	var frame image.Point
	sources := make([]*image.RGBA, len(pieces))
	for i := range pieces {
		piece := &pieces[i]
		if strings.Count(piece.File, "#") > 2 {
			return nil, fmt.Errorf("image %.80q is a piece of too many pieces; name it from its file", name)
		}
		whole, err := s.Image(piece.File)
		if err != nil {
			return nil, err
		}
		if sources[i] = whole.Pixels; piece.Crop.Empty() {
			piece.Crop = whole.Pixels.Rect
		} else if !piece.Crop.Overlaps(whole.Pixels.Rect) {
			size := whole.Pixels.Rect.Size()
			return nil, fmt.Errorf("image %.200q is outside its file, which is %d by %d pixels", gamepath.Name(*piece), size.X, size.Y)
		}
		size := sizeOf(*piece)
		frame = image.Pt(max(frame.X, size.X), max(frame.Y, size.Y))
	}
	size := image.Pt(frame.X*len(pieces), frame.Y)
	if max(size.X, size.Y) > longestStrip {
		return nil, fmt.Errorf("image %.80q would be %d by %d pixels, and a side can have %d", name, size.X, size.Y, longestStrip)
	}
	if err := s.afford(name, size.X*size.Y); err != nil {
		return nil, err
	}
	pixels := image.NewRGBA(image.Rectangle{Max: size})
	for i, piece := range pieces {
		copyPiece(pixels, image.Pt(i*frame.X, frame.Y-sizeOf(piece).Y), sources[i], piece)
	}
	return &Image{Path: name, Pixels: pixels, Frames: []string{name}, frames: []*image.RGBA{pixels}, cost: size.X * size.Y}, nil
}

func sizeOf(piece gamepath.Piece) image.Point {
	if piece.Transpose {
		return image.Pt(piece.Crop.Dy(), piece.Crop.Dx())
	}
	return piece.Crop.Size()
}

func copyPiece(to *image.RGBA, corner image.Point, from *image.RGBA, piece gamepath.Piece) {
	var key color.RGBA
	if rgb, err := strconv.ParseUint(piece.Key, 16, 32); err == nil {
		key = color.RGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 255}
	}
	shown := piece.Crop.Intersect(from.Rect)
	for y := shown.Min.Y; y < shown.Max.Y; y++ {
		for x := shown.Min.X; x < shown.Max.X; x++ {
			at := image.Pt(x, y).Sub(piece.Crop.Min)
			if piece.Transpose {
				at = image.Pt(at.Y, at.X)
			}
			if pixel := from.RGBAAt(x, y); pixel != key {
				to.SetRGBA(corner.X+at.X, corner.Y+at.Y, pixel)
			}
		}
	}
}
