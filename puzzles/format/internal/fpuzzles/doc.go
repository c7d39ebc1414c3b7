// Package fpuzzles reads and writes the JSON of f-puzzles, which SudokuPad opens too.
// A document has a grid of cells, and a key for each rule with a list of its clues:
//
//	{"size": 9, "grid": [[{"value": 5, "given": true}, {}, …], …],
//	 "antiknight": true,
//	 "thermometer": [{"lines": [["R1C1", "R1C2", "R2C3"]]}]}
//
// One table, in keys.go, gives each rule its key. What the key holds follows from the
// rule's shape, so a new rule needs only a row there.
//
//	keys.go       the table
//	document.go   the JSON of a document and its cells
//	entries.go    the JSON of a clue, in both directions
//	read.go       from a document to a game
//	extras.go     what else a document holds: other rules, drawings, fog
//	write.go      from a game to a document
//	drawings.go   the drawings that show a rule which the sites do not know
//	ruleset.go    the rules in words
//	spell.go      rules that have no key, as houses and cages
package fpuzzles
