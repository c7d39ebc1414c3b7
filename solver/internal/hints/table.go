package hints

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/technique"
)

// The names of the steps that package solver must be able to tell apart.
const (
	ProofByCases = "Proof by cases"
	Reveal       = "Reveal"
	Mistake      = "Mistake"
)

// table declares every technique: its name, definition, score, finder and practice.
// The coach, the list of drills and the tests all read it. Its order is the one in which
// players see the techniques listed. The coach tries them by score. Each of its three
// sections has a file of its own.
func table() []technique.Technique {
	return slices.Concat(amongTheHouses(), fromTheClues(), bySupposing())
}

// under is the practice of a technique that needs some rules.
func under(rules ...puzzles.Rule) technique.Practice { return technique.Practice{Rules: rules} }

// best is the practice of a technique that any rule of a kind may bring, and some rules bring best.
func best(kind technique.OtherRules, rules ...puzzles.Rule) technique.Practice {
	return technique.Practice{Rules: rules, Otherwise: kind}
}
