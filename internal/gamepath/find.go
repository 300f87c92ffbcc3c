// Package gamepath finds a game's files by their paths as people write them, and reads the names
// that stand for a part of an image.
package gamepath

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/bound-engine/bound/internal/fault"
)

// Outside is in the message about every path that climbs out of the files.
const Outside = "is outside the game's folder"

const longestPath = 4096

// Finder looks for files. It remembers the folders that it has listed, so keep one only briefly.
type Finder struct {
	Files   fs.FS
	folders map[string]map[string]string // real names by folded ones
}

// Fold returns the same text for the spellings of a path that Windows or macOS take for the same.
func Fold(name string) string {
	return strings.ToLower(norm.NFC.String(strings.ReplaceAll(name, `\`, "/")))
}

// Join returns the path from the root of one written in a file of folder. It need not exist.
func Join(folder, written string) (string, error) {
	slashed := strings.ReplaceAll(written, `\`, "/")
	joined := path.Join(folder, slashed)
	switch {
	case len(written) > longestPath:
		return "", fmt.Errorf("%.40q... is too long for a path", written)
	case isAbsolute(slashed):
		return "", fmt.Errorf("%.200q is a place on one computer; keep the file in the game's folder, and name it by a relative path", written)
	case !fs.ValidPath(joined):
		return "", fmt.Errorf("%.200q %s; move it inside, or let `bound import` copy the level with all that it needs", written, Outside)
	}
	return joined, nil
}

func isAbsolute(slashed string) bool {
	return path.IsAbs(slashed) || strings.Contains(slashed, ":/")
}

// Find returns the real path of a file that was named in a file of folder. remark is not empty when
// the name would not do on every system, and so deserves a warning. Both it and the error start with
// the path as it was written.
func (f *Finder) Find(folder, written string) (found, remark string, err error) {
	wanted, err := Join(folder, written)
	if err != nil {
		if found = f.nearby(folder, written); found != "" {
			return found, fmt.Sprintf("%.200q is a place on one computer, so %q is used; name it by a relative path", written, found), nil
		}
		return "", "", err
	}
	found = wanted
	info, err := fs.Stat(f.Files, found)
	if errors.Is(err, fs.ErrNotExist) {
		if found = f.respell(wanted); found == "" {
			return "", "", fmt.Errorf("%.200q is missing; it should be at %.200s%s", written, wanted, f.suggestion(wanted))
		}
		info, err = fs.Stat(f.Files, found)
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	switch {
	case err != nil:
		return "", "", fmt.Errorf("%.200q cannot be opened: %w", written, err)
	case !info.Mode().IsRegular():
		return "", "", fmt.Errorf("%.200q is not a file", written)
	case norm.NFC.String(found) != norm.NFC.String(wanted):
		remark = fmt.Sprintf("%.200q differs in letter case from the file, %q; spell them alike", written, found)
	}
	return found, remark, nil
}

// nearby looks in and above folder for the last names of an absolute path, which editors write for a
// file on another drive.
func (f *Finder) nearby(folder, written string) string {
	slashed := strings.ReplaceAll(written, `\`, "/")
	if !isAbsolute(slashed) || len(written) > longestPath {
		return ""
	}
	names := strings.Split(slashed, "/")
	for first := max(1, len(names)-4); first < len(names); first++ {
		for from := folder; ; from = path.Dir(from) {
			if found := f.respell(path.Join(from, path.Join(names[first:]...))); found != "" {
				if info, err := fs.Stat(f.Files, found); err == nil && info.Mode().IsRegular() {
					return found
				}
			}
			if from == path.Dir(from) {
				break
			}
		}
	}
	return ""
}

// respell returns the path that differs from wanted only as Fold allows, or "".
func (f *Finder) respell(wanted string) string {
	found := "."
	for name := range strings.SplitSeq(wanted, "/") {
		if _, err := fs.Stat(f.Files, path.Join(found, name)); err != nil {
			if name = f.list(found)[Fold(name)]; name == "" {
				return ""
			}
		}
		found = path.Join(found, name)
	}
	return found
}

func (f *Finder) list(folder string) map[string]string {
	if f.folders == nil {
		f.folders = map[string]map[string]string{}
	}
	if f.folders[folder] == nil {
		f.folders[folder] = map[string]string{}
		entries, _ := fs.ReadDir(f.Files, folder) // what cannot be listed has no other spelling
		for _, entry := range entries {
			f.folders[folder][Fold(entry.Name())] = entry.Name()
		}
	}
	return f.folders[folder]
}

func (f *Finder) suggestion(wanted string) string {
	const mostCompared = 500
	listed := f.list(path.Dir(wanted))
	if len(listed) > mostCompared {
		return ""
	}
	var names []string
	for _, name := range listed {
		if strings.EqualFold(path.Ext(name), path.Ext(wanted)) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	if nearest := fault.Nearest(path.Base(wanted), names); nearest != "" {
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return ""
}
