package bound_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound"
)

func TestAnImageFromGo(t *testing.T) {
	game := bound.New(fstest.MapFS{"main.lua": {Data: []byte(`bound.spawn({ sprite = { image = "ball" } })`)}})
	if _, err := game.Start(bound.Options{}); err == nil {
		t.Error("an image that was never defined was found")
	}
	game.AddImage("ball", `{"shape": "discs"}`)
	if _, err := game.Start(bound.Options{}); err != nil {
		t.Error(err)
	}
	game.AddImage("bad", `{"shape": "disks"}`)
	if _, err := game.Start(bound.Options{}); err == nil || !strings.Contains(err.Error(), `did you mean "discs"?`) {
		t.Errorf("got %v", err)
	}
}
