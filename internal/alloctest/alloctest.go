// Package alloctest counts allocations for tests.
package alloctest

import "testing"

// Count returns the allocations of one whole call of work, once it is warm. Averaging over many calls
// would round away a rare one. But the Go runtime allocates now and then by itself, as when it caches a
// type assertion, so this is the least of three tries.
func Count(work func()) float64 {
	least := testing.AllocsPerRun(1, work)
	for try := 1; try < 3 && least > 0; try++ {
		least = min(least, testing.AllocsPerRun(1, work))
	}
	return least
}
