package deduce

import (
	"math/bits"
	"slices"
)

// maxPartials bounds the work on one sum. Beyond it the sum says nothing yet.
const maxPartials = 2000

// Addition says that some terms add up to a total.
type Addition struct {
	Total    int
	Distinct bool // no two terms have the same worth
}

// Worths is a set of worths, with bit w standing for w.
type Worths uint32

// Ways is how a sum can still be made.
type Ways struct {
	Allowed []Worths // by term; nil if there were too many ways to tell
	Sets    []Worths // for distinct terms, the sets that they can take together
}

// partial is a choice of worths for the first few terms.
type partial struct {
	used  Worths // left empty unless the terms are distinct
	total int32
}

func (p partial) key() uint64 { return uint64(p.used)<<32 | uint64(p.total) }

// Ways lists the partial choices term by term, then walks back from those that
// reach the total and keeps the worths that led there.
func (s Addition) Ways(offers []Worths) Ways {
	least, most := make([]int32, len(offers)+1), make([]int32, len(offers)+1) // that the terms from i on can add
	for i, offer := range slices.Backward(offers) {
		least[i] = least[i+1] + int32(bits.TrailingZeros32(uint32(offer)))
		most[i] = most[i+1] + int32(bits.Len32(uint32(offer))-1)
	}
	layers := [][]uint64{{0}}
	for i, offer := range offers {
		var next []uint64
		for _, key := range layers[i] {
			s.steps(key, offer, func(_ Worths, p partial) {
				if rest := int32(s.Total) - p.total; least[i+1] <= rest && rest <= most[i+1] {
					next = append(next, p.key())
				}
			})
		}
		slices.Sort(next)
		next = slices.Compact(next)
		if len(next) > maxPartials {
			return Ways{}
		}
		layers = append(layers, next)
	}

	ways := Ways{Allowed: make([]Worths, len(offers))}
	if s.Distinct {
		for _, key := range layers[len(offers)] {
			ways.Sets = append(ways.Sets, Worths(key>>32))
		}
	}
	for i, offer := range slices.Backward(offers) {
		layers[i] = slices.DeleteFunc(layers[i], func(key uint64) bool {
			deadEnd := true
			s.steps(key, offer, func(worth Worths, p partial) {
				if _, leadsOn := slices.BinarySearch(layers[i+1], p.key()); leadsOn {
					ways.Allowed[i] |= worth
					deadEnd = false
				}
			})
			return deadEnd
		})
	}
	return ways
}

// steps visits each way to add one more term to a partial choice.
func (s Addition) steps(key uint64, offer Worths, visit func(Worths, partial)) {
	from := partial{Worths(key >> 32), int32(uint32(key))}
	for rest := offer &^ from.used; rest != 0; rest &= rest - 1 {
		worth := rest & -rest
		to := partial{total: from.total + int32(bits.TrailingZeros32(uint32(worth)))}
		if s.Distinct {
			to.used = from.used | worth
		}
		visit(worth, to)
	}
}
