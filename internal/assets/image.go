package assets

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/gif"  // maps made elsewhere use it
	_ "image/jpeg" // for backdrops
	_ "image/png"
	"io"
)

const (
	maxImageSide = 8192
	maxImageFile = 128 << 20
	// maxPixels is for all of a game's images together: 512 MB of them.
	maxPixels = 128 << 20
)

// Image is a decoded picture. A changed file makes a new Image.
type Image struct {
	Path   string
	Pixels *image.RGBA
}

// Image returns a picture by its path from the game's folder. It does not allocate after the first time.
func (s *Store) Image(name string) (*Image, error) {
	if known := s.images[name]; known != nil {
		return known, nil
	}
	return s.readImage(name)
}

// ReloadImage reads a picture again, if it has been read before. On an error the old one stays.
func (s *Store) ReloadImage(name string) (known bool, err error) {
	if s.images[name] == nil {
		return false, nil
	}
	if _, err = s.readImage(name); err == nil {
		s.Version++
	}
	return true, err
}

func (s *Store) readImage(name string) (*Image, error) {
	if err := s.exists("image", name, ".png", ".jpg", ".jpeg", ".gif"); err != nil {
		return nil, err
	}
	pixels, err := s.decode(name)
	if errors.Is(err, image.ErrFormat) {
		return nil, fmt.Errorf("image %q is not a PNG, JPEG or GIF file", name)
	} else if err != nil {
		return nil, fmt.Errorf("image %q cannot be read: %w", name, err)
	}
	s.images[name] = &Image{name, pixels}
	return s.images[name], nil
}

func (s *Store) decode(name string) (*image.RGBA, error) {
	file, err := s.Files.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxImageFile))
	if err != nil {
		return nil, err
	}
	size, _, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if min(size.Width, size.Height) < 1 || max(size.Width, size.Height) > maxImageSide {
		return nil, fmt.Errorf("it is %d by %d pixels, and a side must be from 1 to %d", size.Width, size.Height, maxImageSide)
	}
	total := size.Width * size.Height
	for other, known := range s.images {
		if other != name {
			total += len(known.Pixels.Pix) / 4
		}
	}
	if total > maxPixels {
		return nil, fmt.Errorf("with it the game's images pass the limit of %d million pixels", maxPixels>>20)
	}
	decoded, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	pixels := image.NewRGBA(image.Rect(0, 0, size.Width, size.Height))
	draw.Draw(pixels, decoded.Bounds(), decoded, decoded.Bounds().Min, draw.Src)
	return pixels, nil
}
