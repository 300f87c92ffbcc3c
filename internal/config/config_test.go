package config

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
)

func load(text string) (*Config, error) {
	return Load(fstest.MapFS{"game.toml": {Data: []byte(text)}})
}

// describe lists all of a Config, with a line for each player.
func describe(c *Config) []string {
	names := c.Actions.Names()
	lines := []string{fmt.Sprintf("%q %dx%d %q %s %v %v %v", c.Title, c.Width, c.Height, c.Level, c.Scaling, c.Fullscreen, c.Background, names)}
	for _, bindings := range c.Bindings {
		var words []string
		for i, b := range bindings {
			if i == 0 || b.Action != bindings[i-1].Action {
				words = append(words, names[b.Action]+":")
			}
			known := [][]string{Key: KeyNames(), Mouse: MouseNames(), PadButton: PadButtonNames(), PadAxis: PadAxisNames()}[b.Device]
			if !slices.Contains(known, b.Name) {
				words = append(words, "(wrong device)")
			}
			words = append(words, b.Name+[]string{"-", "", "+"}[b.Sign+1])
		}
		lines = append(lines, strings.Join(words, " "))
	}
	return lines
}

func TestDefaults(t *testing.T) {
	c, err := Load(fstest.MapFS{})
	if err != nil {
		t.Fatal(err)
	}
	const pad = "left: pad_left stick_x- right: pad_right stick_x+ up: pad_up stick_y- down: pad_down stick_y+ jump: pad_a dash: pad_b fire: pad_x"
	want := []string{
		`"" 320x180 "" pixel false #000000 [left right up down jump dash fire]`,
		"left: left a pad_left stick_x- right: right d pad_right stick_x+ up: up w pad_up stick_y- down: down s pad_down stick_y+ " +
			"jump: space z pad_a dash: shift c pad_b fire: x pad_x",
		pad, pad, pad,
	}
	if diff := cmp.Diff(want, describe(c)); diff != "" {
		t.Error(diff)
	}
}

// The sample is frozen: every later Bound must read it as this test says.
func TestVersion1(t *testing.T) {
	c, err := Load(os.DirFS("testdata"))
	if err != nil {
		t.Fatal(err)
	}
	const sharedPad = "up: pad_up stick_y- down: pad_down stick_y+ jump: pad_a fire: right_stick_y- grab: pad_y"
	const pad = "left: pad_left stick_x- right: pad_right stick_x+ " + sharedPad
	want := []string{
		`"Café Caves" 384x216 "entrance" smooth true #10141f [left right up down jump dash fire grab light map]`,
		"left: left pad_left stick_x- right: right pad_right stick_x+ up: up w pad_up stick_y- down: down s pad_down stick_y+ " +
			"jump: space pad_a fire: mouse_left right_stick_y- grab: control pad_y map: tab",
		"left: a right: d " + sharedPad + " light: pad_lb",
		pad, pad,
	}
	if diff := cmp.Diff(want, describe(c)); diff != "" {
		t.Error(diff)
	}
}

func TestEverySpellingOfATable(t *testing.T) {
	for _, text := range []string{"bindings.player3.fire = 'f'", "bindings = {player3 = {fire = ['f']}}", "[bindings]\nplayer3.\"fire\" = ['f', 'F']"} {
		if c, err := load(text); err != nil || !strings.HasSuffix(describe(c)[3], "fire: f") {
			t.Errorf("%q: got %v, %v", text, c, err)
		}
	}
}

func TestNamesThatAreNotSlips(t *testing.T) {
	if _, err := load("[bindings]\nfire2 = 'q'\ncrash = 'e'\nuse = 'f'\ndive = 'g'\npause = 'p'"); err != nil {
		t.Error(err)
	}
}

func TestProblemsSayLineAndFix(t *testing.T) {
	for text, want := range map[string][]string{
		"titel = 'x'\n\nscaling = 'smoth'":       {`1: unknown key "titel"; did you mean "title"?`, `3: unknown scaling "smoth"; did you mean "smooth"?`},
		"title = 3\nfullscreen = 'yes'":          {"1: title must be text", "2: fullscreen must be true or false"},
		"resolution = '320x180'\nwidth = 3":      {"1: resolution must be a width and a height", `2: unknown key "width"; write the size`},
		"resolution = [\n0,\n180.5]":             {"2: a side of the resolution", "3: a side of the resolution"},
		"resolution = [nan, 180]":                {"1: a side of the resolution"},
		"background = 'red'":                     {`1: background: "red" is not a colour`},
		"version =\u00a01":                       {"1: the line has a no-break space"},
		"version = 0":                            {"1: version must be the number 1"},
		"new = 1\nversion = 2":                   {"2: the file has version 2"},
		"\ntitle = Caves":                        {"2: cannot read `title = Caves`"},
		"title = 'a'\ntitle = 'b'":               {"2: key title is already defined"},
		"[binding]":                              {`1: unknown key "binding"; did you mean "bindings"?`},
		"[[bindings]]":                           {"1: bindings must be a table"},
		"[bindings]\njmup = 'z'\nlight = 'l'":    {`2: unknown action "jmup"; did you mean "jump"?`, `3: unknown action "light"; did you mean "right"? If it is a new action, add actions = ["light"]`},
		"[bindings]\njump = [\n'z',\n'spcae',1]": {"4: jump must list names in quotes", `4: unknown key or button "spcae"; did you mean "space"?`},
		"[bindings]\n'a b' = 'z'":                {`2: "a b" cannot name an action`},
		"[bindings]\ntitle = 'x'":                {"2: title is a setting of the game; move it above"},
		"[bindings]\nplayer2 = 'x'":              {"2: player2 must be a table"},
		"[bindings.player5]":                     {`1: unknown player "player5"`},
	} {
		_, err := load(text)
		matches := func(got *fault.Error, want string) bool { return strings.HasPrefix(got.Error(), "game.toml:"+want) }
		if !slices.EqualFunc(fault.Split(err), want, matches) {
			t.Errorf("%q: got\n%v\nwant %q", text, err, want)
		}
	}
}

func TestTheManual(t *testing.T) {
	manual, err := textfile.Read(os.DirFS("../../docs"), "input.md")
	samples := regexp.MustCompile("(?s)```toml\n(.*?)```").FindAllStringSubmatch(manual, -1)
	if len(samples) == 0 {
		t.Fatal("no samples:", err)
	}
	for _, sample := range samples {
		if _, err := load(sample[1]); err != nil {
			t.Error(err)
		}
	}
	givenAsRange := regexp.MustCompile(`^(.|f\d+|numpad_\d|right_stick_.*)$`)
	for _, name := range append(allControls().names(), settingNames()...) {
		if !givenAsRange.MatchString(name) && !regexp.MustCompile("`\\[?"+name+"\\]?`").MatchString(manual) {
			t.Errorf("the manual lacks %s", name)
		}
	}
}

func FuzzLoad(f *testing.F) {
	sample, err := os.ReadFile("testdata/game.toml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(sample))
	f.Add("[[a.b]]\nc = {d.e = [1979-05-27, 0x1f, inf]}\n[a.b.f]")
	f.Fuzz(func(t *testing.T, text string) {
		c, err := load(text)
		if err == nil && (c.Width < minResolution || strings.Contains(strings.Join(describe(c)[1:], ""), "wrong device")) {
			t.Errorf("accepted %q", describe(c))
		}
		for _, problem := range fault.Split(err) {
			if problem.File != fileName {
				t.Errorf("%v names no file", problem)
			}
		}
	})
}
