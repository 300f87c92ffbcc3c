package sprites

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
)

func decodeGIF(data []byte) (*File, error) {
	size, err := gif.DecodeConfig(bytes.NewReader(data))
	if err == nil {
		err = checkSize(image.Pt(size.Width, size.Height), max(countGIFFrames(data), 1))
	}
	if err != nil {
		return nil, err
	}
	all, err := gif.DecodeAll(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	file, canvas := &File{}, image.NewNRGBA(image.Rect(0, 0, size.Width, size.Height))
	for i, patch := range all.Image {
		shown := Cut(canvas, canvas.Rect)
		drawPaletted(shown, patch)
		delay := all.Delay[i]
		if delay < 2 {
			delay = 10 // as browsers have it
		}
		file.addFrame(shown, float64(delay)/100)
		if all.Disposal[i] != gif.DisposalPrevious {
			copy(canvas.Pix, shown.Pix)
		}
		if all.Disposal[i] == gif.DisposalBackground {
			erase(canvas, patch.Rect)
		}
	}
	if all.LoopCount == 0 {
		return file.finish(0)
	}
	return file.finish(max(all.LoopCount+1, 1))
}

func drawPaletted(canvas *image.NRGBA, patch *image.Paletted) {
	var palette [256]color.NRGBA
	for i, c := range patch.Palette {
		palette[i] = color.NRGBAModel.Convert(c).(color.NRGBA)
	}
	for y := patch.Rect.Min.Y; y < patch.Rect.Max.Y; y++ {
		for x := patch.Rect.Min.X; x < patch.Rect.Max.X; x++ {
			if c := palette[patch.ColorIndexAt(x, y)]; c.A != 0 {
				canvas.SetNRGBA(x, y, c)
			}
		}
	}
}

// countGIFFrames walks the blocks without unpacking them, as image/gif has no limit of its own.
func countGIFFrames(data []byte) (frames int) {
	r := reader{rest: data}
	skipPalette := func(flags int) {
		if flags&0x80 != 0 {
			r.skip(6 << (flags & 7))
		}
	}
	r.skip(10)
	skipPalette(r.byte())
	for r.skip(2); !r.short; {
		switch r.byte() {
		case ',':
			frames++
			r.skip(8)
			skipPalette(r.byte())
		case '!':
		default:
			return frames
		}
		r.skip(1) // the code size, or the extension's label
		for size := r.byte(); size != 0; size = r.byte() {
			r.skip(size)
		}
	}
	return frames
}
