package history

import "oddoku/puzzles"

// State is all that undo restores. For comparing, it is taken apart into a [Square] for each cell and a
// frame, which is the rest of the puzzle.
type State struct {
	puzzles.Game
	// Solved marks the entries that the solver made.
	Solved puzzles.Grid[bool]
	// Covered is the pencil marks that entries have rubbed out. They come back when those are taken back.
	Covered puzzles.Grid[puzzles.Digits]
	// CoveredCorners is the same for corner notes.
	CoveredCorners puzzles.Grid[puzzles.Digits]
}

// NewState returns the state of a game on which the solver has made no entry. It has every grid, even those
// that the game left out.
func NewState(g puzzles.Game) State {
	n := g.Puzzle.Size()
	if g.Corners.Size() == 0 {
		g.Corners = puzzles.NewGrid[puzzles.Digits](n)
	}
	if g.Colours.Size() == 0 {
		g.Colours = puzzles.NewGrid[puzzles.Colour](n)
	}
	return State{
		Game:           g,
		Solved:         puzzles.NewGrid[bool](n),
		Covered:        puzzles.NewGrid[puzzles.Digits](n),
		CoveredCorners: puzzles.NewGrid[puzzles.Digits](n),
	}
}

// Clone returns a copy that is safe to change.
func (s State) Clone() State {
	return State{
		Game:           s.Game.Clone(),
		Solved:         s.Solved.Clone(),
		Covered:        s.Covered.Clone(),
		CoveredCorners: s.CoveredCorners.Clone(),
	}
}

// Square is everything about one cell. The autosave converts it to a struct of its own with the same fields
// in the same order.
type Square struct {
	Given     puzzles.Digit
	Mark      puzzles.Parity // the puzzle's
	Region    puzzles.Region // 0 unless the puzzle is a jigsaw
	Entry     puzzles.Digit
	EntryMark puzzles.Parity // the player's guess
	Pencil    puzzles.Digits
	Covered   puzzles.Digits
	Solved    bool

	Corners        puzzles.Digits
	CoveredCorners puzzles.Digits
	Colour         puzzles.Colour
}

// Square returns what is in a cell.
func (s State) Square(c puzzles.Cell) Square {
	square := Square{
		Given:          s.Puzzle.Givens.At(c),
		Mark:           s.Puzzle.Marks.At(c),
		Entry:          s.Entries.At(c),
		EntryMark:      s.EntryMarks.At(c),
		Pencil:         s.Pencil.At(c),
		Covered:        s.Covered.At(c),
		Solved:         s.Solved.At(c),
		Corners:        s.Corners.At(c),
		CoveredCorners: s.CoveredCorners.At(c),
		Colour:         s.Colours.At(c),
	}
	if s.Puzzle.IsJigsaw() {
		square.Region = s.Puzzle.Regions.At(c)
	}
	return square
}

func (s State) setSquare(c puzzles.Cell, square Square) {
	s.Puzzle.Givens.Set(c, square.Given)
	s.Puzzle.Marks.Set(c, square.Mark)
	s.Entries.Set(c, square.Entry)
	s.EntryMarks.Set(c, square.EntryMark)
	s.Pencil.Set(c, square.Pencil)
	s.Covered.Set(c, square.Covered)
	s.Solved.Set(c, square.Solved)
	s.Corners.Set(c, square.Corners)
	s.CoveredCorners.Set(c, square.CoveredCorners)
	s.Colours.Set(c, square.Colour)
	if s.Puzzle.IsJigsaw() {
		s.Puzzle.Regions.Set(c, square.Region)
	}
}

// frame returns the puzzle's text and rules, which is all that is in no Square, as a puzzle with empty grids.
func (s State) frame() puzzles.Puzzle {
	p := s.Puzzle
	n := s.Puzzle.Size()
	p.Givens = puzzles.NewGrid[puzzles.Digit](n)
	p.Marks = puzzles.NewGrid[puzzles.Parity](n)
	if p.IsJigsaw() {
		p.Regions = puzzles.NewGrid[puzzles.Region](n)
	}
	return p
}

// setFrame gives the puzzle other text and rules, and keeps what is in its cells.
func (s *State) setFrame(frame puzzles.Puzzle) {
	p := frame.Clone()
	p.Givens = s.Puzzle.Givens
	p.Marks = s.Puzzle.Marks
	if p.IsJigsaw() && s.Puzzle.IsJigsaw() {
		p.Regions = s.Puzzle.Regions
	}
	s.Puzzle = p
}
