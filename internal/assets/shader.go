package assets

import (
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
)

// ShaderExtension ends the name of a Kage file.
const ShaderExtension = ".kage"

const maxShaderFile = 64 << 10

// Shader is the text of a Kage file. A changed file makes a new Shader.
type Shader struct{ Path, Source string }

// Shader returns a shader by its path from the game's folder. It does not allocate after the first time.
func (s *Store) Shader(name string) (*Shader, error) {
	if known := s.shaders[name]; known != nil {
		return known, nil
	}
	return s.readShader(name)
}

// ReloadShader reads a shader again, whether or not it has been used: it may be the one whose fault
// stopped the game. On an error the old one stays.
func (s *Store) ReloadShader(name string) (known bool, err error) {
	known = s.shaders[name] != nil
	_, err = s.readShader(name)
	return known, err
}

func (s *Store) readShader(name string) (*Shader, error) {
	if err := s.exists("shader", name, ShaderExtension); err != nil {
		return nil, err
	}
	source, err := textfile.Read(s.Files, name)
	if err == nil && len(source) > maxShaderFile {
		err = fault.At(name, 0, "a shader can be %d kB long", maxShaderFile>>10)
	}
	if err == nil && s.CheckShader != nil {
		err = s.CheckShader(name, source)
	}
	if err != nil {
		return nil, err
	}
	if s.shaders == nil {
		s.shaders = map[string]*Shader{}
	}
	s.shaders[name] = &Shader{name, source}
	return s.shaders[name], nil
}
