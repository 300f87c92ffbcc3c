package components

import (
	"fmt"
	"slices"

	"github.com/bound-engine/bound/geom"
)

// Lighting lights a scene and sets its effects. Lua gets it from `bound.lighting()`, and a level keeps
// its own under "lighting". An effect whose strength is 0 costs nothing.
type Lighting struct {
	// Disabled draws the scene unlit.
	Disabled bool
	// Profile chooses the effects that run, and how finely.
	Profile Profile `default:"high"`
	// Effects, unless empty, lists the effects to run, in order, in place of the profile's.
	Effects []Effect
	// Adapt lets the game step down to a lower profile while the GPU cannot keep up.
	Adapt bool `default:"true"`
	// Background says whether what is behind every layer is a wall, which takes light and shadow, or
	// open sky. With "auto" it is sky if any layer scrolls more slowly than the world.
	Background Background `default:"auto"`
	// Ambient is the light that is everywhere.
	Ambient Ambient
	// Sun is the light from far away.
	Sun Sun
	// Shadows is what all shadows share.
	Shadows Shadows
	// Occlusion darkens corners and creases (SSAO).
	Occlusion Occlusion
	// Bounce throws light from lit surfaces on to their neighbours (SSIL).
	Bounce Bounce
	// Fog thickens with distance, and gives clouds their colour.
	Fog Fog
	// Focus blurs what is far from the action (depth of field).
	Focus Focus
	// Bloom spreads what is bright or glows.
	Bloom Bloom
	// Rays are the sun's shafts.
	Rays Rays
	// Grade maps light to the screen's colours.
	Grade Grade
	// Vignette darkens the screen's corners.
	Vignette Vignette
	// FXAA smooths jagged edges, wholly at 1. Pixel art is better without.
	FXAA float64 `range:"0,1"`
}

// Validate reports an effect that is listed twice.
func (l *Lighting) Validate() error {
	for i, effect := range l.Effects {
		if slices.Contains(l.Effects[:i], effect) {
			return fmt.Errorf("effects has %q twice", effect)
		}
	}
	return nil
}

// Ambient is the light that is everywhere.
type Ambient struct {
	// Color is the colour of the shade.
	Color geom.Color `default:"#94a8ff"`
	// Intensity of 1 with white shows everything in its own colours.
	Intensity float64 `default:"0.62" range:"0,4"`
}

// Sun is a directional light that also casts each layer's shadow on to those behind.
type Sun struct {
	// Color is the colour of the light.
	Color geom.Color `default:"#ffcc84"`
	// Intensity is 0 for night, or under ground.
	Intensity float64 `default:"0.9" range:"0,4"`
	// Angle is the way it shines: 0 is right and 90 down.
	Angle float64 `default:"58" range:"-360,360" unit:"degrees"`
	// Shadow is how much of its light shadows take away.
	Shadow float64 `default:"0.85" range:"0,1"`
	// Softness is how fast the edges of shadows widen: 0 is hard.
	Softness float64 `default:"4" range:"0,30" unit:"degrees"`
	// Length is how far the shadows of tiles and solids reach before they have faded.
	Length float64 `default:"140" range:"0,1000" unit:"px"`
	// Slant is how far a layer's shadow moves for each pixel that it falls back.
	Slant float64 `default:"0.4" range:"0,2"`
}

// Shadows is what all shadows share.
type Shadows struct {
	// Face is how far light reaches into the face of the ground.
	Face float64 `default:"28" range:"1,256" unit:"px"`
	// Drop is the darkness of the shadow under each character.
	Drop float64 `default:"0.55" range:"0,1"`
	// DropReach is the height from which that shadow is gone.
	DropReach float64 `default:"96" range:"1,1000" unit:"px"`
}

// Occlusion is screen-space ambient occlusion.
type Occlusion struct {
	// Strength is how dark corners are.
	Strength float64 `default:"1" range:"0,4"`
	// Radius is how far it, and bounced light, reach.
	Radius float64 `default:"14" range:"2,64" unit:"px"`
	// Samples is how many neighbours each pixel looks at on the high profile. Lower ones take fewer.
	Samples int `default:"10" range:"4,32"`
	// Range is the difference in depth from which things do not shade one another.
	Range float64 `default:"48" range:"4,256" unit:"px"`
}

// Bounce is screen-space indirect light.
type Bounce struct {
	// Strength is how much light is thrown.
	Strength float64 `default:"0.25" range:"0,2"`
}

// Fog is the air between the layers.
type Fog struct {
	// Color is the colour of fog and clouds.
	Color geom.Color `default:"#c4d0e4"`
	// Density is how much it hides: at 1, about two thirds for each 256 pixels of depth.
	Density float64 `range:"0,16"`
	// Start is the depth at which it begins.
	Start float64 `range:"-256,1000" unit:"px"`
}

// Focus is depth of field.
type Focus struct {
	// Blur is how far the most blurred things spread.
	Blur float64 `range:"0,8" unit:"px"`
	// Depth is what is sharp: 0 is the action.
	Depth float64 `range:"-256,1800" unit:"px"`
	// Range is how far from that things are wholly blurred. The nearest quarter of it stays sharp.
	Range float64 `default:"240" range:"1,2000" unit:"px"`
}

// Bloom is the halo round bright things.
type Bloom struct {
	// Strength is how bright halos are.
	Strength float64 `default:"0.7" range:"0,4"`
	// Threshold is how bright a thing must be to have one, where 1 is white. What glows always has.
	Threshold float64 `default:"0.9" range:"0,4"`
	// Radius is about how far they spread.
	Radius float64 `default:"24" range:"4,64" unit:"px"`
}

// Rays are the sun's shafts. They take its colour and intensity.
type Rays struct {
	// Strength is how bright they are.
	Strength float64 `default:"0.5" range:"0,4"`
	// X is where they come from: 0 is the screen's left edge and 1 its right.
	X float64 `default:"0.18" range:"-2,3"`
	// Y is 0 for its top edge and 1 for its bottom.
	Y float64 `default:"-0.15" range:"-2,3"`
	// Length is how far they reach, in screen heights.
	Length float64 `default:"1.4" range:"0.1,4"`
}

// Grade is tone mapping and colour grading.
type Grade struct {
	// Tone is how light above white is brought into range.
	Tone Tone `default:"soft"`
	// Exposure multiplies all light first.
	Exposure float64 `default:"1" range:"0,4"`
	// Contrast above 1 parts dark from light.
	Contrast float64 `default:"1" range:"0,2"`
	// Saturation is 0 for grey.
	Saturation float64 `default:"1" range:"0,2"`
	// Lift is the colour that black becomes.
	Lift geom.Color `default:"#000000"`
	// Tint is the colour that white becomes.
	Tint geom.Color `default:"#ffffff"`
}

// Vignette darkens the screen's corners.
type Vignette struct {
	// Strength is how much of its colour the corners take.
	Strength float64 `default:"0.35" range:"0,1"`
	// Size is the share of the way to a corner that stays clear.
	Size float64 `default:"0.45" range:"0,0.95"`
	// Color is what they fade to.
	Color geom.Color `default:"#080414"`
}

// Profile is a set of effects, and how finely they are drawn.
type Profile string

// The profiles.
const (
	ProfileLow    Profile = "low"
	ProfileMedium Profile = "medium"
	ProfileHigh   Profile = "high"
)

// Choices lists the profiles by name, from the cheapest.
func (Profile) Choices() []string { return []string{"low", "medium", "high"} }

// Effect is one of the built-in passes.
type Effect string

// The effects, in their usual order. The first three are part of lighting, so they always come first.
const (
	EffectShadows   Effect = "shadows"
	EffectOcclusion Effect = "occlusion"
	EffectBounce    Effect = "bounce"
	EffectFog       Effect = "fog"
	EffectFocus     Effect = "focus"
	EffectBloom     Effect = "bloom"
	EffectRays      Effect = "rays"
	EffectGrade     Effect = "grade"
	EffectVignette  Effect = "vignette"
	EffectFXAA      Effect = "fxaa"
)

// Choices lists the effects by name.
func (Effect) Choices() []string {
	return []string{"shadows", "occlusion", "bounce", "fog", "focus", "bloom", "rays", "grade", "vignette", "fxaa"}
}

// Background is what lies behind every layer of a lit scene.
type Background string

// The backgrounds.
const (
	BackgroundAuto Background = "auto"
	BackgroundWall Background = "wall"
	BackgroundSky  Background = "sky"
)

// Choices lists the backgrounds by name.
func (Background) Choices() []string { return []string{"auto", "wall", "sky"} }

// Tone is a way to bring light above white into range.
type Tone string

// The tones.
const (
	ToneSoft   Tone = "soft"   // leaves all but the brightest colours alone
	ToneFilmic Tone = "filmic" // an S-curve, with deeper darks
	ToneClip   Tone = "clip"
)

// Choices lists the tones by name.
func (Tone) Choices() []string { return []string{"soft", "filmic", "clip"} }

// Lit says whether a layer takes light.
type Lit string

// The choices. With LitAuto, a layer is lit unless it is fixed to the screen or far away.
const (
	LitAuto   Lit = "auto"
	LitAlways Lit = "always"
	LitNever  Lit = "never"
)

// Choices lists them by name.
func (Lit) Choices() []string { return []string{"auto", "always", "never"} }
