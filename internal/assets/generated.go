package assets

import (
	"fmt"
	"image"
	"maps"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/procedural"
)

const (
	maxGenerated = 4096
	// mostPainters bounds the memory of pictures under way.
	mostPainters = 4
	// strokeCost is the memory of a recipe's stroke, in pixels.
	strokeCost = 18
)

// studio is the images that a game describes. None is painted until it is drawn or Generate is called.
type studio struct {
	paintings map[string]*painting
	pending   []*painting   // those that are not yet among the store's images
	turns     chan struct{} // nil until Generate is called
	finished  float64       // the work of those that have left pending since it was last empty
}

// painting is shared with the goroutine that paints it.
type painting struct {
	name    string
	recipe  *procedural.Recipe
	started bool

	once          sync.Once
	picture       *procedural.Picture
	work          atomic.Int64
	done, dropped atomic.Bool
}

// DefineImage adds an image that is painted from a recipe, or replaces one. It comes before a file of
// its name.
func (s *Store) DefineImage(name string, recipe *procedural.Recipe) (undo func(), err error) {
	old := s.studio.paintings[name]
	if old != nil && old.recipe.Same(recipe) {
		return func() {}, nil
	}
	if _, _, isPart := splitPart(name); isPart || mayBeSheet(name) {
		return nil, fmt.Errorf("%q is the name of a sprite sheet; give the image a name with no extension", name)
	} else if old == nil && len(s.studio.paintings) >= maxGenerated {
		return nil, fmt.Errorf("a game can define %d images", maxGenerated)
	} else if err := s.afford(name, recipeCost(recipe)); err != nil {
		return nil, err
	}
	s.setRecipe(name, recipe)
	if old == nil {
		return func() { s.setRecipe(name, nil) }, nil
	}
	return func() { s.setRecipe(name, old.recipe) }, nil
}

// recipeCost counts the picture and its two maps.
func recipeCost(r *procedural.Recipe) int { return 3*r.Size().X*r.Size().Y + strokeCost*r.Strokes() }

func (s *Store) setRecipe(name string, recipe *procedural.Recipe) {
	st := &s.studio
	if old := st.paintings[name]; old != nil {
		old.dropped.Store(true)
		st.pending = slices.DeleteFunc(st.pending, func(p *painting) bool { return p == old })
		delete(st.paintings, name)
	}
	// In a window the old picture shows until the new one is ready.
	if st.turns == nil || recipe == nil {
		s.hang(name, &procedural.Picture{})
	}
	if recipe == nil {
		return
	}
	if st.paintings == nil {
		st.paintings = map[string]*painting{}
	}
	st.paintings[name] = &painting{name: name, recipe: recipe}
	st.pending = append(st.pending, st.paintings[name])
}

// BorrowImages defines the images that another store has defined.
func (s *Store) BorrowImages(from *Store) {
	for name, p := range from.studio.paintings {
		s.setRecipe(name, p.recipe)
	}
}

// DefinedImages lists the images that have a recipe.
func (s *Store) DefinedImages() []string { return slices.Sorted(maps.Keys(s.studio.paintings)) }

// Generate has the defined images painted in the background, and takes in those that are finished.
// Call it once a frame. It returns the share of the work that is done, and whether any image has no
// picture yet.
func (s *Store) Generate() (share float64, waiting bool) {
	st := &s.studio
	if st.turns == nil {
		st.turns = make(chan struct{}, min(runtime.NumCPU(), mostPainters))
	}
	for i := len(st.pending) - 1; i >= 0; i-- {
		if p := st.pending[i]; p.done.Load() {
			s.collect(p)
		}
	}
	if len(st.pending) == 0 {
		st.finished = 0
		return 1, false
	}
	done, total := st.finished, st.finished
	for _, p := range st.pending {
		if !p.started {
			p.started = true
			go p.paintInTurn(st.turns)
		}
		done, total = done+min(float64(p.work.Load()), p.recipe.Work()), total+p.recipe.Work()
		waiting = waiting || s.images[p.name] == nil
	}
	return min(done/total, 0.99), waiting
}

func (p *painting) paintInTurn(turns chan struct{}) {
	turns <- struct{}{}
	defer func() { <-turns }()
	p.paint(runtime.GOOS == "js")
}

// paint waits, if another goroutine has begun it. A browser has one thread, and draws only while that rests.
func (p *painting) paint(rest bool) {
	const workBetweenRests = 500_000
	p.once.Do(func() {
		var work, rested float64
		p.picture = p.recipe.Paint(func(more float64) bool {
			if work += more; rest && work-rested > workBetweenRests {
				rested = work
				time.Sleep(time.Millisecond)
			}
			p.work.Store(int64(work))
			return !p.dropped.Load()
		})
		p.done.Store(true)
	})
}

// collect makes a painting one of the store's images, finishing it if need be.
func (s *Store) collect(p *painting) {
	st := &s.studio
	if at := slices.Index(st.pending, p); at >= 0 {
		p.paint(false)
		st.pending, st.finished = slices.Delete(st.pending, at, at+1), st.finished+p.recipe.Work()
		s.hang(p.name, p.picture)
	}
}

// hang sets or removes an image and its maps. A map with a recipe of its own is left alone.
func (s *Store) hang(name string, picture *procedural.Picture) {
	if s.images[name] != nil {
		s.Version++
		s.dropDerived()
	}
	for suffix, pixels := range map[string]*image.RGBA{"": picture.Color, "_normal": picture.Normal, "_emissive": picture.Emissive} {
		switch path := mapName(name, suffix); {
		case suffix != "" && s.studio.paintings[path] != nil:
		case pixels == nil:
			delete(s.images, path)
		default:
			s.images[path] = &Image{Path: path, Pixels: pixels}
		}
	}
}

// paintingOf returns the painting that makes an image or one of its maps, or nil.
func (s *Store) paintingOf(name string) *painting {
	if owner, isMap := MappedBy(name); isMap && s.studio.paintings[name] == nil {
		name = owner
	}
	return s.studio.paintings[name]
}

// checkImage is Image, but paints nothing.
func (s *Store) checkImage(name string) error {
	if s.studio.paintings[name] != nil {
		return nil
	}
	_, err := s.Image(name)
	if err != nil && len(s.studio.paintings) > 0 && !s.hasImage(name) {
		if known := s.DefinedImages(); fault.Nearest(name, known) != "" || trimExtension(name) == name {
			return fault.Unknown("image", name, known)
		}
	}
	return err
}
