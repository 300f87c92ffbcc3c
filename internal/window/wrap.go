package window

import (
	"slices"
	"strings"
	"unicode"
)

// longestWrapped is how many bytes of a text are worth laying out: more than any window shows.
const longestWrapped = 16 << 10

// wrap breaks a text into lines of at most so many letters, between words where it can.
func wrap(text string, columns int) []string {
	columns = max(columns, 1)
	if len(text) > longestWrapped {
		text = text[:longestWrapped] + "…"
	}
	var lines []string
	for paragraph := range strings.SplitSeq(strings.TrimRight(text, "\r\n"), "\n") {
		letters := slices.DeleteFunc([]rune(strings.ReplaceAll(paragraph, "\t", "  ")), unicode.IsControl)
		for len(letters) > columns {
			end, next := columns, columns
			for i := columns; i > columns/2; i-- {
				if letters[i] == ' ' {
					end, next = i, i+1
					break
				}
			}
			lines, letters = append(lines, string(letters[:end])), letters[next:]
		}
		lines = append(lines, string(letters))
	}
	return lines
}
