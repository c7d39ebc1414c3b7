package deduce

import (
	"math/bits"
	"slices"

	"oddoku/solver/internal/bilp"
)

// maxPartials bounds the work on one sum. Beyond it the sum says nothing yet.
const maxPartials = 2000

// Sum says that some exactly-one constraints, its terms, add up to a total. A
// term is worth 1 if its first variable is the one, 2 if its second is, and so on.
type Sum struct {
	Terms    []bilp.Row
	Total    int
	Distinct bool       // no two terms have the same worth
	Rows     []bilp.Row // the constraints that say all this

	// What Allowed last worked out, since most steps leave most sums alone.
	lastOffer []Worths
	lastWays  Ways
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

// Offer returns the worths that a term can still have.
func (a *Assignment) Offer(term bilp.Row) Worths {
	var offer Worths
	for i, v := range a.Vars(term) {
		if a.value[v] != Zero {
			offer |= 2 << i
		}
	}
	return offer
}

// Ways works out how a sum can be made from the variables that are not 0.
func (a *Assignment) Ways(s *Sum) Ways {
	same := s.lastOffer != nil
	if !same {
		s.lastOffer = make([]Worths, len(s.Terms))
	}
	for i, term := range s.Terms {
		offer := a.Offer(term)
		same = same && offer == s.lastOffer[i]
		s.lastOffer[i] = offer
	}
	if !same {
		s.lastWays = s.ways(s.lastOffer)
	}
	return s.lastWays
}

// ways lists the partial choices term by term, then walks back from those that
// reach the total and keeps the worths that led there.
func (s *Sum) ways(offers []Worths) Ways {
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
func (s *Sum) steps(key uint64, offer Worths, visit func(Worths, partial)) {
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

// Disallowed returns the open variables that are in no way of making the sum.
func (a *Assignment) Disallowed(s *Sum) []bilp.Var {
	var zeros []bilp.Var
	for i, allowed := range a.Ways(s).Allowed {
		for j, v := range a.Vars(s.Terms[i]) {
			if a.value[v] == Open && allowed&(2<<j) == 0 {
				zeros = append(zeros, v)
			}
		}
	}
	return zeros
}

// FromSum returns a deduction that rests on a sum and all that is known of its terms.
func (a *Assignment) FromSum(s *Sum, ones, zeros []bilp.Var) Deduction {
	d := Deduction{Ones: ones, Zeros: zeros, Rows: slices.Clone(s.Rows)}
	for _, term := range s.Terms {
		d.Premises = append(d.Premises, a.Vars(term)...)
	}
	return d
}

// Remainder returns the terms of a sum that are not yet fixed, and what they
// must add up to.
func (a *Assignment) Remainder(s *Sum) (open []bilp.Row, total int) {
	total = s.Total
	for _, term := range s.Terms {
		if a.Left(term) > 0 {
			open = append(open, term)
		} else {
			total -= bits.TrailingZeros32(uint32(a.Offer(term)))
		}
	}
	return open, total
}
