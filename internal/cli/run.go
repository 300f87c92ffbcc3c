package cli

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/display"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/play"
	"github.com/bound-engine/bound/internal/window"
)

const defaultDemo = "spider"

func (f *runFlags) addWindowed(command *cobra.Command) {
	f.add(command)
	command.Flags().StringVar(&f.record, "record", "", "write the run to this `file`, as a replay with checkpoints")
	command.Flags().StringVar(&f.input, "replay", "", "play this replay or input `file`, then hand over the controls")
}

func (p *Program) runCommand() *cobra.Command {
	var flags runFlags
	command := &cobra.Command{
		Use: "run [GAME]", Short: "Play a game, reloading its files as they change", Args: cobra.MaximumNArgs(1),
		Long: "Plays a game, reloading its files as they change. F3 shows colliders and timings, ` opens the\nLua console, F5 starts afresh and F11 fills the screen.",
		RunE: func(_ *cobra.Command, args []string) error {
			src, err := p.open(args)
			if err != nil {
				return err
			}
			return p.play(src, &flags)
		},
	}
	flags.addWindowed(command)
	return command
}

func (p *Program) demoCommand() *cobra.Command {
	var flags runFlags
	names := slices.Sorted(maps.Keys(p.Demos))
	command := &cobra.Command{
		Use: "demo [NAME]", Short: "Play a built-in game", Args: cobra.MaximumNArgs(1), ValidArgs: names,
		RunE: func(_ *cobra.Command, args []string) error {
			name := append(args, defaultDemo)[0]
			if p.Demos[name] == nil {
				return usageError{fault.Unknown("demo", name, names)}
			}
			return p.play(source{Setup: game.Setup{Files: p.Demos[name], Output: p.Stdout}, name: name}, &flags)
		},
	}
	flags.addWindowed(command)
	return command
}

func (p *Program) play(src source, flags *runFlags) error {
	if flags.input == "" {
		src.Seed = uint64(rand.Uint32())
	}
	replay, err := flags.apply(&src)
	if err != nil {
		return err
	}
	if !display.Available() {
		return fmt.Errorf("there is no display to open a window on; `%[1]s sim`, `%[1]s shot` and `%[1]s test` work without one", p.Name)
	}
	session := play.Start(play.Options{
		Setup: src.Setup, Folder: src.folder, Replay: replay, Checkpoints: flags.record != "", Errors: p.Stderr, Crashed: src.keepCrash,
	})
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-interrupts
		signal.Stop(interrupts) // a second one ends the process at once
		session.Stop()
	}()
	crashed := true
	defer func() {
		if crashed && session.Stage() != nil {
			fmt.Fprintln(p.Stderr, src.keepCrash(session.Replay()))
		}
	}()
	err = window.Run(session, window.Options{Tools: true})
	crashed = err != nil
	if flags.record != "" && session.Stage() != nil {
		err = errors.Join(err, save(flags.record, session.Replay()))
	}
	if closing := session.Close(); err == nil {
		err = closing
	}
	return err
}
