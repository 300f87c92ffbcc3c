package sprites_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"image"
	"image/color"
	"image/png"
	"slices"
	"strings"
)

// Pictures are written as rows of these letters, which are also the palette.
const letters = ".RGBW"

func colourOf(letter byte) color.NRGBA {
	return [...]color.NRGBA{{}, {255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 255, 255}}[strings.IndexByte(letters, letter)]
}

func drawn(picture string) *image.NRGBA {
	rows := strings.Fields(picture)
	pixels := image.NewNRGBA(image.Rect(0, 0, len(rows[0]), len(rows)))
	for y, row := range rows {
		for x := range len(row) {
			pixels.SetNRGBA(x, y, colourOf(row[x]))
		}
	}
	return pixels
}

// spell writes frames in letters, with "|" between them and "?" for any other colour.
func spell(frames ...*image.NRGBA) string {
	var text []byte
	for _, frame := range frames {
		for y := range frame.Rect.Dy() {
			for x := range frame.Rect.Dx() {
				c := frame.NRGBAAt(x, y)
				at := slices.IndexFunc([]byte(letters), func(l byte) bool { return colourOf(l) == c || c.A == 0 })
				text = append(text, ("?" + letters)[at+1])
			}
			text = append(text, ' ')
		}
		text[len(text)-1] = '|'
	}
	return string(text[:len(text)-1])
}

func pngOf(picture string) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, drawn(picture))
	return file.Bytes()
}

type (
	dword   int
	padding int
)

// pack writes Aseprite's fields. An int is a word.
func pack(fields ...any) (out []byte) {
	for _, field := range fields {
		switch v := field.(type) {
		case int:
			out = binary.LittleEndian.AppendUint16(out, uint16(v))
		case dword:
			out = binary.LittleEndian.AppendUint32(out, uint32(v))
		case byte:
			out = append(out, v)
		case padding:
			out = append(out, make([]byte, v)...)
		case string:
			out = append(append(out, pack(len(v))...), v...)
		case []byte:
			out = append(out, v...)
		}
	}
	return out
}

func sized(fields ...any) []byte { return pack(dword(len(pack(fields...))+4), pack(fields...)) }

func deflate(data []byte) []byte {
	var out bytes.Buffer
	w := zlib.NewWriter(&out)
	_, _ = w.Write(data)
	_ = w.Close()
	return out.Bytes()
}

func aseprite(width, height, depth, flags int, frames ...[]byte) []byte {
	return sized(0xa5e0, len(frames), width, height, depth, dword(flags), 100, padding(108), slices.Concat(frames...))
}

func frame(milliseconds int, chunks ...[]byte) []byte {
	return sized(0xf1fa, len(chunks), milliseconds, 0, dword(len(chunks)), slices.Concat(chunks...))
}

func layer(flags, kind, depth, mode int, opacity byte) []byte {
	return sized(0x2004, flags, kind, depth, 0, 0, mode, opacity, padding(3), "ink", dword(0))
}

func plainLayer() []byte { return layer(1, 0, 0, 0, 255) }

func celOf(layer, x, y, z, kind int, rest ...any) []byte {
	return sized(0x2005, layer, x, y, byte(255), kind, z, padding(5), pack(rest...))
}

func cel(layer, x, y, z int, picture string) []byte {
	p := drawn(picture)
	return celOf(layer, x, y, z, 2, p.Rect.Dx(), p.Rect.Dy(), deflate(p.Pix))
}

func tag(name string, from, to int, direction byte, repeats int) []byte {
	return sized(0x2018, 1, padding(8), from, to, direction, repeats, padding(10), name)
}

// slice takes keys of a frame, x, y, width and height, and perhaps a pivot's x and y.
func slice(name string, keys ...[]dword) []byte {
	data := pack(0x2022, dword(len(keys)), dword(len(keys[0])-5), dword(0), name)
	for _, n := range slices.Concat(keys...) {
		data = pack(data, n)
	}
	return sized(data)
}

func tiles(picture string, cells ...dword) []byte {
	p := drawn(picture)
	side, packed := p.Rect.Dx(), deflate(p.Pix)
	var row []byte
	for _, cell := range cells {
		row = pack(row, cell)
	}
	return aseprite(side*len(cells), side, 32, 1, frame(100,
		sized(0x2023, dword(0), dword(6), dword(p.Rect.Dy()/side), side, side, padding(16), "set", dword(len(packed)), packed), layer(1, 2, 0, 0, 255),
		celOf(0, 0, 0, 0, 3, len(cells), 1, 32, dword(0xffff), dword(1<<16), dword(1<<17), dword(1<<18), padding(10), deflate(row))))
}
