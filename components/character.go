package components

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Character walks, jumps and collides as a platformer's hero or enemy does. A player steers it, or
// a script does by setting move_x, move_y, hold_jump and hold_dash.
type Character struct {
	// Width is that of the box that collides.
	Width float64 `default:"8" range:"1,2048" unit:"px"`
	// Height is that of the box that collides.
	Height float64 `default:"14" range:"1,2048" unit:"px"`
	// Player is whose input steers the character; 0 is nobody's.
	Player int `range:"0,4"`
	// Mass is what it weighs on bodies, and pushes them with. A 16-pixel crate has 1.
	Mass float64 `default:"1" range:"0.01,1000000"`
	// IgnoreInput takes the controls from that player, as in a cutscene. A script can then steer.
	IgnoreInput bool `bound:"state"`

	// RunSpeed is the top speed across, on slopes too.
	RunSpeed float64 `default:"110" range:"0,100000" unit:"px/s"`
	// AccelerationTime is how long it takes to reach run_speed from rest.
	AccelerationTime float64 `default:"0.09" range:"0,60" unit:"s"`
	// BrakeTime is how long it takes to stop from run_speed.
	BrakeTime float64 `default:"0.06" range:"0,60" unit:"s"`
	// AirControl is the share of that grip left in the air.
	AirControl float64 `default:"0.65" range:"0,1"`
	// MaxSlope is the steepest ground that can be stood on.
	MaxSlope float64 `default:"50" range:"0,85" unit:"degrees"`
	// StepHeight is the tallest bump that is walked over.
	StepHeight float64 `default:"2" range:"0,256" unit:"px"`

	// JumpHeight is how high a held jump goes. With jump_time, it sets gravity.
	JumpHeight float64 `default:"52" range:"1,10000" unit:"px"`
	// JumpTime is how long a held jump takes to reach its top.
	JumpTime float64 `default:"0.37" range:"0.05,10" unit:"s"`
	// ShortHop is about the share of jump_height that a tap reaches; 1 makes all jumps alike.
	ShortHop float64 `default:"0.25" range:"0.05,1"`
	// ApexHang is the share of gravity taken away near the top of a held jump.
	ApexHang float64 `default:"0.5" range:"0,0.9"`
	// FallGravity multiplies gravity on the way down.
	FallGravity float64 `default:"1.15" range:"0,10"`
	// MaxFallSpeed is the speed at which a fall stops gaining.
	MaxFallSpeed float64 `default:"300" range:"0,100000" unit:"px/s"`
	// CoyoteTime is how long after leaving a ledge a jump still works.
	CoyoteTime float64 `default:"0.1" range:"0,10" unit:"s"`
	// JumpBuffer is how long before landing a press of jump still counts.
	JumpBuffer float64 `default:"0.1" range:"0,10" unit:"s"`
	// CornerCorrection is how far a jump or dash is nudged to miss a corner.
	CornerCorrection float64 `default:"4" range:"0,64" unit:"px"`

	// AirJumps is how many more jumps can be made before landing.
	AirJumps int `range:"0,1000"`
	// WallSlide slows a fall while pushing against a wall.
	WallSlide bool
	// WallSlideSpeed is the speed of that fall.
	WallSlideSpeed float64 `default:"55" range:"0,100000" unit:"px/s"`
	// WallJump allows jumping off walls.
	WallJump bool
	// WallJumpSpeed is the push away from the wall.
	WallJumpSpeed float64 `default:"135" range:"0,100000" unit:"px/s"`
	// Dash allows a burst of speed in any of eight directions.
	Dash bool
	// DashSpeed is the speed of that burst.
	DashSpeed float64 `default:"300" range:"0,100000" unit:"px/s"`
	// DashTime is how long it lasts.
	DashTime float64 `default:"0.15" range:"0.01,10" unit:"s"`
	// DashCooldown is the wait between the end of one dash and the next.
	DashCooldown float64 `default:"0.15" range:"0,60" unit:"s"`
	// AirDashes is how many dashes can be made before landing.
	AirDashes int `default:"1" range:"0,1000"`
	// Climb allows climbing ladders.
	Climb bool
	// ClimbSpeed is the speed on a ladder.
	ClimbSpeed float64 `default:"65" range:"0,100000" unit:"px/s"`
	// Crawl allows crawling on walls and ceilings, and round corners. It can be switched at any time.
	Crawl bool
	// CrawlSpeed is the speed there.
	CrawlSpeed float64 `default:"70" range:"0,100000" unit:"px/s"`

	// MoveX steers: -1 is left and 1 right.
	MoveX float64 `bound:"state" range:"-1,1"`
	// MoveY steers on ladders, walls and in water, reels a tether and aims dashes: -1 is up and 1 down.
	MoveY float64 `bound:"state" range:"-1,1"`
	// HoldJump is the jump button: a jump starts when it turns true.
	HoldJump bool `bound:"state"`
	// HoldDash is the dash button.
	HoldDash bool `bound:"state"`
	// VX is the speed to the right, over the ground when there is any.
	VX float64 `bound:"state" range:"-100000,100000" unit:"px/s"`
	// VY is the speed downward. Set it below 0 to launch the character.
	VY float64 `bound:"state" range:"-100000,100000" unit:"px/s"`
	// Momentum is the speed to the right lent by the platform or conveyor just left.
	Momentum float64 `bound:"state" range:"-100000,100000" unit:"px/s"`
	// Facing is -1 for left and 1 for right.
	Facing int `default:"1" range:"-1,1"`
	// Frozen stops the character altogether, gravity included.
	Frozen bool `bound:"state"`

	// Grounded is true while the character stands on something.
	Grounded bool `bound:"readonly"`
	// Ground is the solid or body stood on or clung to, if it is one.
	Ground ecs.Entity `bound:"readonly"`
	// Slope is the ground's angle, positive where it falls to the right.
	Slope float64 `bound:"readonly" unit:"degrees"`
	// Sink is how far the middle of the feet is above a slope. The sprite is drawn that much lower.
	Sink float64 `bound:"readonly" unit:"px"`
	// Tilt is how far a crawler's sprite is turned, to put its feet on the surface: 180 on a ceiling.
	Tilt float64 `bound:"readonly" unit:"degrees"`
	// GripX is how far right that sprite is moved.
	GripX float64 `bound:"readonly" unit:"px"`
	// GripY is how far down.
	GripY float64 `bound:"readonly" unit:"px"`
	// InWater is true while it is deep enough in water to swim.
	InWater bool `bound:"readonly"`
	// WallAhead is true when the character faces a wall and touches it.
	WallAhead bool `bound:"readonly"`
	// LedgeAhead is true when the ground ends just in front, or sooner than the character could stop.
	LedgeAhead bool `bound:"readonly"`
	// Motion is what the character is doing. An animation clip of the same name plays by itself.
	Motion Motion `bound:"readonly" default:"idle"`
}

// Box returns the box of a character whose feet are at a position.
func (c *Character) Box(feet geom.Vec) geom.Rect { return geom.Standing(feet, c.Width, c.Height) }

// Motion is what a character is doing.
type Motion string

// The motions.
const (
	Idle        Motion = "idle"
	Running     Motion = "run"
	Jumping     Motion = "jump"
	Falling     Motion = "fall"
	WallSliding Motion = "wall_slide"
	Dashing     Motion = "dash"
	Climbing    Motion = "climb"
	Stunned     Motion = "hurt"
	Crawling    Motion = "crawl"
	Clinging    Motion = "cling"
	Swinging    Motion = "swing"
)

// Choices lists the motions by name.
func (Motion) Choices() []string {
	return []string{"idle", "run", "jump", "fall", "wall_slide", "dash", "climb", "hurt", "crawl", "cling", "swing"}
}
