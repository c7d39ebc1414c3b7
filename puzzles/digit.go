package puzzles

import (
	"iter"
	"math/bits"
	"strconv"

	"oddoku/internal/combination"
)

// Digit is what a cell holds, from 1 to the size of the grid. 0 is an empty cell.
type Digit uint8

// String writes the digit in decimal, so above 9×9 it may have two figures.
func (d Digit) String() string { return strconv.Itoa(int(d)) }

// Parity says whether the digit is even or odd.
func (d Digit) Parity() Parity {
	if d%2 == 0 {
		return Even
	}
	return Odd
}

// Parity is the mark on a cell.
type Parity uint8

// The marks that a cell can carry.
const (
	Unmarked Parity = iota
	Even
	Odd
)

// String is "even", "odd", or empty for no mark.
func (p Parity) String() string {
	switch p {
	case Even:
		return "even"
	case Odd:
		return "odd"
	default:
		return ""
	}
}

// Digits returns the digits up to size that the mark allows.
func (p Parity) Digits(size int) Digits {
	const evenBits = 0x55555555 // bits 0, 2, 4 and so on
	switch p {
	case Even:
		return AllDigits(size) & evenBits
	case Odd:
		return AllDigits(size) &^ evenBits
	default:
		return AllDigits(size)
	}
}

// Digits is a set of digits, with bit d standing for digit d. Combine sets
// with the operators |, & and &^.
type Digits uint32

// AllDigits returns the digits from 1 to size.
func AllDigits(size int) Digits { return (1<<size - 1) << 1 }

// DigitsOf returns the set of the given digits, leaving out 0.
func DigitsOf(digits ...Digit) Digits {
	var set Digits
	for _, d := range digits {
		set |= 1 << d
	}
	return set &^ 1
}

// Has reports whether d is in the set.
func (s Digits) Has(d Digit) bool { return (s>>d)&1 != 0 }

// Len is the number of digits in the set.
func (s Digits) Len() int { return bits.OnesCount32(uint32(s)) }

// All yields the digits in rising order.
func (s Digits) All() iter.Seq[Digit] {
	return func(yield func(Digit) bool) {
		for rest := uint32(s); rest != 0; rest &= rest - 1 {
			if !yield(Digit(bits.TrailingZeros32(rest))) {
				return
			}
		}
	}
}

// Subsets yields each set of count digits from s that adds up to the total. Killer
// solvers call these the combinations of a cage.
func (s Digits) Subsets(count, total int) iter.Seq[Digits] {
	return combination.Sets(s, count, total)
}
