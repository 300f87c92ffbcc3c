package render

import (
	"embed"
	"fmt"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/internal/assets"
)

//go:embed shaders
var shaderFiles embed.FS

// switches are constants that a shader is compiled with. They are not uniforms, because a software
// renderer runs both sides of a branch.
type switches uint32

const (
	fine switches = 1 << iota
	shadowed
	mapped
	parallel
	deep
	bounces
	foreground
	halved
	coned
	hazy
	cloudy
	ordinary
	untinted
	forAlbedo
	forGlow
	forSurface
	forSun
	forFace
	forPass
)

func switchNames() []string {
	return strings.Fields("Fine Shadowed Mapped Parallel Deep Bounces Foreground Halved Coned Hazy Cloudy Ordinary Untinted ForAlbedo ForGlow ForSurface ForSun ForFace ForPass")
}

// program names a variant of a shader.
type program struct {
	file     string // in shaders/
	switches switches
	count    int
	use      int            // tells apart uses whose uniforms always differ, so that each can be baked
	user     *assets.Shader // a material or a pass
	stages   stages
	value    [4]float32 // for fill
	shows    string     // for inspect, an expression of texel
}

func shaderFile(name string) string {
	text, err := shaderFiles.ReadFile("shaders/" + name + ".kage")
	if err != nil {
		panic(err) // the names are ours, and the tests use them all
	}
	return string(text)
}

// source puts a game's own text first, so that its lines keep their numbers.
func (p *program) source() (string, error) {
	var text strings.Builder
	common := shaderFile("common")
	if p.user != nil {
		own, err := adaptUserShader(p.user)
		if err != nil {
			return "", err
		}
		_, common, _ = strings.Cut(common, "package main\n")
		text.WriteString(own + shaderFile("user"))
	}
	text.WriteString(common)
	for i, name := range switchNames() {
		fmt.Fprintf(&text, "const %s = %v\n", name, p.switches&(1<<i) != 0)
	}
	fmt.Fprintf(&text, "const Count = %d\n", p.count)
	switch p.file {
	case "geometry":
		if p.user == nil {
			text.WriteString(shaderFile("paint"))
		}
	case "stages":
		text.WriteString(shaderFile("fog") + shaderFile("shares") + p.stages.fragment())
	case "spread":
		text.WriteString(shaderFile("shares"))
	case "haze", "sun":
		text.WriteString(shaderFile("fog") + shaderFile("left"))
	case "veil":
		text.WriteString(shaderFile("fog"))
	case "defocus", "refocus":
		text.WriteString(shaderFile("focus"))
	case "fill":
		fmt.Fprintf(&text, "func value() vec4 { return %s }\n", literal(p.value[:]))
	case "inspect":
		text.WriteString("func shown(texel vec4) vec3 { return " + p.shows + " }\n")
	}
	return text.String() + shaderFile(p.file), nil
}

func (p *program) compile() (*ebiten.Shader, error) {
	source, err := p.source()
	if err != nil {
		return nil, err
	}
	return ebiten.NewShader([]byte(source))
}
