package bullets

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/textfile"
)

func half() float64 { return 0.5 }

func TestBulletMLDoesWhatLibbulletmlDoes(t *testing.T) {
	if os.Getenv("BOUND_CORPUS") == "" {
		t.Skip("set BOUND_CORPUS to the folder of the public corpus")
	}
	folder := filepath.Join(os.Getenv("BOUND_CORPUS"), "bulletml")
	table, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		want := strings.Split(row, "\t")
		book := NewBook(engine.Key{})
		book.Read = func(file string) (string, error) { return textfile.Read(os.DirFS(folder), file) }
		book.Rand = half
		var early, all int
		var first []string
		err := book.Trace(want[0], 300, func(tick int, direction, speed float64) {
			if all++; tick < 60 {
				early++
			}
			if all <= 8 {
				first = append(first, fmt.Sprintf("%d:%.2f:%.3f", tick, math.Mod(math.Round(direction*1e6)/1e6, 360), speed))
			}
		})
		if all == 0 {
			first = []string{"-"}
		}
		if got := strings.Join([]string{want[0], strconv.Itoa(early), strconv.Itoa(all), strings.Join(first, " ")}, "\t"); err != nil || got != row {
			t.Errorf("%v\n got %s\nwant %s", err, got, row)
		}
	}
}
