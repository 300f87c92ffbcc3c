// Package ldtk imports the projects of the LDtk editor, from version 0.9 on.
package ldtk

import (
	"cmp"
	"fmt"
	"io/fs"
	"path"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// mostText bounds a project together with its separate level files.
const mostText = 4 * textfile.MaxSize

// Load imports every level of the project at path in fsys, which must also hold its level files and
// images. Each has the levels that it touches as its Neighbours, and in its Warnings whatever it uses
// that Bound does not support. A faulty level is in the error, and the others are still returned.
func Load(fsys fs.FS, path string, naming levels.Naming) ([]*levels.Level, error) {
	p := &project{
		reader: reader{foreign.NewDraft(fsys, naming, path, "")}, file: path, naming: naming,
		targets: map[string]target{}, referred: map[string]bool{},
	}
	root, err := p.read(path)
	if err != nil {
		return nil, err
	}
	if !p.checkVersion(root) {
		return nil, p.Err()
	}
	p.defaultCell = p.number(root, "defaultGridSize", 16, 1, limit.CellSize)
	p.readDefinitions(root.Get("defs").Table())
	if p.Problems() == 0 {
		p.listLevels(root)
	}
	if p.Problems() > 0 {
		return nil, p.Err()
	}
	return p.importLevels()
}

type project struct {
	reader // for the problems that are no one level's
	file   string
	naming levels.Naming

	tilesets          map[string]*tileset // by uid, as are the next two
	layers            map[string]*layerDef
	entityLooks       map[string]string
	levels            []*importer
	targets           map[string]target // by an entity's iid
	referred          map[string]bool
	defaultCell       float64
	cells, text, tags int
}

// read parses the project or one of its level files.
func (p *project) read(file string) (*rawjson.Table, error) {
	if p.text > mostText {
		return nil, fault.At(file, 0, "the project's files together pass the limit of %d MB; split it", mostText>>20)
	}
	text, err := textfile.Read(p.Finder.Files, file)
	if p.text += len(text); err != nil {
		return nil, err
	}
	document, err := rawjson.Parse(file, text)
	return document.Table(), err
}

func (p *project) checkVersion(root *rawjson.Table) bool {
	var major, minor int
	version := root.Get("jsonVersion")
	switch _, err := fmt.Sscanf(version.Text(), "%d.%d", &major, &minor); {
	case root.Has("layerInstances"):
		p.Fail(root, "this is one level of an LDtk project, and has no tilesets; open the project's .ldtk file")
	case err != nil || !root.Has("defs"):
		p.Fail(root, `this is not an LDtk project: it has no "jsonVersion" or no "defs"`)
	case major == 0 && minor < 9:
		p.Fail(version, "the project is from LDtk %.20s, and Bound reads 0.9 and later; save it from a newer LDtk", version.Text())
	case major > 1:
		p.Warn(version, "the project is from LDtk %.20s, and whatever is new since version 1 is not supported", version.Text())
	}
	return p.Problems() == 0
}

func (p *project) listLevels(root *rawjson.Table) {
	worlds := []*rawjson.Table{root}
	for world := range root.Get("worlds").Items() {
		if worlds = append(worlds, world.Table()); len(worlds) > limit.Levels {
			p.Fail(world, "the project has more worlds than the limit of %d", limit.Levels)
			return
		}
	}
	taken := map[string]bool{}
	for index, world := range worlds {
		for node := range world.Get("levels").Items() {
			if len(p.levels) == limit.Levels {
				p.Fail(node, "the project has more levels than the limit of %d; split it", limit.Levels)
				return
			}
			im := &importer{project: p, listed: node.Table(), world: index, layout: world.Get("worldLayout").Text(), sets: map[*tileset]bool{}, images: map[*tileset]string{}}
			name := cmp.Or(im.listed.Get("identifier").Text(), "Level")
			for first, n := name, 2; taken[name]; n++ {
				name = fmt.Sprintf("%s_%d", first, n)
			}
			taken[name] = true
			im.reader = reader{foreign.NewDraft(p.Finder.Files, p.naming, p.file, name)}
			im.Finder, im.grids.World = p.Finder, &p.cells
			im.Level.Address, im.Level.World = p.file+"#"+name, world.Get("identifier").Text()
			p.levels = append(p.levels, im)
		}
	}
	if p.levels == nil {
		p.Fail(root, "the project has no levels")
	}
}

func (p *project) importLevels() ([]*levels.Level, error) {
	for _, im := range p.levels {
		im.openSource()
		im.listTargets()
	}
	var all []*levels.Level
	var problems []*fault.Error
	var sites []foreign.Site
	var next geom.Vec // in a linear layout
	for i, im := range p.levels {
		if im.Problems() == 0 {
			im.importLevel()
		}
		if i > 0 && im.world != p.levels[i-1].world {
			foreign.Link(sites)
			sites, next = nil, geom.Vec{}
		}
		site := im.site(&next)
		if im.Problems() == 0 {
			im.Level.Warnings = slices.Concat(p.Level.Warnings, im.Level.Warnings)
			all, sites = append(all, im.Level), append(sites, site)
		}
		for _, problem := range fault.Split(im.Err()) {
			if len(problems) < limit.Problems && !slices.ContainsFunc(problems, func(known *fault.Error) bool { return *known == *problem }) {
				problems = append(problems, problem)
				p.Report(problem)
			}
		}
	}
	foreign.Link(sites)
	return all, p.Err()
}

// folder is what every path in the project is measured from, even in a level's own file.
func (p *project) folder() string { return path.Dir(p.file) }
