package components

// Team keeps friends from hurting each other. An attached entity is on its parent's team. Otherwise,
// without this component, players are on "player" and everything else on "enemy".
type Team struct {
	// Name is any text that friends share.
	Name string
}
