package display

import (
	"errors"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func needXvfb(t *testing.T) {
	if _, err := exec.LookPath("Xvfb"); err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip("this test needs Xvfb, to make a display")
	}
	t.Setenv("DISPLAY", "")
}

func TestADisplayThatIsThereIsKept(t *testing.T) {
	t.Setenv("DISPLAY", ":4711")
	stop, err := Ensure()
	if stop(); err != nil || os.Getenv("DISPLAY") != ":4711" {
		t.Errorf("got %v and DISPLAY=%s", err, os.Getenv("DISPLAY"))
	}
}

func TestAMissingOrBrokenXvfbIsExplained(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("DISPLAY", "")
	t.Setenv("PATH", folder)
	if _, err := Ensure(); !errors.Is(err, ErrNoXvfb) {
		t.Errorf("with no Xvfb: %v", err)
	}
	if err := os.WriteFile(filepath.Join(folder, "Xvfb"), []byte("#!/bin/sh\necho no fonts >&2\nexit 1\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	stop, err := Ensure()
	if stop(); err == nil || !strings.Contains(err.Error(), "no fonts") || Available() {
		t.Errorf("with a broken Xvfb: %v", err)
	}
}

func TestAVirtualDisplayStartsAndStops(t *testing.T) {
	needXvfb(t)
	stop, err := Ensure()
	if err != nil {
		t.Fatal(err)
	}
	defer stop()
	connection, err := net.Dial("unix", "@/tmp/.X11-unix/X"+strings.TrimPrefix(os.Getenv("DISPLAY"), ":"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = connection.Close() }()
	stop()
	_ = connection.SetReadDeadline(time.Now().Add(10 * time.Second))
	if _, err := connection.Read(make([]byte, 1)); errors.Is(err, os.ErrDeadlineExceeded) || Available() {
		t.Errorf("the display is still there: %v", err)
	}
}
