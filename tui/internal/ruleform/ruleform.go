// Package ruleform makes the rows of a form from the declared rules.
package ruleform

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
)

// OfShape lists the declared rules whose clues have a shape.
func OfShape(shape puzzles.ClueShape) []puzzles.Rule {
	return slices.DeleteFunc(puzzles.Declared(), func(r puzzles.Rule) bool { return r.Shape() != shape })
}

// Jigsaw returns the row that trades the boxes for regions.
func Jigsaw(on bool) *dialog.Option {
	return dialog.Switch("Jigsaw", "Regions of any shape take the place of the boxes.", on)
}
