package tiled

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"io"
	"strconv"
	"strings"

	"github.com/klauspost/compress/zstd"

	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

const bytesPerCell = 4

// cellOf clears the flag that only hexagonal maps use, as Tiled asks of every reader.
func cellOf(gid uint32) levels.Cell {
	const hexagonalTurn = 1 << 28
	cell := levels.Cell(gid &^ hexagonalTurn)
	if cell.Tile() == 0 {
		return 0
	}
	return cell
}

func parseCell(text string) (levels.Cell, error) {
	gid, err := strconv.ParseUint(strings.TrimSpace(text), 10, 32)
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a tile number", text)
	}
	return cellOf(uint32(gid)), nil
}

// window is the part of a layer that one element's data fills.
type window struct {
	layer *levels.Layer
	box   image.Rectangle
	count int
}

func (w *window) put(cell levels.Cell) error {
	width := w.box.Dx()
	if w.count == width*w.box.Dy() {
		return fmt.Errorf("its data has more than the %d tiles that its size calls for", w.count)
	}
	if cell != 0 {
		w.layer.Cells[(w.box.Min.Y+w.count/width)*w.layer.Columns+w.box.Min.X+w.count%width] = cell
	}
	w.count++
	return nil
}

// unpacker keeps what is costly to make for each of a map's many chunks.
type unpacker struct {
	zstd   *zstd.Decoder
	zlib   io.ReadCloser
	gzip   gzip.Reader
	buffer [1024 * bytesPerCell]byte
}

func (u *unpacker) close() {
	if u.zstd != nil {
		u.zstd.Close()
	}
}

// decode fills a window from a <data> element or one of its chunks, which must hold exactly enough.
func (u *unpacker) decode(data, chunk *element, into *window) (err error) {
	switch encoding := data.attribute("encoding"); encoding {
	case "", "csv":
		err = decodeNumbers(chunk.text, into)
	case "base64":
		err = u.decodeBase64(data.attribute("compression"), chunk.text, into)
	default:
		err = fmt.Errorf("the encoding %.40q is not supported; choose csv or base64", encoding)
	}
	if wanted := into.box.Dx() * into.box.Dy(); err == nil && into.count < wanted {
		return fmt.Errorf("its data has %d tiles, and its size calls for %d", into.count, wanted)
	}
	return err
}

func decodeNumbers(text []byte, into *window) error {
	for number := range strings.FieldsFuncSeq(string(text), func(r rune) bool { return r == ',' || r <= ' ' }) {
		cell, err := parseCell(number)
		if err == nil {
			err = into.put(cell)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// decodeBase64 stops at the first cell too many, however far the data would expand.
func (u *unpacker) decodeBase64(compression string, text []byte, into *window) error {
	packed, err := base64.StdEncoding.AppendDecode(nil, bytes.Join(bytes.Fields(text), nil))
	if err != nil {
		return fmt.Errorf("its data is damaged: %w", err)
	}
	reader, err := u.decompressor(compression, bytes.NewReader(packed))
	if err != nil {
		return err
	}
	for held := 0; ; {
		n, err := reader.Read(u.buffer[held:])
		raw := u.buffer[:held+n]
		for ; len(raw) >= bytesPerCell; raw = raw[bytesPerCell:] {
			if err := into.put(cellOf(binary.LittleEndian.Uint32(raw))); err != nil {
				return err
			}
		}
		switch held = copy(u.buffer[:], raw); {
		case errors.Is(err, io.EOF) && held > 0:
			return errors.New("its data ends in the middle of a tile; is the compression named right?")
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return fmt.Errorf("its data is damaged: %w", err)
		}
	}
}

func (u *unpacker) decompressor(compression string, packed io.Reader) (reader io.Reader, err error) {
	switch compression {
	case "":
		reader = packed
	case "zlib":
		if used, ok := u.zlib.(zlib.Resetter); ok {
			err = used.Reset(packed, nil)
		} else {
			u.zlib, err = zlib.NewReader(packed)
		}
		reader = u.zlib
	case "gzip":
		reader, err = &u.gzip, u.gzip.Reset(packed)
	case "zstd":
		if u.zstd == nil {
			u.zstd, err = zstd.NewReader(packed, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxMemory(2*limit.Cells*bytesPerCell))
		} else {
			err = u.zstd.Reset(packed)
		}
		reader = u.zstd
	default:
		return nil, fmt.Errorf("the compression %.40q is not supported; choose zlib, gzip or zstd", compression)
	}
	if err != nil {
		return nil, fmt.Errorf("its data is damaged: %w", err)
	}
	return reader, nil
}
