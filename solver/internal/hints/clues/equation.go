package clues

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// Equations applies one of package linear's arguments to each equation of each clue,
// such as an arrow's. It leaves out the sums of different digits, which package sums
// tells by their combinations.
func Equations(argue linear.Argument) technique.Finder {
	return eachUnit(func(p *position.Position, u *unit) []technique.Finding {
		var findings []technique.Finding
		for _, relation := range u.relations {
			equation, ok := relation.(puzzles.Linear)
			if !ok || equation.Distinct() {
				continue
			}
			conclusion := argue(p, equation)
			if conclusion.Zeros == nil {
				continue
			}
			finding := u.finding(p, conclusion.Zeros, equation.Cells, func() technique.Story {
				story := conclusion.Tell()
				story.Text = words.Paragraph(linear.Says(u.Meaning, equation), story.Text)
				return story
			})
			finding.Deduction = linear.Placing(p, equation, finding.Deduction)
			findings = append(findings, finding)
		}
		return findings
	})
}
