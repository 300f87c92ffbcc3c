package document

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

const settingsFile = "game.toml"

// RenameLevel renames a level's file at once, with the exits, steps and neighbours of every level and the
// line of game.toml that name it. Unsaved work stays unsaved. It is no step of any history: to take it
// back, rename again. It returns the scripts and replays that mention the old name, for the user to see to.
func (p *Project) RenameLevel(level *Level, name string) (mentions []string, err error) {
	old, oldPath, store := level.Name(), level.Path, p.Game.Stage.Assets
	if name == old {
		return nil, nil
	}
	if err := p.checkFree(name, level); err != nil {
		return nil, err
	}
	names := map[string]string{old: name, oldPath: levelPath(name), old + ".json": name + ".json"}
	before, after := map[string][]byte{}, map[string][]byte{}
	for _, file := range append(store.LevelFiles(), settingsFile) {
		data, err := p.read(file)
		if err != nil || file != settingsFile && store.IsImported(file) {
			continue
		}
		if next := p.relinked(file, data, names); !bytes.Equal(next, data) {
			before[file], after[file] = data, next
		}
	}
	if err := p.rewriteAll(before, after, oldPath, levelPath(name)); err != nil {
		return nil, fmt.Errorf("%s was not renamed: %w", old, err)
	}
	for _, open := range p.levels {
		open.relink(names, before[open.Path], after[open.Path])
	}
	level.forgetWork()
	delete(p.levels, oldPath)
	level.Path, p.levels[levelPath(name)] = levelPath(name), level
	level.revision++
	mentioned := regexp.MustCompile(`(?m)["' /]` + regexp.QuoteMeta(old) + `(\.json)?(["']|\r?$)`)
	for _, file := range store.List(".lua", ".replay") {
		if data, _ := p.read(file); mentioned.Match(data) {
			mentions = append(mentions, file)
		}
	}
	return mentions, errors.Join(level.keep(), p.Refresh())
}

// rewriteAll changes some files and renames one, or else puts back those that it had changed.
func (p *Project) rewriteAll(before, after map[string][]byte, from, to string) (err error) {
	var written []string
	for file, data := range after {
		if err = p.disk.write(p.abs(file), data); err != nil {
			break
		}
		written = append(written, file)
	}
	if err == nil {
		err = os.MkdirAll(p.abs(to[:strings.LastIndexByte(to, '/')]), 0o755)
	}
	if err == nil {
		err = os.Rename(p.abs(from), p.abs(to))
	}
	for _, file := range written {
		if err != nil {
			err = errors.Join(err, p.disk.write(p.abs(file), before[file]))
		}
	}
	return err
}

// relinked returns a file with levels renamed, and where it can with no other byte changed.
func (p *Project) relinked(file string, data []byte, names map[string]string) []byte {
	if file == settingsFile {
		settings, err := config.Load(p.setup.Files)
		if err != nil || names[settings.Level] == "" || settings.LevelLine < 1 {
			return data
		}
		lines, i := bytes.SplitAfter(data, []byte("\n")), settings.LevelLine-1
		lines[i] = requoted(lines[i], `=\s*`, names)
		return bytes.Join(lines, nil)
	}
	level, err := parseLevel(file, data)
	if err != nil {
		return data
	}
	before := level.Encode(nil)
	level.Neighbours = renamedNeighbours(level.Neighbours, names)
	for _, layer := range level.Layers {
		for i := range layer.Entities {
			layer.Entities[i].Values = p.withLevelsRenamed(layer.Entities[i].Values, names)
		}
	}
	after := level.Encode(nil)
	if bytes.Equal(before, after) {
		return data
	}
	patched := requoted(data, `"(?:to|level)"\s*:\s*`, names)
	if read, err := parseLevel(file, patched); err == nil && bytes.Equal(read.Encode(nil), after) {
		return patched
	}
	return after
}

// requoted renames the quoted names that come after a pattern.
func requoted(data []byte, after string, names map[string]string) []byte {
	quoted := regexp.MustCompile(`(` + after + `["'])([^"']*)`)
	return quoted.ReplaceAllFunc(data, func(match []byte) []byte {
		parts := quoted.FindSubmatch(match)
		return []byte(string(parts[1]) + renaming(names)(string(parts[2])))
	})
}

func (p *Project) withLevelsRenamed(values value.Value, names map[string]string) value.Value {
	return rewrite(p.entityType, "", values, "level", renaming(names))
}

func renamedNeighbours(neighbours []levels.Neighbour, names map[string]string) []levels.Neighbour {
	neighbours = slices.Clone(neighbours)
	for i := range neighbours {
		neighbours[i].Level = renaming(names)(neighbours[i].Level)
	}
	return neighbours
}

// relink does to an open level what has been done to its file, which was before and is after.
func (l *Level) relink(names map[string]string, before, after []byte) {
	l.End()
	wasSaved := !l.Dirty()
	l.Begin("Follow a renamed level")
	for _, e := range l.Entities() {
		e.Values = l.project.withLevelsRenamed(e.Values, names)
		l.put("", e)
	}
	header := l.Header
	if header.Neighbours = renamedNeighbours(header.Neighbours, names); !slices.Equal(header.Neighbours, l.Header.Neighbours) {
		l.setHeader("", header, Change{})
	}
	l.End()
	switch {
	case after == nil || l.onDisk != sha256.Sum256(before):
	case wasSaved:
		l.matchDisk(after)
	default:
		l.onDisk, l.unsaved = sha256.Sum256(after), true
		l.revision++
	}
}
