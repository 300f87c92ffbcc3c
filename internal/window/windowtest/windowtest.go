// Package windowtest lets tests draw and read pixels.
package windowtest

import (
	"fmt"
	"os"
	"testing"

	"github.com/bound-engine/bound/internal/display"
	"github.com/bound-engine/bound/internal/window"
)

// Main is for TestMain. It runs the tests inside window.Offscreen, on a virtual display if need be,
// or plainly where there can be none, and returns their exit status.
func Main(m *testing.M) int {
	stop, err := display.Ensure()
	defer stop()
	if err != nil {
		return m.Run()
	}
	status := 1
	if err := window.Offscreen(func() { status = m.Run() }); err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	return status
}

// Need skips a test that has no display, or fails it when CI is "true".
func Need(t testing.TB) {
	t.Helper()
	if display.Available() {
		return
	}
	const reason = "this test needs a display or Xvfb; scripts/test installs one"
	if os.Getenv("CI") == "true" {
		t.Fatal(reason)
	}
	t.Skip(reason)
}
