package tiled

import (
	"math"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// spend counts values that are made for an object or a layer. A template, a tile or a group is copied
// for each that uses it, so the size of the file does not bound them.
func (im *importer) spend(at foreign.Place, values int) bool {
	if im.values <= limit.Values && im.values+values > limit.Values {
		im.Fail(at, "the map has more properties, points and frames than the limit of %d; split it", limit.Values)
	}
	im.values += values
	return im.values <= limit.Values
}

// fields returns an element's properties for scripts, but for those that taken, if given, accepts.
func (im *importer) fields(owner *element, taken func(property *element) bool) (table value.Value) {
	for _, property := range im.properties(owner) {
		if taken != nil && taken(property) {
			continue
		}
		if v, ok := im.propertyValue(property); ok {
			foreign.Put(&table, property.attribute("name"), v)
		}
	}
	return table
}

// setProperties puts the properties of owner, which is object, its template or its tile, among
// object's values. One named component.field sets that field.
func (im *importer) setProperties(values *value.Value, owner, object *element) {
	for _, property := range im.properties(owner) {
		v, ok := im.propertyValue(property)
		if !ok {
			continue
		}
		// A line must be one of the map, and a tile or a template may be in another file.
		if property.file != object.file {
			setLines(&v, object.line)
		}
		name, field, dotted := strings.Cut(property.attribute("name"), ".")
		if name = im.EntityKey(property, name); dotted {
			v = value.Value{Kind: value.KindTable, Members: []value.Member{{Name: field, Value: v}}, Line: v.Line}
		}
		earlier, _ := values.Get(name)
		if earlier.Kind == value.KindTable && v.Kind == value.KindTable {
			for _, m := range v.Members {
				foreign.Put(&earlier, m.Name, m.Value)
			}
			v = earlier
		}
		foreign.Put(values, name, v)
	}
}

func setLines(v *value.Value, line int) {
	v.Line = line
	for i := range v.Items {
		setLines(&v.Items[i], line)
	}
	for i := range v.Members {
		setLines(&v.Members[i].Value, line)
	}
}

func (im *importer) properties(owner *element) []*element {
	if im.values > limit.Values {
		return nil
	}
	properties := slices.Collect(owner.child("properties").all("property"))
	if len(properties) > limit.Properties {
		im.Fail(owner, "<%s> has %d properties, and the limit is %d", owner.name, len(properties), limit.Properties)
		return nil
	}
	return properties
}

// propertyValue reads a <property>, or an <item> of a list. It returns false for one that is unset.
func (im *importer) propertyValue(e *element) (v value.Value, ok bool) {
	if !im.spend(e, 1) {
		return v, false
	}
	text, inAttribute := e.lookup("value")
	if !inAttribute {
		text = string(e.text)
	}
	v, ok = value.Text(text), true
	switch kind := e.attribute("type"); kind {
	case "", "string":
	case "int", "float":
		v = value.Number(im.number(e, "value", 0, -math.MaxFloat64, math.MaxFloat64))
	case "bool":
		v = value.Bool(im.flag(e, "value", false))
	case "color":
		color, set := im.color(e, "value")
		v, ok = value.Text(color.String()), set
	case "file":
		if ok = text != ""; ok {
			v = value.Text(im.FileField(path.Dir(e.file), e, text))
		}
	case "object":
		name := im.objectNames[text]
		if v, ok = value.Text(name), name != ""; !ok && text != "0" && text != "" {
			im.Warn(e, "a property refers to object %.20s, which is not in the map, and is left out", text)
		}
	case "class":
		v = value.Table()
		for _, property := range im.properties(e) {
			if member, set := im.propertyValue(property); set {
				foreign.Put(&v, property.attribute("name"), member)
			}
		}
	case "list":
		v = value.List()
		for item := range e.all("item") {
			if im.values > limit.Values {
				break
			}
			if member, set := im.propertyValue(item); set {
				v.Items = append(v.Items, member)
			}
		}
	default:
		im.Warn(e, "properties of type %.40q are not supported, and are read as text", kind)
	}
	v.Line = e.line
	return v, ok
}
