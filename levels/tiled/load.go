// Package tiled imports orthogonal maps of the Tiled editor, saved as TMX.
//
// A file is first read into a tree of elements, and the rest of the package works on that tree, so
// another spelling of the format needs only another reader.
package tiled

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// Load imports the map at path in fsys, which must also hold its tilesets and their images.
// Whatever the map uses and Bound does not support is named, in the error if the level would be
// unplayable without it and otherwise in the level's Warnings. The error joins every problem found.
func Load(fsys fs.FS, path string) (*levels.Level, error) {
	root, err := readDocument(fsys, path, "map")
	if err != nil {
		return nil, err
	}
	im := importer{
		fsys:       fsys,
		level:      levels.Level{File: path, Name: baseName(path), Extra: value.Table()},
		warned:     map[string]bool{},
		layerNames: map[string]bool{},
	}
	im.importMap(root)
	if im.problems != nil {
		return nil, errors.Join(im.problems...)
	}
	return &im.level, nil
}

func baseName(file string) string {
	name, _, _ := strings.Cut(path.Base(file), ".")
	return name
}

type importer struct {
	fsys     fs.FS
	level    levels.Level
	problems []error
	warned   map[string]bool

	cellWidth, cellHeight int
	sets                  []sourceSet
	objectNames           map[string]string // by id
	layerNames            map[string]bool
	grids                 limit.Grids
	entities              int
}

func (im *importer) fail(at *element, format string, args ...any) {
	im.report(fault.At(at.file, at.line, format, args...))
}

func (im *importer) report(problem error) {
	if len(im.problems) < limit.Problems {
		im.problems = append(im.problems, problem)
	}
}

// warn says a thing once, at the first place that it applies to.
func (im *importer) warn(at *element, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if im.warned[message] || len(im.warned) > limit.Problems {
		return
	}
	im.warned[message] = true
	if len(im.warned) > limit.Problems {
		message = "there are more warnings from here on, which are not shown"
	}
	im.level.Warnings = append(im.level.Warnings, fault.At(at.file, at.line, "%s", message))
}

func (im *importer) importMap(m *element) {
	if orientation := m.attribute("orientation"); orientation != "orthogonal" && orientation != "" {
		im.fail(m, "%.40s maps are not supported; Bound plays only orthogonal ones", orientation)
		return
	}
	if im.flag(m, "infinite", false) {
		im.fail(m, "infinite maps are not supported; clear Infinite in Tiled's Map Properties")
		return
	}
	im.cellWidth = im.required(m, "tilewidth", 1, limit.CellSize)
	im.cellHeight = im.required(m, "tileheight", 1, limit.CellSize)
	im.level.Width = float64(im.required(m, "width", 0, limit.Side) * im.cellWidth)
	im.level.Height = float64(im.required(m, "height", 0, limit.Side) * im.cellHeight)
	im.level.Background, _ = im.color(m, "backgroundcolor")
	im.objectNames = map[string]string{}
	collectObjectNames(m, im.objectNames)

	im.importTilesets(m)
	if im.problems != nil {
		return // every layer would repeat them
	}
	im.importLayers(m, rootGroup())
	im.settleShapedTiles(m)
	im.warnOfMapSettings(m)
	im.warnOfUnknown(m)
}
