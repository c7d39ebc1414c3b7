// Package puzzles says what a puzzle is: its cells, clues and rules, a
// player's progress on it, and the moves that turn it into an equivalent one.
//
// Each [Rule] is declared once, in two small vocabularies, and all other code
// knows only those. A [ClueShape] says where a [Clue] stands, and a [Relation]
// what it means. [Puzzle.Meanings] spells a puzzle out in relations, which
// package solver turns into constraints.
//
//	declare_*.go           the rules themselves
//	rule.go, look.go       what a declaration holds
//	clue.go, number.go     one clue of a rule, and the number that it shows
//	shape.go, sample.go    where clues can stand
//	relation*.go           what they can say, and what that leaves of some candidates
//	speaker.go             the words in which a declaration says it
//	meaning.go, houses.go  a whole puzzle in relations
//	bare_edge.go           the edges of which a negative rule speaks
//	vacuous.go             the clues that say nothing
//	released.go            the rules that have a field of their own in Puzzle
//
// File formats are in puzzles/format, printable sheets in puzzles/sheet and the
// built-in puzzles in puzzles/collection.
package puzzles
