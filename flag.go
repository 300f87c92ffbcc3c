package bound

// Flag returns a number that lasts through every level and scene, and that Lua and the steps of events
// share. One that was never set is 0.
func (s Stage) Flag(name string) float64 { return s.scene.Stage.Flag(name) }

// SetFlag sets one. Flags count in the hash.
func (s Stage) SetFlag(name string, value float64) { s.check(s.scene.Stage.SetFlag(name, value)) }
