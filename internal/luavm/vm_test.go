package luavm_test

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	lua "github.com/yuin/gopher-lua"
)

// game is a VM over files in memory, with wait(), which suspends, and call(f), which goes through Go.
type game struct {
	*luavm.VM
	t      testing.TB
	files  map[string]string
	output strings.Builder
}

func newGame(t testing.TB) *game {
	t.Helper()
	g := &game{t: t, files: map[string]string{}}
	vm, err := luavm.New(luavm.Options{
		Print: &g.output,
		ReadFile: func(path string) (string, error) {
			if source, ok := g.files[path]; ok {
				return source, nil
			}
			return "", fs.ErrNotExist
		},
		Modules: func() []string { return slices.Collect(maps.Keys(g.files)) },
	})
	if err != nil {
		t.Fatal(err)
	}
	g.VM = vm
	vm.State().Register("wait", vm.Suspend)
	vm.State().Register("call", func(L *lua.LState) int {
		result, err := vm.Call(L.Get(1))
		if err != nil {
			luavm.Raise(L, err)
		}
		L.Push(result)
		return 1
	})
	return g
}

func (g *game) try(source string) error {
	g.files["main.lua"] = source
	g.Refill()
	return g.Run("main.lua")
}

func (g *game) run(source string) *game {
	g.t.Helper()
	if err := g.try(source); err != nil {
		g.t.Fatal(err)
	}
	return g
}

func (g *game) function(name string) *lua.LFunction {
	return g.State().GetGlobal(name).(*lua.LFunction)
}

func (g *game) call(name string, args ...lua.LValue) {
	if _, err := g.Call(g.function(name), args...); err != nil {
		g.t.Fatal(err)
	}
}

// printed checks and forgets the output so far, with spaces for tabs and "|" between lines.
func (g *game) printed(want string) {
	g.t.Helper()
	got := strings.NewReplacer("\t", " ", "\n", "|").Replace(strings.TrimSuffix(g.output.String(), "\n"))
	if g.output.Reset(); got != want {
		g.t.Errorf("printed %q, want %q", got, want)
	}
}

func (g *game) evaluates(line, want string) {
	g.t.Helper()
	got, err := g.Eval(line)
	if got = strings.ReplaceAll(got, "\t", " "); err != nil || got != want {
		g.t.Errorf("%s = %q, %v; want %q", line, got, err, want)
	}
}

func located(t testing.TB, err error) *fault.Error {
	t.Helper()
	problem, ok := errors.AsType[*fault.Error](err)
	if !ok {
		t.Fatalf("got %v, want a *fault.Error", err)
	}
	return problem
}

func TestSharedGamesPrintWhatLuaPrints(t *testing.T) {
	corpus := os.Getenv("BOUND_CORPUS")
	if corpus == "" {
		t.Skip("set BOUND_CORPUS to the corpus folder; the games are in the folder lua beside it")
	}
	games, _ := filepath.Glob(filepath.Join(corpus, "..", "lua", "*", "main.lua"))
	if len(games) == 0 {
		t.Fatalf("no games beside %s", corpus)
	}
	for _, main := range games {
		source, err := os.ReadFile(main)
		want, wantErr := os.ReadFile(filepath.Join(filepath.Dir(main), "expected.txt"))
		if err := errors.Join(err, wantErr); err != nil {
			t.Fatal(err)
		}
		if got := newGame(t).run(string(source)).output.String(); got != string(want) {
			t.Errorf("%s printed\n%s\nwant\n%s", main, got, want)
		}
	}
}
