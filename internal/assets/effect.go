package assets

import (
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/particles"
)

// effect is a particle effect that has been used.
type effect struct {
	program particles.Program
	source  *particles.Effect
	defined bool // by code, which comes before a file of its name
}

// EffectName returns the name of the particle effect in a file, if it is the file of one.
func EffectName(file string) (name string, ok bool) {
	name, inFolder := strings.CutPrefix(file, "effects/")
	name, isJSON := strings.CutSuffix(name, ".json")
	return name, inFolder && isJSON
}

// EffectFiles lists the game's files of particle effects.
func (s *Store) EffectFiles() []string {
	return slices.DeleteFunc(s.List(".json"), func(file string) bool {
		_, ok := EffectName(file)
		return !ok
	})
}

// Effect returns a particle effect by name: one that was defined, or else a file, or else a preset. It
// does not allocate after the first time.
func (s *Store) Effect(name string) (*particles.Program, error) {
	if s.effects[name] == nil {
		read, err := s.findEffect(name)
		if err != nil {
			return nil, err
		}
		s.keepEffect(name, read)
	}
	return &s.effects[name].program, nil
}

// DefineEffect adds a particle effect, or replaces one.
func (s *Store) DefineEffect(name string, e *particles.Effect) (undo func()) {
	undo = func() { delete(s.effects, name) }
	if known := s.effects[name]; known != nil {
		source, defined := known.source, known.defined
		undo = func() { s.keepEffect(name, source).defined = defined }
	}
	s.keepEffect(name, e).defined = true
	return undo
}

// ReadEffect reads the file of a particle effect.
func (s *Store) ReadEffect(file string) (*particles.Effect, error) {
	text, err := textfile.Read(s.Files, file)
	if err != nil {
		return nil, err
	}
	return particles.Read(engine.Key{}, file, text, s.Check)
}

// ReloadEffect reads an effect's file again, if the effect has been used. On an error the old one stays.
func (s *Store) ReloadEffect(name string) (known bool, err error) {
	if s.effects[name] == nil || s.effects[name].defined {
		return false, nil
	}
	read, err := s.findEffect(name)
	if err == nil {
		s.keepEffect(name, read)
	}
	return true, err
}

func (s *Store) keepEffect(name string, e *particles.Effect) *effect {
	if s.effects == nil {
		s.effects = map[string]*effect{}
	}
	if s.effects[name] == nil {
		s.effects[name] = &effect{}
	}
	s.effects[name].source = e
	s.effects[name].program.Load(engine.Key{}, e)
	return s.effects[name]
}

func (s *Store) findEffect(name string) (*particles.Effect, error) {
	if file := "effects/" + name + ".json"; fs.ValidPath(file) {
		if _, err := fs.Stat(s.Files, file); !errors.Is(err, fs.ErrNotExist) {
			return s.ReadEffect(file)
		}
	}
	if slices.Contains(particles.Presets(), name) {
		return particles.Preset(name)
	}
	known := slices.AppendSeq(particles.Presets(), maps.Keys(s.effects))
	for _, file := range s.EffectFiles() {
		other, _ := EffectName(file)
		if known = append(known, other); name == file || name == other+".json" {
			return nil, fault.Unknown("effect", name, []string{other})
		}
	}
	slices.Sort(known)
	return nil, fault.Unknown("effect", name, slices.Compact(known))
}
