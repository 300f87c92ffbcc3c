package play

import (
	"crypto/sha256"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

const (
	// settleTime is how long a file must lie still, so that a save in several writes is one change.
	settleTime = 110 * time.Millisecond
	// emptySettleTime is longer, because an empty file is most likely about to be written.
	emptySettleTime = time.Second
	maxFolders      = 2000
)

// watcher notices the files under a folder that have been saved.
type watcher struct {
	root   string
	events *fsnotify.Watcher
	seen   map[string][sha256.Size]byte

	mutex   sync.Mutex
	touched map[string]time.Time
}

func watch(root string) (*watcher, error) {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	if root, err = filepath.EvalSymlinks(root); err != nil {
		return nil, err
	}
	w := &watcher{root: root, events: events, seen: map[string][sha256.Size]byte{}, touched: map[string]time.Time{}}
	w.addFolder(root, false)
	go w.listen()
	return w, nil
}

// addFolder watches folders and not files, because editors save by replacing the file.
func (w *watcher) addFolder(folder string, isNew bool) {
	_ = filepath.WalkDir(folder, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return fs.SkipDir
		case !entry.IsDir():
			if isNew {
				w.touch(name)
			}
		case name != w.root && strings.HasPrefix(entry.Name(), ".") || len(w.events.WatchList()) >= maxFolders || w.events.Add(name) != nil:
			return fs.SkipDir
		}
		return nil
	})
}

func (w *watcher) listen() {
	for {
		select {
		case event, open := <-w.events.Events:
			if !open {
				return
			}
			if info, err := os.Lstat(event.Name); err == nil && info.IsDir() && event.Has(fsnotify.Create) {
				w.addFolder(event.Name, true)
			} else if event.Op != fsnotify.Chmod {
				w.touch(event.Name)
			}
		case _, open := <-w.events.Errors:
			if !open {
				return
			}
		}
	}
}

func (w *watcher) touch(name string) {
	kinds := []string{".lua", ".json", ".tmx", ".tmj", ".tsx", ".tsj", ".tx", ".tj", ".world", ".ldtk", ".ldtkl", ".toml", ".xml", ".kage", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".aseprite", ".ase"}
	if slices.Contains(kinds, strings.ToLower(filepath.Ext(name))) && !strings.HasPrefix(filepath.Base(name), ".") {
		w.mutex.Lock()
		defer w.mutex.Unlock()
		w.touched[name] = time.Now()
	}
}

// changed returns the files that have settled with new contents, as paths from the root.
func (w *watcher) changed(now time.Time) []string {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	var files []string
	for name, at := range w.touched {
		if now.Sub(at) < settleTime {
			continue
		}
		data, err := os.ReadFile(name)
		if err == nil && len(data) == 0 && now.Sub(at) < emptySettleTime {
			continue
		}
		delete(w.touched, name)
		relative, _ := filepath.Rel(w.root, name)
		if sum := sha256.Sum256(data); err == nil && sum != w.seen[name] {
			w.seen[name], files = sum, append(files, filepath.ToSlash(relative))
		}
	}
	slices.Sort(files)
	return files
}

func (w *watcher) close() { _ = w.events.Close() }
