package cli

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/gamepath"
)

// mostFoldersUp bounds the search above a file.
const mostFoldersUp = 8

func foldersUp(folder string) (above []string) {
	for ; len(above) < mostFoldersUp; folder = filepath.Dir(folder) {
		if above = append(above, folder); folder == filepath.Dir(folder) {
			break
		}
	}
	return above
}

// gameAbove returns the game's folder that a folder is, or is in.
func gameAbove(folder string) (root string, found bool) {
	for _, root := range foldersUp(folder) {
		if isGame(root) {
			return root, true
		}
	}
	return "", false
}

func realPath(name string) string {
	absolute, _ := filepath.Abs(name)
	if resolved, err := filepath.EvalSymlinks(absolute); err == nil {
		return resolved
	}
	return absolute
}

func pathFrom(root, absolute string) string {
	relative, _ := filepath.Rel(root, absolute)
	return filepath.ToSlash(relative)
}

// rootOf returns the folder that a file's paths are measured from, and its own path from there: its
// game's folder, or else the nearest one that holds all that it refers to.
func rootOf(name string) (root, file string, inGame bool) {
	absolute := realPath(name)
	if root, inGame = gameAbove(filepath.Dir(absolute)); inGame {
		return root, pathFrom(root, absolute), true
	}
	if filepath.Ext(name) == ".json" && !assets.NewStore(os.DirFS(filepath.Dir(absolute))).IsImported(filepath.Base(absolute)) {
		for i, folder := range foldersUp(filepath.Dir(absolute)) {
			if base := filepath.Base(folder); base == "levels" || base == "effects" && i == 0 {
				return filepath.Dir(folder), pathFrom(filepath.Dir(folder), absolute), false
			}
		}
	}
	root, file = enclosing(name)
	return root, file, false
}

// enclosing returns the nearest folder that holds a file and all that it refers to.
func enclosing(name string) (root, file string) {
	absolute, fewest := realPath(name), -1
	for _, folder := range foldersUp(filepath.Dir(absolute)) {
		outside := pathsOutside(assets.NewStore(os.DirFS(folder)), pathFrom(folder, absolute))
		// Reading stops at the first of some faults, so more may show once it is found.
		if outside == 0 || fewest < 0 || outside < fewest {
			root, fewest = folder, outside
		}
		if outside == 0 {
			break
		}
	}
	return root, pathFrom(root, absolute)
}

// pathsOutside counts the paths of a file that lead out of a store. One that is fatal counts for many.
func pathsOutside(store *assets.Store, file string) (count int) {
	const fatal = 1 << 20
	var err error
	var warnings []error
	if store.IsImage(file) {
		_, err = store.Image(file)
	} else if store.IsImported(file) {
		all, problems := store.Levels(file)
		for _, level := range all {
			warnings = append(warnings, level.Warnings...)
		}
		err = problems
	}
	for _, warning := range warnings {
		count += strings.Count(warning.Error(), gamepath.Outside)
	}
	for _, problem := range fault.Split(err) {
		count += fatal * strings.Count(problem.Message, gamepath.Outside)
	}
	return count
}
