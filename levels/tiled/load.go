// Package tiled imports the orthogonal maps and the worlds of the Tiled editor, saved as XML or JSON.
//
// A file of either spelling is first read into a tree of elements, on which the rest of the package
// works.
package tiled

import (
	"image"
	"io/fs"
	"math"
	"path"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// Load imports the map at path in fsys, which must also hold its tilesets, templates and images.
// Whatever the map uses and Bound does not support is named, in the error if the level would be
// unplayable without it and otherwise in the level's Warnings. The error joins every problem found.
func Load(fsys fs.FS, path string, naming levels.Naming) (*levels.Level, error) {
	return newShelf(fsys).load(path, naming)
}

// shelf has what the maps of a world share.
type shelf struct {
	fsys      fs.FS
	documents map[string]*element    // tilesets and templates
	sizes     map[string]image.Point // of images
	cells     int
}

func newShelf(fsys fs.FS) *shelf {
	return &shelf{fsys: fsys, documents: map[string]*element{}, sizes: map[string]image.Point{}}
}

func (s *shelf) load(file string, naming levels.Naming) (*levels.Level, error) {
	root, err := readDocument(s.fsys, file, "map")
	if err != nil {
		return nil, err
	}
	im := importer{
		Draft: foreign.NewDraft(s.fsys, naming, file, strings.TrimSuffix(path.Base(file), path.Ext(file))), shelf: s,
		grids: limit.Grids{World: &s.cells}, templates: map[[2]string]*template{},
		opened: map[*element]bool{}, external: map[externalSet]*sourceSet{},
	}
	im.importMap(root)
	if err := im.Err(); err != nil {
		return nil, err
	}
	return im.Level, nil
}

type importer struct {
	*foreign.Draft
	*shelf

	root                  *element
	cellWidth, cellHeight int
	sets                  []*sourceSet
	templates             map[[2]string]*template // by the file that names one, and that name
	opened                map[*element]bool       // the roots of the other files
	external              map[externalSet]*sourceSet
	objectNames           map[string]string // by id
	grids, chunks         limit.Grids
	unpacker              unpacker
	values                int
	blocks                geom.Rect // round the tiles of an infinite map
}

func (im *importer) cell() geom.Vec { return geom.V(float64(im.cellWidth), float64(im.cellHeight)) }

func (im *importer) importMap(m *element) {
	if orientation := m.attribute("orientation"); orientation != "orthogonal" && orientation != "" {
		im.Fail(m, "%.40s maps are not supported; Bound plays only orthogonal ones", orientation)
		return
	}
	defer im.unpacker.close()
	im.root = m
	im.cellWidth = im.required(m, "tilewidth", 1, limit.CellSize)
	im.cellHeight = im.required(m, "tileheight", 1, limit.CellSize)
	level := im.Level
	level.Width = float64(im.required(m, "width", 0, limit.Side) * im.cellWidth)
	level.Height = float64(im.required(m, "height", 0, limit.Side) * im.cellHeight)
	level.Background, _ = im.color(m, "backgroundcolor")
	im.nameObjects(m)
	level.Fields = im.fields(m, nil)

	im.importTilesets(m)
	if im.Problems() > 0 {
		return // every layer would repeat them
	}
	im.importLayers(m, rootGroup())
	if size := im.blocks.Size(); size.X > 0 {
		level.Origin, level.Width, level.Height = im.blocks.Min, size.X, size.Y
	}
	im.settleShapedTiles(m)
	im.warnOfUnknown(m)
}

// overhang grows the picture of the whole level to hold a layer that is moved.
func (im *importer) overhang(offset geom.Vec) {
	// Adding zero leaves no negative zero to be written.
	moved := geom.Rect{Min: geom.V(math.Floor(offset.X)+0, math.Floor(offset.Y)+0), Max: geom.V(math.Ceil(offset.X)+0, math.Ceil(offset.Y)+0)}
	im.Level.Overhang = im.Level.Overhang.Union(moved)
}
