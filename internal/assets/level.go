package assets

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/tiled"
)

// LevelFiles lists the levels of the game: JSON files under levels/, and Tiled maps anywhere.
func (s *Store) LevelFiles() []string {
	var files []string
	for _, name := range s.List(".json", ".tmx") {
		if strings.HasPrefix(name, "levels/") || isTiled(name) {
			files = append(files, name)
		}
	}
	return files
}

func isTiled(file string) bool { return strings.EqualFold(path.Ext(file), ".tmx") }

// LevelName returns the shortest name that a level's file goes by.
func LevelName(file string) string {
	return strings.TrimSuffix(strings.TrimPrefix(file, "levels/"), path.Ext(file))
}

// LevelFile finds a level by its path, or by its name under levels/.
func (s *Store) LevelFile(name string) (string, error) {
	for _, file := range []string{"levels/" + name + ".json", "levels/" + name + ".tmx", name, "levels/" + name, name + ".json", name + ".tmx"} {
		if info, err := fs.Stat(s.Files, file); err == nil && info.Mode().IsRegular() {
			return file, nil
		}
	}
	var known []string
	for _, file := range s.LevelFiles() {
		if path.Ext(name) == "" && strings.HasPrefix(file, "levels/") {
			file = LevelName(file)
		}
		known = append(known, file)
	}
	return "", fault.Unknown("level", name, known)
}

// Level returns a level by its path or name. It is shared: do not change it.
func (s *Store) Level(name string) (*levels.Level, error) {
	file, err := s.LevelFile(name)
	if err != nil {
		return nil, err
	}
	if s.levels[file] == nil {
		level, err := s.readLevel(file)
		if err != nil {
			return nil, err
		}
		level.Name, s.levels[file] = LevelName(file), level
	}
	return s.levels[file], nil
}

// ReloadLevels reads again the levels that a changed file may be part of, and returns them. One that
// has become faulty stays as it was.
func (s *Store) ReloadLevels(changed string) (fresh []*levels.Level, err error) {
	for _, file := range slices.Sorted(maps.Keys(s.levels)) {
		if file != changed && !(isTiled(file) && strings.EqualFold(path.Ext(changed), ".tsx")) {
			continue
		}
		level, problem := s.readLevel(file)
		if err = errors.Join(err, problem); problem == nil {
			level.Name, s.levels[file], fresh = LevelName(file), level, append(fresh, level)
		}
	}
	return fresh, err
}

func (s *Store) readLevel(file string) (*levels.Level, error) {
	if isTiled(file) {
		return tiled.Load(s.Files, file, nil)
	}
	text, err := textfile.Read(s.Files, file)
	if err != nil {
		return nil, err
	}
	return levels.Parse(file, text)
}
