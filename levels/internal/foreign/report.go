// Package foreign is what the importers of other editors' files have in common: reporting, finding
// files, the names that mean collision, and joining levels into a world.
package foreign

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// Place is a line of a file.
type Place interface {
	File() string
	Line() int
}

// Draft is a level being imported, and what is wrong with it.
type Draft struct {
	Level  *levels.Level
	Finder *gamepath.Finder

	naming     levels.Naming
	problems   []error
	warned     map[string]bool
	files      map[string]bool
	asked      map[string]levels.Collision
	layerNames map[string]bool
}

// NewDraft starts an empty level.
func NewDraft(files fs.FS, naming levels.Naming, file, name string) *Draft {
	return &Draft{
		Level:  &levels.Level{File: file, Address: file, Name: name, Extra: value.Table()},
		Finder: &gamepath.Finder{Files: files}, naming: naming,
		warned: map[string]bool{}, files: map[string]bool{}, asked: map[string]levels.Collision{}, layerNames: map[string]bool{},
	}
}

// Fail records a problem. Importing goes on, to find the others.
func (d *Draft) Fail(at Place, format string, args ...any) {
	if !d.Full() {
		d.Report(fault.At(at.File(), at.Line(), format, args...))
	}
}

// Report is Fail for a problem that has its place.
func (d *Draft) Report(problem error) {
	if !d.Full() {
		d.problems = append(d.problems, problem)
	}
}

// Problems returns how many there are so far.
func (d *Draft) Problems() int { return len(d.problems) }

// Full reports whether no more problems will be recorded.
func (d *Draft) Full() bool { return len(d.problems) >= limit.Problems }

// Err joins the problems.
func (d *Draft) Err() error { return errors.Join(d.problems...) }

// Warn says a thing once, at the first place that it applies to.
func (d *Draft) Warn(at Place, format string, args ...any) {
	if len(d.warned) > limit.Problems {
		return
	}
	message := fmt.Sprintf(format, args...)
	if d.warned[message] {
		return
	}
	if d.warned[message] = true; len(d.warned) > limit.Problems {
		message = "there are more warnings from here on, which are not shown"
	}
	d.Level.Warnings = append(d.Level.Warnings, fault.At(at.File(), at.Line(), "%s", message))
}

// Find returns the real path of a file that is named at a place, which the level then uses.
func (d *Draft) Find(at Place, written string) (string, error) {
	return d.FindFrom(path.Dir(at.File()), at, written)
}

// FindFrom is Find for a path that is measured from some other folder.
func (d *Draft) FindFrom(folder string, at Place, written string) (string, error) {
	found, remark, err := d.Finder.Find(folder, written)
	if remark != "" {
		d.Warn(at, "%s", remark)
	}
	if err == nil && !d.files[found] {
		d.files[found], d.Level.Uses = true, append(d.Level.Uses, found)
	}
	return found, err
}

// FileField returns what a property that names a file becomes: its path from the game's root.
func (d *Draft) FileField(folder string, at Place, written string) string {
	found, err := d.FindFrom(folder, at, written)
	if err == nil {
		return found
	}
	d.Warn(at, "a property's file %v", err)
	if joined, err := gamepath.Join(folder, written); err == nil {
		return joined
	}
	return written
}

// AddLayer appends a layer. Editors let layers share a name, so later ones get a number.
func (d *Draft) AddLayer(at Place, layer levels.Layer) {
	if len(d.Level.Layers) == limit.Layers {
		d.Fail(at, "the level has more layers than the limit of %d", limit.Layers)
		return
	}
	name := layer.Name
	if name == "" {
		name = string(layer.Kind)
	}
	layer.Name, layer.Line = name, at.Line()
	for n := 2; d.layerNames[layer.Name]; n++ {
		layer.Name = fmt.Sprintf("%s %d", name, n)
	}
	d.layerNames[layer.Name] = true
	d.Level.Layers = append(d.Level.Layers, layer)
}

// EntityKey returns the key under which an entity keeps a property. Those that every entity has
// would be lost under their own.
func (d *Draft) EntityKey(at Place, name string) string {
	if slices.Contains([]string{"prefab", "name", "x", "y", "foreign", "fallback"}, name) {
		d.Warn(at, "every entity has its own %q, so the property is kept as %q", name, name+"_property")
		return name + "_property"
	}
	return name
}

// Put sets a table's member, and makes it a table if it is nothing yet.
func Put(table *value.Value, name string, v value.Value) {
	if table.Kind = value.KindTable; v.Line == 0 {
		v.Line = table.Line
	}
	if index := slices.IndexFunc(table.Members, func(m value.Member) bool { return m.Name == name }); index >= 0 {
		table.Members[index].Value = v
	} else {
		table.Members = append(table.Members, value.Member{Name: name, Value: v})
	}
}

// PutNumber is Put for a number, unless that is the plain one.
func PutNumber(table *value.Value, name string, n, plain float64) {
	if n != plain {
		Put(table, name, value.Number(n))
	}
}
