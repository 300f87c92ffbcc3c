package game

import (
	"slices"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/levels"
)

// CheckLevels reports the problems of every level in a folder that is no game.
func CheckLevels(setup Setup) Report {
	c := newChecker(setup, false)
	if c.Game != nil {
		for _, file := range c.Stage.Assets.LevelFiles() {
			c.checkLevels(file)
		}
	}
	return c.Report
}

func (c *checker) checkLevels(file string) {
	all, err := c.Stage.Assets.Levels(file)
	c.add(err)
	for _, level := range all {
		// A map is met again in its world.
		if slices.Contains(c.Levels, level) {
			continue
		}
		if c.Levels = append(c.Levels, level); c.defined {
			c.add(c.Stage.CheckLevel(level))
			c.checkEntrances(level)
			c.add(c.Script.CheckEvents(level))
		} else {
			c.add(c.Stage.CheckScenery(level))
		}
	}
	// Whoever plays a level is warned of the faults of the others in its file.
	c.Warnings = slices.DeleteFunc(c.Warnings, func(warning *fault.Error) bool {
		return slices.ContainsFunc(c.Problems, func(problem *fault.Error) bool { return sameProblem(problem, warning) })
	})
}

// checkNaming warns of a name under [collision] that nothing in the game's imported levels has.
func (c *checker) checkNaming() {
	var names []string
	for _, level := range c.Levels {
		names = append(names, level.Names...)
	}
	slices.Sort(names)
	names = slices.Compact(names)
	for _, rule := range c.Stage.Config.Collision {
		if names != nil && !slices.ContainsFunc(names, func(name string) bool { return levels.SameName(name, rule.Name) }) {
			c.Stage.Warn(fault.At("game.toml", rule.Line, "no layer, class or value is named %.60q; %s", rule.Name, fault.Hint(rule.Name, names)))
		}
	}
}
