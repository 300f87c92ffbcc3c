package assets

import (
	"errors"
	"fmt"
	"image"
	"image/draw"
	"maps"
	"slices"
	"strconv"

	"github.com/bound-engine/bound/internal/sprites"
)

// maxPixels is for all of a game's images together: 512 MB of them.
const maxPixels = 128 << 20

// Image is a decoded picture. A changed file makes a new Image.
type Image struct {
	Path string
	// Pixels are those of the first frame, where there are several.
	Pixels *image.RGBA
	// Sheet is nil for a plain picture.
	Sheet *sprites.Sheet
	// Frames has the path of each of the sheet's frames, as an image of its own.
	Frames []string
	// Warnings are about what the file holds and Bound leaves out.
	Warnings []error

	frames  []*image.RGBA
	sources []string // the files that it was read from
	cost    int      // pixels that no other Image counts
}

// Image returns a picture by its path from the game's folder. A # after the path of a sheet picks a
// frame or a slice. It does not allocate after the first time.
func (s *Store) Image(name string) (*Image, error) {
	if known := s.images[name]; known != nil {
		return known, nil
	}
	if derived, err := s.deriveImage(name); derived != nil || err != nil {
		return derived, err
	}
	if p := s.paintingOf(name); p != nil {
		if s.collect(p); s.images[name] != nil {
			return s.images[name], nil
		}
	}
	if file, part, isPart := splitPart(name); isPart {
		return s.readPart(name, file, part)
	}
	return s.readImage(name)
}

// Sheet returns an image's frames, clips and slices, or nil for a plain or unreadable one.
func (s *Store) Sheet(name string) *sprites.Sheet {
	if s.images[name] == nil && mayBeSheet(name) && !s.unreadable[name] {
		if _, err := s.Image(name); err != nil {
			s.unreadable[name] = true
		}
	}
	if known := s.images[name]; known != nil {
		return known.Sheet
	}
	return nil
}

// ImageWarnings returns the warnings of every image that has been read.
func (s *Store) ImageWarnings() (all []error) {
	for _, name := range slices.Sorted(maps.Keys(s.images)) {
		all = append(all, s.images[name].Warnings...)
	}
	return all
}

// ReloadImage reads again the pictures that a changed file is part of. On an error the old one stays.
func (s *Store) ReloadImage(changed string) (known bool, err error) {
	clear(s.unreadable)
	for _, name := range slices.Sorted(maps.Keys(s.images)) {
		if old := s.images[name]; old != nil && slices.Contains(old.sources, changed) {
			known, err = true, errors.Join(err, s.replaceImage(name))
		}
	}
	if !known && s.isWantedMap(changed) && s.paintingOf(changed) == nil {
		return true, s.replaceImage(changed)
	}
	return known, err
}

func (s *Store) replaceImage(name string) error {
	if _, err := s.readImage(name); err != nil {
		return err
	}
	s.Version++
	s.dropDerived()
	var problems []error
	for _, other := range slices.Sorted(maps.Keys(s.images)) {
		file, part, isPart := splitPart(other)
		if !isPart || file != name {
			continue
		}
		delete(s.images, other)
		// A sprite's frame number wraps round, but a part that it names must still be there.
		if _, notNumber := strconv.Atoi(part); notNumber != nil {
			_, err := s.Image(other)
			problems = append(problems, err)
		}
	}
	return errors.Join(problems...)
}

func (s *Store) readImage(name string) (*Image, error) {
	file, sources, err := s.ReadPictures(name)
	if err != nil {
		return nil, err
	}
	read := &Image{Path: name, sources: sources, Warnings: file.Warnings}
	for i, picture := range file.Pictures {
		pixels := &image.RGBA{Pix: picture.Pix, Stride: picture.Stride, Rect: picture.Rect}
		draw.Draw(pixels, pixels.Rect, picture, image.Point{}, draw.Src) // premultiplies in place
		read.frames, read.Frames, read.cost = append(read.frames, pixels), append(read.Frames, name+"#"+strconv.Itoa(i)), read.cost+len(pixels.Pix)/4
	}
	if read.Pixels = read.frames[0]; len(file.Frames) > 1 || isSheetFile(name) {
		read.Sheet = new(file.Sheet)
	}
	if len(read.frames) == 1 {
		read.Frames[0] = name
	}
	return s.keepImage(read)
}

func (s *Store) readPart(name, file, part string) (*Image, error) {
	whole, err := s.Image(file)
	if err != nil {
		return nil, err
	}
	sheet := whole.Sheet
	if sheet == nil {
		sheet = &sprites.Sheet{Frames: []sprites.Frame{{Size: whole.Pixels.Rect.Size()}}}
	}
	index, box, frame, err := sheet.Part(part)
	if err != nil {
		return nil, fmt.Errorf("image %q: %s", file, err.Error())
	}
	read := &Image{Path: name, Pixels: whole.frames[index], Frames: []string{name}, Sheet: &sprites.Sheet{Frames: []sprites.Frame{frame}}}
	if box != read.Pixels.Rect {
		read.Pixels, read.cost = image.NewRGBA(image.Rectangle{Max: box.Size()}), box.Dx()*box.Dy()
		draw.Draw(read.Pixels, read.Pixels.Rect, whole.frames[index], box.Min, draw.Src)
	}
	return s.keepImage(read)
}

func (s *Store) keepImage(read *Image) (*Image, error) {
	if err := s.afford(read.Path, read.cost); err != nil {
		return nil, err
	}
	s.images[read.Path] = read
	return read, nil
}

// afford refuses an image that would take the game past its limit.
func (s *Store) afford(name string, pixels int) error {
	if pixels == 0 {
		return nil
	}
	for other, known := range s.images {
		if other != name {
			pixels += known.cost
		}
	}
	for other, p := range s.studio.paintings {
		if other != name {
			pixels += recipeCost(p.recipe)
		}
	}
	if pixels > maxPixels {
		return fmt.Errorf("with image %q the game's images pass the limit of %d million pixels", name, maxPixels>>20)
	}
	return nil
}
