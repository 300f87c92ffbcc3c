package window

import (
	"slices"
	"strings"
	"unicode"
)

const mostHistory = 200

// prompt is the line being typed in the console, and those typed before.
type prompt struct {
	text    []rune
	caret   int
	history []string
	back    int    // how many lines back in history the text is from
	draft   string // what was being typed before going back
}

func (p *prompt) insert(letter rune) {
	p.text = slices.Insert(p.text, p.caret, letter)
	p.caret++
}

// beside returns the place one letter or one word from the caret, to the left for a side of -1.
func (p *prompt) beside(side int, word bool) int {
	at, inWord := p.caret, false
	for next := at + side; next >= 0 && next <= len(p.text); next += side {
		letter := p.text[min(at, next)]
		isName := letter == '_' || unicode.IsLetter(letter) || unicode.IsDigit(letter)
		if inWord && !isName {
			break
		}
		if at, inWord = next, isName; !word {
			break
		}
	}
	return at
}

// erase removes what lies between the caret and another place.
func (p *prompt) erase(to int) {
	p.text, p.caret = slices.Delete(p.text, min(p.caret, to), max(p.caret, to)), min(p.caret, to)
}

// recall goes some lines further back in the history, or forward for a negative number.
func (p *prompt) recall(lines int) {
	back := min(max(p.back+lines, 0), len(p.history))
	if back == p.back {
		return
	}
	if p.back == 0 {
		p.draft = string(p.text)
	}
	if p.back, p.text = back, []rune(p.draft); back > 0 {
		p.text = []rune(p.history[len(p.history)-back])
	}
	p.caret = len(p.text)
}

// submit clears the line and returns it.
func (p *prompt) submit() string {
	line := strings.TrimSpace(string(p.text))
	if line != "" && (len(p.history) == 0 || p.history[len(p.history)-1] != line) {
		p.history = append(p.history[max(len(p.history)+1-mostHistory, 0):], line)
	}
	*p = prompt{history: p.history}
	return line
}
