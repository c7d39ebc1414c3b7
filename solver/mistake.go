package solver

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// review looks for mistakes in what a player has entered in a solvable puzzle.
type review struct {
	oracle   *oracle.Oracle
	game     puzzles.Game
	solution puzzles.Grid[puzzles.Digit] // the zero Grid if there are several
}

// claim is a digit or a parity mark that the player has entered. Pencil marks claim
// nothing, since they may be only some of a cell's candidates.
type claim struct {
	cell    puzzles.Cell
	allowed puzzles.Digits
	isDigit bool
}

// claimsOf lists the digits before the parity marks, since a wrong digit tends to be the
// cause of the others.
func claimsOf(g puzzles.Game) []claim {
	var digits, marks []claim
	for c, given := range g.Puzzle.Givens.All() {
		if entry := g.Entries.At(c); entry != 0 && given == 0 {
			digits = append(digits, claim{cell: c, allowed: puzzles.DigitsOf(entry), isDigit: true})
		}
		if mark := g.EntryMarks.At(c); mark != puzzles.Unmarked && g.Puzzle.Marks.At(c) == puzzles.Unmarked {
			marks = append(marks, claim{cell: c, allowed: mark.Digits(g.Puzzle.Size())})
		}
	}
	return append(digits, marks...)
}

// findMistake returns a step that takes back one wrong claim, in the given cell by preference.
//
// A claim is wrong if no solution meets it. Where there are several solutions, each claim
// may be met by one of them, but no solution may meet them all. The mistake is then the
// first claim that does not fit with those before it.
func (r review) findMistake(ctx context.Context, prefer *puzzles.Cell) (step Step, found bool, err error) {
	claims := claimsOf(r.game)
	allFit, err := r.canMeet(ctx, claims...)
	if allFit || err != nil {
		return Step{}, false, err
	}

	var wrong []claim
	for _, c := range claims {
		fits, err := r.canMeet(ctx, c)
		if err != nil {
			return Step{}, false, err
		}
		if !fits {
			wrong = append(wrong, c)
		}
	}
	if wrong != nil {
		isPreferred := func(c claim) bool { return prefer != nil && c.cell == *prefer }
		chosen := max(slices.IndexFunc(wrong, isPreferred), 0)
		return r.takeBack(wrong[chosen], "no solution has it"), true, nil
	}

	for i, c := range claims {
		fits, err := r.canMeet(ctx, claims[:i+1]...)
		if err != nil {
			return Step{}, false, err
		}
		if !fits {
			return r.takeBack(c, "no solution has it together with the rest of what you wrote"), true, nil
		}
	}
	return Step{}, false, nil
}

// canMeet reports whether some solution meets all of some claims. It searches only if
// there are several solutions.
func (r review) canMeet(ctx context.Context, claims ...claim) (bool, error) {
	if r.solution.Size() != 0 {
		isWrong := func(c claim) bool { return !c.allowed.Has(r.solution.At(c.cell)) }
		return !slices.ContainsFunc(claims, isWrong), nil
	}
	var literals []bilp.Literal
	for _, c := range claims {
		literals = r.oracle.Rules().Restrict(literals, c.cell, c.allowed)
	}
	solutions, err := r.oracle.Solutions(ctx, r.game.Puzzle, search.Query{Assume: literals, Limit: 1})
	return len(solutions) > 0, err
}

// takeBack returns the step for a wrong claim. It gives the reason passed to it, unless it finds a plainer one.
func (r review) takeBack(wrong claim, why string) Step {
	c := wrong.cell
	step := Step{
		Technique: Mistake,
		Look:      fmt.Sprintf("Check what you wrote in %s.", c),
		Cells:     []puzzles.Cell{c},
	}
	if !wrong.isDigit {
		step.Text = fmt.Sprintf("Your %s mark on %s is wrong: %s.", r.game.EntryMarks.At(c), c, why)
		step.takeBack = func(g puzzles.Game) { g.EntryMarks.Set(c, puzzles.Unmarked) }
		return step
	}

	p := r.game.Puzzle
	digit := r.game.Entries.At(c)
	if mark := p.Marks.At(c); !mark.Digits(p.Size()).Has(digit) {
		why = "the cell is " + mark.String()
	} else if house, given, repeats := repeatedGiven(p, c, digit); repeats {
		why = fmt.Sprintf("%s has one already, in %s", house, given)
		step.Cells = append(step.Cells, given)
		step.Houses = []puzzles.House{house}
	}
	step.Text = fmt.Sprintf("The %s in %s is wrong: %s.", digit, c, why)
	if marked, cause := r.misleadingMarks(c, digit); cause != "" {
		step.Text += " " + cause
		step.Cells = slices.Compact(append(step.Cells, marked))
	}
	step.Eliminate = []Candidate{{Cell: c, Digit: digit}}
	step.takeBack = func(g puzzles.Game) { g.Entries.Set(c, 0) }
	return step
}

// repeatedGiven returns a house of a cell that has a digit as a given, and where it has it.
func repeatedGiven(p puzzles.Puzzle, c puzzles.Cell, digit puzzles.Digit) (puzzles.House, puzzles.Cell, bool) {
	for _, house := range p.AllHouses() {
		if !slices.Contains(house.Cells, c) {
			continue
		}
		for _, other := range house.Cells {
			if p.Givens.At(other) == digit {
				return house, other, true
			}
		}
	}
	return puzzles.House{}, puzzles.Cell{}, false
}

// misleadingMarks returns the cell whose pencil marks led the player to a wrong entry, and a
// sentence that says so. They did if they made the entry look like a naked single or a
// hidden one. The sentence is empty if the entry has some other cause.
func (r review) misleadingMarks(c puzzles.Cell, wrong puzzles.Digit) (puzzles.Cell, string) {
	if r.solution.Size() == 0 {
		return c, ""
	}
	if own := r.game.Pencil.At(c); own.Has(wrong) && !own.Has(r.solution.At(c)) {
		const text = "It came from your pencil marks in %s, which leave out the digit that belongs there."
		return c, fmt.Sprintf(text, c)
	}

	open := r.candidatesBesideRightEntries()
	seemsToHaveRoom := func(other puzzles.Cell) bool {
		marks := r.game.Pencil.At(other)
		return other != c && open.At(other).Has(wrong) && (marks == 0 || marks.Has(wrong))
	}
	isItsTruePlace := func(other puzzles.Cell) bool { return r.solution.At(other) == wrong }
	for _, house := range r.oracle.Rules().Houses {
		needsEveryDigit := len(house.Cells) == r.solution.Size()
		if !needsEveryDigit || !slices.Contains(house.Cells, c) || slices.ContainsFunc(house.Cells, seemsToHaveRoom) {
			continue
		}
		place := house.Cells[slices.IndexFunc(house.Cells, isItsTruePlace)]
		if isEmpty(r.game, place) {
			const text = "Your pencil marks leave it no other place in %s, " +
				"but those in %s lack a digit that is still possible."
			return place, fmt.Sprintf(text, house, place)
		}
	}
	return c, ""
}

// candidatesBesideRightEntries returns the candidates that the givens and the right entries leave.
func (r review) candidatesBesideRightEntries() puzzles.Grid[puzzles.Digits] {
	right := puzzles.NewGame(r.game.Puzzle)
	for c, entry := range r.game.Entries.All() {
		if entry == r.solution.At(c) {
			right.Entries.Set(c, entry)
		}
	}
	right.FillPencil()
	return right.Pencil
}
