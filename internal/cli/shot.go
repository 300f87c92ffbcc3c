package cli

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/display"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/window"
	"github.com/bound-engine/bound/scripting"
)

func (p *Program) shotCommand() *cobra.Command {
	var flags runFlags
	var output, view, grid string
	var frame int
	command := &cobra.Command{
		Use: "shot GAME|FILE -o PNG", Short: "Save a frame of a game, or a whole level", Args: cobra.MaximumNArgs(1),
		Long: "Saves a frame of a game. Given a level file, it saves its tile and image layers whole.\nGiven a picture, an Aseprite file or a JSON sheet, it saves one frame.\nWith no display it starts a virtual one, which needs Xvfb.",
		RunE: func(_ *cobra.Command, args []string) (err error) {
			switch {
			case len(args) == 0 && p.Files == nil:
				return usage("say which game or level file to draw")
			case output == "":
				return usage("say where to save the picture, with -o")
			case !slices.Contains(window.Views(), view):
				return usageError{fault.Unknown("view", view, window.Views())}
			}
			var picture image.Image
			if len(args) > 0 && isSingleFile(args[0]) {
				picture, err = p.shootFile(args[0], flags.level, frame, grid)
			} else {
				picture, err = p.shootGame(args, &flags, view)
			}
			if err != nil {
				return err
			}
			var encoded bytes.Buffer
			if err := png.Encode(&encoded, picture); err != nil {
				return err
			}
			return save(output, encoded.Bytes())
		},
	}
	flags.addHeadless(command)
	command.Flags().StringVarP(&output, "output", "o", "", "the PNG `file` to write")
	command.Flags().StringVar(&view, "view", "final", "what to show: "+strings.Join(window.Views(), ", "))
	command.Flags().IntVar(&frame, "frame", 0, "the `number` of a sprite file's frame, from 0")
	command.Flags().StringVar(&grid, "grid", "", "cuts a plain picture into frames of a `size`: 16x16, or 16x16,SPACING,MARGIN")
	return command
}

func isSingleFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && !info.IsDir() && info.Name() != scripting.MainFile
}

func onDisplay(draw func() (*image.RGBA, error)) (*image.RGBA, error) {
	stop, err := display.Ensure()
	if err != nil {
		return nil, err
	}
	defer stop()
	return draw()
}

func (p *Program) shootGame(args []string, flags *runFlags, view string) (*image.RGBA, error) {
	g, err := p.simulate(args, flags)
	if err != nil {
		return nil, err
	}
	return onDisplay(func() (*image.RGBA, error) { return window.Shot(g.Stage, view) })
}

func (p *Program) shootFile(name, part string, frame int, grid string) (image.Image, error) {
	root, file, inGame := rootOf(name)
	if inGame && assets.NewStore(os.DirFS(root)).IsImported(file) {
		root, file = enclosing(name) // its art need not be in the game yet
	}
	defaults, _ := config.Load(fstest.MapFS{})
	g, err := game.Assemble(game.Setup{Files: os.DirFS(root), Warn: p.warn}, defaults)
	if err != nil {
		return nil, err
	}
	if g.Stage.Assets.IsImage(file) {
		return p.shootImage(g.Stage.Assets, file, frame, grid)
	}
	if part != "" {
		file += "#" + part
	}
	if inGame {
		p.borrowImages(g.Stage.Assets, root)
	}
	level, err := g.Stage.Assets.Level(file)
	if err != nil {
		return nil, err
	}
	if err := g.Stage.LoadScenery(level); err != nil {
		return nil, err
	}
	return onDisplay(func() (*image.RGBA, error) { return window.ShotLevel(g.Stage) })
}
