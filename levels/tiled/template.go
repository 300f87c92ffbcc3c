package tiled

import (
	"slices"

	"github.com/bound-engine/bound/levels"
)

// template is an object that others start from. Its tile is numbered for its own tileset.
type template struct {
	object *element
	sets   []*sourceSet
}

// open returns the tileset or template that an element names, or reports why not.
func (im *importer) open(at *element, kind, written string) *element {
	file, err := im.Find(at, written)
	if err != nil {
		im.Fail(at, "the %s %v", kind, err)
		return nil
	}
	root := im.documents[file]
	if root == nil || root.name != kind {
		if root, err = readDocument(im.fsys, file, kind); err != nil {
			im.Report(err)
			return nil
		}
		im.documents[file] = root
	}
	if !im.opened[root] {
		im.opened[root] = true
		im.warnOfUnknown(root)
	}
	return root
}

// templateOf returns an object's template, which is empty if it has none.
func (im *importer) templateOf(e *element) template {
	key := [2]string{e.file, e.attribute("template")}
	if key[1] == "" {
		return template{}
	}
	if im.templates[key] == nil {
		im.templates[key] = im.readTemplate(e, key[1])
	}
	return *im.templates[key]
}

func (im *importer) readTemplate(user *element, written string) *template {
	root := im.open(user, "template", written)
	if root == nil {
		return &template{}
	}
	t := &template{object: root.child("object")}
	switch {
	case t.object == nil:
		im.Fail(root, "the template has no object; save it again from Tiled")
	case t.object.attribute("template") != "":
		im.Fail(t.object, "a template cannot be made from a template, itself included; detach its object from %.200q", t.object.attribute("template"))
	case root.child("tileset") != nil:
		if set := im.openTileset(root.child("tileset")); set != nil {
			t.sets = []*sourceSet{set}
		}
	}
	return t
}

// instance is an object together with its template.
type instance struct {
	*element          // with the attributes and the shape of both
	base     *element // the template's own object, or nil
	cell     levels.Cell
	set      *sourceSet // that of a tile object's tile
}

func (im *importer) instanceOf(e *element) instance {
	t, o, sets := im.templateOf(e), instance{element: e}, im.sets
	if o.base = t.object; o.base != nil {
		merged := *e
		merged.attributes = slices.Concat(e.attributes, o.base.attributes)
		// JSON writes an empty name and class for those that are not overridden.
		merged.attributes = slices.DeleteFunc(merged.attributes, isEmpty)
		if e.shape() == nil && o.base.shape() != nil {
			merged.children = append(slices.Clip(e.children), o.base.shape())
		}
		if o.element = &merged; e.attribute("gid") == "" {
			sets = t.sets
		}
	}
	if gid := o.attribute("gid"); gid != "" {
		var err error
		if o.cell, err = parseCell(gid); err != nil {
			im.Fail(e, "gid of <object>: %v", err)
		}
		if o.set = setOf(sets, o.cell); o.set == nil && o.cell != 0 {
			im.Warn(e, "an object has tile %d, which is in no tileset, and is not drawn", o.cell.Tile())
		}
	}
	return o
}

// tile returns what the tileset says of a tile object's tile, or nil.
func (o instance) tile() *element {
	if o.set == nil {
		return nil
	}
	return o.set.tiles[o.cell.Tile()-o.set.first]
}
