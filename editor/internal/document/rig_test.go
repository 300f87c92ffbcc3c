package document

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/game"
)

// handWritten is formatted as Bound never would, and holds what it does not know.
const handWritten = "\ufeff{\"layers\":[\r\n" +
	`{"kind":"terrain","rows":["........","..--","........","########"]},` +
	`{"kind":"tiles","rows":["1 2 . . . . . .",". 2x","",""],"loose":["1 16 16"]},` +
	`{"kind":"entities","name":"main","entities":[{"prefab":"hero","x":24.0,"y":48,"jetpack":{"fuel":[1,null]},"character":{"wings":2}},` +
	`{"name":"door","x":100,"y":48,"exit":{"to":"first"},"secret":7},{"x":1,"y":2,"attach":{"parent":"door"},"path":{"points":[[0,0],[8,4]]}}]}],` +
	"\r\n\t" + `"tilesets":[{"image":"assets/coin.png","count":6,"columns":6}],"weather":{"rain":1},"version":1}`

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func ok(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func refused(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Fatalf("got %v, want an error with %q", err, want)
	}
}

func same[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("got  %v\nwant %v", got, want)
	}
}

func (p *Project) put(path, text string) {
	must(0, os.MkdirAll(filepath.Dir(p.abs(path)), 0o755))
	must(0, os.WriteFile(p.abs(path), []byte(text), 0o644))
}

func (p *Project) text(path string) string { return string(must(p.read(path))) }

func openHandWritten(t testing.TB) (*Project, *Level) {
	p := must(Create(t.TempDir(), game.Setup{}))
	ok(t, p.Fault)
	p.put("levels/hand.json", handWritten)
	return p, must(p.OpenLevel("hand"))
}

// reopened is the level as the next editor finds it, this one having crashed.
func reopened(l *Level) *Level {
	return must(must(Open(l.project.Dir, game.Setup{})).OpenLevel(l.Name()))
}

func picture(layer *Layer) string {
	var rows []string
	for row := range layer.Rows {
		var text []rune
		for _, cell := range layer.Cells[row*layer.Columns:][:layer.Columns] {
			if text = append(text, '.'); cell != 0 {
				text[len(text)-1] = rune(cell)
			}
		}
		rows = append(rows, string(text))
	}
	return strings.Join(rows, " ")
}
