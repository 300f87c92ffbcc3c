package scripting

// What the engine's work counts for among a script's steps. These let a tick hold far more of each than
// a game needs, and still end an endless loop of them by count, on the same tick on every machine.
const (
	callSteps       = 10
	valueSteps      = 30 // for each value of a table that is given to a component
	taskSteps       = 400
	spawnSteps      = 600
	definitionSteps = 20_000
)
