package display

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"syscall"
	"time"
)

const startTimeout = 30 * time.Second

func startVirtual() (stop func(), err error) {
	nothing := func() {}
	program, err := exec.LookPath("Xvfb")
	if err != nil {
		return nothing, ErrNoXvfb
	}
	// Xvfb picks a free number, and writes it to this pipe once it is ready.
	reader, writer, err := os.Pipe()
	if err != nil {
		return nothing, fmt.Errorf("a virtual display cannot be started: %w", err)
	}
	defer func() { _ = reader.Close() }()
	var said bytes.Buffer
	server := exec.Command(program, "-displayfd", "3", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x720x24")
	server.ExtraFiles, server.Stderr, server.WaitDelay = []*os.File{writer}, &said, time.Second
	end, err := supervise(server)
	_ = writer.Close()
	if err != nil {
		return nothing, fmt.Errorf("a virtual display cannot be started: %w", err)
	}

	_ = reader.SetReadDeadline(time.Now().Add(startTimeout))
	number, err := bufio.NewReader(reader).ReadString('\n')
	if err == nil {
		err = os.Setenv("DISPLAY", ":"+strings.TrimSpace(number))
	}
	if err != nil {
		end()
		return nothing, fmt.Errorf("a virtual display did not start (%w); Xvfb said: %.500s", err, bytes.TrimSpace(said.Bytes()))
	}
	return sync.OnceFunc(func() {
		_ = os.Unsetenv("DISPLAY")
		end()
	}), nil
}

// supervise starts a server that cannot outlive this process, and returns a function that ends it.
func supervise(server *exec.Cmd) (end func(), err error) {
	server.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	started, ended := make(chan error), make(chan struct{})
	go func() {
		// The signal comes when the thread that forked ends, so keep that thread.
		runtime.LockOSThread()
		defer close(ended)
		err := server.Start()
		if started <- err; err == nil {
			_ = server.Wait()
		}
	}()
	return func() {
		_ = server.Process.Signal(syscall.SIGTERM)
		select {
		case <-ended:
		case <-time.After(3 * time.Second):
			_ = server.Process.Kill()
			<-ended
		}
	}, <-started
}
