package components

import "github.com/bound-engine/bound/geom"

// Material is how an entity's sprite takes light, or a shader to draw it with.
type Material struct {
	// Height is how far the sprite stands out from its layer, where its height map is white.
	Height float64 `default:"4" range:"0,32" unit:"px"`
	// Relief is how strongly its normals tilt: 0 is flat.
	Relief float64 `default:"1" range:"0,4"`
	// Glow makes it shine by itself: at 1 it has its own colours in the dark, and blooms.
	Glow float64 `range:"0,2"`
	// Unlit draws it in its own colours, with no bloom.
	Unlit bool
	// Shadow is false for a sprite, solid or character that casts none.
	Shadow bool `default:"true"`
	Program
}

// Pass runs a shader over the whole picture, under the HUD, for as long as its entity lives. Passes at
// the same place in the chain run in order of z.
type Pass struct {
	Program
	// After is the effect that it follows. If that is not among the lighting's effects, it comes last.
	After Effect `default:"fxaa"`
	// Disabled skips it.
	Disabled bool
}

// Program is a shader, and values for it that scripts can set and tween.
type Program struct {
	// Shader is a Kage file's path from the game's folder.
	Shader string `asset:"shader"`
	// A reaches the shader as the uniform `A`.
	A float64
	// B reaches it as `B`.
	B float64
	// C reaches it as `C`.
	C float64
	// D reaches it as `D`.
	D float64
	// Color reaches it as `Color`, premultiplied.
	Color geom.Color `default:"#ffffff"`
}
