package schema_test

import (
	"errors"
	"reflect"
	"strings"
	"testing"
	"unsafe"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

func (m *monster) Validate() error {
	if m.Level > 100 && m.Flying {
		return errors.New("too heavy to fly")
	}
	return nil
}

func decode(t *testing.T, described *schema.Type, m *monster, json string) error {
	v, err := value.ParseJSON("", json)
	if err != nil {
		t.Fatal(err)
	}
	d := schema.Decoder{Asset: func(kind, path string) error {
		if path == "gone.png" {
			return errors.New("no such " + kind)
		}
		return nil
	}}
	d.Decode(described, unsafe.Pointer(m), v, "monster")
	return d.Err()
}

const everySetting = `{"name": "a.png", "max_hp": 9, "ease": "out", "home": [3, 4], "tint": "#01020304", "flying": false, "level": 200,
	"route": [[1, 2], {"y": 5}], "attacks": {"bite": {}, "claw": {"damage": 4}}}`

func TestSettingsSurviveARoundTrip(t *testing.T) {
	described, m := newMonster(t)
	if err := decode(t, described, m, everySetting); err != nil {
		t.Fatal(err)
	}
	want := monster{
		Name: "a.png", Base: Base{9}, Ease: "out", Home: geom.V(3, 4), Tint: geom.Color{R: 1, G: 2, B: 3, A: 4}, Level: 200,
		Route: []geom.Vec{{X: 1, Y: 2}, {Y: 5}}, Attacks: map[string]attack{"bite": {1.5}, "claw": {4}},
	}
	_, again := newMonster(t)
	err := decode(t, described, again, string(described.Encode(unsafe.Pointer(m)).AppendJSON(nil)))
	if err != nil || !reflect.DeepEqual(*m, want) || !reflect.DeepEqual(*again, want) {
		t.Errorf("decoded %+v, then %+v, error %v", *m, *again, err)
	}
}

func TestEveryProblemSaysWhereAndWhat(t *testing.T) {
	for member, want := range map[string]string{
		`"max_ph": 1`:                       `monster has no field "max_ph"; did you mean "max_hp"?`,
		`"max_hp": 10`:                      "monster.max_hp must be from 1 to 9, not 10",
		`"max_hp": 1.5`:                     "must be a whole number",
		`"max_hp": "3"`:                     `must be a whole number, not "3"`,
		`"level": 256`:                      "must fit a Go uint8",
		`"level": -1`:                       "must fit a Go uint8",
		`"level": 101`:                      "monster: too heavy to fly",
		`"ease": "bonce"`:                   `did you mean "bounce"`,
		`"tint": "#12"`:                     "monster.tint is wrong",
		`"name": "gone.png"`:                "no such image",
		`"seen": true`:                      "read-only",
		`"home": [0, 51]`:                   "monster.home.y must be from -50 to 50",
		`"home": {"y": 51}`:                 "monster.home.y must be from -50 to 50",
		`"route": [[1, 2], [1, 2, 3]]`:      "monster.route[2] must be",
		`"attacks": {"a": {"damage":1e99}}`: "monster.attacks.a.damage must fit",
		`"prey": 4`:                         "an entity or its name",
	} {
		described, m := newMonster(t)
		problems := fault.Split(decode(t, described, m, "\n{"+member+"}"))
		if len(problems) != 1 || problems[0].Line != 2 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%s: %v, want %q on line 2", member, problems, want)
		}
	}
}

func TestARefusedFieldAndSharedCollectionsAreLeftAlone(t *testing.T) {
	described, m := newMonster(t)
	var d schema.Decoder
	d.DecodeField(described, unsafe.Pointer(m), "level", value.Number(101), "monster")
	if d.Err() == nil || m.Level != 0 {
		t.Errorf("level is %d, error %v", m.Level, d.Err())
	}
	route, attacks := []geom.Vec{{}, {}}, map[string]attack{"bite": {7}}
	m.Route, m.Attacks = route, attacks
	if err := decode(t, described, m, everySetting); err != nil || route[0].X != 0 || attacks["bite"].Damage != 7 {
		t.Errorf("the old collections became %v and %v, error %v", route, attacks, err)
	}
}

func TestTheHashSeesEveryFieldButCosmeticOnes(t *testing.T) {
	seen := map[uint64]string{}
	for _, member := range []string{
		``, `"name": "a"`, `"max_hp": 4`, `"level": 4`, `"anger": 4`, `"flying": false`, `"home": [2, 1]`, `"tint": "#ff0001"`,
		`"route": [[0, 0]]`, `"route": [[0, 0], [0, 0]]`, `"route": [[1, 2]]`, `"route": [[2, 1]]`,
		`"attacks": {"a": {}}`, `"attacks": {"b": {}}`, `"attacks": {"a": {}, "b": {}, "c": {}, "d": {}}`,
	} {
		described, m := newMonster(t)
		if err := decode(t, described, m, "{"+member+"}"); err != nil {
			t.Fatal(err)
		}
		hash := described.Hash(unsafe.Pointer(m))
		if other, clash := seen[hash]; clash {
			t.Errorf("%s hashes as %s does", member, other)
		}
		if seen[hash], m.Glow = member, 1; described.Hash(unsafe.Pointer(m)) != hash {
			t.Errorf("%s: the hash is not steady", member)
		}
	}
}
