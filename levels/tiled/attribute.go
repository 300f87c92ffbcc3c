package tiled

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// number reads an attribute. Like the readers below, it reports a bad value and returns the
// fallback, so that importing goes on to find the map's other problems.
func (im *importer) number(e *element, name string, fallback, low, high float64) float64 {
	text, ok := e.lookup(name)
	if !ok {
		return fallback
	}
	n, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(n >= low && n <= high) {
		im.Fail(e, "%s of <%s> must be a number from %v to %v, not %.40q", name, e.name, value.Number(low), value.Number(high), text)
		return fallback
	}
	return n
}

// farthest leaves room for the offsets of nested groups to add up within the level format's limit.
const farthest = limit.Distance / 100

func (im *importer) distance(e *element, name string) float64 {
	return im.number(e, name, 0, -farthest, farthest)
}

func (im *importer) vector(e *element, x, y string) geom.Vec {
	return geom.V(im.distance(e, x), im.distance(e, y))
}

func (im *importer) whole(e *element, name string, fallback, low, high int) int {
	n := im.number(e, name, float64(fallback), float64(low), float64(high))
	if n != math.Trunc(n) {
		im.Fail(e, "%s of <%s> must be a whole number, not %v", name, e.name, n)
	}
	return int(n)
}

func (im *importer) required(e *element, name string, low, high int) int {
	if _, ok := e.lookup(name); !ok {
		im.Fail(e, "<%s> needs the attribute %s", e.name, name)
	}
	return im.whole(e, name, low, low, high)
}

func (im *importer) flag(e *element, name string, fallback bool) bool {
	text, ok := e.lookup(name)
	if !ok {
		return fallback
	}
	flag, err := strconv.ParseBool(strings.TrimSpace(text))
	if err != nil {
		im.Fail(e, "%s of <%s> must be true or false, or 1 or 0, not %.40q", name, e.name, text)
	}
	return flag
}

// color reads "#RRGGBB" or "#AARRGGBB". Tiled ignores a colour that it cannot read, and so does this.
func (im *importer) color(e *element, name string) (geom.Color, bool) {
	text := strings.TrimSpace(e.attribute(name))
	if text == "" {
		return geom.Color{}, false
	}
	alphaLast := text
	if len(text) == len("#AARRGGBB") {
		alphaLast = text[:1] + text[3:] + text[1:3]
	}
	color, err := geom.ParseColor(alphaLast)
	if err != nil {
		im.Warn(e, `%s %.40q is ignored; write a colour as "#RRGGBB" or "#AARRGGBB"`, name, text)
	}
	return color, err == nil
}

// locate returns the path of the file that is e's source, which must exist.
func (im *importer) locate(e *element) (string, error) {
	written := e.attribute("source")
	if written == "" {
		return "", errors.New("has no source; images embedded in a map are not supported, so save it as a file")
	}
	return im.Find(e, written)
}
