// Package bullets holds bullets by the hundred thousand, the patterns that fire them, BulletML, and
// the curves of beams. A bullet is no entity: it is a few numbers in the packed pool of its kind.
//
// A game describes kinds and patterns with Kind and Step, and fires them through the gun component
// and systems.Scene. Book, Field and Shooter are the machinery behind those, and no part of the API.
package bullets

import (
	"errors"

	"github.com/bound-engine/bound/geom"
)

const tickRate = 60

// Kind is a kind of bullet.
type Kind struct {
	// Image is a sheet whose bullets point right. With none, the bullet is a glowing dot of its shape.
	Image string `asset:"image"`
	// FrameWidth and FrameHeight cut the image into frames; 0 is the whole side.
	FrameWidth, FrameHeight int `range:"0,16384"`
	// Frame is the first one shown.
	Frame int `range:"0,1000000"`
	// Frames is how many are played in a loop, from the first.
	Frames int `default:"1" range:"1,256"`
	// FPS is how many are shown a second.
	FPS float64 `default:"12" range:"0,1000"`
	// Color tints the picture.
	Color geom.Color `default:"#ffffff"`
	// Blend is how the picture mixes with what is behind it.
	Blend Blend `default:"alpha"`
	// Glow makes it shine by itself in a lit scene: at 1 it has its own colours in the dark, and blooms.
	Glow float64 `default:"1" range:"0,2"`
	// Light is how far it lights what is round it; 0 gives no light.
	Light float64 `range:"0,256"`
	// Scale enlarges the picture, but not the shape.
	Scale float64 `default:"1" range:"0.01,100"`
	// Rotate turns the picture the way that the bullet flies.
	Rotate bool
	// Layer is where it is drawn, over that layer's entities.
	Layer string `default:"main"`
	// Z orders kinds within a layer: higher is in front.
	Z float64

	// Radius rounds the shape. Alone, it makes a circle.
	Radius float64 `default:"2" range:"0,1000"`
	// Length stretches the circle into a capsule along its flight.
	Length float64 `range:"0,1000"`
	// Width and Height make an upright box, which radius grows and rounds.
	Width, Height float64 `range:"0,1000"`
	// Team is whom it passes through. It hits every other team.
	Team string `default:"enemy"`
	// Damage is the health that a hit takes.
	Damage float64 `default:"1" range:"0,"`
	// Pierce is how many targets it passes through before the one that stops it.
	Pierce int `range:"0,1000000"`
	// Effect is the particle effect played where it hits, or is collected.
	Effect string `asset:"effect"`
	// Pickup makes it harmless: it is collected by those whom it would hit or graze.
	Pickup bool

	// Speed is that of a shot which names none, in pixels a second.
	Speed float64 `default:"120" range:"0,600000"`
	// Acceleration is added to the speed each second, within MinSpeed and MaxSpeed.
	Acceleration float64 `range:"-1000000,1000000"`
	MinSpeed     float64 `range:"0,600000"`
	MaxSpeed     float64 `default:"600000" range:"0,600000"`
	// Gravity is added to the downward speed each second.
	Gravity float64 `range:"-1000000,1000000"`
	// Turn curves it clockwise, in degrees a second.
	Turn float64 `range:"-10800,10800"`
	// Homing is how fast it turns toward the nearest target, in degrees a second.
	Homing float64 `range:"0,10800"`
	// Terrain is what it does on meeting a tile or a solid.
	Terrain Terrain `default:"pass"`
	// Bounces is how many it survives.
	Bounces int `default:"3" range:"0,1000000"`
	// Bounciness is the share of its speed into a surface that it keeps.
	Bounciness float64 `default:"1" range:"0,2"`

	// Lifetime is the seconds that it lasts; 0 is no limit.
	Lifetime float64 `default:"30" range:"0,86400"`
	// Within is the area that it dies on leaving by more than Margin.
	Within Area    `default:"level"`
	Margin float64 `default:"32" range:"0,10000000"`
	// Capacity is the size of its pool. While that is full, new shots are dropped and counted.
	Capacity int `default:"2048" range:"1,1000000"`
}

// Validate reports fields that disagree.
func (k *Kind) Validate() error {
	switch {
	case k.MinSpeed > k.MaxSpeed:
		return errors.New("min_speed is above max_speed")
	case k.Length > 0 && k.Width+k.Height > 0:
		return errors.New("a shape has a length, or a width and height, but not both")
	case k.Team == "":
		return errors.New("team cannot be empty")
	}
	return nil
}

func (k *Kind) steers() bool {
	return k.Acceleration != 0 || k.Gravity != 0 || k.Turn != 0 || k.Homing != 0
}

// Blend is a way of mixing a bullet with what is behind it.
type Blend string

// The blends.
const (
	Alpha Blend = "alpha"
	Add   Blend = "add"
)

// Choices lists the blends by name.
func (Blend) Choices() []string { return []string{"alpha", "add"} }

// Terrain is what a bullet does on meeting a tile or a solid.
type Terrain string

// The ways to meet terrain.
const (
	Pass   Terrain = "pass"
	Die    Terrain = "die"
	Bounce Terrain = "bounce"
)

// Choices lists the ways by name.
func (Terrain) Choices() []string { return []string{"pass", "die", "bounce"} }

// Area is where bullets can live.
type Area string

// The areas.
const (
	Level Area = "level" // the level and the camera's view together
	View  Area = "view"
)

// Choices lists the areas by name.
func (Area) Choices() []string { return []string{"level", "view"} }
