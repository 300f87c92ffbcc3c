package syntax

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// A token's kind is its own text for keywords and punctuation, or one of these.
const (
	endToken    = "<eof>"
	nameToken   = "<name>"
	numberToken = "<number>"
	stringToken = "<string>"
)

type token struct {
	kind  string
	text  string // as written
	value string // of a string, with its escapes resolved
	line  int
}

type lexer struct {
	source string
	offset int
	line   int
}

func isKeyword(word string) bool {
	switch word {
	case "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "if", "in", "local",
		"nil", "not", "or", "repeat", "return", "then", "true", "until", "while":
		return true
	}
	return false
}

func failNear(line int, message, near string) { panic(errorNear(line, message, near)) }

func errorNear(line int, message, near string) *Error {
	const longest = 40
	if len(near) > longest {
		near = strings.ToValidUTF8(near[:longest], "") + "..."
	}
	return &Error{Line: line, Message: fmt.Sprintf("%s near '%s'", message, near)}
}

// peek returns the byte so far ahead, or 0 past the end.
func (l *lexer) peek(ahead int) byte {
	if l.offset+ahead < len(l.source) {
		return l.source[l.offset+ahead]
	}
	return 0
}

func (l *lexer) atEnd() bool { return l.offset >= len(l.source) }

func isNewline(c byte) bool { return c == '\n' || c == '\r' }

// skipNewline passes LF, CR, CRLF or LFCR.
func (l *lexer) skipNewline() {
	if isNewline(l.peek(1)) && l.peek(1) != l.peek(0) {
		l.offset++
	}
	l.offset++
	l.line++
}

func (l *lexer) skipLine() {
	for !l.atEnd() && !isNewline(l.peek(0)) {
		l.offset++
	}
}

func (l *lexer) skipSpaceAndComments() {
	for {
		switch c := l.peek(0); {
		case isNewline(c):
			l.skipNewline()
		case strings.IndexByte(Space, c) >= 0:
			l.offset++
		case c == '-' && l.peek(1) == '-':
			l.offset += 2
			if level, ok := l.longBracket('['); ok {
				l.longText(level, "comment")
			} else {
				l.skipLine()
			}
		default:
			return
		}
	}
}

func (l *lexer) next() token {
	l.skipSpaceAndComments()
	if l.atEnd() {
		return token{kind: endToken, text: endToken, line: l.line}
	}
	start := l.offset
	var t token
	switch c := l.peek(0); {
	case isLetter(c):
		l.skipWord()
		if t.kind = l.source[start:l.offset]; !isKeyword(t.kind) {
			t.kind = nameToken
		}
	case isDigit(c) || c == '.' && isDigit(l.peek(1)):
		t.kind = numberToken
		l.number()
	case c == '"' || c == '\'':
		t.kind, t.value = stringToken, l.quoted()
	case c == '[' && (l.peek(1) == '[' || l.peek(1) == '='):
		level, ok := l.longBracket('[')
		if !ok {
			failNear(l.line, "invalid long string delimiter", l.source[start:start+level+1])
		}
		t.kind, t.value = stringToken, l.longText(level, "string")
	default:
		t.kind = l.punctuation()
	}
	t.text, t.line = l.source[start:l.offset], l.line
	return t
}

func (l *lexer) skipWord() {
	for isLetter(l.peek(0)) || isDigit(l.peek(0)) {
		l.offset++
	}
}

func (l *lexer) punctuation() string {
	rest := l.source[l.offset:]
	_, size := utf8.DecodeRuneInString(rest)
	for _, long := range [...]string{"...", "..", "==", "~=", "<=", ">=", "::"} {
		if strings.HasPrefix(rest, long) {
			size = len(long)
			break
		}
	}
	l.offset += size
	return rest[:size]
}

func (l *lexer) number() {
	start := l.offset
	for isDigit(l.peek(0)) || l.peek(0) == '.' {
		l.offset++
	}
	if l.peek(0)|0x20 == 'e' && (l.peek(1) == '+' || l.peek(1) == '-') {
		l.offset += 2
	}
	l.skipWord()
	if _, ok := ParseNumber(l.source[start:l.offset]); !ok {
		failNear(l.line, "malformed number", l.source[start:l.offset])
	}
}

// longBracket looks for two of bracket with only equals signs between, and counts those.
func (l *lexer) longBracket(bracket byte) (level int, ok bool) {
	if l.peek(0) != bracket {
		return 0, false
	}
	for l.peek(level+1) == '=' {
		level++
	}
	return level, l.peek(level+1) == bracket
}

func (l *lexer) longText(level int, what string) string {
	l.offset += level + 2
	if isNewline(l.peek(0)) {
		l.skipNewline()
	}
	var text strings.Builder
	for !l.atEnd() {
		if closing, ok := l.longBracket(']'); ok && closing == level {
			l.offset += level + 2
			return text.String()
		}
		if isNewline(l.peek(0)) {
			l.skipNewline()
			text.WriteByte('\n')
		} else {
			text.WriteByte(l.peek(0))
			l.offset++
		}
	}
	failNear(l.line, "unfinished long "+what, endToken)
	return ""
}

func (l *lexer) quoted() string {
	start, quote := l.offset, l.peek(0)
	l.offset++
	var text strings.Builder
	for {
		switch c := l.peek(0); {
		case l.atEnd():
			failNear(l.line, "unfinished string", endToken)
		case isNewline(c):
			failNear(l.line, "unfinished string", l.source[start:l.offset])
		case c == quote:
			l.offset++
			return text.String()
		case c == '\\':
			l.offset++
			text.WriteByte(l.escape())
		default:
			text.WriteByte(c)
			l.offset++
		}
	}
}

// escape reads what follows a backslash.
func (l *lexer) escape() byte {
	c, start := l.peek(0), l.offset
	if isNewline(c) {
		l.skipNewline()
		return '\n'
	}
	if isDigit(c) {
		code := 0
		for ; l.offset < start+3 && isDigit(l.peek(0)); l.offset++ {
			code = code*10 + int(l.peek(0)-'0')
		}
		if code > 255 {
			failNear(l.line, "escape sequence too large", l.source[start-1:l.offset])
		}
		return byte(code)
	}
	l.offset++
	if i := strings.IndexByte("abfnrtv", c); i >= 0 {
		return "\a\b\f\n\r\t\v"[i]
	}
	return c
}
