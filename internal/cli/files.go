package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/natefinch/atomic"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/render"
	"github.com/bound-engine/bound/scripting"
)

// source is a game that a command was given.
type source struct {
	game.Setup
	folder string // empty for one that is built in
	name   string
}

// open finds the game in a folder: the one in args, or else the program's own or the current one.
func (p *Program) open(args []string) (source, error) {
	src := source{Setup: game.Setup{Files: p.Files, Extend: p.Extend, Output: p.Stdout, Warn: p.warn, CheckShader: render.CheckShader}, name: p.Name}
	if len(args) == 0 && p.Files != nil {
		return src, nil
	}
	if src.folder = "."; len(args) > 0 {
		src.folder = args[0]
	}
	info, err := os.Stat(src.folder)
	switch {
	case err != nil:
		return src, unreadable(src.folder, err)
	case !info.IsDir() && info.Name() == scripting.MainFile:
		src.folder = filepath.Dir(src.folder)
	case !info.IsDir():
		return src, fault.At(src.folder, 0, "this is a file, and a game is a folder with a main.lua")
	}
	if !isGame(src.folder) && p.Extend == nil {
		return src, fault.At(src.folder, 0, "the folder has no main.lua, so it is not a game; `bound new DIR` makes one")
	}
	absolute, _ := filepath.Abs(src.folder)
	src.name = filepath.Base(absolute)
	src.Files, err = confined(src.folder)
	return src, err
}

// confined returns a folder's files. Not even a symbolic link leads out of it.
func confined(folder string) (fs.FS, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, unreadable(folder, err)
	}
	return root.FS(), nil
}

func isGame(folder string) bool {
	_, err := os.Lstat(filepath.Join(folder, scripting.MainFile))
	return err == nil
}

func unreadable(name string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fault.At(name, 0, "there is no such file or folder")
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	return fault.At(name, 0, "%v", err)
}

// useLevel sets the first level: one of the game's, or else any file on this computer.
func (src *source) useLevel(level string) error {
	if level == "" {
		return nil
	}
	src.Level = level
	_, unknown := assets.NewStore(src.Files).LevelFile(level)
	name, part := level, ""
	if at := strings.LastIndexByte(level, '#'); at >= 0 && !isSingleFile(level) {
		name, part = level[:at], level[at:]
	}
	if unknown == nil || !isSingleFile(name) {
		return unknown
	}
	root, file, _ := rootOf(name)
	if src.folder != "" && realPath(src.folder) == root {
		src.Level = file + part
		return nil
	}
	// The game may read the files that the level is made of, and no others beside them.
	guest := &guestFiles{FS: src.Files, outside: os.DirFS(root), allowed: map[string]bool{}, learning: true}
	loaded, err := assets.NewStore(guest).Level(guestFolder + file + part)
	guest.learning = false
	if err != nil {
		return err
	}
	for _, image := range imagesOf(loaded) {
		for _, piece := range gamepath.Pieces(image) {
			guest.allowed[piece.File] = true
		}
	}
	src.Files, src.Level = guest, guestFolder+file+part
	return nil
}

func imagesOf(level *levels.Level) (images []string) {
	for _, set := range level.Tilesets {
		images = append(images, set.Image)
		for _, tile := range set.Tiles {
			images = append(images, tile.Image)
		}
	}
	for _, layer := range level.Layers {
		image, _ := layer.Settings.Get("image")
		images = append(images, image.Text, layer.Skin)
		for _, e := range layer.Entities {
			sprite, _ := e.Fallback.Get("sprite")
			image, _ := sprite.Get("image")
			images = append(images, image.Text)
		}
	}
	return images
}

const guestFolder = "(outside)/"

// guestFiles is a game's files, with a level from elsewhere under guestFolder.
type guestFiles struct {
	fs.FS
	outside  fs.FS
	allowed  map[string]bool
	learning bool
}

// Open opens a file of the game or of the level.
func (g *guestFiles) Open(name string) (fs.File, error) {
	file, isGuest := strings.CutPrefix(name, guestFolder)
	if name+"/" == guestFolder {
		file, isGuest = ".", true
	}
	if !isGuest || !g.learning && !g.allowed[name] {
		own, err := g.FS.Open(name)
		if err != nil && g.allowed[name] {
			return g.outside.Open(name) // Bound's own levels name their images from their root
		}
		return own, err
	}
	g.allowed[name] = true
	return g.outside.Open(file)
}

// save writes a file whole or not at all, making its folder if need be.
func save(name string, data []byte) error {
	info, missing := os.Stat(name)
	err := os.MkdirAll(filepath.Dir(name), 0o755)
	switch {
	case err != nil:
	case missing == nil && !info.Mode().IsRegular():
		err = os.WriteFile(name, data, 0o644) // such as /dev/stdout, which must not be replaced
	default:
		if err = atomic.WriteFile(name, bytes.NewReader(data)); err == nil && missing != nil {
			err = os.Chmod(name, 0o644)
		}
	}
	if err != nil {
		return fmt.Errorf("%s cannot be written: %w", name, err)
	}
	return nil
}

// keepCrash saves the replay that leads to an error, and says where.
func (src *source) keepCrash(replay []byte) string {
	folder, err := os.UserCacheDir()
	if err != nil {
		folder, err = os.MkdirTemp("", "bound")
	}
	name := filepath.Join(folder, "bound", src.name+"-crash.replay")
	if err == nil {
		err = save(name, replay)
	}
	if err != nil {
		return "The replay that leads here was lost: " + err.Error()
	}
	return "This replay leads here: " + name
}
