package components

import "github.com/bound-engine/bound/geom"

// Light shines from the middle of its entity's box, or from its position if it has none. A scene with
// a light and no lighting settings is lit as if it had the default ones, without their sun.
type Light struct {
	// Kind is its shape. Directional and ambient lights reach the whole scene, wherever the entity is.
	Kind LightKind `default:"point"`
	// Color is the colour of the light.
	Color geom.Color `default:"#ffd8a0"`
	// Intensity of 1 shows things in their own colours. Lights add up to 4.
	Intensity float64 `default:"1.5" range:"0,4"`
	// Radius is how far it reaches. For a directional light it is the length of shadows.
	Radius float64 `default:"96" range:"1,1000" unit:"px"`
	// Angle is the way a spot or directional light shines: 0 is right and 90 down. It turns and
	// mirrors with the entity.
	Angle float64 `default:"90" range:"-360,360" unit:"degrees"`
	// Cone is the width of a spot light.
	Cone float64 `default:"60" range:"1,360" unit:"degrees"`
	// OffsetX moves it right, or left while a character faces left.
	OffsetX float64 `range:"-1000,1000" unit:"px"`
	// OffsetY moves it down.
	OffsetY float64 `range:"-1000,1000" unit:"px"`
	// Shadow is how much of the light its shadows take away. At 0 it casts none, and costs less.
	Shadow float64 `default:"1" range:"0,1"`
	// Softness is the radius of the lamp itself: 0 gives hard shadows, and more widens their edges.
	Softness float64 `default:"3" range:"0,32" unit:"px"`
	// Rays is the strength of the shafts that it makes in the air.
	Rays float64 `range:"0,4"`
	// Flicker is how much it wavers, as a flame does.
	Flicker float64 `range:"0,1"`
	// Disabled switches it off.
	Disabled bool
}

// LightKind is the shape of a light.
type LightKind string

// The kinds of light.
const (
	LightPoint       LightKind = "point"
	LightSpot        LightKind = "spot"
	LightDirectional LightKind = "directional"
	LightAmbient     LightKind = "ambient"
)

// Choices lists the kinds by name.
func (LightKind) Choices() []string { return []string{"point", "spot", "directional", "ambient"} }
