package document

import (
	"reflect"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/internal/value"
)

// StepsPath is the list of an entity's steps in its Form. Place(layer, "", at, "trigger", "event") makes a
// trigger that has one; Insert a NewStep, and Reorder and Remove them.
const StepsPath = "event.steps"

// NewStep returns a step to Insert, with one of components.Action's Choices.
func NewStep(action components.Action) value.Value {
	return with(value.Table(), "action", value.Text(string(action)))
}

// relevant lists a node's keys, less those that its other fields make pointless.
func relevant(n node) []string {
	switch {
	case !isStruct(n.shape):
	case n.shape.Go == reflect.TypeFor[components.Step]():
		return append([]string{"action"}, stepFields(components.Action(n.at("action").value().Text))...)
	case n.shape.Go == reflect.TypeFor[components.Event]() && n.at("when").value().Text != string(components.OnEvent):
		return slices.DeleteFunc(n.keys(), func(key string) bool { return key == "on" })
	}
	return n.keys()
}

func stepFields(action components.Action) []string {
	switch action {
	case components.StepMove:
		return []string{"who", "to", "x", "y", "seconds"}
	case components.StepPan:
		return []string{"to", "x", "y", "seconds"}
	case components.StepSpawn:
		return []string{"prefab", "to", "x", "y"}
	case components.StepSound, components.StepCall:
		return []string{"name"}
	case components.StepWait:
		return []string{"seconds"}
	case components.StepSetFlag, components.StepAddFlag, components.StepSend:
		return []string{"name", "value"}
	case components.StepTestFlag:
		return []string{"name", "test", "value", "skip"}
	case components.StepGoTo:
		return []string{"level", "entrance", "seconds"}
	}
	return []string{"text", "speaker", "seconds"}
}
