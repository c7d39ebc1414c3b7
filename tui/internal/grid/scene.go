package grid

import (
	"slices"

	"oddoku/puzzles"
)

// Light is a set of reasons for a cell to stand out.
type Light uint16

// The lights. Each comment says what is true of the cell.
const (
	Cursor   Light = 1 << iota
	Peer           // shares a house with the cursor
	Same           // holds the cursor's digit
	Selected       // is picked for a clue, or for the next key
	Clash          // breaks a rule, or is one of the clues that cannot all hold
	Hinted         // is in a house that a hint is about
	Cause          // is part of a hint's reasoning
	Target         // is changed by a hint or a repair
	Open           // differs between solutions
)

// has reports whether l holds any of some lights.
func (l Light) has(some Light) bool { return l&some != 0 }

// Scene is a game and all that is shown on top of it. The screen starts one for each frame, and each of
// its parts adds what it has to show. Only Game and Lights need a value, and [NewScene] gives them one.
type Scene struct {
	Game     puzzles.Game
	Lights   puzzles.Grid[Light]
	Finished bool          // the puzzle is solved, which the heavy grid lines show
	LitDigit puzzles.Digit // stands out among the marks and notes

	// What the solver and the hints have found.
	Reasoning
	Solved     puzzles.Grid[bool]           // the entries that the solver made
	Proved     puzzles.Grid[puzzles.Digit]  // the digits that a solve in progress is sure of
	Candidates puzzles.Grid[puzzles.Digits] // shown in place of the pencil marks
	LitClues   []puzzles.Clue               // lit as well as the clues under the cursor
	OnlyLit    bool                         // only LitClues are lit, and not the clues under the cursor
	BareEdges  [][2]puzzles.Cell            // edges whose lack of a dot or a letter has a part in a conflict

	// What the editor has in hand.
	Typed    string        // the start of a number, shown at the cursor
	Draft    puzzles.Clue  // a clue that is being made, however incomplete
	Margins  bool          // room is kept for a clue on every side
	Spot     *puzzles.Cell // where the cursor is, if it is in the margin: in row or column −1 or n
	Painting bool          // cells show the number of their region, and no clues are drawn
}

// NewScene shows a game with nothing lit.
func NewScene(g puzzles.Game) Scene {
	return Scene{Game: g, Lights: puzzles.NewGrid[Light](g.Puzzle.Size())}
}

// Light adds a light to some cells.
func (s Scene) Light(light Light, cells ...puzzles.Cell) {
	for _, c := range cells {
		s.Lights.Set(c, s.Lights.At(c)|light)
	}
}

// cursorInMargin reports whether the cursor has left the grid.
func (s *Scene) cursorInMargin() bool { return s.Spot != nil && !s.Spot.Within(s.Lights.Size()) }

// hideCursor puts out the lights that follow the cursor, in a copy, so that the caller's grid is unchanged.
func (s *Scene) hideCursor() {
	s.Lights = s.Lights.Clone()
	for c, light := range s.Lights.All() {
		s.Lights.Set(c, light&^(Cursor|Peer|Same))
	}
}

// isLit reports whether a clue stands out, because it is listed or because the cursor is on it.
func (s *Scene) isLit(clue puzzles.Clue) bool {
	switch {
	case slices.ContainsFunc(s.LitClues, clue.Equal):
		return true
	case s.OnlyLit:
		return false
	case s.cursorInMargin() && StandsAt(clue, *s.Spot):
		return true
	}
	hasCursor := func(c puzzles.Cell) bool { return at(s.Lights, c).has(Cursor) }
	return slices.ContainsFunc(clue.Cells, hasCursor)
}

// isBroken reports whether a clue is shown as broken, which it is if every cell of it clashes.
func (s *Scene) isBroken(clue puzzles.Clue) bool {
	for _, c := range clue.Cells {
		if !at(s.Lights, c).has(Clash) {
			return false
		}
	}
	return true
}

// hasSmallDigits reports whether any cell shows marks or notes.
func (s *Scene) hasSmallDigits() bool {
	return s.Game.Pencil.Filled() > 0 || s.Game.Corners.Filled() > 0 || s.Candidates.Size() > 0
}

// notesIn returns the corner notes that a cell shows. They make way for what a hint says of candidates,
// and for the numbers of a chain's links, which are raised as notes are.
func (s *Scene) notesIn(c puzzles.Cell) puzzles.Digits {
	spokenOf := at(s.Struck, c) | at(s.Pattern, c) | at(s.Forced, c)
	if s.Painting || s.Links.Size() > 0 || spokenOf != 0 {
		return 0
	}
	return at(s.Game.Corners, c)
}

// at reads a grid that may have been left out of the scene, at a cell that may be off it.
func at[T comparable](g puzzles.Grid[T], c puzzles.Cell) (value T) {
	if c.Within(g.Size()) {
		value = g.At(c)
	}
	return value
}
