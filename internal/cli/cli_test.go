package cli_test

import (
	"fmt"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/bound-engine/bound/examples"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/internal/engine"
)

func program() *cli.Program {
	return &cli.Program{Name: "bound", Stdout: os.Stdout, Stderr: os.Stderr, Demos: examples.Demos(engine.Key{})}
}

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"bound": func() { os.Exit(program().Run(os.Args[1:])) }})
}

func TestCommands(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("XDG_CACHE_HOME", filepath.Join(env.WorkDir, "cache"))
			return nil
		},
		Condition: func(name string) (bool, error) {
			if name != "xvfb" {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			_, missing := exec.LookPath("Xvfb")
			return missing == nil && runtime.GOOS == "linux" || os.Getenv("CI") == "true", nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// status N COMMAND... wants one exit status.
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				got := 0
				if failure, failed := ts.Exec(args[1], args[2:]...).(*exec.ExitError); failed { //nolint:errorlint // it is not wrapped
					got = failure.ExitCode()
				}
				if strconv.Itoa(got) != args[0] {
					ts.Fatalf("exit status %d, want %s", got, args[0])
				}
			},
			// pixel FILE X Y COLOUR wants "#rrggbbaa" at a point.
			"pixel": func(ts *testscript.TestScript, _ bool, args []string) {
				picture, err := png.Decode(strings.NewReader(ts.ReadFile(args[0])))
				ts.Check(err)
				x, _ := strconv.Atoi(args[1])
				y, _ := strconv.Atoi(args[2])
				r, g, b, a := picture.At(x, y).RGBA()
				if got := fmt.Sprintf("#%02x%02x%02x%02x", r>>8, g>>8, b>>8, a>>8); got != args[3] {
					ts.Fatalf("the pixel is %s", got)
				}
			},
		},
	})
}

func TestGoTemplateBuildsAndUsesItsComponent(t *testing.T) {
	folder := filepath.Join(t.TempDir(), `a "quoted" game`)
	if runtime.GOOS == "windows" {
		folder = filepath.Join(t.TempDir(), "a game")
	}
	if status := program().Run([]string{"new", folder, "--template", "go"}); status != 0 {
		t.Fatalf("exit status %d", status)
	}
	for _, args := range [][]string{{"go", "build", "-buildvcs=false", "-o", "game.exe", "."}, {"./game.exe", "test"}, {"./game.exe", "check"}, {"./game.exe", "docs"}} {
		command := exec.Command(args[0], args[1:]...)
		command.Dir = folder
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", args, err, output)
		}
	}
	if text, _ := os.ReadFile(filepath.Join(folder, ".bound", "bound.lua")); !strings.Contains(string(text), "`height` is how far it goes each way") {
		t.Error("the annotations lack the game's own component")
	}
}
