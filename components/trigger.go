package components

// Trigger sends `touch` when a character enters its box, and `part` when it leaves.
type Trigger struct {
	Area
	// By is who sets it off.
	By Toucher `default:"player"`
	// Once disables the trigger after its first touch.
	Once bool
	// Disabled switches it off.
	Disabled bool
}

// Toucher is who sets off a trigger.
type Toucher string

// The touchers. The empty Toucher is ByPlayer.
const (
	ByPlayer    Toucher = "player"
	ByCharacter Toucher = "character"
)

// Choices lists the touchers by name.
func (Toucher) Choices() []string { return []string{"player", "character"} }
