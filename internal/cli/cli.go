// Package cli is the command line of bound, and of games written in Go.
package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/play"
	"github.com/bound-engine/bound/internal/stage"
)

// Exit statuses.
const (
	success   = 0
	faulty    = 1
	wrongCall = 2
)

// Program is a command line.
type Program struct {
	Name           string
	Stdout, Stderr io.Writer
	// Files and Extend are the game of a Go program, which commands use when they are given no folder.
	Files  fs.FS
	Extend func(*stage.Stage) error
	// Demos are the built-in games, by name.
	Demos map[string]fs.FS
	// Edit opens the editor, in a program that links it.
	Edit func(Editing) error
}

// usageError is a wrong call.
type usageError struct{ error }

func usage(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Run runs a command, and returns the exit status.
func (p *Program) Run(args []string) (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintf(p.Stderr, "%s has a fault of its own; please report this: %v\n%s", p.Name, cause, debug.Stack())
			status = faulty
		}
	}()
	root, began := p.commands(), false
	root.PersistentPreRun = func(*cobra.Command, []string) { began = true }
	root.SetArgs(append([]string{}, args...))
	command, err := root.ExecuteC()
	switch _, wrong := errors.AsType[usageError](err); {
	case err == nil:
		return success
	case wrong || !began:
		fmt.Fprintf(p.Stderr, "%s: %v\nRun '%s --help' for usage.\n", p.Name, err, command.CommandPath())
		return wrongCall
	case !errors.Is(err, play.ErrFaulty):
		fmt.Fprintln(p.Stderr, play.Describe(err))
	}
	return faulty
}

func (p *Program) commands() *cobra.Command {
	root := &cobra.Command{
		Use: p.Name, Short: "Bound makes 2D platformers and shoot-'em-ups from Lua scripts, levels and art.",
		Example:       "  bound demo\n  bound new mygame && bound run mygame",
		SilenceErrors: true, SilenceUsage: true,
	}
	if p.Extend != nil {
		root = p.runCommand()
		root.Use, root.Args, root.SilenceErrors, root.SilenceUsage = p.Name, cobra.NoArgs, true, true
	} else {
		root.AddCommand(p.demoCommand(), p.newCommand())
	}
	root.AddCommand(p.runCommand(), p.simCommand(), p.shotCommand(), p.checkCommand(), p.testCommand(), p.importCommand(), p.patternCommand(), p.docsCommand())
	if p.Edit != nil {
		root.AddCommand(p.editCommand())
	}
	root.SetOut(p.Stdout)
	root.SetErr(p.Stderr)
	return root
}

func (p *Program) warn(err error) { fmt.Fprintln(p.Stderr, "warning:", err) }

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
