package sprites

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"io"
)

// Extensions lists those of the files that Decode reads.
func Extensions() []string {
	return []string{".png", ".jpg", ".jpeg", ".gif", ".webp", ".aseprite", ".ase"}
}

var errCutShort = errors.New("the file ends too soon; save or copy it again")

// Decode reads a picture file. It tells the format by the contents, since names are often wrong.
func Decode(data []byte) (*File, error) {
	file, err := decodeAny(data)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		err = errCutShort
	}
	return file, err
}

func decodeAny(data []byte) (*File, error) {
	has := func(at int, mark string) bool { return len(data) >= at && bytes.HasPrefix(data[at:], []byte(mark)) }
	switch {
	case has(0, "\x89PNG"):
		file, err := decodeStill(data, png.DecodeConfig, png.Decode)
		if head, _, _ := bytes.Cut(data, []byte("IDAT")); err == nil && bytes.Contains(head, []byte("\x00\x00\x00\x08acTL")) {
			file.warn("only the first frame of an animated PNG is read; save it as GIF, WebP or a sheet")
		}
		return file, err
	case has(0, "\xff\xd8"):
		return decodeStill(data, jpeg.DecodeConfig, jpeg.Decode)
	case has(0, "GIF8"):
		return decodeGIF(data)
	case has(0, "RIFF") && has(8, "WEBP"):
		return decodeWebP(data)
	case has(4, "\xe0\xa5"):
		return decodeAseprite(data)
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case has(0, "ASEF"):
		return nil, errors.New("it is an Adobe swatch file, which shares its extension with Aseprite's")
	case has(0, "version https://git-lfs"):
		return nil, errors.New("it is a Git LFS pointer; `git lfs pull` fetches the picture")
	}
	return nil, errors.New("it is not a PNG, JPEG, GIF, WebP or Aseprite file")
}

func decodeStill(data []byte, measure func(io.Reader) (image.Config, error), decode func(io.Reader) (image.Image, error)) (*File, error) {
	picture, err := decodePicture(data, measure, decode)
	if err != nil {
		return nil, err
	}
	file := &File{}
	file.addFrame(picture, 0)
	return file.finish(0)
}

func decodePicture(data []byte, measure func(io.Reader) (image.Config, error), decode func(io.Reader) (image.Image, error)) (*image.NRGBA, error) {
	size, err := measure(bytes.NewReader(data))
	if err == nil {
		err = checkSize(image.Pt(size.Width, size.Height), 1)
	}
	if err != nil {
		return nil, err
	}
	decoded, err := decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if straight, ok := decoded.(*image.NRGBA); ok {
		return straight, nil
	}
	picture := image.NewNRGBA(image.Rectangle{Max: decoded.Bounds().Size()})
	var target draw.Image = picture
	if solid, ok := decoded.(interface{ Opaque() bool }); ok && solid.Opaque() {
		// The bytes are the same, and this is the type that draw is quick with.
		target = &image.RGBA{Pix: picture.Pix, Stride: picture.Stride, Rect: picture.Rect}
	}
	draw.Draw(target, picture.Rect, decoded, decoded.Bounds().Min, draw.Src)
	return picture, nil
}

// Cut returns a copy of a part of a picture.
func Cut(picture *image.NRGBA, box image.Rectangle) *image.NRGBA {
	part := image.NewNRGBA(image.Rectangle{Max: box.Size()})
	for y := range box.Dy() {
		copy(part.Pix[y*part.Stride:][:part.Stride], picture.Pix[picture.PixOffset(box.Min.X, box.Min.Y+y):])
	}
	return part
}

func erase(picture *image.NRGBA, box image.Rectangle) {
	box = box.Intersect(picture.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		clear(picture.Pix[picture.PixOffset(box.Min.X, y):][:4*box.Dx()])
	}
}
