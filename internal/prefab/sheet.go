package prefab

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/sprites"
	"github.com/bound-engine/bound/internal/value"
)

// SheetOf returns the sheet that a sprite shows, or nil for none, and for one that it cuts into a grid
// of its own.
func (c *Catalog) SheetOf(look *components.Sprite) *sprites.Sheet {
	if look == nil || look.Image == "" || c.Sheet == nil || look.FrameWidth > 0 || look.FrameHeight > 0 {
		return nil
	}
	return c.Sheet(look.Image)
}

// HasClip explains why an entity cannot play a clip, of its own or of its sprite's file.
func (c *Catalog) HasClip(w *ecs.World, e ecs.Entity, name string) error {
	own, sheet := ecs.Get[components.Animation](w, e).Clips, c.SheetOf(ecs.Get[components.Sprite](w, e))
	if len(own[name].Frames) > 0 || sheet != nil && len(sheet.Clips[name].Frames) > 0 {
		return nil
	}
	_, declared := own[name]
	switch {
	case declared && sheet == nil:
		return fmt.Errorf("clip %q has no frames", name)
	case declared:
		return fmt.Errorf("clip %q has no frames, and the sprite's file has no clip of that name; %s", name, fault.Hint(name, sheet.ClipNames))
	case sheet == nil:
		return fault.Unknown("clip", name, slices.Collect(maps.Keys(own)))
	}
	return fault.Unknown("clip", name, slices.AppendSeq(slices.Clone(sheet.ClipNames), maps.Keys(own)))
}

// HasSlice explains why an entity's sprite has no slice of a name.
func (c *Catalog) HasSlice(w *ecs.World, e ecs.Entity, name string) error {
	sheet := c.SheetOf(ecs.Get[components.Sprite](w, e))
	if sheet == nil {
		return fmt.Errorf("slice %.80q needs a sprite whose image is an Aseprite file or a JSON sheet, with no frame_width or frame_height", name)
	} else if sheet.Slice(name) == nil {
		return fault.Unknown("slice", name, sheet.SliceNames())
	}
	return nil
}

// checkSheet reports the clips and slices that a table names and its entity lacks. It waits for the
// whole table, as the sprite may come last.
func (c *Catalog) checkSheet(decoder *schema.Decoder, w *ecs.World, e ecs.Entity, table value.Value) {
	for _, m := range table.Members {
		var err error
		slice, _ := m.Value.Get("slice")
		switch a := ecs.Get[components.Animation](w, e); {
		case m.Name == "animation" && a != nil:
			err = c.checkClips(w, e, a)
		case m.Name == "hitbox" && slice.Text != "" && slice.Text != m.Name, m.Name == "hurtbox" && slice.Text != "" && slice.Text != m.Name:
			err = c.HasSlice(w, e, slice.Text)
		}
		if err != nil {
			decoder.Report(m.Value.Line, "%s: %v", m.Name, err)
		}
	}
}

func (c *Catalog) checkClips(w *ecs.World, e ecs.Entity, a *components.Animation) error {
	sheet := c.SheetOf(ecs.Get[components.Sprite](w, e))
	for _, name := range slices.Sorted(maps.Keys(a.Clips)) {
		if err := c.HasClip(w, e, name); err != nil {
			return err
		}
		clip := a.Clips[name]
		if len(clip.Frames) > 0 {
			if last := slices.Max(clip.Frames); sheet != nil && last >= len(sheet.Frames) {
				return fmt.Errorf("clip %q: %w", name, sprites.NoFrame(last, len(sheet.Frames)))
			}
			continue
		}
		if clip.FPS != 0 && clip.FPS != 10 {
			return fmt.Errorf("clip %q takes its times from the sprite's file, so fps would do nothing; give it frames too, or set speed", name)
		}
		clip.Frames = sheet.Clips[name].Frames
		if err := (&components.Animation{Clips: map[string]components.Clip{name: clip}}).Validate(); err != nil {
			return err
		}
	}
	if a.Clip != "" {
		return c.HasClip(w, e, a.Clip)
	}
	return nil
}
