package tiled

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
)

// addLook gives a tile object or a text object the components that show it as Tiled does.
func (im *importer) addLook(entity *levels.Entity, o instance, size geom.Vec) {
	if text := o.child("text"); text != nil {
		foreign.Put(&entity.Fallback, "text", im.textLook(text, size))
	}
	if o.set == nil {
		return
	}
	id := o.cell.Tile() - o.set.first
	frames := []levels.TileFrame{{ID: id}}
	if tile := o.set.Tile(id); tile != nil && tile.Frames != nil {
		frames = tile.Frames
	}
	if !im.spend(o, 2*len(frames)) {
		return
	}
	var pieces []gamepath.Piece
	var frameSize geom.Vec
	numbers, durations := value.List(), value.List()
	for i, frame := range frames {
		piece, drawn := o.set.pieceOf(frame.ID)
		if !drawn {
			im.Warn(o, "an object is not drawn, as tile %d of %.60q has no picture", frame.ID, o.set.Name)
			return
		}
		own := o.set.Size(frame.ID)
		if piece.Transpose = o.cell&levels.FlipDiagonal != 0; piece.Transpose {
			own = geom.V(own.Y, own.X)
		}
		pieces, frameSize = append(pieces, piece), geom.V(max(frameSize.X, own.X), max(frameSize.Y, own.Y))
		numbers.Items, durations.Items = append(numbers.Items, value.Number(float64(i))), append(durations.Items, value.Number(frame.Seconds))
	}
	var sprite value.Value
	foreign.Put(&sprite, "image", value.Text(gamepath.Name(pieces...)))
	if o.set.root.attribute("fillmode") == "preserve-aspect-fit" {
		fitted := frameSize.Scale(min(size.X/frameSize.X, size.Y/frameSize.Y))
		foreign.PutNumber(&sprite, "offset_y", float64((fitted.Y-size.Y)/2), 0)
		size = fitted
	}
	foreign.PutNumber(&sprite, "width", size.X, frameSize.X)
	foreign.PutNumber(&sprite, "height", size.Y, frameSize.Y)
	if len(frames) > 1 {
		foreign.PutNumber(&sprite, "frame_width", frameSize.X, 0)
		clip := value.Table(value.Member{Name: "frames", Value: numbers}, value.Member{Name: "durations", Value: durations})
		clips := value.Table(value.Member{Name: "idle", Value: clip})
		foreign.Put(&entity.Fallback, "animation", value.Table(value.Member{Name: "clips", Value: clips}))
	}
	foreign.Put(&entity.Fallback, "sprite", sprite)
}

func (im *importer) textLook(e *element, size geom.Vec) (look value.Value) {
	im.Warn(e, "text objects are drawn in Bound's own font from the top of their box; their font, size and style are not supported")
	color, given := im.color(e, "color")
	if !given {
		color = geom.Color{A: 255}
	}
	foreign.Put(&look, "text", value.Text(string(e.text)))
	foreign.Put(&look, "color", value.Text(color.String()))
	if im.flag(e, "wrap", false) {
		foreign.PutNumber(&look, "wrap", size.X, 0)
	}
	left := float64(size.X / 2)
	switch align := e.attribute("halign"); align {
	case "center":
		foreign.Put(&look, "align", value.Text(align))
	case "right":
		foreign.Put(&look, "align", value.Text(align))
		foreign.PutNumber(&look, "offset_x", left, 0)
	default:
		foreign.PutNumber(&look, "offset_x", -left, 0)
	}
	foreign.PutNumber(&look, "offset_y", -size.Y, 0)
	return look
}
