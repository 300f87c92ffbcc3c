package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/play"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/render"
)

type checkJSON struct {
	Problems []problemJSON `json:"problems"`
	Warnings []problemJSON `json:"warnings"`
	Levels   []levelJSON   `json:"levels"`
}

type problemJSON struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Message string `json:"message"`
}

type levelJSON struct {
	Name     string  `json:"name"`
	Width    float64 `json:"width"`
	Height   float64 `json:"height"`
	Tiles    int     `json:"tiles"`
	Entities int     `json:"entities"`
	// The rest is for holding an import against its source.
	World   string `json:"world,omitempty"`
	Flipped int    `json:"flipped_tiles"`
	Values  int    `json:"intgrid_nonzero"`
}

func (p *Program) checkCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "check [PATH]", Short: "Report every problem of a game or a file", Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) (err error) {
			report := p.check(args)
			if asJSON {
				encoder := json.NewEncoder(p.Stdout)
				encoder.SetIndent("", "  ")
				err = encoder.Encode(reportJSON(report))
			} else {
				p.printReport(report)
			}
			if err == nil && len(report.Problems) > 0 {
				return play.ErrFaulty
			}
			return err
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print the problems and the levels as JSON")
	return command
}

func (p *Program) check(args []string) game.Report {
	if len(args) > 0 && isSingleFile(args[0]) {
		root, file, inGame := rootOf(args[0])
		setup := game.Setup{Files: os.DirFS(root), Extend: p.Extend, CheckShader: render.CheckShader}
		if files, err := confined(root); inGame && err != nil {
			return game.Report{Problems: fault.Split(err)}
		} else if inGame {
			setup.Files = files
		}
		return game.CheckFile(setup, file, inGame)
	}
	if len(args) > 0 && !isGame(args[0]) && p.Extend == nil {
		// What `bound import` writes is levels with no game round them yet.
		if info, err := os.Stat(filepath.Join(args[0], "levels")); err == nil && info.IsDir() {
			return game.CheckLevels(game.Setup{Files: os.DirFS(args[0])})
		}
	}
	src, err := p.open(args)
	if err != nil {
		return game.Report{Problems: fault.Split(err)}
	}
	src.Output = nil
	return game.Check(src.Setup)
}

func (p *Program) printReport(report game.Report) {
	for _, warning := range report.Warnings {
		p.warn(warning)
	}
	for _, problem := range report.Problems {
		fmt.Fprintln(p.Stderr, problem)
	}
	fmt.Fprintf(p.Stdout, "%s, %s, %s\n", plural(len(report.Problems), "problem"), plural(len(report.Warnings), "warning"), plural(len(report.Levels), "level"))
}

func reportJSON(report game.Report) checkJSON {
	list := func(all []*fault.Error) []problemJSON {
		out := []problemJSON{}
		for _, problem := range all {
			out = append(out, problemJSON{problem.File, problem.Line, problem.Message})
		}
		return out
	}
	out := checkJSON{Problems: list(report.Problems), Warnings: list(report.Warnings), Levels: []levelJSON{}}
	for _, level := range report.Levels {
		out.Levels = append(out.Levels, describeLevel(level))
	}
	return out
}

func describeLevel(level *levels.Level) levelJSON {
	out := levelJSON{Name: cmp.Or(level.Name, level.File), Width: level.Width, Height: level.Height, World: level.World}
	out.Tiles, out.Entities = level.Counts()
	count := func(kind levels.Kind, cell levels.Cell) {
		if kind == levels.Values && cell != 0 {
			out.Values++
		} else if cell != levels.Cell(cell.Tile()) {
			out.Flipped++
		}
	}
	for _, layer := range level.Layers {
		for _, cell := range layer.Cells {
			count(layer.Kind, cell)
		}
		for _, tile := range layer.Loose {
			count(layer.Kind, tile.Cell)
		}
	}
	return out
}
