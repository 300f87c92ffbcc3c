// Package fault is how Bound reports a problem in a user's files: where it is, what is wrong and,
// for a mistyped name, the nearest right one.
package fault

import (
	"errors"
	"fmt"
	"strconv"
)

// Error is a problem at a place in a game's files.
type Error struct {
	File      string // empty when unknown
	Line      int    // from 1; 0 when unknown
	Message   string
	Traceback string // the Lua calls that led here, a line each, innermost first
}

// At returns an Error with a formatted message.
func At(file string, line int, format string, args ...any) *Error {
	return &Error{File: file, Line: line, Message: fmt.Sprintf(format, args...)}
}

// Error returns "file:line: message".
func (e *Error) Error() string {
	switch {
	case e.File == "":
		return e.Message
	case e.Line == 0:
		return e.File + ": " + e.Message
	}
	return e.File + ":" + strconv.Itoa(e.Line) + ": " + e.Message
}

// Locate returns err as an *Error, placed at file and line unless it already names a file. An
// error that has only a line keeps it.
func Locate(err error, file string, line int) *Error {
	known, ok := errors.AsType[*Error](err)
	if !ok {
		return &Error{File: file, Line: line, Message: err.Error()}
	}
	placed := *known
	if placed.File == "" {
		placed.File = file
		if placed.Line == 0 {
			placed.Line = line
		}
	}
	return &placed
}

// Split returns the problems in err, which may have been made by errors.Join.
func Split(err error) []*Error {
	if err == nil {
		return nil
	}
	joined, ok := err.(interface{ Unwrap() []error })
	if !ok {
		return []*Error{Locate(err, "", 0)}
	}
	var all []*Error
	for _, each := range joined.Unwrap() {
		all = append(all, Split(each)...)
	}
	return all
}
