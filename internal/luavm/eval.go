package luavm

import (
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// Eval runs a line typed at the console, an expression or statements, and returns its results as
// text with tabs between. Tables are shown briefly.
func (vm *VM) Eval(line string) (string, error) {
	const file = "console"
	line = strings.TrimPrefix(strings.TrimSpace(line), "=")
	chunk, err := vm.Load(file, "return "+line)
	if err != nil {
		if chunk, err = vm.Load(file, line); err != nil {
			return "", err
		}
	}
	var results []string
	err = vm.protected(func(L *lua.LState) {
		L.Push(chunk)
		L.Call(0, lua.MultRet)
		for i := 1; i <= L.GetTop(); i++ {
			value := L.Get(i)
			if vm.metamethod(value, "__tostring") != lua.LNil {
				value = vm.show(L, value)
			}
			text, ok := asString(value)
			if !ok {
				text = vm.brief(value, 2)
			}
			if len(text) > maxMessage {
				text = strings.ToValidUTF8(text[:maxMessage], "") + "..."
			}
			results = append(results, text)
		}
	})
	return strings.Join(results, "\t"), err
}
