package sets

import (
	"math/bits"

	"oddoku/puzzles"
)

// Lowest returns the least of some digits. There must be one.
func Lowest(digits puzzles.Digits) int { return bits.TrailingZeros32(uint32(digits)) }

// Highest returns the greatest of some digits. There must be one.
func Highest(digits puzzles.Digits) int { return bits.Len32(uint32(digits)) - 1 }

// Between returns the digits from low to high. The limits may be any numbers.
func Between(low, high int) puzzles.Digits {
	upTo := func(limit int) puzzles.Digits { return puzzles.AllDigits(min(max(limit, 0), puzzles.MaxSize)) }
	return upTo(high) &^ upTo(low-1)
}

// Only returns the set of one number, which is empty if the number is no digit.
func Only(number int) puzzles.Digits { return Between(number, number) }

// Total adds up some digits.
func Total(digits puzzles.Digits) int {
	total := 0
	for digit := range digits.All() {
		total += int(digit)
	}
	return total
}

// Parity returns the parity that some digits all have, or Unmarked if they have both.
func Parity(digits puzzles.Digits) puzzles.Parity {
	for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
		if digits != 0 && digits&^parity.Digits(puzzles.MaxSize) == 0 {
			return parity
		}
	}
	return puzzles.Unmarked
}
