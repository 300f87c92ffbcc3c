package particles

import (
	"embed"
	"io/fs"

	"github.com/bound-engine/bound/internal/engine"
)

//go:embed effect.go
var effectSource embed.FS

// Comments returns the file that declares an effect's fields, for the editor's tooltips. It is no part of the API.
func Comments(engine.Key) fs.FS { return effectSource }
