package components

// Bomb is a growing circle that cancels the bullets of other teams, and hurts their members. Its entity
// despawns when its time is up.
type Bomb struct {
	// Team is whom it spares.
	Team string `default:"player"`
	// Radius is its size now.
	Radius float64 `range:"0," unit:"px"`
	// Growth is added to the radius each second.
	Growth float64 `default:"300" range:"0,1000000" unit:"px/s"`
	// Time is how long it has left.
	Time float64 `default:"1" range:"0,3600" unit:"s"`
	// Damage is the health taken each second. A target with a mercy time loses it all at once.
	Damage float64 `range:"0,"`
	// Into is the kind of bullet, such as a pickup, that each cancelled one becomes.
	Into string `asset:"bullet"`
}
