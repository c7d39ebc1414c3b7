package search

// The lane kernel keeps 64 exactly-one constraints side by side in a block, one in
// each bit position, or lane. Word s has a lane's bit set while the s-th
// variable of that constraint can still be 1:
//
//	       lane 0  1  2  3 … 63
//	slot 0      1  0  0  1
//	slot 1      0  0  1  1      lane 1 has nothing left: a dead end
//	  …                         lane 0 has one variable left: it is 1
//	slot 8      0  0  1  0
//	open        1  1  1  1      not yet satisfied; other lanes mean nothing
//	pairs       0  0  1  1      two variables left, when last looked at
//
// So a few word operations count the variables left in 64 constraints at once.
type block [blockWords]uint64

const (
	laneCount  = 64
	slotCount  = 9
	openWord   = slotCount
	pairsWord  = slotCount + 1
	blockWords = slotCount + 2
	maxBlocks  = 16
)

// state is blocks end to end. Its length lets a byte index it with no check.
type state [256]uint64

func (s *state) block(i int) *block { return (*block)(s[i*blockWords:]) }

func (b *block) slots() *[slotCount]uint64 { return (*[slotCount]uint64)(b[:]) }

// left has a bit for each slot that a lane has left.
func (b *block) left(lane int) uint { return gatherNine(b.slots(), lane) }

// patch clears some bits in eight words of a state.
type patch struct {
	word [8]uint8
	keep [8]uint64
}

func (s *state) apply(patches []patch) {
	for i := range patches {
		p := &patches[i]
		s[p.word[0]] &= p.keep[0]
		s[p.word[1]] &= p.keep[1]
		s[p.word[2]] &= p.keep[2]
		s[p.word[3]] &= p.keep[3]
		s[p.word[4]] &= p.keep[4]
		s[p.word[5]] &= p.keep[5]
		s[p.word[6]] &= p.keep[6]
		s[p.word[7]] &= p.keep[7]
	}
}
