package hints

import (
	"cmp"

	"oddoku/solver/internal/hints/technique"
)

// Listed returns the techniques that a player can look up, in the order of the table.
// Each variant follows its technique as an entry of its own, and each entry has its
// Score, Level and Practice filled in.
func Listed() []technique.Technique {
	var listed []technique.Technique
	for _, t := range table() {
		if t.IsFamily() {
			continue
		}
		listed = append(listed, t)
		for _, variant := range t.Variants {
			variant.Score = cmp.Or(variant.Score, t.Score)
			if variant.Practice.IsZero() {
				variant.Practice = t.Practice
			}
			listed = append(listed, variant)
		}
	}
	for i, t := range listed {
		listed[i].Level = cmp.Or(t.Level, t.Score.Level())
	}
	return listed
}
