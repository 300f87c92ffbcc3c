package sprites

// reader reads little-endian fields. Past the end it gives zeros, and remembers that it was short.
type reader struct {
	rest  []byte
	short bool
}

func (r *reader) bytes(n int) []byte {
	if n < 0 || n > len(r.rest) {
		r.rest, r.short = nil, true
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) skip(n int) { r.bytes(n) }

func (r *reader) unsigned(size int) (n uint32) {
	for i, b := range r.bytes(size) {
		n |= uint32(b) << (8 * i)
	}
	return n
}

func (r *reader) byte() int    { return int(r.unsigned(1)) }
func (r *reader) word() int    { return int(r.unsigned(2)) }
func (r *reader) signed() int  { return int(int16(r.unsigned(2))) }
func (r *reader) long() int    { return int(int32(r.unsigned(4))) }
func (r *reader) count() int   { return int(min(r.unsigned(4), 1<<30)) }
func (r *reader) text() string { return string(r.bytes(r.word())) }
