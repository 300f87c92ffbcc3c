package game

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/levels"
)

// Report is what checking found.
type Report struct {
	Problems, Warnings []*fault.Error
	Levels             []*levels.Level
}

func (r *Report) add(err error) { r.Problems = merge(r.Problems, err) }

// merge keeps problems in order of file and line. Several passes may meet the same one.
func merge(list []*fault.Error, err error) []*fault.Error {
	for _, problem := range fault.Split(err) {
		if !slices.ContainsFunc(list, func(known *fault.Error) bool { return sameProblem(known, problem) }) {
			list = append(list, problem)
		}
	}
	slices.SortStableFunc(list, func(a, b *fault.Error) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return list
}

func sameProblem(a, b *fault.Error) bool {
	sameLine := a.File == b.File && a.Line == b.Line
	// A prefab is met in a text level's row, and again in its legend.
	return sameLine && (strings.HasSuffix(a.Message, b.Message) || strings.HasSuffix(b.Message, a.Message))
}

// checker is a game that has been started as far as it would go.
type checker struct {
	*Game
	Report
	defined bool // main.lua ran to its end
}

func newChecker(setup Setup, scripts bool) *checker {
	c := &checker{}
	setup.Warn = func(err error) { c.Warnings = merge(c.Warnings, err) }
	settings, err := config.Load(setup.Files)
	if c.add(err); err != nil {
		settings, _ = config.Load(fstest.MapFS{}) // the defaults
	}
	if c.Game, err = Assemble(setup, settings); err != nil || !scripts {
		c.add(err)
		return c
	}
	findings := c.Script.StartChecking()
	err = c.runMain()
	if c.add(err); err == nil {
		c.defined = true
		c.add(c.start())
		c.add(c.Script.CheckScenes())
	}
	c.add(errors.Join(findings.Problems...))
	return c
}

// Check starts a game, reads all its scripts, levels and replays, and reports every problem.
func Check(setup Setup) Report {
	c := newChecker(setup, true)
	if c.Game == nil {
		return c.Report
	}
	if level := c.Stage.Top().Source; level != nil && level.Name == "" {
		c.Levels = append(c.Levels, level)
		if c.defined {
			c.add(c.Script.CheckEvents(level))
		}
	}
	store := c.Stage.Assets
	for _, file := range slices.Concat(store.List(".lua", ".replay"), store.LevelFiles(), store.EffectFiles()) {
		c.checkFile(file)
	}
	c.checkNaming()
	c.checkPatterns()
	c.checkLighting()
	c.warnOfImages()
	return c.Report
}

// CheckFile reports the problems of one file. Outside a game, a level's entities are not checked.
func CheckFile(setup Setup, file string, inGame bool) Report {
	c := newChecker(setup, inGame)
	if c.Game == nil {
		return c.Report
	}
	elsewhere := func(problem *fault.Error) bool { return problem.File != file }
	c.Problems, c.Warnings = slices.DeleteFunc(c.Problems, elsewhere), slices.DeleteFunc(c.Warnings, elsewhere)
	c.checkFile(file)
	return c.Report
}

func (c *checker) checkFile(file string) {
	if _, isEffect := assets.EffectName(file); isEffect {
		_, err := c.Stage.Assets.ReadEffect(file)
		c.add(err)
		return
	}
	if c.Stage.Assets.IsImage(file) {
		c.checkImage(file)
		return
	}
	switch strings.ToLower(path.Ext(file)) {
	case ".lua":
		c.add(c.Script.CheckSource(file, c.defined))
	case ".xml":
		c.add(c.Stage.Library.Bullets.Try(file))
	case ".json", ".tmx", ".tmj", ".world", ".ldtk", ".ldtkl", ".tsx", ".tsj", ".tx", ".tj":
		c.checkLevels(file)
	case ".replay", ".txt", ".input", "":
		text, err := textfile.Read(c.setup.Files, file)
		if err == nil {
			_, err = input.Parse(file, text, c.Stage.Config.Actions)
		}
		c.add(err)
	case assets.ShaderExtension:
		c.add(c.Stage.Assets.Check("shader", file))
	default:
		if file != "game.toml" {
			c.add(fault.At(file, 0, "Bound does not read files of this kind; it reads .lua, BulletML .xml, levels (.json, .tmx, .tmj, .world, .ldtk), game.toml, input files and images"))
		}
	}
}
