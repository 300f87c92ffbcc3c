package textfile

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/bound-engine/bound/internal/fault"
)

const byteOrderMark = "\ufeff"

var xmlDeclaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)["']`)

// Decode returns data as UTF-8 with no byte-order mark and "\n" at the end of lines, which keep
// their numbers. It reads UTF-8, UTF-16, UTF-32 and, in XML, the encoding that the file declares.
// Any other is an error outside comments, since code pages cannot be told apart.
func Decode(file string, data []byte) (string, error) {
	if len(data) > MaxSize {
		return "", tooLarge(file)
	}
	text, err := toUTF8(file, data)
	if err != nil {
		return "", err
	}
	// Tools that add a mark without looking leave two. DOS ended a file with Ctrl-Z.
	text = strings.TrimSuffix(strings.TrimLeft(text, byteOrderMark), "\x1a")
	text = plainLineEnds(text)
	if at := strings.IndexByte(text, 0); at >= 0 {
		return "", fault.At(file, lineAfter(text[:at]), "byte 0x00 does not belong in text; if this is a text file, save it as UTF-8")
	}
	if !utf8.ValidString(text) {
		text = mendComments(file, text)
	}
	if !utf8.ValidString(text) {
		at := firstInvalid(text)
		return "", fault.At(file, lineAfter(text[:at]), "byte 0x%02X is not UTF-8, so the file is probably in a legacy code page; save it as UTF-8", text[at])
	}
	return text, nil
}

func toUTF8(file string, data []byte) (string, error) {
	if wide, ok := detectWide(data); ok {
		return wide.decode(file, data)
	}
	declared := xmlDeclaration.FindSubmatch(data[:min(len(data), 1024)])
	// A file that gets here has one byte a letter, whatever UTF it claims.
	if declared == nil || bytes.HasPrefix(bytes.ToLower(declared[1]), []byte("utf")) {
		return string(data), nil
	}
	encoding, err := htmlindex.Get(string(declared[1]))
	if err != nil {
		return "", fault.At(file, 1, "unknown encoding %.40q; save the file as UTF-8", declared[1])
	}
	decoded, err := encoding.NewDecoder().Bytes(data)
	if at := bytes.IndexRune(decoded, utf8.RuneError); err != nil || at >= 0 {
		return "", fault.At(file, lineAfter(string(decoded[:max(at, 0)])), "this line is not in %.40q, the encoding that the file declares; save the file as UTF-8", declared[1])
	}
	return string(decoded), nil
}

func plainLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// lineAfter returns the number of the line on which text ends.
func lineAfter(text string) int { return 1 + strings.Count(plainLineEnds(text), "\n") }

func firstInvalid(text string) int {
	for at, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[at:], "\ufffd") {
			return at
		}
	}
	return 0
}
