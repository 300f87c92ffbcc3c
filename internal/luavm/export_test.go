package luavm

// LimitSteps shrinks the budget until the next Refill, so that a test need not spend all of it.
func (vm *VM) LimitSteps(steps int) { vm.reserve = steps }

// StepsLeft returns what remains of the budget.
func (vm *VM) StepsLeft() int { return vm.reserve + vm.fuel }
