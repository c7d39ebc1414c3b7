package clues

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// maxParityCells is the most empty cells of a sum whose parities a step adds up.
const maxParityCells = 6

// oddCounts says how many of some cells can be odd. Bit k is set if k of them can.
type oddCounts uint32

// What a pair can say of even and odd.
const (
	unlike   oddCounts = 0b010
	alike    oddCounts = 0b101
	someEven oddCounts = 0b011
	someOdd  oddCounts = 0b110
)

// oddCountsOf reads off a pair's table how many of its two digits can be odd.
func oddCountsOf(pair puzzles.Pair) oddCounts {
	var counts oddCounts
	size := len(pair.With) - 1
	for digit, partners := range pair.With {
		own := digit % 2
		if partners&puzzles.Even.Digits(size) != 0 {
			counts |= 1 << own
		}
		if partners&puzzles.Odd.Digits(size) != 0 {
			counts |= 1 << (own + 1)
		}
	}
	return counts
}

// ofPair says what a pair with these counts holds. It is empty if that tells nothing.
func (counts oddCounts) ofPair() string {
	switch counts {
	case unlike:
		return "an even and an odd digit"
	case alike:
		return "two even or two odd digits"
	case someEven:
		return "at least one even digit"
	case someOdd:
		return "at least one odd digit"
	default:
		return ""
	}
}

// PairParity carries even and odd across a dot, or along a line. A white dot joins
// consecutive digits, so if one side can only be even, the other is odd.
func PairParity() technique.Finder { return eachUnit(pairParity) }

func pairParity(p *position.Position, u *unit) []technique.Finding {
	if len(u.pairs) == 0 || oddCountsOf(u.pairs[0]).ofPair() == "" {
		return nil
	}
	if areEqual := u.pairs[0].With[1] == puzzles.DigitsOf(1); areEqual {
		return nil // Of equal digits there is more to say than their parity.
	}
	run := follow(p, u, len(u.scope), supportedParity)
	if run.zeros == nil {
		return nil
	}
	tell := func() technique.Story {
		joins := oddCountsOf(run.hops[0].pair).ofPair()
		if len(u.pairs) > 1 {
			joins += " at each step"
		}
		var results []string
		for _, h := range run.hops {
			results = append(results, fmt.Sprintf("%s is %s", h.to, sets.Parity(h.leaves)))
		}
		return technique.Story{
			Look: words.Sentence("think of even and odd on %s", u.Name()),
			Text: words.Paragraph(
				words.Sentence("%s joins %s", u.Name(), joins),
				words.Sentence("%s, so %s", tellParities(p, run.cells[:1]), words.And(results)),
			),
		}
	}
	return []technique.Finding{u.finding(p, run.zeros, run.cells, tell)}
}

// supportedParity is a [hopRule] that uses only the parity of the first cell, and
// concludes only the parity of the second.
func supportedParity(p *position.Position, h hop, digits puzzles.Digits) hop {
	partners := partnersOf(h.pair, h.from, sets.Parity(digits).Digits(p.Size))
	h.leaves = sets.Parity(partners).Digits(p.Size)
	return h
}

// SumParity finds an equation in which the parity of every term but one is known. Both
// sides have the same parity, which settles the last. If three cells make 15 and two
// of them can only be odd, the third is odd too.
func SumParity() technique.Finder { return eachUnit(sumParity) }

func sumParity(p *position.Position, u *unit) []technique.Finding {
	var findings []technique.Finding
	for _, relation := range u.relations {
		equation, ok := relation.(puzzles.Linear)
		if !ok {
			continue
		}
		undecided, parity := undecidedTerms(p, equation)
		if empty := p.CountEmpty(equation.Cells); len(undecided) != 1 || empty < 2 || empty > maxParityCells {
			continue
		}
		cell := undecided[0]
		tell := func() technique.Story { return tellSumParity(p, u, equation, cell, parity) }
		findings = append(findings, u.finding(p, p.OpenAs(cell, ^parity.Digits(p.Size)), equation.Cells, tell))
	}
	return findings
}

func tellSumParity(
	p *position.Position, u *unit, equation puzzles.Linear, cell puzzles.Cell, parity puzzles.Parity,
) technique.Story {
	rest := linear.RestOf(p, equation)
	var facts []string
	if slices.ContainsFunc(rest.Weights, isEven) {
		facts = append(facts, "an even multiple is even")
	}
	if known := tellParities(p, rest.Cells); known != "" {
		facts = append(facts, known)
	}
	return technique.Story{
		Look: words.Sentence("think of even and odd in %s", u.Name()),
		Text: words.Paragraph(
			linear.Says(u.Meaning, equation),
			rest.Sentence(),
			words.Sentence("%s, so %s must be %s", strings.Join(facts, ", and "), cell, parity),
		),
	}
}

// undecidedTerms returns the cells of an equation whose terms could be even or odd, and
// the parity that those cells must add up to.
func undecidedTerms(p *position.Position, equation puzzles.Linear) ([]puzzles.Cell, puzzles.Parity) {
	var cells []puzzles.Cell
	rest := equation.Total
	for i, cell := range equation.Cells {
		weight := equation.Weights[i]
		if digits := p.Domain(cell); sets.Parity(digits) != puzzles.Unmarked {
			rest -= weight * sets.Lowest(digits) // Any of its digits would give the same parity.
		} else if !isEven(weight) {
			cells = append(cells, cell)
		}
	}
	if isEven(rest) {
		return cells, puzzles.Even
	}
	return cells, puzzles.Odd
}

func isEven(number int) bool { return number%2 == 0 }

// withParity returns those of some cells whose digits all have a parity. For Unmarked it
// returns those that could be either.
func withParity(p *position.Position, parity puzzles.Parity, cells []puzzles.Cell) []puzzles.Cell {
	var these []puzzles.Cell
	for _, cell := range cells {
		if sets.Parity(p.Domain(cell)) == parity {
			these = append(these, cell)
		}
	}
	return these
}

// tellParities says which of some cells can only be even, and which only odd.
func tellParities(p *position.Position, cells []puzzles.Cell) string {
	var clauses []string
	for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
		if these := withParity(p, parity, cells); these != nil {
			clauses = append(clauses, fmt.Sprintf("%s can only be %s", words.And(these), parity))
		}
	}
	return strings.Join(clauses, ", and ")
}
