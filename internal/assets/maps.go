package assets

import (
	"errors"
	"fmt"
	"image"
	"path"
	"strings"
)

// Maps are the pictures that say how another takes light. Those of hero.png are hero_normal.png,
// hero_height.png and hero_emissive.png beside it. Any may be nil.
type Maps struct{ Normal, Height, Emissive *image.RGBA }

// MapSuffixes lists what is added to the name of a picture for its maps.
func MapSuffixes() [3]string { return [...]string{"_normal", "_height", "_emissive"} }

func mapName(name, suffix string) string {
	file, _, _ := splitPart(name)
	return trimExtension(file) + suffix + name[len(trimExtension(file)):]
}

// Maps returns the maps of a picture, from among the store's images or its files. One that cannot be
// read, or is of another size, is left out and reported.
func (s *Store) Maps(name string) (Maps, error) {
	picture, err := s.Image(name)
	if err != nil {
		return Maps{}, err
	}
	var found [3]*image.RGBA
	for i, suffix := range MapSuffixes() {
		sibling := mapName(name, suffix)
		if !s.hasImage(sibling) {
			continue
		}
		switch other, problem := s.Image(sibling); {
		case problem != nil:
			err = errors.Join(err, problem)
		case other.Pixels.Rect != picture.Pixels.Rect:
			has, wants := other.Pixels.Rect.Size(), picture.Pixels.Rect.Size()
			err = errors.Join(err, fmt.Errorf("%q is %d by %d pixels, so it cannot be a map of %q, which is %d by %d",
				sibling, has.X, has.Y, name, wants.X, wants.Y))
		default:
			found[i] = other.Pixels
		}
	}
	return Maps{found[0], found[1], found[2]}, err
}

// MappedBy returns the picture that a file would be a map of, going by its name.
func MappedBy(file string) (picture string, isMap bool) {
	extension := path.Ext(file)
	for _, suffix := range MapSuffixes() {
		if base, found := strings.CutSuffix(file, suffix+extension); found {
			return base + extension, true
		}
	}
	return "", false
}

// isWantedMap reports whether a file is a map of a picture that is in use.
func (s *Store) isWantedMap(file string) bool {
	picture, isMap := MappedBy(file)
	return isMap && s.images[picture] != nil
}
