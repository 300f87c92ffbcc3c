// Package game assembles a game that needs no display: its settings, stage and scripts.
package game

import (
	"errors"
	"io"
	"io/fs"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/digest"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/scripting"
	"github.com/bound-engine/bound/systems"
)

// Setup is all that decides a run, but for its input.
type Setup struct {
	Files fs.FS
	// Extend, if set, adds a Go program's components, systems and hooks. Such a game needs no main.lua.
	Extend func(*stage.Stage) error
	Seed   uint64
	Level  string      // loaded in place of the game's first
	Output io.Writer   // for what scripts print; may be nil
	Warn   func(error) // may be nil

	preview *Preview
	// CheckShader, if set, compiles each Kage file that is read.
	CheckShader func(file, source string) error
}

// Game is one run.
type Game struct {
	Stage  *stage.Stage
	Script *scripting.Machine

	setup  Setup
	inputs digest.Hash
}

// Start assembles a game, and runs main.lua and the start hooks.
func Start(setup Setup) (*Game, error) {
	if setup.preview != nil {
		return setup.preview.start(setup)
	}
	settings, err := config.Load(setup.Files)
	if err != nil {
		return nil, err
	}
	g, err := Assemble(setup, settings)
	if err == nil {
		err = g.runMain()
	}
	if err == nil {
		err = g.start()
	}
	if err != nil {
		return nil, err
	}
	return g, nil
}

// Assemble returns a game in which no script has run.
func Assemble(setup Setup, settings *config.Config) (*Game, error) {
	library, err := systems.NewLibrary(engine.Key{})
	if err != nil {
		return nil, err
	}
	if setup.Warn != nil {
		library.Warn = setup.Warn
	}
	if setup.Output == nil {
		setup.Output = io.Discard
	}
	g := &Game{Stage: stage.New(library, assets.NewStore(setup.Files), settings, setup.Seed), setup: setup}
	g.Stage.Assets.CheckShader = setup.CheckShader
	if g.Stage.FirstLevel = setup.Level; setup.Extend != nil {
		if err := setup.Extend(g.Stage); err != nil {
			return nil, err
		}
	}
	if g.Script, err = scripting.New(g.Stage, setup.Output); err != nil {
		return nil, err
	}
	g.Script.GoEmits = setup.Extend != nil
	return g, g.Stage.Do(func() error {
		g.Stage.Open()
		return nil
	})
}

func (g *Game) runMain() error {
	if _, err := fs.Stat(g.setup.Files, scripting.MainFile); errors.Is(err, fs.ErrNotExist) {
		if g.setup.Extend != nil {
			return nil
		}
		return fault.At(scripting.MainFile, 0, "the folder has no such file, so it is not a game; `bound new DIR` makes one")
	}
	return g.Script.Run(scripting.MainFile)
}

func (g *Game) start() error {
	defer g.warnOfImages()
	g.Script.Refill()
	return g.Script.Place(g.Stage.Start())
}

// Tick runs one tick.
func (g *Game) Tick(frame input.Frame) error {
	for player := range frame.Strength {
		if frame.Strength[player] == [input.MaxActions]uint8{} {
			continue
		}
		for action, strength := range &frame.Strength[player] {
			if strength != 0 {
				g.inputs.Uint(uint64(g.Stage.Ticks)<<24 | uint64(player<<16|action<<8|int(strength)))
			}
		}
	}
	g.Script.Refill()
	return g.Script.Place(g.Stage.Tick(frame))
}

// StateHash returns a hash of the world: the tick, the random stream, and every entity's components
// and script fields.
func (g *Game) StateHash() uint64 {
	var h digest.Hash
	g.Stage.Hash(&h)
	g.Script.Hash(&h)
	return uint64(h)
}

// Hash is StateHash with the actions held so far, so that two runs which end alike still differ.
func (g *Game) Hash() uint64 {
	h := g.inputs
	h.Uint(g.StateHash())
	return uint64(h)
}
