package sprites

import (
	"cmp"
	"image"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
)

// farthest bounds every number of a JSON sheet.
const farthest = 1 << 24

var sheetStart = regexp.MustCompile(`^\s*\{\s*"(frames|textures|meta|animations)"`)

// IsJSONSheet tells a sheet from other JSON, even one that does not parse.
func IsJSONSheet(text string) bool {
	if sheetStart.MatchString(text) {
		return true
	}
	if !strings.Contains(text, `"frame"`) {
		return false
	}
	root, _ := value.ParseJSON("", text)
	return get(root, "frames").Kind != value.KindNone || get(root, "textures").Kind != value.KindNone
}

// Open returns the picture that a JSON sheet names, which may be "".
type Open func(name string) (*image.NRGBA, error)

// jsonSheet is a sheet being read. It keeps its first problem.
type jsonSheet struct {
	File
	file   string
	err    error
	pieces []piece
	pixels int
}

// piece is where a frame's pixels are.
type piece struct {
	line    int
	page    int
	from    image.Rectangle // in the page
	to      image.Point     // in the frame
	rotated bool            // a quarter turn clockwise
}

// DecodeJSON reads a sheet that Aseprite or TexturePacker exported, as a hash, an array or several
// textures. Every error is a *fault.Error.
func DecodeJSON(file, text string, open Open) (*File, error) {
	root, err := value.ParseJSON(file, text)
	if err != nil {
		return nil, err
	}
	s, meta, pages := &jsonSheet{file: file}, get(root, "meta"), get(root, "textures").Items
	if len(pages) == 0 {
		pages = []value.Value{root}
	}
	for i, page := range pages {
		s.readFrames(page, i)
	}
	if s.err != nil {
		return nil, s.err
	}
	s.dropDefaultPivots()
	s.readTags(get(meta, "frameTags"))
	s.readAnimations(get(root, "animations"))
	s.readSlices(get(meta, "slices"))
	if len(s.Clips) == 0 && !strings.Contains(get(meta, "app").Text, "aseprite") {
		s.clipsFromNames()
	}
	if len(get(meta, "related_multi_packs").Items) > 0 {
		s.warn("related_multi_packs are not read with it; name each sheet where it is used")
	}
	for i := 0; i < len(pages) && s.err == nil; i++ {
		name := get(pages[i], "image")
		if name.Kind == value.KindNone {
			name = get(meta, "image")
		}
		if picture, err := open(name.Text); err != nil {
			s.fail(name, "%v", err)
		} else {
			s.cutFrames(picture, i)
		}
	}
	if s.err != nil {
		return nil, s.err
	}
	read, err := new(s.File).finish(0)
	if err != nil {
		return nil, fault.Locate(err, file, 0)
	}
	return read, nil
}

// get returns a member, or nothing on the line of its table.
func get(table value.Value, name string) value.Value {
	member, found := table.Get(name)
	if !found {
		member.Line = table.Line
	}
	return member
}

func (s *jsonSheet) fail(at value.Value, format string, args ...any) {
	if s.err == nil {
		s.err = fault.At(s.file, at.Line, format, args...)
	}
}

// number takes one in quotes too, as exporters write some.
func (s *jsonSheet) number(table value.Value, name string, least float64) float64 {
	v := get(table, name)
	n, err := v.Number, error(nil)
	if v.Kind != value.KindNumber {
		n, err = strconv.ParseFloat(v.Text, 64)
	}
	if err != nil || !(n >= least && n <= farthest) {
		s.fail(v, "%q must be a number from %.0f to %d, not %v", name, least, farthest, v)
		return least
	}
	return n
}

func (s *jsonSheet) whole(table value.Value, name string, least float64) int {
	return int(math.Round(s.number(table, name, least)))
}

func (s *jsonSheet) point(table value.Value) image.Point {
	return image.Pt(s.whole(table, "x", -farthest), s.whole(table, "y", -farthest))
}

func (s *jsonSheet) size(table value.Value) image.Point {
	return image.Pt(s.whole(table, "w", 0), s.whole(table, "h", 0))
}

func (s *jsonSheet) box(holder value.Value, name string) image.Rectangle {
	table := get(holder, name)
	if table.Kind != value.KindTable {
		s.fail(table, "%q must be a table of x, y, w and h, not %v", name, table)
	}
	return image.Rectangle{Max: s.size(table)}.Add(s.point(table))
}

func (s *jsonSheet) readFrames(page value.Value, index int) {
	frames := get(page, "frames")
	if count := len(frames.Items) + len(frames.Members); count == 0 {
		s.fail(frames, `it has no "frames", so it is not a sprite sheet; export one as JSON (hash or array)`)
	} else if len(s.Frames)+count > MaxFrames {
		s.fail(frames, "it has over %d frames", MaxFrames)
		return
	}
	for _, member := range inTimeOrder(frames.Members) {
		s.readFrame(member.Name, member.Value, index)
	}
	for _, item := range frames.Items {
		s.readFrame(get(item, "filename").Text, item, index)
	}
}

// inTimeOrder undoes a tool's sorting of keys, where they are one name numbered with no gaps. Tags
// count on the order, and JSON does not promise to keep it.
func inTimeOrder(frames []value.Member) []value.Member {
	numbers, name := map[string]int{}, ""
	for i, frame := range frames {
		parts := numbered.FindStringSubmatch(stem(frame.Name))
		if parts == nil || i > 0 && parts[1] != name {
			return frames
		}
		name = parts[1]
		numbers[frame.Name], _ = strconv.Atoi(parts[2]) // it is all digits
	}
	sorted := slices.SortedStableFunc(slices.Values(frames), func(a, b value.Member) int { return numbers[a.Name] - numbers[b.Name] })
	for i, frame := range sorted {
		if numbers[frame.Name] != numbers[sorted[0].Name]+i {
			return frames
		}
	}
	return sorted
}

func (s *jsonSheet) readFrame(name string, v value.Value, page int) {
	p := piece{line: v.Line, page: page, from: s.box(v, "frame"), rotated: get(v, "rotated").Bool}
	frame := Frame{Name: name, Size: p.from.Size(), Duration: plainDuration}
	if _, trimmed := v.Get("spriteSourceSize"); trimmed {
		kept := s.box(v, "spriteSourceSize")
		// Aseprite counts inner padding as part of the frame.
		if extra := p.from.Size().Sub(kept.Size()); extra.X == extra.Y && extra.X > 0 && extra.X%2 == 0 {
			p.from = p.from.Inset(extra.X / 2)
		}
		p.to, frame.Size = kept.Min, kept.Max
	}
	if whole, given := v.Get("sourceSize"); given {
		frame.Size = s.size(whole)
	}
	if p.rotated {
		p.from.Max = p.from.Min.Add(image.Pt(p.from.Dy(), p.from.Dx()))
	}
	if _, timed := v.Get("duration"); timed {
		frame.Duration = cmp.Or(s.number(v, "duration", 0)/1000, plainDuration)
	}
	for _, key := range []string{"anchor", "pivot"} {
		if pivot, given := v.Get(key); given {
			frame.Pivot = geom.V(s.number(pivot, "x", -farthest)*float64(frame.Size.X), s.number(pivot, "y", -farthest)*float64(frame.Size.Y))
			frame.HasPivot = true
		}
	}
	if err := checkSize(frame.Size, 1); err != nil {
		s.fail(v, "frame %.60q: %v", name, err)
	} else if s.pixels += frame.Size.X * frame.Size.Y; s.pixels > MaxPixels {
		s.fail(v, "untrimmed, its frames pass the limit of %d million pixels; split it up", MaxPixels>>20)
	}
	s.Frames, s.pieces = append(s.Frames, frame), append(s.pieces, p)
}

// dropDefaultPivots leaves sprites standing when every pivot is the centre, which packers write unasked.
func (s *jsonSheet) dropDefaultPivots() {
	if !slices.ContainsFunc(s.Frames, func(f Frame) bool { return f.HasPivot && f.Pivot != vec(f.Size).Scale(0.5) }) {
		for i := range s.Frames {
			s.Frames[i].HasPivot = false
		}
	}
}

func (s *jsonSheet) cutFrames(page *image.NRGBA, index int) {
	for i := len(s.Pictures); i < len(s.pieces) && s.pieces[i].page == index; i++ {
		p, picture := s.pieces[i], image.NewNRGBA(image.Rectangle{Max: s.Frames[i].Size})
		if !p.from.In(page.Rect) {
			s.fail(value.Value{Line: p.line}, "frame %.60q reaches to (%d, %d), outside its image of %d by %d; export the two again",
				s.Frames[i].Name, p.from.Max.X, p.from.Max.Y, page.Rect.Dx(), page.Rect.Dy())
			return
		}
		kept := p.from.Size()
		if p.rotated {
			kept.X, kept.Y = kept.Y, kept.X
		}
		box := image.Rectangle{Max: kept}.Add(p.to).Intersect(picture.Rect)
		for y := box.Min.Y; y < box.Max.Y; y++ {
			for x := box.Min.X; x < box.Max.X; x++ {
				from := image.Pt(x, y).Sub(p.to)
				if p.rotated {
					from = image.Pt(kept.Y-1-from.Y, from.X)
				}
				picture.SetNRGBA(x, y, page.NRGBAAt(p.from.Min.X+from.X, p.from.Min.Y+from.Y))
			}
		}
		s.Pictures = append(s.Pictures, picture)
	}
}

func (s *jsonSheet) readTags(tags value.Value) {
	directions := []string{"forward", "reverse", "pingpong", "pingpong_reverse"}
	for _, v := range tags.Items {
		t, named := tag{name: get(v, "name").Text, from: s.whole(v, "from", 0), to: s.whole(v, "to", 0)}, get(v, "direction")
		direction := slices.Index(directions, cmp.Or(named.Text, "forward"))
		if direction < 0 {
			s.fail(named, "%v", fault.Unknown("direction", named.Text, directions))
		}
		if _, given := v.Get("repeat"); given {
			t.repeats = s.whole(v, "repeat", 0)
		}
		t.reverse, t.pingPong = direction%2 == 1, direction >= 2
		if err := s.addTag(t); err != nil {
			s.fail(v, "%v", err)
		}
	}
}

func (s *jsonSheet) readSlices(all value.Value) {
	for _, v := range all.Items {
		slice := Slice{Name: get(v, "name").Text}
		for _, k := range get(v, "keys").Items {
			key := Key{Frame: s.whole(k, "frame", 0), Box: s.box(k, "bounds")}
			if pivot, given := k.Get("pivot"); given {
				key.Pivot, key.HasPivot = s.point(pivot), true
			}
			slice.Keys = append(slice.Keys, key)
		}
		s.Slices = append(s.Slices, slice)
	}
}

// readAnimations reads lists of frames by name, which TexturePacker writes for PixiJS.
func (s *jsonSheet) readAnimations(all value.Value) {
	numbers, names := map[string]int{}, []string{}
	for i, frame := range s.Frames {
		numbers[frame.Name], names = i, append(names, frame.Name)
	}
	for _, animation := range all.Members {
		var frames []int
		for _, name := range animation.Value.Items {
			number, known := numbers[name.Text]
			if !known {
				s.fail(name, "%v", fault.Unknown("frame", name.Text, names))
				return
			}
			frames = append(frames, number)
		}
		if len(frames) > 0 {
			s.addClip(animation.Name, frames, components.Loop)
		}
	}
}

var numbered = regexp.MustCompile(`^(.*?)[ _./(-]*(\d{1,9})\)?$`)

// clipsFromNames makes the clip "run" of run_1.png, run_2.png and so on.
func (s *jsonSheet) clipsFromNames() {
	var names []string
	runs, places := map[string][]int{}, make([]int, len(s.Frames))
	for i, frame := range s.Frames {
		name := stem(frame.Name)
		if parts := numbered.FindStringSubmatch(name); parts != nil {
			name = parts[1]
			places[i], _ = strconv.Atoi(parts[2]) // it is all digits
		}
		name = cmp.Or(name, wholeClip)
		if runs[name] = append(runs[name], i); len(runs[name]) == 1 {
			names = append(names, name)
		}
	}
	for _, name := range names {
		slices.SortStableFunc(runs[name], func(a, b int) int { return places[a] - places[b] })
		s.addClip(name, runs[name], components.Loop)
	}
}
