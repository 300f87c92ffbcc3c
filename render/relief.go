package render

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/levels"
)

const (
	// roundness is how many pixels in from its outline a picture stops rising.
	roundness = 4
	// outlineSlope and shadingSlope are the heights, in pixels, of that rise and from black to white.
	outlineSlope, shadingSlope = 1.6, 2.5
	// heightSlope is the same for a height map.
	heightSlope = 4
)

// packed is a picture on a page, kept so that its relief can be made when a lit frame first needs it.
type packed struct {
	upload
	path string      // "" for a built-in one
	cell image.Point // the size of its frames or tiles, where known
}

// divide says how a picture is cut up, so that no frame's relief is shaped by the next. It counts only
// until the relief is made.
func (a *atlas) divide(path string, width, height int) {
	if p := a.images[path].page; p != nil && p.related < len(p.packed) {
		for i := range p.packed[p.related:] {
			if picture := &p.packed[p.related+i]; picture.path == path {
				picture.cell = image.Pt(width, height)
			}
		}
	}
}

func (r *Renderer) divideScenery(v *view, s *sheet) {
	switch source := s.layer.Source; {
	case source == nil:
	case source.Kind == levels.Terrain && source.Skin != "":
		size := r.atlas.images[source.Skin].size()
		r.atlas.divide(source.Skin, int(size.X)/skinColumns, int(size.Y)/skinRows)
	case source.Kind == levels.Tiles:
		for i := range v.scene.Source.Tilesets {
			if set := &v.scene.Source.Tilesets[i]; set.Margin == 0 {
				r.atlas.divide(set.Image, set.TileWidth+set.Spacing, set.TileHeight+set.Spacing)
			}
		}
	}
}

// latest returns the record of a region that has just been added.
func (r region) latest() *packed { return &r.page.packed[len(r.page.packed)-1] }

// relate brings a page's relief and emission up to date. They are laid out as its pictures are. Relief
// has a normal in red and green, height in blue, and the picture's alpha, whose lowest bit asks for a bevel.
func (p *page) relate(store *assets.Store) {
	for ; p.related < len(p.packed); p.related++ {
		picture := &p.packed[p.related]
		p.survey(picture.at, picture.pixels)
		var maps assets.Maps
		if picture.path != "" {
			maps, _ = store.Maps(picture.path) // `bound check` reports one that does not fit
		}
		p.write(&p.relief, picture.at, reliefOf(picture.pixels, picture.cell, maps))
		if maps.Emissive != nil {
			p.write(&p.emission, picture.at, maps.Emissive)
			p.markEmission(picture.at, maps.Emissive)
		}
	}
}

func (p *page) write(to **ebiten.Image, at image.Point, pixels *image.RGBA) {
	if *to == nil {
		*to = newBuffer(p.size)
	}
	(*to).SubImage(pixels.Rect.Add(at)).(*ebiten.Image).WritePixels(pixels.Pix)
}

// field is a number for each pixel of a picture that is cut into cells.
type field struct {
	values     []float32
	size, cell image.Point
}

func newField(pixels *image.RGBA, cell image.Point, of func(texel []byte) float32) field {
	size := pixels.Rect.Size()
	if cell.X <= 0 {
		cell.X = size.X
	}
	if cell.Y <= 0 {
		cell.Y = size.Y
	}
	f := field{make([]float32, size.X*size.Y), size, cell}
	for i := range f.values {
		f.values[i] = of(pixels.Pix[4*i : 4*i+4])
	}
	return f
}

// around returns the indices left of, right of, above and below a pixel. At its cell's edge they are its own.
func (f *field) around(x, y int) (left, right, up, down int) {
	i := y*f.size.X + x
	left, right, up, down = i, i, i, i
	column, row := x%f.cell.X, y%f.cell.Y
	if column > 0 {
		left--
	}
	if column+1 < f.cell.X && x+1 < f.size.X {
		right++
	}
	if row > 0 {
		up -= f.size.X
	}
	if row+1 < f.cell.Y && y+1 < f.size.Y {
		down += f.size.X
	}
	return left, right, up, down
}

// pillow rises from 0 outside a picture's outline to 1 well inside it.
func pillow(pixels *image.RGBA, cell image.Point) field {
	f := newField(pixels, cell, func(texel []byte) float32 { return roundness * float32(texel[3]/128) })
	v := f.values
	for y := range f.size.Y {
		for x := range f.size.X {
			left, _, up, _ := f.around(x, y)
			v[y*f.size.X+x] = min(v[y*f.size.X+x], v[left]+1, v[up]+1)
		}
	}
	for y := f.size.Y - 1; y >= 0; y-- {
		for x := f.size.X - 1; x >= 0; x-- {
			_, right, _, down := f.around(x, y)
			v[y*f.size.X+x] = min(v[y*f.size.X+x], v[right]+1, v[down]+1)
		}
	}
	for i, distance := range v {
		v[i] = 1 - (1-distance/roundness)*(1-distance/roundness)
	}
	return f
}

// brightness is below 0 where there is nothing.
func brightness(texel []byte) float32 {
	if texel[3] < 128 {
		return -1
	}
	return (0.299*float32(texel[0]) + 0.587*float32(texel[1]) + 0.114*float32(texel[2])) / float32(texel[3])
}

// fall returns how much a field drops to the right and downward, for each pixel.
func (f *field) fall(x, y int) (across, down float32) {
	left, right, up, below := f.around(x, y)
	own := f.values[y*f.size.X+x]
	at := func(i int) float32 {
		if f.values[i] < 0 {
			return own
		}
		return f.values[i]
	}
	return (at(left) - at(right)) / 2, (at(up) - at(below)) / 2
}

// reliefOf uses the maps that a picture has, and makes up for the rest from its outline and shading.
func reliefOf(pixels *image.RGBA, cell image.Point, maps assets.Maps) *image.RGBA {
	height, shading := pillow(pixels, cell), newField(pixels, cell, brightness)
	rise, grain, bevel := float32(outlineSlope), float32(shadingSlope), byte(1)
	if maps.Height != nil {
		height = newField(maps.Height, cell, func(texel []byte) float32 { return max(brightness(texel), 0) })
		rise, grain, bevel = heightSlope, 0, 0
	}
	relief := image.NewRGBA(pixels.Rect)
	for y := range height.size.Y {
		for x := range height.size.X {
			i := y*height.size.X + x
			hx, hy := height.fall(x, y)
			sx, sy := shading.fall(x, y)
			nx, ny := hx*rise+sx*grain, hy*rise+sy*grain
			scale := 127 / float32(math.Sqrt(float64(1+nx*nx+ny*ny)))
			texel := relief.Pix[4*i : 4*i+4]
			texel[0], texel[1], texel[2], texel[3] = byte(128.5+nx*scale), byte(128.5+ny*scale), byte(255*height.values[i]), bevel
			if maps.Normal != nil && maps.Normal.Pix[4*i+3] > 0 {
				given := maps.Normal.Pix[4*i : 4*i+4]
				// In a file, green is up.
				red, green := int(given[0])*255/int(given[3]), int(given[1])*255/int(given[3])
				texel[0], texel[1], texel[3] = byte(red), byte(min(256-green, 255)), 0
			}
			texel[3] |= pixels.Pix[4*i+3] &^ 1
		}
	}
	return relief
}
