package luavm

import (
	"fmt"
	"runtime"
	"runtime/metrics"
	"unsafe"

	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// maxHeapGrowth bounds what the whole process may gain after a VM first looks. It stops scripts that
// pile up data where a census cannot see it: behind values that only Go holds, or in Go itself.
const maxHeapGrowth = 512 << 20

// memory is what a VM remembers between two checks of its size.
type memory struct {
	samples   [2]metrics.Sample
	firstHeap uint64
	counted   uint64 // by the last census
	allocated uint64 // by the process, up to the last census
	collectAt uint64
}

func (m *memory) readHeap() (inUse, allocated uint64) {
	m.samples[0].Name, m.samples[1].Name = "/memory/classes/heap/objects:bytes", "/gc/heap/allocs:bytes"
	metrics.Read(m.samples[:])
	return m.samples[0].Value.Uint64(), m.samples[1].Value.Uint64()
}

// checkMemory throws if scripts hold too much. The verdict comes from a census, which is the same on
// every machine. Go's own figures only show when a census is sure to pass, which is nearly always.
func (vm *VM) checkMemory() {
	inUse, allocated := vm.readHeap()
	if vm.firstHeap == 0 || inUse < vm.firstHeap {
		vm.firstHeap = inUse
	}
	if inUse > maxMemory && vm.counted+allocated-vm.allocated > maxMemory {
		vm.counted = uint64(vm.takeCensus())
		inUse, vm.allocated = vm.readHeap()
		if vm.counted > maxMemory {
			vm.outOfMemory(fmt.Sprintf("scripts hold more than %d MB", maxMemory>>20))
		}
	}
	if ceiling := vm.firstHeap + maxHeapGrowth; inUse > max(ceiling, vm.collectAt) {
		runtime.GC()
		inUse, _ = vm.readHeap()
		if vm.collectAt = min(inUse, ceiling) + maxHeapGrowth/8; inUse > ceiling {
			vm.outOfMemory(fmt.Sprintf("the game has grown by more than %d MB", maxHeapGrowth>>20))
		}
	}
}

func (vm *VM) outOfMemory(reason string) {
	panic(vm.limitError("out of memory: " + reason + "; look for a table that grows without end"))
}

// What things take on a 64-bit machine, in bytes.
const (
	valueSize    = 16
	tableSize    = 144
	hashSize     = 512 // the maps behind a table's first few keys
	keySize      = 112
	functionSize = 64
	upvalueSize  = 48
	stateSize    = 5 << 10
	frameSize    = 80
	sharedString = 64 // from this length, a string is counted once however many hold it
)

// census adds up the values that scripts can reach.
type census struct {
	bytes   int
	seen    map[unsafe.Pointer]struct{}
	waiting []lua.LValue
}

// takeCensus returns the size of what scripts can reach. It stops counting past maxMemory.
func (vm *VM) takeCensus() (bytes int) {
	c := vm.startCensus()
	for range c.values {
		if c.bytes > maxMemory {
			return maxMemory + 1
		}
	}
	return c.bytes
}

func (vm *VM) startCensus() *census {
	c := &census{seen: map[unsafe.Pointer]struct{}{}}
	c.add(vm.globals)
	c.add(vm.stringMetatable)
	for co := vm.current; co != nil; co = co.resumer {
		c.add(co)
	}
	for _, thread := range vm.threads {
		c.add(&thread.coroutine)
	}
	vm.eachModuleValue(c.add)
	if vm.options.Held != nil {
		vm.options.Held.EachValue(c.add)
	}
	return c
}

// values yields each table, function, userdata and coroutine, once it has been counted.
func (c *census) values(yield func(lua.LValue) bool) {
	for len(c.waiting) > 0 {
		last := len(c.waiting) - 1
		value := c.waiting[last]
		c.waiting = c.waiting[:last]
		if c.open(value); !yield(value) {
			return
		}
	}
}

func (c *census) isNew(address unsafe.Pointer) bool {
	before := len(c.seen)
	c.seen[address] = struct{}{}
	return len(c.seen) > before
}

func (c *census) add(value lua.LValue) {
	var address unsafe.Pointer
	switch value := value.(type) {
	case lua.LString:
		if len(value) < sharedString || c.isNew(unsafe.Pointer(unsafe.StringData(string(value)))) {
			c.bytes += len(value)
		}
	case *lua.LTable:
		address = unsafe.Pointer(value)
	case *lua.LFunction:
		address = unsafe.Pointer(value)
	case *lua.LUserData:
		address = unsafe.Pointer(value)
	case *coroutine:
		address = unsafe.Pointer(value)
	}
	if address != nil && c.isNew(address) {
		c.waiting = append(c.waiting, value)
	}
}

func (c *census) addAll(values []lua.LValue) {
	c.bytes += valueSize * len(values)
	for _, value := range values {
		c.add(value)
	}
}

func (c *census) open(value lua.LValue) {
	switch value := value.(type) {
	case *lua.LTable:
		inside := layout.OfTable(value)
		if c.bytes += tableSize; len(inside.Keys) > 0 {
			c.bytes += max(hashSize, keySize*len(inside.Keys))
		}
		c.add(inside.Metatable)
		c.addAll(inside.Array)
		for _, key := range inside.Keys {
			c.add(key)
		}
		// The sum is the same in any order.
		for _, field := range inside.Strdict {
			c.add(field)
		}
		for _, field := range inside.Dict {
			c.add(field)
		}
	case *lua.LFunction:
		c.bytes += functionSize + upvalueSize*len(value.Upvalues)
		c.add(value.Env)
		c.addCode(value.Proto)
		for _, upvalue := range value.Upvalues {
			c.add(upvalue.Value())
		}
	case *lua.LUserData:
		c.bytes += functionSize
		if holder, ok := value.Value.(Holder); ok {
			holder.EachValue(c.add)
		}
	case *coroutine:
		c.bytes += functionSize
		c.add(value.body)
		if value.state != nil {
			inside := layout.OfState(value.state)
			c.bytes += stateSize + frameSize*inside.Depth() + valueSize*(len(inside.Reg.Array)-inside.Reg.Top)
			c.addAll(inside.Reg.Array[:inside.Reg.Top])
		}
	}
}

func (c *census) addCode(proto *lua.FunctionProto) {
	if proto == nil || !c.isNew(unsafe.Pointer(proto)) {
		return
	}
	c.bytes += hashSize + valueSize*len(proto.Code)
	c.addAll(proto.Constants)
	for _, inner := range proto.FunctionPrototypes {
		c.addCode(inner)
	}
}
