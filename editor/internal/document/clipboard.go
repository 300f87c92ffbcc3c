package document

import (
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// Clipboard is copied entities, which can be pasted into any level.
type Clipboard struct {
	// Anchor is where the first of them was. Paste there to paste in place.
	Anchor  geom.Vec
	records []levels.Entity // placed from the anchor
}

// Len returns how many entities it holds.
func (c Clipboard) Len() int { return len(c.records) }

// Copy returns copies of entities.
func (l *Level) Copy(ids []ID) (copied Clipboard) {
	for _, e := range l.chosen(ids) {
		if copied.records == nil {
			copied.Anchor = e.Position()
		}
		at := e.Position().Sub(copied.Anchor)
		e.X, e.Y = at.X, at.Y
		copied.records = append(copied.records, e.Entity)
	}
	return copied
}

// Paste adds a clipboard's entities with its anchor at a point. Names that are taken get a number, and
// references among the pasted follow.
func (l *Level) Paste(layer *Layer, copied Clipboard, at geom.Vec) ([]ID, error) {
	var all []Entity
	if err := l.roomFor(layer, copied.Len()); err != nil {
		return nil, err
	}
	for _, record := range copied.records {
		e := Entity{Entity: record, Layer: layer}
		if err := e.moveTo(at.Add(geom.V(record.X, record.Y))); err != nil {
			return nil, err
		}
		all = append(all, e)
	}
	return l.addCopies("Paste", all), nil
}

// Duplicate is Copy and Paste some way off, each entity in its own layer.
func (l *Level) Duplicate(ids []ID, by geom.Vec) ([]ID, error) {
	all := l.chosen(ids)
	for i := range all {
		if err := l.roomFor(all[i].Layer, len(all)); err != nil {
			return nil, err
		}
		if err := all[i].moveTo(all[i].Position().Add(by)); err != nil {
			return nil, err
		}
	}
	return l.addCopies("Duplicate", all), nil
}

// chosen returns the entities that some IDs still stand for, oldest first.
func (l *Level) chosen(ids []ID) (all []Entity) {
	for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
		if e, ok := l.entities[id]; ok {
			all = append(all, e)
		}
	}
	return all
}

func (l *Level) addCopies(name string, all []Entity) (ids []ID) {
	var taken map[string]bool
	renamed := map[string]string{}
	for i, e := range all {
		if e.Name == "" {
			continue
		}
		if taken == nil {
			taken = l.names()
		}
		all[i].Name = unique(e.Name, func(name string) bool { return taken[name] })
		taken[all[i].Name], renamed[e.Name] = true, all[i].Name
	}
	defer l.group(name)()
	for _, e := range all {
		l.lastID++
		e.ID, e.Values = l.lastID, rewrite(l.project.entityType, "", e.Values, "entity", renaming(renamed))
		l.put("", e)
		ids = append(ids, e.ID)
	}
	return ids
}
