package textfile

import (
	"path"
	"regexp"
	"strings"
	"unicode/utf8"
)

// Each pattern matches a comment, in a group, or else something in which none can start.
var (
	luaParts = regexp.MustCompile(`(?s)(--\[\[.*?\]\]|--\[=\[.*?\]=\]|--\[==\[.*?\]==\])|--\[=+\[.*|(--[^\n]*)|` +
		`\[\[.*?\]\]|\[=\[.*?\]=\]|\[==\[.*?\]==\]|\[=*\[.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`)
	tomlParts  = regexp.MustCompile(`(?s)(#[^\n]*)|"""(?:\\.|[^\\])*?"""|'''.*?'''|"(?:\\.|[^"\\])*"|'[^']*'`)
	xmlParts   = regexp.MustCompile(`(?s)(<!--.*?-->)|<!\[CDATA\[.*?\]\]>`)
	inputParts = regexp.MustCompile(`(#[^\n]*)`)
)

// mendComments replaces the bytes that are not UTF-8 in a file's comments. Which code page they are in
// makes no difference to the game.
func mendComments(file, text string) string {
	const longest = 4 << 20 // nobody comments a larger file by hand
	var parts *regexp.Regexp
	switch strings.ToLower(path.Ext(file)) {
	case ".lua":
		parts = luaParts
	case ".toml":
		parts = tomlParts
	case ".xml", ".tmx", ".tsx", ".tx":
		parts = xmlParts
	case ".replay", ".input", ".txt", "":
		parts = inputParts
	}
	if parts == nil || len(text) > longest {
		return text
	}
	var mended strings.Builder
	done := 0
	for _, at := range parts.FindAllStringSubmatchIndex(text, -1) {
		if isComment := at[2] >= 0 || len(at) > 4 && at[4] >= 0; isComment {
			mended.WriteString(text[done:at[0]])
			mended.WriteString(strings.ToValidUTF8(text[at[0]:at[1]], string(utf8.RuneError)))
			done = at[1]
		}
	}
	return mended.String() + text[done:]
}
