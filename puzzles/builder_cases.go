package puzzles

import "slices"

// everyCell returns the digits of a [Case] in which each of count cells may hold the same set.
func everyCell(count int, digits Digits) []Digits { return slices.Repeat([]Digits{digits}, count) }

// betweenEnds says that the digits on the two ends of a line decide what its inner
// cells may hold. The function is given the lower and the higher of the two, and
// returns the empty set if the ends cannot be those.
//
// There is one case for each two digits on the ends, so no grid meets two cases.
// On a between line of three cells, the ends 2 and 5 give the case {2} {3,4} {5},
// and the ends 2 and 3 give none. A cell that the line visits twice is listed once,
// and must suit both of its places.
func (b *relationBuilder) betweenEnds(line []Cell, innerDigits func(low, high int) Digits) {
	cells := distinct(line)
	lastAt := slices.Index(cells, line[len(line)-1])
	var cases []Case
	for first := 1; first <= b.size; first++ {
		for last := 1; last <= b.size; last++ {
			digits := everyCell(len(cells), AllDigits(b.size))
			allowed := innerDigits(min(first, last), max(first, last))
			for _, c := range line[1 : len(line)-1] {
				digits[slices.Index(cells, c)] = allowed
			}
			digits[0] &= DigitsOf(Digit(first))
			digits[lastAt] &= DigitsOf(Digit(last))
			if !slices.Contains(digits, 0) {
				cases = append(cases, Case{Digits: digits})
			}
		}
	}
	b.add(Cases{Cells: cells, Cases: cases})
}

// stretch is one place in a row or column where the cells that a clue adds up may
// lie. For a sandwich on 6×6 with its 1 and 6 in the second and the fifth cell:
//
//	digits   2345  16  2345  2345  16  2345
//	                   start       end
type stretch struct {
	digits     []Digits // what each cell of the row or column may then hold
	start, end int      // the cells from start up to but not including end are added
}

// mostCombinationCases is the most cases that oneStretch spells out combination by
// combination. It takes a grid above 9×9 to pass it.
const mostCombinationCases = 300

// oneStretch says that one of the stretches of a row or column is the right one,
// and that its cells add up to the total. No grid may meet two of the stretches.
//
// The cells of a house differ, so a stretch makes the total exactly when its digits
// are one of the total's combinations, and then no other cell has those digits. If
// the sandwich above is 7, its stretch becomes two cases that need no sum:
//
//	34  16  25  25  16  34
//	25  16  34  34  16  25
//
// Such cases propagate well and are easy to tell in a hint. Where there would be
// too many, each stretch is one case with a sum.
func (b *relationBuilder) oneStretch(house []Cell, total int, stretches []stretch) {
	var reachable []stretch
	for _, s := range stretches {
		least, most := differentDigits(s.end-s.start, b.size)
		if least <= total && total <= most {
			reachable = append(reachable, s)
		}
	}
	cases, fewEnough := combinationCases(reachable, total)
	if !fewEnough {
		cases = sumCases(reachable, house, total)
	}
	b.add(Cases{Cells: house, Cases: cases, Distinct: true})
}

// combinationCases returns a case for each stretch and each combination that it can
// hold, or false if those are more than mostCombinationCases.
func combinationCases(stretches []stretch, total int) ([]Case, bool) {
	var cases []Case
	for _, s := range stretches {
		var pool Digits
		for _, digits := range s.digits[s.start:s.end] {
			pool |= digits
		}
		for combination := range pool.Subsets(s.end-s.start, total) {
			digits := s.holding(combination)
			if slices.Contains(digits, 0) {
				continue
			}
			cases = append(cases, Case{Digits: digits})
			if len(cases) > mostCombinationCases {
				return nil, false
			}
		}
	}
	return cases, true
}

// holding returns what each cell of the house may hold if the stretch has a combination.
func (s stretch) holding(combination Digits) []Digits {
	digits := slices.Clone(s.digits)
	for i := range digits {
		if s.start <= i && i < s.end {
			digits[i] &= combination
		} else {
			digits[i] &^= combination
		}
	}
	return digits
}

// sumCases returns a case for each stretch, with a sum unless the stretch is empty.
func sumCases(stretches []stretch, house []Cell, total int) []Case {
	cases := make([]Case, len(stretches))
	for i, s := range stretches {
		cases[i].Digits = s.digits
		if count := s.end - s.start; count > 0 {
			cases[i].Sum = &Linear{
				Cells:   house[s.start:s.end],
				Weights: ones(count),
				Total:   total,
				Apart:   [][]int{indexesBelow(count)},
			}
		}
	}
	return cases
}
