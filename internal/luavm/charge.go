package luavm

// Charge counts work that a Go function did for a script. The script's next step pays for it.
func (vm *VM) Charge(steps int) { vm.fuel -= steps }
