package rawjson

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/bound-engine/bound/internal/value"
)

func decode(n Node) any {
	switch n.Kind() {
	case value.KindBool:
		return n.Raw() == "true"
	case value.KindNumber:
		number, _ := n.Number()
		return number
	case value.KindText:
		return n.Text()
	case value.KindList:
		list := []any{}
		for item := range n.Items() {
			list = append(list, decode(item))
		}
		return list
	case value.KindTable:
		table := map[string]any{}
		for name, member := range n.Members() {
			table[name] = decode(member)
		}
		return table
	}
	return nil
}

func TestLines(t *testing.T) {
	root, err := Parse("f", "\n{\"a\":\n\n1}")
	if err != nil || root.Line() != 2 || root.Table().Get("a").Line() != 4 || root.Table().Has("b") {
		t.Errorf("got %v, %v", root, err)
	}
	_, err = Parse("f", "["+strings.Repeat("1,\n", 100_000)+"x]")
	if err == nil || !strings.HasPrefix(err.Error(), "f:100001: the JSON is damaged") {
		t.Errorf("got %v", err)
	}
}

func FuzzAgreesWithTheStandardLibrary(f *testing.F) {
	for _, seed := range []string{` {"a\"]": [1, -2e3,{}], "b" : [[] ,null,"\\", true]} `, `"\u00e9"`, "7", `["a`, `"\`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var want any
		root, err := Parse("f", text)
		if json.Unmarshal([]byte(text), &want) != nil || !utf8.ValidString(text) || err != nil && strings.Contains(err.Error(), "nested") {
			return
		}
		if err != nil || !reflect.DeepEqual(decode(root), want) {
			t.Errorf("got %v, %v; want %v", decode(root), err, want)
		}
	})
}
