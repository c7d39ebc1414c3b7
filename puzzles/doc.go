// Package puzzles says what a Sudoku puzzle is: its cells, clues and rules, and a
// player's progress on it. Package solver solves puzzles, puzzles/format reads and
// writes them, puzzles/sheet prints them, and puzzles/collection has built-in ones.
//
// Most callers need only these names:
//
//   - [New] returns an empty [Puzzle] of some size.
//   - [Grid] holds a value for each [Cell]. The givens are a Grid of [Digit].
//   - [Rule.At] makes a [Clue], such as a thermometer, and [Puzzle.Add] adds it.
//   - [Puzzle.Validate] says whether the parts of a puzzle fit together.
//   - [Game] is a puzzle with a player's digits and pencil marks.
//
// # Rules
//
// [Declared] lists the rules. Each is declared once, in two small vocabularies, and
// all other code knows only those. A [ClueShape] says where a clue stands: on a cell,
// on an edge, along a line. A [Relation] says what it means: these cells differ, these
// add up to 15. [Puzzle.Meanings] spells a puzzle out in relations, which package solver
// turns into the constraints of its model. A program that draws puzzles also needs
// each rule's [Look].
//
// # Reading the source
//
// To add a rule, start at declaration.go.
//
//	puzzle.go, game.go          a puzzle, and progress on it
//	cell.go, digit.go, grid.go  the values that they are made of
//	rule.go, rule_set.go        what callers can ask of a rule, and of a set of them
//	clue.go, number.go          one clue, and the number that it shows
//	shape.go, look.go           where clues stand, and how they are drawn
//	storage.go, cage.go         the fields and types in which a puzzle keeps its clues
//
//	declaration.go              what the declaration of a rule holds
//	declare_*.go                the rules themselves
//	builder*.go                 what a declaration calls to state its relations
//	full_grid.go, geometry.go   its helpers for checking a grid, and for listing cells
//	relation*.go                the kinds of relation, each with its propagator
//
//	meaning.go, houses.go       a whole puzzle as relations, and as houses
//	validate*.go, limits.go     whether a puzzle or a clue is well formed
//	vacuous.go, bare_edge.go    clues that say nothing, and edges that speak without a clue
//	kind.go, sample.go          a puzzle in a few words, and a random clue
//	transform*.go               equivalent puzzles
//
// The dynamic programme that propagates a sum is in internal/subsetsum, and the search
// through a puzzle's symmetries is in internal/symmetry.
package puzzles
