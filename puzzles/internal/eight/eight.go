// Package eight works on eight bytes at a time, in one 64-bit word. The technique is
// known as SWAR, for "SIMD within a register". A file of easy puzzles would otherwise
// spend longer in loops over 81 cells than in the search.
package eight

// Ones times a byte has that byte in each place.
const Ones = 0x0101010101010101

// tops has the top bit of each byte.
const tops = 0x80 * Ones

// Load returns the first eight bytes, the first one lowest. It compiles to one instruction.
func Load[B ~uint8](b []B) uint64 {
	_ = b[7] // This is one bounds check in the place of eight.
	return uint64(b[0]) | uint64(b[1])<<8 | uint64(b[2])<<16 | uint64(b[3])<<24 |
		uint64(b[4])<<32 | uint64(b[5])<<40 | uint64(b[6])<<48 | uint64(b[7])<<56
}

// Store is the inverse of [Load], and compiles to one instruction too.
func Store[B ~uint8](b []B, w uint64) {
	_ = b[7]
	b[0], b[1], b[2], b[3] = B(w), B(w>>8), B(w>>16), B(w>>24)
	b[4], b[5], b[6], b[7] = B(w>>32), B(w>>40), B(w>>48), B(w>>56)
}

// Above returns the top bit of each byte that is above a limit, which must be below 128.
//
// Adding 127 - limit to the low seven bits of a byte carries into its top bit just if
// they are above the limit, and never into the next byte. A byte that had its top bit
// already is above the limit too. With a limit of 9, 10 + 118 = 128 but 9 + 118 = 127.
func Above(w uint64, limit uint8) uint64 { return above(w, uint64(0x7f-limit)*Ones) }

// above is [Above] with 127 - limit in each byte of room, which a loop works out only once.
func above(w, room uint64) uint64 { return ((w&^tops + room) | w) & tops }

// CountAbove returns how many bytes are above a limit, which must be below 128.
func CountAbove[B ~uint8](b []B, limit uint8) (count int) {
	inWords := len(b) &^ 7
	room := uint64(0x7f-limit) * Ones
	for i := 0; i < inWords; i += 8 {
		// The shift leaves 0 or 1 in each byte, and the product adds them all up in the highest.
		count += int((above(Load(b[i:i+8]), room) >> 7) * Ones >> 56)
	}
	for _, last := range b[inWords:] {
		if uint8(last) > limit {
			count++
		}
	}
	return count
}
