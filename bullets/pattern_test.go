package bullets

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/engine"
)

func traced(book *Book, name string, ticks int) (string, error) {
	var shots []string
	book.Rand = half
	err := book.Trace(name, ticks, func(tick int, direction, speed float64) {
		if len(shots) < 20 {
			shots = append(shots, fmt.Sprintf("%d:%.5g:%.4g", tick, direction, speed))
		}
	})
	return strings.Join(shots, " "), err
}

func bookOf(xml string) *Book {
	book := NewBook(engine.Key{})
	book.Read = func(string) (string, error) { return xml, nil }
	return book
}

func top(body string) string {
	return "<bulletml>\n<action label=\"top\">\n" + body + "\n</action></bulletml>"
}

func TestSteps(t *testing.T) {
	shot := Step{Action: Fire}
	for _, c := range []struct {
		want  string
		steps []Step
	}{
		{"0:180:2 0:270:2 0:0:2 0:90:2", []Step{{Action: Ring, Amount: "4"}}},
		{"0:170:1 0:190:2 0:210:3", []Step{{Action: Fan, Amount: "3", Arc: "40", Basis: Aim, Angle: "10", Speed: "60 + 60 * $n"}}},
		{"0:90:2", []Step{{Action: Fan, Amount: "1", Angle: "0"}}},
		{"0:180:2 0:180:2", []Step{{Action: Spread, Amount: "4 * $rank"}}},
		{"0:180:2 0:0:2 6:195:2 6:15:2", []Step{{Action: Spiral, Amount: "2", Arms: "2", Twist: "15", Every: "0.1"}}},
		{"0:180:2 0:185:2 0:190:2", []Step{{Action: Times, Amount: "3", Steps: []Step{{Action: Fire, Basis: Sequence, Angle: "5"}}}}},
		{"", []Step{{Action: Times, Amount: "0", Steps: []Step{shot}}, {Action: Vanish}, shot}},
		{"0:90:1 30:90:2 60:90:3", []Step{{Action: Forever, Steps: []Step{{Action: Fire, Angle: "0", Speed: "60 * ($i + 1)"}, {Action: Wait, Amount: "0.5"}}}}},
		{"30:315:2 60:90:2", []Step{{Action: Change, Amount: "1", Basis: Relative, Angle: "270"}, {Action: Wait, Amount: "0.5"}, shot, {Action: Wait, Amount: "0.5"}, shot}},
		// The bullet has flown 200 to the right when it aims at the target 200 below the gun.
		{"0:90:10 21:225:2", []Step{{Action: Fire, Angle: "0", Speed: "600", Steps: []Step{{Action: Wait, Amount: "1/3"}, {Action: Fire, Basis: Aim}}}}},
		{"0:97:0.5", []Step{{Action: Fire, Angle: "-(1 - 2) * 17 % 10", Speed: "6e+1 * sin(30) * cos(0)"}}},
	} {
		book := NewBook(engine.Key{})
		if err := book.DefinePattern("p", "", 0, [][]Step{c.steps}); err != nil {
			t.Fatal(err)
		}
		if got, err := traced(book, "p", 61); got != c.want || err != nil {
			t.Errorf("%+v fired %q (%v), want %q", c.steps, got, err, c.want)
		}
	}
}

func TestAnActionCanEndByRunningItself(t *testing.T) {
	got, err := traced(bookOf(`<bulletml><action label="top"><actionRef label="a"><param>0</param></actionRef></action>
		<action label="a"><repeat><times>$1 / 999</times><action><fire><bullet/></fire></action></repeat><wait>1</wait>
		<actionRef label="a"><param>$1 + 1</param></actionRef></action></bulletml>`), "a.xml", 1000)
	if got != "999:180:1" || err != nil {
		t.Errorf("fired %q (%v)", got, err)
	}
}

func TestFaultyBulletML(t *testing.T) {
	for xml, want := range map[string]string{
		"":                                  "a.xml: a BulletML file holds one <bulletml>",
		"<map/>":                            "a.xml:1: this is not BulletML",
		top("<fire>"):                       "a.xml:4: this is not well-formed XML",
		top("<fier/>"):                      `a.xml:3: <action> cannot hold <fier>; did you mean "fire"?`,
		top("<fire/>"):                      "a.xml:3: <fire> needs a <bullet> or <bulletRef>",
		top(`<actionRef label="tpo"/>`):     `a.xml:3: unknown action "tpo"; did you mean "top"?`,
		top(`<actionRef lable="top"/>`):     `a.xml:3: unknown attribute "lable"; did you mean "label"?`,
		top("<wait>$rnak</wait>"):           `did you mean "$rank"?`,
		top("<wait>1,5</wait>"):             "write a decimal point",
		top("<wait>(1</wait>"):              `a ")" is missing`,
		top("<wait>1 2</wait>"):             "an operator is needed",
		top("<wait>$0</wait>"):              "is no parameter",
		top("<wait>1/0</wait>"):             `a.xml:3: pattern "a.xml" has a formula that divides by zero`,
		top("<wait>sin(1/0)</wait>"):        "divides by zero",
		top(`<actionRef label="top"/>`):     `pattern "a.xml" runs or fires without end in one tick`,
		top(strings.Repeat("<action>", 99)): "nested over 64 deep",
		top("<wait>" + strings.Repeat("(", 99) + "</wait>"):                                 "over 32 deep",
		top(`<actionRef label="top"/><wait>1</wait>`):                                       `a.xml:3: pattern "a.xml" recurses without end`,
		top(`<fire><speed type="absolut">1</speed><bullet/></fire>`):                        `did you mean "absolute"?`,
		top("<repeat><times>1e9</times><action><fire><bullet/></fire></action></repeat>"):   "without end in one tick",
		`<!DOCTYPE bulletml [<!ENTITY x SYSTEM "other.txt">]>` + top("<wait>&x;</wait>"):    "invalid character entity",
		strings.Repeat(" ", maxBulletML+1):                                                  "can have 1024 kB",
		`<bulletml>` + strings.Repeat(`<action label="top"/>`, maxTracks+1) + `</bulletml>`: "can have 8 top actions",
	} {
		if _, err := traced(bookOf(xml), "a.xml", 5); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.90q: %v, want %q", xml, err, want)
		}
	}
}

func TestStepsThatContainThemselvesAreRefused(t *testing.T) {
	steps := []Step{{Action: Times, Amount: "2"}, {Action: Fire}, {Action: Forever}}
	for i := range steps {
		steps[i].Steps = steps
	}
	if err := NewBook(engine.Key{}).DefinePattern("p", "", 0, [][]Step{steps}); err == nil || !strings.Contains(err.Error(), `pattern "p": its steps contain themselves`) {
		t.Error(err)
	}
}

func FuzzBulletML(f *testing.F) {
	f.Add(top(`<repeat><times>3</times><action><fire><direction type="sequence">7*$rand</direction><bullet label="b"><speed>2</speed>
		<action><changeSpeed><speed>0</speed><term>2</term></changeSpeed><accel><vertical>1</vertical><term>3</term></accel>
		<fire><bulletRef label="b"><param>$1+1</param></bulletRef></fire><vanish/></action></bullet></fire><wait>1</wait></action></repeat>`))
	f.Fuzz(func(_ *testing.T, xml string) { _ = bookOf(xml).trace("a.xml", 8, 16, nil) })
}

func FuzzFormula(f *testing.F) {
	f.Add("-(1.5e-1 + $rank) * sin($i % 3) / $2")
	f.Add(strings.Repeat("1+1*(", maxNesting-1) + "1+1*1" + strings.Repeat(")", maxNesting-1))
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := parseFormula(text, true)
		if err != nil {
			return
		}
		m := &NewField(engine.Key{}, NewBook(engine.Key{}), Outside{Random: half}).machine
		m.thread, m.op = &thread{pattern: &Pattern{}}, &op{}
		if x := m.value(parsed.with('+', constant(1))); x-x != 0 {
			t.Errorf("%q is %v", text, x)
		}
	})
}
