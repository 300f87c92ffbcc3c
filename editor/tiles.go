package editor

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

const paletteWidth = leftWidth - 16

// material is a kind of cell in a layer of terrain or of values.
type material struct {
	cell       levels.Cell
	label, tip string
	icon       ui.Icon
	tint       ui.Color
}

func (e *editor) materials() (all []material) {
	const block = "f 1 1 15 1 15 15 1 15"
	for _, meaning := range e.layer.Legend {
		all = append(all, material{meaning.Value, meaning.Name, string(meaning.Collision), block, ui.Of(meaning.Color) | 0xff})
	}
	return ui.If(e.layer.Kind != levels.Terrain, all, []material{
		{document.Ground, "Ground", "Solid. Its edges and corners join up by themselves.", block, ui.Green},
		{document.SlopeUp, "Slope up", "A floor that rises to the right", "f 1 15 15 1 15 15", ui.Green},
		{document.SlopeDown, "Slope down", "A floor that falls to the right", "f 1 1 15 15 1 15", ui.Green},
		{document.Ledge, "Ledge", "Can be jumped through from below", "f 1 1 15 1 15 4 1 4", ui.Accent},
		{document.Ladder, "Ladder", "Can be climbed", "4 1 4 15;12 1 12 15;4 3 12 3;4 8 12 8;4 13 12 13", ui.Accent},
		{document.Spikes, "Spikes", "Hurts", "f 1 15 4.5 7 8 15;f 8 15 11.5 7 15 15", ui.Red},
	})
}

func (e *editor) terrainPalette() []ui.Node {
	var tiles []ui.Node
	for _, m := range e.materials() {
		stamp := ui.If(e.layer.Kind == levels.Terrain, document.TerrainStamp(m.cell), document.TileStamp(m.cell))
		tiles = append(tiles, e.tile("material/"+m.label, m.label, m.tip, slices.Equal(e.stamp().Cells, stamp.Cells) && !e.brush.slope,
			func(r image.Rectangle) { e.IconAt(m.icon, ui.Middle(r), 26, m.tint) }, func() { e.useStamp(stamp) }))
	}
	if e.layer.Kind == levels.Terrain {
		tiles = append(tiles, e.tile("material/Auto slope", "Auto slope", "Whichever slope leans on the ground beside it", e.brush.slope,
			func(r image.Rectangle) { e.IconAt("f 1 13 6 5 10 5 15 13", ui.Middle(r), 28, ui.Green) },
			func() { e.useStamp(document.TerrainStamp(document.SlopeUp)); e.brush.slope = true }))
	}
	return []ui.Node{e.Table(3, 4, tiles...)}
}

// tilePicture returns that of a tile, unflipped, or nil.
func (e *editor) tilePicture(set *levels.Tileset, id int) *ebiten.Image {
	if tile := set.Tile(id); tile != nil && tile.Image != "" {
		return e.image(tile.Image)
	}
	sheet := e.image(set.Image)
	if sheet == nil || set.Columns < 1 {
		return nil
	}
	box := image.Rect(0, 0, set.TileWidth, set.TileHeight).
		Add(image.Pt(set.Margin+id%set.Columns*(set.TileWidth+set.Spacing), set.Margin+id/set.Columns*(set.TileHeight+set.Spacing)))
	return ui.If(box.In(sheet.Bounds()), sheet.SubImage(box).(*ebiten.Image), nil)
}

// paintCell shows what a cell of the layer would hold.
func (e *editor) paintCell(cell levels.Cell, r image.Rectangle, opacity float64) {
	if e.layer.Kind != levels.Tiles {
		for _, m := range e.materials() {
			if m.cell == cell {
				e.IconAt(m.icon, ui.Middle(r), min(float64(r.Dx())/e.Density(), 128), m.tint.Fade(opacity))
			}
		}
	} else if set, id := e.level.Header.TilesetOf(cell); set != nil {
		e.paintTile(e.tilePicture(set, id), cell, r, opacity)
	}
}

func (e *editor) paintTile(picture *ebiten.Image, flips levels.Cell, r image.Rectangle, opacity float64) {
	if picture == nil {
		return
	}
	var options ebiten.DrawImageOptions
	size := ui.Vec(picture.Bounds().Size())
	options.GeoM.Scale(1/size.X, 1/size.Y)
	if options.GeoM.Translate(-0.5, -0.5); flips&levels.FlipDiagonal != 0 {
		options.GeoM.Scale(1, -1)
		options.GeoM.Rotate(math.Pi / 2)
	}
	options.GeoM.Scale(float64(r.Dx()*ui.If(flips&levels.FlipX != 0, -1, 1)), float64(r.Dy()*ui.If(flips&levels.FlipY != 0, -1, 1)))
	options.GeoM.Translate(ui.Middle(r).X, ui.Middle(r).Y)
	options.ColorScale.ScaleAlpha(float32(opacity))
	e.Target.DrawImage(picture, &options)
}

func (e *editor) tilesPalette() []ui.Node {
	sets := e.level.Header.Tilesets
	if len(sets) == 0 {
		return []ui.Node{e.Paragraph("A tile layer is painted from a tileset: an image cut into squares.", paletteWidth, ui.Faint), e.button("Add a tileset…", "Add a tileset", ui.Primary)}
	}
	e.palette.tileset = min(e.palette.tileset, len(sets)-1)
	set := &sets[e.palette.tileset]
	choice := e.Choice("tileset", set.Name, func() (items []ui.Item) {
		for i := range sets {
			items = append(items, ui.Item{Label: sets[i].Name, Checked: i == e.palette.tileset, Run: func() { e.palette.tileset = i }})
		}
		return items
	})
	large := e.Tool("tileset/large", ui.IconSearch, "Show it larger", func() {
		width, height := e.Size()
		e.Popup(image.Rectangle{}, func() ui.Node { return e.Scroll("tiles/large", height*0.75, e.tileSheet(set, width*0.7, e.Close)) })
	})
	return append([]ui.Node{e.Row(2, ui.Grow(choice.Wide(40)), large, e.button("Add a tileset…", "", ui.Flat)), e.Row(0, e.tileSheet(set, paletteWidth, func() {}))}, e.tileCollision()...)
}

// tileSheet shows a tileset, from which a drag takes a stamp.
func (e *editor) tileSheet(set *levels.Tileset, width float64, taken func()) ui.Node {
	laid := *set
	laid.Columns = ui.If(set.Columns > 0, set.Columns, 5)
	grid := image.Rect(0, 0, laid.Columns, (set.Count+laid.Columns-1)/laid.Columns)
	side := max(min(e.Px(width)/laid.Columns, e.Px(48)), 1)
	c := e.Control("tiles", float64(side*grid.Dx())/e.Density(), float64(side*max(grid.Dy(), 1))/e.Density())
	cellAt := func(p image.Point) image.Point {
		p = p.Sub(c.Rect().Min).Div(side)
		return image.Pt(max(min(p.X, grid.Dx()-1), 0), max(min(p.Y, grid.Dy()-1), 0))
	}
	c.Press = func(press ui.Press) *ui.Drag {
		return &ui.Drag{Passive: true, Done: func(bool) { taken() }, Move: func(at image.Point) {
			e.useStamp(document.PaletteStamp(&laid, document.Span(cellAt(press.At), cellAt(at))))
		}}
	}
	c.Paint = func(r image.Rectangle, _ bool) {
		e.Fill(r, ui.Well)
		var chosen image.Rectangle
		box := func(id int) image.Rectangle {
			return image.Rect(0, 0, side, side).Add(r.Min).Add(image.Pt(id%laid.Columns, id/laid.Columns).Mul(side))
		}
		for id := range set.Count {
			if box(id).Overlaps(e.Target.Bounds()) {
				e.paintTile(e.tilePicture(set, id), 0, box(id), 1)
			}
		}
		for _, cell := range e.stamp().Cells {
			if id := cell.Tile() - set.First; id >= 0 && id < set.Count {
				chosen = chosen.Union(box(id))
			}
		}
		e.paintBand(chosen)
	}
	return c
}

// changeTiles edits every tile of the stamp, as one step.
func (e *editor) changeTiles(change func(*levels.Tile)) {
	if !e.level.Dragging() {
		e.level.Begin("Set collision")
		defer e.level.End()
	}
	for _, cell := range e.stamp().Cells {
		if tile := e.level.Tile(cell); cell != 0 {
			change(&tile)
			e.try(e.level.SetTile(cell, tile))
		}
	}
}

func (e *editor) tileCollision() []ui.Node {
	cell := append(slices.Clone(e.stamp().Cells), 0)[0]
	set, id := e.level.Header.TilesetOf(cell)
	if set == nil {
		return nil
	}
	tile, size := e.level.Tile(cell), set.Size(id)
	var shapes []ui.Node
	for i, corners := range [][]geom.Vec{
		{{}, {X: 1}, {X: 1, Y: 1}, {Y: 1}}, {{Y: 1}, {X: 1}, {X: 1, Y: 1}}, {{}, {X: 1, Y: 1}, {Y: 1}},
		{{Y: 0.5}, {X: 1, Y: 0.5}, {X: 1, Y: 1}, {Y: 1}}, {{Y: 1}, {X: 1, Y: 0.5}, {X: 1, Y: 1}}, {{Y: 0.5}, {X: 1, Y: 1}, {Y: 1}},
		{{}, {X: 1}, {X: 1, Y: 0.5}, {Y: 0.5}}, {{Y: 0.5}, {X: 1}, {X: 1, Y: 1}, {Y: 1}}, {{}, {X: 1, Y: 0.5}, {X: 1, Y: 1}, {Y: 1}},
	} {
		icon, outline := "f", []geom.Vec{}
		for _, p := range corners {
			icon, outline = fmt.Sprint(icon, " ", 2+12*p.X, " ", 2+12*p.Y), append(outline, geom.V(p.X*size.X, p.Y*size.Y))
		}
		shape := e.Button(fmt.Sprint("shape/", i), ui.Icon(icon), "", ui.Solid, func() {
			e.changeTiles(func(t *levels.Tile) { t.Outlines = ui.If(i == 0, nil, [][]geom.Vec{outline}) })
		})
		shape.Height = 30
		shapes = append(shapes, shape.Tipped("Give the chosen tiles this shape"))
	}
	return []ui.Node{
		e.Heading("Collision of the chosen tiles"),
		e.collisionMenu("tile.collision", tile.Collision, append([]levels.Collision{levels.Inherit}, ownCollisions()...), "As its layer", func(c levels.Collision) {
			e.changeTiles(func(t *levels.Tile) { t.Collision = c })
		}),
		e.Row(6, e.outlineEditor(e.tilePicture(set, id), size, tile), ui.Grow(e.Table(3, 3, shapes...))),
	}
}

func ownCollisions() []levels.Collision {
	return slices.DeleteFunc(document.Collisions(), func(c levels.Collision) bool { return c == levels.Inherit })
}

// outlineEditor shows a tile with its first outline, whose corners can be dragged, added and removed.
func (e *editor) outlineEditor(picture *ebiten.Image, size geom.Vec, tile levels.Tile) ui.Node {
	outlines := ui.If(len(tile.Outlines) > 0, tile.Outlines, [][]geom.Vec{{{}, {X: size.X}, size, {Y: size.Y}}})
	points := outlines[0]
	c := e.Control("tile/outline", 96, 96).Tipped("Drag a corner. Click an edge to add one, and right-click one to remove it.")
	area := func() image.Rectangle { return c.Rect().Inset(e.Px(8)) }
	place := func(p geom.Vec) geom.Vec {
		return ui.Vec(area().Min).Add(geom.V(p.X/size.X*float64(area().Dx()), p.Y/size.Y*float64(area().Dy())))
	}
	write := func(parts ...[]geom.Vec) {
		e.changeTiles(func(t *levels.Tile) { t.Outlines = append([][]geom.Vec{slices.Concat(parts...)}, outlines[1:]...) })
	}
	c.AnyButton, c.Press = true, func(press ui.Press) *ui.Drag {
		from := func(p geom.Vec) float64 { return place(p).Sub(ui.Vec(press.At)).Length() }
		at := slices.IndexFunc(points, func(p geom.Vec) bool { return from(p) < float64(e.Px(9)) })
		rest := at + 1
		if press.Button != ebiten.MouseButtonLeft {
			if at >= 0 && len(points) > 3 {
				write(points[:at], points[rest:])
			}
			return nil
		}
		for i, least := 0, float64(e.Px(4)); i < len(points) && (rest == 0 || rest == at); i++ {
			a, b := points[i], points[(i+1)%len(points)]
			if detour := from(a) + from(b) - place(a).Sub(place(b)).Length(); detour < least {
				at, rest, least = i+1, i+1, detour
			}
		}
		return ui.If(at < 0, nil, &ui.Drag{Move: func(to image.Point) {
			share := ui.Vec(to.Sub(area().Min)).Scale(1 / float64(area().Dx()))
			write(points[:at], []geom.Vec{document.Snap(geom.V(geom.Clamp(share.X, 0, 1)*size.X, geom.Clamp(share.Y, 0, 1)*size.Y), 1)}, points[rest:])
		}})
	}
	c.Paint = func(r image.Rectangle, _ bool) {
		e.Round(r, ui.Well)
		e.paintTile(picture, 0, area(), 0.8)
		for _, outline := range outlines {
			for i, p := range outline {
				e.Line(1.5, ui.Accent, place(p), place(outline[(i+1)%len(outline)]))
			}
		}
		for _, p := range points {
			e.Dot(place(p), 4, ui.Accent)
		}
	}
	return c
}

func (e *editor) askTileset() {
	file, width, height, border, spacing := "", e.gridStep(), e.gridStep(), 0.0, 0.0
	set := func(name string) { file = strings.TrimSpace(name) }
	e.Dialog("Add a tileset", "Choose one of the game's images, or type the path of any other, which is copied into assets.", func() ui.Node {
		choose := e.Tool("ask/images", ui.IconDown, "The game's images", nil)
		choose.Click = func() { e.Menu(choose.Rect(), form.Options(e.names("image"), file, strings.Clone, set)) }
		sample := e.Control("", 40, 140)
		sample.Paint = func(r image.Rectangle, _ bool) {
			e.Round(r, ui.Well)
			if picture := e.image(file); picture != nil {
				box := ui.Fit(picture.Bounds().Size(), r.Inset(e.Px(6)))
				e.Picture(picture, box, ui.White)
				scale := float64(box.Dx()) / float64(picture.Bounds().Dx())
				for i := range 4 {
					x, y := border+float64(i%2)*(width+spacing), border+float64(i/2)*(height+spacing)
					e.Frame(image.Rect(int(x*scale), int(y*scale), int((x+width)*scale), int((y+height)*scale)).Add(box.Min).Intersect(box), 1, ui.Accent)
				}
			}
		}
		return e.Column(6, e.line("Image", "", e.Row(2, ui.Grow(e.Field("ask/image", file, "assets/tiles.png", set)), choose)), sample,
			e.Table(2, 4, e.wholeField("Tile width", &width, 4096, "px"), e.wholeField("Tile height", &height, 4096, "px"),
				e.wholeField("Margin", &border, 4096, "px"), e.wholeField("Spacing", &spacing, 4096, "px")))
	}, ui.Answer{Label: "Cancel"}, ui.Answer{Label: "Add", Run: func() error {
		if file == "" {
			return errors.New("choose an image first")
		}
		return e.addTileset(file, document.Cut{Width: int(width), Height: int(height), Margin: int(border), Spacing: int(spacing)})
	}})
}

func (e *editor) addTileset(file string, cut document.Cut) error {
	e.level.Begin("Add tileset")
	defer e.level.End()
	index, err := e.level.AddTileset(file, cut)
	if err != nil {
		return err
	}
	if e.layer == nil || e.layer.Kind != levels.Tiles {
		e.addLayer(levels.Tiles)
	}
	e.palette.tileset, e.brush.stamps[levels.Tiles] = index, document.TileStamp(levels.Cell(e.level.Header.Tilesets[index].First))
	return nil
}
