package play

import "time"

// Watcher tells the editor which of a game's files have been saved.
type Watcher struct{ inner *watcher }

// Watch starts watching a folder.
func Watch(folder string) (*Watcher, error) {
	inner, err := watch(folder)
	if err != nil {
		return nil, err
	}
	return &Watcher{inner}, nil
}

// Changed returns the files that have settled with new contents, as paths from the folder.
func (w *Watcher) Changed(now time.Time) []string { return w.inner.changed(now) }

// Close stops watching.
func (w *Watcher) Close() { w.inner.close() }
