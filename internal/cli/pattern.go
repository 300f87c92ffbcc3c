package cli

import (
	"bufio"
	"errors"
	"fmt"
	"math"
	"os"
	"path"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
)

type patternFlags struct {
	trace      bool
	ticks      int
	name       string
	rank, rand float64
}

func (p *Program) patternCommand() *cobra.Command {
	var flags patternFlags
	command := &cobra.Command{
		Use: "pattern FILE", Short: "Preview a bullet pattern, from Lua or BulletML", Args: cobra.ExactArgs(1),
		Long: "Previews a bullet pattern, reloading its file as it changes. With --trace it needs no display, and\n" +
			"prints the tick, direction and speed of each shot, in BulletML's units.",
		RunE: func(command *cobra.Command, args []string) error {
			switch {
			case !(flags.rank >= 0 && flags.rank <= 1):
				return usage("--rank must be from 0 to 1, not %v", flags.rank)
			case !(flags.rand >= 0 && flags.rand <= 1):
				return usage("--rand must be from 0 to 1, not %v", flags.rand)
			case flags.ticks < 0 || flags.ticks > 1e9:
				return usage("--ticks must be from 0 to 1000000000, not %d", flags.ticks)
			case !flags.trace && command.Flags().Changed("ticks"):
				return usage("--ticks is for --trace")
			}
			preview := game.Preview{Name: flags.name, Rank: flags.rank}
			if flags.trace || command.Flags().Changed("rand") {
				preview.Rand = func() float64 { return flags.rand }
			}
			src, err := p.openPattern(args[0], &preview)
			if err != nil {
				return err
			}
			if flags.trace {
				return p.trace(src, preview, flags.ticks)
			}
			src.Setup = preview.Setup(src.Setup)
			return p.play(src, &runFlags{command: &cobra.Command{}})
		},
	}
	set := command.Flags()
	set.BoolVar(&flags.trace, "trace", false, "print each shot, with no display")
	set.IntVar(&flags.ticks, "ticks", 300, "the `number` of ticks to trace")
	set.Float64Var(&flags.rank, "rank", 0.5, "the difficulty, a `number` from 0 to 1")
	set.Float64Var(&flags.rand, "rand", 0.5, "the `number` that $rand always is; a preview without this is random")
	set.StringVar(&flags.name, "name", "", "the `pattern` of a script; by default the last that it defines")
	return command
}

func (p *Program) openPattern(name string, preview *game.Preview) (src source, err error) {
	info, err := os.Stat(name)
	if err != nil {
		return src, unreadable(name, err)
	}
	if extension := strings.ToLower(path.Ext(name)); info.IsDir() || extension != ".lua" && extension != ".xml" {
		return src, fault.At(name, 0, "a pattern is a .lua script or a BulletML .xml file")
	}
	src = source{name: "pattern", Setup: game.Setup{Extend: p.Extend, Output: p.Stderr, Warn: p.warn}}
	src.folder, preview.File, preview.InGame = rootOf(name)
	src.Files, err = confined(src.folder)
	return src, err
}

func (p *Program) trace(src source, preview game.Preview, ticks int) error {
	output := bufio.NewWriter(p.Stdout)
	err := preview.Trace(src.Setup, ticks, func(tick int, direction, speed float64) {
		// Neither 360.00 nor -0.000 is printed.
		direction = math.Mod(math.Round(direction*1e6)/1e6, 360)
		if direction >= 359.995 {
			direction = 0
		}
		if math.Abs(speed) < 0.0005 {
			speed = 0
		}
		fmt.Fprintf(output, "%d %.2f %.3f\n", tick, direction, speed)
	})
	return errors.Join(err, output.Flush())
}
