package window_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/display"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/window"
)

// playVariable has the test binary open a window and play in it, since a process has only one.
const playVariable = "BOUND_TEST_PLAY"

func TestRealKeysReachTheGameAndTheConsole(t *testing.T) {
	for _, program := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(program); err != nil || runtime.GOOS != "linux" {
			if os.Getenv("CI") == "true" && runtime.GOOS == "linux" {
				t.Fatalf("this test needs %s", program)
			}
			t.Skipf("this test needs a display of its own: Linux with %s", program)
		}
	}
	limited, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	child := exec.CommandContext(limited, os.Args[0])
	// A display of its own, so that the keys go nowhere else.
	child.Env = append(os.Environ(), playVariable+"=1", "DISPLAY=")
	said, err := child.CombinedOutput()
	want := "jump\njump\ndash\neval z ~= 1\neval z ~= 2\neval halt\neval quit\n"
	if err != nil || !strings.HasSuffix(string(said), want) || strings.Count(string(said), "jump") != 2 {
		t.Errorf("the game ended with %v and said:\n%s\nwant:\n%s", err, said, want)
	}
}

// puppet prints what reaches it. It sends itself a step of its script every few frames, so that a slow
// machine changes nothing.
type puppet struct {
	stage   *stage.Stage
	script  []string
	frames  int
	problem *window.Problem
	log     []string
	err     error
	done    bool
}

func (p *puppet) Stage() *stage.Stage      { return p.stage }
func (p *puppet) Done() bool               { return p.done || p.err != nil }
func (p *puppet) Problem() *window.Problem { return p.problem }
func (p *puppet) Log() []string            { return p.log }

func (p *puppet) Poll() {
	time.Sleep(10 * time.Millisecond)
	if p.frames++; p.frames%6 != 0 {
		return
	}
	if len(p.script) == 0 {
		p.err = errors.New("the script ended before the game")
		return
	}
	// No frame runs meanwhile, so each tap is shorter than one.
	p.err, p.script = exec.Command("xdotool", strings.Fields(p.script[0])...).Run(), p.script[1:]
}

func (p *puppet) Tick(frame input.Frame) {
	if p.problem != nil && p.problem.Halted {
		p.err = errors.New("a halted game was ticked")
	}
	p.err = errors.Join(p.err, p.stage.Tick(frame))
	for action, name := range p.stage.Config.Actions.Names() {
		if p.stage.Input.Pressed(1, input.Action(action)) {
			fmt.Println(name)
		}
	}
}

func (p *puppet) Restart() { p.Eval("restart") }

func (p *puppet) Eval(line string) {
	fmt.Println("eval", line)
	p.log, p.done = append(p.log, line), line == "quit"
	if line == "halt" {
		p.problem = &window.Problem{Message: "stopped ☃", Halted: true}
	}
}

func play() int {
	stop, err := display.Ensure()
	defer stop()
	p := &puppet{script: []string{
		"search --class Bound windowfocus", "key space", "key F3", "key z", "key Shift_R", "key grave",
		"key z space asciitilde equal space 1", "key Return", "key Up", "key BackSpace", "key 2", "key Return",
		"type halt", "key Return", "type quit", "key Return",
	}}
	if err == nil {
		p.stage, err = start(`"layers": [{"kind": "terrain", "rows": ["-H^/", "####"]}]`)
	}
	if err == nil {
		err = window.Run(p, window.Options{Tools: true})
	}
	if err = errors.Join(err, p.err); err != nil {
		fmt.Println(err)
		return 1
	}
	return 0
}
