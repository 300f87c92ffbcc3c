package cli

import (
	"os"
	"runtime/debug"
)

// softMemoryLimit is above all that scripts may hold. Without it, garbage could double that.
const softMemoryLimit = 768 << 20

// LimitMemory has the collector work harder as the process nears 1 GB, unless GOMEMLIMIT is set.
func LimitMemory() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(softMemoryLimit)
	}
}
