package luavm

import lua "github.com/yuin/gopher-lua"

// Reload runs a changed file again.
func (vm *VM) Reload(file string) (known bool, err error) {
	s := vm.scripts[file]
	if s == nil {
		return false, nil
	}
	source, err := vm.options.ReadFile(file)
	if err != nil {
		return true, unreadable(file, err)
	}
	chunk, err := vm.Load(file, source)
	if err != nil {
		return true, err
	}
	return true, vm.protected(func(L *lua.LState) { vm.execute(L, s, chunk) })
}
