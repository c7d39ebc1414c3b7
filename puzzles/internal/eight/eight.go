// Package eight works on eight bytes at a time, in one word. A file of easy
// puzzles would otherwise spend longer in loops over 81 cells than in the search.
package eight

// Ones times a byte has that byte in each place.
const Ones = 0x0101010101010101

const tops = 0x80 * Ones

// Load returns the first eight bytes, the first one lowest. It compiles to one instruction.
func Load[B ~uint8](b []B) uint64 {
	_ = b[7]
	return uint64(b[0]) | uint64(b[1])<<8 | uint64(b[2])<<16 | uint64(b[3])<<24 |
		uint64(b[4])<<32 | uint64(b[5])<<40 | uint64(b[6])<<48 | uint64(b[7])<<56
}

// Store is the inverse of [Load].
func Store[B ~uint8](b []B, w uint64) {
	_ = b[7]
	b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7] = B(w), B(w>>8), B(w>>16), B(w>>24), B(w>>32), B(w>>40), B(w>>48), B(w>>56)
}

// Above has the top bit of each byte that is above a limit, which must be below 128.
func Above(w uint64, limit uint8) uint64 { return above(w, uint64(0x7f-limit)*Ones) }

// above takes the room that the limit leaves in each byte, below its top bit.
func above(w, room uint64) uint64 { return (w&^tops + room | w) & tops }

// CountAbove returns how many bytes are above a limit, which must be below 128.
func CountAbove[B ~uint8](b []B, limit uint8) (count int) {
	whole, room := len(b)&^7, uint64(0x7f-limit)*Ones
	for i := 0; i < whole; i += 8 {
		count += int(above(Load(b[i:i+8]), room) >> 7 * Ones >> 56) // the product adds up the bytes
	}
	for _, last := range b[whole:] {
		if uint8(last) > limit {
			count++
		}
	}
	return count
}
