package ecs

import "unsafe"

// typeKey identifies a type by the address of the descriptor of a pointer to it.
func typeKey[T any]() uintptr {
	var boxed any = (*T)(nil)
	return *(*uintptr)(unsafe.Pointer(&boxed))
}

// typeTable maps a typeKey to a value. Every Get looks one up, and a Go map is several times slower.
type typeTable[V any] struct {
	entries []typeEntry[V] // a power of two of them, most of them empty
	used    int
}

type typeEntry[V any] struct {
	key   uintptr
	value V
}

func newTypeTable[V any]() typeTable[V] { return typeTable[V]{entries: make([]typeEntry[V], 16)} }

// find returns the entry for a key, or the empty one where it would go.
func (t *typeTable[V]) find(key uintptr) *typeEntry[V] {
	for i := int(uint64(key) * 0x9e3779b97f4a7c15 >> 40); ; i++ {
		if entry := &t.entries[i&(len(t.entries)-1)]; entry.key == key || entry.key == 0 {
			return entry
		}
	}
}

func (t *typeTable[V]) insert(key uintptr, value V) {
	if t.used++; t.used*4 > len(t.entries) {
		old := t.entries
		t.entries = make([]typeEntry[V], 2*len(old))
		for _, entry := range old {
			if entry.key != 0 {
				*t.find(entry.key) = entry
			}
		}
	}
	*t.find(key) = typeEntry[V]{key, value}
}
