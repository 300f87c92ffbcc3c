package value

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
)

func TestJSONKeepsOrderAndLines(t *testing.T) {
	v, err := ParseJSON("f", "{\"b\": [1e3,\n -0.25, null],\n\n\"a\": {\"é\\u00e9\\\\\\\"\\n\\u0001\": true}, \"c\": 1e-9}")
	if err != nil {
		t.Fatal(err)
	}
	const want = `{"b": [1000, -0.25, null], "a": {"éé\\\"\n\u0001": true}, "c": 1e-09}`
	if got := string(v.AppendJSON(nil)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if item, table := v.Members[0].Value.Items[1].Line, v.Members[1].Value.Line; item != 2 || table != 4 {
		t.Errorf("got lines %d and %d, want 2 and 4", item, table)
	}
}

func TestJSONSlipsSayLineAndFix(t *testing.T) {
	for _, c := range [][2]string{
		{"", "f:1: the file ends where a value"},
		{"[1,\n2,\n]", `f:2: JSON allows no comma before "]"; remove it`},
		{"{\"a\": 1,\n}", `f:1: JSON allows no comma before "}"`},
		{"[1,\n// two\n2]", "f:2: JSON has no comments"},
		{"[1 /* one */]", "f:1: JSON has no comments"},
		{"[\n\"a\"\n\"b\"]", "f:2: a comma is missing"},
		{"[\n[1,\n2}", `f:3: found "}" where a comma, or the "]" that closes line 2, should be`},
		{"{a: 1}", `f:1: found "a" where a key in double quotes should be`},
		{"['a']", "f:1: JSON puts text in straight double quotes"},
		{"[.5]", `f:1: found ".5" where a value such as 0.5`},
		{"[1e999]", "f:1: the number 1e999 is too large"},
		{`["/#\."]`, `f:1: a lone \ in "/#\."; in JSON, write a backslash as \\`},
		{"[\"/#\\\",\n1]", `f:1: the text does not end on this line; close it with ", and write a backslash`},
		{"{\"a\": 1,\n\"a\": 2}", `f:2: the key "a" is already on line 1`},
		{"[\n<<<<<<< HEAD\n]", "f:2: this is the marker of a merge conflict"},
		{"{}\n{}", `f:2: found "{" where the end of the file should be`},
		{strings.Repeat("[", MaxDepth+1), "f:1: lists and tables are nested deeper"},
	} {
		if _, err := ParseJSON("f", c[0]); err == nil || !strings.HasPrefix(err.Error(), c[1]) {
			t.Errorf("%q: got %v, want %s", c[0], err, c[1])
		}
	}
}

func TestJSONValuesAreLimited(t *testing.T) {
	p := jsonParser{rest: "[1, 2]", values: MaxValues - 2}
	if _, err := p.value(1); err == nil || !strings.Contains(err.Error(), "more values than the limit") {
		t.Errorf("got %v", err)
	}
}

func TestNumbersThatJSONLacksStillGiveJSON(t *testing.T) {
	got := string(List(Number(math.NaN()), Number(math.Inf(-1))).AppendJSON(nil))
	if want := "[0, -1.7976931348623157e+308]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func FuzzParseJSON(f *testing.F) {
	f.Add(`{"a": [1, -2.5e3, true, null], "b": {"c": "\ud83d\udd77\n"}}`)
	f.Fuzz(func(t *testing.T, text string) {
		v, err := ParseJSON("f", text)
		if err != nil {
			return
		}
		if !json.Valid([]byte(strings.TrimPrefix(text, "\ufeff"))) {
			t.Error("accepted what is not JSON")
		}
		if again, err := ParseJSON("f", string(v.AppendJSON(nil))); err != nil || !again.Equal(v) {
			t.Errorf("%s reads back otherwise: %v", v.AppendJSON(nil), err)
		}
	})
}
