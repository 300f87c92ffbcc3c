//go:build !linux

package display

import "errors"

func startVirtual() (stop func(), err error) {
	return func() {}, errors.New("there is no display; start an X server, such as Xvfb, and set DISPLAY")
}
