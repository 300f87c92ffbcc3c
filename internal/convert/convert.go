// Package convert turns another editor's levels into files of Bound's own that need nothing else.
package convert

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/sprites"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/levels"
)

const largestCopy = 256 << 20

// Target is where the files will go.
type Target struct {
	Files    fs.FS  // the game's folder, which need not exist yet
	Folder   string // in it; everything goes below this
	Progress func(doing string)
}

// File is one to write.
type File struct {
	Path  string // from the game's folder
	Data  []byte
	Level bool
	// Present is set when the file is already there, byte for byte.
	Present bool
}

type converter struct {
	Target
	store *assets.Store
	warn  func(error)
	// moved has the new path of each level's address, and of each file that has been copied.
	moved    map[string]string
	uses     map[string]bool
	taken    map[string]bool // folded, as some systems ignore case
	copies   []File
	problems []error
}

// Levels converts those of a file of a stage's store, and any others that their properties name. The
// files that they use come first. It writes nothing, and refuses to if a level would replace a file.
func Levels(s *stage.Stage, file string, target Target) ([]File, error) {
	c := converter{Target: target, store: s.Assets, warn: s.Warn, moved: map[string]string{}, uses: map[string]bool{}, taken: map[string]bool{}}
	if !c.store.IsImported(file) {
		return nil, fault.At(file, 0, "this is not a Tiled map or world, or an LDtk project")
	}
	all, err := c.gather(file)
	if err != nil {
		return nil, err
	}
	var converted []File
	for i, level := range all {
		c.Progress(fmt.Sprintf("converting level %d of %d, %s", i+1, len(all), level.Name))
		// A neighbour that is not among them would be a name that leads nowhere.
		whole := *level
		whole.Neighbours = slices.DeleteFunc(slices.Clone(level.Neighbours), func(n levels.Neighbour) bool { return c.moved[n.Level] == "" })
		if len(whole.Neighbours) < len(level.Neighbours) {
			s.Warn(fault.At(level.File, 0, "the level is imported without its neighbours; import its world or project to keep them"))
		}
		if err := s.CheckScenery(&whole); err != nil {
			return nil, err
		}
		converted = append(converted, c.encode(&whole))
	}
	if c.problems != nil {
		return nil, errors.Join(append(c.problems, errors.New("nothing was imported"))...)
	}
	return append(c.copies, converted...), nil
}

// gather reads the levels, and gives each its new path.
func (c *converter) gather(first string) (all []*levels.Level, err error) {
	folder := c.Folder
	if !strings.HasPrefix(folder+"/", "levels/") {
		folder = path.Join(folder, "levels")
	}
	for queue, seen := []string{first}, map[string]bool{first: true}; len(queue) > 0; queue = queue[1:] {
		found, err := c.store.Levels(queue[0])
		if err != nil {
			return nil, err
		}
		for _, level := range found {
			if c.moved[level.Address] != "" {
				continue
			}
			all, c.moved[level.Address] = append(all, level), c.claim(path.Join(folder, fileName(level)+".json"), nil)
			for _, used := range level.Uses {
				isLevel := slices.Contains(assets.LevelExtensions(), strings.ToLower(path.Ext(used))) && c.store.IsImported(used)
				if c.uses[used] = !isLevel; isLevel && !seen[used] {
					queue, seen[used] = append(queue, used), true
				}
			}
		}
		c.moved[queue[0]] = c.moved[found[0].Address]
	}
	return all, nil
}

// fileName returns a level's name as every system can hold it.
func fileName(level *levels.Level) string {
	name := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || strings.ContainsRune(`<>:"\|?*#/`, r) {
			return '_'
		}
		return r
	}, path.Base(level.Name))
	if name = strings.Trim(fmt.Sprintf("%.60s", name), ". "); name == "" {
		return "level"
	}
	return name
}

// claim returns a path like wanted that nothing else of this import has, and that usable accepts.
func (c *converter) claim(wanted string, usable func(string) bool) string {
	name, extension := wanted, path.Ext(wanted)
	for n := 2; c.taken[gamepath.Fold(name)] || usable != nil && !usable(name); n++ {
		name = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(wanted, extension), n, extension)
	}
	c.taken[gamepath.Fold(name)] = true
	return name
}

// holds reports whether a path of the target is occupied, and whether by just this data.
func (c *converter) holds(name string, data []byte) (occupied, same bool) {
	if _, err := fs.Lstat(c.Files, name); err != nil {
		return false, false // whatever else is wrong shows on writing
	}
	if info, err := fs.Stat(c.Files, name); err != nil || !info.Mode().IsRegular() || info.Size() != int64(len(data)) {
		return true, false
	}
	there, err := fs.ReadFile(c.Files, name)
	return true, err == nil && bytes.Equal(there, data)
}

func (c *converter) encode(level *levels.Level) File {
	file := File{Path: c.moved[level.Address], Level: true, Data: rename(level, c.newName).Encode(nil)}
	if _, err := levels.Parse(file.Path, string(file.Data)); err != nil || len(file.Data) > textfile.MaxSize {
		c.problems = append(c.problems, fault.At(level.File, 0, "the level %.60q is too large for a file of Bound's; split it: %v", level.Name, errors.Join(err, errTooLong(file))))
	}
	occupied, same := c.holds(file.Path, file.Data)
	if file.Present = same; occupied && !same {
		c.problems = append(c.problems, fault.At(file.Path, 0, "this file is already there, and differs; move it away, or import into another folder"))
	}
	return file
}

func errTooLong(file File) error {
	if len(file.Data) > textfile.MaxSize {
		return fmt.Errorf("it would take more than %d MB", textfile.MaxSize>>20)
	}
	return nil
}

// newName returns what a text becomes: itself, unless it names a level or files that the levels use.
func (c *converter) newName(text string) string {
	if c.uses[text] {
		return c.copy(text)
	} else if moved := c.moved[text]; moved != "" {
		return moved
	} else if !strings.ContainsAny(text, "#|") {
		return text
	}
	pieces := gamepath.Pieces(text)
	if slices.ContainsFunc(pieces, func(p gamepath.Piece) bool { return !c.uses[p.File] }) {
		return text
	}
	for i := range pieces {
		pieces[i].File = c.copy(pieces[i].File)
	}
	return gamepath.Name(pieces...)
}

// copy returns the new path of a file that a level uses. One that the game already has, under the same
// path, is left where it is.
func (c *converter) copy(source string) string {
	if c.moved[source] != "" {
		return c.moved[source]
	}
	if !isGameData(source) {
		c.warn(fault.At(source, 0, "the file is named by a level and is not copied, being hidden or of no kind that a game uses; copy it yourself if it is needed"))
		c.moved[source] = source
		return source
	}
	data := c.read(source)
	name := path.Join(c.Folder, "assets", path.Base(source))
	if _, same := c.holds(source, data); same && c.Folder == "." {
		name = source
	}
	var present bool
	name = c.claim(name, func(name string) bool {
		occupied, same := c.holds(name, data)
		present = same
		return same || !occupied
	})
	c.moved[source], c.copies = name, append(c.copies, File{Path: name, Data: data, Present: present})
	for _, suffix := range assets.MapSuffixes() {
		c.copyMap(withSuffix(source, suffix), withSuffix(name, suffix))
	}
	return name
}

// isGameData keeps a map from elsewhere from pulling private files into a game that will be published.
func isGameData(file string) bool {
	kinds := append(sprites.Extensions(), ".wav", ".ogg", ".mp3", ".flac", ".lua", ".xml", ".json", ".kage", ".txt", ".md", ".csv", ".ttf", ".otf")
	return slices.Contains(kinds, strings.ToLower(path.Ext(file))) && !strings.Contains("/"+file, "/.")
}

func withSuffix(name, suffix string) string {
	return strings.TrimSuffix(name, path.Ext(name)) + suffix + path.Ext(name)
}

// copyMap brings along a picture that says how an image takes light, which is found by its name.
func (c *converter) copyMap(source, name string) {
	if info, err := fs.Stat(c.store.Files, source); err != nil || !info.Mode().IsRegular() || c.taken[gamepath.Fold(name)] {
		return
	}
	data := c.read(source)
	if occupied, _ := c.holds(name, data); !occupied {
		c.copies = append(c.copies, File{Path: c.claim(name, nil), Data: data})
	}
}

func (c *converter) read(source string) []byte {
	if info, err := fs.Stat(c.store.Files, source); err == nil && info.Size() > largestCopy {
		c.problems = append(c.problems, fault.At(source, 0, "the file is larger than %d MB, the limit for one that is copied", largestCopy>>20))
		return nil
	}
	data, err := fs.ReadFile(c.store.Files, source)
	if err != nil {
		c.problems = append(c.problems, fault.At(source, 0, "cannot read the file: %v", err))
	}
	return data
}
