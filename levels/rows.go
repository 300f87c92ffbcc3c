package levels

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// flipLetters follow a tile number in a row, for FlipX and the two bits below it.
const flipLetters = "xyd"

func (p *parser) parseGrid(f *fields, layer *Layer) {
	f.require("rows")
	rows := f.list("rows")
	layer.CellWidth = f.whole("cell_width", defaultCellSize, 1, limit.CellSize)
	layer.CellHeight = f.whole("cell_height", defaultCellSize, 1, limit.CellSize)
	columns := 0
	for _, row := range rows {
		if row.Kind != value.KindText {
			p.fail(row.Line, `a row must be text in quotes, as in "..##" for terrain or ". . 4 5" for tiles, not %v`, row)
			return
		}
		columns = max(columns, rowLength(layer.Kind, row.Text))
	}
	if err := p.grids.Add(columns, len(rows)); err != nil {
		p.fail(f.line("rows"), "%v", err)
		return
	}
	layer.Columns, layer.Rows, layer.Cells = columns, len(rows), make([]Cell, columns*len(rows))
	for y, row := range rows {
		cells := layer.Cells[y*columns : (y+1)*columns]
		if layer.Kind == Terrain {
			p.parseTerrainRow(row, cells)
		} else {
			p.parseTileRow(layer.Kind, row, cells)
		}
	}
}

func rowLength(kind Kind, row string) int {
	if kind == Terrain {
		return utf8.RuneCountInString(row)
	}
	length := 0
	for range strings.FieldsSeq(row) {
		length++
	}
	return length
}

func (p *parser) parseTerrainRow(row value.Value, cells []Cell) {
	for x, character := range []rune(row.Text) {
		var ok bool
		if cells[x], ok = terrainCell(character); !ok {
			p.fail(row.Line, "unknown terrain %q in column %d; use %s, and put entities in a layer of kind \"entities\"", character, x+1, terrainChoices)
			return
		}
	}
	// A valley typed as \/ is valid JSON for / alone, and shows only as a short row.
	if len(row.Text) < len(cells) && strings.Contains(row.Text, "/") && p.lineHasEscapedSlash(row.Line) {
		p.warn(row.Line, `the row is short because JSON reads \/ as /; write a backslash as \\`)
	}
}

func (p *parser) lineHasEscapedSlash(line int) bool {
	if p.escapedSlashes == nil {
		p.escapedSlashes = map[int]bool{}
		number := 0
		for text := range strings.Lines(p.source) {
			if number++; strings.Contains(strings.ReplaceAll(text, `\\`, ""), `\/`) {
				p.escapedSlashes[number] = true
			}
		}
	}
	return p.escapedSlashes[line]
}

func (p *parser) parseTileRow(kind Kind, row value.Value, cells []Cell) {
	x := 0
	for word := range strings.FieldsSeq(row.Text) {
		cell, ok := parseCell(word)
		if !ok {
			p.fail(row.Line, `%.40q in column %d is not a tile; write . or a number with any of the flips x, y and d, spaced as in ". 4 5x"`, word, x+1)
			return
		}
		if cell != 0 && kind == Tiles && p.tilesetsAreSound {
			if set, _ := p.level.TilesetOf(cell); set == nil {
				p.fail(row.Line, "tile %d in column %d is in no tileset; %s", cell.Tile(), x+1, tileRanges(p.level.Tilesets))
				return
			}
		}
		cells[x] = cell
		x++
	}
}

func parseCell(word string) (Cell, bool) {
	if word == "." || word == "0" {
		return 0, true
	}
	var flips Cell
	for ; word != "" && word[len(word)-1] > '9'; word = word[:len(word)-1] {
		letter := strings.IndexByte(flipLetters, word[len(word)-1])
		if letter < 0 {
			return 0, false
		}
		flips |= FlipX >> letter
	}
	tile, err := strconv.Atoi(word)
	return Cell(tile) | flips, err == nil && tile > 0 && tile <= limit.Tile
}

func tileRanges(sets []Tileset) string {
	if len(sets) == 0 {
		return `add one under "tilesets"`
	}
	var ranges []string
	for _, set := range sets[:min(len(sets), 8)] {
		ranges = append(ranges, strconv.Itoa(set.First)+" to "+strconv.Itoa(set.First+set.Count-1))
	}
	return "the tilesets have " + strings.Join(ranges, ", ")
}

func encodeRow(kind Kind, cells []Cell) string {
	var row []byte
	for x, cell := range cells {
		if x > 0 && kind != Terrain {
			row = append(row, ' ')
		}
		switch {
		case cell.Tile() == 0:
			row = append(row, '.')
		case kind == Terrain:
			row = append(row, byte(cell))
		default:
			row = strconv.AppendInt(row, int64(cell.Tile()), 10)
			for letter := range len(flipLetters) {
				if cell&(FlipX>>letter) != 0 {
					row = append(row, flipLetters[letter])
				}
			}
		}
	}
	return string(row)
}
