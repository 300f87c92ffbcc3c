package game

import (
	"cmp"
	"slices"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/levels"
)

// checkEntrances reports an exit to an entrance that its level lacks.
func (c *checker) checkEntrances(level *levels.Level) {
	for _, layer := range level.Layers {
		for _, e := range layer.Entities {
			exit, _ := e.Values.Get("exit")
			to, _ := exit.Get("to")
			entrance, _ := exit.Get("entrance")
			if entrance.Text == "" || to.Text == "" {
				continue
			}
			if next, err := c.Stage.Assets.Level(to.Text); err == nil && !slices.Contains(entityNames(next), entrance.Text) {
				c.add(fault.At(level.File, e.Line, "level %q has no entrance %q; %s", to.Text, entrance.Text, fault.Hint(entrance.Text, entityNames(next))))
			}
		}
	}
}

func entityNames(level *levels.Level) []string {
	var names []string
	for _, layer := range level.Layers {
		for _, e := range layer.Entities {
			names = append(names, cmp.Or(e.Name, e.Prefab), e.Prefab)
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}
