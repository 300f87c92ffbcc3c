package document

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
)

// ErrChangedOutside is why Save refuses when another program has changed the file. Ask the user, then
// call Reload or Overwrite.
var ErrChangedOutside = errors.New("another program has changed the file")

// ownFolder, in the game's, holds unsaved work and the versions that Overwrite replaced.
const ownFolder = ".bound"

// File is what levels and particle effects share: history, saving and recovery.
type File struct {
	History
	// Path is from the game's folder, as in "levels/cave.json". Only read it.
	Path string
	// Recovered says that the file was opened with work that a crash had left unsaved. Undo drops that.
	Recovered bool

	project *Project
	format  format

	onDisk    fingerprint // as it was last read or written
	looked    fs.FileInfo // when Poll last read it
	conflict  bool
	saved     *step                  // the last one done when it was saved
	unsaved   bool                   // no step of the history is known to match the disk
	kept      int                    // the revision in the recovery file
	spellings map[fingerprint][]byte // how the versions that were read were written, by their encoding
}

type fingerprint [sha256.Size]byte

// format is a kind of file.
type format interface {
	encode() []byte
	// decode returns the swap that puts a file's contents in place.
	decode(data []byte) (swap func(), err error)
}

func (f *File) open(project *Project, path string, kind format) error {
	f.project, f.Path, f.format, f.spellings = project, path, kind, map[fingerprint][]byte{}
	data, err := f.read()
	if err != nil {
		return err
	}
	swap, err := kind.decode(data)
	if err != nil {
		return err
	}
	swap()
	f.matchDisk(data)
	sweepDrafts(filepath.Dir(project.abs(path)))
	f.recoverWork(data)
	return nil
}

func (f *File) read() ([]byte, error) { return f.project.read(f.Path) }

// matchDisk notes that the present contents are those of the file.
func (f *File) matchDisk(data []byte) {
	f.spellings[sha256.Sum256(f.format.encode())] = data
	f.noteSaved(data)
}

func (f *File) noteSaved(data []byte) {
	f.onDisk, f.saved, f.unsaved, f.conflict, f.looked = sha256.Sum256(data), top(f.done), false, false, nil
}

// Bytes returns what Save would write. Contents that are as they were read keep their very bytes.
func (f *File) Bytes() []byte {
	data := f.format.encode()
	if original, known := f.spellings[sha256.Sum256(data)]; known {
		return original
	}
	return data
}

// Dirty reports whether there is unsaved work.
func (f *File) Dirty() bool {
	return f.unsaved || top(f.done) != f.saved || f.gesture != nil && len(f.gesture.swaps) > 0
}

// Save ends any gesture, and writes the file whole or not at all. After an error the old file stands,
// and the work is still here.
func (f *File) Save() error {
	switch current, err := f.read(); {
	case errors.Is(err, fs.ErrNotExist):
		return f.write(nil)
	case err != nil:
		return err
	case sha256.Sum256(current) != f.onDisk:
		f.conflict = true
		return fmt.Errorf("%s was not saved: %w", f.Path, ErrChangedOutside)
	default:
		return f.write(current)
	}
}

// Overwrite saves over another program's changes, a copy of which goes in .bound/replaced.
func (f *File) Overwrite() error {
	current, err := f.read()
	if err == nil {
		sum := sha256.Sum256(current)
		err = f.project.writeOwn(fmt.Sprintf("replaced/%x-%s", sum[:4], filepath.Base(f.Path)), current)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return f.write(current)
}

func (f *File) write(current []byte) error {
	f.End()
	data := f.Bytes()
	if !bytes.Equal(data, current) {
		if _, err := f.format.decode(data); err != nil {
			return fmt.Errorf("%s was not saved, as it could not be opened again: %w", f.Path, err)
		}
		if _, err := os.Stat(f.recoveryFile()); err == nil {
			_ = f.keep() // or a crash just after the save would bring back older work
		}
		if err := f.project.disk.write(f.project.abs(f.Path), data); err != nil {
			return fmt.Errorf("%s was not saved, and is as it was: %w", f.Path, err)
		}
	}
	f.noteSaved(data)
	f.Recovered = false
	f.forgetWork()
	return nil
}

// Reload takes the file as it is on disk, as a step that can be undone. On an error nothing changes.
func (f *File) Reload() error {
	data, err := f.read()
	if err != nil {
		return err
	}
	swap, err := f.format.decode(data)
	if err != nil {
		return err
	}
	f.End()
	f.apply("Reload", swap)
	f.matchDisk(data)
	f.forgetWork()
	return nil
}

// Conflict reports whether Poll or Save has found another program's changes that have not been taken in,
// because there is unsaved work or because they cannot be read.
func (f *File) Conflict() bool { return f.conflict }

// poll takes in another program's changes where that loses nothing.
func (f *File) poll() error {
	info, err := os.Stat(f.project.abs(f.Path))
	if err != nil {
		f.unsaved = f.unsaved || errors.Is(err, fs.ErrNotExist)
		return nil
	}
	if was := f.looked; f.gesture != nil || was != nil && os.SameFile(was, info) && was.Size() == info.Size() && was.ModTime().Equal(info.ModTime()) {
		return nil
	}
	f.looked = info
	data, err := f.read()
	if f.conflict = err != nil || sha256.Sum256(data) != f.onDisk; err != nil || !f.conflict || f.Dirty() {
		return err
	}
	return f.Reload()
}

func (f *File) recoveryName() string { return "recovery/" + url.QueryEscape(f.Path) }
func (f *File) recoveryFile() string { return f.project.abs(ownFolder + "/" + f.recoveryName()) }

// keep writes unsaved work where the next open finds it, after the fingerprint of what it started from.
func (f *File) keep() error {
	if f.kept == f.revision {
		return nil
	}
	if !f.Dirty() {
		f.forgetWork()
		return nil
	}
	err := f.project.writeOwn(f.recoveryName(), append(fmt.Appendf(nil, "%x\n", f.onDisk[:]), f.Bytes()...))
	if err == nil {
		f.kept = f.revision
	}
	return err
}

func (f *File) forgetWork() {
	_ = os.Remove(f.recoveryFile()) // there is seldom one
	f.kept = f.revision
}

func (f *File) recoverWork(onDisk []byte) {
	record, err := os.ReadFile(f.recoveryFile())
	if err != nil {
		return
	}
	origin, data, _ := bytes.Cut(record, []byte("\n"))
	if bytes.Equal(data, onDisk) {
		f.forgetWork()
		return
	}
	swap, err := f.format.decode(data)
	if err != nil {
		_ = os.Rename(f.recoveryFile(), f.recoveryFile()+".unreadable") // for a person to look at
		return
	}
	f.apply("Recover unsaved work", swap)
	f.Recovered, f.kept = true, f.revision
	if string(origin) != fmt.Sprintf("%x", f.onDisk[:]) {
		f.onDisk, f.conflict = fingerprint{}, true
	}
}
