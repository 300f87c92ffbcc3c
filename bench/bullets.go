package main

import (
	"bufio"
	_ "embed"
	"errors"
	"fmt"
	"image/color"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing/fstest"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/render"
	"github.com/bound-engine/bound/systems"
)

//go:embed love.lua
var loveScript []byte

const hailScript = `
bound.bullet("hail", { capacity = %d, lifetime = 120 })
bound.spawn({ x = 320, y = 300, ship = {}, health = { max = 1e9, mercy_time = 0 }, hurt_circle = { radius = 2 } })`

// hail is a game of one player and a screen full of straight bullets, slow enough that nearly all of
// them outlast the benchmark. It tells each of them to also, in pixels and ticks.
func hail(count int, also func(at, velocity geom.Vec)) (*game.Game, error) {
	g, err := game.Start(game.Setup{Files: fstest.MapFS{
		"game.toml": {Data: []byte("version = 1\nresolution = [640, 360]")},
		"main.lua":  {Data: fmt.Appendf(nil, hailScript, count)},
	}})
	if err != nil {
		return nil, err
	}
	var random geom.Random
	for range count {
		shot := systems.Shot{Bullet: "hail", At: geom.V(random.Between(0, 640), random.Between(0, 360)), Angle: random.Between(0, 360), Speed: 0.6}
		g.Stage.Top().Fire(shot)
		also(shot.At, geom.Direction(shot.Angle).Scale(shot.Speed/systems.TickRate))
	}
	return g, nil
}

func tickHail(g *game.Game, count int) error {
	if flying, _ := g.Stage.Top().CountBullets(""); flying < count*98/100 {
		return fmt.Errorf("only %d of %d bullets are left", flying, count)
	}
	return g.Tick(input.Frame{})
}

type plainBullets struct {
	x, y, vx, vy []float32
	hits         int
}

func (b *plainBullets) tick() error {
	x, y, vx, vy := b.x, b.y[:len(b.x)], b.vx[:len(b.x)], b.vy[:len(b.x)]
	for i := range x {
		x[i] += vx[i]
		y[i] += vy[i]
		if dx, dy := x[i]-320, y[i]-300; dx*dx+dy*dy < 4*4 {
			b.hits++
		}
	}
	return nil
}

func prepareBulletsTick() (ours, reference func() error, err error) {
	const count = 100_000
	var b plainBullets
	g, err := hail(count, func(at, velocity geom.Vec) {
		b.x, b.y = append(b.x, float32(at.X)), append(b.y, float32(at.Y))
		b.vx, b.vy = append(b.vx, float32(velocity.X)), append(b.vy, float32(velocity.Y))
	})
	return func() error { return tickHail(g, count) }, b.tick, err
}

const crowdScript = `
bound.bullet("shot", { team = "player", capacity = 5000, speed = 300, lifetime = 0.25, margin = 1e5 })
for _ = 1, %d do
  bound.spawn({ x = %[2]v * math.random(), y = %[2]v * math.random(), health = { max = 1e9, mercy_time = 0 }, hurt_circle = {} })
end`

// crowd returns a tick of some enemies and ten shots for each, which are replaced as they hit or expire.
func crowd(enemies int) (func() error, error) {
	side := 60 * math.Sqrt(float64(enemies))
	g, err := game.Start(game.Setup{Files: fstest.MapFS{"main.lua": {Data: fmt.Appendf(nil, crowdScript, enemies, side)}}})
	var random geom.Random
	return func() error {
		scene := g.Stage.Top()
		for flying, _ := scene.CountBullets(""); flying < 10*enemies; flying++ {
			scene.Fire(systems.Shot{Bullet: "shot", At: geom.V(random.Between(0, side), random.Between(0, side)), Angle: random.Between(0, 360)})
		}
		return g.Tick(input.Frame{})
	}, err
}

func prepareBulletsGrid() (ours, reference func() error, err error) {
	if reference, err = crowd(50); err == nil {
		ours, err = crowd(500)
	}
	return ours, reference, err
}

// prepareBulletsFrame times each side until its quads are with its graphics library. Neither side's
// time includes the driver: Ebitengine calls that in finishDrawing, and LÖVE is never asked to.
func prepareBulletsFrame() (ours, reference func() error, err error) {
	const count = 50_000
	g, err := hail(count, func(_, _ geom.Vec) {})
	if err != nil {
		return nil, nil, err
	}
	renderer, screen := render.New(), ebiten.NewImage(640, 360)
	reference, err = startLove(count)
	return func() error {
		err := tickHail(g, count)
		renderer.Draw(screen, g.Stage, 0.5)
		return err
	}, reference, err
}

// finishDrawing empties Ebitengine's queue, as the end of a frame would.
func finishDrawing() {
	pixel := ebiten.NewImage(1, 1)
	defer pixel.Deallocate()
	pixel.Fill(color.White)
	pixel.ReadPixels(make([]byte, 4))
}

// startLove returns a function that has LÖVE make one frame. It ends when this process does.
func startLove(count int) (frame func() error, err error) {
	program, err := exec.LookPath("love")
	if err != nil {
		return nil, errors.New("its reference is LÖVE, which is not installed; on Debian or Ubuntu, run: apt-get install love")
	}
	folder, err := os.MkdirTemp("", "bound-bench")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	if err := os.WriteFile(filepath.Join(folder, "conf.lua"), []byte("function love.conf(t) t.modules.audio = false end"), 0o644); err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(folder, "main.lua"), loveScript, 0o644); err != nil {
		return nil, err
	}
	love := exec.Command(program, folder, fmt.Sprint(count))
	requests, _ := love.StdinPipe() // these fail only once it has started
	replies, _ := love.StdoutPipe()
	if err := love.Start(); err != nil {
		return nil, err
	}
	lines := bufio.NewReader(replies)
	frame = func() error {
		_, _ = io.WriteString(requests, "\n") // the read tells of a failure
		if reply, err := lines.ReadString('\n'); reply != fmt.Sprintln(count) {
			return errors.Join(fmt.Errorf("LÖVE answered %q", reply), err)
		}
		return nil
	}
	return frame, frame()
}
