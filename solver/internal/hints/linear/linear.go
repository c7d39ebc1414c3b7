package linear

import (
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// Conclusion is what an equation rules out. With no zeros, it is no conclusion.
type Conclusion struct {
	Zeros []bilp.Var
	// Tell gives the sentences that lead from the equation to the zeros, any houses
	// that they speak of, and a pattern if that is less than all the candidates left.
	Tell func() technique.Story
}

// Argument is one way to draw a conclusion from an equation: [LastCell], [Bounds] or [Ways].
type Argument func(*position.Position, puzzles.Linear) Conclusion

// Rest is an equation among empty cells, which is what remains of another once the
// digits of its filled cells are taken from its total.
type Rest struct {
	puzzles.Linear
	filled int // how many cells were taken out
}

// RestOf takes the filled cells out of an equation.
func RestOf(p *position.Position, whole puzzles.Linear) Rest {
	var rest Rest
	rest.Total = whole.Total
	for _, terms := range whole.Apart {
		var group []int
		for _, term := range terms {
			cell, weight := whole.Cells[term], whole.Weights[term]
			if !p.IsEmpty(cell) {
				rest.Total -= weight * sets.Lowest(p.Domain(cell))
				rest.filled++
				continue
			}
			group = append(group, len(rest.Cells))
			rest.Cells = append(rest.Cells, cell)
			rest.Weights = append(rest.Weights, weight)
		}
		if group != nil {
			rest.Apart = append(rest.Apart, group)
		}
	}
	return rest
}

// Sentence says "With the digits placed, r1c2 + r1c3 = 5." It is empty if no cell was filled.
func (r Rest) Sentence() string {
	if r.filled == 0 {
		return ""
	}
	return words.Sentence("with the digits placed, %s", Text(r.Linear))
}

// LastCell works out the one empty cell of an equation. If r1c2 + r1c3 = r1c1, with 9
// in r1c1 and 4 in r1c2, then r1c3 is 5.
func LastCell(p *position.Position, whole puzzles.Linear) Conclusion {
	if p.CountEmpty(whole.Cells) != 1 {
		return Conclusion{}
	}
	rest := RestOf(p, whole)
	cell := rest.Cells[0]
	digit := rest.Total / rest.Weights[0] // The position has a solution, so this is exact.
	tell := func() technique.Story {
		if len(whole.Cells) == 1 {
			return technique.Story{Text: words.Sentence("so %s is %d", cell, digit)}
		}
		return technique.Story{Text: words.Sentence("with the digits placed, %s must be %d", cell, digit)}
	}
	return Conclusion{Zeros: p.OpenAs(cell, ^sets.Only(digit)), Tell: tell}
}

// Placing restates a deduction about the last empty cell of an equation, so that it
// places the digit that is left. Any other deduction stays as it is.
func Placing(p *position.Position, equation puzzles.Linear, d deduce.Deduction) deduce.Deduction {
	if empty := p.Empty(equation.Cells); len(empty) == 1 {
		d.Ones = p.OpenAs(empty[0], ^p.DigitsOf(d.Zeros))
		d.Zeros = nil
	}
	return d
}

// LeftoverRows returns the constraints from which a leftover's equation follows: its
// sums, and each digit once in each of its houses.
func LeftoverRows(p *position.Position, leftover *formulation.Leftover) []bilp.Row {
	var rows []bilp.Row
	for _, sum := range leftover.Sums {
		rows = append(rows, p.SumRow(sum))
	}
	for _, house := range leftover.Houses {
		rows = append(rows, p.HouseRows(house, p.Digits())...)
	}
	return rows
}

// Text writes an equation with no term below zero: "r1c2 + 2×r1c3 = r1c1 + 4".
func Text(equation puzzles.Linear) string {
	var left, right []string
	for i, cell := range equation.Cells {
		if weight := equation.Weights[i]; weight >= 0 {
			left = append(left, multiple(weight, cell))
		} else {
			right = append(right, multiple(-weight, cell))
		}
	}
	noCellsOnTheLeft := left == nil
	switch total := equation.Total; {
	case total > 0 || right == nil:
		right = append(right, strconv.Itoa(total))
	case total < 0 || left == nil:
		left = append(left, strconv.Itoa(-total))
	}
	if noCellsOnTheLeft && len(left) == 1 {
		left, right = right, left // A lone number reads better at the end.
	}
	return strings.Join(left, " + ") + " = " + strings.Join(right, " + ")
}

// Says is the sentence "The arrow at r1c1 says that r1c2 + r1c3 = r1c1."
func Says(clue *puzzles.Meaning, equation puzzles.Linear) string {
	return words.Sentence("%s says that %s", clue.Name(), Text(equation))
}

func multiple(weight int, cell puzzles.Cell) string {
	if weight == 1 {
		return cell.String()
	}
	return fmt.Sprintf("%d×%s", weight, cell)
}
