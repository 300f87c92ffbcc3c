package levels_test

import (
	"testing"

	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

func TestLightingIsWrittenAnEffectALine(t *testing.T) {
	const text = `{
  "version": 1,
  "lighting": {
    "ambient": {"intensity": 0.7},
    "sun": {"angle": 112}
  },
  "layers": [
    {"name": "main", "kind": "entities", "entities": [
      {"prefab": "hero", "x": 1, "y": 2}
    ]}
  ]
}
`
	level, err := levels.Parse("a.json", text)
	if err != nil {
		t.Fatal(err)
	}
	if got := string(level.Encode(func(string) value.Value { return value.Value{} })); got != text {
		t.Errorf("got:\n%s", got)
	}
}
