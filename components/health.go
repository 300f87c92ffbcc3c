package components

// Health lets an entity be hurt: by hit boxes, hazards, crushing and falling out of the level.
type Health struct {
	// Max is the health to start and respawn with.
	Max float64 `default:"3" range:"0.001,"`
	// Current is what is left. The entity dies at 0 or less. Before it spawns, -1 stands for max.
	Current float64 `default:"-1" bound:"state"`
	// MercyTime is how long after a hit nothing more can hurt.
	MercyTime float64 `default:"0.8" range:"0,3600" unit:"s"`
	// Mercy is how much of that time is left. The sprite blinks meanwhile.
	Mercy float64 `bound:"state" range:"0," unit:"s"`
	// Invincible turns away hit boxes and hazards.
	Invincible bool
	// Death is what follows dying. With "auto" a player respawns and any other entity despawns.
	Death Death `default:"auto"`
	// RespawnTime is the wait, unseen, before coming back at the last checkpoint.
	RespawnTime float64 `default:"0.6" range:"0,3600" unit:"s"`
	// Dead is true from dying to respawning.
	Dead bool `bound:"readonly"`
	// Filled is true once a Current of -1 no longer stands for Max.
	Filled bool `bound:"-"`
}

// Death is what follows dying.
type Death string

// The kinds of Death.
const (
	DeathAuto    Death = "auto"
	DeathDespawn Death = "despawn"
	DeathRespawn Death = "respawn"
	DeathStay    Death = "stay" // left to a script
)

// Choices lists the kinds of death by name.
func (Death) Choices() []string { return []string{"auto", "despawn", "respawn", "stay"} }
