package render

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/particles"
)

const pageSide = 2048

// region is a part of a page of the atlas. Its box runs backward on an axis that is flipped.
type region struct {
	page *page
	box  geom.Rect
	// transposed swaps the picture's axes, after the flips of box.
	transposed bool
}

func (r region) size() geom.Vec { return r.box.Size() }

// part returns a piece of r, measured from its top left.
func (r region) part(x, y, width, height float64) region {
	return region{page: r.page, box: geom.R(r.box.Min.X+x, r.box.Min.Y+y, width, height)}
}

// atlas packs images together as they are first drawn, so that one draw call can use them all. They
// need no gaps, since no quad samples outside its region.
type atlas struct {
	store   *assets.Store
	version int
	pages   []*page
	images  map[string]region
	white   region
	skin    region // the built-in one
	wall    region // of lit scenes, once one has needed it

	pictures map[particles.Picture]*pictureSizes
	dots     map[glowDot]region
	beams    *beamPictures
}

type page struct {
	size    image.Point
	shelves []shelf
	waiting []upload
	texture *ebiten.Image

	packed           []packed
	related          int // how many of those have their relief
	relief, emission *ebiten.Image
	emits            blocks
	shows, passes    texelSet
}

// shelf is a row of images, filled from the left.
type shelf struct{ top, height, used int }

type upload struct {
	at     image.Point
	pixels *image.RGBA
}

// follow starts afresh, and reports so, when the store is another or one of its images has changed.
func (a *atlas) follow(store *assets.Store) bool {
	if a.store == store && a.version == store.Version {
		return false
	}
	for _, p := range a.pages {
		for _, texture := range [...]*ebiten.Image{p.texture, p.relief, p.emission} {
			if texture != nil {
				texture.Deallocate()
			}
		}
	}
	*a = atlas{store: store, version: store.Version, images: map[string]region{}}
	a.white = a.add(checks(3, color.White, color.White)).part(1, 1, 1, 1)
	a.skin = a.add(defaultSkin())
	a.skin.latest().cell = image.Pt(int(a.skin.size().X)/skinColumns, int(a.skin.size().Y)/skinRows)
	return true
}

// image returns where a file of the game is. One that cannot be read is loud rather than invisible.
func (a *atlas) image(path string) region {
	found, known := a.images[path]
	if !known {
		if picture, err := a.store.Image(path); err == nil {
			found = a.add(picture.Pixels)
			found.latest().path = path
		} else {
			found = a.add(checks(16, color.RGBA{255, 0, 255, 255}, color.Black))
		}
		a.images[path] = found
	}
	return found
}

func (a *atlas) add(pixels *image.RGBA) region {
	size := pixels.Rect.Size()
	for i := 0; ; i++ {
		if i == len(a.pages) {
			fresh := &page{size: image.Pt(pageSide, pageSide)}
			if max(size.X, size.Y) > pageSide {
				fresh.size = size
			}
			a.pages = append(a.pages, fresh)
		}
		p := a.pages[i]
		if at, fits := p.reserve(size); fits {
			p.waiting, p.packed = append(p.waiting, upload{at, pixels}), append(p.packed, packed{upload: upload{at, pixels}})
			return region{page: p, box: rect(image.Rectangle{at, at.Add(size)})}
		}
	}
}

// reserve takes room on the lowest shelf that fits, or on a new one rather than waste half of it.
func (p *page) reserve(size image.Point) (at image.Point, fits bool) {
	var best *shelf
	bottom := 0
	for i := range p.shelves {
		s := &p.shelves[i]
		if bottom = s.top + s.height; s.height >= size.Y && s.used+size.X <= p.size.X && (best == nil || s.height < best.height) {
			best = s
		}
	}
	if (best == nil || best.height > 2*size.Y) && bottom+size.Y <= p.size.Y && size.X <= p.size.X {
		p.shelves = append(p.shelves, shelf{top: bottom, height: size.Y})
		best = &p.shelves[len(p.shelves)-1]
	}
	if best == nil {
		return at, false
	}
	best.used += size.X
	return image.Pt(best.used-size.X, best.top), true
}

// uploaded returns the page on the GPU, with all that has been packed into it.
func (p *page) uploaded() *ebiten.Image {
	if p.texture == nil {
		p.texture = ebiten.NewImageWithOptions(image.Rectangle{Max: p.size}, &ebiten.NewImageOptions{Unmanaged: true})
	}
	for _, u := range p.waiting {
		p.texture.SubImage(u.pixels.Rect.Add(u.at)).(*ebiten.Image).WritePixels(u.pixels.Pix)
	}
	p.waiting = nil
	return p.texture
}

func checks(side int, even, odd color.Color) *image.RGBA {
	pixels := image.NewRGBA(image.Rect(0, 0, side, side))
	for y := range side {
		for x := range side {
			pixels.Set(x, y, [2]color.Color{even, odd}[(x/4+y/4)%2])
		}
	}
	return pixels
}
