package luavm_test

import (
	"errors"
	"io/fs"
	"testing"
)

func TestRequire(t *testing.T) {
	g := newGame(t)
	g.files = map[string]string{
		"scripts/a/b.lua": `print("running", ...) return { 1 }`, "a/b.lua": `return { 2 }`,
		"c.lua": `return 3`, "scripts/c/init.lua": `return 4`, "d/init.lua": `return 5`, "empty.lua": ``,
	}
	g.run(`print(require("a.b")[1], require "a/b" == require "scripts.a.b", require "c", require "d", require "empty", require "math" == math)`)
	g.printed("running a.b|1 true 3 5 true true")
}

func TestRequireErrors(t *testing.T) {
	g := newGame(t)
	g.files = map[string]string{
		"scripts/enemies/bat.lua": ``, "a.lua": `require "b"`, "b.lua": "\nrequire 'a'", "typo.lua": "\nx = = 1", "fails.lua": "\nerror('no')",
	}
	for name, want := range map[string]string{
		"enemies.bta": `main.lua:1: module "enemies.bta" not found: there is no scripts/enemies/bta.lua or enemies/bta.lua; did you mean "enemies.bat"?`,
		"bat":         `main.lua:1: module "bat" not found: there is no scripts/bat.lua or bat.lua; did you mean "enemies.bat"?`,
		"a":           "b.lua:2: modules require each other in a circle: a.lua -> b.lua -> a.lua; move one require into the function that needs it",
		"typo":        "typo.lua:2: unexpected symbol near '='",
		"fails":       "fails.lua:2: no",
	} {
		for range 2 { // a failure is not remembered
			if err := g.try(`require "` + name + `"`); located(t, err).Error() != want {
				t.Errorf("got %v\nwant %s", err, want)
			}
		}
	}
	if err := g.Run("none.lua"); !errors.Is(err, fs.ErrNotExist) || located(t, err).File != "none.lua" {
		t.Error(err)
	}
}
