package scripting

import (
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/reference"
)

// Describe returns the API as it is registered, for the annotations and the reference.
func Describe(engine.Key) reference.API {
	api := reference.API{Entity: describeAll(entityMethods()), Task: describeAll(taskMethods()), Test: describeAll(testMethods())}
	for _, part := range sections() {
		described := reference.Section{Title: part.title, Functions: describeAll(part.functions)}
		for _, p := range part.properties {
			described.Properties = append(described.Properties, reference.Property{Name: p.name, Type: p.luaType, Doc: p.doc, Writable: p.set != nil})
		}
		api.Sections = append(api.Sections, described)
	}
	for _, e := range events() {
		api.Events = append(api.Events, reference.Event{Function: describeAll([]function{{name: e.name, params: e.params, doc: e.doc}})[0], OfGame: e.ofGame})
	}
	return api
}

func describeAll(functions []function) []reference.Function {
	var all []reference.Function
	for _, f := range functions {
		described := reference.Function{Name: f.name, Returns: f.returns, Doc: f.doc}
		for _, p := range f.parameters() {
			described.Params = append(described.Params, reference.Param{Name: p.name, Type: p.luaType})
		}
		all = append(all, described)
	}
	return all
}
