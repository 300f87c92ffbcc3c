package components

import (
	"embed"
	"io/fs"

	"github.com/bound-engine/bound/internal/engine"
)

//go:embed *.go
var source embed.FS

// Source returns this package's files, whose comments are the Lua reference. It is no part of the API.
func Source(engine.Key) fs.FS { return source }
