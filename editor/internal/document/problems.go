package document

import (
	"slices"
	"testing/fstest"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/levels"
)

// Problem is one that `bound check` finds.
type Problem struct {
	fault.Error
	Warning bool
	// Level is set when the problem is in an open level, and then Layer and Entity if it is in one of those.
	// Otherwise go by File and Line.
	Level  *Level
	Layer  *Layer
	Entity ID
}

// outline is which layers and entities an open level had, in the order of its file.
type outline struct {
	level    *Level
	data     []byte
	layers   []*Layer
	entities map[*Layer][]ID
}

// Checker returns a function that checks the whole game as it is now, unsaved work included, and lists
// problems before warnings. It starts the game and reads every file, so run it on another goroutine.
func (p *Project) Checker() func() []Problem {
	setup, outlines := p.Setup(), map[string]outline{}
	replaced := setup.Files.(snapshot).replaced
	for path, level := range p.levels {
		// Whatever its file is like, this has a line for each entity.
		if replaced[path] == nil {
			replaced[path] = &fstest.MapFile{Data: level.encode()}
		}
		o := outline{level, replaced[path].Data, slices.Clone(level.Layers), map[*Layer][]ID{}}
		for _, e := range level.Entities() {
			o.entities[e.Layer] = append(o.entities[e.Layer], e.ID)
		}
		outlines[path] = o
	}
	setup.Output, setup.Level = nil, ""
	return func() (problems []Problem) {
		report, parsed := game.Check(setup), map[string]*levels.Level{}
		for i, found := range slices.Concat(report.Problems, report.Warnings) {
			problem := Problem{Error: *found, Warning: i >= len(report.Problems)}
			if o, open := outlines[found.File]; open {
				if parsed[found.File] == nil {
					parsed[found.File], _ = parseLevel(found.File, o.data)
				}
				o.place(&problem, parsed[found.File])
			}
			problems = append(problems, problem)
		}
		return problems
	}
}

func (o outline) place(problem *Problem, parsed *levels.Level) {
	if problem.Level = o.level; parsed == nil {
		return
	}
	for i, layer := range parsed.Layers {
		if layer.Line <= problem.Line {
			problem.Layer = o.layers[i]
		}
		if j := slices.IndexFunc(layer.Entities, func(e levels.Entity) bool { return e.Line == problem.Line }); j >= 0 {
			problem.Entity = o.entities[o.layers[i]][j]
		}
	}
}
