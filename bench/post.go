package main

import (
	"fmt"
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/examples"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/render"
)

const postWidth, postHeight = 640, 360

// sixteenTaps reads 16 texels from each of two images.
const sixteenTaps = `//kage:unit pixels
package main

func Fragment(dst vec4, src vec2) vec4 {
	sum := vec4(0)
	for y := 0; y < 4; y++ {
		for x := 0; x < 4; x++ {
			at := src + vec2(float(x), float(y))*2 - 3
			sum += imageSrc0At(at) + imageSrc1AtFromSrc0Pos(at)
		}
	}
	return sum / 32
}
`

// everyEffect adds what the cave leaves off, and stands the spider in the busiest part of it.
const everyEffect = `bound.lighting({ profile = %q, fxaa = 1, sun = { intensity = 0.3 } }) bound.find("spider"):teleport(496, 288)`

func preparePost(profile string) func() (ours, reference func() error, err error) {
	return func() (ours, reference func() error, err error) {
		if reference, err = tapFrames(); err == nil {
			ours, err = caveFrames(profile)
		}
		return ours, reference, err
	}
}

func newScreen() *ebiten.Image {
	return ebiten.NewImageWithOptions(image.Rect(0, 0, postWidth, postHeight), &ebiten.NewImageOptions{Unmanaged: true})
}

// Both sides read their picture back, since until then the GPU need not have drawn it.
func tapFrames() (func() error, error) {
	shader, err := ebiten.NewShader([]byte(sixteenTaps))
	screen, pixels := newScreen(), make([]byte, 4*postWidth*postHeight)
	options := ebiten.DrawRectShaderOptions{Images: [4]*ebiten.Image{newScreen(), newScreen()}, Blend: ebiten.BlendCopy}
	for i := range pixels {
		pixels[i] = byte(i * 7)
	}
	options.Images[0].WritePixels(pixels)
	options.Images[1].WritePixels(pixels)
	return func() error {
		screen.DrawRectShader(postWidth, postHeight, shader, &options)
		screen.ReadPixels(pixels)
		return nil
	}, err
}

func caveFrames(profile string) (func() error, error) {
	resize := func(s *stage.Stage) error {
		s.Config.Width, s.Config.Height = postWidth, postHeight
		return nil
	}
	g, err := game.Start(game.Setup{Files: examples.Demos(engine.Key{})["spider"], Level: "cave", Extend: resize})
	for tick := 0; tick < 180 && err == nil; tick++ {
		if err = g.Tick(input.Frame{}); tick == 60 && err == nil {
			_, err = g.Script.Eval(fmt.Sprintf(everyEffect, profile))
		}
	}
	renderer, screen, pixels := render.New(), newScreen(), make([]byte, 4*postWidth*postHeight)
	return func() error {
		err := g.Tick(input.Frame{})
		renderer.Draw(screen, g.Stage, 0.5)
		screen.ReadPixels(pixels)
		return err
	}, err
}
