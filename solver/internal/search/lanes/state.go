package lanes

import "oddoku/solver/internal/search/kernel"

const (
	laneCount = 64
	slotCount = 9
	maxBlocks = 16

	// The words of a block are its slots, and then these two.
	openWord   = slotCount
	pairsWord  = slotCount + 1
	blockWords = slotCount + 2

	// stateWords is more than the blocks need, so that a byte can index a state without
	// a bounds check. Remainders by laneCount and maxBlocks likewise only save checks,
	// wherever the number is already smaller.
	stateWords = 256
)

// state is one partial assignment: the blocks, end to end.
type state [stateWords]uint64

// block is 64 exactly-one constraints, as the package's page draws them.
type block [blockWords]uint64

// address is where one variable of one constraint has its bit in a state.
type address struct{ word, lane uint8 }

func (a address) block() int { return int(a.word) / blockWords }

func (s *state) block(i int) *block { return (*block)(s[i*blockWords:]) }

func (b *block) slots() *[slotCount]uint64 { return (*[slotCount]uint64)(b[:]) }

// slotsLeft has a bit for each slot of a lane whose variable can still be 1.
func (b *block) slotsLeft(lane int) uint { return kernel.GatherNine(b.slots(), lane) }
