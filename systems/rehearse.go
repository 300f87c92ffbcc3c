package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Idle runs a tick of only what is for show: animation and particles.
func (d Driver) Idle() {
	d.scene.Ticks++
	animate(d.scene)
	runParticles(d.scene)
}

// Frame puts the middle of the view at a point, at a zoom, whatever rooms and targets there are.
func (d Driver) Frame(middle geom.Vec, zoom float64) {
	s := d.scene
	s.Teleport(s.Camera, middle)
	s.view.zoom, s.view.zoomBefore, s.view.placed = zoom, zoom, true
}

// Stand lets a character jump on its next tick, as if from the ground.
func (d Driver) Stand(e ecs.Entity) {
	d.scene.memoryOf(e, ecs.Get[components.Transform](d.scene.World, e)).coyote = 1
}

// Rehearse runs a tick of one character's movement, while all else stands still.
func (d Driver) Rehearse(e ecs.Entity) {
	w := d.scene.World
	c, t := ecs.Get[components.Character](w, e), ecs.Get[components.Transform](w, e)
	m := d.scene.moverOf(e, c, t)
	m.sweptFrom = m.feet
	m.tick()
	t.SetPosition(m.feet)
	m.left, m.vy = m.feet, c.VY
}
