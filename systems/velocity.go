package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
)

func applyVelocity(s *Scene) {
	ecs.Tables2(s.World, func(_ []ecs.Entity, transforms []components.Transform, velocities []components.Velocity) {
		for i := range transforms {
			t, v := &transforms[i], &velocities[i]
			v.Y += perTick(v.Gravity)
			t.X += perTick(v.X)
			t.Y += perTick(v.Y)
			t.Rotation += perTick(v.Spin)
		}
	})
}
