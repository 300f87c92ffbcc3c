package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing/fstest"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/reference"
	"github.com/bound-engine/bound/scripting"
)

// docsFolder is hidden, so that the annotations are not taken for one of the game's scripts.
const docsFolder = ".bound"

func (p *Program) docsCommand() *cobra.Command {
	return &cobra.Command{
		Use: "docs [GAME]", Short: "Write the Lua annotations and reference into a game", Args: cobra.MaximumNArgs(1),
		Long: "Writes .bound/bound.lua, which editors complete from, and .bound/reference.md. In a Go game\nthey include its own components, with the comments from the Go files in the folder.",
		RunE: func(_ *cobra.Command, args []string) error {
			src, err := p.open(append(args, "."))
			if err == nil {
				err = p.writeDocs(src.folder)
			}
			if err == nil {
				fmt.Fprintln(p.Stdout, "Wrote bound.lua and reference.md in", filepath.Join(src.folder, docsFolder))
			}
			return err
		},
	}
}

func (p *Program) writeDocs(folder string) error {
	defaults, _ := config.Load(fstest.MapFS{})
	g, err := game.Assemble(game.Setup{Files: os.DirFS(folder), Extend: p.Extend}, defaults)
	if err != nil {
		return err
	}
	manual := reference.New(scripting.Describe(engine.Key{}), g.Stage.Library.Prefabs.Kinds, os.DirFS(folder))
	return errors.Join(
		save(filepath.Join(folder, docsFolder, "bound.lua"), manual.Annotations()),
		save(filepath.Join(folder, docsFolder, "reference.md"), manual.Markdown()),
	)
}
