package components

// States runs a state machine on its entity. In Lua, a prefab's `states` table defines the machine.
type States struct {
	// Machine names the machine. One defined in a prefab has the prefab's name.
	Machine string
	// Start is the first state, in place of the machine's own.
	Start string
	// Current is the state that the entity is in.
	Current string `bound:"readonly"`
	// Ticks is how many ticks it has had in that state.
	Ticks int `bound:"readonly"`
	// Time is the same in seconds.
	Time float64 `bound:"readonly" unit:"s"`
}
