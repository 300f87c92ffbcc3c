package sprites

import (
	"cmp"
	"errors"
	"fmt"
	"image"
)

// The limits of an Aseprite file.
const (
	maxLayers     = 4096
	maxGroupDepth = 32
	maxCels       = 1 << 19
	maxSliceKeys  = 1 << 18
	// maxUnpacked is in bytes, for its cels and tilesets together.
	maxUnpacked = 512 << 20
	// maxBlended is in pixels, counting each cel in each frame that shows it.
	maxBlended = 1 << 30
)

// The kinds of chunk that bear on the picture. The rest are for the editor.
const (
	chunkOldPalette    = 0x0004
	chunkSixBitPalette = 0x0011
	chunkLayer         = 0x2004
	chunkCel           = 0x2005
	chunkTags          = 0x2018
	chunkPalette       = 0x2019
	chunkSlice         = 0x2022
	chunkTileset       = 0x2023
)

// document is an Aseprite file taken apart, with its pixels still packed.
type document struct {
	File
	size         image.Point
	pixelBytes   int
	layerOpacity bool // layers have one
	groupsBlend  bool // a group is flattened by itself, then blended as a layer
	transparent  int  // the palette's index for nothing
	hasPalette   bool // of the kind that replaces the old ones

	layers     []*layer
	tilesets   map[int]*tileset
	frames     []aseFrame
	tags       []tag
	cels, keys int
}

type aseFrame struct {
	seconds float64
	palette *[256]pixel
	cels    map[int]*cel // by layer
}

type layer struct {
	name              string
	index, depth      int
	parent            *layer
	shown, background bool
	group, tilemap    bool
	mode              blendMode
	opacity, tileset  int
}

type cel struct {
	layer      *layer
	at         image.Point
	opacity, z int
	*grid      // shared by linked cels
}

// grid is rows of pixels, or of tiles.
type grid struct {
	size       image.Point
	itemBytes  int
	data       []byte
	compressed bool
	uses       int // by the frames that are still to be drawn

	tiles                               bool
	idMask, flipX, flipY, flipDiagonals uint32
}

type tileset struct {
	name      string
	tile      image.Point
	count     int
	zeroEmpty bool
	*grid     // nil when it is in another file
}

func decodeAseprite(data []byte) (*File, error) {
	d := &document{tilesets: map[int]*tileset{}}
	if err := d.read(&reader{rest: data}); err != nil {
		return nil, err
	}
	if err := d.flatten(); err != nil {
		return nil, err
	}
	for _, t := range d.tags {
		if err := d.addTag(t); err != nil {
			return nil, err
		}
	}
	file := d.File
	return file.finish(0)
}

func (d *document) read(r *reader) error {
	header := reader{rest: r.bytes(128)}
	if r.short {
		return errCutShort
	}
	header.skip(6)
	frames := header.word()
	d.size = image.Pt(header.word(), header.word())
	depth, flags, speed := header.word(), header.unsigned(4), header.word()
	header.skip(8)
	d.pixelBytes, d.layerOpacity, d.groupsBlend, d.transparent = depth/8, flags&1 != 0, flags&2 != 0, header.byte()
	header.skip(5)
	if wide, tall := header.byte(), header.byte(); wide != tall && wide*tall != 0 {
		d.warn("its pixel ratio of %d:%d is not applied; set the entity's scale_x or scale_y", wide, tall)
	}
	if depth != 8 && depth != 16 && depth != 32 {
		return fmt.Errorf("it has %d bits a pixel, where Aseprite writes 8, 16 or 32", depth)
	}
	if err := checkSize(d.size, frames); err != nil {
		return err
	}
	palette := new([256]pixel)
	for i := range frames {
		d.frames = append(d.frames, aseFrame{palette: palette, cels: map[int]*cel{}})
		body := reader{rest: r.bytes(r.count() - 4)}
		if r.short {
			return errCutShort
		}
		if err := d.readFrame(&body, speed); err != nil {
			return fmt.Errorf("frame %d: %w", i, err)
		}
		palette = d.frame().palette
	}
	return nil
}

// frame returns the one being read.
func (d *document) frame() *aseFrame { return &d.frames[len(d.frames)-1] }

func (d *document) readFrame(r *reader, speed int) error {
	mark, chunks := r.word(), r.word()
	d.frame().seconds = float64(cmp.Or(r.word(), speed)) / 1000
	r.skip(2)
	if chunks = cmp.Or(r.count(), chunks); mark != 0xf1fa || r.short {
		return errors.New("its header is damaged")
	}
	for range chunks {
		chunk := reader{rest: r.bytes(r.count() - 4)}
		kind := chunk.word()
		err := d.readChunk(kind, &chunk)
		if chunk.short {
			return fmt.Errorf("a chunk of type %#04x is damaged: it ends too soon", kind)
		} else if err != nil {
			return err
		}
	}
	return nil
}

func (d *document) readChunk(kind int, r *reader) error {
	switch kind {
	case chunkOldPalette, chunkSixBitPalette:
		d.readOldPalette(r, kind == chunkSixBitPalette)
	case chunkPalette:
		d.readPalette(r)
	case chunkLayer:
		return d.readLayer(r)
	case chunkCel:
		return d.readCel(r)
	case chunkTags:
		return d.readTags(r)
	case chunkSlice:
		return d.readSlice(r)
	case chunkTileset:
		return d.readTileset(r)
	}
	return nil
}

// ownPalette returns the frame's palette, once it is no longer that of the frames before.
func (d *document) ownPalette() *[256]pixel {
	if last := len(d.frames) - 1; last > 0 && d.frames[last].palette == d.frames[last-1].palette {
		d.frame().palette = new(*d.frame().palette)
	}
	return d.frame().palette
}

func (d *document) readPalette(r *reader) {
	r.skip(4)
	first, last, palette := r.count(), r.count(), d.ownPalette()
	r.skip(8)
	for i := first; i <= min(last, 255) && !r.short; i++ {
		named := r.word()&1 != 0
		if copy(palette[i][:], r.bytes(4)); named {
			r.text()
		}
	}
	d.hasPalette = true
}

func (d *document) readOldPalette(r *reader, sixBit bool) {
	if d.hasPalette {
		return
	}
	palette, index := d.ownPalette(), 0
	for packets := r.word(); packets > 0 && !r.short; packets-- {
		index += r.byte()
		for range cmp.Or(r.byte(), 256) {
			colour := pixel{3: 255}
			for i, channel := range r.bytes(3) {
				if colour[i] = channel; sixBit {
					colour[i] = channel<<2 | channel>>4
				}
			}
			if index++; index <= len(palette) {
				palette[index-1] = colour
			}
		}
	}
}

func (d *document) readLayer(r *reader) error {
	const visible, background, reference = 1, 8, 64
	flags, kind := r.word(), r.word()
	l := &layer{index: len(d.layers), depth: r.word(), group: kind == 1, tilemap: kind == 2, background: flags&background != 0}
	r.skip(4)
	l.mode, l.opacity = blendMode(r.word()), r.byte()
	r.skip(3)
	if l.name = r.text(); l.tilemap {
		l.tileset = r.count()
	}
	if l.background || l.group && !d.groupsBlend {
		l.mode, l.opacity = blendNormal, 255
	} else if !d.layerOpacity {
		l.opacity = 255
	}
	if l.index > 0 {
		for l.parent = d.layers[l.index-1]; l.parent != nil && l.parent.depth >= l.depth; {
			l.parent = l.parent.parent
		}
	}
	l.shown = flags&visible != 0 && flags&reference == 0 && (l.parent == nil || l.parent.shown)
	switch {
	case l.index >= maxLayers:
		return fmt.Errorf("it has over %d layers", maxLayers)
	case l.depth > maxGroupDepth:
		return fmt.Errorf("layer %q is inside over %d groups", l.name, maxGroupDepth)
	case l.parent != nil && !l.parent.group:
		return fmt.Errorf("layer %q is inside %q, which is not a group", l.name, l.parent.name)
	case kind > 2 && l.shown:
		d.warn("layer %q is left out: its type, %d, is newer than Bound", l.name, kind)
		l.shown = false
	case l.mode > blendDivide && l.shown:
		d.warn("layer %q is blended normally: its mode, %d, is newer than Bound", l.name, l.mode)
		l.mode = blendNormal
	}
	d.layers = append(d.layers, l)
	return nil
}

func (d *document) readCel(r *reader) error {
	const raw, linked, compressed, tilemap = 0, 1, 2, 3
	index := r.word()
	c := &cel{at: image.Pt(r.signed(), r.signed()), opacity: r.byte()}
	kind := r.word()
	c.z = r.signed()
	r.skip(5)
	if d.cels++; d.cels > maxCels {
		return fmt.Errorf("it has over %d cels", maxCels)
	} else if index >= len(d.layers) || d.layers[index].group {
		return fmt.Errorf("a cel is on layer %d, which is missing or a group", index)
	}
	if c.layer = d.layers[index]; !c.layer.shown {
		return nil
	}
	switch kind {
	case linked:
		from := r.word()
		if from >= len(d.frames) || d.frames[from].cels[index] == nil {
			return fmt.Errorf("the cel of layer %q is linked to frame %d, which is not an earlier one with a cel", c.layer.name, from)
		}
		c.grid = d.frames[from].cels[index].grid
	case raw, compressed:
		c.grid = &grid{size: image.Pt(r.word(), r.word()), itemBytes: d.pixelBytes, compressed: kind == compressed}
		c.data = r.rest
	case tilemap:
		c.grid = &grid{size: image.Pt(r.word(), r.word()), itemBytes: r.word() / 8, compressed: true, tiles: true}
		c.idMask, c.flipX, c.flipY, c.flipDiagonals = r.unsigned(4), r.unsigned(4), r.unsigned(4), r.unsigned(4)
		r.skip(10)
		if c.data = r.rest; c.itemBytes < 1 || c.itemBytes > 4 || !c.layer.tilemap {
			return fmt.Errorf("the tiles of layer %q are damaged", c.layer.name)
		}
	default:
		return fmt.Errorf("the cel of layer %q has type %d, which is newer than Bound", c.layer.name, kind)
	}
	d.frame().cels[index] = c
	return nil
}

func (d *document) readTags(r *reader) error {
	count := r.word()
	for r.skip(8); count > 0 && !r.short; count-- {
		t := tag{from: r.word(), to: r.word()}
		direction := r.byte()
		t.reverse, t.pingPong, t.repeats = direction == 1 || direction == 3, direction == 2 || direction == 3, r.word()
		r.skip(10)
		t.name = r.text()
		if d.tags = append(d.tags, t); len(d.tags) > MaxFrames {
			return fmt.Errorf("it has over %d tags", MaxFrames)
		}
	}
	return nil
}

func (d *document) readSlice(r *reader) error {
	const ninePatch, pivot = 1, 2
	count, flags := r.count(), r.unsigned(4)
	r.skip(4)
	slice := Slice{Name: r.text()}
	if d.keys += max(count, 1); d.keys > maxSliceKeys {
		return fmt.Errorf("its slices have over %d keys", maxSliceKeys)
	}
	for ; count > 0 && !r.short; count-- {
		key := Key{Frame: r.count(), HasPivot: flags&pivot != 0}
		key.Box.Min = image.Pt(r.long(), r.long())
		if key.Box.Max = key.Box.Min.Add(image.Pt(r.count(), r.count())); flags&ninePatch != 0 {
			r.skip(16)
		}
		if key.HasPivot {
			key.Pivot = image.Pt(r.long(), r.long())
		}
		slice.Keys = append(slice.Keys, key)
	}
	d.Slices = append(d.Slices, slice)
	return nil
}

func (d *document) readTileset(r *reader) error {
	const external, embedded, zeroEmpty = 1, 2, 4
	id, flags := r.count(), r.unsigned(4)
	set := &tileset{count: r.count(), tile: image.Pt(r.word(), r.word()), zeroEmpty: flags&zeroEmpty != 0}
	r.skip(16)
	if set.name = r.text(); flags&external != 0 {
		r.skip(8)
	}
	if area := int64(set.tile.X) * int64(set.tile.Y); area == 0 || area*int64(set.count) > MaxPixels || len(d.tilesets) >= maxLayers {
		return fmt.Errorf("tileset %q has %d tiles of %d by %d; the limit is %d tilesets, each from 1 to %d million pixels",
			set.name, set.count, set.tile.X, set.tile.Y, maxLayers, MaxPixels>>20)
	}
	if flags&embedded != 0 {
		set.grid = &grid{size: image.Pt(set.tile.X, set.tile.Y*set.count), itemBytes: d.pixelBytes, compressed: true, data: r.bytes(r.count())}
	}
	d.tilesets[id] = set
	return nil
}
