package assets

import (
	"bytes"
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/sprites"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/ldtk"
	"github.com/bound-engine/bound/levels/tiled"
)

type levelFormat int

const (
	ownFormat levelFormat = iota
	tiledMap
	tiledWorld
	ldtkProject
	partOfLevel // a tileset, a template or a sprite sheet
)

// formatOf goes by a file's extension, and for ".json", which every editor uses, by its keys.
func formatOf(files fs.FS, file string) levelFormat {
	switch strings.ToLower(path.Ext(file)) {
	case ".tmx", ".tmj", ".xml":
		return tiledMap
	case ".world":
		return tiledWorld
	case ".ldtk":
		return ldtkProject
	case ".tsx", ".tsj", ".tx", ".tj":
		return partOfLevel
	}
	text, _ := textfile.Read(files, file) // whoever reads it next reports that
	has := func(key string) bool { return strings.Contains(text, `"`+key+`"`) }
	if has("frames") && !has("layers") && sprites.IsJSONSheet(text) {
		return partOfLevel
	} else if !slices.ContainsFunc([]string{"tilewidth", "jsonVersion", "template"}, has) {
		return ownFormat
	}
	// A damaged file is reported as what it most likely is.
	if document, err := rawjson.Parse(file, text); err == nil {
		has = document.Table().Has
	}
	switch {
	case has("jsonVersion"):
		return ldtkProject
	case has("tilewidth") && has("layers"):
		return tiledMap
	case has("tilewidth") || has("object"):
		return partOfLevel
	}
	return ownFormat
}

// IsImported reports whether a file holds levels in another editor's format.
func (s *Store) IsImported(file string) bool {
	format := formatOf(s.Files, file)
	return format != ownFormat && format != partOfLevel || hasExtension(file, ".ldtkl")
}

// project is the levels that are read together from one file.
type project struct {
	format levelFormat
	levels []*levels.Level
	err    error
	sought map[string]bool // every file that reading looked for, folded
}

// seeker notes what is looked for in some files.
type seeker struct {
	fs.FS
	sought map[string]bool
}

func (s seeker) Open(name string) (fs.File, error) {
	s.sought[gamepath.Fold(name)] = true
	return s.FS.Open(name)
}

// Stat does not open the file, which may be a pipe.
func (s seeker) Stat(name string) (fs.FileInfo, error) {
	s.sought[gamepath.Fold(name)] = true
	return fs.Stat(s.FS, name)
}

func (s *Store) project(file string) *project {
	if s.projects[file] != nil {
		return s.projects[file]
	}
	p := s.readProject(file)
	if p.levels != nil {
		s.projects[file] = p
	}
	return p
}

func (s *Store) readProject(file string) *project {
	p := &project{format: formatOf(s.Files, file), sought: map[string]bool{}}
	files := seeker{s.Files, p.sought}
	var level *levels.Level
	switch p.format {
	case ldtkProject:
		p.levels, p.err = ldtk.Load(files, file, s.Naming)
		return p
	case tiledWorld:
		p.levels, p.err = tiled.LoadWorld(files, file, s.Naming)
	case tiledMap:
		level, p.err = tiled.Load(files, file, s.Naming)
	case partOfLevel:
		p.err = fault.At(file, 0, "this is a tileset, a template or a sprite sheet, and not a level; name a map that uses it")
	default:
		var text string
		if text, p.err = textfile.Read(files, file); p.err == nil {
			level, p.err = levels.Parse(file, text)
		}
	}
	if level != nil {
		p.levels = []*levels.Level{level}
	}
	for _, level := range p.levels {
		level.Name = LevelName(level.File)
	}
	return p
}

func shortName(level *levels.Level) string { return path.Base(level.Name) }

func (p *project) names() (names []string) {
	for _, level := range p.levels {
		names = append(names, shortName(level))
	}
	return names
}

// pick returns the level with a name or a file of its own, or the first for "".
func (p *project) pick(part string) (*levels.Level, error) {
	for _, matches := range []func(*levels.Level) bool{
		func(l *levels.Level) bool { return part == "" || l.Name == part || l.File == part },
		func(l *levels.Level) bool {
			return shortName(l) == part || strings.HasSuffix(l.File, "/"+part) || l.World+"/"+l.Name == part
		},
		func(l *levels.Level) bool { return levels.SameName(shortName(l), part) || l.World == part },
	} {
		if at := slices.IndexFunc(p.levels, matches); at >= 0 {
			return p.levels[at], nil
		}
	}
	return nil, fault.Unknown("level", part, p.names())
}

// ReloadLevels reads again the levels that a changed file is part of, and reports whether there are
// any. Level then returns a new one for each that differs. One that has become faulty stays as it was.
func (s *Store) ReloadLevels(changed string) (used bool, err error) {
	if hasExtension(changed, ".world", ".tmx", ".tmj", ".json") {
		used = hasExtension(changed, ".world") && len(s.worlds) > 0
		clear(s.worlds)
		clear(s.worldMaps)
	}
	again, err := s.reloadProjects(func(file string, p *project) bool {
		return p.sought[gamepath.Fold(changed)] || p.format == tiledWorld && slices.Contains(s.mapsOf(file), changed)
	})
	return used || again, err
}

// SetNaming changes Naming, and reads again the levels that follow it.
func (s *Store) SetNaming(naming levels.Naming) error {
	s.Naming = naming
	_, err := s.reloadProjects(func(_ string, p *project) bool { return p.format != ownFormat })
	return err
}

func (s *Store) reloadProjects(affected func(file string, p *project) bool) (used bool, err error) {
	for _, file := range slices.Sorted(maps.Keys(s.projects)) {
		old := s.projects[file]
		if !affected(file, old) {
			continue
		}
		fresh := s.readProject(file)
		if used, err = true, errors.Join(err, fresh.err); fresh.err != nil && old.err == nil || fresh.levels == nil {
			maps.Copy(old.sought, fresh.sought) // a missing file may yet be saved
			continue
		}
		for i, level := range fresh.levels {
			// A level that is as it was plays on undisturbed when another in its file is edited.
			if was, _ := old.pick(level.Name); was != nil && was.Address == level.Address && bytes.Equal(was.Encode(nil), level.Encode(nil)) {
				was.Warnings, fresh.levels[i] = level.Warnings, was
			}
		}
		s.projects[file] = fresh
	}
	return used, err
}
