package sums

import (
	"slices"

	"oddoku/puzzles"
)

const (
	mostCells = 9
	mostSteps = 100_000 // the search runs between two frames
)

// set is the digits of a sum, in rising order: those that are added, and those
// that they must equal, such as the digit in an arrow's circle.
type set [2][]puzzles.Digit

// search lists the sets of digits that can be laid in the cells of one sum.
type search struct {
	sum    puzzles.Linear
	digits []puzzles.Digits // that each cell can hold
	apart  [][]int          // for each cell, the earlier ones in a house with it
	sizes  [2]int
	pools  [2]puzzles.Digits
	steps  int
}

// isPlain reports whether a sum has few cells, and counts each of them once.
func isPlain(sum puzzles.Linear) bool {
	return len(sum.Cells) > 1 && len(sum.Cells) <= mostCells && !slices.ContainsFunc(sum.Weights, func(w int) bool { return w != 1 && w != -1 })
}

// possible returns the sets that fit the candidates, or false if there is too much to try.
func possible(sum puzzles.Linear, candidates puzzles.Grid[puzzles.Digits], houses []puzzles.House) (sets []set, complete bool) {
	s := &search{sum: sum, apart: make([][]int, len(sum.Cells))}
	for i, c := range sum.Cells {
		s.digits = append(s.digits, candidates.At(c))
		s.sizes[s.side(i)]++
		s.pools[s.side(i)] |= candidates.At(c)
		for j, earlier := range sum.Cells[:i] {
			if slices.ContainsFunc(houses, func(h puzzles.House) bool { return slices.Contains(h.Cells, c) && slices.Contains(h.Cells, earlier) }) {
				s.apart[i] = append(s.apart[i], j)
			}
		}
	}
	for total := s.sizes[1]; total <= s.sizes[1]*candidates.Size(); total++ {
		s.choose(1, nil, total, func(right []puzzles.Digit) {
			s.choose(0, nil, sum.Total+total, func(left []puzzles.Digit) {
				if one := (set{slices.Clone(left), slices.Clone(right)}); s.lay(set{slices.Clone(left), slices.Clone(right)}, nil) {
					sets = append(sets, one)
				}
			})
		})
	}
	return sets, s.steps <= mostSteps
}

func (s *search) side(i int) int { return (1 - s.sum.Weights[i]) / 2 }

// choose completes the digits of a side in every way that adds up to the rest.
func (s *search) choose(side int, chosen []puzzles.Digit, rest int, found func([]puzzles.Digit)) {
	wanted := s.sizes[side] - len(chosen)
	s.steps++
	if wanted == 0 || s.steps > mostSteps {
		if wanted == 0 && rest == 0 {
			found(chosen)
		}
		return
	}
	for d := range s.pools[side].All() {
		last := len(chosen) - 1
		if int(d)*wanted <= rest && (last < 0 || d > chosen[last] || d == chosen[last] && !s.sum.Distinct()) {
			s.choose(side, append(chosen, d), rest-int(d), found)
		}
	}
}

// lay reports whether the digits left can go in the cells after those that are laid.
func (s *search) lay(left set, laid []puzzles.Digit) bool {
	i := len(laid)
	s.steps++
	if i == len(s.digits) || s.steps > mostSteps {
		return i == len(s.digits)
	}
	free, side := s.digits[i], left[s.side(i)]
	for _, j := range s.apart[i] {
		free &^= puzzles.DigitsOf(laid[j])
	}
	for k, d := range side {
		if d != 0 && free.Has(d) {
			side[k] = 0
			free &^= puzzles.DigitsOf(d)
			if s.lay(left, append(laid, d)) {
				return true
			}
			side[k] = d
		}
	}
	return false
}
