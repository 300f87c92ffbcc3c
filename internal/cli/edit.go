package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/display"
	"github.com/bound-engine/bound/internal/stage"
)

// Editing is what the editor is asked to open.
type Editing struct {
	Folder string // which may hold no game, or not be there
	Level  string // "" for the game's first
	Extend func(*stage.Stage) error
}

func (p *Program) editCommand() *cobra.Command {
	editing := Editing{Extend: p.Extend}
	command := &cobra.Command{
		Use: "edit [GAME]", Short: "Open the level editor", Args: cobra.MaximumNArgs(1),
		Long: "Opens the level editor. In a folder with no game, it offers to make one. F1 lists its keys.",
		RunE: func(_ *cobra.Command, args []string) error {
			if !display.Available() {
				return fmt.Errorf("there is no display to open the editor on; `%[1]s sim`, `%[1]s shot` and `%[1]s check` work without one", p.Name)
			}
			editing.Folder = append(args, ".")[0]
			return p.Edit(editing)
		},
	}
	command.Flags().StringVar(&editing.Level, "level", "", "open this `level`, by name or path")
	return command
}
