// Package rawjson walks JSON where it lies. Editors write millions of numbers, which as a tree of
// values would take fifty times the size of the file.
package rawjson

import (
	"encoding/json"
	"errors"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
)

type document struct {
	file     string
	text     string
	lineEnds []int32
}

// Node is a value in a document. The zero Node is one that is absent, and reads as null.
type Node struct {
	in         *document
	start, end int
}

// Parse checks a document, and returns its root.
func Parse(file, text string) (Node, error) {
	d := &document{file: file, text: text}
	if at := tooDeep(text); at >= 0 {
		return Node{}, fault.At(file, Node{d, at, at}.Line(), "lists and tables are nested deeper than the limit of %d", value.MaxDepth)
	}
	if data := []byte(text); !json.Valid(data) {
		return Node{}, d.explain(data)
	}
	return Node{d, d.skip(0), len(strings.TrimRight(text, " \t\r\n"))}, nil
}

func (d *document) explain(data []byte) error {
	at, message := 0, "it cannot be read"
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, new(json.RawMessage))); ok {
		at, message = max(0, int(syntax.Offset)-1), syntax.Error()
	}
	// The parser of small files says how to mend a slip.
	if at < 256<<10 {
		if _, err := value.ParseJSON(d.file, d.text); err != nil {
			return err
		}
	}
	return fault.At(d.file, Node{d, at, at}.Line(), "the JSON is damaged: %s; mend it, or save it again from its editor", message)
}

// tooDeep returns where nesting passes the limit, or -1.
func tooDeep(text string) int {
	for at, depth := 0, 0; at < len(text); at++ {
		switch text[at] {
		case '"':
			at = closingQuote(text, at)
		case '[', '{':
			if depth++; depth > value.MaxDepth {
				return at
			}
		case ']', '}':
			depth--
		}
	}
	return -1
}

func closingQuote(text string, at int) int {
	for at++; at < len(text) && text[at] != '"'; at++ {
		if text[at] == '\\' {
			at++
		}
	}
	return at
}

// skip passes over what lies between values.
func (d *document) skip(at int) int {
	for at < len(d.text) && (d.text[at] <= ' ' || d.text[at] == ',' || d.text[at] == ':') {
		at++
	}
	return at
}

// nodeAt returns the value that starts at an offset, inside a list or a table.
func (d *document) nodeAt(start int) Node {
	at := start
	switch d.text[at] {
	case '"':
		return Node{d, start, closingQuote(d.text, at) + 1}
	case '[', '{':
		for depth := 0; ; at++ {
			switch d.text[at] {
			case '"':
				at = closingQuote(d.text, at)
			case '[', '{':
				depth++
			case ']', '}':
				if depth--; depth == 0 {
					return Node{d, start, at + 1}
				}
			}
		}
	}
	for c := d.text[at]; c > ' ' && c != ',' && c != ']' && c != '}'; c = d.text[at] {
		at++
	}
	return Node{d, start, at}
}

// Raw returns the value as it is written.
func (n Node) Raw() string {
	if n.in == nil {
		return "null"
	}
	return n.in.text[n.start:n.end]
}

// Kind returns what sort of value it is.
func (n Node) Kind() value.Kind {
	switch n.Raw()[0] {
	case 'n':
		return value.KindNone
	case 't', 'f':
		return value.KindBool
	case '"':
		return value.KindText
	case '[':
		return value.KindList
	case '{':
		return value.KindTable
	}
	return value.KindNumber
}

// File returns the name of its document.
func (n Node) File() string {
	if n.in == nil {
		return ""
	}
	return n.in.file
}

// Line returns the line on which it starts.
func (n Node) Line() int {
	d := n.in
	if d == nil {
		return 0
	}
	if d.lineEnds == nil {
		d.lineEnds = make([]int32, 0, strings.Count(d.text, "\n"))
		for at := range len(d.text) {
			if d.text[at] == '\n' {
				d.lineEnds = append(d.lineEnds, int32(at))
			}
		}
	}
	before, _ := slices.BinarySearch(d.lineEnds, int32(n.start))
	return before + 1
}

// Text returns a text without its quotes, "" for null, and anything else as it is written. It does
// not share memory with the document.
func (n Node) Text() string {
	switch raw := n.Raw(); {
	case raw == "null":
		return ""
	case raw[0] != '"':
		return strings.Clone(raw)
	case !strings.Contains(raw, `\`):
		return strings.Clone(raw[1 : len(raw)-1])
	default:
		var text string
		_ = json.Unmarshal([]byte(raw), &text) // Parse has checked it
		return text
	}
}

// Number returns a finite number, and whether it is one.
func (n Node) Number() (float64, bool) {
	if n.Kind() != value.KindNumber {
		return 0, false
	}
	number, err := strconv.ParseFloat(n.Raw(), 64)
	return number, err == nil
}

// Items yields those of a list, and nothing for any other value.
func (n Node) Items() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		if n.Kind() != value.KindList {
			return
		}
		for at := n.in.skip(n.start + 1); at < n.end-1; {
			item := n.in.nodeAt(at)
			if !yield(item) {
				return
			}
			at = n.in.skip(item.end)
		}
	}
}

// Members yields those of a table, and nothing for any other value.
func (n Node) Members() iter.Seq2[string, Node] {
	return func(yield func(string, Node) bool) {
		if n.Kind() != value.KindTable {
			return
		}
		for at := n.in.skip(n.start + 1); at < n.end-1; {
			key := n.in.nodeAt(at)
			member, name := n.in.nodeAt(n.in.skip(key.end)), n.in.text[key.start+1:key.end-1]
			if strings.Contains(name, `\`) {
				name = key.Text()
			}
			if !yield(name, member) {
				return
			}
			at = n.in.skip(member.end)
		}
	}
}

// Table is a node with its members found, for reading them in any order.
type Table struct {
	Node
	names   []string
	members []Node
}

// Table finds a node's members.
func (n Node) Table() *Table {
	t := &Table{}
	t.Reset(n)
	return t
}

// Reset makes t another node's table, reusing its memory. It keeps no more members than any table of
// an editor's has.
func (t *Table) Reset(n Node) {
	const mostMembers = 1024
	t.Node, t.names, t.members = n, t.names[:0], t.members[:0]
	for name, member := range n.Members() {
		if t.names, t.members = append(t.names, name), append(t.members, member); len(t.names) == mostMembers {
			return
		}
	}
}

// Get returns a member, which is the zero Node when there is none.
func (t *Table) Get(name string) Node {
	if at := slices.Index(t.names, name); at >= 0 {
		return t.members[at]
	}
	return Node{}
}

// Has reports whether a member is there, and is not null.
func (t *Table) Has(name string) bool { return t.Get(name).Kind() != value.KindNone }
