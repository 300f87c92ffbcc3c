package game

import (
	_ "embed"
	"fmt"
	"io"
	"path"
	"strings"
	"testing/fstest"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/scripting"
)

//go:embed preview.lua
var previewScript string

const (
	previewSettings = "version = 1\ntitle = \"Pattern\"\nresolution = [400, 400]\nbackground = \"#0c0e1a\"\n"
	previewCapacity = 50_000
)

// Preview is a pattern to be shown or traced by itself.
type Preview struct {
	File   string // a script or BulletML
	Name   string // one of the script's patterns; by default its last
	InGame bool   // the file has a game, whose bullets it may use
	Rank   float64
	Rand   func() float64 // if set, stands for $rand
}

// Setup returns a game that shows the pattern, in place of the one that some files hold.
func (p Preview) Setup(setup Setup) Setup {
	setup.preview = &p
	return setup
}

// Trace reports the pattern's shots as bullets.Book.Trace does.
func (p Preview) Trace(setup Setup, ticks int, report func(tick int, direction, speed float64)) error {
	g, name, err := p.load(setup)
	if err != nil {
		return err
	}
	return g.Stage.Library.Bullets.Trace(name, ticks, report)
}

// load returns an empty game that knows the pattern, and the pattern's name.
func (p *Preview) load(setup Setup) (g *Game, name string, err error) {
	settings, _ := config.Load(fstest.MapFS{"game.toml": {Data: []byte(previewSettings)}}) // it is ours
	if g, err = Assemble(setup, settings); err != nil {
		return nil, "", err
	}
	book := g.Stage.Library.Bullets
	if p.InGame {
		// The game's own run is thrown away, so that only its bullets and patterns are left.
		if err := borrowBullets(setup, book); err != nil && p.isScript() {
			return nil, "", err
		}
	}
	if name = p.File; p.isScript() {
		if name, err = p.findInScript(g); err != nil {
			return nil, "", err
		}
	}
	book.Rank, book.Rand = p.Rank, p.Rand
	book.Widen(bullets.EnemyShot, previewCapacity)
	if _, err = book.Pattern(name); err != nil {
		return nil, "", fault.Locate(err, p.File, 0)
	}
	return g, name, nil
}

func (p *Preview) isScript() bool { return strings.EqualFold(path.Ext(p.File), ".lua") }

func (p *Preview) findInScript(g *Game) (name string, err error) {
	book := g.Stage.Library.Bullets
	if borrowed := p.InGame && p.File == scripting.MainFile; !borrowed && book.LastFrom(p.File) == "" {
		if err := g.Script.Run(p.File); err != nil {
			return "", err
		}
	}
	if name = p.Name; name == "" {
		name = book.LastFrom(p.File)
	}
	if name == "" {
		return "", fault.At(p.File, 0, "the script defines no pattern; call bound.pattern in it")
	}
	return name, nil
}

// borrowBullets runs a game's main.lua, and copies what it defines into a book.
func borrowBullets(setup Setup, book *bullets.Book) error {
	setup.Output, setup.preview = io.Discard, nil
	settings, err := config.Load(setup.Files)
	if err != nil {
		return err
	}
	whole, err := Assemble(setup, settings)
	if err == nil {
		err = whole.runMain()
	}
	if err == nil {
		book.Adopt(whole.Stage.Library.Bullets)
	}
	return err
}

func (p *Preview) start(setup Setup) (*Game, error) {
	g, name, err := p.load(setup)
	if err != nil {
		return nil, err
	}
	if _, err := g.Script.Eval(fmt.Sprintf("(function(...) %s\nend)(%s)", previewScript, luaText(name))); err != nil {
		return nil, err
	}
	return g, g.start()
}

func luaText(text string) string {
	var out strings.Builder
	for _, b := range []byte(text) {
		fmt.Fprintf(&out, `\%03d`, b)
	}
	return `"` + out.String() + `"`
}

// reload starts the preview afresh in the same Game. After an error the old version runs on.
func (p *Preview) reload(g *Game, file string) (used bool, err error) {
	if file != p.File && !p.InGame {
		return g.Stage.Assets.ReloadImage(file)
	}
	p.Rank = g.Stage.Library.Bullets.Rank
	fresh, err := p.start(g.setup)
	if err == nil {
		*g = *fresh
	}
	return true, err
}
