package tiled

import (
	"math"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/value"
)

const mostProperties = 1000

// put sets a table's member.
func put(table *value.Value, name string, v value.Value, at *element) {
	v.Line = at.line
	index := slices.IndexFunc(table.Members, func(m value.Member) bool { return m.Name == name })
	if index < 0 {
		index = len(table.Members)
		table.Members = append(table.Members, value.Member{Name: name})
	}
	table.Members[index].Value = v
}

// setProperties puts the properties of owner, which is object or its tile, among object's values.
// One named component.field sets that field.
func (im *importer) setProperties(values *value.Value, owner, object *element) {
	for _, property := range im.properties(owner) {
		name, field, dotted := strings.Cut(property.attribute("name"), ".")
		if slices.Contains([]string{"prefab", "name", "x", "y", "foreign"}, name) {
			im.warn(property, "the property %q is left out, as every entity has its own; rename it", name)
			continue
		}
		v, ok := im.propertyValue(property)
		if !ok {
			continue
		}
		// A line must be one of the map, and a tile may be in another file.
		at := property
		if owner != object {
			at = object
			setLines(&v, at.line)
		}
		if dotted {
			v = value.Table(value.Member{Name: field, Value: v})
		}
		earlier, _ := values.Get(name)
		if earlier.Kind == value.KindTable && v.Kind == value.KindTable {
			for _, m := range v.Members {
				put(&earlier, m.Name, m.Value, at)
			}
			v = earlier
		}
		put(values, name, v, at)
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
	properties := slices.Collect(owner.child("properties").all("property"))
	if len(properties) > mostProperties {
		im.fail(owner, "<%s> has %d properties, and the limit is %d", owner.name, len(properties), mostProperties)
		return nil
	}
	return properties
}

// propertyValue reads a <property>, or an <item> of a list. It returns false for one that is unset.
func (im *importer) propertyValue(e *element) (v value.Value, ok bool) {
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
		file, err := resolve(e, text)
		if err != nil {
			im.warn(e, "the property %.60q is left out: %v", e.attribute("name"), err)
		}
		v, ok = value.Text(file), err == nil && text != ""
	case "object":
		name := im.objectNames[text]
		if v, ok = value.Text(name), name != ""; !ok && text != "0" {
			im.warn(e, "a property refers to object %.20s, which has no name, and is left out; name that object", text)
		}
	case "class":
		v = value.Table()
		for _, property := range im.properties(e) {
			if member, set := im.propertyValue(property); set {
				put(&v, property.attribute("name"), member, property)
			}
		}
	case "list":
		v = value.List()
		for item := range e.all("item") {
			if member, set := im.propertyValue(item); set {
				v.Items = append(v.Items, member)
			}
		}
	default:
		im.warn(e, "properties of type %.40q are not supported, and are read as text", kind)
	}
	v.Line = e.line
	return v, ok
}
