package window

import (
	"errors"
	"fmt"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/internal/display"
)

// Offscreen runs a job that needs the GPU, in a window that is never shown. Inside Run or another
// Offscreen, it just runs the job.
//
// Ebitengine starts once in a process, from the main goroutine. So to take several shots, or to take
// any in a test, do it all in one Offscreen: see package windowtest.
func Offscreen(job func()) (err error) {
	if ebiten.Tick() > 0 {
		// Ebitengine has no way to ask whether it has ended, and panics when used after that.
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("drawing failed, as it does once the process's one window has closed: %v", cause)
			}
		}()
		job()
		return nil
	}
	if !display.Available() {
		return errors.New("there is no display to draw on; set DISPLAY, or run under xvfb-run")
	}
	ebiten.SetWindowVisible(false)
	ebiten.SetWindowSize(64, 64)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	if err := ebiten.RunGameWithOptions(errand(job), &ebiten.RunGameOptions{InitUnfocused: true, SkipTaskbar: true}); err != nil {
		return fmt.Errorf("graphics could not be started: %w", err)
	}
	return nil
}

// errand is a game that does one thing and ends.
type errand func()

func (job errand) Update() error {
	// From the second tick on, a nested Offscreen can tell that Ebitengine is running.
	if ebiten.Tick() == 0 {
		return nil
	}
	job()
	return ebiten.Termination
}

func (errand) Draw(*ebiten.Image) {}

func (errand) Layout(width, height int) (int, int) { return width, height }
