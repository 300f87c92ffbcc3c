package gamepath

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func finder() *Finder {
	return &Finder{Files: fstest.MapFS{"Art/Café tiles.png": {}, "maps/a.tmx": {}, "maps/A.tmx": {}}}
}

func TestFind(t *testing.T) {
	for written, want := range map[string]string{
		`..\Art\Café tiles.png`:       "Art/Café tiles.png;;<nil>",
		"../Art/Cafe\u0301 tiles.png": "Art/Café tiles.png;;<nil>",
		"a.tmx":                       "maps/a.tmx;;<nil>",
		"../ART/CAFÉ TILES.PNG":       `Art/Café tiles.png;"../ART/CAFÉ TILES.PNG" differs in letter case`,
		`D:\game\art\Café tiles.png`:  `Art/Café tiles.png;"D:\\game\\art\\Café tiles.png" is a place on one computer`,
		"/etc/hosts":                  `;;"/etc/hosts" is a place on one computer`,
		"../../a.png":                 `;;"../../a.png" is outside`,
		"../Art":                      `;;"../Art" is not a file`,
		"../Art/Café tile.png":        `;;"../Art/Café tile.png" is missing; it should be at Art/Café tile.png; did you mean "Café tiles.png"?`,
	} {
		found, remark, err := finder().Find("maps", written)
		if got := fmt.Sprintf("%s;%s;%v", found, remark, err); !strings.HasPrefix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func FuzzPaths(f *testing.F) {
	f.Add(`C:\..\maps/a.tmx`)
	f.Add("a#b.png#xywh=1,2,3,4&key=ff00ff&transpose|c.png#key=000000|d#")
	f.Fuzz(func(t *testing.T, text string) {
		if found, _, err := finder().Find("maps", text); err == nil && !fs.ValidPath(found) {
			t.Errorf("found %q", found)
		}
		if pieces := Pieces(text); !slices.Equal(Pieces(Name(pieces...)), pieces) {
			t.Errorf("%v do not read back from %q", pieces, Name(pieces...))
		}
	})
}
