package grid

import (
	"cmp"
	"image"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// painter draws the cells.
type painter struct{ *plan }

// face is one cell being drawn.
type face struct {
	canvas.Canvas
	board   canvas.Canvas // for writing on the lines around the cell
	figures *overlay
	at      image.Point // on the board
	cell    puzzles.Cell
	light   Light
	base    canvas.Style // under everything in the cell
	top     canvas.Style // over everything in the cell
	mark    puzzles.Parity
	own     bool   // the mark is the player's
	sign    string // of a light
}

func (f face) middle() int { return (f.Height() - 1) / 2 }

func (f face) write(x, y int, text string, style canvas.Style) {
	if f.light&Cursor != 0 {
		style = canvas.Style{Attr: style.Attr &^ canvas.Faint} // in reverse, it would stain the cursor
	}
	x, y = f.at.X+x, f.at.Y+y
	under := f.figures.at(image.Pt(x, y))
	if tint := cmp.Or(under.halves[0], under.halves[1]); tint != 0 {
		style.Bg = tint
	}
	f.figures.reserve(x, f.board.Print(x, y, f.top.Over(style).Over(f.base).Span(text)), y)
}

// writeSum writes a sum on a line that the cell has claimed.
func (f face) writeSum(x int, sum canvas.Span) {
	if f.top != (canvas.Style{}) {
		f.write(x, above, sum.Text, sum.Style)
		return
	}
	f.figures.reserve(f.at.X+x, f.board.Print(f.at.X+x, f.at.Y+above, sum), f.at.Y+above)
}

// centre writes ASCII text, or a single character, in the middle of the cell.
func (f face) centre(text string, style canvas.Style) {
	f.write(f.Width()/2+1-f.Measure(canvas.Span{Text: text}), f.middle(), text, style)
}

func (p painter) drawCell(c puzzles.Cell) {
	f := face{Canvas: p.canvas.Sub(p.Rect(c)), board: p.canvas, figures: &p.overlay, at: p.Rect(c).Min, cell: c, light: p.Lights.At(c)}
	if !p.Painting {
		f.mark = cmp.Or(p.puzzle.Marks.At(c), p.Game.EntryMarks.At(c))
		f.own = f.mark != p.puzzle.Marks.At(c)
	}
	f.base, f.top = p.shade(c, f), p.highlight(f.light)
	f.Fill(f.top.Over(f.base))

	digit, style := p.digit(c)
	marks := p.marksOf(c)
	notes := p.notesOf(c)
	p.drawFiguresIn(f, digit == 0 && marks|notes != 0 && p.scale.Height < 3)
	if link := at(p.Links, c); link.Digit != 0 {
		p.drawTaken(f, link)
		return
	}
	f.sign = cmp.Or(p.sign(f, digit == 0 && marks|notes == 0), p.colourSign(f))
	p.drawBrackets(f)
	typing := f.light&Cursor != 0 && p.Typed != ""
	if notes != 0 && digit == 0 && !typing {
		p.drawNoted(f, notes, marks)
		return
	}
	if p.spills() && marks.Len() > f.roomForMarks() && digit == 0 && !typing && !p.Painting {
		p.drawSpilled(f, marks)
		return
	}
	p.drawSum(c)
	p.drawSign(f)
	switch {
	case typing:
		f.centre(p.Typed+"_", p.theme.Strong)
	case p.Painting && p.puzzle.RegionOf(c) == 0:
		f.centre("·", p.theme.Faint)
	case p.Painting:
		f.centre(strconv.Itoa(int(p.puzzle.RegionOf(c))), p.theme.Text)
	case digit != 0:
		p.drawDigit(f, c, digit, style)
	case marks != 0:
		p.drawMarks(f, marks)
	default:
		text, style := p.filler(c, f)
		f.centre(text, style)
		if f.light&(Open|Target|Cause) == 0 && at(p.Struck, c) == 0 {
			p.overlay.at(p.centre(c)).written = false // a badge may take its place
		}
	}
}

// drawSum writes a cell's sum on the line above it.
func (p painter) drawSum(c puzzles.Cell) {
	if y, ruled := p.rows.line(c.Row); ruled {
		x := p.cols.start(c.Col) + p.sumStart(c)
		p.overlay.reserve(x, p.canvas.Print(x, y, p.sums[c]), y)
	}
}

func (p painter) drawDigit(f face, c puzzles.Cell, digit puzzles.Digit, style canvas.Style) {
	if f.light&Same != 0 && !p.theme.Tinted {
		style = p.theme.SameDigit.Over(style)
	}
	if p.scale.Compact && !p.theme.Tinted && p.inExtraHouse(c) {
		style.Attr |= canvas.Underline
	}
	if p.drawsLarge() {
		drawLarge(f, digit, style)
		return
	}
	f.centre(digit.String(), style)
}

func (p painter) onDiagonal(c puzzles.Cell) string {
	return p.slants.At(c).glyph(p.theme.Charset, puzzles.Thin)
}

func (p painter) inExtraHouse(c puzzles.Cell) bool {
	return len(p.groupsOf(p.outlined, c)) > 0 || p.onDiagonal(c) != ""
}

func (p painter) shade(c puzzles.Cell, f face) canvas.Style {
	if p.Painting {
		if region := int(p.puzzle.RegionOf(c)); region > 0 {
			return p.theme.Regions[(region-1)%len(p.theme.Regions)]
		}
		return canvas.Style{}
	}
	ground, wash := theme.Bare, theme.Unlit
	switch colour := at(p.Game.Colours, c); {
	case colour != 0 && p.theme.Tinted && f.light&Hinted == 0:
		return p.theme.Painted(colour)
	case f.own:
		ground = [...]theme.Ground{puzzles.Even: theme.OwnEven, puzzles.Odd: theme.OwnOdd}[f.mark]
	case f.mark != puzzles.Unmarked:
		ground = [...]theme.Ground{puzzles.Even: theme.Even, puzzles.Odd: theme.Odd}[f.mark]
	case p.tints.At(c) != 0 && f.light&Hinted == 0:
		return canvas.Style{Fg: p.theme.Chosen.Fg, Bg: p.tints.At(c)}
	case p.inExtraHouse(c):
		ground = theme.House
	}
	switch {
	case f.light&Hinted != 0:
		wash = theme.Hinted
	case f.light&Peer != 0:
		wash = theme.Peer
	}
	return p.theme.Shades[ground][wash]
}

// drawBrackets draws the shape of a parity mark.
func (p painter) drawBrackets(f face) {
	left := 0
	right := f.Width() - 1
	if f.mark != puzzles.Unmarked {
		shape, style := "[]", p.theme.EvenMark
		if f.mark == puzzles.Odd {
			shape, style = "()", p.theme.OddMark
		}
		if f.own {
			style = p.theme.Faint
		}
		f.write(left, f.middle(), shape[:1], style)
		f.write(right, f.middle(), shape[1:], style)
	}
}

// drawSign puts the cell's sign in its last column, or above a closing bracket.
// Only a compact grid has no row there, and the sign takes the bracket's place.
func (p painter) drawSign(f face) {
	y := f.middle()
	if f.mark != puzzles.Unmarked && !p.scale.Compact {
		y--
	}
	f.write(f.Width()-1, y, f.sign, p.theme.Strong)
}

// sign stands for a light that would otherwise show by colour alone. An empty
// cell has room for a hint's sign in its middle.
func (p painter) sign(f face, empty bool) string {
	switch {
	case f.light&Selected != 0 && (!p.theme.Tinted || p.colourSign(f) == ""):
		return p.theme.Pick("✓", "#")
	case f.light&Clash != 0:
		return "!"
	case p.theme.Tinted || empty:
		return ""
	case f.light&Target != 0:
		return "<"
	case at(p.Struck, f.cell) != 0:
		return p.theme.Pick("×", "x")
	case f.light&Cause != 0:
		return "*"
	default:
		return ""
	}
}

// colourSign is the first letter of a cell's colour, where no shading shows it.
func (p painter) colourSign(f face) string {
	colour := at(p.Game.Colours, f.cell)
	if colour == 0 || p.Painting || p.theme.Tinted && f.top == (canvas.Style{}) && f.light&Hinted == 0 {
		return ""
	}
	return colour.String()[:1]
}

// filler returns what an empty cell shows.
func (p painter) filler(c puzzles.Cell, f face) (string, canvas.Style) {
	t := p.theme
	under := *p.overlay.at(p.centre(c))
	switch {
	case f.light&(Open|Target) != 0:
		return "?", t.Open
	case at(p.Struck, c) != 0:
		return t.Pick("×", "x"), t.Bad
	case f.light&Cause != 0 && !t.Tinted:
		return "*", t.Hint
	case f.light&Hinted != 0 && !t.Tinted:
		return t.Pick("•", ":"), t.Hint
	case under.arms != 0 || under.glyph != "":
		return "", t.Text
	case p.onDiagonal(c) != "" && (p.scale.Compact || f.mark == puzzles.Unmarked):
		return p.onDiagonal(c), p.slantStyle()
	case p.scale.Compact && p.inExtraHouse(c):
		return t.Pick("▫", "+"), t.HouseLine
	case p.scale.Compact && f.mark == puzzles.Unmarked, f.light&Peer != 0 && !t.Tinted:
		return t.Pick("·", "."), t.Faint
	case t.Tinted && f.mark == puzzles.Unmarked && len(p.groupsOf(p.cages, c)) > 0:
		return t.Pick("·", "."), t.Faint // a cage has no lines inside to count its cells by
	default:
		return "", t.Text
	}
}
