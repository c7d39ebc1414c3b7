// Package grid draws a Sudoku grid as text. A [Scene] says what is to be shown and a [Layout] where each
// cell goes, and [Draw] is a pure function of the two. A scene is made of cells, digits and clues, and
// holds no characters or styles, so it does not depend on this way of drawing it.
//
// No rule is drawn by its name. A clue is drawn from its rule's shape and look alone, so a newly declared
// rule needs no code here.
//
// # What a grid shows
//
//	┼─────┼17───┼─────┼
//	│ ◉2════╗  !│²⁵₃₇ │
//	┼─────┼─║───┼──●──┼
//	│[ 6 ]│     │     │
//	┼─────┼─────┼─────┼
//
//	caption  17   the sum of a cage or the number of a line, on the grid line above its first cell
//	line     ═╗║  a clue that is traced through cells; where it meets a grid line there is a crossing
//	symbol   ◉    says what a cell is to a clue, in whatever room the cell's digits leave
//	label    ●    a dot, a letter or a few digits, pinned to an edge or a corner
//	flag     !    spells out a light or a colour, so that nothing shows by colour alone
//	brackets [ ]  a parity mark: square for even, and round for odd
//	notes    ²⁵   the player's corner notes
//	marks    ₃₇   pencil marks, or the candidates that the solver found
//
// All of these compete for a few characters. What is on a grid line belongs to the cell below it, and the
// order of the stages in [Draw] decides what gives way.
//
// # The files
//
//	scene.go, reasoning.go              what is to be shown
//	layouts.go                          the scales and layouts that suit a puzzle
//	draw.go                             the stages of drawing, in order
//	plan.go, areas.go, clue.go          1. the clues are sorted by how they are drawn
//	trace.go, labels.go                 2. lines and labels are traced on the overlay
//	gridlines.go, frame.go              3. the grid lines, and the numbers around them
//	cell.go, cellcanvas.go, chain.go    4. the cells,
//	marks.go, overflow.go, notes.go        and the small digits in them
//	crossings.go, symbols.go            5. what takes the room that is left
//	margin.go                           6. the clues outside the grid
//	legend.go                           samples of the drawing, for the panel
//
// Three packages stand alone beneath it: geometry for positions and hit-testing, glyph for the choice of
// characters, and overlay for the sheet on which lines are traced and room is claimed.
package grid
