package domains

import "math/bits"

// These limit the number of values of a group.
const (
	// MaxValues holds for every group, because a domain is one word.
	MaxValues = 64

	// MaxHouseValues holds for a group in a house or a sum. It is also the most groups
	// that a constraint of the form "a value at least so many times" may cover.
	MaxHouseValues = 32

	// MaxSetValues is the most for which a sum is propagated by the sets of values that
	// can make it. Above that, only its bounds are used.
	MaxSetValues = 9
)

// group is the number of a group.
type group int32

const noGroup group = -1

// valueSet is a set of values, with bit i standing for the value i. The loop over its
// members, from the lowest up, is written:
//
//	for rest := s; rest != 0; rest &= rest - 1 { … rest.lowest() … }
type valueSet uint64

// firstValues returns the values from 0 to count−1.
func firstValues(count int) valueSet { return 1<<count - 1 }

// isSingle reports whether a set that is not empty has just one value.
func (s valueSet) isSingle() bool { return s&(s-1) == 0 }

func (s valueSet) has(value int) bool { return s>>value&1 != 0 }
func (s valueSet) count() int         { return bits.OnesCount64(uint64(s)) }
func (s valueSet) lowest() int        { return bits.TrailingZeros64(uint64(s)) }

// highest returns −1 for the empty set.
func (s valueSet) highest() int { return bits.Len64(uint64(s)) - 1 }

// lowestOnly returns the set of just the lowest value.
func (s valueSet) lowestOnly() valueSet { return s & -s }
