package linear

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// maxTriedCells is the most empty cells of an equation whose ways a person can try.
const maxTriedCells = 6

// Ways rules out the candidates that are in no way of meeting an equation, which
// solvers call domain propagation. It sees gaps that [Bounds] misses. If r1c2 + r1c3 =
// r1c1, where r1c2 is 1 or 5 and r1c3 is 2 or 3, then r1c1 cannot be 5 or 6.
func Ways(p *position.Position, whole puzzles.Linear) Conclusion {
	rest := RestOf(p, whole)
	if len(rest.Cells) == 0 || len(rest.Cells) > maxTriedCells {
		return Conclusion{}
	}
	allowed := p.Domains(rest.Cells)
	if !rest.Narrow(allowed) {
		return Conclusion{}
	}
	zeros := p.Lost(rest.Cells, allowed)
	return Conclusion{
		Zeros: zeros,
		Tell:  func() technique.Story { return tellWays(p, rest, allowed, zeros) },
	}
}

func tellWays(
	p *position.Position, rest Rest, allowed puzzles.Grid[puzzles.Digits], zeros []bilp.Var,
) technique.Story {
	var story technique.Story
	text := []string{rest.Sentence(), words.Sentence("%s", words.Holding(p, rest.Cells...))}
	for _, terms := range rest.Apart {
		if cells := rest.Part(terms).Cells; len(cells) > 1 {
			house, _ := p.SharedHouse(cells)
			story.Houses = append(story.Houses, p.Houses[house])
			text = append(text, words.Sentence("%s differ, in %s", words.And(cells), p.Houses[house]))
		}
	}
	if fillings := Fillings(rest.Linear, allowed); fillings != nil {
		var ways []string
		for _, digits := range fillings {
			ways = append(ways, "("+words.Join(digits, ", ")+")")
		}
		text = append(text,
			words.Sentence("%s can only be %s", words.And(rest.Cells), words.Or(ways)),
			words.Sentence("so %s", words.RuledOut(p, zeros)),
		)
	} else {
		text = append(text, words.Sentence("no choice of the others fits if %s", words.ByCell(p, zeros, "is", "is")))
	}
	story.Text = words.Paragraph(text...)
	return story
}

// Fillings lists the ways to meet an equation, each as a digit for each of its cells.
// It returns nil if they are too many to tell. The domains must be narrowed already.
func Fillings(equation puzzles.Linear, domains puzzles.Grid[puzzles.Digits]) [][]puzzles.Digit {
	var fillings [][]puzzles.Digit
	// fill tries each digit in the first cell that has none chosen. Narrowing after
	// each choice keeps the search out of dead ends.
	var fill func(chosen []puzzles.Digit, domains puzzles.Grid[puzzles.Digits])
	fill = func(chosen []puzzles.Digit, domains puzzles.Grid[puzzles.Digits]) {
		if len(chosen) == len(equation.Cells) {
			fillings = append(fillings, slices.Clone(chosen))
			return
		}
		cell := equation.Cells[len(chosen)]
		for digit := range domains.At(cell).All() {
			if len(fillings) > words.MaxListedWays {
				return
			}
			trial := domains.Clone()
			trial.Set(cell, puzzles.DigitsOf(digit))
			if equation.Narrow(trial) {
				fill(append(chosen, digit), trial)
			}
		}
	}
	fill(nil, domains)
	if len(fillings) > words.MaxListedWays {
		return nil
	}
	return fillings
}
