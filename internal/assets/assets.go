// Package assets reads a game's images and levels, and keeps them until their files change.
package assets

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/levels"
)

// maxListed bounds the walk of a folder that turns out to be somebody's home.
const maxListed = 20_000

// Store is the files of one game.
type Store struct {
	Files fs.FS
	// Version goes up whenever an image is replaced.
	Version int
	// Naming is for the levels of other editors. Once any has been read, change it with SetNaming.
	Naming levels.Naming
	// Warn, if set, is told of a name that is misspelt and still understood.
	Warn func(error)
	// CheckShader, if set, compiles a shader as it is read. Only those who can draw are able to.
	CheckShader func(file, source string) error

	images  map[string]*Image
	shaders map[string]*Shader
	effects map[string]*effect

	projects  map[string]*project
	worlds    map[string]string   // by map; "" for one that is in none
	worldMaps map[string][]string // by world
	spellings map[string][]string // by real path
	derived   []string            // the images that are made from others

	studio     studio
	unreadable map[string]bool // images that Sheet has failed to read
	checks     map[string]func(name string) error
}

// NewStore returns a store that has read nothing yet.
func NewStore(files fs.FS) *Store {
	return &Store{
		Files: files, images: map[string]*Image{}, unreadable: map[string]bool{},
		projects: map[string]*project{}, worlds: map[string]string{}, worldMaps: map[string][]string{}, spellings: map[string][]string{},
	}
}

// Check reports whether an "image" can be drawn, or a "level" exists.
func (s *Store) Check(kind, name string) (err error) {
	if check := s.checks[kind]; check != nil {
		return check(name)
	}
	switch kind {
	case "image":
		err = s.checkImage(name)
	case "effect":
		_, err = s.Effect(name)
	case "shader":
		_, err = s.Shader(name)
	case "level":
		_, err = s.LevelFile(name)
	default:
		err = s.exists(kind, s.Respell(name), path.Ext(name))
	}
	return err
}

// List returns the game's files with any of some extensions, in order of name, leaving out hidden folders.
func (s *Store) List(extensions ...string) []string {
	var found []string
	seen := 0
	_ = fs.WalkDir(s.Files, ".", func(name string, entry fs.DirEntry, err error) error {
		switch seen++; {
		case seen > maxListed:
			return fs.SkipAll
		case err != nil:
			return fs.SkipDir
		case name != "." && strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir() && slices.Contains(extensions, strings.ToLower(path.Ext(name))):
			found = append(found, name)
		}
		return nil
	})
	return found
}

// exists explains why a file cannot be opened, naming the nearest with one of some extensions.
func (s *Store) exists(kind, name string, extensions ...string) error {
	if name = strings.ReplaceAll(name, `\`, "/"); !fs.ValidPath(name) {
		return fmt.Errorf(`%s %.80q must be a path inside the game's folder, with "/" between names, as in "assets/hero.png"`, kind, name)
	}
	info, err := fs.Stat(s.Files, name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		known := s.List(extensions...)
		for _, other := range known {
			if path.Base(other) == path.Base(name) {
				return fmt.Errorf("%s %.80q is missing; did you mean %q?", kind, name, other)
			}
		}
		return fmt.Errorf("%s %.80q is missing; %s", kind, name, fault.Hint(name, known))
	case err != nil:
		if failed, ok := errors.AsType[*fs.PathError](err); ok {
			err = failed.Err
		}
		return fmt.Errorf("%s %.80q cannot be opened: %w", kind, name, err)
	case !info.Mode().IsRegular():
		return fmt.Errorf("%s %.80q is not a file", kind, name)
	}
	return nil
}
