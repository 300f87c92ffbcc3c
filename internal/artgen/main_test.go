package main

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"testing"
)

func TestCommittedPicturesMatchTheGenerator(t *testing.T) {
	for path, draw := range pictures() {
		t.Run(path, func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join("..", "..", path))
			if err != nil {
				t.Fatal(err)
			}
			committed, err := png.Decode(bytes.NewReader(data))
			if err != nil {
				t.Fatal(err)
			}
			drawn := draw()
			if committed.Bounds() != drawn.Rect {
				t.Fatalf("bounds are %v, want %v; run go run ./internal/artgen", committed.Bounds(), drawn.Rect)
			}
			// Processors that fuse multiply and add can tip a pixel over the edge of a shape.
			allowed := 2 + drawn.Rect.Dx()*drawn.Rect.Dy()/2000
			if n := differingPixels(committed, drawn); n > allowed {
				t.Errorf("%d pixels differ; run go run ./internal/artgen", n)
			}
		})
	}
}

func differingPixels(committed image.Image, drawn *canvas) int {
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= 1 }
	count := 0
	drawn.each(func(x, y int) {
		a, b := color.NRGBAModel.Convert(committed.At(x, y)).(color.NRGBA), drawn.NRGBAAt(x, y)
		if !near(a.R, b.R) || !near(a.G, b.G) || !near(a.B, b.B) || !near(a.A, b.A) {
			count++
		}
	})
	return count
}
