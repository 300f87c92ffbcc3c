package stage

import (
	"errors"
	"fmt"
	"math"

	"github.com/bound-engine/bound/internal/digest"
)

const maxFlags = 100_000

// Flag returns a number that lasts through every level and scene. One that was never set is 0.
func (s *Stage) Flag(name string) float64 { return s.flags[name] }

// SetFlag sets one.
func (s *Stage) SetFlag(name string, n float64) error {
	switch {
	case name == "":
		return errors.New("a flag needs a name")
	case math.IsNaN(n) || math.IsInf(n, 0):
		return fmt.Errorf("the flag %.60q cannot be %v", name, n)
	case n == 0:
		delete(s.flags, name)
	case s.flags == nil:
		s.flags = map[string]float64{name: n}
	case len(s.flags) >= maxFlags && s.flags[name] == 0:
		return fmt.Errorf("a game can have %d flags set", maxFlags)
	default:
		s.flags[name] = n
	}
	return nil
}

func (s *Stage) hashFlags(h *digest.Hash) {
	var sum digest.Hash // so that the map's order does not count
	for name, n := range s.flags {
		var one digest.Hash
		one.Text(name)
		one.Float(n)
		sum += one
	}
	if len(s.flags) > 0 {
		h.Uint(uint64(sum))
	}
}
