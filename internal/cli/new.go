package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/templates"
)

func (p *Program) newCommand() *cobra.Command {
	var template, clone string
	command := &cobra.Command{
		Use: "new DIR", Short: "Write a small working game", Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			folder := args[0]
			if !slices.Contains(templates.Names(), template) {
				return usageError{fault.Unknown("template", template, templates.Names())}
			}
			absolute, _ := filepath.Abs(folder)
			files, err := templates.Files(template, filepath.Base(absolute), clone)
			if err != nil {
				return err
			}
			if err := mustBeFree(folder, files); err != nil {
				return err
			}
			for _, name := range slices.Sorted(maps.Keys(files)) {
				if err := save(filepath.Join(folder, name), files[name]); err != nil {
					return err
				}
			}
			if err := p.writeDocs(folder); err != nil {
				return err
			}
			if strings.ContainsAny(folder, " '\"$&;|<>()`\\*?") {
				folder = "'" + strings.ReplaceAll(folder, "'", `'\''`) + "'"
			}
			next := "bound run " + folder
			if template == "go" {
				next = "cd " + folder + " && go run ."
			}
			fmt.Fprintf(p.Stdout, "Made a game. Play it, and edit main.lua while it runs:\n\n  %s\n", next)
			return nil
		},
	}
	command.Flags().StringVar(&template, "template", "platformer", "the kind of game: "+strings.Join(templates.Names(), " or "))
	command.Flags().StringVar(&clone, "bound", "", "the `folder` of Bound's source, for the go template; by default the one it was built in")
	return command
}

// mustBeFree refuses a folder with anything in it but hidden files of other names, such as .git.
func mustBeFree(folder string, files map[string][]byte) error {
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return unreadable(folder, err)
	}
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, ".") || files[name] != nil || name == ".vscode" || name == docsFolder {
			return fault.At(folder, 0, "the folder is not empty, and nothing was changed; choose a new one")
		}
	}
	return nil
}
