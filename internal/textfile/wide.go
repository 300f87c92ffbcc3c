package textfile

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/bound-engine/bound/internal/fault"
)

// wideEncoding is UTF-16 or UTF-32. The decoders of x/text replace damaged text in silence, so
// these two are decoded here.
type wideEncoding struct {
	name  string
	size  int
	order binary.ByteOrder
}

// detectWide goes by the byte-order mark, or else by the first character: in every format that
// Bound reads it is ASCII, so its zero bytes give the encoding away.
func detectWide(data []byte) (wideEncoding, bool) {
	for _, e := range []wideEncoding{
		{"UTF-32", 4, binary.LittleEndian}, {"UTF-32", 4, binary.BigEndian},
		{"UTF-16", 2, binary.LittleEndian}, {"UTF-16", 2, binary.BigEndian},
	} {
		if len(data) < e.size {
			continue
		}
		first := e.unit(data)
		if first == 0xfeff || first >= ' ' && first <= '~' || first == '\t' || first == '\n' || first == '\r' {
			return e, true
		}
	}
	return wideEncoding{}, false
}

func (e wideEncoding) unit(data []byte) rune {
	if e.size == 2 {
		return rune(e.order.Uint16(data))
	}
	return rune(e.order.Uint32(data))
}

func (e wideEncoding) decode(file string, data []byte) (string, error) {
	var text strings.Builder
	text.Grow(len(data) / e.size)
	for len(data) >= e.size {
		r, used := e.unit(data), e.size
		if e.size == 2 && utf16.IsSurrogate(r) && len(data) >= 4 {
			if pair := utf16.DecodeRune(r, e.unit(data[2:])); pair != utf8.RuneError {
				r, used = pair, 4
			}
		}
		if !utf8.ValidRune(r) {
			break
		}
		text.WriteRune(r)
		data = data[used:]
	}
	if len(data) > 0 {
		return "", fault.At(file, lineAfter(text.String()), "the file starts as %s, but is damaged or cut short at byte 0x%02X; save it again as UTF-8", e.name, data[0])
	}
	return text.String(), nil
}
