package grid

import (
	"oddoku/puzzles"
)

// Light is a set of reasons for a cell to stand out.
type Light uint16

// The lights.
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

// Scene is a game and all that is shown on top of it. Only Game and Lights need
// a value; [NewScene] gives them one.
type Scene struct {
	Reasoning
	Game       puzzles.Game
	Lights     puzzles.Grid[Light]
	Solved     puzzles.Grid[bool]           // the entries that the solver made
	Proved     puzzles.Grid[puzzles.Digit]  // by a solve that is still running
	Candidates puzzles.Grid[puzzles.Digits] // shown in place of the pencil marks
	LitClues   []puzzles.Clue               // lit as well as those on the cursor's cell
	BareEdges  [][2]puzzles.Cell            // that have a part in a conflict, for want of a dot or a letter
	OnlyLit    bool                         // those on the cursor's cell are not lit after all
	Draft      puzzles.Clue                 // a clue that is being made, however incomplete
	Margins    bool                         // there is room for a clue on every side
	Spot       *puzzles.Cell                // where the cursor is, if in the margin: row or column −1 or n
	LitDigit   puzzles.Digit                // stands out among the marks and notes
	Typed      string                       // the start of a number, shown at the cursor
	Painting   bool                         // cells show their region's number
	Finished   bool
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

// at reads a grid that may have been left out of the scene.
func at[T comparable](g puzzles.Grid[T], c puzzles.Cell) (value T) {
	if c.Within(g.Size()) {
		value = g.At(c)
	}
	return value
}
