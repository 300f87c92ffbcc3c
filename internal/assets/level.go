package assets

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/tiled"
)

// LevelExtensions lists those of the files that hold levels, in the order in which a name is tried.
func LevelExtensions() []string { return []string{".json", ".tmx", ".tmj", ".ldtk", ".world"} }

// LevelFiles lists the files that hold the game's levels: its own under levels/, and those of other
// editors anywhere.
func (s *Store) LevelFiles() []string {
	return slices.DeleteFunc(s.List(LevelExtensions()...), func(file string) bool {
		format := formatOf(s.Files, file)
		return format == partOfLevel || format == ownFormat && !strings.HasPrefix(file, "levels/") || isBackup(file)
	})
}

// isBackup reports whether a file is one of the copies that LDtk keeps of a project.
func isBackup(file string) bool {
	return hasExtension(file, ".ldtk") && (strings.Contains("/"+file, "/backups/") || strings.HasSuffix(file, ".backup.ldtk"))
}

// LevelName returns the shortest name that a level's file goes by.
func LevelName(file string) string {
	return strings.TrimSuffix(strings.TrimPrefix(file, "levels/"), path.Ext(file))
}

// LevelFile finds the file that holds a level, which may be faulty. It takes what Level does.
func (s *Store) LevelFile(name string) (string, error) {
	file, part, err := s.locateLevel(name)
	if err == nil && part != "" {
		if p := s.project(file); p.err == nil {
			_, err = p.pick(part)
		}
	}
	return file, err
}

// Level returns a level by its path, by its name under levels/, or by its name in an LDtk project.
// A project or a world stands for its first level, and "file#name" for another. The level is shared:
// do not change it.
func (s *Store) Level(name string) (*levels.Level, error) {
	file, part, err := s.locateLevel(name)
	if err != nil {
		return nil, err
	}
	if world := s.worldOf(file); world != "" {
		file, part = world, file
	}
	p := s.project(file)
	level, err := p.pick(part)
	if p.err != nil && (err != nil || part == "") {
		return nil, p.err
	}
	// The fault of another level keeps the players out of that one.
	for _, problem := range fault.Split(p.err) {
		s.warn(problem)
	}
	return level, err
}

// Levels returns all the levels of a file. Those that are faulty are in the error.
func (s *Store) Levels(file string) ([]*levels.Level, error) {
	if format := formatOf(s.Files, file); format == ldtkProject || format == tiledWorld {
		p := s.project(file)
		return p.levels, p.err
	}
	level, err := s.Level(file)
	if err != nil {
		return nil, err
	}
	return []*levels.Level{level}, nil
}

// locateLevel returns the file that a name leads to, and which of its levels it is, if it says.
func (s *Store) locateLevel(name string) (file, part string, err error) {
	if file, part, _ = strings.Cut(name, "#"); s.projects[file] != nil && s.projects[file].format == ldtkProject {
		return file, part, nil // as neighbours are named, each time that a level loads
	}
	if file = s.levelPath(name); hasExtension(file, ".ldtkl") {
		return s.projectOfLevelFile(file)
	} else if file != "" {
		return file, "", nil
	}
	if at := strings.LastIndexByte(name, '#'); at >= 0 {
		if file = s.levelPath(name[:at]); file != "" {
			return file, name[at+1:], nil
		}
	}
	var known []string
	for _, file := range s.List(".ldtk") {
		if isBackup(file) {
			continue
		}
		p := s.project(file)
		if level, _ := p.pick(name); level != nil && name != "" {
			return file, name, nil
		} else if p.err != nil {
			s.warn(fault.Split(p.err)[0]) // the level may be one of those that are faulty
		}
		known = append(known, p.names()...)
	}
	for _, file := range s.LevelFiles() {
		if path.Ext(name) == "" && strings.HasPrefix(file, "levels/") {
			file = LevelName(file)
		}
		known = append(known, file)
	}
	return "", "", fault.Unknown("level", name, known)
}

// levelPath returns the file that a path or a short name stands for, or "".
func (s *Store) levelPath(name string) string {
	var candidates []string
	for _, extension := range LevelExtensions() {
		candidates = append(candidates, "levels/"+name+extension)
	}
	candidates = append(candidates, name, "levels/"+name)
	for _, extension := range LevelExtensions() {
		candidates = append(candidates, name+extension)
	}
	if at := slices.IndexFunc(candidates, func(file string) bool { return s.projects[file] != nil || s.isFile(file) }); at >= 0 {
		return candidates[at]
	}
	finder := gamepath.Finder{Files: s.Files}
	for _, candidate := range candidates {
		if file, remark, err := finder.Find(".", candidate); err == nil {
			if remark != "" {
				s.warn(fmt.Errorf("level %s", remark))
			}
			return file
		}
	}
	return ""
}

// projectOfLevelFile goes by LDtk keeping a project's level files in a folder of the project's name.
func (s *Store) projectOfLevelFile(file string) (project, part string, err error) {
	if path.Dir(file) == "." {
		return "", "", fault.At(file, 0, "this is one level of an LDtk project, and the project %s", gamepath.Outside)
	}
	if project = path.Dir(file) + ".ldtk"; !s.isFile(project) {
		return "", "", fault.At(file, 0, "this is one level of an LDtk project, which is missing; it should be at %s", project)
	}
	return project, file, nil
}

// worldOf returns the Tiled world, in a map's folder or one above it, that the map is part of, or "".
func (s *Store) worldOf(file string) string {
	world, known := s.worlds[file]
	if known {
		return world
	}
	if formatOf(s.Files, file) == tiledMap {
		for folder := file; folder != "." && world == ""; {
			folder = path.Dir(folder)
			entries, _ := fs.ReadDir(s.Files, folder) // what cannot be listed has no worlds
			for _, entry := range entries {
				if other := path.Join(folder, entry.Name()); world == "" && hasExtension(other, ".world") && slices.Contains(s.mapsOf(other), file) {
					world = other
				}
			}
		}
	}
	s.worlds[file] = world
	return world
}

func (s *Store) mapsOf(world string) []string {
	if _, known := s.worldMaps[world]; !known {
		s.worldMaps[world] = tiled.WorldMaps(s.Files, world)
	}
	return s.worldMaps[world]
}
