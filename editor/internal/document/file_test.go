package document

import (
	"bufio"
	"errors"
	"fmt"
	"image"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/levels"
)

func touch(l *Level) string {
	must(0, l.Move([]ID{l.Find("hero")}, geom.V(1, 0)))
	return string(l.Bytes())
}

func TestAnUntouchedLevelKeepsItsBytesAndAnEditedOneWhatIsUnknown(t *testing.T) {
	p, l := openHandWritten(t)
	ok(t, l.Save())
	same(t, p.text(l.Path), handWritten)
	touch(l)
	ok(t, l.Save())
	for _, kept := range []string{`"jetpack": {"fuel": [1, null]}`, `"wings": 2`, `"secret": 7`, `"weather": {"rain": 1}`, `"x": 25`} {
		same(t, strings.Contains(p.text(l.Path), kept), true)
	}
	l.Undo()
	same(t, l.Dirty(), true)
	ok(t, l.Save())
	same(t, p.text(l.Path), handWritten)
}

func TestANewerLevelIsRefused(t *testing.T) {
	p, l := openHandWritten(t)
	newer := `{"version": 2, "layers": []}`
	p.put("levels/new.json", newer)
	refused(t, errorOf(p.OpenLevel("new")), "update Bound")
	p.put(l.Path, newer)
	refused(t, p.Poll(), "update Bound")
	same(t, errors.Is(l.Save(), ErrChangedOutside), true)
	same(t, p.text(l.Path), newer)
}

func TestOutsideChangesAreNeverOverwrittenUnasked(t *testing.T) {
	p, l := openHandWritten(t)
	theirs := strings.Replace(handWritten, "24.0", "77", 1)
	p.put(l.Path, theirs[:50])
	refused(t, p.Poll(), "hand.json")
	p.put(l.Path, theirs)
	ok(t, errors.Join(p.Poll(), p.Poll()))
	same(t, fmt.Sprint(len(l.done), l.Dirty(), l.Conflict()), "1 false false")
	same(t, string(l.Bytes()), theirs)

	mine := touch(l)
	p.put(l.Path, handWritten)
	same(t, errors.Is(l.Save(), ErrChangedOutside), true)
	ok(t, p.Poll())
	same(t, l.Conflict(), true)
	ok(t, l.Reload())
	l.Undo()
	same(t, string(l.Bytes()), mine)

	p.put(l.Path, theirs)
	ok(t, l.Overwrite())
	same(t, p.text(l.Path), mine)
	same(t, string(must(os.ReadFile(must(filepath.Glob(p.abs(".bound/replaced/*")))[0]))), theirs)

	ok(t, errors.Join(os.Remove(p.abs(l.Path)), p.Poll(), p.SaveAll()))
	same(t, p.text(l.Path), mine)
}

func TestUnsavedWorkIsRecovered(t *testing.T) {
	p, l := openHandWritten(t)
	mine := touch(l)
	ok(t, p.Poll())
	next := reopened(l)
	same(t, fmt.Sprint(next.Recovered, next.Dirty(), next.Conflict()), "true true false")
	same(t, string(next.Bytes()), mine)
	next.Undo()
	same(t, string(next.Bytes()), handWritten)

	p.put(l.Path, handWritten+" ")
	same(t, errors.Is(reopened(l).Save(), ErrChangedOutside), true)
	p.Discard()
	same(t, reopened(l).Recovered, false)
}

type fullDisk struct{ io.Writer }

func (d fullDisk) Write(data []byte) (int, error) {
	n, _ := d.Writer.Write(data[:len(data)/2])
	return n, syscall.ENOSPC
}

func TestAFullDiskLosesNothing(t *testing.T) {
	p, l := openHandWritten(t)
	mine, settings := touch(l), p.text("game.toml")
	p.disk.through = func(w io.Writer) io.Writer { return fullDisk{w} }
	for _, err := range []error{l.Save(), p.Poll(), errorOf(p.NewLevel("more", 4, 4)), errorOf(p.RenameLevel(must(p.OpenLevel("first")), "other"))} {
		same(t, errors.Is(err, syscall.ENOSPC), true)
	}
	same(t, p.text(l.Path)+p.text("game.toml"), handWritten+settings)
	same(t, len(must(os.ReadDir(p.abs("levels")))), 2)
	p.disk.through = nil
	ok(t, p.SaveAll())
	same(t, p.text(l.Path), mine)
}

// repaint saves the level with every cell alike, and unlike the time before.
func repaint(l *Level) {
	layer := l.Layers[0]
	must(0, l.Rectangle(layer, layer.Grid(), TerrainStamp(map[bool]levels.Cell{true: Ladder, false: Ground}[layer.Cells[0] == Ground])))
	must(0, l.project.Poll())
	must(0, l.Save())
}

func isWhole(t *testing.T, p *Project) {
	t.Helper()
	level, err := parseLevel("big", must(p.read("levels/big.json")))
	ok(t, err)
	same(t, len(slices.Compact(level.Layers[0].Cells)), 1)
}

func TestAReaderSeesWholeFilesDuringQuickSaves(t *testing.T) {
	p, _ := openHandWritten(t)
	l, done := must(p.NewLevel("big", 60, 60)), make(chan bool, 1)
	go func() {
		for range 30 {
			repaint(l)
		}
		done <- true
	}()
	for len(done) == 0 {
		isWhole(t, p)
	}
}

// slowDisk spreads a write over time, so that kills land in the middle of one.
type slowDisk struct{ io.Writer }

func (d slowDisk) Write(data []byte) (int, error) {
	for part := range slices.Chunk(data, len(data)/3+1) {
		must(d.Writer.Write(part))
		time.Sleep(time.Millisecond)
	}
	return len(data), nil
}

func TestBeingKilledDuringSavesNeverDamagesTheFile(t *testing.T) {
	if dir := os.Getenv("BOUND_SAVE_UNTIL_KILLED"); dir != "" {
		l := must(must(Open(dir, game.Setup{})).OpenLevel("big"))
		l.project.disk.through = func(w io.Writer) io.Writer { return slowDisk{w} }
		fmt.Println("saving")
		for range 10_000 {
			repaint(l)
		}
		return
	}
	p, _ := openHandWritten(t)
	p.put("main.lua", "")
	l, r := must(p.NewLevel("big", 40, 40)), rand.New(rand.NewPCG(1, 2))
	for range 100 {
		editor := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		editor.Env = append(os.Environ(), "BOUND_SAVE_UNTIL_KILLED="+p.Dir)
		said := bufio.NewReader(must(editor.StdoutPipe()))
		ok(t, editor.Start())
		same(t, must(said.ReadString('\n')), "saving\n")
		time.Sleep(time.Duration(r.IntN(30_000)) * time.Microsecond)
		ok(t, editor.Process.Kill())
		_ = editor.Wait() // it was killed
		isWhole(t, p)
		next := reopened(l)
		same(t, next.Conflict(), false)
		same(t, next.Layers[0].Cell(image.Pt(39, 39)), next.Layers[0].Cells[0])
	}
	drafts := len(must(filepath.Glob(p.abs("levels/" + draftPrefix + "*"))))
	if t.Logf("%d kills were in mid-write", drafts); drafts == 0 {
		t.Error("that proves nothing")
	}
}
