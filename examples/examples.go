// Package examples holds Bound's example games, and builds its demos into the command line.
package examples

import (
	"embed"
	"io/fs"

	"github.com/bound-engine/bound/internal/engine"
)

//go:embed spider shmup
var demos embed.FS

// Demos returns the games that `bound demo` plays. It is no part of the API.
func Demos(engine.Key) map[string]fs.FS {
	spider, _ := fs.Sub(demos, "spider") // the name is valid
	shmup, _ := fs.Sub(demos, "shmup")
	return map[string]fs.FS{"spider": spider, "shmup": shmup}
}
