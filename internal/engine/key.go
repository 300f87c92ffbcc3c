// Package engine marks the functions of public packages that are only for Bound's other packages.
package engine

// Key is taken by such a function. A game cannot import it, so the function is not part of the API.
type Key struct{ _ struct{} }
