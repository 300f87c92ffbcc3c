package physics_test

import (
	"fmt"
	"log"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

func Example() {
	world := physics.NewWorld()
	if _, err := world.AddBody(physics.DefaultBody(physics.Static, geom.Vec{}, physics.Box(geom.R(-100, 0, 200, 10)))); err != nil {
		log.Fatal(err)
	}
	ball, err := world.AddBody(physics.DefaultBody(physics.Dynamic, geom.V(0, -58), physics.Circle(geom.Vec{}, 8)))
	if err != nil {
		log.Fatal(err)
	}
	for world.State(ball).Awake {
		world.Step(1.0 / 60)
		for _, event := range world.Events() {
			if event.Kind == physics.Impact {
				fmt.Printf("hit at %.0f px/s\n", event.Speed)
			}
		}
	}
	fmt.Printf("asleep at y = %.0f\n", world.State(ball).Position.Y)
	// Output:
	// hit at 299 px/s
	// asleep at y = -8
}
