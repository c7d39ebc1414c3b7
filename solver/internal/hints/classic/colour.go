package classic

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// fewestColoured is the fewest cells that are worth colouring. With fewer, a pair or
// locked candidates say the same.
const fewestColoured = 4

// Wrap marks a colouring in which one colour sees itself.
const Wrap technique.Variant = "wrap"

// Colourings finds what follows from simple colouring. Where a house has two places
// for a digit, exactly one is true. Colour the places by turns along such houses, and
// one colour is true throughout while the other is false.
//
//	A ===== B        ===  the two places of a house
//	        ‖
//	B ===== A
//
// A candidate that sees both colours is false, which is a trap. If two places of one
// colour see each other, that colour is the false one, which is a wrap.
func Colourings(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for digit := range p.Digits().All() {
			if ctx.Err() != nil {
				return
			}
			var links []deduce.WeakLink
			for _, pair := range strongLinks(p, digit) {
				links = append(links, deduce.WeakLink{From: pair.vars[0], To: pair.vars[1], Row: pair.row})
			}
			for colouring := range deduce.Colourings(links) {
				if sizeOf(colouring) < fewestColoured {
					continue
				}
				if finding, ok := colourWrap(p, colouring); ok && !yield(finding) {
					return
				}
				if finding, ok := colourTrap(p, colouring); ok && !yield(finding) {
					return
				}
			}
		}
	}
}

func sizeOf(colouring deduce.Colouring) int {
	return len(colouring.Colours[0]) + len(colouring.Colours[1])
}

// rowsOf returns the constraints that join a colouring.
func rowsOf(colouring deduce.Colouring) []bilp.Row {
	var rows []bilp.Row
	for _, link := range colouring.Tree {
		rows = append(rows, link.Row)
	}
	return rows
}

func colourWrap(p *position.Position, colouring deduce.Colouring) (technique.Finding, bool) {
	for _, colour := range colouring.Colours {
		for _, v := range colour {
			twin, ok := firstSeen(p, v, colour)
			if !ok {
				continue
			}
			argument := deduce.Argue(p.Known, rowsOf(colouring)...)
			argument.Link(v, twin)
			argument.RuleOut(colour)
			tell := func() technique.Story {
				clash := words.Sentence("%s and %s are in one group and see each other, so %s",
					p.CellOf(v), p.CellOf(twin), words.RuledOut(p, argument.Zeros))
				return tellColouring(p, colouring, argument, clash)
			}
			return technique.Finding{Deduction: argument.Deduction, Tell: tell, Variant: Wrap}, true
		}
	}
	return technique.Finding{}, false
}

func colourTrap(p *position.Position, colouring deduce.Colouring) (technique.Finding, bool) {
	traps := trapsOf(p, colouring.Colours)
	if traps == nil {
		return technique.Finding{}, false
	}
	argument := deduce.Argue(p.Known, rowsOf(colouring)...)
	ruleOutTraps(argument, traps)
	tell := func() technique.Story {
		return tellColouring(p, colouring, argument, tellTraps(p, traps, argument.Zeros))
	}
	return technique.Finding{Deduction: argument.Deduction, Tell: tell}, true
}

// trap is an uncoloured candidate that sees a candidate of each colour.
type trap struct{ victim, first, second bilp.Var }

func trapsOf(p *position.Position, colours [2][]bilp.Var) []trap {
	var peers []bilp.Var
	for _, v := range colours[0] {
		peers = append(peers, seeing(p, v)...)
	}
	var traps []trap
	for _, v := range sets.Union(peers) {
		if slices.Contains(colours[0], v) || slices.Contains(colours[1], v) {
			continue
		}
		if second, ok := firstSeen(p, v, colours[1]); ok {
			first, _ := firstSeen(p, v, colours[0])
			traps = append(traps, trap{victim: v, first: first, second: second})
		}
	}
	return traps
}

// firstSeen returns the first of some candidates that another sees.
func firstSeen(p *position.Position, v bilp.Var, among []bilp.Var) (bilp.Var, bool) {
	for _, other := range among {
		if p.Known.Excludes(v, other) {
			return other, true
		}
	}
	return 0, false
}

func ruleOutTraps(argument *deduce.Argument, traps []trap) {
	for _, t := range traps {
		argument.RuleOut([]bilp.Var{t.victim}, t.first, t.second)
	}
}

func tellTraps(p *position.Position, traps []trap, zeros []bilp.Var) string {
	var clauses []string
	for _, t := range traps {
		clause := fmt.Sprintf("%s sees %s and %s", p.CellOf(t.victim), p.CellOf(t.first), p.CellOf(t.second))
		clauses = sets.Add(clauses, clause)
	}
	return words.Sentence("%s: one of each group. So %s", strings.Join(clauses, "; "), words.RuledOut(p, zeros))
}

func tellColouring(
	p *position.Position, colouring deduce.Colouring, argument *deduce.Argument, conclusion string,
) technique.Story {
	digit := p.DigitOf(argument.Zeros[0])
	houses := p.HousesOf(rowsOf(colouring))
	start := p.CellOf(colouring.Tree[0].From)
	first, second := p.CellsOf(colouring.Colours[0]), p.CellsOf(colouring.Colours[1])
	return tellArgument(p, argument, houses,
		words.Sentence("colour the houses that have just two places for %s, starting from %s", digit, start),
		words.Sentence("there are just two places for %s in each of %s", digit, words.Houses(houses)),
		words.Sentence("colouring them by turns makes two groups: either %s %s, or %s",
			words.Subject(first, "is", "are"), digit, words.Subject(second, "is", "are")),
		conclusion,
	)
}

// RemotePairs finds a chain of cells with the same two candidates, each of which sees
// the next. Their digits alternate along it, which makes two groups with a digit each.
// A cell that sees both groups can have neither digit.
//
// If r1c1, r1c5, r5c5 and r5c9 are all 1 or 2, then r1c1 and r5c9 differ, so r5c1 is not 1 or 2.
func RemotePairs(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		var byPair sets.Groups[puzzles.Digits, puzzles.Cell]
		for _, cell := range cellsWith(p, 2) {
			byPair.Add(p.Candidates(cell), cell)
		}
		for pair, cells := range byPair.All() {
			if len(cells) < fewestColoured || ctx.Err() != nil {
				continue
			}
			for colouring := range deduce.Colourings(pairLinks(p, pair, cells)) {
				if finding, ok := remotePair(p, pair, colouring); ok && !yield(finding) {
					return
				}
			}
		}
	}
}

// pairLinks joins the cells that can share neither digit of their pair. The links are
// those of the lower digit, whose candidates stand for the cells.
func pairLinks(p *position.Position, pair puzzles.Digits, cells []puzzles.Cell) []deduce.WeakLink {
	low := puzzles.Digit(sets.Lowest(pair))
	high := puzzles.Digit(sets.Highest(pair))
	var links []deduce.WeakLink
	for i, a := range cells {
		for _, b := range cells[i+1:] {
			link, linked := p.Known.LinkBetween(p.X(a, low), p.X(b, low))
			if linked && p.Known.Excludes(p.X(a, high), p.X(b, high)) {
				links = append(links, link)
			}
		}
	}
	return links
}

// remotePair applies one colouring of cells to both digits of their pair.
func remotePair(p *position.Position, pair puzzles.Digits, colouring deduce.Colouring) (technique.Finding, bool) {
	if sizeOf(colouring) < fewestColoured {
		return technique.Finding{}, false
	}
	cells := p.CellsOf(slices.Concat(colouring.Colours[:]...))
	argument := deduce.Argue(p.Known, p.CellRows(cells)...)
	var traps []trap
	for digit := range pair.All() {
		ofDigit := func(v bilp.Var) bilp.Var { return p.X(p.CellOf(v), digit) }
		var colours [2][]bilp.Var
		for i, colour := range colouring.Colours {
			for _, v := range colour {
				colours[i] = append(colours[i], ofDigit(v))
			}
		}
		for _, link := range colouring.Tree {
			argument.Link(ofDigit(link.From), ofDigit(link.To))
		}
		traps = append(traps, trapsOf(p, colours)...)
	}
	if traps == nil {
		return technique.Finding{}, false
	}
	ruleOutTraps(argument, traps)
	tell := func() technique.Story {
		first, second := p.CellsOf(colouring.Colours[0]), p.CellsOf(colouring.Colours[1])
		return tellArgument(p, argument, nil,
			words.Sentence("look at the cells that can only be %s", words.OrDigits(pair)),
			words.Sentence("%s can only be %s, and any two that see each other differ",
				words.And(cells), words.OrDigits(pair)),
			words.Sentence("that makes two groups: %s one digit, and %s the other",
				words.Subject(first, "takes", "take"), words.And(second)),
			tellTraps(p, traps, argument.Zeros),
		)
	}
	return technique.Finding{Deduction: argument.Deduction, Tell: tell}, true
}
