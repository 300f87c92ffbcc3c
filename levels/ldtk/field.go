package ldtk

import (
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

func (im *importer) spend(at foreign.Place, values int) bool {
	if im.values <= limit.Values && im.values+values > limit.Values {
		im.Fail(at, "the level has more fields and values than the limit of %d; split it", limit.Values)
	}
	im.values += values
	return im.values <= limit.Values
}

func (im *importer) list(node rawjson.Node, convert func(rawjson.Node) (value.Value, bool)) value.Value {
	list := value.List()
	for item := range node.Items() {
		if !im.spend(item, 1) {
			break
		}
		if v, set := convert(item); set {
			list.Items = append(list.Items, v)
		}
	}
	return list
}

// eachField visits the fields of an entity or a level that are set. Points are cells of a grid.
func (im *importer) eachField(owner *rawjson.Table, gridCorner geom.Vec, cell float64, visit func(field *rawjson.Table, name string, v value.Value)) {
	im.each(owner, "fieldInstances", limit.Properties, func(field *rawjson.Table) {
		kind := strings.TrimSuffix(strings.TrimPrefix(field.Get("__type").Text(), "Array<"), ">")
		convert := func(node rawjson.Node) (value.Value, bool) {
			if kind == "Point" && node.Kind() == value.KindTable {
				// Where an entity standing in that cell would be.
				at := gridCorner.Add(im.vector(node.Table(), "cx", "cy").Add(geom.V(0.5, 1)).Scale(cell))
				return value.Table(value.Member{Name: "x", Value: value.Number(at.X)}, value.Member{Name: "y", Value: value.Number(at.Y)}), true
			}
			return im.fieldValue(kind, node)
		}
		node := field.Get("__value")
		v, set := value.Value{}, im.spend(field, 1)
		if set && node.Kind() == value.KindList {
			v = im.list(node, convert)
		} else if set {
			v, set = convert(node)
		}
		if v.Line = field.Line(); set {
			visit(field, field.Get("__identifier").Text(), v)
		}
	})
}

// fieldValue returns false for a value that is unset.
func (im *importer) fieldValue(kind string, node rawjson.Node) (value.Value, bool) {
	switch number, isNumber := node.Number(); {
	case node.Kind() == value.KindNone:
		return value.Value{}, false
	case isNumber:
		return value.Number(number), true
	case node.Kind() == value.KindBool:
		return value.Bool(node.Raw() == "true"), true
	case kind == "FilePath":
		return value.Text(im.FileField(im.project.folder(), node, node.Text())), true
	case kind == "EntityRef":
		return im.reference(node.Table())
	case kind == "Tile":
		piece, drawn := im.pieceOf(node.Table())
		return value.Text(gamepath.Name(piece)), drawn
	case node.Kind() != value.KindText:
		im.Warn(node, "fields of type %.40q are not supported, and are read as text", kind)
	}
	return value.Text(node.Text()), true
}

// reference returns the name of an entity of this level, or else its level and its name.
func (im *importer) reference(to *rawjson.Table) (value.Value, bool) {
	iid := to.Get("entityIid").Text()
	target, known := im.project.targets[iid]
	if !known || iid == "" {
		im.Warn(to, "a field refers to entity %.40q, which is not in the project, and is left out", iid)
		return value.Value{}, false
	}
	name := value.Text(target.nameOf(iid))
	if target.in == im {
		return name, true
	}
	return value.Table(value.Member{Name: "level", Value: value.Text(target.in.Level.Address)}, value.Member{Name: "entity", Value: name}), true
}
