package components

// Event runs a list of steps, one after another, as a sequence. It does not start again while it runs.
type Event struct {
	// When is what starts it. For "touch", the entity needs a trigger.
	When Cue `default:"touch"`
	// On is the name of the event that starts it, when `when` is "event".
	On string
	// Hold takes the controls from the players while it runs.
	Hold bool
	// Steps are what happens.
	Steps []Step
	// Running is true from its first step to the end of its last.
	Running bool `bound:"readonly"`
}

// Step is one thing that an Event does. Each action uses only some of the fields.
type Step struct {
	// Action is what it does.
	Action Action `default:"say"`
	// Text is what to say.
	Text string
	// Speaker is the name shown over the text.
	Speaker string
	// Name is that of the sound, flag, event or Lua function.
	Name string
	// Who names the entity to move. With none, it is whoever set the event off, or else the first player.
	Who string `asset:"entity"`
	// Prefab is what to spawn.
	Prefab string `asset:"prefab"`
	// To names the entity that x and y are measured from. With none, it is the one that moves, or the event's own.
	To string `asset:"entity"`
	// X is how far right of that to move, pan or spawn.
	X float64 `range:"-1000000,1000000" unit:"px"`
	// Y is how far below it.
	Y float64 `range:"-1000000,1000000" unit:"px"`
	// Seconds is how long it takes. With 0, words wait for a press, a character walks, and the rest take a second.
	Seconds float64 `range:"0,3600" unit:"s"`
	// Test is how the flag must compare with value for the steps to go on.
	Test Comparison `default:"at_least"`
	// Value is what a flag is set to, raised by or tested against, or what is sent with an event.
	Value float64 `default:"1" range:"-1000000000,1000000000"`
	// Skip is how many steps are passed over when a test fails; 0 is all the rest.
	Skip int `range:"0,10000"`
	// Level is the one to go to.
	Level string `asset:"level"`
	// Entrance names the entity of that level at which the players arrive.
	Entrance string
}

// Cue is what starts an Event.
type Cue string

// The cues. The empty Cue is OnTouch.
const (
	OnTouch  Cue = "touch"
	OnSpawn  Cue = "spawn"
	OnEvent  Cue = "event"
	OnDemand Cue = "asked"
)

// Choices lists the cues by name.
func (Cue) Choices() []string { return []string{"touch", "spawn", "event", "asked"} }

// Action is what a Step does.
type Action string

// The actions. The empty Action is StepSay.
const (
	StepSay      Action = "say"
	StepMove     Action = "move"
	StepPan      Action = "pan"
	StepSpawn    Action = "spawn"
	StepSound    Action = "sound"
	StepWait     Action = "wait"
	StepSetFlag  Action = "set_flag"
	StepAddFlag  Action = "add_flag"
	StepTestFlag Action = "test_flag"
	StepSend     Action = "send"
	StepGoTo     Action = "go_to"
	StepCall     Action = "call"
)

// Choices lists the actions by name.
func (Action) Choices() []string {
	return []string{"say", "move", "pan", "spawn", "sound", "wait", "set_flag", "add_flag", "test_flag", "send", "go_to", "call"}
}

// Comparison is how a Step tests a flag.
type Comparison string

// The comparisons. The empty Comparison is AtLeast.
const (
	AtLeast Comparison = "at_least"
	Below   Comparison = "below"
	Exactly Comparison = "exactly"
)

// Choices lists the comparisons by name.
func (Comparison) Choices() []string { return []string{"at_least", "below", "exactly"} }
