package document

import (
	"fmt"
	"io/fs"
	"path"
	"strings"
	"unicode"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/convert"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

const terrainCell = 16

// Levels lists what OpenLevel takes: the names of the game's own levels, and the paths of other editors'.
func (p *Project) Levels() []string {
	store := p.Game.Stage.Assets
	files := store.LevelFiles()
	for i, file := range files {
		if !store.IsImported(file) {
			files[i] = assets.LevelName(file)
		}
	}
	return files
}

// FirstLevel returns the one to open at the start, or "" in a game with none.
func (p *Project) FirstLevel() string {
	store := p.Game.Stage.Assets
	if file, err := store.LevelFile(p.Game.Stage.Config.Level); err == nil && !store.IsImported(file) {
		return assets.LevelName(file)
	}
	for _, file := range store.LevelFiles() {
		if !store.IsImported(file) {
			return assets.LevelName(file)
		}
	}
	return ""
}

// OpenLevel returns a level by name or path, the same one each time, with any work that a crash left
// unsaved. A level of a newer Bound is refused. A Tiled or LDtk file is converted into new files under
// levels/, and is itself never written: the result's Path says where the copy is.
func (p *Project) OpenLevel(name string) (*Level, error) {
	if open := p.levels[levelPath(name)]; open != nil {
		return open, nil
	}
	store := p.Game.Stage.Assets
	file, err := store.LevelFile(name)
	if err == nil && store.IsImported(file) {
		file, err = p.convert(file, name)
	}
	if err != nil {
		return nil, err
	}
	if p.levels[file] == nil {
		level := &Level{}
		if err := level.open(p, file, level); err != nil {
			return nil, err
		}
		p.levels[file] = level
	}
	return p.levels[file], nil
}

// convert writes copies of a file's levels, and returns the path of the one that a name stands for. Where
// an earlier copy has been edited, the new one gets a folder of its own.
func (p *Project) convert(file, name string) (string, error) {
	source, err := p.Game.Stage.Assets.Level(name)
	if err != nil {
		return "", err
	}
	files, err := convert.Levels(p.Game.Stage, file, convert.Target{Files: p.setup.Files, Folder: ".", Progress: func(string) {}})
	if err != nil {
		folder := unique("levels/"+strings.TrimSuffix(path.Base(file), path.Ext(file))+"_2", func(name string) bool {
			_, err := fs.Stat(p.setup.Files, name)
			return err == nil
		})
		if files, err = convert.Levels(p.Game.Stage, file, convert.Target{Files: p.setup.Files, Folder: folder, Progress: func(string) {}}); err != nil {
			return "", err
		}
	}
	fresh, chosen := map[string][]byte{}, ""
	for _, each := range files {
		if !each.Present {
			fresh[each.Path] = each.Data
		}
		if each.Level && (chosen == "" || strings.EqualFold(path.Base(each.Path), source.Name+".json")) {
			chosen = each.Path
		}
	}
	return chosen, p.createAll(fresh)
}

func levelPath(name string) string { return "levels/" + name + ".json" }

// checkName refuses what would not be a file's name on every system.
func checkName(name string) error {
	odd := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_- /", r)
	}
	if !fs.ValidPath(name) || strings.ContainsFunc(name, odd) || strings.TrimSpace(name) != name || len(name) > 120 {
		return fmt.Errorf("%q cannot be a name; use letters, digits, spaces, _ and -", name)
	}
	return nil
}

// checkFree refuses a name that a level other than except has, in any letter case.
func (p *Project) checkFree(name string, except *Level) error {
	for _, file := range p.Game.Stage.Assets.LevelFiles() {
		if strings.EqualFold(assets.LevelName(file), name) && (except == nil || file != except.Path) {
			return fmt.Errorf("there is a level %q already", assets.LevelName(file))
		}
	}
	return checkName(name)
}

// NewLevel writes an empty level of so many 16-pixel cells, with the layers "terrain" and "main", and
// opens it.
func (p *Project) NewLevel(name string, columns, rows int) (*Level, error) {
	if min(columns, rows) < 1 {
		return nil, fmt.Errorf("a level cannot be %d by %d cells", columns, rows)
	}
	size := geom.V(float64(columns), float64(rows)).Scale(terrainCell)
	level := levels.Level{Width: size.X, Height: size.Y, Layers: []levels.Layer{
		{Name: "terrain", Kind: levels.Terrain, CellWidth: terrainCell, CellHeight: terrainCell, Settings: value.Table()},
		{Name: "main", Kind: levels.Entities, Settings: value.Table()},
	}}
	if err := fitGrid(&level.Layers[0], size, new(0)); err != nil {
		return nil, err
	}
	return p.addLevel(name, level.Encode(nil))
}

// DuplicateLevel writes a copy of a level, unsaved work included, and opens it.
func (p *Project) DuplicateLevel(level *Level, name string) (*Level, error) {
	return p.addLevel(name, level.Bytes())
}

func (p *Project) addLevel(name string, data []byte) (*Level, error) {
	err := p.checkFree(name, nil)
	if err == nil {
		err = p.disk.create(p.abs(levelPath(name)), data)
	}
	if err != nil {
		return nil, err
	}
	return p.OpenLevel(name)
}
