package document

import (
	"io/fs"
	"testing/fstest"

	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/textfile"
)

// snapshot is a game's folder with some files replaced.
type snapshot struct {
	folder   fs.FS
	replaced fstest.MapFS
}

// Open opens a file.
func (s snapshot) Open(name string) (fs.File, error) {
	if s.replaced[name] != nil || s.folder == nil {
		return s.replaced.Open(name)
	}
	return s.folder.Open(name)
}

// Setup returns the game as it would be if all were saved now. Later edits do not reach it, and any
// goroutine may use it.
func (p *Project) Setup() game.Setup {
	setup, files := p.setup, snapshot{p.setup.Files, fstest.MapFS{}}
	for _, f := range p.Files() {
		if f.Dirty() || f.conflict {
			files.replaced[f.Path] = &fstest.MapFile{Data: f.format.encode()}
		}
	}
	setup.Files = files
	return setup
}

// textOf reads a file's bytes as the game would, whatever their encoding.
func textOf(path string, data []byte) (string, error) {
	return textfile.Read(fstest.MapFS{path: {Data: data}}, path)
}
