package foreign

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// Site is where a level's (0, 0) is in its world. Only levels of one storey meet.
type Site struct {
	Level  *levels.Level
	At     geom.Vec
	Storey int
}

// Link gives each level the others that it touches, if only at a corner.
func Link(sites []Site) {
	boxes := make([]geom.Rect, len(sites))
	for i, site := range sites {
		boxes[i] = site.Level.Bounds().Move(site.At)
	}
	for i, site := range sites {
		reach := boxes[i].Grow(0.5)
		for j := range sites {
			if other := &sites[j]; reach.Overlaps(boxes[j]) && i != j && site.Storey == other.Storey && len(site.Level.Neighbours) < limit.Neighbours {
				site.Level.Neighbours = append(site.Level.Neighbours, levels.Neighbour{Level: other.Level.Address, At: other.At.Sub(site.At)})
			}
		}
	}
}
