// Package puzzles says what a puzzle is: its cells, clues and rules, a
// player's progress on it, and the moves that turn it into an equivalent one.
//
// It describes and does not solve. [Puzzle.AllHouses] and [Puzzle.Sums] spell
// out every rule as groups of cells, which package solver turns into
// constraints. File formats are in puzzles/format, printable sheets in
// puzzles/sheet and the built-in puzzles in puzzles/collection.
package puzzles
