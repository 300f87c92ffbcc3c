package input

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
)

func holding(player int, actions ...Action) (f Frame) {
	f.Hold(player, actions...)
	return f
}

func TestPressesAndReleasesShowOnce(t *testing.T) {
	// J holds jump and _ does not; j and . are the same in a frozen tick. Each result says whether
	// jump is then held, pressed and released.
	for script, want := range map[string]string{
		"_JJ__":  "- hp h r -",
		"_jjJJ":  "- - - hp h",
		"_j.__":  "- - - pr -",
		"J..__":  "hp h h r -",
		"JJ.jJJ": "hp h h h hpr h",
	} {
		var s State
		var got []string
		for _, step := range script {
			var f Frame
			if step == 'J' || step == 'j' {
				f = holding(3, Jump)
			}
			if step == 'J' || step == '_' {
				s.Advance(f)
			} else {
				s.Defer(f)
			}
			seen := ""
			for i, is := range []bool{s.Held(3, Jump), s.Pressed(3, Jump), s.Released(3, Jump)} {
				if is {
					seen += "hpr"[i : i+1]
				}
			}
			got = append(got, max(seen, "-"))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, want %s", script, got, want)
		}
	}
}

func TestAnalogValuesAndRanges(t *testing.T) {
	f := holding(1, Left, MaxActions-1, MaxActions)
	f.Hold(0, Jump)
	f.Hold(MaxPlayers+1, Jump)
	f.Strength[0][Right], f.PointerX, f.PointerY = 51, 7, -2
	var s State
	s.Advance(f)
	if s.Strength(1, Right) != 0.2 || s.Axis(1, Left, Right) != -0.8 || s.Pointer() != geom.V(7, -2) || !s.Pressed(1, MaxActions-1) {
		t.Errorf("got strength %v, axis %v, pointer %v", s.Strength(1, Right), s.Axis(1, Left, Right), s.Pointer())
	}
	for _, player := range []int{-1, 0, 2, MaxPlayers + 1} {
		if s.Held(player, Left) || s.Pressed(player, Left) || s.Released(player, Left) || s.Axis(player, Left, 200) != 0 {
			t.Errorf("player %d has input", player)
		}
	}
}

func TestATickAllocatesNothing(t *testing.T) {
	actions := testActions(t)
	recording, _ := Parse("f", "1 left\n2 grab\n3", actions)
	var s State
	if n := testing.AllocsPerRun(10, func() {
		s.Defer(recording.Frame(1))
		s.Advance(recording.Frame(2))
		if grab, _ := actions.Find("grab"); !s.Held(1, grab) {
			t.Error("grab is not held")
		}
		recording.Append(Frame{})
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestBadActionNames(t *testing.T) {
	tooMany := strings.Split("abcdefghijklmnopqrstuvwxyz", "")
	for _, extra := range [][]string{{"jump"}, {"a", "a"}, {""}, {"two words"}, {"p2.x"}, {"Grab"}, {"pointer"}, tooMany} {
		if _, err := NewActions(extra...); err == nil {
			t.Errorf("%q were accepted", extra)
		}
	}
	if _, err := NewActions(tooMany[1:]...); err != nil {
		t.Error(err)
	}
}
