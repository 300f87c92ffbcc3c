package config

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
)

const maxSize = 64 << 10

// parseTOML returns a document as a table with lines. The library's decoder judges the document but
// forgets where things were, so its syntax tree is walked afterwards.
func parseTOML(text string) (value.Value, error) {
	if len(text) > maxSize {
		return value.Value{}, fault.At(fileName, 0, "the file is larger than its limit of %d kB", maxSize>>10)
	}
	if err := toml.Unmarshal([]byte(text), &map[string]any{}); err != nil {
		return value.Value{}, syntaxError(text, err)
	}
	var parser unstable.Parser
	parser.Reset([]byte(text))
	root := value.Table()
	section := &root
	for parser.NextExpression() {
		switch node := parser.Expression(); node.Kind {
		case unstable.Table:
			section = descend(text, &root, node)
		case unstable.ArrayTable:
			list := descend(text, &root, node)
			list.Kind, list.Items = value.KindList, append(list.Items, value.Value{Kind: value.KindTable, Line: list.Line})
			section = &list.Items[len(list.Items)-1]
		default:
			assign(text, section, node)
		}
	}
	return root, nil
}

func syntaxError(text string, err error) error {
	message := strings.TrimPrefix(err.Error(), "toml: ")
	decodeError, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return fault.At(fileName, 0, "%s", message)
	}
	line, _ := decodeError.Position()
	lines := strings.Split(text, "\n")
	source := strings.TrimSpace(lines[min(max(line, 1), len(lines))-1])
	if strings.Contains(message, "already") {
		return fault.At(fileName, line, "%s; remove one", message)
	}
	if strings.Contains(source, "\u00a0") && strings.Contains(message, "character") {
		return fault.At(fileName, line, "the line has a no-break space, as text copied from a web page does; retype its spaces")
	}
	return fault.At(fileName, line, `cannot read %#.60q: %s; write a setting as key = "text", with straight quotes and / in paths`, source, message)
}

// descend follows a node's dotted key from a table, making the tables that it lacks.
func descend(text string, table *value.Value, node *unstable.Node) *value.Value {
	for key := node.Key(); key.Next(); {
		name := string(key.Node().Data)
		index := slices.IndexFunc(table.Members, func(m value.Member) bool { return m.Name == name })
		if index < 0 {
			index = len(table.Members)
			table.Members = append(table.Members, value.Member{Name: name, Value: value.Value{Kind: value.KindTable, Line: lineOf(text, key.Node())}})
		}
		table = &table.Members[index].Value
	}
	return table
}

func assign(text string, table *value.Value, keyValue *unstable.Node) {
	target := descend(text, table, keyValue)
	*target = convert(text, keyValue.Value(), target.Line)
}

func convert(text string, node *unstable.Node, line int) value.Value {
	var v value.Value
	data := string(node.Data)
	switch node.Kind {
	case unstable.Array:
		v = value.List()
		for item := node.Children(); item.Next(); {
			v.Items = append(v.Items, convert(text, item.Node(), max(line, lineOf(text, item.Node()))))
		}
	case unstable.InlineTable:
		v = value.Table()
		for member := node.Children(); member.Next(); {
			assign(text, &v, member.Node())
		}
	case unstable.Bool:
		v = value.Bool(data == "true")
	case unstable.Integer:
		n, _ := strconv.ParseInt(data, 0, 64)
		v = value.Number(float64(n))
	case unstable.Float:
		n, _ := strconv.ParseFloat(strings.ReplaceAll(data, "_", ""), 64)
		v = value.Number(n)
	default:
		v = value.Text(data)
	}
	v.Line = line
	return v
}

func lineOf(text string, node *unstable.Node) int {
	return 1 + strings.Count(text[:node.Raw.Offset], "\n")
}
