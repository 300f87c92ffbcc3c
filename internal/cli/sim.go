package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/play"
	"github.com/bound-engine/bound/internal/textfile"
)

// runFlags says how to start a game, and what input to give it.
type runFlags struct {
	command              *cobra.Command
	level, input, record string
	seed                 uint64
	ticks                int
}

func (f *runFlags) add(command *cobra.Command) {
	f.command = command
	command.Flags().StringVar(&f.level, "level", "", "start in this `level`, by name or path")
	command.Flags().Uint64Var(&f.seed, "seed", 0, "the `number` that seeds the random generator")
}

func (f *runFlags) addHeadless(command *cobra.Command) {
	f.add(command)
	command.Flags().IntVar(&f.ticks, "ticks", 0, "run this `number` of ticks, at 60 a second; by default, all of the input")
	command.Flags().StringVar(&f.input, "input", "", "play this input `file` or replay")
	command.Flags().StringVar(&f.input, "replay", "", "the same as --input, for a `file`")
}

// apply reads the input file, and then lets the flags overrule its header.
func (f *runFlags) apply(src *source) (*game.Replay, error) {
	if f.ticks < 0 {
		return nil, usage("--ticks must be 0 or more, not %d", f.ticks)
	}
	replay := &game.Replay{}
	if f.input != "" {
		data, err := readInput(f.input)
		if err == nil {
			replay, err = game.ReadReplay(f.input, data, &src.Setup)
		}
		if err != nil {
			return nil, err
		}
	}
	if f.command.Flags().Changed("seed") {
		src.Seed = f.seed
	}
	if !f.command.Flags().Changed("ticks") {
		f.ticks = replay.Length()
	}
	return replay, src.useLevel(f.level)
}

func readInput(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, unreadable(name, err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, textfile.MaxSize+1))
	if err != nil {
		return nil, unreadable(name, err)
	}
	return data, nil
}

// simulate runs a game with no display.
func (p *Program) simulate(args []string, flags *runFlags) (*game.Game, error) {
	src, err := p.open(args)
	if err != nil {
		return nil, err
	}
	replay, err := flags.apply(&src)
	if err != nil {
		return nil, err
	}
	output := bufio.NewWriter(p.Stdout)
	src.Output = output
	g, err := game.Start(src.Setup)
	if err != nil {
		return nil, errors.Join(err, output.Flush())
	}
	recorder := game.Record(g, flags.record != "")
	err = errors.Join(recorder.Play(replay, flags.ticks), output.Flush())
	if err != nil && recorder.Failed() {
		fmt.Fprintf(p.Stderr, "%s\nThat was in tick %d. %s\n", play.Describe(err), g.Stage.Ticks, src.keepCrash(recorder.Encode()))
		err = play.ErrFaulty
	}
	if flags.record != "" {
		if failure := save(flags.record, recorder.Encode()); failure != nil {
			return nil, failure
		}
	}
	return g, err
}

func (p *Program) simCommand() *cobra.Command {
	var flags runFlags
	command := &cobra.Command{
		Use: "sim GAME --ticks N", Short: "Run a game with no display", Args: cobra.MaximumNArgs(1),
		Long: "Runs a game with no display. Standard output has only what scripts print, and standard error\nends with a hash of the run.",
		RunE: func(command *cobra.Command, args []string) error {
			if len(args) == 0 && p.Files == nil {
				return usage("say which game to run, such as . for the one in this folder")
			}
			if !command.Flags().Changed("ticks") && flags.input == "" {
				return usage("say how long to run, with --ticks or --input")
			}
			g, err := p.simulate(args, &flags)
			if err == nil {
				fmt.Fprintf(p.Stderr, "hash %016x\n", g.Hash())
			}
			return err
		},
	}
	flags.addHeadless(command)
	command.Flags().StringVar(&flags.record, "record", "", "write the run to this `file`, as a replay with checkpoints")
	return command
}
