package puzzles

import "slices"

var lineRules = []declaration{{
	name:  "thermometer",
	says:  "Digits rise along a thermometer, from its bulb to its tip.",
	shape: OnLine, look: Look{Ink: Thick, First: Disc},
	means: func(c Clue, say *speaker) {
		say.pairs(apart(c.Cells, 1), say.link("must be less than", func(x, y int) bool { return x < y }))
	},
	holds: func(c Clue, g filled) bool { return slices.IsSorted(g.of(c.Cells)) && g.differ(c.Cells) },
}}
