package render_test

import (
	"fmt"
	"image"
	"image/color"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/render"
)

// studio starts every lit test: a white wall 16 pixels back under white ambient light, and no effects
// but shadows. Its camera has its top left at (0, 0).
const studio = `
bound.camera.follow = false
function look(x, y) bound.camera.x, bound.camera.y = x + bound.width / 2, y + bound.height / 2 end
look(0, 0)
bound.add_layer("wall", { depth = 16 })
function box(x, y, width, height, color, more)
  local e = more or {}
  e.x, e.y, e.sprite = x + width / 2, y + height, { width = width, height = height, color = color }
  return bound.spawn(e)
end
function block(x, y, width, height, color) return box(x, y, width, height, color or "#fff", { solid = { width = width, height = height } }) end
function lamp(x, y, light)
  light.color, light.intensity = light.color or "#fff", light.intensity or 1
  return bound.spawn({ x = x, y = y, light = light })
end
function dark() bound.lighting({ ambient = { intensity = 0 } }) end
wall = box(-500, -500, 1500, 1500, "#fff", { layer = "wall", material = { height = 0, relief = 0 } })
bound.lighting({ effects = { "shadows" }, sun = { intensity = 0, color = "#fff" }, ambient = { color = "#fff", intensity = 1 } })
`

func newStudio(t testing.TB) *rig { return newRig(t, 160, 120) }

// play replaces the rig's game with a script, and keeps its renderer, whose shaders are slow to compile.
func (r *rig) play(script string, args ...any) *game.Game {
	r.Helper()
	if len(args) > 0 {
		script = fmt.Sprintf(script, args...)
	}
	size := r.bounds().Size()
	r.files["game.toml"] = &fstest.MapFile{Data: fmt.Appendf(nil, "version = 1\nresolution = [%d, %d]", size.X, size.Y)}
	r.files["main.lua"] = &fstest.MapFile{Data: []byte(script)}
	g, err := game.Start(game.Setup{Files: r.files, CheckShader: render.CheckShader})
	r.must(err)
	r.stage = g.Stage
	r.tick(2)
	return g
}

// shoot draws a script that follows studio.
func (r *rig) shoot(script string, args ...any) picture {
	r.Helper()
	r.play(studio+script, args...)
	return r.buffer(render.ViewFinal)
}

func (r *rig) buffer(view render.View) picture {
	r.renderer.Show(view)
	defer r.renderer.Show(render.ViewFinal)
	return picture{r.draw(1)}
}

type picture struct{ *image.RGBA }

func (p picture) at(x, y int) color.RGBA { return p.RGBAAt(x, y) }

// grey is a pixel's green, from 0 to 255.
func (p picture) grey(x, y int) int { return int(p.RGBAAt(x, y).G) }

// mean is the average grey of a box.
func (p picture) mean(x, y, width, height int) int {
	sum := 0
	for i := range width * height {
		sum += p.grey(x+i%width, y+i/width)
	}
	return sum / (width * height)
}

// differs returns the largest difference between part of a picture and another, moved by (dx, dy).
func (p picture) differs(other picture, part image.Rectangle, dx, dy int) (most int) {
	for y := part.Min.Y; y < part.Max.Y; y++ {
		for x := part.Min.X; x < part.Max.X; x++ {
			a, b := p.at(x, y), other.at(x+dx, y+dy)
			most = max(most, gap(int(a.R), int(b.R)), gap(int(a.G), int(b.G)), gap(int(a.B), int(b.B)))
		}
	}
	return most
}

// between counts the pixels of a line that are neither nearly black nor as bright as in another picture.
func (p picture) between(bright picture, x, y, dx, dy, length int) (count int) {
	for i := range length {
		if own, full := p.grey(x+i*dx, y+i*dy), bright.grey(x+i*dx, y+i*dy); own > full/8 && own < full*7/8 {
			count++
		}
	}
	return count
}

func gap(a, b int) int { return max(a-b, b-a) }

// holds fails with some figures unless a claim is true.
func (r *rig) holds(claim string, truth bool, figures ...any) {
	if r.Helper(); !truth {
		r.Errorf("want %s; got %v", claim, figures)
	}
}
