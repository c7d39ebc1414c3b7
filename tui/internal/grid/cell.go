package grid

import (
	"cmp"
	"image"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
	"oddoku/tui/internal/theme"
)

// cellPainter decides what one cell shows.
type cellPainter struct{ *cellCanvas }

// drawCells draws the cells in view, in reading order.
func drawCells(d *drawing) {
	rows, cols := &d.layout.Rows, &d.layout.Cols
	for row := rows.First(); row < rows.End(); row++ {
		for col := cols.First(); col < cols.End(); col++ {
			drawCell(d, puzzles.Cell{Row: row, Col: col})
		}
	}
}

func drawCell(d *drawing, cell puzzles.Cell) {
	rect := d.layout.Rect(cell)
	c := cellCanvas{
		drawing: d,
		cell:    cell,
		origin:  rect.Min,
		light:   d.scene.Lights.At(cell),
		top:     d.highlight(cell),
		caption: d.plan.captions[cell],
	}
	if !d.scene.Painting {
		given := d.scene.Game.Puzzle.Marks.At(cell)
		c.parity = cmp.Or(given, d.scene.Game.EntryMarks.At(cell))
		c.guessed = c.parity != given
	}
	p := cellPainter{&c}
	c.shade = p.chooseShade()
	d.canvas.Sub(rect).Fill(c.top.Over(c.shade))
	p.drawContent(rect)
}

// drawContent draws the overlay inside the cell, and over it the first of these that the cell has: a chain's
// digit, a number being typed, its region while regions are painted, its digit, notes, marks, or a
// placeholder.
func (p cellPainter) drawContent(rect image.Rectangle) {
	digit, digitStyle := p.digit()
	var marks, notes puzzles.Digits
	if digit == 0 {
		marks = p.marks()
		notes = p.scene.notesIn(p.cell)
	}
	hasSmallDigits := marks|notes != 0
	p.drawOverlay(rect, hasSmallDigits)

	if link := at(p.scene.Links, p.cell); link.Digit != 0 {
		drawChainDigit(p.cellCanvas, link)
		return
	}
	p.flag = p.chooseFlag(digit == 0 && !hasSmallDigits)
	p.drawBrackets()

	// Notes and overflowing marks share the line above with the caption and the flag, and so place those too.
	small := markPainter(p)
	isTyping := p.light.has(Cursor) && p.scene.Typed != ""
	if !isTyping && !p.scene.Painting {
		if notes != 0 {
			small.drawWithNotes(notes, marks)
			return
		}
		if small.overflows(marks.Len()) {
			small.drawOverflowing(marks)
			return
		}
	}
	p.drawCaption()
	p.drawFlag()
	switch {
	case isTyping:
		p.writeInMiddle(p.scene.Typed+"_", p.theme.Strong)
	case p.scene.Painting:
		p.drawRegionNumber()
	case digit != 0:
		p.drawDigit(digit, digitStyle)
	case marks != 0:
		small.drawMarks(marks)
	default:
		p.drawPlaceholder()
	}
}

// digit returns the cell's digit, or 0, in the style that tells who put it there.
func (p cellPainter) digit() (puzzles.Digit, canvas.Style) {
	given := p.scene.Game.Puzzle.Givens.At(p.cell)
	entry := p.scene.Game.Entries.At(p.cell)
	switch {
	case given != 0:
		return given, p.theme.Given
	case entry != 0 && at(p.scene.Solved, p.cell):
		return entry, p.theme.Solved
	case entry != 0:
		return entry, p.theme.Entry
	default:
		return at(p.scene.Proved, p.cell), p.theme.Faint
	}
}

// marks returns the marks that the cell shows while it is empty. Candidates that a hint strikes are among
// them, except that several alone in a small cell are left to its placeholder. A cell with no other marks
// shows its given candidates.
func (p cellPainter) marks() puzzles.Digits {
	marks := p.scene.Game.Pencil.At(p.cell)
	if p.scene.Candidates.Size() > 0 {
		marks = p.scene.Candidates.At(p.cell)
	}
	if struck := at(p.scene.Struck, p.cell); struck != 0 {
		holdsAllMarks := p.scale.IsTall() || p.layout.MarksOverflow()
		if marks != 0 || struck.Len() == 1 || holdsAllMarks {
			marks |= struck
		}
	}
	return cmp.Or(marks, p.plan.givenCandidates.At(p.cell))
}

func (p cellPainter) isInExtraHouse() bool {
	return p.plan.outlined.cover(p.cell) || p.plan.slants.At(p.cell) != 0
}

// chooseShade returns the cell's background. The player's colour comes first, then a parity mark, a clue's
// tint, and an extra house. The houses of a hint are washed over them all, and so hide colours and tints.
func (p cellPainter) chooseShade() canvas.Style {
	t := p.theme
	if p.scene.Painting {
		region := int(p.scene.Game.Puzzle.RegionOf(p.cell))
		if region == 0 {
			return canvas.Style{}
		}
		return t.Regions[(region-1)%len(t.Regions)]
	}
	isHinted := p.light.has(Hinted)
	if colour := at(p.scene.Game.Colours, p.cell); colour != 0 && t.Tinted && !isHinted {
		return t.Painted(colour)
	}
	if tint := p.plan.tints.At(p.cell); tint != 0 && !p.hasBrackets() && !isHinted {
		return canvas.Style{Fg: t.Chosen.Fg, Bg: tint}
	}
	wash := theme.Unlit
	if isHinted {
		wash = theme.Hinted
	} else if p.light.has(Peer) {
		wash = theme.Peer
	}
	return t.Shades[p.ground()][wash]
}

func (p cellPainter) ground() theme.Ground {
	switch {
	case p.parity == puzzles.Even && p.guessed:
		return theme.OwnEven
	case p.parity == puzzles.Odd && p.guessed:
		return theme.OwnOdd
	case p.parity == puzzles.Even:
		return theme.Even
	case p.parity == puzzles.Odd:
		return theme.Odd
	case p.isInExtraHouse():
		return theme.House
	default:
		return theme.Bare
	}
}

// chooseFlag returns the character for a light or a colour that the cell's background does not tell well
// enough, or "". An empty cell needs none for a hint, whose sign it shows as its placeholder.
func (p cellPainter) chooseFlag(isEmpty bool) string {
	t := p.theme
	initial := p.colourInitial()
	switch {
	case p.light.has(Selected) && (!t.Tinted || initial == ""):
		return t.Pick("✓", "#")
	case p.light.has(Clash):
		return "!"
	case t.Tinted || isEmpty:
		return initial
	case p.light.has(Target):
		return "<"
	case at(p.scene.Struck, p.cell) != 0:
		return t.Pick("×", "x")
	case p.light.has(Cause):
		return "*"
	default:
		return initial
	}
}

// colourInitial is the first letter of the colour that the player gave the cell, if no shade shows it.
func (p cellPainter) colourInitial() string {
	colour := at(p.scene.Game.Colours, p.cell)
	shadeShows := p.theme.Tinted && !p.isHighlighted() && !p.light.has(Hinted)
	if colour == 0 || p.scene.Painting || shadeShows {
		return ""
	}
	return colour.String()[:1]
}

// drawOverlay draws the overlay inside the cell. A highlight covers the paint of broad lines, and a low cell
// with small digits is left clear of strokes.
func (p cellPainter) drawOverlay(rect image.Rectangle, hasSmallDigits bool) {
	rect = rect.Intersect(p.overlay.Bounds())
	ground := p.top.Over(p.shade)
	for y := rect.Min.Y; y < rect.Max.Y; y++ {
		for x := rect.Min.X; x < rect.Max.X; x++ {
			point := image.Pt(x, y)
			char := *p.overlay.At(point)
			if hasSmallDigits && !p.scale.IsTall() {
				char.Line = 0
			}
			if p.isHighlighted() {
				char.Upper, char.Lower = 0, 0
				char.Style = p.top
			}
			char.Draw(p.canvas, p.theme.Charset, point, ground)
		}
	}
}

func (p cellPainter) drawRegionNumber() {
	region := p.scene.Game.Puzzle.RegionOf(p.cell)
	if region == 0 {
		p.writeInMiddle("·", p.theme.Faint)
		return
	}
	p.writeInMiddle(strconv.Itoa(int(region)), p.theme.Text)
}

func (p cellPainter) drawDigit(digit puzzles.Digit, style canvas.Style) {
	// Without tints, the digit's own style has to say what its background would.
	if !p.theme.Tinted {
		if p.light.has(Same) {
			style = p.theme.SameDigit.Over(style)
		}
		if p.scale.Compact && p.isInExtraHouse() {
			style.Attr |= canvas.Underline
		}
	}
	if p.scale.IsHuge() && p.theme.Charset == canvas.Unicode {
		p.drawLargeDigit(digit, style)
		return
	}
	p.writeInMiddle(digit.String(), style)
}

// drawLargeDigit draws a digit three rows high. Boldness is in the choice of font, and other attributes are
// dropped, because slanted or emboldened strokes would not join up.
func (p cellPainter) drawLargeDigit(digit puzzles.Digit, style canvas.Style) {
	font := glyph.Large
	if style.Attr&canvas.Bold != 0 {
		font = glyph.LargeBold
	}
	style.Attr = 0
	figures := digit.String()
	left := (p.scale.Width - glyph.LargeSize*len(figures)) / 2
	top := p.middleRow() - glyph.LargeSize/2
	for row := range glyph.LargeSize {
		x := left
		for _, figure := range figures {
			for _, stroke := range font(figure, row) {
				p.write(x, top+row, string(stroke), style)
				x++
			}
		}
	}
}

// drawPlaceholder draws what an empty cell shows. A symbol may take its place, unless it is a hint's sign.
func (p cellPainter) drawPlaceholder() {
	p.writeInMiddle(p.placeholder())
	isSpokenOf := p.light.has(Open|Target|Cause) || at(p.scene.Struck, p.cell) != 0
	if !isSpokenOf {
		p.overlay.Release(p.origin.Add(p.scale.Middle()))
	}
}

// placeholder returns the one character that an empty cell shows, or "".
func (p cellPainter) placeholder() (string, canvas.Style) {
	t := p.theme
	slant := p.plan.slants.At(p.cell)
	dot := t.Pick("·", ".")
	switch {
	// First come the signs of a hint or a verdict.
	case p.light.has(Open | Target):
		return "?", t.Open
	case at(p.scene.Struck, p.cell) != 0:
		return t.Pick("×", "x"), t.Bad
	case p.light.has(Cause) && !t.Tinted:
		return "*", t.Hint
	case p.light.has(Hinted) && !t.Tinted:
		return t.Pick("•", ":"), t.Hint

	// Then come the clues and houses that run through the cell.
	case p.overlay.At(p.origin.Add(p.scale.Middle())).HasStroke():
		return "", t.Text
	case slant != 0 && (p.scale.Compact || !p.hasBrackets()):
		return glyph.Line(t.Charset, slant, puzzles.Thin), p.slantStyle()
	case p.scale.Compact && p.isInExtraHouse():
		return t.Pick("▫", "+"), t.HouseLine

	// A dot marks a peer of the cursor, or a cell with no grid lines to count it by, as in a cage.
	case p.light.has(Peer) && !t.Tinted:
		return dot, t.Faint
	case !p.hasBrackets() && (p.scale.Compact || t.Tinted && p.plan.cages.cover(p.cell)):
		return dot, t.Faint
	default:
		return "", t.Text
	}
}
