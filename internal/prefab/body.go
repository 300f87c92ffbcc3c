package prefab

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
)

// NameShapes adds an entity's name to the problems with its body or solid. Shapes are often computed,
// so a line of script may stand for many entities.
func NameShapes(problems []error, w *ecs.World, e ecs.Entity) {
	id := ecs.Get[components.Identity](w, e)
	if id == nil || id.Name+id.Prefab == "" {
		return
	}
	for _, problem := range problems {
		if located, ok := errors.AsType[*fault.Error](problem); ok && (strings.HasPrefix(located.Message, "body") || strings.HasPrefix(located.Message, "solid")) {
			located.Message += fmt.Sprintf(" (in %q)", cmp.Or(id.Name, id.Prefab))
		}
	}
}
