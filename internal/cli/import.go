package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/convert"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
)

func (p *Program) importCommand() *cobra.Command {
	var output string
	command := &cobra.Command{
		Use: "import FILE -o DIR", Short: "Convert Tiled or LDtk levels to Bound's format", Args: cobra.ExactArgs(1),
		Long: "Converts a Tiled map or world, or an LDtk project, to DIR/levels, and copies what it uses to\nDIR/assets. It never replaces a file, and writes nothing unless it can write everything.",
		RunE: func(_ *cobra.Command, args []string) error {
			if output == "" {
				return usage("say which folder to write to, with -o")
			}
			return p.importLevels(args[0], output)
		},
	}
	command.Flags().StringVarP(&output, "output", "o", "", "the game's `folder`, or a new one")
	return command
}

func (p *Program) importLevels(name, output string) error {
	if info, err := os.Stat(name); err != nil {
		return unreadable(name, err)
	} else if info.IsDir() {
		return fault.At(name, 0, "this is a folder; name a .tmx, .tmj, .world or .ldtk file")
	}
	shown := p.showProgress("reading " + name)
	defer shown.end()
	target, root := destinationOf(output)
	settings, err := importSettings(name, root)
	if err != nil {
		return err
	}
	from, file := enclosing(name)
	g, err := game.Assemble(game.Setup{Files: os.DirFS(from), Warn: func(err error) { shown.say(func() { p.warn(err) }) }}, settings)
	if err != nil {
		return err
	}
	target.Progress = shown.set
	files, err := convert.Levels(g.Stage, file, target)
	if err != nil {
		return err
	}
	written, err := writeNew(root, files, shown.set)
	if shown.end(); err != nil {
		return err
	}
	levels := 0
	for _, file := range files {
		if fmt.Fprintln(p.Stdout, relativeToHere(filepath.Join(root, file.Path))); file.Level {
			levels++
		}
	}
	fmt.Fprintf(p.Stdout, "%s imported; %s written\n", plural(levels, "level"), plural(written, "file"))
	return nil
}

func relativeToHere(absolute string) string {
	here, _ := os.Getwd() // without it, the path stays absolute
	if relative, err := filepath.Rel(here, absolute); err == nil && filepath.IsLocal(relative) {
		return relative
	}
	return absolute
}

// destinationOf returns where in a game's folder an import goes, and that folder.
func destinationOf(output string) (convert.Target, string) {
	folder, _ := filepath.Abs(output)
	root, inGame := gameAbove(folder)
	if !inGame && filepath.Base(folder) == "levels" {
		root = filepath.Dir(folder)
	} else if !inGame {
		root = folder
	}
	inside, _ := filepath.Rel(root, folder)
	return convert.Target{Files: os.DirFS(root), Folder: filepath.ToSlash(inside)}, root
}

// importSettings returns those of the game that the levels go to, or else of the one that they are in.
func importSettings(name, root string) (*config.Config, error) {
	absolute, _ := filepath.Abs(name)
	if _, err := os.Stat(filepath.Join(root, "game.toml")); err != nil {
		if own, inGame := gameAbove(filepath.Dir(absolute)); inGame {
			root = own
		}
	}
	return config.Load(os.DirFS(root))
}

// writeNew writes the files that are not there yet, all or none, and returns how many that was.
func writeNew(root string, files []convert.File, progress func(string)) (int, error) {
	var made []string
	for i, file := range files {
		if file.Present {
			continue
		}
		progress(fmt.Sprintf("writing file %d of %d", i+1, len(files)))
		name := filepath.Join(root, file.Path)
		if err := create(name, file.Data); err != nil {
			for _, name := range slices.Backward(made) {
				err = errors.Join(err, os.Remove(name))
			}
			return 0, fmt.Errorf("%s cannot be written, so nothing was imported: %w", name, err)
		}
		made = append(made, name)
	}
	return len(made), nil
}

// create writes a new file whole or not at all, and fails rather than replace one.
func create(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return err
	}
	draft, err := os.CreateTemp(filepath.Dir(name), ".import-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }()
	_, err = draft.Write(data)
	if err = errors.Join(err, draft.Close(), os.Chmod(draft.Name(), 0o644)); err != nil {
		return err
	}
	if err = os.Link(draft.Name(), name); err == nil || errors.Is(err, fs.ErrExist) {
		return err
	}
	// Some disks have no links.
	if _, err := os.Lstat(name); err == nil {
		return fs.ErrExist
	}
	return os.Rename(draft.Name(), name)
}

// progress says once a second what a command is doing, so a quick one says nothing.
type progress struct {
	mutex sync.Mutex
	doing string
	end   func()
}

func (p *Program) showProgress(doing string) *progress {
	shown, stop, stopped := &progress{doing: doing}, make(chan struct{}), make(chan struct{})
	shown.end = sync.OnceFunc(func() {
		close(stop)
		<-stopped
	})
	go func() {
		defer close(stopped)
		for seconds := 1; ; seconds++ {
			select {
			case <-stop:
				return
			case <-time.After(time.Second):
				shown.say(func() { fmt.Fprintf(p.Stderr, "%3d s  %s\n", seconds, shown.doing) })
			}
		}
	}()
	return shown
}

func (p *progress) say(line func()) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	line()
}

func (p *progress) set(doing string) { p.say(func() { p.doing = doing }) }
