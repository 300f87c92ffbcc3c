package preview

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

const longestJump = 3 * systems.TickRate

// JumpArc returns where the hero's feet are on each tick of a held jump from a point, until it lands. The
// real controller makes it, against the level as it is. Direction is -1 or 1 for a jump at a full run, or
// 0. A point in the air counts as ground. It is nil where the game has no player's character.
func (p *Preview) JumpArc(from geom.Vec, direction float64) []geom.Vec {
	scene := p.Scene()
	hero, found := p.hero()
	if !found {
		return nil
	}
	w, driver, ghost := scene.World, scene.Driver(), p.create(hero)
	defer p.settle()
	defer w.Despawn(ghost)
	ecs.Remove[components.Solid](w, ghost)
	driver.Arrive(ghost, from)
	p.settle()
	c, t := ecs.Get[components.Character](w, ghost), ecs.Get[components.Transform](w, ghost)
	c.MoveX, c.VX, c.HoldJump = direction, direction*c.RunSpeed, true
	driver.Stand(ghost)
	arc := []geom.Vec{from}
	for tick := 0; tick < longestJump && (tick == 0 || !c.Grounded); tick++ {
		driver.Rehearse(ghost)
		arc = append(arc, t.Position())
	}
	return arc
}

// hero returns the level's first player, or else one made from the first prefab that is a player.
func (p *Preview) hero() (first document.Entity, found bool) {
	for id := range p.heroes {
		if !found || id < first.ID {
			first, found = p.level.Entity(id)
		}
	}
	if !found {
		first.Prefab, first.Layer = playerPrefab(p.source), &document.Layer{}
	}
	return first, found || first.Prefab != ""
}
