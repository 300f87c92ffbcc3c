package sprites

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"errors"
	"fmt"
	"image"
	"io"
	"slices"
)

// flatten draws each frame's visible layers into one picture.
func (d *document) flatten() error {
	if err := d.measure(); err != nil {
		return err
	}
	p := painter{document: d, row: make([]byte, 4*d.size.X)}
	for i := range d.frames {
		p.aseFrame, p.inside = &d.frames[i], d.arrange(&d.frames[i])
		canvas := image.NewNRGBA(image.Rectangle{Max: d.size})
		if err := p.paintGroup(canvas, nil); err != nil {
			return fmt.Errorf("frame %d: %w", i, err)
		}
		d.addFrame(canvas, p.seconds)
	}
	return nil
}

// measure refuses a file that would take too much memory or time, before any of it is unpacked.
func (d *document) measure() error {
	var unpacked, blended int64
	use := func(g *grid) {
		if g.uses++; g.uses == 1 {
			unpacked += g.bytes()
		}
	}
	for i := range d.frames {
		for _, c := range d.frames[i].cels {
			use(c.grid)
			if set := d.tilesets[c.layer.tileset]; c.tiles && set != nil && set.grid != nil {
				use(set.grid)
			}
			box := d.covered(c)
			blended += int64(box.Dx() * box.Dy())
		}
		if d.groupsBlend {
			blended += int64(len(d.arrange(&d.frames[i]))) * int64(d.size.X*d.size.Y+256)
		}
		if unpacked > maxUnpacked {
			return fmt.Errorf("its visible layers unpack to over %d MB; crop or merge them", maxUnpacked>>20)
		} else if blended > maxBlended {
			return fmt.Errorf("its visible layers cover over %d million pixels in all frames; merge some", maxBlended>>20)
		}
	}
	return nil
}

// covered returns the part of the canvas that a cel lies on.
func (d *document) covered(c *cel) image.Rectangle {
	size := c.size
	if set := d.tilesets[c.layer.tileset]; c.tiles && set != nil {
		size = image.Pt(size.X*set.tile.X, size.Y*set.tile.Y)
	}
	return image.Rectangle{c.at, c.at.Add(size)}.Intersect(image.Rectangle{Max: d.size})
}

// arrange lists from back to front what each group holds in a frame, with nil for the top level. A
// group appears as a cel with no grid, and only where groups are blended by themselves.
func (d *document) arrange(frame *aseFrame) map[*layer][]*cel {
	inside := map[*layer][]*cel{}
	for _, c := range frame.cels {
		if !d.groupsBlend {
			inside[nil] = append(inside[nil], c)
			continue
		}
		for {
			group := c.layer.parent
			if inside[group] = append(inside[group], c); group == nil || len(inside[group]) > 1 {
				break
			}
			c = &cel{layer: group}
		}
	}
	for _, cels := range inside {
		slices.SortFunc(cels, func(a, b *cel) int { return cmp.Or(a.layer.index+a.z-b.layer.index-b.z, a.z-b.z) })
	}
	return inside
}

// painter draws one frame.
type painter struct {
	*document
	*aseFrame
	inside   map[*layer][]*cel
	row      []byte
	inflater io.ReadCloser
}

func (p *painter) paintGroup(canvas *image.NRGBA, group *layer) error {
	for _, c := range p.inside[group] {
		if c.grid != nil {
			if err := p.paintCel(canvas, c); err != nil {
				return fmt.Errorf("layer %q: %w", c.layer.name, err)
			}
			continue
		}
		own := image.NewNRGBA(canvas.Rect)
		if err := p.paintGroup(own, c.layer); err != nil {
			return err
		}
		blendPicture(canvas, own, image.Point{}, c.layer.mode, c.layer.opacity)
	}
	return nil
}

func (p *painter) paintCel(canvas *image.NRGBA, c *cel) error {
	set := p.tilesets[c.layer.tileset]
	if c.tiles {
		if set == nil {
			return fmt.Errorf("its tileset, number %d, is missing", c.layer.tileset)
		} else if set.grid == nil {
			return fmt.Errorf("its tileset %q is in another file; embed it in this one", set.name)
		} else if err := p.unpack(set.grid); err != nil {
			return fmt.Errorf("tileset %q: %w", set.name, err)
		}
	}
	if err := p.unpack(c.grid); err != nil {
		return err
	}
	box, opacity := p.covered(c), scale(c.opacity, c.layer.opacity)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		row, from := p.row[:4*box.Dx()], image.Pt(box.Min.X, y).Sub(c.at)
		if c.tiles {
			p.readTiles(row, c, set, from)
		} else {
			p.readPixels(row, c.data[(from.Y*c.size.X+from.X)*c.itemBytes:], c.layer)
		}
		blendRow(canvas.Pix[canvas.PixOffset(box.Min.X, y):], row, c.layer.mode, opacity)
	}
	if c.uses--; c.uses == 0 {
		c.data = nil
	}
	return nil
}

// readPixels fills a row from pixels in the file's colour mode.
func (p *painter) readPixels(row, data []byte, on *layer) {
	if p.pixelBytes == 4 {
		copy(row, data)
		return
	}
	for i := range len(row) / 4 {
		switch to := (*pixel)(row[4*i:]); {
		case p.pixelBytes == 2:
			*to = pixel{data[2*i], data[2*i], data[2*i], data[2*i+1]}
		case int(data[i]) == p.transparent && !on.background:
			*to = pixel{}
		default:
			*to = p.palette[data[i]]
		}
	}
}

// readTiles fills a row from a tilemap, starting at one of its pixels.
func (p *painter) readTiles(row []byte, c *cel, set *tileset, from image.Point) {
	clear(row)
	for i := range len(row) / 4 {
		x, y := from.X+i, from.Y
		cell := reader{rest: c.data[(y/set.tile.Y*c.size.X+x/set.tile.X)*c.itemBytes:]}
		tile := cell.unsigned(c.itemBytes)
		id := tile & c.idMask
		if x, y = x%set.tile.X, y%set.tile.Y; tile&c.flipX != 0 {
			x = set.tile.X - 1 - x
		}
		if tile&c.flipY != 0 {
			y = set.tile.Y - 1 - y
		}
		if tile&c.flipDiagonals != 0 {
			x, y = y, x
		}
		if id < uint32(set.count) && (id != 0 || !set.zeroEmpty) && x < set.tile.X && y < set.tile.Y {
			p.readPixels(row[4*i:][:4], set.data[((int(id)*set.tile.Y+y)*set.tile.X+x)*p.pixelBytes:], c.layer)
		}
	}
}

func (g *grid) bytes() int64 { return int64(g.size.X) * int64(g.size.Y) * int64(g.itemBytes) }

func (p *painter) unpack(g *grid) (err error) {
	const bestRatio = 1032 // of deflate
	if g.compressed && g.bytes() > 0 && g.bytes() <= bestRatio*int64(len(g.data)) {
		if p.inflater == nil {
			p.inflater, err = zlib.NewReader(bytes.NewReader(g.data))
		} else {
			err = p.inflater.(zlib.Resetter).Reset(bytes.NewReader(g.data), nil)
		}
		if g.data, g.compressed = make([]byte, g.bytes()), false; err == nil {
			_, err = io.ReadFull(p.inflater, g.data)
		}
	}
	if err != nil || int64(len(g.data)) < g.bytes() {
		return errors.New("its pixels are damaged")
	}
	return nil
}
