package tiled

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode"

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

// decodeCells fills cells from a <data> element, which must hold exactly as many.
func decodeCells(data *element, cells []levels.Cell) error {
	if data.child("chunk") != nil {
		return errors.New("it is in chunks, as in an infinite map, which is not supported")
	}
	switch encoding := data.attribute("encoding"); encoding {
	case "":
		return decodeNumbers(func(yield func(string) bool) {
			for tile := range data.all("tile") {
				gid, ok := tile.lookup("gid")
				if !ok {
					gid = "0"
				}
				if !yield(gid) {
					return
				}
			}
		}, cells)
	case "csv":
		return decodeNumbers(strings.FieldsFuncSeq(string(data.text), func(r rune) bool { return r == ',' || unicode.IsSpace(r) }), cells)
	case "base64":
		return decodeBase64(data, cells)
	default:
		return fmt.Errorf("the encoding %.40q is not supported; choose csv or base64", encoding)
	}
}

func decodeNumbers(numbers iter.Seq[string], cells []levels.Cell) error {
	count := 0
	for number := range numbers {
		if count == len(cells) {
			return wrongCount(count+1, len(cells))
		}
		var err error
		if cells[count], err = parseCell(number); err != nil {
			return err
		}
		count++
	}
	return wrongCount(count, len(cells))
}

func decodeBase64(data *element, cells []levels.Cell) error {
	packed, err := base64.StdEncoding.AppendDecode(nil, bytes.Join(bytes.Fields(data.text), nil))
	if err != nil {
		return fmt.Errorf("its data is damaged: %w", err)
	}
	reader, err := decompressor(data.attribute("compression"), bytes.NewReader(packed))
	if err != nil {
		return err
	}
	defer reader.Close() //nolint:errcheck // reading reports the same errors

	// One cell more than fits is enough to refuse, however far the data would expand.
	raw, err := io.ReadAll(io.LimitReader(reader, int64(len(cells)+1)*bytesPerCell))
	if err != nil {
		return fmt.Errorf("its data is damaged: %w", err)
	}
	if len(raw)%bytesPerCell != 0 {
		return errors.New("its data ends in the middle of a tile; is the compression named right?")
	}
	for i := range min(len(cells), len(raw)/bytesPerCell) {
		cells[i] = cellOf(binary.LittleEndian.Uint32(raw[i*bytesPerCell:]))
	}
	return wrongCount(len(raw)/bytesPerCell, len(cells))
}

func decompressor(compression string, packed io.Reader) (reader io.ReadCloser, err error) {
	switch compression {
	case "":
		reader = io.NopCloser(packed)
	case "zlib":
		reader, err = zlib.NewReader(packed)
	case "gzip":
		reader, err = gzip.NewReader(packed)
	case "zstd":
		var decoder *zstd.Decoder
		if decoder, err = zstd.NewReader(packed, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxMemory(2*limit.Cells*bytesPerCell)); err == nil {
			reader = decoder.IOReadCloser()
		}
	default:
		return nil, fmt.Errorf("the compression %.40q is not supported; choose zlib, gzip or zstd", compression)
	}
	if err != nil {
		return nil, fmt.Errorf("its data is damaged: %w", err)
	}
	return reader, nil
}

// wrongCount returns nil when the count is right.
func wrongCount(count, wanted int) error {
	switch {
	case count > wanted:
		return fmt.Errorf("its data has more than the %d tiles that its size calls for", wanted)
	case count < wanted:
		return fmt.Errorf("its data has %d tiles, and its size calls for %d", count, wanted)
	}
	return nil
}
