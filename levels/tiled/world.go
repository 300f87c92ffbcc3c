package tiled

import (
	"errors"
	"io/fs"
	"math"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// LoadWorld imports the maps of the .world file at path, each with the others that it touches as its
// Neighbours. A faulty map is in the error, and the others are still returned.
func LoadWorld(fsys fs.FS, path string, naming levels.Naming) ([]*levels.Level, error) {
	w, shelf := readWorld(fsys, path), newShelf(fsys)
	var all []*levels.Level
	var sites []foreign.Site
	for i, file := range w.files {
		if level, err := shelf.load(file, naming); err != nil {
			w.Report(err)
		} else {
			level.Warnings = append(level.Warnings, w.Level.Warnings...)
			all, sites = append(all, level), append(sites, foreign.Site{Level: level, At: w.places[i]})
		}
		if w.Full() {
			break
		}
	}
	foreign.Link(sites)
	return all, w.Err()
}

// WorldMaps returns the paths of a world's maps, as far as they can be told, without reading them.
func WorldMaps(fsys fs.FS, path string) []string { return readWorld(fsys, path).files }

const mostPatterns = 64

type world struct {
	*foreign.Draft
	files  []string
	places []geom.Vec
}

func readWorld(fsys fs.FS, file string) *world {
	w := &world{Draft: foreign.NewDraft(fsys, nil, file, "")}
	text, err := textfile.Read(fsys, file)
	if err != nil {
		w.Report(err)
		return w
	}
	document, err := rawjson.Parse(file, text)
	if err != nil {
		w.Report(err)
		return w
	}
	w.each(document.Table().Get("maps"), limit.Levels, "maps", w.addListed)
	w.each(document.Table().Get("patterns"), mostPatterns, "patterns", w.addMatching)
	if len(w.files) == 0 && w.Problems() == 0 {
		w.Fail(document, `the world has no maps: it lists none under "maps", and no file beside it matches its "patterns"`)
	}
	return w
}

func (w *world) each(list rawjson.Node, most int, what string, read func(*rawjson.Table)) {
	count := 0
	for node := range list.Items() {
		if count++; count > most {
			w.Fail(node, "the world has more %s than the limit of %d; split it", what, most)
			return
		}
		read(node.Table())
	}
}

func (w *world) number(t *rawjson.Table, key string, fallback float64) float64 {
	n, ok := t.Get(key).Number()
	switch {
	case t.Get(key).Kind() == value.KindNone:
		return fallback
	case !ok || math.Abs(n) > farthest:
		w.Fail(t.Get(key), "%q must be a number of pixels, not %.40s", key, t.Get(key).Raw())
		return fallback
	}
	return n
}

func (w *world) add(at foreign.Place, file string, place geom.Vec) {
	switch {
	case slices.Contains(w.files, file):
		w.Warn(at, "%s is in the world twice, and only its first place is used", file)
	case len(w.files) == limit.Levels:
		w.Fail(at, "the world has more maps than the limit of %d; split it", limit.Levels)
	case max(math.Abs(place.X), math.Abs(place.Y)) > farthest:
		w.Fail(at, "%s is further from the world's origin than the limit of %d pixels", file, int(farthest))
	default:
		w.files, w.places = append(w.files, file), append(w.places, place)
	}
}

func (w *world) addListed(entry *rawjson.Table) {
	if file, err := w.Find(entry, entry.Get("fileName").Text()); err != nil {
		w.Fail(entry, "the map %v", err)
	} else {
		w.add(entry, file, geom.V(w.number(entry, "x", 0), w.number(entry, "y", 0)))
	}
}

func (w *world) addMatching(entry *rawjson.Table) {
	const longestPattern = 1000
	written := entry.Get("regexp").Text()
	pattern, err := regexp.Compile(written[:min(len(written), longestPattern)])
	if err == nil && (pattern.NumSubexp() != 2 || len(written) > longestPattern) {
		err = errors.New("it must be short, and capture two numbers, x and y")
	}
	if err != nil {
		w.Fail(entry, "the pattern %.80q cannot be used: %v", written, err)
		return
	}
	step := geom.V(w.number(entry, "multiplierX", 1), w.number(entry, "multiplierY", 1))
	offset, folder := geom.V(w.number(entry, "offsetX", 0), w.number(entry, "offsetY", 0)), path.Dir(entry.File())
	beside, _ := fs.ReadDir(w.Finder.Files, folder) // a world with no maps is reported
	for _, file := range beside {
		if match := pattern.FindStringSubmatch(file.Name()); match != nil && !file.IsDir() && isMap(file.Name()) {
			x, _ := strconv.Atoi(match[1]) // Tiled also takes what is no number for 0
			y, _ := strconv.Atoi(match[2])
			w.add(entry, path.Join(folder, file.Name()), stretch(geom.V(float64(x), float64(y)), step).Add(offset))
		}
	}
}

// isMap tells a map from a backup or a picture of it, which a loose pattern also matches.
func isMap(name string) bool {
	return slices.Contains([]string{".tmx", ".tmj", ".json", ".xml"}, strings.ToLower(path.Ext(name)))
}
