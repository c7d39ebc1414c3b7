package puzzles

var markRules = []declaration{{
	name: "even", noun: "even cell", kind: "even-odd",
	says:  "A cell with a square holds an even digit.",
	shape: OnCell, look: Look{First: Square}, field: marksField(Even),
	means: func(c Clue, say *speaker) { say.allowed(c.Cells[0], Even.Digits(say.Size())) },
	holds: func(c Clue, g filled) bool { return g.at(c.Cells[0])%2 == 0 },
}, {
	name: "odd", noun: "odd cell", kind: "even-odd",
	says:  "A cell with a circle holds an odd digit.",
	shape: OnCell, look: Look{First: Disc}, field: marksField(Odd),
	means: func(c Clue, say *speaker) { say.allowed(c.Cells[0], Odd.Digits(say.Size())) },
	holds: func(c Clue, g filled) bool { return g.at(c.Cells[0])%2 == 1 },
}}
