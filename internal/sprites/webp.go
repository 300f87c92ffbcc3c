package sprites

import (
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"io"
	"slices"

	"golang.org/x/image/webp"
)

// webpFrame is a patch of an animated WebP.
type webpFrame struct {
	box             image.Rectangle
	seconds         float64
	replace, erased bool
	chunks          []byte
}

// decodeWebP takes an animation apart itself, as x/image reads only still pictures.
func decodeWebP(data []byte) (*File, error) {
	var size image.Point
	var frames []webpFrame
	plays := 0
	r := reader{rest: data[12:]}
	for len(r.rest) >= 8 && len(frames) <= MaxFrames {
		name, length := string(r.bytes(4)), r.count()
		chunk := reader{rest: r.bytes(length)}
		r.skip(min(length%2, len(r.rest)))
		three := func() int { return int(chunk.unsigned(3)) }
		switch name {
		case "VP8X":
			chunk.skip(4)
			size = image.Pt(three()+1, three()+1)
		case "ANIM":
			chunk.skip(4)
			plays = chunk.word()
		case "ANMF":
			at := image.Pt(2*three(), 2*three())
			box, seconds, flags := image.Rectangle{at, at.Add(image.Pt(three()+1, three()+1))}, float64(three())/1000, chunk.byte()
			frames = append(frames, webpFrame{box, seconds, flags&2 != 0, flags&1 != 0, chunk.rest})
		}
	}
	if len(frames) == 0 {
		return decodeStill(data, webp.DecodeConfig, decodeWebPStill)
	} else if r.short {
		return nil, errCutShort
	} else if err := checkSize(size, len(frames)); err != nil {
		return nil, err
	}
	file, canvas := &File{}, image.NewNRGBA(image.Rectangle{Max: size})
	for i, frame := range frames {
		if !frame.box.In(canvas.Rect) {
			return nil, fmt.Errorf("frame %d is off the canvas", i)
		}
		patch, err := decodePicture(frame.still(), webp.DecodeConfig, decodeWebPStill)
		if err != nil {
			return nil, fmt.Errorf("frame %d: %w", i, err)
		}
		if frame.replace {
			erase(canvas, frame.box)
		}
		blendPicture(canvas, patch, frame.box.Min, blendNormal, 255)
		if file.addFrame(Cut(canvas, canvas.Rect), frame.seconds); frame.erased {
			erase(canvas, frame.box)
		}
	}
	return file.finish(plays)
}

// still returns the patch as a file of its own.
func (f *webpFrame) still() []byte {
	header := []byte("RIFF....WEBPVP8X\x0a\x00\x00\x00\x00\x00\x00\x00")
	if len(f.chunks) >= 4 && string(f.chunks[:4]) == "ALPH" {
		header[20] = 0x10
	}
	for _, side := range []int{f.box.Dx() - 1, f.box.Dy() - 1} {
		header = append(header, byte(side), byte(side>>8), byte(side>>16))
	}
	binary.LittleEndian.PutUint32(header[4:], uint32(len(header)+len(f.chunks)-8))
	return slices.Concat(header, f.chunks)
}

// decodeWebPStill converts a lossy picture's colours itself. They have video's range, 16 to 235, and
// image.YCbCr would take that for JPEG's and wash them out.
func decodeWebPStill(from io.Reader) (image.Image, error) {
	decoded, err := webp.Decode(from)
	lossy, _ := decoded.(*image.YCbCr)
	withAlpha, hasAlpha := decoded.(*image.NYCbCrA)
	if hasAlpha {
		lossy = &withAlpha.YCbCr
	}
	if err != nil || lossy == nil {
		return decoded, err
	}
	picture := image.NewNRGBA(lossy.Rect)
	channel := func(scaled int) uint8 { return uint8(min(max((scaled+128)>>8, 0), 255)) }
	for y := range lossy.Rect.Dy() {
		for x := range lossy.Rect.Dx() {
			c, alpha := lossy.YCbCrAt(x, y), uint8(255)
			if hasAlpha {
				alpha = withAlpha.NYCbCrAAt(x, y).A
			}
			luma, blue, red := 298*(int(c.Y)-16), int(c.Cb)-128, int(c.Cr)-128
			picture.SetNRGBA(x, y, color.NRGBA{channel(luma + 409*red), channel(luma - 100*blue - 208*red), channel(luma + 516*blue), alpha})
		}
	}
	return picture, nil
}
