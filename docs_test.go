package bound_test

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/templates"
	"github.com/bound-engine/bound/levels"
)

func pages(t *testing.T) map[string]string {
	names, _ := filepath.Glob("docs/*.md")
	texts := map[string]string{}
	for _, name := range append(names, "README.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts[name] = string(text)
	}
	return texts
}

// exercise checks a game, runs its tests, and plays it for ten seconds.
func exercise(files fs.FS) error {
	setup := game.Setup{Files: files}
	report := game.Check(setup)
	var problems []error
	for _, problem := range append(report.Problems, report.Warnings...) {
		problems = append(problems, problem)
	}
	game.Tests{Setup: setup}.Run(func(result game.Result) { problems = append(problems, result.Err) })
	g, err := game.Start(setup)
	for tick := 0; tick < 600 && err == nil; tick++ {
		var frame input.Frame
		if frame.Hold(1, input.Right); tick%40 > 20 {
			frame.Hold(1, input.Jump, input.Fire)
		}
		err = g.Tick(frame)
	}
	return errors.Join(append(problems, err)...)
}

func newGame(t *testing.T, template string) fstest.MapFS {
	written, err := templates.Files(template, "Sample", "")
	if err != nil {
		t.Fatal(err)
	}
	files := fstest.MapFS{}
	for name, data := range written {
		files[name] = &fstest.MapFile{Data: data}
	}
	return files
}

var (
	codeBlock = regexp.MustCompile("(?ms)^```([\\w-]+)( [\\w/.]+)?\n(.*?)^```")
	link      = regexp.MustCompile(`\]\(([^)#:]+)[^):]*\)`)
)

// A "lua" block is a whole main.lua. One marked "lua FILE" is added to that file of the page's own
// game, which starts as a new one, and so builds on the blocks above it.
func TestSamplesInTheDocsRun(t *testing.T) {
	for page, text := range pages(t) {
		growing := newGame(t, "platformer")
		for _, block := range codeBlock.FindAllStringSubmatchIndex(text, -1) {
			kind, code := text[block[2]:block[3]], text[block[6]:block[7]]
			one := fstest.MapFS{"main.lua": {Data: []byte(code)}, "game.toml": {Data: []byte(code)}}
			var err error
			switch {
			case block[4] >= 0:
				name := strings.TrimSpace(text[block[4]:block[5]])
				before, _ := growing.ReadFile(name)
				growing[name] = &fstest.MapFile{Data: append(before, "\n"+code...)}
				err = exercise(growing)
			case kind == "lua":
				delete(one, "game.toml")
				err = exercise(one)
			case kind == "toml":
				_, err = config.Load(one)
			case kind == "json" && strings.Contains(code, `"layers"`):
				_, err = levels.Parse("sample", code)
			case kind == "input":
				actions, _ := input.NewActions()
				_, err = input.Parse("sample", code, actions)
			case kind == "go":
				err = isAnExample(code)
			}
			if err != nil {
				t.Errorf("%s:%d: %v", page, strings.Count(text[:block[0]], "\n")+1, err)
			}
		}
	}
}

// isAnExample holds Go in the docs to the Example functions, which go test runs.
func isAnExample(code string) error {
	flat := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	root, _ := filepath.Glob("example*_test.go")
	below, _ := filepath.Glob("*/example*_test.go")
	for _, name := range append(root, below...) {
		if source, _ := os.ReadFile(name); strings.Contains(flat(string(source)), flat(code)) {
			return nil
		}
	}
	return fmt.Errorf("this Go is in no example*_test.go")
}

func TestLinksInTheDocsLeadSomewhere(t *testing.T) {
	for page, text := range pages(t) {
		for _, match := range link.FindAllStringSubmatch(codeBlock.ReplaceAllString(text, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

func TestExamplesAndTemplatesPlay(t *testing.T) {
	games := map[string]fs.FS{}
	mains, _ := filepath.Glob("examples/*/main.lua")
	for _, main := range mains {
		games[filepath.Dir(main)] = os.DirFS(filepath.Dir(main))
	}
	for _, name := range templates.Names() {
		if name != "go" { // the command line's tests build it
			games[name] = newGame(t, name)
		}
	}
	for name, files := range games {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if err := exercise(files); err != nil {
				t.Error(err)
			}
		})
	}
}
