// Package rules has what several formats need to know of the rules beyond their
// declarations in package puzzles.
//
// Formats read and write a rule by its [puzzles.ClueShape], so a new rule needs nothing here.
package rules

import (
	"slices"
	"strings"

	"oddoku/puzzles"
)

// The rules that some format treats otherwise than their shape says.
const (
	House          puzzles.Rule = "house"
	Cage           puzzles.Rule = "cage"
	Magic          puzzles.Rule = "magic"
	Position       puzzles.Rule = "position"
	DisjointGroups puzzles.Rule = "disjoint-groups"
	Candidates     puzzles.Rule = "candidates"
	XV             puzzles.Rule = "xv"
	Whispers       puzzles.Rule = "whispers"
	Lockout        puzzles.Rule = "lockout"
	RegionSum      puzzles.Rule = "region-sum"
	RegionTotal    puzzles.Rule = "region-total"
)

// IsParity reports whether a rule is even or odd, whose marks are written in the grid as e and o.
func IsParity(r puzzles.Rule) bool {
	return string(r) == puzzles.Even.String() || string(r) == puzzles.Odd.String()
}

// IsInMargin reports whether a rule's clues stand outside the grid.
func IsInMargin(r puzzles.Rule) bool {
	return r.Shape() == puzzles.OnSide || r.Shape() == puzzles.OnSlant
}

// HasClueLines reports whether r is a declared rule whose clues are listed one by
// one. The others are the rules of the whole grid and the parity marks.
func HasClueLines(r puzzles.Rule) bool {
	return r.Shape() != 0 && r.Shape() != puzzles.OnGrid && !IsParity(r)
}

// InFileOrder picks the rules that have clue lines, in the order in which files
// and messages list them: those of the first release, and then the rest as given.
func InFileOrder(all []puzzles.Rule) (picked []puzzles.Rule) {
	if len(all) == 0 {
		return nil // This saves an allocation for each classic puzzle of a long file.
	}
	for _, r := range slices.Concat([]puzzles.Rule{House, Cage, Magic}, all) {
		if slices.Contains(all, r) && HasClueLines(r) && !slices.Contains(picked, r) {
			picked = append(picked, r)
		}
	}
	return picked
}

// AllOf names a rule with all of its clues: "the diagonal rule", "the cages".
func AllOf(r puzzles.Rule) string {
	switch {
	case r.Shape() == puzzles.OnGrid:
		return puzzles.Clue{Rule: r}.Name()
	case r == House: // rows and boxes are houses too, and are never lost
		return "the extra houses"
	case r == Candidates:
		return "the given candidates"
	case r == XV:
		return "the X and V marks"
	case strings.HasSuffix(r.Noun(), "ch"):
		return "the " + r.Noun() + "es"
	default:
		return "the " + r.Noun() + "s"
	}
}
