package main

import (
	"fmt"
	"math"

	"github.com/ByteArena/box2d"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// metre is how many pixels make one of box2d's. Boxes of a metre under a gravity of 10 are what it is
// tuned for: at a smaller scale it would track three times the pairs.
const metre = 16

const (
	pyramidBase  = 40
	pyramidSteps = 300
	crateSide    = 16
)

// eachCrate visits the middle of each box of the pyramid, the top one last.
func eachCrate(visit func(geom.Vec)) {
	for row := range pyramidBase {
		for i := range pyramidBase - row {
			visit(geom.V(float64(i)-float64(pyramidBase-row-1)/2, -0.5-float64(row)).Scale(crateSide))
		}
	}
}

// checkTop makes sure that both sides did the same work: a fallen pyramid has other contacts.
func checkTop(who string, y float64) error {
	if want := -(pyramidBase - 0.5) * crateSide; math.Abs(y-want) > 0.1*-want {
		return fmt.Errorf("%s's pyramid fell: its top is at %.1f, not %v", who, y, want)
	}
	return nil
}

func preparePhysics() (ours, reference func() error, err error) {
	ours = func() error {
		world := physics.NewWorld()
		top, err := world.AddBody(physics.DefaultBody(physics.Static, geom.Vec{}, physics.Box(geom.R(-1000, 0, 2000, 100))))
		eachCrate(func(at geom.Vec) {
			def := physics.DefaultBody(physics.Dynamic, at, physics.Box(geom.R(-crateSide/2, -crateSide/2, crateSide, crateSide)))
			if def.NeverSleeps = true; err == nil {
				top, err = world.AddBody(def)
			}
		})
		if err != nil {
			return err
		}
		for range pyramidSteps {
			world.Step(1.0 / 60)
		}
		return checkTop("Bound", world.State(top).Position.Y)
	}
	reference = func() error {
		world := box2d.MakeB2World(box2d.MakeB2Vec2(0, 10))
		world.SetAllowSleeping(false)
		add := func(kind uint8, at, half geom.Vec) *box2d.B2Body {
			def, shape, fixture := box2d.MakeB2BodyDef(), box2d.MakeB2PolygonShape(), box2d.MakeB2FixtureDef()
			def.Type, def.Position = kind, box2d.MakeB2Vec2(at.X/metre, at.Y/metre)
			shape.SetAsBox(half.X/metre, half.Y/metre)
			fixture.Shape, fixture.Density, fixture.Friction = &shape, 1, physics.DefaultFriction
			body := world.CreateBody(&def)
			body.CreateFixtureFromDef(&fixture)
			return body
		}
		top := add(box2d.B2BodyType.B2_staticBody, geom.V(0, 50), geom.V(1000, 50))
		eachCrate(func(at geom.Vec) { top = add(box2d.B2BodyType.B2_dynamicBody, at, geom.V(crateSide/2, crateSide/2)) })
		for range pyramidSteps {
			world.Step(1.0/60, 8, 3)
		}
		return checkTop("box2d", top.GetPosition().Y*metre)
	}
	return ours, reference, nil
}
