package assets

import (
	"errors"
	"fmt"
	"image"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/sprites"
	"github.com/bound-engine/bound/internal/textfile"
)

const maxImageFile = 128 << 20

func hasExtension(name string, extensions ...string) bool {
	return slices.ContainsFunc(extensions, func(e string) bool { return strings.EqualFold(path.Ext(name), e) })
}

func isSheetFile(name string) bool { return hasExtension(name, ".aseprite", ".ase", ".json") }

func mayBeSheet(name string) bool {
	file, _, _ := splitPart(name)
	return isSheetFile(file) || hasExtension(file, ".gif", ".webp")
}

// splitPart takes "hero.aseprite#3" apart. Any other # is part of a file's name.
func splitPart(name string) (file, part string, isPart bool) {
	for i := range len(name) {
		if name[i] == '#' && (isSheetFile(name[:i]) || hasExtension(name[:i], ".gif", ".webp")) {
			return name[:i], name[i+1:], true
		}
	}
	return name, "", false
}

// IsImage reports whether a file is a picture or a JSON sheet, rather than a level.
func (s *Store) IsImage(file string) bool {
	if !hasExtension(file, ".json") {
		return hasExtension(file, sprites.Extensions()...)
	}
	text, err := textfile.Read(s.Files, file)
	return err == nil && sprites.IsJSONSheet(text)
}

// ReadPictures reads an image's file afresh, with its colours not premultiplied. It also returns the
// files that it read.
func (s *Store) ReadPictures(name string) (read *sprites.File, sources []string, err error) {
	if hasExtension(name, ".json") {
		read, sources, err = s.readJSONSheet(name)
	} else {
		sources = []string{name}
		read, err = s.readPictureFile(name)
	}
	if err != nil {
		return nil, nil, err
	}
	for i, warning := range read.Warnings {
		read.Warnings[i] = fault.Locate(warning, name, 0)
	}
	return read, sources, nil
}

func (s *Store) readPictureFile(name string) (*sprites.File, error) {
	if err := s.exists("image", name, sprites.Extensions()...); err != nil {
		return nil, err
	}
	if info, err := fs.Stat(s.Files, name); err == nil && info.Size() > maxImageFile {
		return nil, fmt.Errorf("image %q is larger than %d MB, the limit for its file", name, maxImageFile>>20)
	}
	data, err := fs.ReadFile(s.Files, name)
	var read *sprites.File
	if err == nil {
		read, err = sprites.Decode(data)
	}
	if err != nil {
		return nil, fmt.Errorf("image %q cannot be read: %w", name, err)
	}
	return read, nil
}

func (s *Store) readJSONSheet(name string) (*sprites.File, []string, error) {
	file, suffix := name, ""
	if sheet, shared := s.sheetSharedBy(name); shared {
		file, suffix = sheet, strings.TrimPrefix(trimExtension(name), trimExtension(sheet))
	}
	if err := s.exists("image", file, ".json"); err != nil {
		return nil, nil, err
	}
	text, err := textfile.Read(s.Files, file)
	if err != nil {
		return nil, nil, err
	}
	sources := []string{file}
	read, err := sprites.DecodeJSON(file, text, func(written string) (*image.NRGBA, error) {
		page, err := s.findPage(file, written)
		if err != nil {
			return nil, err
		}
		sources = append(sources, mapName(page, suffix))
		read, err := s.readPictureFile(mapName(page, suffix))
		if err != nil {
			return nil, err
		}
		return read.Pictures[0], nil
	})
	return read, sources, err
}

func trimExtension(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

func (s *Store) isFile(name string) bool {
	info, err := fs.Stat(s.Files, name)
	return err == nil && !info.IsDir()
}

// findPage returns the picture of a JSON sheet. Exporters often write a path that was right only
// where they ran, so it is also looked for beside the sheet.
func (s *Store) findPage(sheet, written string) (string, error) {
	var places []string
	if slashed := strings.ReplaceAll(written, `\`, "/"); written != "" {
		if relative := path.Join(path.Dir(sheet), slashed); fs.ValidPath(relative) && !path.IsAbs(slashed) && !strings.Contains(slashed, ":") {
			places = append(places, relative)
		}
		places = append(places, path.Join(path.Dir(sheet), path.Base(slashed)))
	}
	if own := trimExtension(sheet) + ".png"; !slices.Contains(places, own) {
		places = append(places, own)
	}
	places = slices.Compact(places)
	if found := slices.IndexFunc(places, s.isFile); found >= 0 {
		return places[found], nil
	}
	for _, place := range places {
		if found := s.Respell(place); found != place {
			return found, nil
		}
	}
	message := "its image is missing; looked for " + strings.Join(places, " and ")
	if strings.HasPrefix(written, "..") && !fs.ValidPath(path.Join(path.Dir(sheet), strings.ReplaceAll(written, `\`, "/"))) {
		message += fmt.Sprintf(", as %q is outside the game's folder", written)
	}
	return "", errors.New(message)
}

// sheetSharedBy returns the JSON sheet that lays out a map with no JSON of its own: hero.json for
// hero_normal.json, when hero_normal.png is beside hero.png.
func (s *Store) sheetSharedBy(name string) (sheet string, shared bool) {
	sheet, isMap := MappedBy(name)
	if !isMap || !hasExtension(name, ".json") || s.isFile(name) || s.images[sheet] == nil {
		return "", false
	}
	suffix := strings.TrimPrefix(trimExtension(name), trimExtension(sheet))
	return sheet, !slices.ContainsFunc(s.images[sheet].sources[1:], func(page string) bool { return !s.isFile(mapName(page, suffix)) })
}

// hasImage reports whether there is something to read for a name.
func (s *Store) hasImage(name string) bool {
	file, _, _ := splitPart(name)
	_, shared := s.sheetSharedBy(file)
	return s.images[file] != nil || s.studio.paintings[file] != nil || shared || s.isFile(file)
}
