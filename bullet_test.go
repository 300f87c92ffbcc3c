package bound_test

import (
	"fmt"

	"github.com/bound-engine/bound"
	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
)

func ExampleGame_AddPattern() {
	game := bound.New(nil)
	game.AddBullet("orb", func(k *bullets.Kind) { k.Radius, k.Speed = 3, 40 })
	game.AddPattern("flower", []bullets.Step{
		{Action: bullets.Times, Amount: "3", Steps: []bullets.Step{
			{Action: bullets.Ring, Amount: "8 + 8 * $rank", Bullet: "orb"},
			{Action: bullets.Wait, Amount: "0.2"},
		}},
	})
	game.OnStart(func(s *bound.Scene) { s.Shoot(s.Spawn("", geom.V(160, 90)), "flower") })
	run, err := game.Start(bound.Options{})
	for tick := 0; tick < 30 && err == nil; tick++ {
		err = run.Tick(input.Frame{})
	}
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(run.Scene().CountBullets("orb"))
	// Output: 36 0
}
