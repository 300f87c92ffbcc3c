package tiled

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"iter"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/levels/internal/limit"
)

const (
	// Half of what the level format allows, so that nested properties can be saved in it.
	maxDepth      = 32
	maxElements   = 1_000_000
	maxAttributes = 256
	// mostObjects leaves room for the collision shapes of tiles.
	mostObjects = limit.Entities * 3 / 2
)

// element is a part of a map, a tileset or a template. The methods that only read accept a nil element.
type element struct {
	name       string
	attributes []xml.Attr
	children   []*element
	text       []byte
	file       string
	line       int
}

// File and Line place messages.
func (e *element) File() string { return e.file }
func (e *element) Line() int    { return e.line }

func isEmpty(a xml.Attr) bool { return a.Value == "" }

// shape returns the child that makes an object something other than a rectangle, or nil.
func (e *element) shape() *element {
	for _, child := range e.children {
		switch child.name {
		case "ellipse", "capsule", "point", "polygon", "polyline", "text":
			return child
		}
	}
	return nil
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

// readDocument returns the root of a file, which must be a "map", a "tileset" or a "template" as kind says.
func readDocument(fsys fs.FS, file, kind string) (*element, error) {
	text, err := textfile.Read(fsys, file)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(strings.TrimSpace(text), "{") {
		return parseJSON(file, text, kind)
	}
	if err := refuseCrowd(file, text); err != nil {
		return nil, err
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

// refuseCrowd counts tags, which is a hundred times quicker than parsing them.
func refuseCrowd(file, text string) error {
	if strings.Count(text, "<object ") > mostObjects {
		return fault.At(file, 1, "the map has more objects than the limit of %d; split it", limit.Entities)
	}
	if strings.Count(text, "<")-strings.Count(text, "</")-strings.Count(text, "<tile gid")-strings.Count(text, "<tile/>") > maxElements {
		return fault.At(file, 1, "the file has more elements than the limit of %d; split it", maxElements)
	}
	return nil
}

// foresee refuses a layer that is too large before its data, which is most of a file, is parsed.
func foresee(grids *limit.Grids, open []*element, e *element) error {
	if e.name != "layer" || len(open) < 2 || open[1].attribute("infinite") == "1" {
		return nil
	}
	columns, _ := strconv.Atoi(e.attribute("width")) // importing reports what is no number
	rows, _ := strconv.Atoi(e.attribute("height"))
	return grids.Add(max(columns, 0), max(rows, 0))
}

func parseXML(file, text string) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	document := &element{}
	open := []*element{document}
	var grids limit.Grids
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
			isCell := token.Name.Local == "tile" && (parent.name == "data" || parent.name == "chunk")
			if !isCell {
				count++
			}
			switch {
			case len(open) > maxDepth:
				return nil, fault.At(file, line, "elements are nested deeper than the limit of %d", maxDepth)
			case count > maxElements:
				return nil, fault.At(file, line, "the file has more elements than the limit of %d; split it", maxElements)
			case len(token.Attr) > maxAttributes:
				return nil, fault.At(file, line, "<%.40s> has more attributes than the limit of %d", token.Name.Local, maxAttributes)
			case parent == document && len(document.children) > 0:
				return nil, fault.At(file, line, "<%.40s> comes after the end of the document; remove it", token.Name.Local)
			}
			e := &element{name: token.Name.Local, attributes: token.Attr, file: file, line: line}
			if err := foresee(&grids, open, e); err != nil {
				return nil, fault.Locate(err, file, line)
			}
			if isCell {
				// As the text of a CSV layer, a cell takes a few bytes and not hundreds.
				parent.text = append(append(parent.text, cmp.Or(e.attribute("gid"), "0")...), ',')
			} else {
				parent.children = append(parent.children, e)
			}
			open = append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if parent.children == nil {
				parent.text = append(parent.text, token...)
			}
		}
	}
	if len(document.children) == 0 {
		return nil, nil
	}
	return document.children[0], nil
}
