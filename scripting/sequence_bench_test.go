package scripting_test

import (
	"fmt"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

func BenchmarkTickWithSleepingSequences(b *testing.B) {
	for _, count := range []int{0, 10_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			source := fmt.Sprintf(`for i = 1, %d do bound.sequence(function() bound.wait(1e9) end) end`, count)
			g, err := game.Start(game.Setup{Files: fstest.MapFS{"main.lua": {Data: []byte(source)}}})
			for err == nil && b.Loop() {
				err = g.Tick(input.Frame{})
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
