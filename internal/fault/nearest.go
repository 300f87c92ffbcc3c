package fault

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

const (
	longestCompared = 80
	mostListed      = 16
)

// Nearest returns the known name that name is most likely a slip for, or "" when none is close.
func Nearest(name string, known []string) string {
	if len(name) > longestCompared {
		return ""
	}
	best, least := "", max(1, (len(name)+1)/3)+1
	for _, candidate := range slices.Sorted(slices.Values(known)) {
		if d := distance(strings.ToLower(name), strings.ToLower(candidate)); d < least {
			best, least = candidate, d
		}
	}
	return best
}

// distance counts edits, taking two swapped letters as one.
func distance(a, b string) int {
	least := levenshtein.ComputeDistance(a, b)
	for i := 1; i < len(a) && least > 1; i++ {
		swapped := a[:i-1] + a[i:i+1] + a[i-1:i] + a[i+1:]
		least = min(least, 1+levenshtein.ComputeDistance(swapped, b))
	}
	return least
}

// Hint returns the end of a message about an unknown name: the nearest known name, or else a list.
func Hint(name string, known []string) string {
	if nearest := Nearest(name, known); nearest != "" {
		return fmt.Sprintf("did you mean %q?", nearest)
	}
	if len(known) == 0 {
		return "there are none"
	}
	sorted := slices.Compact(slices.Sorted(slices.Values(known)))
	if name != "" {
		// A name that is part of a longer one, as speed is of run_speed, is the likeliest meaning.
		if related := slices.DeleteFunc(slices.Clone(sorted), func(s string) bool { return !strings.Contains(s, name) }); len(related) > 0 {
			sorted = related
		}
	}
	if len(sorted) > mostListed {
		sorted = append(sorted[:mostListed], "...")
	}
	return "choose from " + strings.Join(sorted, ", ")
}

// Unknown returns an error such as `unknown prefab "heor"; did you mean "hero"?`.
func Unknown(kind, name string, known []string) *Error {
	return At("", 0, "unknown %s %.80q; %s", kind, name, Hint(name, known))
}
