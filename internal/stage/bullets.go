package stage

import (
	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/internal/assets"
)

// shareBullets lets a book read the game's files, and the fields that name its entries be checked.
func shareBullets(book *bullets.Book, store *assets.Store) {
	book.Asset = store.Check
	book.Read = func(file string) (string, error) { return store.Text("pattern", file) }
	store.CheckNames("bullet", func(name string) error {
		_, err := book.Kind(name)
		return err
	})
	store.CheckNames("pattern", func(name string) error {
		_, err := book.Pattern(name)
		return err
	})
}
