package bullets

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
)

const (
	maxBulletML     = 1 << 20 // bytes
	maxElementDepth = 64
)

type element struct {
	name, label, basis, text string
	line                     int
	children                 []*element
}

// childrenOf lists the elements that BulletML allows inside another.
func childrenOf(name string) []string {
	switch name {
	case "":
		return []string{"bulletml"}
	case "bulletml":
		return []string{"action", "bullet", "fire"}
	case "action":
		return []string{"accel", "action", "actionRef", "changeDirection", "changeSpeed", "fire", "fireRef", "repeat", "vanish", "wait"}
	case "bullet":
		return []string{"action", "actionRef", "direction", "speed"}
	case "fire":
		return []string{"bullet", "bulletRef", "direction", "speed"}
	case "repeat":
		return []string{"action", "actionRef", "times"}
	case "changeDirection":
		return []string{"direction", "term"}
	case "changeSpeed":
		return []string{"speed", "term"}
	case "accel":
		return []string{"horizontal", "term", "vertical"}
	case "actionRef", "bulletRef", "fireRef":
		return []string{"param"}
	}
	return nil
}

// child returns the first child with one of some names, or nil.
func (e *element) child(names ...string) *element {
	for _, c := range e.children {
		if slices.Contains(names, c.name) {
			return c
		}
	}
	return nil
}

// readElements returns the root of a BulletML document. It passes over a DOCTYPE, and so never
// fetches a DTD or expands an entity.
func readElements(file, text string) (*element, error) {
	if len(text) > maxBulletML {
		return nil, fault.At(file, 0, "a BulletML file can have %d kB", maxBulletML>>10)
	}
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	open := []*element{{}}
	for {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, fault.At(file, syntax.Line, "this is not well-formed XML: %s", syntax.Msg)
		} else if err != nil {
			return nil, fault.At(file, line, "%v", err)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e, err := newElement(token, parent, line)
			if err == nil && len(open) > maxElementDepth {
				err = fault.At("", 0, "elements are nested over %d deep", maxElementDepth)
			}
			if err != nil {
				return nil, fault.Locate(err, file, line)
			}
			parent.children, open = append(parent.children, e), append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if childrenOf(parent.name) == nil && len(parent.text) <= maxFormula {
				parent.text += string(token)
			}
		}
	}
	if len(open[0].children) != 1 {
		return nil, fault.At(file, 0, "a BulletML file holds one <bulletml> element, and this has %d", len(open[0].children))
	}
	return open[0].children[0], nil
}

func newElement(start xml.StartElement, parent *element, line int) (*element, error) {
	e := &element{name: start.Name.Local, line: line}
	switch allowed := childrenOf(parent.name); {
	case slices.Contains(allowed, e.name):
	case parent.name == "":
		return nil, fault.At("", 0, "this is not BulletML: it starts with <%.40s> and not <bulletml>", e.name)
	case allowed == nil:
		return nil, fault.At("", 0, "<%s> holds a formula, and cannot hold <%.40s>", parent.name, e.name)
	default:
		return nil, fault.At("", 0, "<%s> cannot hold <%.40s>; %s", parent.name, e.name, fault.Hint(e.name, allowed))
	}
	for _, attribute := range start.Attr {
		switch name := attribute.Name.Local; {
		case name == "label":
			e.label = attribute.Value
		case name == "type":
			e.basis = attribute.Value
		case attribute.Name.Space == "" && name != "xmlns":
			return nil, fault.Unknown("attribute", name, []string{"label", "type"})
		}
	}
	return e, nil
}
