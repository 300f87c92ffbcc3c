package textfile

import (
	"encoding/binary"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/bound-engine/bound/internal/fault"
)

func spellings(text string) map[string][]byte {
	all := map[string][]byte{"UTF-8": []byte(text)}
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		var narrow, wide []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			narrow = order.AppendUint16(narrow, unit)
		}
		for _, r := range text {
			wide = order.AppendUint32(wide, uint32(r))
		}
		all["UTF-16 "+order.String()], all["UTF-32 "+order.String()] = narrow, wide
	}
	return all
}

func TestEverySpellingGivesTheSameText(t *testing.T) {
	for _, want := range []string{"", "1", "\n\nx", "title = \"Café 洞窟 🕷 \ufffd\"\n\nend\n"} {
		for _, mark := range []string{"", "\ufeff", "\ufeff\ufeff"} {
			for _, ending := range []string{"\n", "\r\n", "\r"} {
				for name, data := range spellings(mark + strings.ReplaceAll(want, "\n", ending)) {
					if got, err := Decode("f", data); got != want || err != nil {
						t.Errorf("%s, mark %q, ending %q: got %q, %v; want %q", name, mark, ending, got, err, want)
					}
				}
			}
		}
	}
}

func TestXMLDeclaresItsEncoding(t *testing.T) {
	for encoding, body := range map[string]string{"ISO-8859-1": "\xe9", "windows-1252": "\xe9", "macintosh": "\x8e", "UTF-16": "é"} {
		head := `<?xml version="1.0" encoding='` + encoding + `'?>`
		if got, err := Decode("f", []byte(head+body)); got != head+"é" || err != nil {
			t.Errorf("%s: got %q, %v", encoding, got, err)
		}
	}
}

func TestUndecodableTextIsRefused(t *testing.T) {
	for data, want := range map[string]string{
		"a\r\nb\rcaf\xe9":                          "f:3: byte 0xE9 is not UTF-8, so the file is probably in a legacy code page; save it as UTF-8",
		"\ufffd\n\xff":                             "f:2: byte 0xFF",
		"\x89PNG\r\n\x1a\n\x00":                    "f:3: byte 0x00",
		"\xff\xfea\x00\n\x00b":                     "f:2: the file starts as UTF-16",
		"\xff\xfe\x00\xd8a\x00":                    "f:1: the file starts as UTF-16",
		`<?xml encoding="elvish"?>`:                `f:1: unknown encoding "elvish"`,
		"<?xml encoding=\"UTF-8\"?>\n\xe9":         "f:2: byte 0xE9",
		"<?xml encoding=\"Shift_JIS\"?>\n\x81\x20": `f:2: this line is not in "Shift_JIS"`,
	} {
		if _, err := Decode("f", []byte(data)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", data, err, want)
		}
	}
}

func TestACodePageMattersOnlyOutsideComments(t *testing.T) {
	for _, c := range []struct {
		file, text string
		refused    bool
	}{
		{"a.lua", "x = '\\'' -- caf\xe9\n--[[\n\xe9]] y = [[']] -- \x95\\", false},
		{"a.lua", "x = '-- caf\xe9'", true},
		{"a.lua", "x = [===[\n-- \xe9]===]", true},
		{"a.lua", "--[[ a ]] x = '\xe9'", true},
		{"game.toml", "a = \"#\" # \xe9", false},
		{"game.toml", "a = \"# \xe9\"", true},
		{"a.tmx", "<!-- \xe9 --><map/>", false},
		{"a.tmx", "<!-- a --><map name='\xe9'/><!-- b -->", true},
		{"run.txt", "10 right # \xe9", false},
		{"a.json", "\"#\xe9\"", true},
	} {
		if _, err := Decode(c.file, []byte(c.text)); (err != nil) != c.refused {
			t.Errorf("%s, %q: got %v", c.file, c.text, err)
		}
	}
}

func TestRead(t *testing.T) {
	fsys := fstest.MapFS{"dir/a.txt": {Data: []byte("\ufeffa\r\n")}}
	if got, err := Read(fsys, "dir/a.txt"); got != "a\n" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := Read(fsys, "dir"); err == nil || !strings.Contains(err.Error(), "folder") {
		t.Errorf("a folder gave %v", err)
	}
	_, err := Read(fsys, "b.txt")
	if problems := fault.Split(err); !errors.Is(err, fs.ErrNotExist) || len(problems) != 1 || problems[0].File != "b.txt" {
		t.Errorf("a missing file gave %#v", err)
	}
}

func TestReadRefusesAHugeFile(t *testing.T) {
	dir := t.TempDir()
	file := filepath.Join(dir, "huge")
	if err := errors.Join(os.WriteFile(file, nil, 0o600), os.Truncate(file, MaxSize+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := Read(os.DirFS(dir), "huge"); err == nil || !strings.Contains(err.Error(), "64 MB") {
		t.Errorf("got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, data := range spellings("\ufeffa🕷\r\n") {
		f.Add(data)
	}
	f.Add([]byte("<?xml encoding='latin1'?>\xe9"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode("f.lua", data)
		if err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") || strings.HasPrefix(text, "\ufeff")) {
			t.Errorf("%q is not clean", text)
		}
	})
}
