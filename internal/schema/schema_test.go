package schema_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/schema"
)

type handle struct{ Bits uint64 }

func describe[T any]() (*schema.Type, error) {
	return schema.Describe(reflect.TypeFor[T](), reflect.TypeFor[handle]())
}

type Base struct {
	MaxHP int `default:"3" range:"1,9"`
}

type attack struct {
	Damage float32 `default:"1.5"`
}

type monster struct {
	Name string `asset:"image"`
	Base
	Ease    geom.Ease  `default:"in"`
	Home    geom.Vec   `default:"1, 2" range:"-50,50"`
	Tint    geom.Color `default:"#ff0000"`
	Flying  bool       `default:"true"`
	Level   uint8
	Prey    handle
	Route   []geom.Vec
	Attacks map[string]attack
	Anger   float64  `bound:"state"`
	Seen    bool     `bound:"readonly"`
	Glow    float64  `bound:"cosmetic"`
	Hidden  chan int `bound:"-"`
}

func newMonster(t *testing.T) (*schema.Type, *monster) {
	described, err := describe[monster]()
	if err != nil {
		t.Fatal(err)
	}
	m := *(*monster)(described.Defaults())
	return described, &m
}

func TestFieldsAndDefaultsComeFromTheStruct(t *testing.T) {
	described, m := newMonster(t)
	want := monster{Base: Base{3}, Ease: "in", Home: geom.V(1, 2), Tint: geom.Color{R: 255, A: 255}, Flying: true}
	names := strings.Fields("name max_hp ease home tint flying level prey route attacks anger seen glow")
	if !reflect.DeepEqual(*m, want) || !slices.Equal(described.FieldNames(), names) {
		t.Errorf("defaults %+v, fields %v", *m, described.FieldNames())
	}
}

func TestSnakeCase(t *testing.T) {
	for name, want := range map[string]string{"X": "x", "VX": "vx", "MoveX": "move_x", "FPS": "fps", "HTTPPort": "http_port", "Layer2Z": "layer2_z"} {
		if got := schema.SnakeCase(name); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}

type tree struct{ Children []tree }

func TestUnusableStructsAreRefused(t *testing.T) {
	for want, try := range map[string]func() (*schema.Type, error){
		"contains itself":  describe[tree],
		"cannot hold a *":  describe[struct{ P *int }],
		"cannot hold a ma": describe[struct{ M map[int]int }],
		"slice or map":     describe[struct{ L []struct{ E handle } }],
		"two fields":       describe[struct{ MaxHP, MaxHp int }],
		"is not one of": describe[struct {
			N int `bound:"secret"`
		}],
		"is not like": describe[struct {
			N int `range:"9,1"`
		}],
		"its default must be at most 1": describe[struct {
			N int `default:"2" range:",1"`
		}],
	} {
		if _, err := try(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

type hiddenBase struct {
	Speed float64 `default:"4"`
}

func TestAnUnexportedEmbeddedStructLendsItsFields(t *testing.T) {
	described, err := describe[struct{ hiddenBase }]()
	if err != nil || described.Field("speed") == nil || (*hiddenBase)(described.Defaults()).Speed != 4 {
		t.Errorf("fields %v, error %v", described.FieldNames(), err)
	}
}
