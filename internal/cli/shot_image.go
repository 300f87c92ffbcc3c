package cli

import (
	"fmt"
	"image"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/sprites"
)

// borrowImages gives a store the images that a game's scripts define, which its levels may name.
func (p *Program) borrowImages(store *assets.Store, folder string) {
	if files, err := confined(folder); err == nil {
		game.LendImages(game.Setup{Files: files, Extend: p.Extend}, store)
	}
}

// shootImage returns a frame of a picture or a sheet, or with a grid one cell of it. It needs no display.
func (p *Program) shootImage(store *assets.Store, file string, frame int, grid string) (image.Image, error) {
	read, _, err := store.ReadPictures(file)
	if err != nil {
		return nil, err
	}
	for _, warning := range read.Warnings {
		p.warn(warning)
	}
	if grid == "" {
		if frame < 0 || frame >= len(read.Pictures) {
			return nil, fault.Locate(sprites.NoFrame(frame, len(read.Pictures)), file, 0)
		}
		return read.Pictures[frame], nil
	}
	var cut sprites.Grid
	if _, err := fmt.Sscanf(grid+",0,0", "%dx%d,%d,%d", &cut.Width, &cut.Height, &cut.Spacing, &cut.Margin); err != nil ||
		min(cut.Width, cut.Height) < 1 || min(cut.Spacing, cut.Margin) < 0 || max(cut.Spacing, cut.Margin) > sprites.MaxSide {
		return nil, usage("--grid must be like 16x16, or 16x16,1,2 for a spacing of 1 and a margin of 2")
	}
	box, count := cut.Cell(read.Pictures[0].Rect.Size(), frame)
	if frame < 0 || frame >= count {
		return nil, fault.Locate(sprites.NoFrame(frame, count), file, 0)
	}
	return sprites.Cut(read.Pictures[0], box), nil
}
