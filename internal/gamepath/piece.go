package gamepath

import (
	"fmt"
	"image"
	"regexp"
	"strconv"
	"strings"
)

// Piece is an image, or a part of one. Its name is the file's, then any of
// "#xywh=0,16,8,8&key=ff00ff&transpose".
type Piece struct {
	File      string
	Crop      image.Rectangle // empty for the whole
	Key       string          // a colour, as rrggbb, that is transparent
	Transpose bool            // swaps x and y
}

// betweenPieces joins the pieces of a strip. No file on Windows has it in its name.
const betweenPieces = "|"

var pieceOptions = regexp.MustCompile(`^(?:xywh=(\d{1,5}),(\d{1,5}),([1-9]\d{0,4}),([1-9]\d{0,4})&)?(?:key=([0-9a-fA-F]{6})&)?(transpose&)?$`)

// Name returns the name of the image that has some pieces side by side.
func Name(pieces ...Piece) string {
	names := make([]string, len(pieces))
	for i, p := range pieces {
		var options []string
		if !p.Crop.Empty() {
			options = append(options, fmt.Sprintf("xywh=%d,%d,%d,%d", p.Crop.Min.X, p.Crop.Min.Y, p.Crop.Dx(), p.Crop.Dy()))
		}
		if p.Key != "" {
			options = append(options, "key="+p.Key)
		}
		if p.Transpose {
			options = append(options, "transpose")
		}
		if names[i] = p.File; options != nil {
			names[i] += "#" + strings.Join(options, "&")
		}
	}
	return strings.Join(names, betweenPieces)
}

// Pieces undoes Name. Any other text is the File of one whole piece.
func Pieces(name string) []Piece {
	var pieces []Piece
	for each := range strings.SplitSeq(name, betweenPieces) {
		piece := Piece{File: each}
		if at := strings.LastIndexByte(each, '#'); at >= 0 {
			if m := pieceOptions.FindStringSubmatch(each[at+1:] + "&"); m != nil {
				var n [4]int
				for i := range n {
					n[i], _ = strconv.Atoi(m[1+i]) // 0 when there is no crop
				}
				piece = Piece{each[:at], image.Rect(n[0], n[1], n[0]+n[2], n[1]+n[3]), m[5], m[6] != ""}
			}
		}
		pieces = append(pieces, piece)
	}
	return pieces
}
