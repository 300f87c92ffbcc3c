// Package display finds a screen to draw on, or starts a virtual one. It does not import Ebitengine.
package display

import (
	"errors"
	"os"
	"runtime"
)

// ErrNoXvfb is Ensure's error when there is no display and nothing installed to make one.
var ErrNoXvfb = errors.New("there is no display, and no Xvfb to make a virtual one; " +
	"on Debian or Ubuntu, install it with: sudo apt-get install xvfb libgl1 libgl1-mesa-dri")

// Available reports whether there is a display to open a window on.
func Available() bool {
	switch runtime.GOOS {
	case "windows", "darwin", "js", "android", "ios":
		return true
	}
	// Ebitengine speaks only X11, so under Wayland too it needs DISPLAY.
	return os.Getenv("DISPLAY") != ""
}

// Ensure starts a private virtual display and sets DISPLAY to it, unless one is Available. Call stop
// when done with it; it also ends when this process does. Stop is never nil.
func Ensure() (stop func(), err error) {
	if Available() {
		return func() {}, nil
	}
	return startVirtual()
}
