package assets

import (
	"path"

	"github.com/bound-engine/bound/internal/textfile"
)

// CheckNames has Check ask a function about one kind of name, which need not be that of a file.
func (s *Store) CheckNames(kind string, check func(name string) error) {
	if s.checks == nil {
		s.checks = map[string]func(string) error{}
	}
	s.checks[kind] = check
}

// Text reads a text file. Kind is what to call it if it is missing.
func (s *Store) Text(kind, name string) (string, error) {
	name = s.Respell(name)
	if err := s.exists(kind, name, path.Ext(name)); err != nil {
		return "", err
	}
	return textfile.Read(s.Files, name)
}
