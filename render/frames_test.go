package render_test

import (
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/components"
)

func TestASheetsFramesAreDrawnUntrimmedAboutTheirPivots(t *testing.T) {
	r := newRig(t, 4, 4)
	r.file("s.png", "RGB")
	r.files["s.json"] = &fstest.MapFile{Data: []byte(`{"frames": [
		{"frame": {"x": 0, "y": 0, "w": 2, "h": 1}, "pivot": {"x": 0, "y": 0}},
		{"frame": {"x": 2, "y": 0, "w": 1, "h": 1}, "spriteSourceSize": {"x": 1, "y": 0, "w": 1, "h": 1}, "sourceSize": {"w": 2, "h": 2}}]}`)}
	_, look := spawn[components.Sprite](r, 2, 2)
	look.Image = "s.json"
	r.expect("the file's pivot", ".... .... ..RG ....")
	look.FlipX = true
	r.expect("flipped about it", ".... .... GR.. ....")
	look.FlipX, look.PivotX = false, 1
	r.expect("the sprite's own pivot", ".... RG.. .... ....")
	look.PivotX, look.Frame = 0.5, 1
	r.expect("a trimmed frame", "..B. .... .... ....")
}
