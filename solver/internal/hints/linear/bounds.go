package linear

import (
	"cmp"
	"fmt"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// Bounds pushes all the terms of an equation but one to their least, or to their most,
// and sees what that leaves to the one. Solvers call this bounds propagation.
//
// Let r1c2 + r1c3 + r1c4 = r1c1. The three differ, since they share a row, and so add
// up to at least 1+2+3. So r1c1 is at least 6.
//
// It tells this for the cell that loses most, and adds the cells of the same weight
// that lose by the same push.
func Bounds(p *position.Position, whole puzzles.Linear) Conclusion {
	rest := RestOf(p, whole)
	var best bound
	for term := range rest.Cells {
		for _, others := range [...]extreme{least, most} {
			if b := boundOf(p, rest.Linear, term, others); len(b.zeros) > len(best.zeros) {
				best = b
			}
		}
	}
	if best.zeros == nil {
		return Conclusion{}
	}

	zeros := best.zeros
	var likewise []bound
	for term, weight := range rest.Weights {
		if term == best.term || weight != rest.Weights[best.term] {
			continue
		}
		if b := boundOf(p, rest.Linear, term, best.others); b.zeros != nil {
			zeros = append(zeros, b.zeros...)
			likewise = append(likewise, b)
		}
	}
	tell := func() technique.Story {
		story := tellOthers(p, rest.Linear, best)
		story.Text = words.Paragraph(rest.Sentence(), story.Text, words.Sentence("so %s", best))
		if likewise != nil {
			story.Text = words.Paragraph(story.Text, words.Sentence("likewise %s", words.And(likewise)))
		}
		return story
	}
	return Conclusion{Zeros: zeros, Tell: tell}
}

// extreme is the way in which something is pushed.
type extreme bool

const (
	least extreme = false
	most  extreme = true
)

func (e extreme) String() string {
	if e == most {
		return "at most"
	}
	return "at least"
}

// of returns the lowest or the highest of some digits.
func (e extreme) of(digits puzzles.Digits) int {
	if e == most {
		return sets.Highest(digits)
	}
	return sets.Lowest(digits)
}

// under returns the way to push digits of some weight, so that their term goes this way.
func (e extreme) under(weight int) extreme {
	if weight > 0 {
		return e
	}
	return !e
}

// bound is a limit on one cell of an equation.
type bound struct {
	term   int // the cell's place in the equation
	cell   puzzles.Cell
	others extreme // how the other terms were pushed
	side   extreme // whether the cell is then at least the limit, or at most
	limit  int
	zeros  []bilp.Var
}

func (b bound) String() string { return fmt.Sprintf("%s is %s %d", b.cell, b.side, b.limit) }

func boundOf(p *position.Position, equation puzzles.Linear, term int, others extreme) bound {
	room := equation.Total
	for _, terms := range equation.Apart {
		weight := equation.Weights[terms[0]]
		room -= weight * push(p, cellsBut(equation, terms, term), others.under(weight)).total
	}

	// Now weight × digit is at most the room if the others are at their least, and the other way round.
	weight := equation.Weights[term]
	b := bound{term: term, cell: equation.Cells[term], others: others, side: (!others).under(weight)}
	if weight < 0 {
		room, weight = -room, -weight
	}
	var kept puzzles.Digits
	if b.side == most {
		b.limit = room / weight
		kept = sets.Between(1, b.limit)
	} else {
		b.limit = (room + weight - 1) / weight // rounded up
		kept = sets.Between(b.limit, p.Size)
	}
	b.zeros = p.OpenAs(b.cell, ^kept)
	return b
}

// cellsBut returns the cells of some terms, less that of one term.
func cellsBut(equation puzzles.Linear, terms []int, but int) []puzzles.Cell {
	var cells []puzzles.Cell
	for _, term := range terms {
		if term != but {
			cells = append(cells, equation.Cells[term])
		}
	}
	return cells
}

// pushed is the least or the most that some cells of one house can add up to.
type pushed struct {
	total int
	// different holds the digits that make the total, if it matters that they differ.
	// It is empty if each cell's own lowest or highest digit gives as good a bound.
	different puzzles.Digits
}

// push takes the tighter of two bounds. Cells that can be 1 or 5, and 1 or 2, make at
// least 2 by their own lowest digits, but at least 3 by the two lowest that they have between them.
func push(p *position.Position, cells []puzzles.Cell, way extreme) pushed {
	var pool puzzles.Digits
	oneByOne := 0
	for _, cell := range cells {
		domain := p.Domain(cell)
		pool |= domain
		oneByOne += way.of(domain)
	}
	var together pushed
	for range cells {
		digit := way.of(pool &^ together.different)
		together.total += digit
		together.different |= sets.Only(digit)
	}
	if way == least && together.total > oneByOne || way == most && together.total < oneByOne {
		return together
	}
	return pushed{total: oneByOne}
}

// tellOthers says how far each group of the other terms can be pushed, and marks the
// candidates that go that far.
func tellOthers(p *position.Position, equation puzzles.Linear, b bound) technique.Story {
	var story technique.Story
	var clauses []string
	for _, terms := range equation.Apart {
		cells := cellsBut(equation, terms, b.term)
		if cells == nil {
			continue
		}
		way := b.others.under(equation.Weights[terms[0]])
		result := push(p, cells, way)
		verb := words.Plural(len(cells), "is", "add up to")
		if result.different != 0 {
			house, _ := p.SharedHouse(cells)
			verb = fmt.Sprintf("hold different digits in %s, so add up to", p.Houses[house])
			story.Houses = append(story.Houses, p.Houses[house])
		}
		clauses = append(clauses, fmt.Sprintf("%s %s %s %d", words.And(cells), verb, way, result.total))
		for _, cell := range cells {
			farthest := cmp.Or(result.different, sets.Only(way.of(p.Domain(cell))))
			story.Pattern = append(story.Pattern, p.OpenAs(cell, farthest)...)
		}
	}
	story.Text = words.Clauses(clauses)
	return story
}
