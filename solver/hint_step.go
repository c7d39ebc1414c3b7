package solver

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints"
	"oddoku/solver/internal/hints/technique"
)

// tellStep turns the coach's next inference into a step. The step shares no memory with
// the formulation, whose houses and clues are used again for the next puzzle.
func tellStep(rules *formulation.Formulation, p puzzles.Puzzle, inference hints.Inference) Step {
	story := inference.Tell()
	step := Step{
		Technique: Technique(inference.Technique),
		Score:     float64(inference.Score),
		Look:      story.Look,
		Text:      story.Text,
		Place:     candidatesOf(rules, inference.Ones),
		Eliminate: candidatesOf(rules, inference.Zeros),
		Cells:     slices.Clone(story.Cells),
		Houses:    cloneHouses(story.Houses),
		Clues:     cloneClues(story.Clues),
		Pattern:   candidatesOf(rules, story.Pattern),
	}
	for _, link := range story.Links {
		step.Links = append(step.Links, linkOf(rules, link))
	}
	for _, row := range inference.Rows {
		step.Constraints = append(step.Constraints, rules.RowName(row))
	}
	for _, c := range story.Marks {
		// A mark that the player has entered is not in the model, and so has no name.
		if mark := p.Marks.At(c); mark != puzzles.Unmarked {
			step.Constraints = append(step.Constraints, formulation.MarkName(c, mark))
		}
	}
	return step
}

func linkOf(rules *formulation.Formulation, told technique.ToldLink) Link {
	return Link{
		Candidate:     Candidate{Cell: told.Cell, Digit: told.Digit},
		Holds:         told.Holds,
		Supposed:      told.Supposed,
		Contradiction: told.Contradiction,
		Depth:         told.Depth,
		Text:          told.Text,
		Gone:          candidatesOf(rules, told.Gone),
		Cells:         slices.Clone(told.Cells),
		Houses:        cloneHouses(told.Houses),
		Clues:         cloneClues(told.Clues),
	}
}

// candidatesOf returns the candidates that some variables stand for.
func candidatesOf(rules *formulation.Formulation, vars []bilp.Var) []Candidate {
	var all []Candidate
	for _, v := range vars {
		cell, digit := rules.Meaning(v)
		all = append(all, Candidate{Cell: cell, Digit: digit})
	}
	return all
}

func cloneHouses(houses []puzzles.House) []puzzles.House {
	var clones []puzzles.House
	for _, house := range houses {
		house.Cells = slices.Clone(house.Cells)
		clones = append(clones, house)
	}
	return clones
}

func cloneClues(clues []puzzles.Clue) []puzzles.Clue {
	var clones []puzzles.Clue
	for _, clue := range clues {
		clones = append(clones, clue.Clone())
	}
	return clones
}
