// Package config reads game.toml: a game's title, screen, first level and bindings.
package config

import (
	"errors"
	"io/fs"
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

const (
	fileName      = "game.toml"
	formatVersion = 1
	minResolution = 16
	maxResolution = 8192
	mostProblems  = 50
)

// Config is a game's settings.
type Config struct {
	Title         string
	Width, Height int    // of the game's screen, in pixels
	Level         string // the first level; "" leaves it to the script
	LevelLine     int
	Scaling       string // "pixel" or "smooth"
	Fullscreen    bool
	Background    geom.Color    // opaque black by default
	Collision     levels.Naming // for the levels of other editors
	Actions       *input.Actions
	Bindings      [input.MaxPlayers][]Binding // player 1 is at index 0
}

// Load reads game.toml at the root of fsys, or returns the defaults when there is none. The error
// joins every problem found, each a *fault.Error.
func Load(fsys fs.FS) (*Config, error) {
	text, err := textfile.Read(fsys, fileName)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	document, err := parseTOML(text)
	if err != nil {
		return nil, err
	}
	if v, _ := document.Get("version"); v.Number > formatVersion {
		return nil, fault.At(fileName, v.Line, "the file has version %v, and this Bound reads up to version %d; update Bound", v, formatVersion)
	}

	r := reader{config: Config{Width: 320, Height: 180, Scaling: "pixel", Background: geom.Color{A: 255}}}
	for _, m := range document.Members {
		r.setting(m.Name, m.Value)
	}
	declared, _ := document.Get("actions")
	bindings, _ := document.Get("bindings")
	r.bindings(declared, bindings)
	if err := r.err(); err != nil {
		return nil, err
	}
	return &r.config, nil
}

type reader struct {
	config   Config
	problems []*fault.Error
}

func (r *reader) fail(at value.Value, format string, args ...any) {
	if len(r.problems) < mostProblems {
		r.problems = append(r.problems, fault.At(fileName, at.Line, format, args...))
	}
}

func (r *reader) err() error {
	slices.SortStableFunc(r.problems, func(a, b *fault.Error) int { return a.Line - b.Line })
	var all []error
	for _, problem := range r.problems {
		all = append(all, problem)
	}
	return errors.Join(all...)
}

func settingNames() []string {
	return []string{"version", "title", "resolution", "level", "scaling", "fullscreen", "background", "collision", "actions", "bindings"}
}

func (r *reader) setting(key string, v value.Value) {
	c := &r.config
	switch key {
	case "version":
		if v.Number != formatVersion {
			r.fail(v, "version must be the number %d, not %v", formatVersion, v)
		}
	case "title":
		c.Title, _ = r.text(key, v)
	case "level":
		c.Level, _ = r.text(key, v)
		c.LevelLine = v.Line
	case "collision":
		r.collision(v)
	case "resolution":
		r.resolution(v)
	case "scaling":
		choices := []string{"pixel", "smooth"}
		if c.Scaling = v.Text; !slices.Contains(choices, c.Scaling) {
			r.fail(v, "unknown scaling %v; %s", v, fault.Hint(v.Text, choices))
		}
	case "fullscreen":
		if c.Fullscreen = v.Bool; v.Kind != value.KindBool {
			r.fail(v, "fullscreen must be true or false, not %v", v)
		}
	case "background":
		if text, ok := r.text(key, v); ok {
			var err error
			if c.Background, err = geom.ParseColor(text); err != nil {
				r.fail(v, "background: %v", err)
			}
		}
	case "actions", "bindings":
	case "width", "height":
		r.fail(v, "unknown key %q; write the size of the screen as resolution = [320, 180]", key)
	default:
		r.fail(v, "%v", fault.Unknown("key", key, settingNames()))
	}
}

func (r *reader) text(key string, v value.Value) (string, bool) {
	if v.Kind != value.KindText {
		r.fail(v, "%s must be text in quotes, not %v", key, v)
	}
	return v.Text, v.Kind == value.KindText
}

func (r *reader) resolution(v value.Value) {
	if len(v.Items) != 2 {
		r.fail(v, "resolution must be a width and a height, as in [320, 180], not %v", v)
		return
	}
	for _, side := range v.Items {
		if n := side.Number; n != math.Trunc(n) || n < minResolution || n > maxResolution {
			r.fail(side, "a side of the resolution must be a whole number from %d to %d, not %v", minResolution, maxResolution, side)
		}
	}
	r.config.Width, r.config.Height = int(v.Items[0].Number), int(v.Items[1].Number)
}
