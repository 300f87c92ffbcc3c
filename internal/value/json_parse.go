package value

import (
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bound-engine/bound/internal/fault"
)

// The limits of a JSON document.
const (
	MaxDepth  = 64
	MaxValues = 2_000_000
)

var jsonNumber = regexp.MustCompile(`^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?$`)

// ParseJSON reads one JSON document; file is its name in messages. Unlike encoding/json it keeps
// lines and the order of keys, refuses a repeated key, and says how to mend a slip.
func ParseJSON(file, text string) (Value, error) {
	p := jsonParser{file: file, rest: strings.TrimPrefix(text, "\ufeff"), line: 1}
	v, err := p.value(1)
	if err != nil {
		return Value{}, err
	}
	if p.skipSpace(); p.rest != "" {
		return Value{}, p.unexpected("the end of the file")
	}
	return v, nil
}

type jsonParser struct {
	file   string
	rest   string
	line   int
	values int
}

func (p *jsonParser) skipSpace() {
	for ; p.rest != ""; p.rest = p.rest[1:] {
		switch p.rest[0] {
		case '\n':
			p.line++
		case ' ', '\t', '\r':
		default:
			return
		}
	}
}

// take consumes c if it comes next.
func (p *jsonParser) take(c byte) bool {
	if p.skipSpace(); p.rest == "" || p.rest[0] != c {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

func (p *jsonParser) startsWith(prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(p.rest, prefix) })
}

// word returns what comes next, up to a space or punctuation.
func (p *jsonParser) word() string {
	if end := strings.IndexAny(p.rest, " \t\r\n,:[]{}\"/"); end >= 0 {
		return p.rest[:max(end, 1)]
	}
	return p.rest
}

func (p *jsonParser) unexpected(wanted string) error {
	switch {
	case p.rest == "":
		return fault.At(p.file, p.line, "the file ends where %s should be", wanted)
	case p.startsWith("<<<<<<<", "=======", ">>>>>>>"):
		return fault.At(p.file, p.line, "this is the marker of a merge conflict; resolve the conflict")
	case p.startsWith("//", "/*", "#", "--"):
		return fault.At(p.file, p.line, "JSON has no comments; remove this one")
	case p.startsWith("'", "“", "”", "‘"):
		return fault.At(p.file, p.line, `JSON puts text in straight double quotes; write "text"`)
	}
	return fault.At(p.file, p.line, "found %.40q where %s should be", p.word(), wanted)
}

func (p *jsonParser) value(depth int) (v Value, err error) {
	p.skipSpace()
	line := p.line
	switch p.values++; {
	case depth > MaxDepth:
		err = fault.At(p.file, line, "lists and tables are nested deeper than the limit of %d", MaxDepth)
	case p.values > MaxValues:
		err = fault.At(p.file, line, "the file has more values than the limit of %d; split it up", MaxValues)
	case p.take('{'):
		v, err = p.table(depth)
	case p.take('['):
		v, err = p.list(depth)
	case p.startsWith(`"`):
		v.Kind = KindText
		v.Text, err = p.text()
	default:
		v, err = p.literal()
	}
	v.Line = line
	return v, err
}

func (p *jsonParser) literal() (v Value, err error) {
	word := p.word()
	switch {
	case word == "true" || word == "false":
		v = Bool(word == "true")
	case word == "null":
	case jsonNumber.MatchString(word):
		v.Kind = KindNumber
		if v.Number, err = strconv.ParseFloat(word, 64); err != nil {
			return v, fault.At(p.file, p.line, "the number %.40s is too large", word)
		}
	default:
		return v, p.unexpected(`a value such as 0.5, true or "text"`)
	}
	p.rest = p.rest[len(word):]
	return v, nil
}

func (p *jsonParser) text() (string, error) {
	escaped := false
	for i := 1; i < len(p.rest) && p.rest[i] != '\n'; i++ {
		switch c := p.rest[i]; {
		case c == '\\':
			escaped = true
			i++
		case c < ' ':
			return "", fault.At(p.file, p.line, `text cannot hold the control character %q; write \u%04x`, c, c)
		case c == '"':
			quoted, text := p.rest[:i+1], p.rest[1:i]
			if !utf8.ValidString(text) {
				return "", fault.At(p.file, p.line, "the text %.40q is not UTF-8; save the file as UTF-8", text)
			}
			if escaped && json.Unmarshal([]byte(quoted), &text) != nil {
				return "", fault.At(p.file, p.line, `a lone \ in %.60s; in JSON, write a backslash as \\`, quoted)
			}
			p.rest = p.rest[i+1:]
			return text, nil
		}
	}
	if escaped {
		return "", fault.At(p.file, p.line, `the text does not end on this line; close it with ", and write a backslash as \\`)
	}
	return "", fault.At(p.file, p.line, `the text does not end on this line; close it with "`)
}

func (p *jsonParser) list(depth int) (Value, error) {
	list := List()
	err := p.sequence(']', func() error {
		item, err := p.value(depth + 1)
		list.Items = append(list.Items, item)
		return err
	})
	return list, err
}

func (p *jsonParser) table(depth int) (Value, error) {
	table, lines := Table(), map[string]int{}
	err := p.sequence('}', func() error {
		if !p.startsWith(`"`) {
			return p.unexpected("a key in double quotes")
		}
		name, err := p.text()
		if err != nil {
			return err
		}
		if first, repeated := lines[name]; repeated {
			return fault.At(p.file, p.line, "the key %.60q is already on line %d; remove one", name, first)
		}
		lines[name] = p.line
		if !p.take(':') {
			return p.unexpected(`":"`)
		}
		member, err := p.value(depth + 1)
		table.Members = append(table.Members, Member{name, member})
		return err
	})
	return table, err
}

// sequence reads parts separated by commas, up to and including the closing bracket.
func (p *jsonParser) sequence(closing byte, part func() error) error {
	opened := p.line
	if p.take(closing) {
		return nil
	}
	for {
		if err := part(); err != nil {
			return err
		}
		ended := p.line
		switch {
		case p.take(closing):
			return nil
		case p.take(','):
			if comma := p.line; p.take(closing) {
				return fault.At(p.file, comma, "JSON allows no comma before %q; remove it", string(closing))
			}
		case p.line > ended && p.startsWith(`"`, "{", "["):
			return fault.At(p.file, ended, "a comma is missing at the end of this line")
		default:
			return p.unexpected(`a comma, or the "` + string(closing) + `" that closes line ` + strconv.Itoa(opened) + ",")
		}
	}
}
