// Package textfile reads text as people save it: with a byte-order mark, in UTF-16 or UTF-32, with
// any line ending. Every parser in Bound starts from its clean UTF-8.
package textfile

import (
	"errors"
	"io"
	"io/fs"

	"github.com/bound-engine/bound/internal/fault"
)

// MaxSize is the size in bytes of the largest text file.
const MaxSize = 64 << 20

// Read returns a file's text as Decode does. Every error is a *fault.Error; that of a missing file
// also matches fs.ErrNotExist.
func Read(fsys fs.FS, path string) (string, error) {
	info, err := fs.Stat(fsys, path)
	switch {
	case err != nil:
		return "", unreadable(path, err)
	case info.IsDir():
		return "", fault.At(path, 0, "this is a folder, not a file")
	case info.Size() > MaxSize:
		return "", tooLarge(path)
	}
	file, err := fsys.Open(path)
	if err != nil {
		return "", unreadable(path, err)
	}
	defer file.Close() //nolint:errcheck // nothing was written

	// The file may have grown since Stat, or be a pipe.
	data, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if err != nil {
		return "", unreadable(path, err)
	}
	return Decode(path, data)
}

func tooLarge(path string) error {
	return fault.At(path, 0, "the file is larger than %d MB, the limit for a text file; split it up", MaxSize>>20)
}

// readError is a *fault.Error that still matches the file system's error. It has no Unwrap, as
// fault.Split would take its two causes for two problems.
type readError struct {
	located *fault.Error
	cause   error
}

func (e readError) Error() string        { return e.located.Error() }
func (e readError) Is(target error) bool { return errors.Is(e.cause, target) }
func (e readError) As(target any) bool   { return errors.As(e.located, target) }

func unreadable(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return readError{fault.At(path, 0, "there is no such file"), err}
	}
	reason := err
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		reason = pathError.Err
	}
	return readError{fault.At(path, 0, "cannot read the file: %v", reason), err}
}
