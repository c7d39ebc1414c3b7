package grid

import (
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Light is a set of reasons for a cell to stand out.
type Light uint16

// The lights.
const (
	Cursor   Light = 1 << iota
	Peer           // shares a house with the cursor
	Same           // holds the cursor's digit
	Selected       // is picked for a cage or a house
	Clash          // breaks a rule, or is one of the clues that cannot all hold
	Hinted         // is in a house that a hint is about
	Cause          // is part of a hint's reasoning
	Target         // is changed by a hint or a repair
	Open           // differs between solutions
)

// Scene is a game and all that is shown on top of it. Only Game and Lights need
// a value; [NewScene] gives them one.
type Scene struct {
	Game       puzzles.Game
	Lights     puzzles.Grid[Light]
	Solved     puzzles.Grid[bool]           // the entries that the solver made
	Proved     puzzles.Grid[puzzles.Digit]  // by a solve that is still running
	Candidates puzzles.Grid[puzzles.Digits] // shown in place of the pencil marks
	Struck     puzzles.Grid[puzzles.Digits] // the digits that a hint rules out
	LitClues   []puzzles.Clue               // lit as well as those on the cursor's cell
	Draft      puzzles.Clue                 // a clue that is being made, however incomplete
	Margins    bool                         // there is room for a clue on every side
	Spot       *puzzles.Cell                // where the cursor is, if in the margin: row or column −1 or n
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

// painter holds what one call of Draw works from.
type painter struct {
	Scene
	Layout
	canvas canvas.Canvas
	theme  *theme.Theme
	puzzle puzzles.Puzzle

	cages, outlined, lit groups
	lastGroup            int
	slants               puzzles.Grid[arms]           // of the houses that run aslant through a cell
	cornerSlants         puzzles.Grid[arms]           // through its top left corner
	sums                 map[puzzles.Cell]canvas.Span // and other numbers, written above a cell
	figures              []figure
	overlay              overlay
}

// Draw draws a scene in the top left corner of c.
func Draw(c canvas.Canvas, t *theme.Theme, l Layout, s Scene) {
	if s.Spot != nil && !s.Spot.Within(l.size) { // the cursor has left the grid
		s.Lights = s.Lights.Clone()
		for c, light := range s.Lights.All() {
			s.Lights.Set(c, light&^(Cursor|Peer|Same))
		}
	}
	p := painter{Scene: s, Layout: l, canvas: c, theme: t, puzzle: s.Game.Puzzle}
	p.readClues()
	p.draw()
}

func (p *painter) draw() {
	p.traceFigures()
	p.drawLines()
	p.drawDiagonals()
	p.drawNumbers()
	p.drawScrollArrows()
	for row := p.rows.first; row < p.rows.end(); row++ {
		for col := p.cols.first; col < p.cols.end(); col++ {
			p.drawCell(puzzles.Cell{Row: row, Col: col})
		}
	}
	p.drawCrossings()
	p.drawMargins()
}

// drawNumbers labels the rows and columns, with the cursor's picked out.
func (p *painter) drawNumbers() {
	cursor := puzzles.Cell{Row: -1, Col: -1}
	for c, light := range p.Lights.All() {
		if light&Cursor != 0 {
			cursor = c
		}
	}
	label := func(i, current int) canvas.Span {
		if i == current {
			return p.theme.Accent.Span(strconv.Itoa(i + 1))
		}
		return p.theme.Faint.Span(strconv.Itoa(i + 1))
	}
	for row := p.rows.first; row < p.rows.end(); row++ {
		number := label(row, cursor.Row)
		x := p.cols.origin - 1 - len(number.Text)
		if p.cols.before > 0 {
			x += 2
		}
		p.canvas.Print(x, p.rows.start(row)+(p.scale.Height-1)/2, number)
	}
	y := p.rows.before
	if inBorder := p.rows.origin == y; inBorder && (len(p.sums) > 0 || p.spills()) {
		y = p.frame().Max.Y - 1 // in the top border they would be taken for sums or marks
	}
	for col := p.cols.first; col < p.cols.end(); col++ {
		number := label(col, cursor.Col)
		p.canvas.Print(p.cols.start(col)+p.scale.Width/2+1-len(number.Text), y, number)
	}
}

// drawSum writes a cell's sum on the line above it.
func (p *painter) drawSum(c puzzles.Cell) {
	if y, ruled := p.rows.line(c.Row); ruled {
		x := p.cols.start(c.Col)
		p.overlay.reserve(x, p.canvas.Print(x, y, p.sums[c]), y)
	}
}

// drawScrollArrows marks each side on which the grid goes on.
func (p *painter) drawScrollArrows() {
	left, top, right, bottom := p.cols.origin, p.rows.origin, p.frame().Max.X-1, p.frame().Max.Y-1
	x, y := p.cols.start(p.cols.first+p.cols.count/2)+p.scale.Width-1, p.rows.start(p.rows.first+p.rows.count/2)
	if p.spills() {
		x++ // on the junction, clear of the marks
	}
	arrow := func(hidden bool, x, y int, fancy, plain string) {
		if hidden {
			p.canvas.Set(x, y, p.theme.Pick(fancy, plain), p.theme.Accent)
		}
	}
	arrow(p.rows.first > 0, x, top, "▲", "^")
	arrow(p.rows.end() < p.size, x, bottom, "▼", "v")
	arrow(p.cols.first > 0, left, y, "◂", "<")
	arrow(p.cols.end() < p.size, right, y, "▸", ">")
}
