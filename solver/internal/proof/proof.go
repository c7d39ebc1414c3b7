package proof

import (
	"math/bits"

	"oddoku/puzzles"
)

// Kind is how an implication follows from those before it.
type Kind uint8

// The kinds of implication. The first three put a digit in a cell, the next three
// rule digits out of one, and the last three are contradictions.
const (
	Suppose   Kind = iota // The cell is supposed to hold the digit.
	LastDigit             // The digit is the last one of the cell: a naked single.
	LastPlace             // The cell is the digit's last place in a house: a hidden single.

	Narrowed // No solution of a relation has these digits in the cell.
	Taken    // A relation needs the digit, in other cells of a house that has this cell.
	Refuted  // The deeper implications just before it supposed the digit, and failed.

	NoDigit // The cell has no digit left.
	NoPlace // The digit has no place left in a house.
	NoWay   // A relation cannot be met.
)

// Places reports whether such an implication puts a digit in a cell.
func (k Kind) Places() bool { return k <= LastPlace }

// Ends reports whether such an implication is a contradiction.
func (k Kind) Ends() bool { return k >= NoDigit }

// usesRelation reports whether such an implication passes through a relation.
func (k Kind) usesRelation() bool { return k == Narrowed || k == Taken || k == NoWay }

// Implication is one line of a proof. Its kind says which fields apply. It is kept
// small, since a proof by cases may have hundreds of thousands.
type Implication struct {
	Digits   puzzles.Digits
	cell     cellIndex
	House    int16 // is an index into the prover's houses
	Relation int16 // is an index into its relations
	Kind     Kind
	Depth    uint8 // counts the suppositions that it stands under
}

// Digit is the implication's lowest digit, which is often its only one.
func (im Implication) Digit() puzzles.Digit { return lowest(im.Digits) }

// Proof starts with a supposition and ends with a contradiction at depth 1.
type Proof []Implication

// Suspect is a candidate to try to refute.
type Suspect struct {
	Cell   puzzles.Cell
	Digit  puzzles.Digit
	Useful bool // Without it, a digit can be placed.
}

func lowest(digits puzzles.Digits) puzzles.Digit {
	return puzzles.Digit(bits.TrailingZeros32(uint32(digits)))
}

// lowestOnly returns the set of just the lowest digit.
func lowestOnly(digits puzzles.Digits) puzzles.Digits { return digits & -digits }

// hasSeveral is a quick way to say that the set has more than one digit.
func hasSeveral(digits puzzles.Digits) bool { return digits&(digits-1) != 0 }
