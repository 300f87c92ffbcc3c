// Package document is all of the level editor that needs no display: a game's folder, its open levels
// and particle effects, every edit, undo, saving and recovery. Package preview shows and plays them.
//
// Open a Project, then a Level or an Effect in it. Read exported fields freely, but change them only
// through methods, which record history. An edit that returns an error has changed nothing. Wrap a stroke
// or drag in Begin and End. An inspector is built from a Form. Call Project.Poll about once a second.
// Use it all from one goroutine.
package document

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/templates"
	"github.com/bound-engine/bound/scripting"
)

const maxFileSize = 256 << 20

// ErrNoGame is Open's error for a folder with no game. Offer to Create one.
var ErrNoGame = errors.New("the folder holds no game")

// Project is a game's folder.
type Project struct {
	Dir string // absolute
	// Game has run main.lua, and is never ticked. Its Stage has the prefabs, components, assets and
	// settings. Refresh replaces it.
	Game *game.Game
	// Fault is what stopped the game from starting, if anything. Levels can still be edited.
	Fault error

	setup      game.Setup
	disk       disk
	levels     map[string]*Level
	effects    map[string]*Effect
	entityType *schema.Type
	scratch    *ecs.World
}

// Open reads the game in a folder. Of the setup, Extend and CheckShader matter; Files is set here.
func Open(dir string, setup game.Setup) (*Project, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if _, err := os.Stat(filepath.Join(dir, scripting.MainFile)); err != nil && setup.Extend == nil {
		return nil, fmt.Errorf("%s: %w", dir, ErrNoGame)
	}
	setup.Files = os.DirFS(dir)
	p := &Project{Dir: dir, setup: setup, levels: map[string]*Level{}, effects: map[string]*Effect{}}
	sweepDrafts(p.abs(ownFolder + "/recovery"))
	return p, p.Refresh()
}

// Create writes a small platformer into a folder, which need not exist, and opens it. It replaces no file.
func Create(dir string, setup game.Setup) (*Project, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	files, err := templates.Files("platformer", filepath.Base(dir), "")
	if err == nil {
		err = (&Project{Dir: dir}).createAll(files)
	}
	if err != nil {
		return nil, err
	}
	return Open(dir, setup)
}

// createAll writes new files, all or none.
func (p *Project) createAll(files map[string][]byte) error {
	names := slices.Sorted(maps.Keys(files))
	for i, name := range names {
		if err := p.disk.create(p.abs(name), files[name]); err != nil {
			for _, made := range names[:i] {
				err = errors.Join(err, os.Remove(p.abs(made)))
			}
			return err
		}
	}
	return nil
}

// Refresh reads the game's scripts, settings and assets afresh, into a new Game. Call it when a file that
// is no open level or effect has changed. A faulty script is no error: see Fault.
func (p *Project) Refresh() error {
	setup := p.setup
	setup.Output, setup.Warn, setup.Level = nil, nil, ""
	settings, fault := config.Load(setup.Files)
	if fault != nil {
		settings, _ = config.Load(snapshot{}) // the defaults
	}
	g, err := game.Assemble(setup, settings)
	if err != nil {
		return err
	}
	if _, absent := fs.Stat(setup.Files, scripting.MainFile); absent == nil {
		err = g.Script.Run(scripting.MainFile)
	}
	if err == nil {
		g.Script.Refill()
		err = g.Stage.Start()
	}
	p.Game, p.Fault, p.scratch = g, errors.Join(fault, err), ecs.NewWorld(g.Stage.Library.Registry)
	p.entityType = describeEntity(g.Stage.Library.Prefabs)
	for _, effect := range p.effects {
		effect.publish()
	}
	return nil
}

// Prefabs lists the game's prefabs in order of name.
func (p *Project) Prefabs() []string { return p.Game.Stage.Library.Prefabs.Names() }

// Components lists those that an entity can be given, the game's own included, in order of name.
func (p *Project) Components() (names []string) {
	for _, field := range p.entityType.Fields {
		if field.Type.Kind == schema.Struct {
			names = append(names, field.Name)
		}
	}
	return names
}

// Files lists the open levels and effects in order of path.
func (p *Project) Files() (files []*File) {
	for _, level := range p.levels {
		files = append(files, &level.File)
	}
	for _, effect := range p.effects {
		files = append(files, &effect.File)
	}
	slices.SortFunc(files, func(a, b *File) int { return strings.Compare(a.Path, b.Path) })
	return files
}

// Unsaved lists the open files with unsaved work. Ask before closing while there are any.
func (p *Project) Unsaved() []*File {
	return slices.DeleteFunc(p.Files(), func(f *File) bool { return !f.Dirty() })
}

// SaveAll saves each file with unsaved work.
func (p *Project) SaveAll() (err error) {
	for _, f := range p.Unsaved() {
		err = errors.Join(err, f.Save())
	}
	return err
}

// Poll keeps unsaved work where the next Open recovers it, and looks for other programs' changes to the
// open files. A file with no unsaved work takes them in; any other gets a Conflict. It leaves alone a file
// in mid-gesture, and costs next to nothing when nothing has changed.
func (p *Project) Poll() (err error) {
	for _, f := range p.Files() {
		if f.gesture == nil {
			err = errors.Join(err, f.poll(), f.keep())
		}
	}
	return err
}

// Discard closes every file, and drops its unsaved work for good. Call it when the user chooses not to
// save; work that is merely abandoned is recovered next time.
func (p *Project) Discard() {
	for _, f := range p.Files() {
		f.forgetWork()
	}
	clear(p.levels)
	clear(p.effects)
}

// Import returns the path from the game's folder of a file, such as an image, given that or an absolute
// one. A file from elsewhere is first copied into assets/.
func (p *Project) Import(file string) (string, error) {
	if !filepath.IsAbs(file) {
		file = p.abs(file)
	}
	if inside, err := filepath.Rel(p.Dir, file); err == nil && filepath.IsLocal(inside) {
		return filepath.ToSlash(inside), nil
	}
	data, err := readLimited(file)
	if err != nil {
		return "", err
	}
	name := "assets/" + filepath.Base(file)
	if there, err := p.read(name); err == nil && slices.Equal(there, data) {
		return name, nil
	}
	return name, p.disk.create(p.abs(name), data)
}

func (p *Project) abs(path string) string { return filepath.Join(p.Dir, filepath.FromSlash(path)) }

func (p *Project) read(path string) ([]byte, error) { return readLimited(p.abs(path)) }

func readLimited(name string) ([]byte, error) {
	if info, err := os.Stat(name); err == nil && (!info.Mode().IsRegular() || info.Size() > maxFileSize) {
		return nil, fmt.Errorf("%s is not a plain file of at most %d MB", name, maxFileSize>>20)
	}
	return os.ReadFile(name)
}

func (p *Project) writeOwn(name string, data []byte) error {
	_ = p.disk.create(p.abs(ownFolder+"/.gitignore"), []byte("*\n")) // it is mostly there already
	return p.disk.write(p.abs(ownFolder+"/"+name), data)
}
