package geom

// Lerp returns the value a fraction t of the way from a to b, exactly b at 1.
func Lerp(a, b, t float64) float64 {
	if t == 1 {
		return b
	}
	return a + float64((b-a)*t)
}

// Clamp returns x limited to the range from low to high.
func Clamp(x, low, high float64) float64 {
	if x < low {
		return low
	}
	if x > high {
		return high
	}
	return x
}

// Approach returns x moved toward target by step, without passing it.
func Approach(x, target, step float64) float64 {
	if x < target {
		return min(x+step, target)
	}
	return max(x-step, target)
}

// Sign returns -1, 0 or 1.
func Sign(x float64) float64 {
	switch {
	case x > 0:
		return 1
	case x < 0:
		return -1
	}
	return 0
}
