package bullets

import (
	"errors"
	"fmt"
	"maps"
	"path"
	"reflect"
	"slices"
	"strings"
	"unsafe"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// The kinds that every game has. A game may define them anew.
const (
	EnemyShot  = "enemy_shot"
	PlayerShot = "player_shot"
)

const (
	maxKinds   = 256
	maxBullets = 2_000_000 // in all of a game's pools
)

// Book is a game's kinds of bullet and its patterns. It is no part of the API.
type Book struct {
	// Rank is the difficulty, from 0 to 1, that formulas read as $rank.
	Rank float64
	// Rand, if set, stands for every random number of a pattern.
	Rand func() float64
	// Read returns the text of a BulletML file, and Asset checks an image.
	Read  func(file string) (string, error)
	Asset func(kind, file string) error

	shape    *schema.Type
	kinds    []*Kind
	names    []string
	numbers  map[string]int
	patterns map[string]*Pattern
	version  int // 0 until the game defines something
}

// NewBook returns a book of the built-in kinds.
func NewBook(engine.Key) *Book {
	b := &Book{Rank: 0.5, numbers: map[string]int{}, patterns: map[string]*Pattern{}}
	b.shape, _ = schema.Describe(reflect.TypeFor[Kind](), reflect.TypeFor[ecs.Entity]()) // the tags are ours
	enemy, player := b.NewKind(), b.NewKind()
	enemy.Color = geom.Color{R: 0xff, G: 0x4f, B: 0x9a, A: 0xff}
	player.Color, player.Team = geom.Color{R: 0x4f, G: 0xd8, B: 0xff, A: 0xff}, "player"
	player.Speed, player.Length, player.Rotate = 360, 6, true
	b.put(EnemyShot, enemy)
	b.put(PlayerShot, player)
	b.version = 0
	return b
}

// Used reports whether the game has defined a kind or a pattern.
func (b *Book) Used() bool { return b.version > 0 }

// NewKind returns a kind with the default values.
func (b *Book) NewKind() Kind { return *(*Kind)(b.shape.Defaults()) }

// Define adds a kind, or changes one along with its bullets in flight.
func (b *Book) Define(name string, kind Kind) error {
	return b.Decode(name, b.shape.Encode(unsafe.Pointer(&kind)))
}

// Decode is Define for a script's table.
func (b *Book) Decode(name string, table value.Value) error {
	kind, decoder := b.NewKind(), schema.Decoder{Asset: b.Asset}
	if decoder.Decode(b.shape, unsafe.Pointer(&kind), table, "bullet"); decoder.Err() != nil {
		return decoder.Err()
	}
	total := kind.Capacity
	for i, other := range b.kinds {
		if b.names[i] != name {
			total += other.Capacity
		}
	}
	switch _, known := b.numbers[name]; {
	case name == "":
		return errors.New("a kind of bullet needs a name")
	case !known && len(b.kinds) == maxKinds:
		return fmt.Errorf("bullet %q: a game can have %d kinds", name, maxKinds)
	case total > maxBullets:
		return fmt.Errorf("bullet %q: the capacities of all kinds add up to %d, and the limit is %d", name, total, maxBullets)
	}
	b.put(name, kind)
	return nil
}

func (b *Book) put(name string, kind Kind) {
	if _, known := b.numbers[name]; !known {
		b.numbers[name], b.names, b.kinds = len(b.kinds), append(b.names, name), append(b.kinds, nil)
	}
	b.kinds[b.numbers[name]] = &kind
	b.version++
}

// Kind returns a kind's number, which it keeps when it is defined anew.
func (b *Book) Kind(name string) (int, error) {
	number, known := b.numbers[name]
	if !known {
		return 0, fault.Unknown("bullet", name, b.names)
	}
	return number, nil
}

// Snapshot returns a function that takes back whatever is changed from now on. New names stay.
func (b *Book) Snapshot() (restore func()) {
	kinds, patterns := slices.Clone(b.kinds), maps.Clone(b.patterns)
	return func() {
		copy(b.kinds, kinds)
		maps.Copy(b.patterns, patterns)
		b.version++
	}
}

// DefinePattern compiles tracks that run side by side. File and line are for its errors.
func (b *Book) DefinePattern(name, file string, line int, tracks [][]Step) error {
	switch {
	case name == "" || isFile(name):
		return fmt.Errorf("a pattern needs a name that does not end in .xml, not %q", name)
	case len(tracks) == 0 || len(tracks) > maxTracks:
		return fmt.Errorf("pattern %q has %d lists of steps, and can have from 1 to %d", name, len(tracks), maxTracks)
	}
	c := compiler{book: b, Pattern: &Pattern{name: name, file: file, line: line}}
	for _, steps := range tracks {
		c.tracks = append(c.tracks, c.here())
		c.steps(steps, 0)
		c.emit(op{code: opReturn})
	}
	if len(c.problems) == 0 {
		b.keep(c.Pattern)
	}
	return errors.Join(c.problems...)
}

func (b *Book) keep(p *Pattern) {
	b.version++
	b.patterns[p.name], p.defined = p, b.version
}

func isFile(name string) bool { return strings.EqualFold(path.Ext(name), ".xml") }

// Pattern returns the pattern with a name, or that of a BulletML file.
func (b *Book) Pattern(name string) (*Pattern, error) {
	if b.patterns[name] == nil {
		if !isFile(name) {
			return nil, fault.Unknown("pattern", name, b.Patterns())
		}
		if err := b.load(name); err != nil {
			return nil, err
		}
	}
	return b.patterns[name], nil
}

// Patterns lists the patterns that have been defined or read.
func (b *Book) Patterns() []string { return slices.Sorted(maps.Keys(b.patterns)) }

// Adopt takes the kinds and patterns of another book, in place of its own.
func (b *Book) Adopt(other *Book) {
	b.kinds, b.names, b.numbers, b.patterns, b.version = other.kinds, other.names, other.numbers, other.patterns, other.version
}

// Widen raises a kind's capacity to at least some number.
func (b *Book) Widen(name string, capacity int) {
	kind := *b.kinds[b.numbers[name]]
	kind.Capacity = max(kind.Capacity, capacity)
	b.put(name, kind)
}

// LastFrom returns the name of the last pattern that a script defined, or "".
func (b *Book) LastFrom(file string) (name string) {
	latest := 0
	for _, p := range b.patterns {
		if p.file == file && p.defined > latest {
			name, latest = p.name, p.defined
		}
	}
	return name
}

// Reload reads a BulletML file again, if it has been read before. On an error the old one stays.
func (b *Book) Reload(file string) (known bool, err error) {
	if b.patterns[file] == nil {
		return false, nil
	}
	return true, b.load(file)
}

func (b *Book) load(file string) error {
	if b.Read == nil {
		return fault.At(file, 0, "the game has no files")
	}
	text, err := b.Read(file)
	if err != nil {
		return err
	}
	p, err := compileBulletML(b, file, text)
	if err == nil {
		b.keep(p)
	}
	return err
}

// scripted returns how many bullets could be running steps of their own at once.
func (b *Book) scripted() (count int) {
	var named [maxKinds]bool
	anyKind := false
	for _, p := range b.patterns {
		for i := range p.code {
			if o := &p.code[i]; o.code == opLaunch && o.target != nowhere {
				anyKind = anyKind || o.kind == inherited
				named[max(o.kind, 0)] = true
			}
		}
	}
	for i, kind := range b.kinds {
		if anyKind || named[i] {
			count += kind.Capacity
		}
	}
	return min(count, maxScripted)
}
