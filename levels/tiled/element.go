package tiled

import (
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"iter"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
)

const (
	// Half of what the level format allows, so that nested properties can be saved in it.
	maxDepth    = 32
	maxElements = 2_000_000
)

// element is a part of a map or a tileset. The methods that only read accept a nil element.
type element struct {
	name       string
	attributes []xml.Attr
	children   []*element
	text       []byte
	file       string
	line       int
}

func (e *element) lookup(name string) (string, bool) {
	if e != nil {
		for _, a := range e.attributes {
			if a.Name.Local == name {
				return a.Value, true
			}
		}
	}
	return "", false
}

func (e *element) attribute(name string) string {
	text, _ := e.lookup(name)
	return text
}

// class reads what Tiled 1.9 calls class, and the versions before and after it type.
func (e *element) class() string {
	if class := e.attribute("type"); class != "" {
		return class
	}
	return e.attribute("class")
}

func (e *element) all(name string) iter.Seq[*element] {
	return func(yield func(*element) bool) {
		if e == nil {
			return
		}
		for _, child := range e.children {
			if child.name == name && !yield(child) {
				return
			}
		}
	}
}

func (e *element) child(name string) *element {
	for child := range e.all(name) {
		return child
	}
	return nil
}

// readDocument returns the root of a file, which must be a "map" or a "tileset" as kind says.
func readDocument(fsys fs.FS, file, kind string) (*element, error) {
	text, err := textfile.Read(fsys, file)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(strings.TrimSpace(text), "{") {
		return nil, fault.At(file, 1, "Tiled's JSON %ss are not supported; save it from Tiled as XML (.tmx or .tsx)", kind)
	}
	root, err := parseXML(file, text)
	switch {
	case err != nil:
		return nil, err
	case root == nil:
		return nil, fault.At(file, 1, "this is not a Tiled %s: it has no <%[1]s>", kind)
	case root.name != kind:
		return nil, fault.At(file, root.line, "this is not a Tiled %s: it starts with <%.40s>", kind, root.name)
	}
	return root, nil
}

func parseXML(file, text string) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	document := &element{}
	open := []*element{document}
	for count := 0; ; {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, fault.At(file, syntax.Line, "the XML is damaged: %.200s; mend it, or save it again from Tiled", syntax.Msg)
		}
		if err != nil {
			return nil, fault.At(file, line, "cannot read the XML: %.200s", err.Error())
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			switch count++; {
			case len(open) > maxDepth:
				return nil, fault.At(file, line, "elements are nested deeper than the limit of %d", maxDepth)
			case count > maxElements:
				return nil, fault.At(file, line, "the file has more elements than the limit of %d; set Tile Layer Format to CSV in Tiled's Map Properties", maxElements)
			case parent == document && len(document.children) > 0:
				return nil, fault.At(file, line, "<%.40s> comes after the end of the document; remove it", token.Name.Local)
			}
			e := &element{name: token.Name.Local, attributes: token.Attr, file: file, line: line}
			parent.children = append(parent.children, e)
			open = append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.text = append(parent.text, token...)
		}
	}
	if len(document.children) == 0 {
		return nil, nil
	}
	return document.children[0], nil
}
