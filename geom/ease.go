package geom

// Ease names a curve that shapes a movement over time.
type Ease string

// The easings. The empty Ease is Linear.
const (
	Linear     Ease = "linear"
	EaseIn     Ease = "in"      // starts slowly
	EaseOut    Ease = "out"     // ends slowly
	EaseInOut  Ease = "in_out"  // starts and ends slowly
	EaseBack   Ease = "back"    // overshoots, then settles
	EaseBounce Ease = "bounce"  // bounces at the end
	EaseSpring Ease = "elastic" // wobbles about the end
)

// Choices lists the easings by name.
func (Ease) Choices() []string {
	return []string{"linear", "in", "out", "in_out", "back", "bounce", "elastic"}
}

// At maps progress t to eased progress: exactly 0 up to t = 0, exactly 1 from t = 1.
func (e Ease) At(t float64) float64 {
	if t <= 0 || t >= 1 {
		return Clamp(t, 0, 1)
	}
	left := 1 - t
	switch e {
	case EaseIn:
		return float64(t * t)
	case EaseOut:
		return 1 - float64(left*left)
	case EaseInOut:
		return float64(t * t * (3 - float64(2*t)))
	case EaseBack:
		return 1 - float64(left*left*(float64(2.7*left)-1.7))
	case EaseBounce:
		return bounce(t)
	case EaseSpring:
		return 1 - float64(left*left*left*Direction(float64(t*900)).X)
	}
	return t
}

// bounce is a fall followed by three hops, each half as long as the one before.
func bounce(t float64) float64 {
	clock := float64(t * 2.75)
	if clock < 1 {
		return float64(clock * clock)
	}
	start, half := 1.0, 0.5
	for half > 0.125 && clock >= start+half+half {
		start, half = start+half+half, float64(half*0.5)
	}
	fromApex := clock - start - half
	return 1 - float64(half*half) + float64(fromApex*fromApex)
}
