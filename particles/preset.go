package particles

import (
	"embed"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
)

//go:embed presets/*.json
var presets embed.FS

// Presets lists the built-in effects.
func Presets() []string {
	files, _ := presets.ReadDir("presets") // it is embedded
	names := make([]string, len(files))
	for i, file := range files {
		names[i] = strings.TrimSuffix(file.Name(), ".json")
	}
	return names
}

// Preset returns a new copy of a built-in effect.
func Preset(name string) (*Effect, error) {
	text, err := presets.ReadFile("presets/" + name + ".json")
	if err != nil {
		return nil, fault.Unknown("preset", name, Presets())
	}
	return Parse(name, string(text))
}
