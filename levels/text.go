package levels

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

const (
	defaultCellSize = 16
	terrainChoices  = `# - / \ H ^ or .`
)

// FromText returns a text level: a layer "terrain" of 16-pixel cells, and a layer "main" with an
// entity, in reading order, for each character that the legend maps to a prefab.
//
// Blank lines above and below and the indentation common to all rows are not part of the level. A
// space is empty, and so is the missing end of a short row. The error joins every problem; they
// name no file, and their lines, like the entities', count from 1 within text.
func FromText(text string, legend map[rune]string) (*Level, error) {
	rows, firstLine := textRows(text)
	if len(rows) == 0 {
		return nil, fault.At("", 1, `the text level has no rows; draw it with %s`, terrainChoices)
	}
	terrain := Layer{
		Name: "terrain", Kind: Terrain, Line: firstLine, Settings: value.Table(),
		CellWidth: defaultCellSize, CellHeight: defaultCellSize, Rows: len(rows),
	}
	for _, row := range rows {
		terrain.Columns = max(terrain.Columns, utf8.RuneCountInString(row))
	}
	if err := new(limit.Grids).Add(terrain.Columns, terrain.Rows); err != nil {
		return nil, fault.Locate(err, "", firstLine)
	}
	terrain.Cells = make([]Cell, terrain.Columns*terrain.Rows)

	main := Layer{Name: "main", Kind: Entities, Line: firstLine, Settings: value.Table()}
	var unknown []rune
	var problems []error
	for y, row := range rows {
		for x, character := range []rune(row) {
			if prefab, ok := legend[character]; ok {
				if len(main.Entities) == limit.Entities {
					return nil, fault.At("", firstLine+y, "the level has more entities than the limit of %d; split it", limit.Entities)
				}
				main.Entities = append(main.Entities, Entity{
					Prefab: prefab, Values: value.Table(), Line: firstLine + y,
					X: float64(x*defaultCellSize + defaultCellSize/2), Y: float64((y + 1) * defaultCellSize),
				})
			} else if cell, ok := terrainCell(character); ok {
				terrain.Cells[y*terrain.Columns+x] = cell
			} else if len(unknown) < limit.Problems && !slices.Contains(unknown, character) {
				unknown = append(unknown, character)
				problems = append(problems, fault.At("", firstLine+y, "unknown character %q in row %d, column %d of the level; %s", character, y+1, x+1, legendHint(character, legend)))
			}
		}
	}
	if problems != nil {
		return nil, errors.Join(problems...)
	}
	level := &Level{Layers: []Layer{terrain, main}, Extra: value.Table()}
	level.Width, level.Height = level.gridSize()
	return level, nil
}

func terrainCell(character rune) (Cell, bool) {
	switch character {
	case '#', '-', '/', '\\', 'H', '^':
		return Cell(character), true
	}
	return 0, character == '.' || character == ' '
}

func legendHint(character rune, legend map[rune]string) string {
	if character == '\t' {
		return "indent every row alike, and use spaces or dots within a row"
	}
	hint := "add it to the legend, or use " + terrainChoices
	if keys := slices.Sorted(maps.Keys(legend)); len(keys) > 0 {
		hint += fmt.Sprintf(" (the legend has %.60q)", string(keys))
	}
	return hint
}

// textRows returns the rows of a text level, and the line of the first.
func textRows(text string) (rows []string, firstLine int) {
	const blank = " \t\r\n"
	text = strings.TrimRight(text, blank)
	if text == "" {
		return nil, 1
	}
	above := text[:len(text)-len(strings.TrimLeft(text, blank))]
	rows = strings.Split(text[strings.LastIndexByte(above, '\n')+1:], "\n")

	indent := rows[0][:len(rows[0])-len(strings.TrimLeft(rows[0], " \t"))]
	for i := range rows {
		rows[i] = strings.TrimRight(rows[i], blank)
		for rows[i] != "" && !strings.HasPrefix(rows[i], indent) {
			indent = indent[:len(indent)-1]
		}
	}
	for i := range rows {
		rows[i] = strings.TrimPrefix(rows[i], indent)
	}
	return rows, 1 + strings.Count(above, "\n")
}
